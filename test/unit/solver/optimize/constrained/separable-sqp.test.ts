import { expect, it } from 'vitest';
import { dot, sum } from '../../../../../solver/linalg/vector';
import { separableSqp } from '../../../../../solver/optimize/constrained/separable-sqp';
import type { Programme } from '../../../../../solver/optimize/programme';

/** Least mean size with Σ cᵢ/xᵢ ≤ 1 and each sᵢ/xᵢ ≤ 1: a determinate truss under deflection and stress limits. */
function determinate(c: Float64Array, s: Float64Array): Programme {
  const n = c.length;
  return {
    lower: new Float64Array(n).fill(1e-4),
    upper: new Float64Array(n).fill(Infinity),
    evaluate(point) {
      const x = point.slice();
      const deflectionSlope = x.map((value, i) => -c[i] / value ** 2);
      return {
        objective: sum(x) / n,
        constraints: Float64Array.of(...x.map((value, i) => s[i] / value - 1), -dot(deflectionSlope, x) - 1),
        weightedGradient: (weight, w = new Float64Array(n + 1)) =>
          x.map((value, i) => weight / n - (w[i] * s[i]) / value ** 2 + w[n] * deflectionSlope[i]),
        slopes: (d) =>
          Float64Array.of(...x.map((value, i) => (-s[i] * d[i]) / value ** 2), dot(deflectionSlope, d)),
        gradients: () => expect.unreachable('No row of the Jacobian is needed.'),
      };
    },
  };
}

it('reaches the known optimum of 3,000 variables without a Jacobian', () => {
  const n = 3000;
  const shape = new Float64Array(n).map((_, i) => 0.05 + Math.sin(i) ** 2);
  const s = shape.map((_, i) => 0.1 + Math.cos(3 * i) ** 2);
  const best = shape.map((value, i) => Math.max(s[i], Math.sqrt(value)));
  const total = sum(shape.map((value, i) => value / best[i]));
  const solution = separableSqp(
    determinate(
      shape.map((value) => value / total),
      s,
    ),
    new Float64Array(n).fill(3),
  );
  expect(solution.violation).toBeLessThan(1e-6);
  expect(solution.objective).toBeCloseTo(sum(best) / n, 5);
  expect(solution.iterations).toBeLessThan(60);
});
