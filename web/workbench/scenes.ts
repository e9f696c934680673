// Figures that several kinds of problem share.
import type { Complex } from "../../wasm/src/types/index.js";
import { complex, decadesOf, type Mark, number, type Point, rangeOf, type Scene, type Style, zip } from "../lab/kit.js";
import { upTo } from "./notation.js";

export interface Series {
  legend: string;
  values: number[];
}

/** As many lines as can be told apart without their colours. */
const STYLES: Style[] = [
  { role: "first" },
  { role: "second", dashed: true },
  { role: "third", weight: "bold" },
  { role: "fourth", dashed: true, weight: "thin" },
];

const wholeTicks = (last: number) => (last <= 10 ? upTo(last + 1) : undefined);

/** Up to four quantities against time or the count of steps. */
export function historyScene(title: string, across: Series, series: Series[], { log = false, dots = false }): Scene {
  const shown = series.slice(0, STYLES.length);
  const values = shown.flatMap((each) => each.values);
  const last = across.values.at(-1) || 1;
  const positive = values.filter((value) => value > 0 && Number.isFinite(value));
  const ends = shown.map(
    ({ legend, values }) => `${legend} goes from ${number(values[0] ?? 0)} to ${number(values.at(-1) ?? 0)}`,
  );
  const range = log
    ? decadesOf(
        rangeOf(positive, 0).filter((end) => end > 0),
        [1, 1.1],
      )
    : rangeOf(values);
  const height = (value: number) => (log ? Math.max(value, range[0]) : value);
  return {
    title: series.length > shown.length ? `${title} (the first ${shown.length} of ${series.length})` : title,
    description: `${title}: ${ends.join("; ").replace(/[$\\{}]/g, "")}.`,
    x: { label: across.legend, range: rangeOf([0, last], 0.03), ticks: dots ? wholeTicks(last) : undefined },
    y: { label: "", range, log },
    marks: shown.map(({ legend, values }, i) => ({
      type: "path",
      through: zip(across.values.slice(0, values.length), values.map(height)),
      dots: dots && values.length <= 40,
      legend,
      ...STYLES[i],
    })),
  };
}

/** Fewer iterates than this show no trend. */
const FEWEST_ITERATES = 4;
/** A residual below this is rounding error, and zero has no place on a logarithmic axis. */
const FLOOR = 1e-16;

export function convergenceScene(series: Series[]): Scene[] {
  const count = series[0]?.values.length ?? 0;
  const moving = series
    .filter(({ values }) => values.some((value) => value > 1e4 * FLOOR))
    .map(({ legend, values }) => ({ legend, values: values.map((value) => Math.max(value, FLOOR)) }));
  if (count < FEWEST_ITERATES || moving.length === 0) return [];
  return [historyScene("Convergence", { legend: "iteration", values: upTo(count) }, moving, { log: true, dots: true })];
}

type Poles = Style & { values: Complex[]; legend: string; hollow?: boolean; shape?: "cross" };

/** The eigenvalues of a real matrix, with each conjugate pair as a ± bi, which no line break splits. */
export function listOfPoles(values: Complex[]): string {
  const paired = (value: Complex) =>
    value.re === 0 ? `±${complex(value)}` : complex(value).replace(" + ", "\u00a0±\u00a0");
  return values.flatMap((value) => (value.im < 0 ? [] : value.im > 0 ? paired(value) : complex(value))).join(", ");
}

/** Eigenvalues in the complex plane, against the boundary of stability. */
export function poleScene(title: string, time: "continuous" | "discrete" | undefined, groups: Poles[]): Scene {
  const present = groups.filter(({ values }) => values.length > 0);
  const all = present.flatMap(({ values }) => values);
  const discrete = time === "discrete";
  const reach = all.reduce((most, { re, im }) => Math.max(most, Math.abs(re), Math.abs(im)), discrete ? 1 : 0) || 1;
  const circle = upTo(73).map((k): Point => [Math.cos((k * Math.PI) / 36), Math.sin((k * Math.PI) / 36)]);
  const boundary: Mark = discrete
    ? { type: "polygon", through: circle, role: "neutral", faint: true, legend: "stable" }
    : { type: "band", range: [Number.NEGATIVE_INFINITY, 0], role: "neutral", faint: true, legend: "stable" };
  const said = present.map(
    ({ legend, values }) => `${legend.replaceAll("$", "")}: ${listOfPoles(values.slice(0, 12))}`,
  );
  return {
    title,
    description: `${title}. ${said.join(". ")}.`,
    x: { label: "real part", range: [-1.4 * reach, 1.4 * reach] },
    y: { label: "imaginary part", range: [-1.15 * reach, 1.15 * reach] },
    equal: true,
    marks: [
      boundary,
      ...present.map(
        ({ values, ...look }): Mark => ({ type: "points", at: values.map(({ re, im }) => [re, im]), ...look }),
      ),
    ],
  };
}
