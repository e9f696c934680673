// Whether a pair (A, B) is controllable, and if not, what is out of reach.
import type { BrunovskyResult, ControllabilityResult, HautusResult } from "../../../wasm/src/types/index.js";
import { complex, tuple } from "../../format.js";
import type { RemoteCore } from "../../lab/kit.js";
import { compute } from "../../labs/controllability/analysis.js";
import { reachableScene } from "../../labs/controllability/scenes.js";
import type { Scene } from "../../plot/scene.js";
import type { Bench, Question, Report, Solve, Step } from "../bench.js";
import { INTEGER, MATRIX, NUMBER, unlessRefused, VECTOR } from "../form.js";
import { displayed, named, quantities, residual } from "../notation.js";
import { asking } from "../questions.js";
import { listOfPoles, poleScene } from "../scenes.js";
import { describeSystem, readSystem, SYSTEM_FIELDS, type System } from "../system.js";

type Posed = { statement: string; system: System; problem: System & { kind: "controllability" } };

const MOST_DRAWN = 8;
const MOST_WITNESSES = 4;

function summaryOf({ status, controllable, stabilizable, rank }: ControllabilityResult, states: number): string {
  const doubt =
    status === "solved" ? "" : " Rounding error leaves this in doubt: the pair is very near one of another rank.";
  if (controllable) return `The pair is **controllable**: the Kalman matrix has the full rank ${rank}.${doubt}`;
  const rest = stabilizable
    ? "It is stabilisable, because every mode out of reach is stable."
    : "It is not stabilisable either.";
  return `The pair is **not controllable**: the Kalman matrix has rank ${rank}, not ${states}. ${rest}${doubt}`;
}

async function stepsOf(result: ControllabilityResult, hautus?: HautusResult, form?: BrunovskyResult): Promise<Step[]> {
  const { kalman, controllable, rank, decomposition } = result;
  const steps: Step[] = [];
  if (kalman) {
    const text = `$\\mathcal C = [B \\; AB \\; \\cdots \\; A^{n-1}B]$ has rank ${rank}.\n\n${await displayed("\\mathcal C", kalman)}`;
    steps.push({ title: "Form the Kalman matrix", text });
  }
  if (hautus) {
    const rows = hautus.modes.map((mode) => [
      complex(mode),
      mode.multiplicity,
      mode.rank,
      mode.controllable ? "yes" : "**no**",
    ]);
    steps.push({
      title: "Test each eigenvalue (Hautus)",
      table: [["$\\lambda$", "multiplicity", "rank $[A - \\lambda I, B]$", "controllable"], ...rows],
    });
  }
  const change = controllable ? form?.T && form.companion && { T: form.T, ...form.companion } : decomposition;
  if (change) {
    const matrices = await Promise.all([
      displayed("T", change.T),
      displayed("TAT^{-1}", change.A),
      displayed("TB", change.B),
    ]);
    const title = controllable
      ? "Change to the companion form, by $z = Tx$"
      : "Put the controllable states first, by $z = Tx$";
    steps.push({ title, text: matrices.join("\n\n") });
  }
  return steps;
}

async function reachableScenes(system: System, solve: Solve): Promise<Scene[]> {
  const states = system.A.length;
  if (states < 2 || states > MOST_DRAWN) return [];
  const state = { ...system, horizon: system.time === "discrete" ? states : 1 };
  const result = await unlessRefused(compute(state, solve as RemoteCore["solve"]));
  return result?.reached.polygon?.flat().some(Boolean) ? [reachableScene(state, result)] : [];
}

async function solvePair({ system, problem }: Posed, solve: Solve): Promise<Report> {
  const { A, B, time } = system;
  const result = await solve(problem);
  const { status, controllable, stabilizable, rank, indices, uncontrollableModes, witnesses, kalman } = result;
  const hautus = await unlessRefused(solve({ kind: "hautus", A, B }));
  const form = controllable && A.length <= MOST_DRAWN ? await solve({ kind: "brunovsky", A, B }) : undefined;
  const shown = await Promise.all(witnesses.slice(0, MOST_WITNESSES).map((p) => named("p", p)));
  const modes = poleScene("Eigenvalues of $A$", time, [
    { values: hautus?.modes.filter((mode) => mode.controllable) ?? [], role: "first", legend: "controllable" },
    { values: uncontrollableModes, role: "second", legend: "not controllable" },
  ]);
  const agrees = hautus && {
    name: "Hautus's test gives the same verdict",
    holds: hautus.controllable === controllable,
  };
  const exact = result.method === "exact";
  return {
    status,
    summary: summaryOf(result, A.length),
    solution: [
      ...(indices.length > 0 ? [`Controllability indices: ${tuple(indices)}`] : []),
      ...(controllable
        ? []
        : [
            `Modes out of reach: ${listOfPoles(uncontrollableModes)}`,
            `Every state that can be reached from 0 has $p^\\top x = 0$ for ${shown.join(" and ")}`,
          ]),
    ],
    evidence: [
      {
        name: exact ? "The rank is found in exact arithmetic" : "The rank is found by the orthogonal staircase",
        holds: status === "solved",
      },
      {
        name: "The decomposition is block triangular",
        holds: status === "solved",
        detail: residual(result.residuals.decomposition),
      },
      ...(agrees ? [agrees] : []),
    ],
    steps: await stepsOf(result, hautus, form?.status === "solved" ? form : undefined),
    scenes: [...(hautus || !controllable ? [modes] : []), ...(await reachableScenes(system, solve))],
    problem,
    result,
    tables: {
      solution: quantities({
        controllable: controllable ? "yes" : "no",
        stabilisable: stabilizable ? "yes" : "no",
        rank,
        indices,
        kalman,
        witnesses,
      }),
    },
  };
}

const rankQuestion: Question<Posed> = {
  name: "the rank of the Kalman matrix",
  fields: [{ key: "rank", label: "Rank", shape: INTEGER }],
  async check({ problem }, answer, solve) {
    const typed = await answer.required("rank", INTEGER);
    const { status, rank } = await solve(problem);
    if (status !== "solved") throw new Error("Rounding error leaves the rank in doubt. Type the entries as fractions.");
    const holds = typed === rank;
    const message = `The rank of $[B \\; AB \\; \\cdots \\; A^{n-1}B]$ is ${holds ? "" : "not "}${typed}.`;
    return {
      status: holds ? "correct" : "incorrect",
      score: Number(holds),
      feedback: [{ condition: "rank", holds, message }],
    };
  },
};

export default {
  examples: [
    { name: "A mode out of reach", entries: { A: "1 1 0\n0 -1 0\n1 2 -2", B: "1\n0\n1" } },
    { name: "A trolley", entries: { A: "0 1\n0 0", B: "0\n1" } },
    { name: "Two inputs", entries: { A: "0 1 0 0\n3 0 0 2\n0 0 0 1\n0 -2 0 0", B: "0 0\n1 0\n0 0\n0 1" } },
  ],
  fields: () => SYSTEM_FIELDS,
  async pose(form) {
    const system = await readSystem(form);
    return {
      system,
      problem: { kind: "controllability", ...system },
      statement: `Is ${describeSystem(system)}, controllable?`,
    };
  },
  solve: solvePair,
  questions: {
    rank: rankQuestion,
    witness: asking("controllability/witness", "a vector orthogonal to all that is reachable", {
      key: "vector",
      label: "$p$",
      shape: VECTOR,
    }),
    mode: asking("controllability/mode", "an uncontrollable eigenvalue", {
      key: "mode",
      label: "$\\lambda$",
      shape: NUMBER,
    }),
    form: asking("controllability/normal-form", "the change to companion form", {
      key: "T",
      label: "$T$",
      shape: MATRIX,
      hint: "With $z = Tx$.",
    }),
  },
} satisfies Bench<Posed>;
