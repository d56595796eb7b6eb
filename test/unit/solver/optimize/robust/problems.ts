import { addScaled } from '../../../../../solver/linalg/vector';
import { ProductSet } from '../../../../../solver/optimize/robust/product-set';

export const vector = (...values) => Float64Array.from(values);

/** Of each of a function's values, by central differences. */
function jacobian(f, point, step) {
  const columns = Array.from(point, (value, k) => {
    const [ahead, behind] = [step, -step].map((h) => f(point.with(k, value + h)));
    return ahead.map((each, row) => (each - behind[row]) / (2 * step));
  });
  return columns[0].map((_, row) => Float64Array.from(columns, (column) => column[row]));
}

/** An uncertain programme from `values(x, w)`: the objective, then the constraints. */
export function programmeOf({ n, blocks, values, bound = Infinity }) {
  return {
    lower: new Float64Array(n).fill(-bound),
    upper: new Float64Array(n).fill(bound),
    set: new ProductSet(blocks),
    evaluate(point, w) {
      const x = point.slice();
      const [objective, ...constraints] = values(x, w);
      let byX, byW;
      const ofX = () => (byX ??= jacobian((y) => values(y, w), x, 1e-4));
      const ofW = () => (byW ??= jacobian((v) => values(x, v), w, 1e-4));
      return {
        objective,
        constraints: Float64Array.from(constraints),
        weightedGradient: (first, weights = []) =>
          [first, ...weights].reduce(
            (sum, weight, k) => addScaled(sum, weight, ofX()[k]),
            new Float64Array(n),
          ),
        gradients: (rows) => rows.map((row) => ofX()[row + 1]),
        scenarioGradient: (row) => ofW()[row + 1],
      };
    },
  };
}

/** The coefficient and the powers of x and y in each term of Teo's polynomial. */
// prettier-ignore
const TERMS = [
  [2, 6, 0], [-12.2, 5, 0], [21.2, 4, 0], [-6.4, 3, 0], [-4.7, 2, 0], [6.2, 1, 0],
  [1, 0, 6], [-11, 0, 5], [43.3, 0, 4], [-74.8, 0, 3], [56.9, 0, 2], [-10, 0, 1],
  [-4.1, 1, 1], [-0.1, 2, 2], [0.4, 1, 2], [0.4, 2, 1],
];

/** z is x and y, then perhaps a relative error in each coefficient, in units of 5%. */
export function polynomial(z) {
  const [X, Y] = [[1], [1]];
  for (let k = 1; k <= 6; k++) [X[k], Y[k]] = [X[k - 1] * z[0], Y[k - 1] * z[1]];
  const gradient = new Float64Array(z.length);
  let value = 0;
  TERMS.forEach(([nominal, i, j], k) => {
    const c = z.length > 2 ? nominal * (1 + 0.05 * z[k + 2]) : nominal;
    value += c * X[i] * Y[j];
    if (i > 0) gradient[0] += c * i * X[i - 1] * Y[j];
    if (j > 0) gradient[1] += c * j * X[i] * Y[j - 1];
    if (z.length > 2) gradient[k + 2] = 0.05 * nominal * X[i] * Y[j];
  });
  return { value, gradient };
}

export const CURVED_LIMITS = [
  ([x, y]) => ({
    value: (x - 1.5) ** 4 + (y - 1.5) ** 4 - 10.125,
    gradient: vector(4 * (x - 1.5) ** 3, 4 * (y - 1.5) ** 3),
  }),
  ([x, y]) => ({
    value: 15.75 - (2.5 - x) ** 3 - (y + 1.5) ** 3,
    gradient: vector(3 * (2.5 - x) ** 2, -3 * (y + 1.5) ** 2),
  }),
];

export const STRAIGHT_LIMITS = [
  ([x, y]) => ({ value: 0.6 * x - y + 0.17, gradient: vector(0.6, -1) }),
  ([x, y]) => ({ value: -16 * x - y - 3.15, gradient: vector(-16, -1) }),
];

/** The highest value within 0.5 of a point, on a polar grid. */
export function bruteForce(f, [x, y]) {
  let worst = -Infinity;
  for (let ring = 0; ring <= 10; ring++) {
    const count = ring === 10 ? 2000 : 100;
    for (let k = 0; k < count; k++) {
      const [r, angle] = [ring / 20, (2 * Math.PI * k) / count];
      worst = Math.max(worst, f(vector(x + r * Math.cos(angle), y + r * Math.sin(angle))).value);
    }
  }
  return worst;
}
