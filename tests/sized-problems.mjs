// A problem of any size for every kind, for the tests of limits and the benchmarks of growth.

export const list = (length, item) => Array.from({ length }, (_, i) => item(i));

/** The same numbers in (−1, 1) every time. */
export function uniform(rows, cols, seed = 1) {
  let state = 7919 * seed;
  const next = () => {
    state = (48271 * state) % 2147483647;
    return (2 * state) / 2147483647 - 1;
  };
  return list(rows, () => list(cols, next));
}

const vector = (n, seed) => uniform(1, n, seed)[0];
const whole = (rows, cols, seed) => uniform(rows, cols, seed).map((row) => row.map((x) => Math.round(99 * x)));
const diagonal = (n, entry = () => 1) => list(n, (i) => list(n, (j) => (i === j ? entry(i) : 0)));
const names = (n) => list(n, (i) => `x${i + 1}`);
const sum = (n, term) => list(n, (i) => term(`x${i + 1}`, i)).join(" + ");
const ramp = (n) => list(n, (i) => i / n);
const circle = (n) => ramp(n).map((t) => [Math.cos(2 * Math.PI * t), Math.sin(2 * Math.PI * t)]);

const bowl = (n, centre = 1) => sum(n, (x) => `(${x} - ${centre})^2 + exp(${x})`);
const smooth = (n) => ({ variables: names(n), objective: bowl(n), start: list(n, () => 1) });
const formula = (n) => ({ variables: names(n), expression: bowl(n) });
const program = (n) => ({ ...smooth(n), constraints: [`${sum(n, (x) => x)} >= ${n}`] });
const goals = (n) => ({ variables: names(n), objectives: [bowl(n), bowl(n, 3)] });
const system = (n) => ({
  A: uniform(n, n).map((row, i) => row.map((a, j) => a / Math.sqrt(n) - (i === j ? 1 : 0))),
  B: uniform(n, Math.ceil(n / 2), 2),
});
const regulator = (n) => ({ ...system(n), Q: diagonal(n), R: diagonal(Math.ceil(n / 2)) });
const cart = {
  A: [
    [0, 1],
    [0, 0],
  ],
  B: [0, 1],
  x0: [1, 0],
  horizon: 2,
};
const steered = { ...cart, Q: diagonal(2), R: 1 };
const varying = {
  A: [
    [0, 1],
    ["-1 - sin(t)", 0],
  ],
  horizon: 5,
};
const game = (rows, cols = rows) => ({ sense: "cost", A: whole(rows, cols), B: whole(rows, cols, 2) });
const fit = (rows, cols) => ({ A: uniform(rows, cols), b: vector(rows, 2) });
const players = [
  { variables: ["x"], cost: "x(x + y - 12)", constraints: ["x <= 5"] },
  { variables: ["y"], cost: "y(x + y - 12)" },
];

function samples(n, target) {
  const X = uniform(n, 2);
  const noise = vector(n, 2);
  return { X, y: X.map(([a, b], i) => target(a + b * b - 0.3 + noise[i] / 3)) };
}
const classes = (n) => {
  const { X, y } = samples(n, (x) => (x > 0 ? 1 : -1));
  // However few the points, both labels occur.
  return { X, y: y.with(0, -y[1]) };
};
const curve = (n) => samples(n, (x) => x);
const rowsOfTwo = (n) => ({ rows: n, cols: n + 1, i: list(2 * n, (k) => k >> 1), j: list(2 * n, (k) => (k + 1) >> 1) });
const chain = (n) => ({
  q: vector(n + 1).map((x) => 2 + x),
  A: { ...rowsOfTwo(n), v: list(2 * n, () => 1) },
  lower: list(n, () => 1),
  xLower: list(n + 1, () => 0),
});

/** kind: [the key that is sized, its usual size, its limit, the power of the size that the method's work follows, keys] */
const TABLE = {
  sample: ["counts", 1e5, 2 ** 24, 1, (n) => ({ ...formula(1), ranges: [[0, 1]], counts: [n] })],
  differentiate: ["variables", 5, 50, 2, formula],
  hull: ["points", 20, 200, 2, (n) => ({ points: circle(n), x: [2, 1] })],
  separation: ["first", 20, 200, 2, (n) => ({ first: uniform(n, 20), second: uniform(Math.min(n, 200), 20, 2) })],
  cone: ["generators", 20, 200, 3, (n) => ({ generators: circle(n).map((p) => [...p, 1]) })],
  polyhedron: ["A", 20, 200, 3, (n) => ({ A: circle(n), b: list(n, () => 1) })],
  "norm-ball": ["x", 20, 200, 1, (n) => ({ p: 3, x: vector(n), radius: 0.1 })],
  convexity: ["variables", 2, 20, 3, formula],
  "stationary-points": ["variables", 2, 20, 3, formula],
  section: ["count", 1000, 1e4, 1, (count) => ({ ...formula(1), lower: [-2], upper: [2], from: [0], to: [1], count })],
  minimize: ["variables", 10, 1000, 3, program],
  "line-search": ["count", 1000, 1e5, 1, (count) => ({ ...smooth(2), count })],
  "gradient-descent": ["iterations", 1000, 1e5, 1, (iterations) => ({ ...smooth(2), step: 1e-5, iterations })],
  "gradient-flow": ["times", 1000, 1e4, 1, (n) => ({ ...smooth(2), times: ramp(n) })],
  "newton-step": ["variables", 5, 50, 3, smooth],
  "conjugate-gradient": ["A", 100, 1000, 2, (n) => ({ A: diagonal(n, (i) => 1 + (i % 20)), b: vector(n) })],
  "stochastic-gradient": [
    "iterations",
    1000,
    1e5,
    1,
    (iterations) => ({ variables: ["x"], terms: ["x^2", "(x - 2)^2"], step: 0.1, runs: 20, iterations }),
  ],
  conjugate: ["slopes", 100, 5000, 1, (n) => ({ ...formula(1), slopes: ramp(n) })],
  prox: ["at", 1e4, 1e5, 1, (n) => ({ g: { type: "norm", p: 1 }, at: vector(n) })],
  "proximal-gradient": ["A", 100, 1000, 1, (n) => ({ ...fit(n, 20), g: { type: "norm", p: 1 } })],
  "lasso-path": ["A", 100, 1000, 1, (n) => fit(n, 20)],
  "basis-pursuit": ["A", 10, 100, 1, (n) => fit(5, n)],
  "total-variation": ["signal", 500, 5000, 1, (n) => ({ signal: vector(n), lambda: 0.3 })],
  qp: ["q", 1000, 199_999, 1, chain],
  "qp-dual": ["q", 1000, 199_999, 1, chain],
  kkt: ["variables", 6, 60, 3, (n) => ({ ...program(n), start: undefined, x: list(n, () => 1) })],
  "kkt-points": ["variables", 6, 60, 3, program],
  "dual-function": ["multipliers", 20, 1e5, 1, (n) => ({ ...program(2), multipliers: ramp(n) })],
  duality: ["variables", 3, 60, 3, program],
  conic: [
    "c",
    10,
    300,
    3,
    (n) => ({
      c: list(n, (i) => (i ? 0 : 1)),
      A: [list(n, (i) => i)],
      b: [1],
      cones: [{ type: "second-order", size: n }],
    }),
  ],
  "value-function": ["shifts", 20, 1000, 1, (n) => ({ ...program(2), shifts: ramp(n) })],
  portfolio: ["mean", 10, 200, 3, (n) => ({ mean: ramp(n), covariance: diagonal(n, (i) => 1 + i), target: 0.6 })],
  "penalty-path": [
    "epsilons",
    20,
    1000,
    1,
    (n) => ({ ...program(2), method: "quadratic", epsilons: ramp(n).map((t) => 1e-3 ** t) }),
  ],
  eliminate: ["variables", 6, 60, 3, (n) => ({ ...smooth(n), constraints: [`${sum(n, (x) => x)} = 1`] })],
  "pareto-set": ["values", 500, 5000, 2, (n) => ({ values: ramp(n).map((t) => [t, 1 - t]) })],
  "pareto-point": ["variables", 3, 60, 3, (n) => ({ ...goals(n), x: list(n, () => 3) })],
  "ideal-point": ["variables", 3, 60, 3, goals],
  "weighted-sum": ["variables", 3, 60, 3, goals],
  goal: ["variables", 3, 60, 3, goals],
  controllability: ["A", 10, 500, 3, system],
  hautus: ["A", 4, 40, 4, system],
  brunovsky: ["A", 10, 100, 3, system],
  "reachable-set": ["directions", 100, 1000, 1, (n) => ({ ...cart, x0: undefined, directions: circle(n) })],
  "phase-portrait": [
    "starts",
    100,
    1000,
    1,
    (n) => ({
      A: cart.A,
      ranges: [
        [0, 1],
        [0, 1],
      ],
      starts: circle(n),
    }),
  ],
  transition: ["samples", 20, 1000, 1, (samples) => ({ ...varying, trace: true, samples })],
  gramian: ["A", 3, 30, 3, (n) => ({ ...system(n), horizon: 2 })],
  steering: ["samples", 200, 1e4, 1, (samples) => ({ ...cart, target: [0, 0], samples })],
  response: ["samples", 200, 1e4, 1, (samples) => ({ ...cart, ...varying, u: "cos(t)", samples })],
  "rank-test": ["A", 3, 30, 4, system],
  lqr: ["A", 10, 500, 3, regulator],
  "closed-loop": ["A", 10, 500, 3, (n) => ({ ...regulator(n), K: list(Math.ceil(n / 2), () => list(n, () => 0)) })],
  "cart-pole": ["samples", 200, 1e4, 1, (samples) => ({ Q: [1, 1, 10, 1], R: 1, x0: [0, 0, 0.2, 0], samples })],
  extremal: ["samples", 200, 1e4, 1, (samples) => ({ ...steered, p0: [1, 1], samples })],
  shooting: ["samples", 200, 1e4, 1, (samples) => ({ ...steered, target: [0, 0], samples })],
  tracking: ["samples", 200, 1e4, 1, (samples) => ({ ...steered, reference: ["sin(t)", 0], samples })],
  "control-qp": ["steps", 100, 1e4, 1, (steps) => ({ ...steered, uLower: -0.2, uUpper: 0.2, steps })],
  regression: ["X", 200, 1e4, 1, (n) => ({ ...curve(n), loss: "absolute" })],
  logistic: ["X", 200, 1e4, 1, classes],
  svm: ["X", 200, 2e5, 2, (n) => ({ ...classes(n), C: 1, kernel: { type: "gaussian", gamma: 1 } })],
  svr: ["X", 100, 2e4, 2, (n) => ({ ...curve(n), C: 1, epsilon: 0.1, kernel: { type: "gaussian", gamma: 1 } })],
  kmeans: ["restarts", 10, 1e4, 1, (restarts) => ({ X: uniform(500, 2), k: 5, restarts })],
  network: ["steps", 50, 1e5, 1, (steps) => ({ X: ramp(20), Y: vector(20), hidden: [8], steps })],
  "neural-ode": ["depth", 10, 1000, 1, (depth) => ({ X: circle(10), Y: uniform(10, 2), steps: 10, depth })],
  "matrix-game": ["A", 4, 128, 5, (n) => ({ ...game(n), B: undefined })],
  dominance: ["A", 10, 128, 3, (n) => game(n, 3)],
  nash: ["A", 6, 128, 2, (n) => game(n, 3)],
  "pure-nash": ["A", 6, 128, 2, game],
  "best-response": ["A", 6, 128, 2, (n) => ({ ...game(n), y: list(n, () => `1/${n}`) })],
  "response-curves": ["A", 2, 2, 0, game],
  "lemke-howson": ["A", 4, 128, 5, game],
  "nash-qp": ["starts", 20, 1000, 1, (starts) => ({ ...game(4), starts })],
  "convex-game": [
    "players",
    1,
    10,
    3,
    (n) => ({
      players: [
        { variables: names(n), cost: `${bowl(n)} + x1 y` },
        { variables: ["y"], cost: "y^2 - x1 y" },
      ],
    }),
  ],
  reaction: ["against", 20, 1000, 1, (n) => ({ players, player: 1, against: ramp(n) })],
  "best-response-iteration": ["maxIterations", 20, 1e4, 1, (maxIterations) => ({ players, step: 1e-3, maxIterations })],
};

export const sized = Object.entries(TABLE).map(([kind, [field, usual, most, power, keys]]) => ({
  kind,
  field,
  usual,
  most,
  power,
  problem: (size = usual) => ({ kind, ...keys(size) }),
}));
