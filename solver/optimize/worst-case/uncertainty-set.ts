import { randomNormal, randomVector, type Random } from '../../linalg/random';
import { maxNorm, norm, scale } from '../../linalg/vector';

/** The unit ball of the Euclidean norm, or of the largest magnitude. */
export type UnitSet = 'ellipsoid' | 'box';

/** Parts of c below this share of the largest are round-off: a box must not give them a full load. */
const NOISE = 1e-9;

/** The largest cᵀw over the set. `rounding` takes √(c² + ε²) for each |c| of a box, which errs upwards. */
export function spreadOf(set: UnitSet, c: Float64Array, rounding = 0): number {
  if (set === 'ellipsoid') return norm(c);
  let total = 0;
  for (let i = 0; i < c.length; i++)
    total += rounding === 0 ? Math.abs(c[i]) : Math.sqrt(c[i] * c[i] + rounding * rounding);
  return total;
}

/** The w that attains `spreadOf`, which is also its gradient by c. It is 0 wherever c is. */
export function supportOf(set: UnitSet, c: Float64Array, rounding = 0): Float64Array {
  const [noise, length] = [NOISE * maxNorm(c), norm(c)];
  return c.map((part) => {
    if (Math.abs(part) <= noise) return 0;
    return part / (set === 'box' ? Math.sqrt(part * part + rounding * rounding) : length);
  });
}

/** A point drawn uniformly from the set. */
export function drawFrom(set: UnitSet, dimension: number, random: Random): Float64Array {
  if (set === 'box') return randomVector(dimension, random);
  const direction = new Float64Array(dimension).map(() => randomNormal(random));
  return scale(direction, random() ** (1 / dimension) / norm(direction));
}
