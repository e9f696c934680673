import type { MatrixInput, Status, Traceable, VectorInput } from "./common.js";

/** A fraction in lowest terms: "2/7", "-3", "0". */
export type Exact = string;

/** Player 1 picks a row and gets the entry of `A`; player 2 picks a column and gets that of `B`. */
export interface BimatrixGame {
  A: MatrixInput;
  /** Absent: −A. */
  B?: MatrixInput;
  /** Whether the players minimise or maximise. */
  sense: "cost" | "payoff";
}

export interface NashProblem extends BimatrixGame, Traceable {
  /** The most pivots on each polytope. */
  maxIterations?: number;
}

export interface NashEquilibrium {
  x: Exact[];
  y: Exact[];
  /** xᵀAy and xᵀBy. */
  values: [Exact, Exact];
  decimal: { x: number[]; y: number[]; values: [number, number] };
}

/** A connected set of equilibria. The numbers are indices into `equilibria`. */
export interface NashComponent {
  equilibria: number[];
  /** The maximal Nash subsets: every convex combination of one subset's members is an equilibrium. */
  subsets: number[][];
}

/** From an exact check against the tables, so both are 0 when solved. */
export interface NashResiduals {
  regret: number;
  feasibility: number;
}

/** Row i has the label i, and column j the label m + j. */
export interface LabelledVertex {
  strategy: Exact[];
  decimal: number[];
  labels: number[];
}

export interface NashResult {
  status: Status;
  /** Every extreme equilibrium; at `limit`, those found. */
  equilibria: NashEquilibrium[];
  components: NashComponent[];
  /** Some strategy has more pure best responses than it plays pure strategies. */
  degenerate: boolean;
  /** How many vertices each best-response polytope has besides the origin. */
  vertices: [number, number];
  residuals: NashResiduals;
  trace?: { x: LabelledVertex[]; y: LabelledVertex[] };
}

export interface PureNashResult {
  status: Status;
  cells: [row: number, column: number][];
  /** For each column, the rows that are best against it. */
  bestRows: number[][];
  /** For each row, the columns that are best against it. */
  bestColumns: number[][];
}

export interface BestResponseProblem extends BimatrixGame {
  x?: VectorInput;
  y?: VectorInput;
}

export interface ResponseValues<N> {
  /** The expected cost or payoff of each pure strategy. */
  values: N[];
  bestValue: N;
  /** Of the player's own strategy, if that was given. */
  value?: N;
  regret?: N;
}

export interface PlayerResponses extends ResponseValues<Exact> {
  /** The pure best responses. */
  best: number[];
  decimal: ResponseValues<number>;
}

export interface BestResponseResult {
  status: Status;
  /** Player 1 against `y`. */
  rows?: PlayerResponses;
  /** Player 2 against `x`. */
  columns?: PlayerResponses;
  isEquilibrium?: boolean;
}

export interface ResponseCurve {
  /** The corners of a polyline; p and q are the probabilities of the first row and the first column. */
  points: [p: number, q: number][];
  /** The player is always indifferent, and `points` are the corners of the whole square. */
  region: boolean;
}

export interface ResponseCurvesResult {
  status: Status;
  rows: ResponseCurve;
  columns: ResponseCurve;
}

export interface LemkeHowsonProblem extends BimatrixGame, Traceable {
  /** The label dropped first: i for row i, m + j for column j. */
  label?: number;
  maxIterations?: number;
}

export interface LemkeHowsonStep {
  player: 1 | 2;
  dropped: number;
  pickedUp: number;
  /** After the pivot. All zeros while that player stands at the origin. */
  x: Exact[];
  y: Exact[];
  decimal: { x: number[]; y: number[] };
  labels: [x: number[], y: number[]];
}

export interface LemkeHowsonResult {
  status: Status;
  iterations: number;
  /** Absent at `limit`. */
  equilibrium?: NashEquilibrium;
  residuals?: NashResiduals;
  trace?: LemkeHowsonStep[];
}

export interface NashQpProblem extends BimatrixGame, Traceable {
  starts?: number;
  seed?: number;
  /** Rounds per start. */
  maxIterations?: number;
}

export interface NashQpPoint {
  x: number[];
  y: number[];
  /** α and β: what a best response would give each player. */
  values: [number, number];
  /** λ and μ: how much worse than that each row and each column is. */
  multipliers: [number[], number[]];
  /** The program's objective, xᵀλ + yᵀμ. */
  gap: number;
}

export interface NashQpRun {
  start: NashQpPoint;
  end: NashQpPoint;
  /** An index into `equilibria`, or `null` if the descent stopped short of one. */
  equilibrium: number | null;
  trace?: NashQpPoint[];
}

export interface NashQpResult {
  status: Status;
  equilibria: NashQpPoint[];
  runs: NashQpRun[];
  residuals: { gap: number };
}

/** A zero-sum game: player 2's table is −A. */
export interface MatrixGameProblem extends Omit<BimatrixGame, "B">, Traceable {}

/** What one player can make sure of. Every value is in terms of `A`. */
export interface PureSecurity {
  /** Of each pure strategy. */
  worstCases: Exact[];
  /** The pure strategies with the best worst case, which is `guarantee`. */
  safest: number[];
  guarantee: Exact;
  /** For a player with two strategies: the corners of the worst case of (p, 1 − p). */
  envelope?: [p: number, value: number][];
}

/** The value and the strategies are absent at `limit`. */
export interface MatrixGameResult {
  status: Status;
  rows: PureSecurity;
  columns: PureSecurity;
  saddlePoints: [row: number, column: number][];
  value?: Exact;
  x?: Exact[];
  y?: Exact[];
  decimal?: { value: number; x: number[]; y: number[] };
  residuals?: NashResiduals;
  /** What player 1 is sure of after each pivot. */
  trace?: Exact[];
}

export interface DominanceProblem extends BimatrixGame {
  /** Remove weakly dominated strategies too. */
  weak?: boolean;
  /** The dominating strategy may be mixed; true by default. */
  mixtures?: boolean;
}

export interface DominanceStep {
  player: 1 | 2;
  strategy: number;
  /** The strategy that dominates it. */
  by: Exact[];
}

export interface DominanceResult {
  status: Status;
  steps: DominanceStep[];
  /** The survivors. */
  rows: number[];
  columns: number[];
}

export interface GamesKinds {
  "matrix-game": { problem: MatrixGameProblem; result: MatrixGameResult };
  dominance: { problem: DominanceProblem; result: DominanceResult };
  nash: { problem: NashProblem; result: NashResult };
  "pure-nash": { problem: BimatrixGame; result: PureNashResult };
  "best-response": { problem: BestResponseProblem; result: BestResponseResult };
  "response-curves": { problem: BimatrixGame; result: ResponseCurvesResult };
  "lemke-howson": { problem: LemkeHowsonProblem; result: LemkeHowsonResult };
  "nash-qp": { problem: NashQpProblem; result: NashQpResult };
}

export interface GamesChecks {
  "nash/equilibrium": { kind: "nash"; fields: "x" | "y" };
  "nash/pure": { kind: "nash"; fields: "points" };
  "nash/all": { kind: "nash"; fields: "points" };
  "nash/best-response": { kind: "nash"; fields: "strategy" };
  "nash/deviation": { kind: "nash"; fields: "player" | "strategy" };
}
