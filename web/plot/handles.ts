// What can be dragged or clicked: real buttons laid over the drawing, so that keyboards and screen readers reach them.
import { html, nothing } from "lit";
import { tidy, tuple } from "../format.js";
import { positioned } from "./axes.js";
import type { SampledMark } from "./formulas.js";
import { clamp, contains, type Frame, isFinitePoint, type Scale } from "./frame.js";
import type { MarkOf, Point, Range } from "./scene.js";

type Handle = MarkOf<"handle">;

const KEYS: Record<string, Point> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const KEY_PIXELS = 4;
const SHIFT_FACTOR = 5;

/** From the pointer to the centre of the handle that it holds, so that the handle does not jump when grabbed. */
const grips = new WeakMap<Element, Point>();

/** The value at a pixel: a multiple of `snap`, or else a decimal with no more digits than a pixel can tell apart. */
function valueAt(scale: Scale, pixel: number, snap?: number): number {
  const inside = clamp(pixel, scale.range() as [number, number]);
  const value = scale.invert(inside);
  const unit = snap ?? 10 ** Math.floor(Math.log10(Math.abs(scale.invert(inside + 1) - value)));
  const [low, high]: Range = scale.domain() as [number, number];
  return tidy(unit * clamp(Math.round(value / unit), [Math.ceil(tidy(low / unit)), Math.floor(tidy(high / unit))]));
}

export function pointAt(frame: Frame, [x, y]: Point, snap?: number): Point {
  return [valueAt(frame.x, x, snap), valueAt(frame.y, y, snap)];
}

/** The pointer's place in the drawing that holds the event's target. */
export function pointerPixel(event: MouseEvent): Point {
  const origin = (event.currentTarget as Element).closest(".drawing")?.getBoundingClientRect() ?? { left: 0, top: 0 };
  return [event.clientX - origin.left, event.clientY - origin.top];
}

function move(handle: Handle, [x, y]: Point, along = handle.along): void {
  const to: Point = [along === "y" ? handle.at[0] : x, along === "x" ? handle.at[1] : y];
  if (to[0] === handle.at[0] && to[1] === handle.at[1]) return;
  // The next key may come before the next scene does.
  handle.at = to;
  handle.onMove(to);
}

/** A handle outside the frame waits at its edge, from where it can be brought back. */
function reachable(frame: Frame, at: Point): Point {
  const [x, y] = frame.place(at);
  return [clamp(x, [frame.left, frame.right]), clamp(y, [frame.top, frame.bottom])];
}

function onKey(event: KeyboardEvent, handle: Handle, frame: Frame): void {
  if (event.key === "Delete" || event.key === "Backspace") handle.onRemove?.();
  const direction = KEYS[event.key];
  if (!direction) return;
  event.preventDefault();
  const steps = (direction[0] + direction[1]) * (event.shiftKey ? SHIFT_FACTOR : 1);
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

function handleButton(handle: Handle, frame: Frame) {
  const place = reachable(frame, handle.at);
  const grab = (event: PointerEvent) => {
    const button = event.currentTarget as HTMLElement;
    const [x, y] = pointerPixel(event);
    grips.set(button, [place[0] - x, place[1] - y]);
    button.setPointerCapture(event.pointerId);
    button.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
  };
  const drag = (event: PointerEvent) => {
    const button = event.currentTarget as HTMLElement;
    const grip = grips.get(button);
    if (!grip || !button.hasPointerCapture(event.pointerId)) return;
    const [x, y] = pointerPixel(event);
    move(handle, pointAt(frame, [x + grip[0], y + grip[1]], handle.snap));
  };
  const value = handle.along ? [handle.at[handle.along === "x" ? 0 : 1]] : handle.at;
  return html`<button
    class="grip ${handle.along ?? ""} ${contains(frame, frame.place(handle.at)) ? "" : "outside"}"
    part="handle"
    style=${positioned(place)}
    aria-roledescription="draggable point"
    aria-label="${handle.name} at ${tuple(value)}"
    aria-description="Arrow keys move it.${handle.onRemove ? " Delete removes it." : ""}"
    @pointerdown=${grab}
    @pointermove=${drag}
    @keydown=${(event: KeyboardEvent) => onKey(event, handle, frame)}
    @dblclick=${() => handle.onRemove?.()}
  ></button>`;
}

export function drawButtons(marks: readonly SampledMark[], frame: Frame) {
  const interactive = marks.filter((mark) => mark.type === "handle" || mark.type === "toggle");
  return interactive.map((mark) => {
    if (!isFinitePoint(frame.place(mark.at))) return nothing;
    if (mark.type === "handle") return handleButton(mark, frame);
    return html`<button
      class="grip switch"
      part="toggle"
      style=${positioned(reachable(frame, mark.at))}
      aria-label="${mark.name} at ${tuple(mark.at)}"
      aria-pressed=${mark.on}
      @click=${mark.onToggle}
    ></button>`;
  });
}
