import type { Activation } from "../../../wasm/src/types/index.js";
import { graphOf, type Progress, progressFor, type Range, type RemoteCore, type Sketch } from "../../lab/kit.js";

export interface State {
  curve: Sketch;
  width: number;
  /** The number of hidden layers. */
  depth: number;
  activation: Activation;
  gain: number;
  seed: number;
  optimizer: "gradient" | "adam";
  rate: number;
  shown: "gradients" | "neurons";
  progress: Progress;
}

export const DOMAIN: Range = [-2, 2];

const places = (count: number) => graphOf(DOMAIN, new Array(count)).map(([x]) => x);

export async function compute(state: State, solve: RemoteCore["solve"]) {
  const { curve, width, depth, activation, gain, seed, optimizer, rate } = state;
  const model = { hidden: new Array<number>(depth).fill(width), activation, gain, seed, optimizer };
  const progress = progressFor(model, state.progress);
  const data = { X: places(curve.values.length), Y: curve.values, at: places(201) };
  return { progress, result: await solve({ kind: "network", ...model, ...data, rate, ...progress.slice }) };
}

export type Run = Awaited<ReturnType<typeof compute>>;
