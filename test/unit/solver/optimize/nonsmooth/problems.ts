import { expect } from 'vitest';

const { abs, cos, exp, hypot, max, sin, SQRT2 } = Math;
const range = (count) => Array.from({ length: count }, (_, k) => k + 1);
const total = (terms) => terms.reduce((a, b) => a + b, 0);
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);
const q = ([a, b]) => a * a + b * b;
const hilbert = (x) => x.map((_, i) => abs(x.reduce((sum, value, j) => sum + value / (i + j + 1), 0)));
const ALTERNATING = range(20).map((i) => (i <= 10 ? i : -i));

const SHOR = ['00000', '21113', '12112', '14122', '32101', '02101', '11111', '10121', '00210', '11200'];
const SHOR_WEIGHTS = [1, 5, 10, 2, 4, 3, 1.7, 2.5, 6, 3.5];

const QUADRATICS = range(5).map((i) => {
  const off = (j, k) => (j === k ? 0 : exp(Math.min(j, k) / max(j, k)) * cos(j * k) * sin(i));
  const diagonal = (j) => (j / 10) * abs(sin(i)) + total(range(10).map((k) => abs(off(j, k))));
  return {
    A: range(10).map((j) => range(10).map((k) => (j === k ? diagonal(j) : off(j, k)))),
    b: range(10).map((j) => exp(j / i) * sin(i * j)),
  };
});
export const maxquad = (x) =>
  max(
    ...QUADRATICS.map(
      ({ A, b }) =>
        dot(
          x,
          A.map((row) => dot(row, x)),
        ) - dot(b, x),
    ),
  );

const SITES = [
  [0, 2],
  [2, 3],
  [3, -1],
  [4, -0.5],
  [5, 2],
  [6, 2],
  [5.5, -1],
];
function steiner(x) {
  const P = range(6).map((j) => [x[j - 1], x[j + 5]]);
  const apart = (a, b) => hypot(a[0] - b[0], a[1] - b[1]);
  return (
    apart(P[0], [0, 0]) +
    apart(P[5], SITES[6]) +
    dot(
      [2, 1, 1, 5, 1, 1],
      P.map((point, j) => apart(point, SITES[j])),
    ) +
    dot(
      [1, 1, 2, 3, 2],
      P.slice(1).map((point, j) => apart(point, P[j])),
    )
  );
}
const STEINER_START = [0, 1].flatMap((axis) => {
  let last = 0;
  return range(6).map((j) => (last = (last + SITES[j - 1][axis] + SITES[j][axis]) / 3));
});

function colville(x) {
  const A =
    '-16 2 0 1 0;0 -2 0 4 2;-3.5 0 2 0 0;0 -2 0 -4 -1;0 -9 -2 1 -2.8;2 0 -4 0 0;-1 -1 -1 -1 -1;-1 -2 -3 -2 -1;1 2 3 4 5;1 1 1 1 1';
  const C = '30 -20 -10 32 -10;-20 39 -6 -31 32;-10 -6 10 -6 -10;32 -31 -6 39 -20;-10 32 -10 -20 30';
  const times = (rows) => rows.split(';').map((row) => dot(row.split(' ').map(Number), x));
  const b = [-40, -2, -0.25, -4, -4, -1, -40, -60, 5, 1];
  const penalty = max(0, ...times(A).map((value, i) => b[i] - value));
  return (
    dot(
      [4, 8, 10, 6, 2],
      x.map((v) => v ** 3),
    ) +
    dot(x, times(C)) +
    dot([-15, -27, -36, -18, -12], x) +
    50 * penalty
  );
}

function elAttar([a, b, c, d, e, f]) {
  const y = (t) =>
    exp(-t) / 2 -
    exp(-2 * t) +
    exp(-3 * t) / 2 +
    1.5 * exp(-1.5 * t) * sin(7 * t) +
    exp(-2.5 * t) * sin(5 * t);
  const times = range(51).map((k) => (k - 1) / 10);
  return total(times.map((t) => abs(a * exp(-b * t) * cos(c * t + d) + e * exp(-f * t) - y(t))));
}

function gill(x) {
  const residual = (t) =>
    total(x.map((v, j) => j * v * t ** (j - 1))) - total(x.map((v, j) => v * t ** j)) ** 2 - 1;
  return max(
    total(x.map((v) => (v - 1) ** 2)) + 0.001 * (dot(x, x) - 0.25) ** 2,
    x[0] ** 2 + (x[1] - x[0] ** 2 - 1) ** 2 + total(range(29).map((k) => residual(k / 29) ** 2)),
    total(x.slice(1).map((v, i) => 100 * (v - x[i] ** 2) ** 2 + (1 - v) ** 2)),
  );
}

function rosenSuzuki([a, b, c, d]) {
  const g = [
    a * a + b * b + c * c + d * d + a - b + c - d - 8,
    a * a + 2 * b * b + c * c + 2 * d * d - a - d - 10,
    a * a + b * b + c * c + 2 * a - b - d - 5,
  ];
  return a * a + b * b + 2 * c * c + d * d - 5 * a - 5 * b - 21 * c + 7 * d + 10 * max(0, ...g);
}

const cb =
  (first) =>
  ([a, b]) =>
    max(first(a, b), (2 - a) ** 2 + (2 - b) ** 2, 2 * exp(b - a));
const wolfe = ([a, b]) =>
  a >= abs(b) ? 5 * hypot(3 * a, 4 * b) : 9 * a + 16 * abs(b) - (a <= 0 ? a ** 9 : 0);
const shor = (x) =>
  max(...SHOR.map((digits, i) => SHOR_WEIGHTS[i] * total(x.map((v, j) => (v - digits[j]) ** 2))));
const hs78 = (x) => {
  const [a, b, c, d, e] = x;
  return a * b * c * d * e + 10 * (abs(dot(x, x) - 10) + abs(b * c - 5 * d * e) + abs(a ** 3 + b ** 3 + 1));
};

/** Name, function, start and optimum, from Herskovits et al. (2011) and Tanaka (2011). */
export const CONVEX = [
  ['CB2', cb((a, b) => a * a + b ** 4), [1, -0.1], 1.9522245],
  ['CB3', cb((a, b) => a ** 4 + b * b), [2, 2], 2],
  ['DEM', (x) => max(5 * x[0] + x[1], -5 * x[0] + x[1], q(x) + 4 * x[1]), [1, 1], -3],
  ['QL', (x) => q(x) + 10 * max(0, 4 - 4 * x[0] - x[1], 6 - x[0] - 2 * x[1]), [-1, 5], 7.2],
  ['LQ', (x) => -x[0] - x[1] + max(0, q(x) - 1), [-0.5, -0.5], -SQRT2],
  ['Mifflin1', (x) => -x[0] + 20 * max(0, q(x) - 1), [0.8, 0.6], -1],
  ['Mifflin2', (x) => -x[0] + 2 * (q(x) - 1) + 1.75 * abs(q(x) - 1), [-1, -1], -1],
  ['Wolfe', wolfe, [3, 2], -8],
  ['Rosen–Suzuki', rosenSuzuki, [0, 0, 0, 0], -44],
  ['Shor', shor, [0, 0, 0, 0, 1], 22.600162],
  ['Maxquad', maxquad, Array(10).fill(1), -0.8414083],
  ['Steiner 2', steiner, STEINER_START, 16.703838],
  ['Maxq', (x) => max(...x.map((v) => v * v)), ALTERNATING, 0],
  ['Maxl', (x) => max(...x.map(abs)), ALTERNATING, 0],
];

export const LARGE = [
  ['Goffin', (x) => 50 * max(...x) - total(x), range(50).map((i) => i - 25.5), 0],
  ['MXHILB', (x) => max(...hilbert(x)), Array(50).fill(1), 0],
  ['L1HILB', (x) => total(hilbert(x)), Array(50).fill(1), 0],
];

export const NONCONVEX = [
  ['Rosenbrock', ([a, b]) => 100 * (b - a * a) ** 2 + (1 - a) ** 2, [-1.2, 1], 0],
  ['Crescent', ([a, b]) => b + abs(a * a + (b - 1) ** 2 - 1), [-1.5, 2], 0],
  ['Colville 1', colville, [0, 0, 0, 0, 1], -32.348679],
  ['HS78', hs78, [-2, 1.5, 2, -1, -1], -2.9197004],
  ['El-Attar', elAttar, [2, 2, 7, 0, -2, 1], 0.5598131],
];

export const GILL = ['Gill', gill, Array(10).fill(-0.1), 9.7857721];

/** Central differences, taken a hair off the point so that a start on a kink gives the slope of one piece. */
function tangentOf(f, point) {
  const x = Array.from(point, (value, i) => value + 3e-8 * sin(1 + i * i));
  const slope = x.map((v, i) => (f(x.with(i, v + 1e-9)) - f(x.with(i, v - 1e-9))) / (v + 1e-9 - (v - 1e-9)));
  return { value: f([...point]), slope: Float64Array.from(slope) };
}

export function nonsmoothOf(f, start, c?) {
  return {
    lower: new Float64Array(start.length).fill(-Infinity),
    upper: new Float64Array(start.length).fill(Infinity),
    evaluate(x) {
      return { objective: tangentOf(f, x), constraint: c && tangentOf(c, x) };
    },
  };
}

/** The methods stop on a short direction, which is no bound on the gap: Tanaka's own run ends Crescent 0.0078 high. */
const ACCURACY = { Crescent: 0.0078, Goffin: 2e-3 };

export function expectOptimum(method, [name, f, start, optimum]) {
  let last = Infinity;
  const { objective } = method(nonsmoothOf(f, start), Float64Array.from(start), {
    shortSteps: name === 'HS78',
    onIterate(iterate) {
      if (iterate.objective > last) throw new Error('the objective rose');
      last = iterate.objective;
    },
  });
  expect(abs(objective - optimum)).toBeLessThan(ACCURACY[name] ?? 5e-4);
}
