// Where the frame lies in its element, and how data maps to pixels.
import { type ScaleContinuousNumeric, scaleLinear, scaleLog } from "d3-scale";
import { number, powerOfTen } from "../format.js";
import type { Axis, Point, Range, Scene } from "./scene.js";

export type Scale = ScaleContinuousNumeric<number, number>;

export interface Tick {
  value: number;
  text: string;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Frame extends Box {
  /** Of the whole drawing, margins included. */
  width: number;
  height: number;
  x: Scale;
  y: Scale;
  xTicks: Tick[];
  yTicks: Tick[];
  /** Equal for frames that put every point in the same place. */
  key: string;
  place(at: Point): Point;
}

const MARGINS = { left: 40, top: 24, right: 10, bottom: 40 };
const NO_MARGINS = { left: 2, top: 2, right: 2, bottom: 2 };
const DIGIT_WIDTH = 6;

export const clamp = (value: number, [a, b]: Range) => Math.min(Math.max(value, Math.min(a, b)), Math.max(a, b));

export const isFinitePoint = ([x, y]: Point) => Number.isFinite(x) && Number.isFinite(y);

export function contains(box: Box, [x, y]: Point): boolean {
  return x >= box.left - 1 && x <= box.right + 1 && y >= box.top - 1 && y <= box.bottom + 1;
}

function scaleOf(axis: Axis, pixels: Range): Scale {
  return (axis.log ? scaleLog() : scaleLinear()).domain(axis.range).range(pixels);
}

function decades([low, high]: Range, count: number): Tick[] {
  const powers = scaleLinear([Math.log10(low), Math.log10(high)], [0, 1]).ticks(count);
  return powers.filter(Number.isInteger).map((power) => ({
    value: 10 ** power,
    text: Math.abs(power) > 1 ? powerOfTen(power) : number(10 ** power),
  }));
}

function ticksOf(axis: Axis, count: number): Tick[] {
  const powers = axis.log && !axis.ticks ? decades(axis.range, count) : [];
  if (powers.length > 1) return powers;
  const values = axis.ticks ?? scaleLinear(axis.range, [0, 1]).ticks(count);
  return values.map((value) => ({ value, text: number(value, 6) }));
}

const length = ([a, b]: Range) => Math.abs(b - a);
const widest = (ticks: Tick[]) => DIGIT_WIDTH * Math.max(0, ...ticks.map((tick) => tick.text.length));

/** The largest frame of the scene's shape within `width` and `tallest`. */
export function layOut(scene: Scene, width: number, tallest: number): Frame {
  const margins = scene.bare ? NO_MARGINS : MARGINS;
  const aspect = scene.equal ? length(scene.x.range) / length(scene.y.range) : (scene.aspect ?? 4 / 3);
  const tall = Math.min((width - margins.left - margins.right) / aspect, tallest - margins.top - margins.bottom);
  const yTicks = ticksOf(scene.y, Math.max(2, tall / 50));
  const gutter = scene.bare ? margins.left : Math.max(margins.left, widest(yTicks) + 8);
  const room = Math.max(1, width - gutter - margins.right);
  const across = scene.equal ? Math.min(room, tall * aspect) : room;
  const left = gutter + Math.floor((room - across) / 2);
  const bottom = margins.top + (scene.equal ? across / aspect : tall);
  const x = scaleOf(scene.x, [left, left + across]);
  const y = scaleOf(scene.y, [bottom, margins.top]);
  const tickSpacing = Math.max(50, 1.6 * widest(ticksOf(scene.x, 5)) + 10);
  return {
    left,
    top: margins.top,
    right: left + across,
    bottom,
    width,
    height: Math.ceil(bottom + margins.bottom),
    x,
    y,
    xTicks: ticksOf(scene.x, Math.max(2, across / tickSpacing)),
    yTicks,
    key: JSON.stringify([scene.x, scene.y, left, across, bottom]),
    place: (at) => [x(at[0]), y(at[1])],
  };
}
