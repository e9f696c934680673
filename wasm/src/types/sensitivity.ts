import type { Matrix, MatrixInput, Scalar, Status, VectorInput } from "./common.js";
import type { ConstrainedProblem } from "./kkt.js";
import type { MinimizeResiduals } from "./optim.js";

export interface ValueFunctionProblem extends ConstrainedProblem {
  start?: VectorInput;
  /** The position of the constraint g that is moved or priced. Default 0. */
  constraint?: number;
  /** The δ in g ≤ δ. Default 0. */
  shift?: Scalar;
  /** Further values of δ. */
  shifts?: VectorInput;
  /** Values of λ for the penalty form, min f + λg. */
  prices?: VectorInput;
}

/** A point (shift, objective) of the value function's graph. */
export interface ValueFunctionPoint {
  status: Status;
  shift: number;
  x: number[];
  objective: number;
  multipliers: number[];
  residuals: MinimizeResiduals;
}

export interface ValueFunctionResult extends ValueFunctionPoint {
  convex: boolean;
  /** The least and greatest value of each multiplier; null unless solved. */
  multiplierRanges: Matrix | null;
  shifted: ValueFunctionPoint[];
  priced: ValueFunctionPoint[];
}

export interface PortfolioProblem {
  mean: VectorInput;
  covariance: MatrixInput;
  /** Allows negative shares. */
  shortSales?: boolean;
  /** The least expected return. */
  target?: Scalar;
  /** In place of a target: minimises the variance less this multiple of the return. */
  price?: Scalar;
  /** One for each point of `frontier`. */
  targets?: VectorInput;
}

export interface Portfolio {
  status: Status;
  x: number[];
  expectedReturn: number;
  variance: number;
  deviation: number;
  /** The variance that one more unit of return costs. */
  price: number;
  residuals: { primal: number; dual: number; gap: number };
}

export interface PortfolioResult extends Portfolio {
  /** The standard deviation of each asset. */
  deviations: number[];
  frontier: Portfolio[];
}

export interface SensitivityKinds {
  "value-function": { problem: ValueFunctionProblem; result: ValueFunctionResult };
  portfolio: { problem: PortfolioProblem; result: PortfolioResult };
}
