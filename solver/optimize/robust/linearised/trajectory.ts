import { lu, luSolve, type LuFactor } from '../../../linalg/lu';
import { addToDiagonal, transpose, type Matrix } from '../../../linalg/matrix';
import { maxNorm, plusScaled, scale } from '../../../linalg/vector';
import { spreadOf, type UnitSet } from '../../worst-case/uncertainty-set';

/** ż = F(z, t). A constant parameter is a state whose rate is 0. */
interface Dynamics {
  rate(z: Float64Array, time: number): Float64Array;
  /** ∂F/∂z */
  jacobian(z: Float64Array, time: number): Matrix;
}

/** A step of the implicit midpoint rule, at its middle. */
interface TimeStep {
  time: number;
  length: number;
  z: Float64Array;
  /** I − ½h·F_z */
  matrix: Matrix;
}

interface Trajectory {
  steps: readonly TimeStep[];
  end: Float64Array;
}

const MOST_NEWTON_STEPS = 30;
const SETTLED = 1e-12;

/** By the implicit midpoint rule, which is stable on stiff systems. Undefined if Newton's method fails in a step. */
export function integrate(
  dynamics: Dynamics,
  start: Float64Array,
  times: readonly number[],
): Trajectory | undefined {
  const steps: TimeStep[] = [];
  let end = start;
  for (let k = 1; k < times.length; k++) {
    const step = midpointOf(dynamics, end, (times[k - 1] + times[k]) / 2, times[k] - times[k - 1]);
    if (!step) return undefined;
    steps.push(step);
    end = across(step.z, end);
  }
  return { steps, end };
}

function midpointOf(
  dynamics: Dynamics,
  from: Float64Array,
  time: number,
  length: number,
): TimeStep | undefined {
  let z = from;
  for (let count = 0; count < MOST_NEWTON_STEPS; count++) {
    const matrix = dynamics.jacobian(z, time);
    scale(matrix.data, -length / 2);
    const factor = lu(addToDiagonal(matrix, 1));
    if (!factor) return undefined;
    const change = luSolve(factor, plusScaled(plusScaled(from, -1, z), length / 2, dynamics.rate(z, time)));
    z = plusScaled(z, 1, change);
    if (maxNorm(change) <= SETTLED * (1 + maxNorm(z))) return { time, length, z, matrix };
  }
  return undefined;
}

/** The value at one end of a step, from those at its middle and at the other end. */
function across(middle: Float64Array, other: Float64Array): Float64Array {
  return middle.map((value, i) => 2 * value - other[i]);
}

function solved(matrix: Matrix, vector: Float64Array): Float64Array {
  return luSolve(lu(matrix) as LuFactor, vector);
}

/** Direct: Ḋ = F_z·D, from a change of the start to that of the end. */
export function carriedForward({ steps }: Trajectory, change: Float64Array): Float64Array {
  return steps.reduce((D, { matrix }) => across(solved(matrix, D), D), change);
}

/** Adjoint: λ̇ = −F_zᵀ·λ, from the gradient of a function of the end to its gradient by the start, and λ in each step. */
export function carriedBack(
  { steps }: Trajectory,
  gradient: Float64Array,
): { start: Float64Array; inSteps: Float64Array[] } {
  const inSteps: Float64Array[] = [];
  const start = steps.reduceRight((lambda, { matrix }, k) => {
    inSteps[k] = solved(transpose(matrix), lambda);
    return across(inSteps[k], lambda);
  }, gradient);
  return { start, inSteps };
}

/**
 * The most that a disturbance v(t) added to ż can add to a function of the end, to first order: ∫‖λ‖* dt if ‖v‖ ≤ 1
 * throughout, and √(T·∫‖λ‖*² dt) if only the mean of ‖v‖² is at most 1.
 */
export function disturbanceMargin(
  trajectory: Trajectory,
  gradient: Float64Array,
  set: UnitSet,
  bounded: 'throughout' | 'in-the-mean',
): number {
  const { inSteps } = carriedBack(trajectory, gradient);
  const integral = (power: number): number =>
    trajectory.steps.reduce((sum, { length }, k) => sum + length * spreadOf(set, inSteps[k]) ** power, 0);
  return bounded === 'throughout' ? integral(1) : Math.sqrt(integral(0) * integral(2));
}
