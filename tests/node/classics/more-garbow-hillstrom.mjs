// Problems of Moré, Garbow and Hillstrom (1981), as the module MGH of PyOPUS states them. Each is
// [residuals, start, least sum of squares], in the variables x1, x2, …
const { exp, log, sin, cos, min } = Math;

/** `item(i)` for i from 1 to n. */
const each = (n, item) => Array.from({ length: n }, (_, k) => item(k + 1));
const sum = (n, term) => `(${each(n, term).join(" + ")})`;
const numbers = (text) => text.trim().split(/\s+/).map(Number);
const fit = (data, model) => numbers(data).map((y, k) => `${model(k + 1)} - ${y}`);
const filled = (n, value) => each(n, () => value);
/** Zero beyond either end of five variables. */
const x = (i) => (i >= 1 && i <= 5 ? `x${i}` : "0");

const KOWALIK = numbers("4 2 1 .5 .25 .167 .125 .1 .0833 .0714 .0625");
const OSBORNE_1 = `.844 .908 .932 .936 .925 .908 .881 .850 .818 .784 .751 .718 .685 .658 .628 .603 .580 .558 .538 .522
  .506 .490 .478 .467 .457 .448 .438 .431 .424 .420 .414 .411 .406`;
const OSBORNE_2 = `1.366 1.191 1.112 1.013 .991 .885 .831 .847 .786 .725 .746 .679 .608 .655 .616 .606 .602 .626 .651
  .724 .649 .649 .694 .644 .624 .661 .612 .558 .533 .495 .500 .423 .395 .375 .372 .391 .396 .405 .428 .429 .523 .562
  .607 .653 .672 .708 .633 .668 .645 .632 .591 .559 .597 .625 .739 .710 .729 .720 .636 .581 .428 .292 .162 .098 .054`;
const BARD = ".14 .18 .22 .25 .29 .32 .35 .39 .37 .58 .73 .96 1.34 2.10 4.39";
const GAUSSIAN = ".0009 .0044 .0175 .0540 .1295 .2420 .3521 .3989 .3521 .2420 .1295 .0540 .0175 .0044 .0009";
const MEYER = "34780 28610 23650 19630 16370 13720 11540 9744 8261 7030 6005 5147 4427 3820 3307 2872";

const kowalik = (u) => `x1 (${u * u} + ${u} x2)/(${u * u} + ${u} x3 + x4)`;
const gulf = (t) => `exp(-abs(${25 + (-50 * log(t)) ** (2 / 3)} - x2)^x3/x1) - ${t}`;
const box = (t) => `exp(-${t} x1) - exp(-${t} x2) - ${exp(-t) - exp(-10 * t)} x3`;
const brownDennis = (t) => `(x1 + ${t} x2 - ${exp(t)})^2 + (x3 + (${sin(t)}) x4 - (${cos(t)}))^2`;
const biggs = (t) =>
  `x3 exp(-${t} x1) - x4 exp(-${t} x2) + x6 exp(-${t} x5) - ${exp(-t) - 5 * exp(-10 * t) + 3 * exp(-4 * t)}`;
const bells = (t) => `x1 exp(-${t} x5) + ${sum(3, (k) => `x${k + 1} exp(-(${t} - x${k + 8})^2 x${k + 5})`)}`;
const watson = (t) =>
  `${sum(5, (j) => `${j * t ** (j - 1)} x${j + 1}`)} - ${sum(6, (j) => `${t ** (j - 1)} x${j}`)}^2 - 1`;
const cube = (i) => `(x${i} + 1 + ${i}/6)^3`;
const slightly = (residual) => `sqrt(1e-5) (${residual})`;
const WEIGHTED = sum(8, (j) => `${j} (x${j} - 1)`);
const PARABOLA = each(5, (i) => (i / 6) * (i / 6 - 1));

export const MORE_GARBOW_HILLSTROM = {
  Rosenbrock: [["10(x2 - x1^2)", "1 - x1"], [-1.2, 1], 0],
  "Freudenstein and Roth": [["x1 - 13 + ((5 - x2) x2 - 2) x2", "x1 - 29 + ((x2 + 1) x2 - 14) x2"], [0.5, -2], 48.9843],
  "Jennrich and Sampson": [each(10, (i) => `${2 + 2 * i} - exp(${i} x1) - exp(${i} x2)`), [0.3, 0.4], 124.362],
  Bard: [fit(BARD, (i) => `x1 + ${i}/(${16 - i} x2 + ${min(i, 16 - i)} x3)`), [1, 1, 1], 8.21487e-3],
  Gaussian: [fit(GAUSSIAN, (i) => `x1 exp(-x2 (${4 - i / 2} - x3)^2/2)`), [0.4, 1, 0], 1.12793e-8],
  Meyer: [fit(MEYER, (i) => `x1 exp(x2/(${45 + 5 * i} + x3))`), [0.02, 4000, 250], 87.9458],
  Gulf: [each(99, (i) => gulf(i / 100)), [5, 2.5, 0.15], 0],
  Box: [each(10, (i) => box(i / 10)), [0, 10, 20], 0],
  "Kowalik and Osborne": [
    fit(".1957 .1947 .1735 .16 .0844 .0627 .0456 .0342 .0323 .0235 .0246", (i) => kowalik(KOWALIK[i - 1])),
    [0.25, 0.39, 0.415, 0.39],
    3.07506e-4,
  ],
  "Brown and Dennis": [each(20, (i) => brownDennis(i / 5)), [25, 5, -5, -1], 85822.2],
  "Osborne 1": [
    fit(OSBORNE_1, (i) => `x1 + x2 exp(-${10 * (i - 1)} x4) + x3 exp(-${10 * (i - 1)} x5)`),
    [0.5, 1.5, -1, 0.01, 0.02],
    5.46489e-5,
  ],
  Biggs: [each(13, (i) => biggs(i / 10)), [1, 2, 1, 1, 1, 1], 0],
  "Osborne 2": [
    fit(OSBORNE_2, (i) => bells((i - 1) / 10)),
    [1.3, 0.65, 0.65, 0.7, 0.6, 3, 5, 7, 2, 4.5, 5.5],
    4.01377e-2,
  ],
  Watson: [[...each(29, (i) => watson(i / 29)), "x1", "x2 - x1^2 - 1"], filled(6, 0), 2.28767e-3],
  "extended Rosenbrock": [
    each(5, (i) => [`10(x${2 * i} - x${2 * i - 1}^2)`, `1 - x${2 * i - 1}`]).flat(),
    filled(5, [-1.2, 1]).flat(),
    0,
  ],
  "penalty I": [
    [...each(4, (i) => slightly(`x${i} - 1`)), `${sum(4, (j) => `x${j}^2`)} - 1/4`],
    [1, 2, 3, 4],
    2.24998e-5,
  ],
  "penalty II": [
    [
      "x1 - 0.2",
      ...each(3, (i) => slightly(`exp(x${i + 1}/10) + exp(x${i}/10) - ${exp((i + 1) / 10) + exp(i / 10)}`)),
      ...each(3, (i) => slightly(`exp(x${i + 1}/10) - exp(-0.1)`)),
      `${sum(4, (j) => `${5 - j} x${j}^2`)} - 1`,
    ],
    filled(4, 0.5),
    9.37629e-6,
  ],
  "variably dimensioned": [[...each(8, (i) => `x${i} - 1`), WEIGHTED, `${WEIGHTED}^2`], each(8, (j) => 1 - j / 8), 0],
  trigonometric: [
    each(5, (i) => `5 - ${sum(5, (j) => `cos(x${j})`)} + ${i} (1 - cos(x${i})) - sin(x${i})`),
    filled(5, 0.2),
    0,
  ],
  "Brown almost linear": [[...each(4, (i) => `x${i} + ${sum(5, x)} - 6`), "x1 x2 x3 x4 x5 - 1"], filled(5, 0.5), 0],
  "discrete boundary value": [each(5, (i) => `2 x${i} - ${x(i - 1)} - ${x(i + 1)} + ${cube(i)}/72`), PARABOLA, 0],
  "discrete integral equation": [
    each(5, (i) => `x${i} + ${sum(5, (j) => `${min(i, j) - (i * j) / 6} ${cube(j)}`)}/72`),
    PARABOLA,
    0,
  ],
  "Broyden tridiagonal": [each(5, (i) => `(3 - 2 x${i}) x${i} - ${x(i - 1)} - 2*${x(i + 1)} + 1`), filled(5, -1), 0],
  "Broyden banded": [
    each(5, (i) => `x${i} (2 + 5 x${i}^2) + 1 - ${sum(min(5, i + 1), (j) => (j === i ? "0" : `x${j} (1 + x${j})`))}`),
    filled(5, -1),
    0,
  ],
  "linear, full rank": [each(5, (i) => `x${i} - 0.4 ${sum(5, x)} - 1`), filled(5, 1), 0],
  "linear, rank 1": [each(5, (i) => `${i} ${sum(5, (j) => `${j} x${j}`)} - 1`), filled(5, 1), 10 / 11],
  "linear, rank 1 with zeros": [["-1", ...each(3, (i) => `${i} (2 x2 + 3 x3 + 4 x4) - 1`), "-1"], filled(5, 1), 17 / 7],
};
