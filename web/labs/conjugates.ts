// f beside f*: a line slides under the graph of f, and its intercept draws the graph of f*.

import { defineLab, formulaField, number, type Range, readouts, status } from "../lab/kit.js";
import { dualScene, primalScene } from "./conjugates/scenes.js";
import { compute, type Result, type State, variables } from "./conjugates/tangent.js";

const kink: State = {
  expression: "abs(x) + x^2/2",
  primal: [
    [-3, 3],
    [-4, 7],
  ],
  dual: [
    [-4, 4],
    [-2, 5],
  ],
  held: "x",
  at: 2,
};

/** Shows rounding error as the zero that it stands for. */
function shown(value?: number | null): string {
  if (typeof value !== "number") return "none";
  return Number.isNaN(value) ? "undecided" : number(Math.abs(value) < 1e-9 ? 0 : value);
}

function slopeSet(slopes?: Range | null): string {
  if (!slopes) return "empty";
  const [low, high] = slopes;
  if (low === high) return `{${shown(low)}}`;
  return `${Number.isFinite(low) ? "\\[" : "("}${shown(low)}, ${shown(high)}${Number.isFinite(high) ? "\\]" : ")"}`;
}

function outcome({ here, line }: Result): string {
  if (!line) return here?.biconjugate === -Infinity ? "No line lies below $f$." : "$x$ is outside the domain of $f$.";
  if (Number.isNaN(line.conjugate)) return "Sampling $f$ does not decide $f^*$ at this slope.";
  if (line.conjugate === Infinity) return "No line of this slope lies below $f$, so $f^*(y) = \\infty$.";
  if (!here) return "The line is an asymptote: it approaches the graph and never touches it.";
  if (!here.subdifferential) return "No line below $f$ touches it at $x$, so $f(x) + f^*(y) > xy$ for every $y$.";
  return "The line touches the graph at $x$, so $y \\in \\partial f(x)$ and $f(x) + f^*(y) = xy$.";
}

export default defineLab({
  title: "A function and its conjugate",
  presets: [
    {
      name: "A kink becomes a flat",
      note: "Drag $x$ or $y$. Every slope from $-1$ to $1$ touches at the kink, so $f^*$ is straight there.",
      state: kink,
    },
    {
      name: "A parabola",
      note: "The more $f$ curves, the less $f^*$ does. Try $x^2/2$, which is its own conjugate.",
      state: { ...kink, expression: "x^2", at: 1 },
    },
    {
      name: "Bounded slopes",
      note: "The slopes of $f$ run from $-1$ to $2$, and that is the domain of $f^*$. Drag $y$ beyond it.",
      state: {
        ...kink,
        expression: "max(-x, x/2, 2x - 3/2)",
        primal: [
          [-3, 3],
          [-3, 5],
        ],
        dual: [
          [-3, 3],
          [-2, 3],
        ],
        at: 1,
      },
    },
    {
      name: "The exponential",
      note: "Drag $y$ down to $0$: the touching point escapes to the left.",
      state: {
        ...kink,
        expression: "exp(x)",
        primal: [
          [-4, 2],
          [-2, 6],
        ],
        dual: [
          [-1, 5],
          [-2, 4],
        ],
        held: "y",
        at: 2,
      },
    },
    {
      name: "A bounded domain",
      note: "At an end of the domain the line can tilt without limit.",
      state: {
        ...kink,
        expression: "x^2/2 if -1 <= x <= 2 else inf",
        primal: [
          [-3, 3],
          [-4, 4],
        ],
        dual: [
          [-4, 4],
          [-2, 7],
        ],
      },
    },
    {
      name: "Failure: not convex",
      note: "No line reaches into the hump. $f^*$ has a kink instead, and conjugating again gives only the convex hull.",
      state: {
        ...kink,
        expression: "(x^2 - 2)^2/2 + x/2",
        primal: [
          [-3, 3],
          [-2, 5],
        ],
        dual: [
          [-4, 4],
          [-3, 7],
        ],
        at: 0.5,
      },
    },
  ],
  compute,
  view: (state, result, set) => ({
    scenes: [primalScene(state, result, set), dualScene(state, result, set)],
    panel: [
      readouts([
        ["Point $x$", shown(result.here?.x)],
        ["$f(x)$", shown(result.here?.value)],
        ["$\\partial f(x)$", result.here ? slopeSet(result.here.subdifferential) : "none"],
      ]),
      readouts([
        ["Slope $y$", shown(result.line?.y)],
        ["$f^*(y)$", shown(result.line?.conjugate)],
        ["$f^{**}(x)$", shown(result.here?.biconjugate)],
      ]),
      status(outcome(result)),
    ],
  }),
  controls: ({ expression }, set) => [
    formulaField({ label: "$f =$", value: expression, variables, onChange: (to) => set({ expression: to }) }),
  ],
});
