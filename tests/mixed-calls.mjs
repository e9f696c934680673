// One call of every sort, failing ones among them, for finding leaks.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { InputError } from "saddlepoint";
import { parseExercise } from "saddlepoint/exercise";
import { sized } from "./sized-problems.mjs";
import { rightAnswers } from "./submissions.mjs";

const exerciseAt = (id) => parseExercise(readFileSync(new URL(`../exercises/${id}.yaml`, import.meta.url), "utf8"));
const failing = (call) => () => assert.throws(call, InputError);

function solves(sp, { problem, field, usual }) {
  const small = problem(Math.max(2, Math.min(4, Math.round(usual / 10))));
  return [
    () => sp.solve(small),
    () => sp.solve({ ...small, timeLimit: 1e-9 }),
    failing(() => sp.solve({ ...small, [field]: [[1, "x"], null] })),
  ];
}

function grades(sp, id) {
  const exercise = exerciseAt(id);
  const variant = sp.variant(exercise, 1);
  const right = rightAnswers(variant);
  const filled = (text) => JSON.parse(JSON.stringify(right, (_, value) => (typeof value === "string" ? text : value)));
  return [
    () => sp.variant(exercise, 2),
    ...[right, filled("17"), filled("((1")].map((answers) => () => sp.grade(variant, answers)),
    failing(() => sp.variant({ ...exercise, statement: "<<undefinedName>>" }, 1)),
  ];
}

export function mixedCalls(sp) {
  const problem = { kind: "minimize", variables: ["x"], objective: "x^2", constraints: ["x >= 1"] };
  return [
    ...sized.flatMap((entry) => solves(sp, entry)),
    ...["kkt/find-multipliers", "nash/mixed-equilibrium", "lqr/two-states"].flatMap((id) => grades(sp, id)),
    ...["1/2; 3", "[1 2", "1,000", "sqrt(".repeat(200)].map(
      (text) => () => sp.read(text, { type: "vector", length: 2 }),
    ),
    ...["1", "5", "?"].map((x) => () => sp.check(problem, "kkt/point", { x, multipliers: "2" })),
    failing(() => sp.check(problem, "kkt/pint", {})),
    failing(() => sp.solve({ ...problem, objective: `${"(".repeat(50)}x +` })),
    failing(() => sp.solve({ ...problem, start: () => 0 })),
  ];
}
