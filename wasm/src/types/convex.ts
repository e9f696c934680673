import type { BoundsInput, MatrixInput, Scalar, Status, VectorInput } from "./common.js";
import type { Cone, Decision } from "./kkt.js";

/** {z : normal · z = offset}, with a unit normal. */
export interface UnitHyperplane {
  normal: number[];
  offset: number;
}

/** Present when the problem has an `x`. */
export interface ProjectedOnSet {
  projection?: {
    point: number[];
    distance: number;
    /** Supports the set at `point`, with the set on its lower side. */
    hyperplane: UnitHyperplane | null;
    /** Of the points of a hull, the generators of a cone, or the rows of A. */
    weights?: number[];
  };
  residuals?: { optimality: number };
}

export interface HullResult extends ProjectedOnSet {
  status: Status;
  /** In the plane, anticlockwise. */
  extreme: number[];
  position?: "interior" | "boundary" | "outside";
}

export interface SeparationResult {
  status: Status;
  separation: "strict" | "weak" | "none";
  /** The first hull lies on its lower side. */
  hyperplane: UnitHyperplane | null;
  distance: number;
  /** A nearest pair of points, as convex combinations. */
  first: { point: number[]; weights: number[] };
  second: { point: number[]; weights: number[] };
  residuals: { optimality: number };
}

export interface GeneratedConeResult extends ProjectedOnSet {
  status: Status;
  cone?: Cone;
  /** {y : y · x ≥ 0 for all x in the cone}. */
  dual?: Cone;
  pointed?: boolean;
}

export interface PolyhedronResult extends ProjectedOnSet {
  status: Status;
  /** The set is their hull plus `recession`. They are its vertices if it holds no line. */
  points?: number[][];
  recession?: Cone;
  bounded?: boolean;
}

export interface NormBallResult extends ProjectedOnSet {
  status: Status;
  norm: number;
  convex: boolean;
  /** The q with 1/p + 1/q = 1. */
  dualOrder?: number;
  /** Two points of the ball whose midpoint is outside it. */
  counterexample?: number[][];
}

export interface FunctionOnBox {
  variables: string[];
  expression: string;
  lower?: BoundsInput;
  upper?: BoundsInput;
}

export interface ConvexityVerdict {
  verdict: Decision;
  reason?: "rules" | "hessian" | "monotone" | "implied" | "chord" | "straight" | "flat";
  /** Values of f. `atMidpoint` is NaN if the midpoint is outside the domain. */
  counterexample?: { x: number[]; y: number[]; atX: number; atY: number; atMidpoint: number };
}

export interface ConvexityResult {
  status: Status;
  quasiconvex: ConvexityVerdict;
  convex: ConvexityVerdict;
  strictlyConvex: ConvexityVerdict;
  stronglyConvex: ConvexityVerdict;
  /** The infimum of the least eigenvalue of ∇²f lies between these. */
  mu: { proved: number; sampled: number };
  /** The supremum of ‖∇²f‖ lies between these. */
  L: { proved: number; sampled: number };
}

export interface StationaryPointsResult {
  status: Status;
  /** Nothing can have been missed. Otherwise the points come from a search. */
  complete: boolean;
  /** By increasing value. */
  points: {
    x: number[];
    value: number;
    type: "minimum" | "maximum" | "saddle" | "undecided";
    /** Proved, by convexity or concavity. */
    global: boolean;
    isolated: boolean;
    eigenvalues: number[] | null;
    residuals: { gradient: number };
  }[];
}

export interface SectionProblem extends FunctionOnBox {
  lower: VectorInput;
  upper: VectorInput;
  from: VectorInput;
  to: VectorInput;
  count?: number;
  mu?: Scalar;
  L?: Scalar;
}

/** Samples at the `points` from + t (to − from), for t in `steps`. */
export interface SectionResult {
  status: Status;
  ends: [number, number];
  steps: number[];
  points: number[][];
  values: number[];
  tangent: number[];
  lowerBound: number[] | null;
  upperBound: number[] | null;
  belowChord: boolean;
  belowEnds: boolean;
  aboveTangent: boolean;
}

export interface ConvexKinds {
  hull: { problem: { points: MatrixInput; x?: VectorInput }; result: HullResult };
  separation: { problem: { first: MatrixInput; second: MatrixInput }; result: SeparationResult };
  cone: { problem: { generators: MatrixInput; x?: VectorInput }; result: GeneratedConeResult };
  polyhedron: { problem: { A: MatrixInput; b: VectorInput; x?: VectorInput }; result: PolyhedronResult };
  "norm-ball": { problem: { x: VectorInput; p?: Scalar; radius?: Scalar }; result: NormBallResult };
  convexity: { problem: FunctionOnBox; result: ConvexityResult };
  "stationary-points": {
    problem: { variables: string[]; expression: string; start?: VectorInput; starts?: number };
    result: StationaryPointsResult;
  };
  section: { problem: SectionProblem; result: SectionResult };
}
