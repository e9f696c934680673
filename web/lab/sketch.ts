// A curve that the student draws, by pointer or by keyboard.
import { graphOf, type MarkOf, type Point, type Range } from "../plot/scene.js";

export interface Sketch {
  /** At evenly spaced places, both ends of the range included. */
  values: number[];
  /** Which of them the pen is on. */
  pen: number;
}

const onSketch = ({ values }: Sketch, index: number) => Math.min(Math.max(Math.round(index), 0), values.length - 1);

/** The values that the stroke passes take its height. */
function drawnOver(sketch: Sketch, [first, last]: Range, stroke: readonly Point[]): Sketch {
  const values = [...sketch.values];
  let pen: number | undefined;
  for (const [x, y] of stroke) {
    const to = onSketch(sketch, ((x - first) / (last - first)) * (values.length - 1));
    const from = pen ?? to;
    const height = values[from] ?? y;
    for (let i = Math.min(from, to) + 1; i < Math.max(from, to); i++) {
      values[i] = height + ((y - height) * (i - from)) / (to - from);
    }
    values[to] = y;
    pen = to;
  }
  return { values, pen: pen ?? sketch.pen };
}

/** `onDraw` goes in the scene, and `pen` among its marks. The curve itself is `graphOf(range, value.values)`. */
export function sketching({ range, value, onChange }: { range: Range; value: Sketch; onChange(value: Sketch): void }) {
  // The next key may come before the next scene does.
  let sketch = value;
  const penAt = (): Point => graphOf(range, sketch.values)[sketch.pen] ?? [range[0], 0];
  const change = (to: Sketch) => {
    sketch = to;
    pen.at = penAt();
    onChange(to);
  };
  const onDraw = (stroke: readonly Point[]) => change(drawnOver(sketch, range, stroke));
  const pen: MarkOf<"handle"> = {
    type: "handle",
    at: penAt(),
    name: "Pen",
    role: "answer",
    onMove: (to) => onDraw([penAt(), to]),
    onAside: (steps) => change({ ...sketch, pen: onSketch(sketch, sketch.pen + steps) }),
  };
  return { pen, onDraw };
}
