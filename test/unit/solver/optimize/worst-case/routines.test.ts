import { describe, expect, test } from 'vitest';
import { identity, zeros } from '../../../../../solver/linalg/matrix';
import { randomVector, seededRandom } from '../../../../../solver/linalg/random';
import { dot, plusScaled } from '../../../../../solver/linalg/vector';
import { cubicCurve, maximumAlong } from '../../../../../solver/optimize/worst-case/along-curve';
import { Complementarity, SMOOTHINGS } from '../../../../../solver/optimize/worst-case/complementarity';
import { implicitMpec } from '../../../../../solver/optimize/worst-case/implicit-mpec';
import { largestSize } from '../../../../../solver/optimize/worst-case/largest-size';
import { sequentialSdp } from '../../../../../solver/optimize/worst-case/sequential-sdp';

const { SQRT2, SQRT1_2 } = Math;

test('finds the higher of two close peaks along a curve', () => {
  const curve = cubicCurve((t) => [t, -((t - 0.5) ** 2)]);
  const { value, at } = maximumAlong(curve, ([t, y]) => y + 0.02 * Math.abs(t - 0.499), [0, 1]);
  expect(value).toBeCloseTo(1.2e-4, 11);
  expect(at).toBeCloseTo(0.51, 5);
});

test.each([1e-6, 1, 1e9])('finds the size %d at which a quadratic passes its limit', (root) => {
  expect(largestSize((size) => (size / root) ** 2 - 1, -1, Infinity) / root).toBeCloseTo(1, 9);
});

test('a response that the load does not reach allows any size', () => {
  expect(largestSize(() => -0.5, -0.5, Infinity)).toBe(Infinity);
});

test('sequential SDP gives the two-bar figures that Kanno and Takewaki print, and never loses robustness', () => {
  // Their stiffness is Σ aᵢ·bᵢ·bᵢᵀ and their stress bᵢᵀu, with bᵢ = cosines/Lᵢ.
  const b = [Float64Array.of(1, 0), Float64Array.of(0.5, 0.5)];
  const alphas = [];
  const { x, ending } = sequentialSdp(
    {
      lower: Float64Array.of(0, 0),
      upper: Float64Array.of(Infinity, Infinity),
      linear: [{ indices: [0, 1], values: [-1, -SQRT2], constant: 76.5685 }],
      constant: zeros(2),
      terms: b.map(([p, q]) => [{ indices: [0, 1], values: Float64Array.of(p * p, p * q, p * q, q * q) }]),
      P: identity(2),
      loads: [Float64Array.of(10, 0)],
      bands: b.map((d) => ({ load: 0, d, centre: 0 })),
    },
    Float64Array.of(20, 40),
    { onIterate: ({ objective }) => void alphas.push(objective) },
  );
  expect(ending).toBe('converged');
  expect(alphas).toEqual(alphas.toSorted((p, q) => p - q));
  expect(alphas[0]).toBeCloseTo(10 * SQRT1_2, 9);
  expect(alphas.at(-1)).toBeCloseTo(15.6904, 3);
  expect(x[0]).toBeCloseTo(32.1895, 3);
});

describe.each(Object.keys(SMOOTHINGS))('the implicit MPEC with %s', (smoothing) => {
  /** Kanno's two bars in kN and 1000 mm²: forces 10 + ζ₁ − ζ₂ and √2·ζ₂, over 10 times the area. */
  const FORCES = [
    [1, [0.1, -0.1]],
    [0, [0, 0.1 * SQRT2]],
  ];
  const programme = {
    lower: Float64Array.of(1e-3, 1e-3),
    upper: Float64Array.of(Infinity, Infinity),
    evaluate: (x) => ({
      objective: x[0] + SQRT2 * x[1],
      constraints: new Float64Array(0),
      weightedGradient: (weight) => Float64Array.of(weight, SQRT2 * weight),
      gradients: () => [],
      limits: FORCES.map(([nominal, c], bar) => ({
        nominal: nominal / x[bar],
        c: Float64Array.from(c, (part) => part / x[bar]),
        gradient: (weight, v) => new Float64Array(2).with(bar, -(weight * nominal + dot(v, c)) / x[bar] ** 2),
      })),
    }),
  };
  const start = Float64Array.of(1.2, 1.2);

  test('has the gradient of its equations', () => {
    const mpec = new Complementarity(programme, SMOOTHINGS[smoothing], start, programme.evaluate(start));
    const random = seededRandom(1);
    const v = plusScaled(mpec.start, 0.2, randomVector(mpec.start.length, random));
    const at = mpec.evaluate(v);
    const [weights, d] = [randomVector(at.constraints.length, random), randomVector(v.length, random)];
    const sumAt = (t) => {
      const { objective, constraints } = mpec.evaluate(plusScaled(v, t, d));
      return objective + dot(weights, constraints);
    };
    expect(dot(at.weightedGradient(1, weights), d)).toBeCloseTo((sumAt(1e-6) - sumAt(-1e-6)) / 2e-6, 7);
  });

  test('reaches the areas of statics before any repair', () => {
    const { reached } = implicitMpec(programme, start, { smoothing, repair: () => undefined });
    expect(reached[0]).toBeCloseTo(1.2, 4);
    expect(reached[1]).toBeCloseTo(0.1 * SQRT2, 4);
  });
});
