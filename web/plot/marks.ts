// Each mark as SVG.
import { nothing, svg } from "lit";
import { guard } from "lit/directives/guard.js";
import { classesOf, drawHandle, drawMarkers } from "./appearance.js";
import { drawContours, drawField, drawRegion } from "./areas.js";
import type { SampledMark } from "./formulas.js";
import { clamp, contains, type Frame } from "./frame.js";
import { arrow, closed, cone, lineAcross, polyline, screenAngle, towards } from "./outline.js";
import type { MarkOf, Point } from "./scene.js";

const stroke = (data: string) => svg`<path class="stroke" d=${data} />`;
const shade = (data: string) => svg`<path class="shade" d=${data} />`;
const visible = (points: readonly Point[], frame: Frame) => points.map(frame.place).filter((p) => contains(frame, p));

export function drawArrows(arrows: { shaft: string; head: string }[]) {
  const heads = arrows.map(({ head }) => head).join("");
  return svg`${stroke(arrows.map(({ shaft }) => shaft).join(""))}<path class="head" d=${heads} />`;
}

function drawFlow({ at, directions }: MarkOf<"flow">, frame: Frame) {
  const arrows = at.map((place, i) => {
    const [centre, angle] = [frame.place(place), screenAngle(frame, place, directions[i] ?? [0, 0])];
    return arrow(towards(centre, angle, -7), towards(centre, angle, 7), 5);
  });
  return drawArrows(arrows);
}

function drawBand({ range, axis = "x" }: MarkOf<"band">, frame: Frame) {
  const scale = frame[axis];
  const [start, end] = range.map((value) => scale(clamp(value, scale.domain() as [number, number]))) as [
    number,
    number,
  ];
  const corner = (along: number, far: boolean): Point =>
    axis === "x" ? [along, far ? frame.top : frame.bottom] : [far ? frame.right : frame.left, along];
  return shade(closed([corner(start, false), corner(start, true), corner(end, true), corner(end, false)]));
}

function drawCone({ apex, directions }: MarkOf<"cone">, frame: Frame) {
  const angles = directions.map((direction) => screenAngle(frame, apex, direction)).filter(Number.isFinite);
  const { inside, edges } = cone(frame.place(apex), angles);
  return [shade(inside), stroke(edges)];
}

function drawPath(mark: MarkOf<"path">, frame: Frame) {
  const dots = mark.dots ? visible(mark.through, frame) : [];
  const markers = drawMarkers({ type: "points", at: [], shape: "circle", weight: "thin" }, dots);
  return [stroke(polyline(mark.through.map(frame.place))), markers];
}

function drawShape(mark: SampledMark, frame: Frame, id: string): unknown {
  switch (mark.type) {
    case "contours":
      return guard([mark.grid.values, String(mark.levels), mark.filled, frame.key], () =>
        drawContours(mark, frame, id),
      );
    case "field":
      return guard([mark.grid.values, String(mark.levels), mark.negative, frame.key], () => drawField(mark, frame, id));
    case "region":
      return guard([mark, frame.key], () => drawRegion(mark.boundaries, frame, id));
    case "points":
      return drawMarkers(mark, visible(mark.at, frame));
    case "path":
      return drawPath(mark, frame);
    case "segments":
      return stroke(mark.between.map((ends) => polyline(ends.map(frame.place))).join(""));
    case "polygon":
      return [shade, stroke].map((draw) => draw(closed(mark.through.map(frame.place))));
    case "mesh":
      return mark.faces.map((face) => svg`<path class="face" d=${closed(face.map(frame.place))} />`);
    case "cone":
      return drawCone(mark, frame);
    case "arrow":
      return drawArrows([arrow(frame.place(mark.from), frame.place(mark.to), mark.weight === "thin" ? 8 : 11)]);
    case "flow":
      return guard([mark, frame.key], () => drawFlow(mark, frame));
    case "line":
      return stroke(polyline(lineAcross(frame, mark.normal, mark.offset)));
    case "band":
      return drawBand(mark, frame);
    case "handle":
      return mark.bare ? nothing : visible([mark.at], frame).map(drawHandle);
    case "toggle":
      return mark.on ? drawMarkers({ type: "points", at: [], ring: true }, visible([mark.at], frame)) : nothing;
    case "text":
      return nothing;
  }
}

/** Markers on the frame's edge are drawn whole; everything else is cut off there. */
export function drawMark(mark: SampledMark, index: number, frame: Frame) {
  const whole = mark.type === "points" || mark.type === "handle" || mark.type === "toggle";
  return svg`<g class=${classesOf(mark)} clip-path=${whole ? nothing : "url(#frame)"}>
    ${drawShape(mark, frame, `mark-${index}`)}
  </g>`;
}
