// Three assets: the efficient frontier, and the shares that make it up.
import type { Portfolio } from "../../../wasm/src/types/index.js";
import {
  type Mark,
  number,
  type Point,
  type Range,
  type RemoteCore,
  readouts,
  type SetState,
  status,
  tuple,
  type View,
  zip,
} from "../../lab/kit.js";

export interface MarketState {
  target: number;
  /** Of every pair of assets. */
  correlation: number;
  shortSales: boolean;
}

const ASSETS = [
  { name: "A", role: "first", mean: 4, deviation: 10 },
  { name: "B", role: "second", mean: 8, deviation: 15 },
  { name: "C", role: "fourth", mean: 12, deviation: 25 },
] as const;
const RETURNS: Range = [2, 14];
const mean = ASSETS.map((asset) => asset.mean);
const targets = Array.from({ length: 97 }, (_, k) => RETURNS[0] + k / 8);

export async function computeMarket({ target, correlation, shortSales }: MarketState, solve: RemoteCore["solve"]) {
  const covariance = ASSETS.map((a) => ASSETS.map((b) => a.deviation * b.deviation * (a === b ? 1 : correlation)));
  const market = { mean, covariance, shortSales };
  const [portfolio, { frontier }] = await Promise.all([
    solve({ kind: "portfolio", ...market, target }),
    solve({ kind: "portfolio", ...market, targets }),
  ]);
  return { portfolio, frontier: frontier.filter((point) => point.status === "solved") };
}

type Result = Awaited<ReturnType<typeof computeMarket>>;

const placeOf = ({ expectedReturn, deviation }: Portfolio): Point => [expectedReturn, deviation];

function shareMarks(frontier: Portfolio[]): Mark[] {
  return ASSETS.map(({ name, role }, i) => ({
    type: "path",
    through: frontier.map(({ expectedReturn, x }): Point => [expectedReturn, x[i] ?? 0]),
    role,
    label: name,
    legend: `asset ${name}`,
  }));
}

function verdict({ status, price }: Portfolio): string {
  if (status !== "solved") return "**Infeasible**: no portfolio has this expected return.";
  if (price < 1e-9) return "The safest portfolio of all earns this much already, so the requirement costs nothing.";
  return `At the margin, a point of return costs ${number(price)} in variance.`;
}

export function marketView(
  { target, shortSales }: MarketState,
  { portfolio, frontier }: Result,
  set: SetState<MarketState>,
): View {
  const chosen = portfolio.status === "solved" ? [portfolio] : [];
  const required: Mark = { type: "line", normal: [1, 0], offset: -target, role: "neutral", dashed: true };
  const x = { label: "expected return (%)", range: RETURNS };
  return {
    scenes: [
      {
        title: "Risk against return",
        description: `The least standard deviation for each return. For the required return, ${number(target)}, ${chosen[0] ? `it is ${number(chosen[0].deviation)}` : "there is no portfolio"}.`,
        x,
        y: { label: "standard deviation (%)", range: [0, 30] },
        marks: [
          required,
          { type: "path", through: frontier.map(placeOf), role: "objective", legend: "efficient frontier" },
          {
            type: "points",
            at: zip(mean, portfolio.deviations),
            labels: ASSETS.map(({ name }) => name),
            role: "neutral",
            legend: "assets",
          },
          { type: "points", at: chosen.map(placeOf), role: "optimum", legend: "portfolio" },
          {
            type: "handle",
            at: [target, 2],
            name: "Required return",
            label: "$r$",
            along: "x",
            snap: 0.1,
            onMove: ([to]) => set({ target: to }),
          },
        ],
      },
      {
        title: "Shares along the frontier",
        description: `The share of each asset in the efficient portfolio, against its return. At ${number(target)} ${chosen[0] ? `the shares are ${tuple(chosen[0].x)}` : "there is none"}.`,
        x,
        y: { label: "share", range: shortSales ? [-1.2, 1.8] : [-0.15, 1.15] },
        marks: [required, ...shareMarks(frontier)],
      },
    ],
    panel: [
      ...chosen.map(({ x, variance, price }) =>
        readouts([
          ["Shares of A, B, C", tuple(x)],
          ["Variance", number(variance)],
          ["Shadow price $\\lambda$", number(price)],
        ]),
      ),
      status(verdict(portfolio)),
    ],
  };
}
