// A linear or quadratic program typed as matrices, read into a `qp` problem and into the same problem as formulas.
import { InputError } from "../../../wasm/src/errors.js";
import type { Matrix, QpResult } from "../../../wasm/src/types/index.js";
import { counted } from "../../format.js";
import { Form, MATRIX, NUMBER, VECTOR } from "../form.js";
import { formulaTex } from "../notation.js";
import { relationOf } from "./formulas.js";
import { type Program, relationTex, SENSES, stated } from "./program.js";

export const SIGNS = { nonnegative: "$x \\ge 0$", free: "Free" };

const MOST_STATED = { variables: 10, constraints: 24 };

export interface MatrixProgram extends Program {
  problem: {
    kind: "qp";
    P?: Matrix;
    q: number[];
    constant?: number;
    A?: Matrix;
    lower?: (number | null)[];
    upper?: (number | null)[];
    xLower?: number[];
  };
  relations: string[];
}

type Term = [coefficient: number, product: string];

function sumOf(terms: Term[]): string {
  const written = terms
    .filter(([coefficient]) => coefficient !== 0)
    .map(([coefficient, product]) => {
      const factors = [Math.abs(coefficient) === 1 && product ? "" : Math.abs(coefficient), product];
      return `${coefficient < 0 ? "-" : "+"} ${factors.filter(Boolean).join("*")}`;
    });
  return written.join(" ").replace(/^\+ /, "") || "0";
}

const linear = (row: number[]) => row.map((entry, j): Term => [entry, `x${j + 1}`]);

/** ½xᵀPx, with each product once. */
const quadratic = (P: Matrix = []) =>
  P.flatMap((row, i) =>
    row
      .slice(i)
      .map(
        (entry, k): Term =>
          k === 0 ? [entry / 2, `x${i + 1}^2`] : [(entry + (P[i + k]?.[i] ?? 0)) / 2, `x${i + 1}*x${i + k + 1}`],
      ),
  );

function readRelations(form: Form, rows: number): string[] {
  const relations = (form.text("relations").match(/[^\s,;()[\]]+/g) ?? []).map(relationOf);
  if (relations.length === 0 || relations.includes(undefined))
    throw new InputError("relations", "Use <=, >= and =, with spaces between them.");
  if (relations.length !== 1 && relations.length !== rows) {
    throw new InputError(
      "relations",
      `A has ${counted(rows, "row")}, so give one relation for all or one for each, not ${relations.length}.`,
    );
  }
  return Array.from({ length: rows }, (_, i) => relations[i] ?? relations[0] ?? "");
}

async function readRows(form: Form, width: number) {
  if (!form.has("A") && !form.has("b")) return { A: [], b: [], relations: [] };
  const A = await form.required("A", MATRIX);
  const b = await form.required("b", VECTOR);
  if (A[0]?.length !== width)
    throw new InputError("A", `c has ${width} entries, so A needs as many columns, not ${A[0]?.length}.`);
  if (b.length !== A.length)
    throw new InputError("b", `A has ${counted(A.length, "row")}, so b needs as many entries, not ${b.length}.`);
  return { A, b, relations: readRelations(form, A.length) };
}

async function statementOf(maximise: boolean, variables: string[], objective: string, constraints: string[]) {
  if (variables.length > MOST_STATED.variables || constraints.length > MOST_STATED.constraints) {
    const size = `${counted(variables.length, "variable")} and ${counted(constraints.length, "constraint")}`;
    return `A program with ${size}: the rows of $A$, and then any bounds $x_j \\ge 0$.`;
  }
  const tex = (expression = "") => formulaTex(expression, variables);
  const lines = constraints.map(async (constraint) => {
    const [left, relation = "", right] = constraint.split(/ (<=|>=|=) /);
    return `${await tex(left)} ${relationTex(relation)} ${await tex(right)}`;
  });
  return stated(maximise, await tex(objective), await Promise.all(lines));
}

export async function readMatrices(form: Form): Promise<MatrixProgram> {
  const c = await form.required("q", VECTOR);
  const P = await form.optional("P", MATRIX);
  const constant = (await form.optional("constant", NUMBER)) ?? 0;
  if (P && (P.length !== c.length || P[0]?.length !== c.length)) {
    throw new InputError("P", `c has ${c.length} entries, so P must be ${c.length} × ${c.length}.`);
  }
  const { A, b, relations } = await readRows(form, c.length);
  const maximise = form.choice("sense", SENSES) === "maximise";
  const bounded = form.choice("signs", SIGNS) === "nonnegative";
  const turned = (value: number) => (maximise ? 0 - value : value);
  const variables = c.map((_, j) => `x${j + 1}`);
  const terms: Term[] = [...quadratic(P), ...linear(c), [constant, ""]];
  const constraints = [
    ...A.map((row, i) => `${sumOf(linear(row))} ${relations[i]} ${b[i]}`),
    ...(bounded ? variables.map((name) => `${name} >= 0`) : []),
  ];
  const side = (absent: string) => b.map((value, i) => (relations[i] === absent ? null : value));
  return {
    problem: {
      kind: "qp",
      ...(P && { P: P.map((row) => row.map(turned)) }),
      q: c.map(turned),
      constant: turned(constant),
      ...(A.length > 0 && { A, lower: side("<="), upper: side(">=") }),
      ...(bounded && { xLower: c.map(() => 0) }),
    },
    relations,
    formulas: { variables, objective: sumOf(terms.map(([size, product]) => [turned(size), product])), constraints },
    maximise,
    symbols: c.map((_, j) => `x_{${j + 1}}`),
    statement: await statementOf(maximise, variables, sumOf(terms), constraints),
  };
}

/** For a linear program in x ≥ 0, the dual as books write it: with a variable for each row of A, and none for a bound. */
export function dualOf({ problem: { q, A = [], lower, upper }, relations }: MatrixProgram): Promise<MatrixProgram> {
  const signed = (i: number, value = 0) => (relations[i] === ">=" ? 0 - value : value);
  const columns = q.map((_, j) => A.map((row, i) => signed(i, row[j])));
  const signs = relations.flatMap((relation, i) => (relation === "=" ? [] : [A.map((_, k) => Number(k === i))]));
  return readMatrices(
    new Form({
      q: A.map((_, i) => signed(i, upper?.[i] ?? lower?.[i] ?? 0)).join(", "),
      A: [...columns, ...signs].map((row) => row.map(String)),
      relations: ">=",
      b: [...q.map((cost) => 0 - cost), ...signs.map(() => 0)].join(", "),
      signs: "free",
    }),
  );
}

/** The solver's multipliers are negative at a lower bound. Those of the formulas belong to g ≤ 0, and are not. */
export function multipliersOf({ problem, relations }: MatrixProgram, { y, z }: Pick<QpResult, "y" | "z">): number[] {
  return [
    ...y.map((value, i) => (relations[i] === ">=" ? 0 - value : value)),
    ...(problem.xLower ? z.map((value) => 0 - value) : []),
  ];
}
