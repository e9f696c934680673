// A 2 × 2 game: its best-response curves, a mixed profile to drag, and two methods that look for a crossing.
import type { LemkeHowsonStep, NashQpResult, PlayerResponses } from "../../wasm/src/types/index.js";
import { counted, defineLab, lamps, matrixField, number, segmented, select, status, stepper } from "../lab/kit.js";
import { compute, type Result, type State } from "./nash/game.js";
import { squareScene, valueScene } from "./nash/scenes.js";

const METHODS = { responses: "Best responses", "lemke-howson": "Lemke–Howson", program: "Quadratic program" };
const LABELS: Record<string, string> = { 0: "1 (row 1)", 1: "2 (row 2)", 2: "3 (column 1)", 3: "4 (column 2)" };

const meeting: State = {
  A: [
    [-5, 0],
    [0, -1],
  ],
  B: [
    [-1, 0],
    [0, -5],
  ],
  sense: "cost",
  profile: [0.4, 0.6],
  method: "responses",
  label: 0,
  stage: 0,
};
const chase: State = {
  ...meeting,
  A: [
    [4, 0],
    [1, 2],
  ],
  B: [
    [0, 3],
    [2, 1],
  ],
  profile: [0.7, 0.7],
};

const listed = (entries: (string | number | undefined)[]) => `(${entries.join(", ")})`;

function responseLamp(player: number, noun: string, responses?: PlayerResponses) {
  const { value = 0, bestValue = 0 } = responses?.decimal ?? {};
  const holds = responses?.regret === "0";
  const better = `${noun} ${(responses?.best[0] ?? 0) + 1} gives ${number(bestValue)}`;
  return { name: `Player ${player} expects ${number(value)}`, holds, detail: holds ? "none is better" : better };
}

function pivotCaption(step?: LemkeHowsonStep): string {
  if (!step) return "Both players stand at the origin.";
  const moved = step.player === 1 ? `$x$ = ${listed(step.x)}` : `$y$ = ${listed(step.y)}`;
  return `Drop ${step.dropped + 1}, move to ${moved}, pick up ${step.pickedUp + 1}.`;
}

function programCaption({ runs }: NashQpResult, finished: boolean): string {
  const successes = runs.filter(({ equilibrium }) => equilibrium !== null).length;
  return finished ? `${successes} of ${runs.length} runs end at an equilibrium.` : "The players move in turn.";
}

function methodStepper(stage: number, { pivots, program }: Result, onChange: (stage: number) => void) {
  if (!pivots && !program) return [];
  const last = pivots?.length ?? Math.max(...(program?.runs ?? []).map(({ trace = [] }) => trace.length - 1));
  const caption = program ? programCaption(program, stage >= last) : pivotCaption(pivots?.[stage - 1]);
  return [stepper({ value: stage, count: last + 1, caption, onChange })];
}

function summary({ nash }: Result): string {
  const places = nash.equilibria.map(({ x, y }) => listed([x[0], y[0]])).join(", ");
  if (nash.equilibria.length === 1) return `The only equilibrium is $(p, q)$ = ${places}.`;
  if (nash.equilibria.length === nash.components.length) return `The equilibria are $(p, q)$ = ${places}.`;
  return `Infinitely many equilibria, in ${counted(nash.components.length, "component")}. The extreme ones are ${places}.`;
}

export default defineLab({
  title: "Where best responses cross",
  presets: [
    {
      name: "Where to meet",
      note: "Drag the profile until neither player can do better. Then edit the tables.",
      state: meeting,
    },
    {
      name: "A chase: no pure equilibrium",
      note: "In every cell, one of the players would rather move.",
      state: chase,
    },
    {
      name: "Prisoners' dilemma",
      note: "The only equilibrium costs each player 2, though row 1 and column 1 would cost each 1.",
      state: {
        ...meeting,
        A: [
          [1, 3],
          [0, 2],
        ],
        B: [
          [1, 0],
          [3, 2],
        ],
      },
    },
    {
      name: "Degenerate: a continuum",
      note: "Against row 2 the columns tie, and the curves share a whole segment. Break the tie in $B$.",
      state: {
        ...meeting,
        A: [
          [1, -1],
          [0, 0],
        ],
        B: [
          [1, -1],
          [-2, -2],
        ],
      },
    },
    {
      name: "Lemke–Howson on the chase",
      note: "Step until the missing label is picked up.",
      state: { ...chase, method: "lemke-howson" },
    },
    {
      name: "Failure: Lemke–Howson misses one",
      note: "Whichever label is dropped, the path never ends at the mixed equilibrium.",
      state: { ...meeting, method: "lemke-howson", stage: 2 },
    },
    {
      name: "The program from many starts",
      note: "The program is not convex, so where a descent ends depends on its start.",
      state: { ...meeting, method: "program" },
    },
  ],
  compute,
  view: (state, result, set) => ({
    scenes: [squareScene(state, result, set), valueScene(state, result)],
    panel: [
      ...methodStepper(state.stage, result, (stage) => set({ stage })),
      lamps([responseLamp(1, "row", result.responses.rows)]),
      lamps([responseLamp(2, "column", result.responses.columns)]),
      status(summary(result)),
    ],
  }),
  controls(state, set) {
    const restart = (change: Partial<State>) => set({ ...change, stage: 0 });
    const firstLabel = select({
      label: "Drop label",
      value: String(state.label),
      options: LABELS,
      onChange: (label) => restart({ label: Number(label) }),
    });
    return [
      matrixField({ label: "Player 1, $A$", value: state.A, onChange: (_, A) => restart({ A }) }),
      matrixField({ label: "Player 2, $B$", value: state.B, onChange: (_, B) => restart({ B }) }),
      segmented({
        label: "Read as",
        value: state.sense,
        options: { cost: "Costs", payoff: "Payoffs" },
        onChange: (sense) => restart({ sense }),
      }),
      select({ label: "Show", value: state.method, options: METHODS, onChange: (method) => restart({ method }) }),
      ...(state.method === "lemke-howson" ? [firstLabel] : []),
    ];
  },
});
