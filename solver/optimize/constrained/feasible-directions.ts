import { identity, type Matrix } from '../../linalg/matrix';
import { symmetricEigenvalues } from '../../linalg/symmetric-eigen';
import { dot, plusScaled } from '../../linalg/vector';
import type { Evaluation, Programme } from '../programme';
import { updateDampedBfgs } from './damped-bfgs';
import type { Inequalities } from './interior';
import type { Point } from './progress';

/** What FDIPA and FDIPA-SDP share, with the symbols of Herskovits. */
const ETA = 0.1;
const PHI = 1;
const NU = 0.7;
const SHORTEST_STEP = 1e-12;
const WORST_CONDITION = 1e6;
const PATIENCE = 10;
const NO_PROGRESS = 5e-8;

export const TOLERANCE = 1e-6;
export const MAX_ITERATIONS = 1000;

/** d = d₀ + ρ·d₁: the descent direction, bent inwards by as much as keeps the share ξ of its descent. */
export function deflect(
  d0: Float64Array,
  d1: Float64Array,
  gradient: Float64Array,
  xi: number,
  phi = PHI,
): { d: Float64Array; rho: number } {
  const climb = dot(d1, gradient);
  const most = climb > 0 ? ((xi - 1) * dot(d0, gradient)) / climb : Infinity;
  const rho = Math.min(phi * dot(d0, d0), most);
  return { d: plusScaled(d0, rho, d1), rho };
}

/** The first t of 1, ν, ν², … that is inside the bounds, lowers f enough and is `admissible`. */
export function searchInside(
  programme: Programme,
  inequalities: Inequalities,
  from: Point,
  { d, slope }: { d: Float64Array; slope: number },
  admissible: (x: Float64Array, at: Evaluation) => boolean,
): (Point & { t: number }) | undefined {
  for (let t = 1; t > SHORTEST_STEP; t *= NU) {
    const x = plusScaled(from.x, t, d);
    const at = inequalities.isInsideBounds(x) ? programme.evaluate(x) : undefined;
    if (at && at.objective <= from.at.objective + t * ETA * slope && admissible(x, at)) return { x, at, t };
  }
  return undefined;
}

/** Damped BFGS, begun afresh once B is badly conditioned. */
export function nextHessian(b: Matrix, s: Float64Array, y: Float64Array): Matrix {
  updateDampedBfgs(b, s, y);
  const values = symmetricEigenvalues(b);
  return values[b.rows - 1] < WORST_CONDITION * values[0] ? b : identity(b.rows);
}

/** Whether a falling series of objective values has levelled out. */
export function hasLevelled(objectives: readonly number[]): boolean {
  const [earlier, latest] = [objectives.at(-1 - PATIENCE), objectives[objectives.length - 1]];
  return earlier !== undefined && earlier - latest <= NO_PROGRESS * Math.abs(latest);
}
