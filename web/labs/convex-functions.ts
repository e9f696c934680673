// A typed function between its chords, tangents and parabolas, beside what the core can prove about it.
import type { ConvexityVerdict } from "../../wasm/src/types/index.js";
import {
  buttons,
  type Condition,
  defineLab,
  formulaField,
  lamps,
  number,
  point,
  type SetState,
  segmented,
} from "../lab/kit.js";
import { compute, type Result, type State, variablesOf } from "./convex-functions/analysis.js";
import { scenes } from "./convex-functions/scenes.js";

const REASONS: Record<NonNullable<ConvexityVerdict["reason"]>, string> = {
  rules: "by composition rules",
  hessian: "by the Hessian",
  monotone: "monotone",
  implied: "implied",
  chord: "a chord disproves it",
  straight: "straight somewhere",
  flat: "flattens out",
};

const wavy: State = {
  expression: "x^2 + sin(x)",
  dimension: 1,
  domain: "all",
  window: [-3, 3],
  a: [1, 1],
  b: [-2, -1],
};

function property(name: string, { verdict, reason }: ConvexityVerdict): Condition {
  return reason ? { name, holds: verdict === "holds", detail: REASONS[reason] } : { name, detail: "undecided" };
}

function onThisLine({ section, analysis: { mu, L } }: Result): Condition[] {
  const holding = (holds: boolean) =>
    section.status === "solved" ? { holds } : { detail: "$f$ is undefined at an end" };
  return [
    { name: "Under this chord", ...holding(section.belowChord) },
    { name: "Over this tangent", ...holding(section.aboveTangent) },
    {
      name: "Lower parabola",
      ...(section.lowerBound ? { holds: true, detail: `$\\mu$ = ${number(mu.proved)}` } : { detail: "none proved" }),
    },
    {
      name: "Upper parabola",
      ...(section.upperBound ? { holds: true, detail: `$L$ = ${number(L.proved)}` } : { detail: "none proved" }),
    },
  ];
}

/** Offers to move the chord to the core's counterexample, if that is in view. */
function counterexampleButton({ window: [low, high] }: State, { analysis }: Result, set: SetState<State>) {
  const chord = [analysis.quasiconvex, analysis.convex, analysis.strictlyConvex]
    .map(({ counterexample }) => counterexample)
    .find((found) => found && [...found.x, ...found.y].every((entry) => low <= entry && entry <= high));
  if (!chord) return [];
  return [
    buttons({ "Show a counterexample": () => set({ a: point([...chord.x, high]), b: point([...chord.y, low]) }) }),
  ];
}

export default defineLab({
  title: "Chords, tangents and parabolas",
  presets: [
    {
      name: "Between two parabolas",
      note: "Drag $a$ and $b$. As $1 \\le f'' \\le 3$, the graph stays between two parabolas that touch it at $a$.",
      state: wavy,
    },
    {
      name: "Strictly, but not strongly",
      note: "The curve flattens to the left and has no minimum. Restrict the domain to the window, and both parabolas appear.",
      state: { ...wavy, expression: "exp(x)", window: [-4, 2], a: [0, 1], b: [1.5, -1] },
    },
    {
      name: "Convex, with kinks",
      note: "Put both ends on one straight piece. At a kink the slope jumps, so no $L$ will do.",
      state: { ...wavy, expression: "max(-2x - 1, x/2, 3x - 4)" },
    },
    {
      name: "The domain matters",
      note: "On this window $1/x$ is convex. On the whole line it is not.",
      state: { ...wavy, expression: "1/x", domain: "window", window: [1, 4], a: [1.5, 2], b: [3.5, 3] },
    },
    {
      name: "Only quasi-convex",
      note: "Chords can pass under the graph, but every sublevel set is one interval.",
      state: { ...wavy, expression: "1 - exp(-x^2)", a: [0.7, 1], b: [2.7, -1] },
    },
    {
      name: "Failure: two wells",
      note: "The sublevel set falls apart, and one local minimum is not global.",
      state: { ...wavy, expression: "x^4/4 - x^2 + x/4", window: [-2.4, 2.4], a: [1.1, 1], b: [-1.2, -1] },
    },
    {
      name: "A bowl in two variables",
      note: "Turn the line. Along one diagonal $f$ meets the lower parabola, and along the other the upper.",
      state: { ...wavy, expression: "x^2 - x y + y^2", dimension: 2, a: [1, 0.5], b: [-2, 0] },
    },
    {
      name: "Failure: convex in each variable",
      note: "Every horizontal or vertical line shows a convex curve. This diagonal does not.",
      state: { ...wavy, expression: "x^2 + 3x y + y^2", dimension: 2, a: [1.5, -1], b: [-1, 1.5] },
    },
  ],
  compute,
  view: (state, result, set) => ({
    scenes: scenes(state, result, set),
    panel: [
      lamps([
        property("Quasi-convex", result.analysis.quasiconvex),
        property("Convex", result.analysis.convex),
        property("Strictly convex", result.analysis.strictlyConvex),
        property("Strongly convex", result.analysis.stronglyConvex),
      ]),
      lamps(onThisLine(result)),
      ...counterexampleButton(state, result, set),
    ],
  }),
  controls: (state, set) => [
    formulaField({
      label: "$f =$",
      value: state.expression,
      variables: variablesOf(state),
      onChange: (expression) => set({ expression }),
    }),
    segmented({
      label: "Variables",
      value: String(state.dimension),
      options: { 1: "$x$", 2: "$x, y$" } as Record<string, string>,
      onChange: (to) => set(to === "1" ? wavy : { dimension: 2 }),
    }),
    segmented({
      label: "Domain",
      value: state.domain,
      options: { all: "Everywhere", window: "The window" },
      onChange: (domain) => set({ domain }),
    }),
  ],
});
