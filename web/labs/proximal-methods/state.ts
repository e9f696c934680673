import type { Point, RemoteCore } from "../../lab/kit.js";

export type Solve = RemoteCore["solve"];

export interface State {
  picture: "path" | "steps" | "signal";
  lambda: number;
  /** The iterate on show. */
  stage: number;
  A: number[][];
  b: number[];
  start: Point;
  method: "subgradient" | "ista" | "fista";
  /** The step, as a multiple of 1/L. */
  reach: number;
  signal: number[];
  /** Samples count from one. */
  pen: Point;
  penDown: boolean;
}
