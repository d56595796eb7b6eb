import { fromRows } from '../../../../../solver/linalg/matrix';
import { combineRows } from '../../../../../solver/linalg/products';
import { dot, scale } from '../../../../../solver/linalg/vector';
import type { Problem } from '../../../../../solver/optimize/unconstrained/problem';

const { abs, atan, cos, exp, log, PI, sin, sqrt } = Math;
const upTo = (count: number) => Array.from({ length: count }, (_, i) => i + 1);
const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);
const chunks = (x: number[], size: number) =>
  upTo(x.length / size).map((k) => x.slice((k - 1) * size, k * size));

/** f = Σ r², with a Jacobian by five-point differences. */
export function sumOfSquares(r: (x: number[]) => number[], maxStep = 10): Problem {
  const residuals = (point: Float64Array) => {
    const x = [...point];
    const columns = x.map((value, j) => {
      const h = 2 ** Math.round(Math.log2(1e-4 * Math.max(abs(value), 0.1)));
      const [a, b, c, d] = [1, -1, 2, -2].map((steps) => r(x.with(j, value + steps * h)));
      return a.map((_, i) => (8 * (a[i] - b[i]) - (c[i] - d[i])) / (12 * h));
    });
    const here = r(x);
    return {
      r: Float64Array.from(here),
      jacobian: fromRows(here.map((_, i) => columns.map((column) => column[i]))),
    };
  };
  return {
    value: (x) => total(r([...x]).map((each) => each * each)),
    gradient(x) {
      const at = residuals(x);
      return scale(combineRows(at.jacobian, at.r), 2);
    },
    residuals,
    maxStep,
    typicalStep: 0.1,
  };
}

export const CANTILEVER: Problem = {
  value: ([a, b]) => 12 * a * a + 4 * b * b - 12 * a * b + 2 * a,
  gradient: ([a, b]) => Float64Array.of(24 * a - 12 * b + 2, 8 * b - 12 * a),
  maxStep: 100,
  typicalStep: 0.1,
};

export const rosenbrock = (x: number[]) => chunks(x, 2).flatMap(([a, b]) => [10 * (b - a * a), 1 - a]);
export const beale = ([a, b]: number[]) => [1.5, 2.25, 2.625].map((c, i) => c - a * (1 - b ** (i + 1)));
export const himmelblau = ([a, b]: number[]) => [a * a + b - 11, a + b * b - 7];
export const helicalValley = ([a, b, c]: number[]) => [
  10 * (c - 10 * (atan(b / a) / (2 * PI) + (a < 0 ? 0.5 : 0))),
  10 * (Math.hypot(a, b) - 1),
  c,
];
export const variablyDimensioned = (x: number[]) => {
  const v = dot(
    upTo(x.length),
    x.map((each) => each - 1),
  );
  return [...x.map((each) => each - 1), v, v * v];
};
const q = (v: number) => sqrt(1e-5) * exp(v / 10);
const BELL = [9, 44, 175, 540, 1295, 2420, 3521, 3989];
const chebyshev = (i: number, t: number) => upTo(i - 1).reduce(([a, b]) => [b, 2 * t * b - a], [1, t])[1];

/** The set of Moré, Garbow and Hillstrom: name, residuals, start, accepted minima and the longest step. */
export const STANDARD_SET: [string, (x: number[]) => number[], number[], number[], number?][] = [
  ['Rosenbrock', rosenbrock, upTo(5).flatMap(() => [-1.2, 1]), [0]],
  ['Powell badly scaled', ([a, b]) => [1e4 * a * b - 1, exp(-a) + exp(-b) - 1.0001], [0, 1], [0]],
  ['Brown badly scaled', ([a, b]) => [a - 1e6, b - 2e-6, a * b - 2], [1, 1], [0], 1e7],
  ['Beale', beale, [1, 1], [0]],
  ['Helical valley', helicalValley, [-1, 0, 0], [0]],
  [
    'Gaussian',
    ([a, b, c]) =>
      upTo(15).map((i) => a * exp((-b * ((8 - i) / 2 - c) ** 2) / 2) - BELL[7 - abs(8 - i)] / 1e4),
    [0.4, 1, 0],
    [1.12793e-8],
  ],
  [
    'Gulf',
    ([a, b, c]) =>
      upTo(5).map((i) => exp(-(abs(25 + (-50 * log(i / 100)) ** (2 / 3) - b) ** c) / a) - i / 100),
    [5, 2.5, 0.15],
    [0],
    0.2,
  ],
  [
    'Box',
    ([a, b, c]) => upTo(5).map((i) => exp((-i * a) / 10) - exp((-i * b) / 10) - c * (exp(-i / 10) - exp(-i))),
    [0, 10, 20],
    [0],
  ],
  [
    'Wood',
    ([a, b, c, d]) => [
      10 * (b - a * a),
      1 - a,
      sqrt(90) * (d - c * c),
      1 - c,
      sqrt(10) * (b + d - 2),
      (b - d) / sqrt(10),
    ],
    [-3, -1, -3, -1],
    [0],
  ],
  [
    'Brown and Dennis',
    ([a, b, c, d]) =>
      upTo(20).map((i) => (a + (i / 5) * b - exp(i / 5)) ** 2 + (c + d * sin(i / 5) - cos(i / 5)) ** 2),
    [25, 5, -5, -1],
    [85822.2],
  ],
  [
    'Biggs EXP6',
    ([a, b, c, d, e, f]) =>
      upTo(13)
        .map((i) => i / 10)
        .map(
          (t) =>
            c * exp(-t * a) -
            d * exp(-t * b) +
            f * exp(-t * e) -
            exp(-t) +
            5 * exp(-10 * t) -
            3 * exp(-4 * t),
        ),
    [1, 2, 1, 1, 1, 1],
    [0, 5.65565e-3],
    0.5,
  ],
  [
    'Watson',
    (x) => [
      ...upTo(29).map(
        (i) =>
          total(x.map((c, j) => j * c * (i / 29) ** (j - 1))) -
          total(x.map((c, j) => c * (i / 29) ** j)) ** 2 -
          1,
      ),
      x[0],
      x[1] - x[0] ** 2 - 1,
    ],
    [0, 0, 0, 0, 0, 0],
    [2.28767e-3],
  ],
  [
    'Powell singular',
    (x) =>
      chunks(x, 4).flatMap(([a, b, c, d]) => [
        a + 10 * b,
        sqrt(5) * (c - d),
        (b - 2 * c) ** 2,
        sqrt(10) * (a - d) ** 2,
      ]),
    upTo(3).flatMap(() => [3, -1, 0, 1]),
    [0],
  ],
  [
    'Penalty I',
    (x) => [...x.map((each) => sqrt(1e-5) * (each - 1)), dot(x, x) - 0.25],
    upTo(10),
    [7.08765e-5],
  ],
  [
    'Penalty II',
    (x) => [
      x[0] - 0.2,
      total(x.map((each, j) => (10 - j) * each * each)) - 1,
      ...upTo(9).flatMap((i) => [q(x[i]) + q(x[i - 1]) - q(i + 1) - q(i), q(x[i]) - q(-1)]),
    ],
    upTo(10).map(() => 0.5),
    [2.9366e-4],
  ],
  ['Variably dimensioned', variablyDimensioned, upTo(10).map((j) => 1 - j / 10), [0]],
  [
    'Trigonometric',
    (x) => x.map((each, i) => 5 - total(x.map(cos)) + (i + 1) * (1 - cos(each)) - sin(each)),
    upTo(5).map(() => 0.2),
    [0],
  ],
  [
    'Chebyquad',
    (x) =>
      upTo(8).map(
        (i) => total(x.map((each) => chebyshev(i, 2 * each - 1))) / 8 + (i % 2 ? 0 : 1 / (i * i - 1)),
      ),
    upTo(8).map((j) => j / 9),
    [3.51687e-3],
  ],
];
