// How a handle moves, and how keys move it.
import { clamp, type Frame } from "./frame.js";
import { pointAt } from "./pointer.js";
import type { MarkOf, Point } from "./scene.js";

export type Handle = MarkOf<"handle">;

const KEYS: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const KEY_PIXELS = 4;
const SHIFT_FACTOR = 5;
/** Keys less than this many milliseconds apart belong to one run. */
const LONGEST_PAUSE = 1000;

export function move(handle: Handle, [x, y]: Point, along = handle.along): void {
  const to: Point = [along === "y" ? handle.at[0] : x, along === "x" ? handle.at[1] : y];
  if (to[0] === handle.at[0] && to[1] === handle.at[1]) return;
  // The next key may come before the next scene does.
  handle.at = to;
  handle.onMove(to);
}

/** A handle outside the frame waits at its edge, from where it can be brought back. */
export function reachable(frame: Frame, at: Point): Point {
  const [x, y] = frame.place(at);
  return [clamp(x, [frame.left, frame.right]), clamp(y, [frame.top, frame.bottom])];
}

function step(handle: Handle, direction: Point, count: number, frame: Frame): void {
  const steps = (direction[0] + direction[1]) * count;
  if (direction[0] !== 0 && handle.onAside) {
    handle.onAside(steps);
    return;
  }
  const along = handle.along ?? (direction[0] === 0 ? "y" : "x");
  const [x, y] = reachable(frame, handle.at);
  const target: Point = handle.snap
    ? frame.place([handle.at[0] + steps * handle.snap, handle.at[1] + steps * handle.snap])
    : [x + steps * KEY_PIXELS, y - steps * KEY_PIXELS];
  move(handle, pointAt(frame, target, handle.snap), along);
}

/**
 * Keys can come faster than scenes, so the handle on show may be some keys behind. A run of keys therefore stays with
 * the handle that it began on, for as long as the scenes only show places that the run has passed.
 */
export class KeyRun {
  private run?: { handle: Handle; passed: Set<string>; time: number };

  press(event: KeyboardEvent, shown: Handle, frame: Frame): void {
    const direction = KEYS[event.key];
    if (!direction || event.altKey || event.metaKey) return;
    event.preventDefault();
    const { run } = this;
    const goesOn = run && event.timeStamp - run.time < LONGEST_PAUSE && run.passed.has(String(shown.at));
    const { handle, passed } = goesOn ? run : { handle: shown, passed: new Set([String(shown.at)]) };
    step(handle, direction, event.shiftKey ? SHIFT_FACTOR : 1, frame);
    this.run = { handle, passed: passed.add(String(handle.at)), time: event.timeStamp };
  }

  end(): void {
    this.run = undefined;
  }
}
