import type { MatrixProgramme } from '../../../../../solver/optimize/programme';

type Scalar = (x: number[]) => number;

export interface TestProblem {
  name: string;
  f: Scalar;
  g?: Scalar[];
  h?: Scalar[];
  /** A symmetric matrix that must be negative semidefinite. */
  matrix?: (x: number[]) => number[][];
  lower?: number[];
  upper?: number[];
  start: number[];
  optimum: number;
}

/** A five-point difference, which is exact for the quartics here and good to 1e-10 for the rest. */
function slope(f: Scalar, x: number[], i: number) {
  const at = (steps: number) => f(x.with(i, x[i] + steps * 1e-3));
  return (8 * (at(1) - at(-1)) - (at(2) - at(-2))) / 12e-3;
}

export function programmeOf({
  f,
  g = [],
  h = [],
  matrix,
  lower,
  upper,
  start,
}: TestProblem): MatrixProgramme {
  const all = [...g, ...h];
  return {
    lower: Float64Array.from(lower ?? start.map(() => -Infinity)),
    upper: Float64Array.from(upper ?? start.map(() => Infinity)),
    equalityCount: h.length,
    evaluate(point) {
      const x = [...point];
      const gradient = (of: Scalar) => Float64Array.from(x, (_, i) => slope(of, x, i));
      const block = (of: (x: number[]) => number[][]) => ({
        order: of(x).length,
        value: Float64Array.from(of(x).flat()),
        derivative: (p: number) => [
          {
            indices: [...of(x).keys()],
            values: Float64Array.from(of(x).flat(), (_, k) => slope((y) => of(y).flat()[k], x, p)),
          },
        ],
      });
      return {
        objective: f(x),
        constraints: Float64Array.from(all, (c) => c(x)),
        weightedGradient: (weight, weights) =>
          gradient((y) => all.reduce((sum, c, i) => sum + (weights?.[i] ?? 0) * c(y), weight * f(y))),
        gradients: (rows) => rows.map((i) => gradient(all[i])),
        blocks: matrix ? [block(matrix)] : [],
      };
    },
  };
}

/** From the collections of Hock and Schittkowski (HS) and of Schittkowski (S). */
export const SMOOTH: TestProblem[] = [
  {
    name: 'HS12',
    f: ([a, b]) => (a * a) / 2 + b * b - a * b - 7 * a - 7 * b,
    g: [([a, b]) => 4 * a * a + b * b - 25],
    start: [0, 0],
    optimum: -30,
  },
  {
    name: 'HS29',
    f: ([a, b, c]) => -a * b * c,
    g: [([a, b, c]) => a * a + 2 * b * b + 4 * c * c - 48],
    start: [1, 1, 1],
    optimum: -16 * Math.SQRT2,
  },
  {
    name: 'HS35',
    f: ([a, b, c]) => 9 - 8 * a - 6 * b - 4 * c + 2 * a * a + 2 * b * b + c * c + 2 * a * b + 2 * a * c,
    g: [([a, b, c]) => a + b + 2 * c - 3],
    lower: [0, 0, 0],
    start: [0.5, 0.5, 0.5],
    optimum: 1 / 9,
  },
  {
    name: 'HS43',
    f: ([a, b, c, d]) => a * a + b * b + 2 * c * c + d * d - 5 * a - 5 * b - 21 * c + 7 * d,
    g: [
      ([a, b, c, d]) => a * a + b * b + c * c + d * d + a - b + c - d - 8,
      ([a, b, c, d]) => a * a + 2 * b * b + c * c + 2 * d * d - a - d - 10,
      ([a, b, c, d]) => 2 * a * a + b * b + c * c + 2 * a - b - d - 5,
    ],
    start: [0, 0, 0, 0],
    optimum: -44,
  },
  {
    name: 'HS76',
    f: ([a, b, c, d]) => a * a + (b * b) / 2 + c * c + (d * d) / 2 - a * c + c * d - a - 3 * b + c - d,
    g: [
      ([a, b, c, d]) => a + 2 * b + c + d - 5,
      ([a, b, c, d]) => 3 * a + b + 2 * c - d - 4,
      ([, b, c]) => 1.5 - b - 4 * c,
    ],
    lower: [0, 0, 0, 0],
    start: [0.5, 0.5, 0.5, 0.5],
    optimum: -103 / 22,
  },
  {
    name: 'HS100',
    f: ([a, b, c, d, e, f, g]) =>
      (a - 10) ** 2 +
      5 * (b - 12) ** 2 +
      c ** 4 +
      3 * (d - 11) ** 2 +
      10 * e ** 6 +
      7 * f * f +
      g ** 4 -
      4 * f * g -
      10 * f -
      8 * g,
    g: [
      ([a, b, c, d, e]) => 2 * a * a + 3 * b ** 4 + c + 4 * d * d + 5 * e - 127,
      ([a, b, c, d, e]) => 7 * a + 3 * b + 10 * c * c + d - e - 282,
      ([a, b, , , , f, g]) => 23 * a + b * b + 6 * f * f - 8 * g - 196,
      ([a, b, c, , , f, g]) => 4 * a * a + b * b - 3 * a * b + 2 * c * c + 5 * f - 11 * g,
    ],
    start: [1, 2, 0, 4, 0, 1, 1],
    optimum: 680.630057,
  },
  {
    name: 'HS113',
    f: ([a, b, c, d, e, f, g, h, i, j]) =>
      a * a +
      b * b +
      a * b -
      14 * a -
      16 * b +
      (c - 10) ** 2 +
      4 * (d - 5) ** 2 +
      (e - 3) ** 2 +
      2 * (f - 1) ** 2 +
      5 * g * g +
      7 * (h - 11) ** 2 +
      2 * (i - 10) ** 2 +
      (j - 7) ** 2 +
      45,
    g: [
      (x) => 4 * x[0] + 5 * x[1] - 3 * x[6] + 9 * x[7] - 105,
      (x) => 10 * x[0] - 8 * x[1] - 17 * x[6] + 2 * x[7],
      (x) => -8 * x[0] + 2 * x[1] + 5 * x[8] - 2 * x[9] - 12,
      ([a, b, c, d]) => 3 * (a - 2) ** 2 + 4 * (b - 3) ** 2 + 2 * c * c - 7 * d - 120,
      ([a, b, c, d]) => 5 * a * a + 8 * b + (c - 6) ** 2 - 2 * d - 40,
      ([a, b, , , e, f]) => (a - 8) ** 2 / 2 + 2 * (b - 4) ** 2 + 3 * e * e - f - 30,
      ([a, b, , , e, f]) => a * a + 2 * (b - 2) ** 2 - 2 * a * b + 14 * e - 6 * f,
      (x) => -3 * x[0] + 6 * x[1] + 12 * (x[8] - 8) ** 2 - 7 * x[9],
    ],
    start: [2, 3, 5, 5, 1, 2, 7, 3, 6, 10],
    optimum: 24.306209,
  },
  {
    name: 'S227',
    f: ([a, b]) => (a - 2) ** 2 + (b - 1) ** 2,
    g: [([a, b]) => a * a - b, ([a, b]) => b * b - a],
    start: [0.5, 0.5],
    optimum: 1,
  },
  {
    name: 'S228',
    f: ([a, b]) => a * a + b,
    g: [([a, b]) => a + b - 1, ([a, b]) => a * a + b * b - 9],
    start: [0, 0],
    optimum: -3,
  },
];

export const SEMIDEFINITE: TestProblem[] = [
  {
    name: 'linear',
    f: ([a, b]) => a + b,
    matrix: ([a, b]) => [
      [-a, -1],
      [-1, -b],
    ],
    start: [2, 3],
    optimum: 2,
  },
  {
    name: 'nonlinear',
    f: ([a, b]) => -a - b,
    matrix: ([a, b]) => [
      [a * a - 1, a * b],
      [a * b, b * b - 1],
    ],
    start: [0.5, -0.2],
    optimum: -Math.SQRT2,
  },
  {
    name: 'double eigenvalue',
    f: ([, , c]) => c,
    matrix: ([a, b, c]) => [
      [a - c, b],
      [b, -a - c],
    ],
    start: [1, 1, 2],
    optimum: 0,
  },
];

/** Two discs that do not meet. The least violation is 3, midway between them. */
export const DISJOINT: TestProblem = {
  name: 'disjoint discs',
  f: ([, b]) => b,
  g: [([a, b]) => (a - 2) ** 2 + b * b - 1, ([a, b]) => (a + 2) ** 2 + b * b - 1],
  start: [1, 3],
  optimum: NaN,
};
