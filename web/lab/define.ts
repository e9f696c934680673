// What a lab is: a state, a computation by the core, and a view of its result. See docs/labs.md.
import type { RemoteCore } from "../../wasm/src/worker-client.js";
import type { Scene } from "../plot/scene.js";

export interface Preset<State> {
  name: string;
  /** A sentence or two of Markdown on what to notice. */
  note?: string;
  state: State;
}

/** Changes part of the state. The lab is then computed and drawn again. */
export type SetState<State> = (change: Partial<State>) => void;

export interface View {
  scenes: Scene[];
  /** Shown under the figures: a stepper, lamps, readouts, a status. */
  panel?: unknown[];
}

export interface Lab<State = object, Result = unknown> {
  title: string;
  /** The lab opens on the first. */
  presets: NoInfer<[Preset<State>, ...Preset<State>[]]>;
  /** A problem that was also solved for the previous state is not solved again. */
  compute(state: State, solve: RemoteCore["solve"]): Promise<Result>;
  /** `result` belongs to `state`: while a newer state is being computed, or fails, this is the last that worked. */
  view(state: State, result: Result, set: SetState<State>): View;
  /** `state` is always the newest. */
  controls?(state: State, set: SetState<State>): unknown[];
}

export function defineLab<State extends object, Result>(lab: Lab<State, Result>): Lab<State, Result> {
  return lab;
}
