import type { TimedOut, TimeLimit } from "./common.js";
import type { ControlChecks, ControlKinds } from "./control.js";
import type { ConvexKinds } from "./convex.js";
import type { ConvexGameKinds } from "./convex-games.js";
import type { DescentKinds } from "./descent.js";
import type { FormulaKinds } from "./formula.js";
import type { GamesChecks, GamesKinds } from "./games.js";
import type { KktChecks, KktKinds } from "./kkt.js";
import type { LearnChecks, LearnKinds } from "./learn.js";
import type { NeuralKinds } from "./neural.js";
import type { OptimChecks, OptimKinds } from "./optim.js";
import type { OptimalControlChecks, OptimalControlKinds } from "./optimal-control.js";
import type { ParetoKinds } from "./pareto.js";
import type { PenaltyKinds } from "./penalty.js";
import type { ProximalKinds } from "./proximal.js";
import type { QpKinds } from "./qp.js";
import type { RegressionKinds } from "./regression.js";
import type { SensitivityKinds } from "./sensitivity.js";

export type { Figure, Mark } from "../exercise/figure.js";
export type { Exercise } from "../exercise/schema.js";
export type * from "./common.js";
export type * from "./control.js";
export type * from "./convex.js";
export type * from "./convex-games.js";
export type * from "./descent.js";
export type * from "./formula.js";
export type * from "./games.js";
export type * from "./grading.js";
export type * from "./kkt.js";
export type * from "./learn.js";
export type * from "./neural.js";
export type * from "./optim.js";
export type * from "./optimal-control.js";
export type * from "./pareto.js";
export type * from "./penalty.js";
export type * from "./proximal.js";
export type * from "./qp.js";
export type * from "./reading.js";
export type * from "./regression.js";
export type * from "./sensitivity.js";

/** Each kind of problem, as `{ problem, result }`. */
export interface Kinds
  extends FormulaKinds,
    ConvexKinds,
    OptimKinds,
    DescentKinds,
    KktKinds,
    SensitivityKinds,
    PenaltyKinds,
    ParetoKinds,
    QpKinds,
    ProximalKinds,
    ControlKinds,
    RegressionKinds,
    OptimalControlKinds,
    LearnKinds,
    NeuralKinds,
    GamesKinds,
    ConvexGameKinds {}

/** Each check, as `{ kind, fields }`: the kind of problem it takes and the names in its answer. */
export interface Checks extends OptimChecks, KktChecks, ControlChecks, OptimalControlChecks, LearnChecks, GamesChecks {}

export type Kind = keyof Kinds;
export type CheckName = keyof Checks;
export type Problem<K extends Kind = Kind> = { [Name in K]: { kind: Name } & Kinds[Name]["problem"] }[K];
export type Result<K extends Kind = Kind> = Kinds[K]["result"];
/** With a `timeLimit`, the result may be no more than its status. */
export type ResultWithin<K extends Kind, Limit extends TimeLimit = number> = [Limit] extends [null | undefined]
  ? Result<K>
  : (Result<K> & { timedOut?: true }) | TimedOut;
