// Lloyd's algorithm, half a step at a time: the clusters beside the objective that each half lowers.
import {
  buttons,
  counted,
  defineLab,
  number,
  readouts,
  segmented,
  slider,
  status,
  stepper,
  toggle,
  zip,
} from "../lab/kit.js";
import { compute, MOST_SEARCHED, type Result, type State } from "./clustering/run.js";
import { objectiveScene, planeScene, ROLES } from "./clustering/scenes.js";

const THE_END = Number.POSITIVE_INFINITY;

const six: State = {
  points: zip([1, 1, 4, 7, 8, 9], [2, 5, 2, 7, 4, 7]),
  k: 2,
  start: zip([2, 5], [4, 3]),
  seed: 0,
  centre: "mean",
  relocate: false,
  stage: 0,
};
const groups: State = {
  ...six,
  points: zip(
    [1, 1.6, 2.4, 2.8, 1.8, 6.6, 7.4, 8.4, 8.8, 7.8, 6, 6.6, 7.6, 8.2, 7],
    [4.4, 5.6, 3.8, 5, 3, 1.6, 2.6, 2.2, 1.2, 0.8, 7, 8, 7.8, 6.8, 6.2],
  ),
  k: 3,
  start: zip([0.6, 3.6, 4.6], [1, 2, 0.6]),
};

function caption({ steps, stage, shown }: Result, { centre }: State): string {
  if (steps[stage]?.step === "update") return `**Update.** Each centre moves to the ${centre} of its points.`;
  const before = steps[stage - 1];
  if (!before) return "**Assign.** Each point joins its nearest centre.";
  const changed = shown.labels.filter((label, i) => label !== before.labels[i]).length;
  return `**Assign.** ${changed === 0 ? "No point" : counted(changed, "point")} changed cluster.`;
}

function outcome({ run, optimum }: Result): string {
  const ending = `The run stops after ${counted(run.iterations, "update")} with $J$ = ${number(run.objective)}`;
  const empty = run.sizes.includes(0) ? " A cluster is empty." : "";
  if (optimum === undefined)
    return `${ending}.${empty} The global optimum is sought for up to ${MOST_SEARCHED} points.`;
  const optimal = run.objective <= optimum * (1 + 1e-9) + 1e-12;
  return `${ending}, ${optimal ? "the global optimum" : `**above** the global optimum of ${number(optimum)}`}.${empty}`;
}

function restartEnds({ run: { restartObjectives = [] } }: Result) {
  if (restartObjectives.length < 2) return [];
  return [status(`The restarts end at ${restartObjectives.map((value) => number(value)).join(", ")}.`)];
}

export default defineLab({
  title: "Assign, then update",
  presets: [
    {
      name: "Six points, two centres",
      note: "Step through the run. Drag the starts $c_j$ or the points; click to add a point, double-click to remove one.",
      state: six,
    },
    {
      name: "Three groups",
      note: "The centres start in one corner and still find the groups. Can you place them so that they do not?",
      state: groups,
    },
    {
      name: "An outlier: means against medians",
      note: "The far point pulls a mean out of its group, and the global optimum spends a whole centre on it. Switch to medians.",
      state: {
        ...six,
        points: zip(
          [1, 1.4, 2, 2.4, 1.6, 4.6, 5, 5.6, 6, 5.2, 9.6],
          [1.6, 2.6, 1, 2.2, 1.8, 1.6, 2.6, 1, 2.2, 1.8, 8.6],
        ),
        start: zip([1, 7], [4, 1]),
        stage: THE_END,
      },
    },
    {
      name: "Failure: the wrong way round",
      note: "Top against bottom is a fixed point, however wide the rectangle. Drag $c_1$ sideways until the run escapes.",
      state: { ...six, points: zip([1, 1, 9, 9], [3, 5, 3, 5]), start: zip([5, 5], [7, 1]), stage: THE_END },
    },
    {
      name: "Failure: two centres share a group",
      note: "One centre is left with two groups, and no step can mend that. Try k-means++ and restarts.",
      state: { ...groups, start: zip([0.6, 0.6, 9.4], [2.6, 6.4, 4.6]), stage: THE_END },
    },
    {
      name: "Failure: an empty cluster",
      note: "No point is nearest to $c_3$, so it never moves. Let empty clusters restart.",
      state: { ...groups, start: zip([3.6, 6, 0.6], [3.6, 4.6, 8.4]), stage: THE_END },
    },
  ],
  compute,
  view: (state, result, set) => ({
    scenes: [planeScene(state, result, set), objectiveScene(result)],
    panel: [
      stepper({
        value: result.stage,
        count: result.steps.length,
        caption: caption(result, state),
        onChange: (stage) => set({ stage }),
      }),
      readouts([["Objective $J$", result.shown.objective]]),
      readouts([["Global optimum", result.optimum ?? "not sought"]]),
      status(outcome(result)),
      ...restartEnds(result),
    ],
  }),
  controls(state, set) {
    const draw = (start: State["start"], stage: number) => () => set({ start, stage, seed: state.seed + 1 });
    return [
      segmented({
        label: "Centre",
        value: state.centre,
        options: { mean: "Mean", median: "Median" },
        onChange: (centre) => set({ centre }),
      }),
      slider({
        label: "$k$",
        value: state.k,
        range: [1, Math.min(ROLES.length, state.points.length)],
        step: 1,
        onChange: (k) => set({ k, start: "seeded", stage: 0 }),
      }),
      buttons({
        "k-means++": draw("seeded", 0),
        "Best of 10": draw("restarts", THE_END),
        ...(state.points.length <= MOST_SEARCHED && { Optimum: draw("global", THE_END) }),
      }),
      toggle({
        label: "Restart empty clusters",
        value: state.relocate,
        onChange: (relocate) => set({ relocate }),
      }),
    ];
  },
});
