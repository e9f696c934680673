// Hulls, cones and balls in the plane, each with a point to project on it.
import { defineLab, number, segmented, slider } from "../lab/kit.js";
import { PICTURES } from "./convex-sets/pictures.js";
import type { State } from "./convex-sets/plane.js";

const ORDERS = [0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.2, 1.5, 2, 3, 5, 10, Infinity];

const apart: State = {
  picture: "hulls",
  first: [
    [-3, -2],
    [1, -2],
    [-3, 2],
    [-2, -1],
  ],
  second: [
    [1, 0],
    [4, -1],
    [3, 2],
    [2.5, 0.5],
  ],
  generators: [
    [2, 0],
    [1, 2],
    [2, 1],
  ],
  p: 1,
  x: [-1, 2],
};

export default defineLab({
  title: "Hulls, cones and balls",
  presets: [
    {
      name: "Two clouds apart",
      note: "Drag any point. Filled points are extreme; hollow ones are convex combinations of the others.",
      state: apart,
    },
    {
      name: "Hulls that touch",
      note: "A corner of $D$ rests on an edge of $C$. Move it a little either way.",
      state: {
        ...apart,
        second: [
          [0, -1],
          [4, -1],
          [3, 2],
          [2.5, 0.5],
        ],
      },
    },
    {
      name: "Failure: hulls that cross",
      note: "No point of either cloud lies in the other hull, and yet no line separates them.",
      state: {
        ...apart,
        first: [
          [-4, -1],
          [4, -0.5],
          [4, 0.5],
          [-4, 0],
        ],
        second: [
          [0, -2.5],
          [1.5, -2],
          [1.5, 2.5],
          [0.5, 2],
        ],
        x: [-2, 2],
      },
    },
    {
      name: "A cone and its dual",
      note: "Drag the generators. Each edge of $K^*$ is at a right angle to an edge of $K$, so one narrows as the other widens.",
      state: { ...apart, picture: "cone", x: [-1.5, 2] },
    },
    {
      name: "A half-plane",
      note: "Its dual is a single ray. Lower the left generator: $K$ becomes the plane and $K^*$ the origin.",
      state: {
        ...apart,
        picture: "cone",
        generators: [
          [2, 0],
          [-2, 0],
          [1, 2],
        ],
        x: [-1, -2],
      },
    },
    {
      name: "The ball of the 1-norm",
      note: "Drag $x$. A whole wedge of points is projected on each corner, where a coordinate is zero.",
      state: { ...apart, picture: "ball", x: [2, 0.6] },
    },
    {
      name: "Failure: a ball with p < 1",
      note: "The segment between two of its points leaves the set. Raise $p$ until it no longer does.",
      state: { ...apart, picture: "ball", p: 0.6, x: [1.2, 1] },
    },
  ],
  compute: (state: State, solve) => PICTURES[state.picture](state, solve),
  view: (_state, draw, set) => draw(set),
  controls: ({ picture, p }, set) => [
    segmented({
      label: "Set",
      value: picture,
      options: { hulls: "Two hulls", cone: "Cone", ball: "Ball" },
      onChange: (to) => set(to === "ball" ? { picture: to, x: [2, 0.6] } : { picture: to }),
    }),
    ...(picture === "ball"
      ? [
          slider({
            label: "$p$",
            value: ORDERS.indexOf(p),
            range: [0, ORDERS.length - 1],
            step: 1,
            format: (i) => number(ORDERS[i] ?? p),
            onChange: (i) => set({ p: ORDERS[i] ?? p }),
          }),
        ]
      : []),
  ],
});
