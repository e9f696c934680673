import { html, nothing, svg } from "lit";
import { phrase } from "../typeset.js";
import { classesOf, drawHandle, drawMarkers } from "./appearance.js";
import type { SampledMark } from "./formulas.js";
import { drawArrows } from "./marks.js";
import { arrow } from "./outline.js";
import type { Point } from "./scene.js";

const CENTRE: Point = [11, 8];
const LINE = svg`<path class="stroke" d="M1,8H21" />`;
const PATCH = svg`<path class="shade" d="M2,2h18v12H2Z" />`;
const EDGED_PATCH = [PATCH, svg`<path class="stroke" d="M2,2h18v12H2Z" />`];

function swatch(mark: SampledMark): unknown {
  switch (mark.type) {
    case "points":
      return drawMarkers(mark.ring ? { ...mark, weight: "thin" } : mark, [CENTRE]);
    case "toggle":
      return drawMarkers({ type: "points", at: [], ring: true, weight: "thin" }, [CENTRE]);
    case "handle":
      return svg`<g transform="translate(11 8) scale(0.75)">${drawHandle([0, 0])}</g>`;
    case "arrow":
    case "flow":
      return drawArrows([arrow([1, 8], [21, 8], 8)]);
    case "region":
      return mark.boundaries.every(({ equation }) => equation) ? LINE : EDGED_PATCH;
    case "polygon":
    case "cone":
    case "mesh":
      return EDGED_PATCH;
    case "band":
    case "field":
      return PATCH;
    case "path":
      return [LINE, mark.dots ? drawMarkers({ type: "points", at: [], weight: "thin" }, [CENTRE]) : nothing];
    default:
      return LINE;
  }
}

/** One entry for each different `legend`. */
export function drawLegend(marks: readonly SampledMark[]) {
  const entries = marks.filter((mark, i) => mark.legend && marks.findIndex((m) => m.legend === mark.legend) === i);
  if (entries.length === 0) return nothing;
  return html`<ul class="legend" aria-label="Legend">
    ${entries.map(
      (mark) => html`<li>
        <svg width="22" height="16" aria-hidden="true"><g class=${classesOf(mark)}>${swatch(mark)}</g></svg>
        <span>${phrase(mark.legend ?? "")}</span>
      </li>`,
    )}
  </ul>`;
}
