// 1,000 submissions of 10 exercises, which should take under a minute; then ten times as many, in about the same memory.
import assert from "node:assert/strict";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Papa from "papaparse";
import { load } from "saddlepoint";
import { parseExercise } from "saddlepoint/exercise";
import { rightAnswers, submissionOf } from "../submissions.mjs";
import { measureCommand } from "./measure.mjs";

const BUILT_IN = join(import.meta.dirname, "../../exercises");

/** From every track, with a program and a formula among them. */
const IDS = [
  "line-search/wolfe-step",
  "line-search/write-backtracking",
  "newton/newton-step",
  "kkt/find-multipliers",
  "duality/dual-function",
  "controllability/witness",
  "lqr/two-states",
  "svm/widest-margin",
  "clustering/fixed-point",
  "nash/mixed-equilibrium",
];

/** Every fourth student hands in the answers to another variant, so that wrong answers are timed too. */
const isRight = (student) => student % 4 !== 0;

function writeSubmissions(sp, folder, from, to) {
  const exercises = IDS.map((id) => parseExercise(readFileSync(join(BUILT_IN, `${id}.yaml`), "utf8")));
  const wrong = new Map(exercises.map((exercise) => [exercise.id, rightAnswers(sp.variant(exercise, 1))]));
  for (let student = from; student < to; student++) {
    const answersTo = isRight(student) ? rightAnswers : ({ id }) => wrong.get(id);
    const submission = submissionOf(sp, "bench", exercises, `s${student}`, answersTo);
    writeFileSync(join(folder, `s${student}.json`), JSON.stringify(submission, null, 2));
  }
}

function checkGradebook(file, count) {
  const { data } = Papa.parse(readFileSync(file, "utf8"), { header: true, skipEmptyLines: true });
  assert.equal(data.length, count);
  for (const [student, row] of data.entries()) {
    assert.equal(row.flags, "");
    if (isRight(student)) assert.equal(row.percent, "100", JSON.stringify(row));
  }
}

export default async function regrade({ scale }) {
  const sp = await load();
  const scratch = mkdtempSync(join(tmpdir(), "saddlepoint-"));
  const [course, folder, out] = ["course", "submissions", "grades.csv"].map((name) => join(scratch, name));
  try {
    cpSync(BUILT_IN, course, { recursive: true });
    writeFileSync(
      join(course, "assignments/bench.yaml"),
      JSON.stringify({ title: "Benchmark", exercises: IDS.map((id) => ({ id })) }),
    );
    mkdirSync(folder);
    const sizes = [1000, 10_000].map((size) => Math.ceil(size * scale));
    return sizes.map((submissions, i) => {
      writeSubmissions(sp, folder, sizes[i - 1] ?? 0, submissions);
      const figures = measureCommand(["regrade", folder, "--course", course, "--out", out]);
      checkGradebook(out, submissions);
      return { submissions, ...figures };
    });
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
