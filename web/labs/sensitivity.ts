// A right-hand side to move: the solution beside the value function, or a portfolio beside the efficient frontier.
import { defineLab, slider, toggle } from "../lab/kit.js";
import { computeMarket, type MarketState, marketView } from "./sensitivity/market.js";
import { computeProgram, type ProgramState, programView } from "./sensitivity/program.js";

type State = ProgramState & MarketState & { shows: "program" | "market" };

const workshop: State = {
  shows: "program",
  objective: "-3x - 2y",
  left: "x + y",
  others: ["x <= 3", "y <= 2", "x >= 0", "y >= 0"],
  b: 4,
  bounds: [0, 7],
  values: [-16, 2],
  window: [
    [-1, 5],
    [-1, 3.5],
  ],
  target: 8,
  correlation: 0,
  shortSales: false,
};

export default defineLab({
  title: "What a constraint costs",
  presets: [
    {
      name: "A workshop",
      note: "Drag the right-hand side $b$. The shadow price holds until the set of active constraints changes.",
      state: workshop,
    },
    {
      name: "A kink",
      note: "Three constraints meet at the solution. An extra hour earns less than a lost hour costs.",
      state: { ...workshop, b: 3 },
    },
    {
      name: "A curved value function",
      note: "The tangent lies below the graph, so the price always promises too much. It grows without limit as $b \\to 0$.",
      state: {
        ...workshop,
        objective: "(x - 2)^2 + (y - 1)^2",
        left: "x^2 + y^2",
        others: [],
        b: 1.25,
        values: [-1, 5.5],
        window: [
          [-3.6, 4],
          [-2.85, 2.85],
        ],
      },
    },
    {
      name: "Failure: no convexity",
      note: "The price still gives the slope, but the tangent is no bound, and the penalty form does not return this solution.",
      state: {
        ...workshop,
        objective: "y^2 - x^2",
        left: "x",
        others: ["x >= 0", "x <= 3"],
        b: 1.5,
        bounds: [0, 4],
        values: [-11, 3],
        window: [
          [-1, 5],
          [-2.25, 2.25],
        ],
      },
    },
    {
      name: "The efficient frontier",
      note: "Drag the required return $r$. A mixture can be safer than any one asset.",
      state: { ...workshop, shows: "market" },
    },
    {
      name: "Failure: too much to ask",
      note: "No mixture earns more than its best asset, unless short sales are allowed.",
      state: { ...workshop, shows: "market", target: 13 },
    },
  ],
  compute: async (state: State, solve) =>
    state.shows === "market" ? await computeMarket(state, solve) : await computeProgram(state, solve),
  view: (state, result, set) =>
    "portfolio" in result ? marketView(state, result, set) : programView(state, result, set),
  controls: ({ shows, b, bounds, correlation, shortSales }, set) =>
    shows === "program"
      ? [slider({ label: "$b$", value: b, range: bounds, step: 0.05, onChange: (to) => set({ b: to }) })]
      : [
          slider({
            label: "Correlation",
            value: correlation,
            range: [-0.4, 0.9],
            step: 0.1,
            onChange: (to) => set({ correlation: to }),
          }),
          toggle({ label: "Short sales", value: shortSales, onChange: (to) => set({ shortSales: to }) }),
        ],
});
