import type { Matrix, MatrixInput, Scalar, Status, Traceable, VectorInput } from "./common.js";

export type Activation = "relu" | "leaky-relu" | "tanh" | "sigmoid" | "softplus" | "identity";

/** All that a run of training remembers. Pass it back, with the same network, to go on. */
export interface TrainingState {
  parameters: number[];
  mean: number[];
  meanSquare: number[];
  step: number;
}

export interface TrainingProblem extends Traceable {
  /** Inputs and targets, a row for each point. */
  X: MatrixInput;
  Y: MatrixInput;
  activation?: Activation;
  /** Of the first weights. */
  seed?: number;
  /** More points to pass through the network. */
  at?: MatrixInput;
  state?: TrainingState;
  /** Of this slice. With 0, the default, the network is only evaluated. */
  steps?: number;
  optimizer?: "gradient" | "adam";
  rate?: Scalar;
  tolerance?: Scalar;
}

export interface TrainingResult {
  /** `solved` says that the gradient vanishes, which need not be at a minimum. */
  status: Status;
  loss: number;
  state: TrainingState;
  residuals: { stationarity: number };
  trace?: { step: number; loss: number }[];
}

export interface NetworkLayer {
  W: Matrix;
  b: number[];
}

export interface NetworkProblem extends TrainingProblem {
  layers?: { W: MatrixInput; b?: VectorInput }[];
  /** Instead of `layers`: the widths of hidden layers with random weights. */
  hidden?: number[];
  /** Random weights have the deviation gain/√inputs. */
  gain?: Scalar;
  /** Added to the first biases of the hidden layers. */
  bias?: Scalar;
  passes?: boolean;
}

export interface NetworkResult extends TrainingResult {
  layers: NetworkLayer[];
  outputs: Matrix;
  gradient: NetworkLayer[];
  /** The Frobenius norm of the gradient in each W. */
  gradientNorms: number[];
  /** By hidden layer and neuron, the share of the points at which σ′ ≠ 0. */
  activity: number[][];
  /** By layer, with a row for each point. `delta` is the gradient of the loss in `z`. */
  passes?: { z: Matrix; a: Matrix; delta: Matrix }[];
  /** The outputs for `at`. */
  values?: Matrix;
}

/** The field V σ(W x + b). */
export interface ResidualBlock extends NetworkLayer {
  V: Matrix;
}

export interface NeuralOdeProblem extends TrainingProblem {
  blocks?: { W: MatrixInput; b?: VectorInput; V: MatrixInput }[];
  /** Instead of `blocks`: how many to draw, and the neurons of each. */
  depth?: number;
  width?: number;
  horizon?: Scalar;
  /** Euler steps for each block. */
  substeps?: number;
  /** α in (α/2) ∫ ‖θ‖² dt. */
  regularization?: Scalar;
  /** Also integrates the differential equation. */
  limit?: boolean;
}

export interface NeuralOdeResult extends TrainingResult {
  /** The two terms of `loss`. */
  misfit: number;
  penalty: number;
  blocks: ResidualBlock[];
  gradient: ResidualBlock[];
  /** The points before the first step and after each, and the gradient of the loss in them. */
  states: Matrix[];
  costates: Matrix[];
  /** A bound on the Lipschitz constant of h f. Below 1, every step is invertible. */
  lipschitz: number;
  /** `gap` is the largest difference from the network's outputs. */
  limit?: { status: Status; states: Matrix[]; gap?: number };
  /** The states of `at`. */
  carried?: Matrix[];
}

export interface NeuralKinds {
  network: { problem: NetworkProblem; result: NetworkResult };
  "neural-ode": { problem: NeuralOdeProblem; result: NeuralOdeResult };
}
