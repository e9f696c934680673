// Questions that go straight to one of the core's checks.
import type { CheckName, CheckResult } from "../../wasm/src/types/index.js";
import { core } from "../core.js";
import type { Draft } from "../entry/entry.js";
import type { Field, Question } from "./bench.js";

type Check = Parameters<typeof core.check>;

export function asking<Posed extends { problem: Check[0] }>(
  check: CheckName,
  name: string,
  ...fields: Field[]
): Question<Posed> {
  return {
    name,
    fields,
    async check({ problem }, answer) {
      for (const { key, shape } of fields) if (shape) await answer.required(key, shape);
      return answer.check(problem, check, Object.fromEntries(fields.map(({ key }) => [key, answer.typed(key)])));
    },
  };
}

/** A point is the one stationary point of the squared distance from it, so the core's rule on digits decides. */
export async function compared(point: number[], typed: Draft): Promise<CheckResult> {
  const variables = point.map((_, j) => `c${j}`);
  const objective = point.map((value, j) => `(c${j} - (${value}))^2`).join(" + ");
  const result = await core.check({ kind: "minimize", variables, objective }, "kkt/point", { x: typed });
  return result.status === "unreadable" ? result : { ...result, feedback: [] };
}

/** The core's verdict, with a last line of our own. */
export function concluded(result: CheckResult, condition: string, holds: boolean, message: string): CheckResult {
  return { ...result, feedback: [...result.feedback, { condition, holds, message }] };
}

export const isClose = ({ status }: CheckResult) => status === "correct" || status === "imprecise";
