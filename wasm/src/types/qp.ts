import type { BoundsInput, MatrixInput, Scalar, Status, Traceable, VectorInput } from "./common.js";

/** min ½xᵀPx + qᵀx + constant subject to lower ≤ Ax ≤ upper and xLower ≤ x ≤ xUpper. */
export interface QpProblem extends Traceable {
  /** The whole positive semidefinite matrix; absent for a linear program. */
  P?: MatrixInput;
  q: VectorInput;
  constant?: Scalar;
  A?: MatrixInput;
  lower?: BoundsInput;
  upper?: BoundsInput;
  xLower?: BoundsInput;
  xUpper?: BoundsInput;
  /** Bounds each residual. By default the aim is 1e-9, and 5e-7 is accepted if rounding error allows no better. */
  tolerance?: Scalar;
  maxIterations?: number;
}

/** Each is relative to the size of its terms. */
export interface QpResiduals {
  primal: number;
  dual: number;
  gap: number;
}

export interface QpIterate {
  x: number[];
  objective: number;
  /** The barrier parameter. */
  mu: number;
  residuals: QpResiduals;
}

export interface QpResult {
  status: Status;
  x: number[];
  /** Px + q + Aᵀy + z = 0. A multiplier is positive at an upper bound and negative at a lower one. */
  y: number[];
  z: number[];
  objective: number;
  iterations: number;
  residuals: QpResiduals;
  /** Farkas's multipliers if the problem is infeasible; a direction of endless descent from `x` if it is unbounded. */
  certificate?: { y: number[]; z: number[] } | { ray: number[] };
  trace?: QpIterate[];
}

export interface QpKinds {
  qp: { problem: QpProblem; result: QpResult };
}
