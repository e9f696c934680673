// From the pointer's place to values in a figure.
import { tidy } from "../format.js";
import { clamp, contains, type Frame, type Scale } from "./frame.js";
import type { Point, Range } from "./scene.js";

/** In pixels: a finger that moves less than this has tapped. */
export const SLOP = 8;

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

/** A stroke over a figure's background. A finger that sets off up or down scrolls the page, and must leave no mark. */
export class Stroke {
  private points: Point[] = [];
  private startX = 0;
  private begun = false;

  follow(event: PointerEvent, frame: Frame, onDraw: (stroke: readonly Point[]) => void): void {
    const svg = event.currentTarget as Element;
    const pixel = pointerPixel(event);
    if (event.type === "pointerdown") {
      if (event.button !== 0 || !contains(frame, pixel)) {
        svg.releasePointerCapture(event.pointerId);
        return;
      }
      svg.setPointerCapture(event.pointerId);
      [this.points, this.startX, this.begun] = [[], pixel[0], event.pointerType !== "touch"];
    }
    if (!svg.hasPointerCapture(event.pointerId)) return;
    this.points.push(pointAt(frame, pixel));
    this.begun ||= event.type === "pointerup" || Math.abs(pixel[0] - this.startX) > 2 * SLOP;
    if (this.begun) onDraw(this.points);
  }
}
