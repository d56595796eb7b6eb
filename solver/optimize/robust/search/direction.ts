import { identity } from '../../../linalg/matrix';
import { norm, scale } from '../../../linalg/vector';
import { solveQuadratic } from '../../constrained/quadratic';

/** A direction must make an angle with each vector whose cosine is below −ε. */
const EPSILON = 1e-3;

/**
 * The unit direction whose smallest angle with the vectors is largest, or undefined if they surround the origin.
 * Teo's cone problem has the same answer, but for its length, as the shortest d with dᵀv ≤ −‖v‖ for every v.
 */
export function awayFrom(vectors: readonly Float64Array[]): Float64Array | undefined {
  const rows = vectors
    .filter((vector) => norm(vector) > 0)
    .map((vector) => ({ normal: scale(vector.slice(), 1 / norm(vector)), offset: 1 }));
  if (rows.length === 0) return undefined;
  const gradient = new Float64Array(vectors[0].length);
  const [lower, upper] = [-1, 1].map((side) => gradient.map(() => side / EPSILON));
  const result = solveQuadratic({ hessian: identity(gradient.length), gradient, lower, upper, rows });
  if (result.ending !== 'solved' || norm(result.d) > 1 / EPSILON) return undefined;
  return scale(result.d, 1 / norm(result.d));
}
