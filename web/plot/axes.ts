import { html, svg } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import { phrase } from "../typeset.js";
import type { Frame } from "./frame.js";
import type { Point, Scene } from "./scene.js";

/** The middle of a pixel, where a hairline is sharp. */
const sharp = (position: number) => Math.floor(position) + 0.5;

export const positioned = ([x, y]: Point) => styleMap({ left: `${x}px`, top: `${y}px` });

/** The grid, the frame and the numbers along it. */
export function drawAxes({ left, top, right, bottom, x, y, xTicks, yTicks }: Frame) {
  const lines = (zero: boolean) =>
    [
      ...xTicks.filter(({ value }) => (value === 0) === zero).map((t) => `M${sharp(x(t.value))},${top}V${bottom}`),
      ...yTicks.filter(({ value }) => (value === 0) === zero).map((t) => `M${left},${sharp(y(t.value))}H${right}`),
    ].join("");
  return svg`
    <path class="grid" d=${lines(false)} />
    <path class="grid zero" d=${lines(true)} />
    <path class="border" d="M${sharp(left)},${sharp(top)}H${sharp(right)}V${sharp(bottom)}H${sharp(left)}Z" />
    ${xTicks.map((t) => svg`<text x=${x(t.value)} y=${bottom + 15} text-anchor="middle">${t.text}</text>`)}
    ${yTicks.map((t) => svg`<text x=${left - 5} y=${y(t.value) + 4} text-anchor="end">${t.text}</text>`)}`;
}

/** The vertical axis is named above its end, so that nobody has to read sideways. */
export function axisLabels(scene: Scene, { left, top, right, bottom }: Frame) {
  return html`
    <span class="axis x" aria-hidden="true" style=${positioned([(left + right) / 2, bottom + 19])}>
      ${phrase(scene.x.label)}
    </span>
    <span class="axis y" aria-hidden="true" style=${positioned([left - 14, top - 5])}>${phrase(scene.y.label)}</span>`;
}
