// The pair (A, B), as both control problems take it.
import type { Matrix } from "../../wasm/src/types/index.js";
import { counted } from "../format.js";
import type { Field } from "./bench.js";
import { type Form, MATRIX } from "./form.js";

const TIMES = { continuous: "Continuous", discrete: "Discrete" };

export interface System {
  A: Matrix;
  B: Matrix;
  time: keyof typeof TIMES;
}

export const SYSTEM_FIELDS: Field[] = [
  { key: "time", label: "Time", options: TIMES },
  { key: "A", label: "$A$", shape: MATRIX },
  { key: "B", label: "$B$", shape: MATRIX },
];

/** A single row can only mean a column, once there are several states. */
export async function readSystem(form: Form): Promise<System> {
  const A = await form.required("A", MATRIX);
  const [first = [], ...rest] = await form.required("B", MATRIX);
  const B =
    rest.length === 0 && A.length > 1 && first.length === A.length ? first.map((entry) => [entry]) : [first, ...rest];
  return { A, B, time: form.choice("time", TIMES) };
}

export function describeSystem({ A, B, time }: System): string {
  const law = time === "discrete" ? "x_{k+1} = Ax_k + Bu_k" : "\\dot x = Ax + Bu";
  return `$${law}$, with ${counted(A.length, "state")} and ${counted(B[0]?.length ?? 0, "input")}`;
}
