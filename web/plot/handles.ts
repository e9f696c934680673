// What can be dragged or clicked: real buttons laid over the drawing, so that keyboards and screen readers reach them.
import { html, type LitElement, type ReactiveController } from "lit";
import { tuple } from "../format.js";
import { positioned } from "./axes.js";
import type { SampledMark } from "./formulas.js";
import { contains, type Frame, isFinitePoint } from "./frame.js";
import { type Handle, KeyRun, move, reachable } from "./moves.js";
import { pointAt, pointerPixel, SLOP } from "./pointer.js";
import type { MarkOf, Point } from "./scene.js";

type Grip = Handle | MarkOf<"toggle">;

/** In pixels: the room that a new point leaves round the others, if it can. */
const CLEARANCE = 28;

const distance = (a: Point, b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1]);

const keepFocus = (event: MouseEvent) => event.preventDefault();

export class Grips implements ReactiveController {
  private grips: Grip[] = [];
  private frame!: Frame;
  private readonly keys = new KeyRun();
  /** `offset` leads from the pointer to the handle's centre, so that the handle does not jump when grabbed. */
  private held?: { index: number; from: Point; offset: Point; dragged: boolean };
  /** For those who cannot drag: a handle that was clicked goes to the place that is clicked next. */
  private lifted?: number;
  /** The names of the handles from before a point was added by its button. */
  private namesBefore?: Set<string>;
  private focused?: Element | null;

  constructor(private readonly host: LitElement) {
    host.addController(this);
  }

  private get buttons(): HTMLElement[] {
    return [...this.host.renderRoot.querySelectorAll<HTMLElement>(".grip")];
  }

  hostUpdate(): void {
    this.focused = this.host.shadowRoot?.activeElement;
  }

  /** The focus goes to a new point, and does not leave the figure with a removed one. */
  hostUpdated(): void {
    const { namesBefore, focused } = this;
    const added = namesBefore ? this.grips.findIndex(({ name }) => !namesBefore.has(name)) : -1;
    if (added >= 0) {
      this.namesBefore = undefined;
      this.buttons[added]?.focus();
    } else if (focused?.matches(".grip") && !focused.isConnected) this.buttons.at(-1)?.focus();
  }

  /** A free place near the middle. The handle that appears next gets the focus. */
  expectNew(): Point {
    const { left, top, right, bottom } = this.frame;
    const middle: Point = [(left + right) / 2, (top + bottom) / 2];
    const spiral = Array.from({ length: 40 }, (_, i): Point => {
      const radius = (Math.min(right - left, bottom - top) * i) / 90;
      return [middle[0] + radius * Math.cos(i), middle[1] + radius * Math.sin(i)];
    });
    const free = spiral.find((pixel) => this.grips.every((grip) => distance(this.placeOf(grip), pixel) > CLEARANCE));
    this.namesBefore = new Set(this.grips.map(({ name }) => name));
    return pointAt(this.frame, free ?? middle);
  }

  /** False if no handle was waiting for a place. */
  putDown(pixel: Point): boolean {
    const handle = this.grips[this.lifted ?? -1];
    this.lift(undefined);
    if (handle?.type === "handle") move(handle, pointAt(this.frame, pixel, handle.snap));
    return handle !== undefined;
  }

  private placeOf({ at }: Grip): Point {
    return reachable(this.frame, at);
  }

  private lift(index: number | undefined): void {
    if (index !== this.lifted) this.host.requestUpdate();
    this.lifted = index;
  }

  /** Where buttons overlap, the nearest is meant, not the uppermost. */
  private nearest(event: MouseEvent, index: number): number {
    const pixel = pointerPixel(event);
    const type = this.grips[index]?.type;
    const distances = this.grips.map((grip) => (grip.type === type ? distance(this.placeOf(grip), pixel) : Infinity));
    return distances.lastIndexOf(Math.min(...distances));
  }

  private grab(event: PointerEvent, touched: number): void {
    const index = this.nearest(event, touched);
    const [grip, button] = [this.grips[index], this.buttons[index]];
    if (!grip || !button || event.button !== 0) return;
    const [from, [x, y]] = [pointerPixel(event), this.placeOf(grip)];
    this.held = { index, from, offset: [x - from[0], y - from[1]], dragged: false };
    this.keys.end();
    button.setPointerCapture(event.pointerId);
    button.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
  }

  private drag(event: PointerEvent, handle: Handle): void {
    const { held } = this;
    if (!held || !(event.currentTarget as Element).hasPointerCapture(event.pointerId)) return;
    const [x, y] = pointerPixel(event);
    held.dragged ||= distance([x, y], held.from) > (event.pointerType === "mouse" ? 1 : SLOP);
    if (held.dragged) move(handle, pointAt(this.frame, [x + held.offset[0], y + held.offset[1]], handle.snap));
  }

  private release(): void {
    const { held } = this;
    this.held = undefined;
    if (held) this.lift(held.dragged || held.index === this.lifted ? undefined : held.index);
  }

  private onKey(event: KeyboardEvent, handle: Handle): void {
    this.lift(undefined);
    if (event.key === "Delete" || event.key === "Backspace") {
      this.keys.end();
      handle.onRemove?.();
    } else this.keys.press(event, handle, this.frame);
  }

  private onBlur(): void {
    this.keys.end();
    this.lift(undefined);
  }

  private drawHandle(handle: Handle, index: number) {
    const value = handle.along ? [handle.at[handle.along === "x" ? 0 : 1]] : handle.at;
    const outside = !contains(this.frame, this.frame.place(handle.at));
    return html`<button
      class="grip ${handle.along ?? ""} ${outside ? "outside" : ""} ${index === this.lifted ? "lifted" : ""}"
      part="handle"
      style=${positioned(this.placeOf(handle))}
      aria-roledescription="draggable point"
      aria-label="${handle.name} at ${tuple(value)}"
      aria-description="Arrow keys move it.${handle.onRemove ? " Delete removes it." : ""}"
      @pointerdown=${(event: PointerEvent) => this.grab(event, index)}
      @mousedown=${keepFocus}
      @pointermove=${(event: PointerEvent) => this.drag(event, handle)}
      @pointerup=${() => this.release()}
      @keydown=${(event: KeyboardEvent) => this.onKey(event, handle)}
      @blur=${() => this.onBlur()}
      @dblclick=${() => handle.onRemove?.()}
    ></button>`;
  }

  private drawToggle(toggle: MarkOf<"toggle">, index: number) {
    const onClick = (event: MouseEvent) => {
      // A click from the keyboard has no place.
      const meant = this.grips[event.detail > 0 ? this.nearest(event, index) : index];
      if (meant?.type === "toggle") meant.onToggle();
    };
    return html`<button
      class="grip switch"
      part="toggle"
      style=${positioned(this.placeOf(toggle))}
      aria-label="${toggle.name} at ${tuple(toggle.at)}"
      aria-pressed=${toggle.on}
      @click=${onClick}
    ></button>`;
  }

  /** For a press on the background, which would otherwise drop a lifted handle before the click arrives. */
  readonly holdLifted = (event: MouseEvent) => this.lifted !== undefined && keepFocus(event);

  draw(marks: readonly SampledMark[], frame: Frame) {
    const interactive = marks.filter((mark) => mark.type === "handle" || mark.type === "toggle");
    this.frame = frame;
    this.grips = interactive.filter(({ at }) => isFinitePoint(frame.place(at)));
    return this.grips.map((grip, i) => (grip.type === "handle" ? this.drawHandle(grip, i) : this.drawToggle(grip, i)));
  }
}
