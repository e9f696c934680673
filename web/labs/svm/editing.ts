// Data that the student drags, adds to and thins out, for every lab that learns from points.
import { type Mark, type Point, type SetState, segmented, zip } from "../../lab/kit.js";

export interface Example {
  at: Point;
  label: 1 | -1;
}

export interface Classes {
  examples: Example[];
  /** The class of the next point added. */
  adding: "positive" | "negative";
}

export const CLASSES = [
  { label: 1, role: "first", legend: "$y = +1$" },
  { label: -1, role: "second", legend: "$y = -1$" },
] as const;

export const labelled = (label: 1 | -1, xs: number[], ys: number[]) =>
  zip(xs, ys).map((at): Example => ({ at, label }));

export const trainingSet = (examples: Example[]) => ({
  X: examples.map(({ at }) => [...at]),
  y: examples.map(({ label }) => label),
});

/** Points (x, y) as the data of a regression. */
export const samplesOf = (points: Point[]) => ({ X: points.map(([x]) => x), y: points.map(([, y]) => y) });

/** Each class in its own colour and shape, with example i at places[i]. */
export function classMarks(examples: Example[], places: Point[], labels: string[] = []): Mark[] {
  return CLASSES.map(({ label, role, legend }) => {
    const inClass = (_: unknown, i: number) => examples[i]?.label === label;
    return { type: "points", at: places.filter(inClass), labels: labels.filter(inClass), role, legend };
  });
}

const handleAt = (at: Point, name: string) => ({ type: "handle", at, name, bare: true, snap: 0.1 }) as const;

/** A scene's `onAdd`, and a handle on each example. The last of a class cannot be removed. */
export function exampleEditor({ examples, adding }: Classes, edit: (examples: Example[]) => void) {
  return {
    onAdd: (at: Point) => edit([...examples, { at, label: adding === "positive" ? 1 : -1 }]),
    handles: examples.map(
      ({ at, label }, i): Mark => ({
        ...handleAt(at, `Point ${i + 1}, of class ${label}`),
        onMove: (to) => edit(examples.map((example, j) => (j === i ? { at: to, label } : example))),
        onRemove: () => {
          const rest = examples.filter((_, j) => j !== i);
          if (rest.some((example) => example.label === label)) edit(rest);
        },
      }),
    ),
  };
}

/** The same for points without labels, of which one always stays. */
export function pointEditor(points: Point[], edit: (points: Point[]) => void) {
  return {
    onAdd: (at: Point) => edit([...points, at]),
    handles: points.map(
      (at, i): Mark => ({
        ...handleAt(at, `Point ${i + 1}`),
        onMove: (to) => edit(points.map((other, j) => (j === i ? to : other))),
        onRemove: () => points.length > 1 && edit(points.filter((_, j) => j !== i)),
      }),
    ),
  };
}

export function addingControl({ adding }: Classes, set: SetState<Classes>) {
  return segmented({
    label: "A click adds",
    value: adding,
    options: { positive: "$y = +1$", negative: "$y = -1$" },
    onChange: (to) => set({ adding: to }),
  });
}
