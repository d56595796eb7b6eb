import { seededRandom } from '../../linalg/random';
import { dot, plusScaled } from '../../linalg/vector';
import { undefinedStart } from '../endings';
import {
  type Controls,
  type Evaluation,
  type Jacobian,
  type Programme,
  type Solution,
  violationOf,
  withinBounds,
} from '../programme';
import { type Point, Progress } from './progress';
import { solveSeparableDual } from './separable-dual';
import { isSize, reciprocalCurvature, stepBounds } from './sizes';

/** On the change of the Lagrangian in a step, averaged over `WINDOW` steps and relative to the objective. */
const TOLERANCE = 1e-6;
const WINDOW = 10;
const FEASIBLE = 1e-7;
/** Kept back from the iteration limit to close the violation. */
const LAST_STEPS = 30;
/** How closely the subproblems meet their constraints until the last steps. */
const ROUGH = 1e-4;
/** Constraints below this cannot be reached in one step. */
const NEAR_ACTIVE = -0.6;
const PROBES = 8;
/** The weight of earlier probes in the length of a row. */
const KEPT = 0.6;
const MOST_MOMENTUM = 0.85;
const [SOFTEN, STIFFEN, STIFFEST] = [0.8, 1.5, 1e3];
/** Much below its reciprocal curvature a size becomes unstable. Other variables have no known curvature. */
const [SOFTEST_SIZE, SOFTEST_OTHER] = [0.7, 1e-3];

/**
 * Sequential quadratic programming for thousands of variables and inequalities. The Hessian is the diagonal of a
 * reciprocal approximation, stiffened for variables that oscillate; momentum carries the steps along the directions
 * in which that overstates the curvature. The subproblem is solved in its dual, from products with the Jacobian
 * alone, so evaluations must give `slopes`.
 */
export function separableSqp(programme: Programme, start: Float64Array, controls: Controls = {}): Solution {
  const { tolerance = TOLERANCE, maxIterations = 500 } = controls;
  const x0 = withinBounds(programme, start);
  const first = programme.evaluate(x0);
  if (!first) return undefinedStart(x0);
  if (programme.equalityCount || !first.slopes)
    throw new RangeError('This method needs slopes and no equalities.');
  const progress = new Progress(programme, controls);
  let point: Point = { x: x0, at: first };
  let multipliers: Float64Array = new Float64Array(first.constraints.length);
  const stiffness = x0.map(() => 1);
  /** The last step; for a size, as a share of it. */
  let previous: Float64Array = x0.map(() => 0);
  /** Grows once progress is slow, so that the last steps do little but close the violation. */
  let caution = 1;
  /** Steps since the momentum last did harm. */
  let stride = 0;
  const unitOf = (i: number, value: number): number => (isSize(programme, i) ? value : 1);
  const lagrangians: number[] = [];
  const lengths = new RowLengths(multipliers.length);

  for (let iteration = 0; ; iteration++) {
    const { x, at } = point;
    if (progress.arrive(point)) return progress.finish('stopped', point, multipliers);
    if (progress.stagnant(tolerance / 100)) return progress.finish('stalled', point, multipliers);
    if (iteration >= maxIterations) return progress.finish('iteration-limit', point, multipliers);
    const violation = violationOf(at.constraints);
    const size = Math.max(Math.abs(at.objective), 0.01);
    lagrangians.push(at.objective + dot(multipliers, at.constraints));
    const recent = lagrangians.slice(-WINDOW);
    const isSlow =
      iteration >= WINDOW && Math.max(...recent) - Math.min(...recent) < WINDOW * tolerance * size;
    if (isSlow || caution > 1 || iteration > maxIterations - LAST_STEPS) caution *= 2;

    const rows = rowsInReach(at.constraints, multipliers);
    const slopes = at.weightedGradient(1);
    const curvature = reciprocalCurvature(programme, x, pullOn(at, slopes, multipliers));
    curvature.forEach((value, i) => (curvature[i] = value * stiffness[i] * caution));
    const momentum = caution > 1 ? 0 : Math.min(MOST_MOMENTUM, stride / (stride + 3));
    const gradient = slopes.map(
      (slope, i) => slope - momentum * curvature[i] * previous[i] * unitOf(i, x[i]),
    );
    const box = stepBounds(programme, x, (i) => 1 + 1 / Math.max(1, stiffness[i]));
    const jacobian = at.jacobian?.(rows) ?? jacobianOf(at, rows);
    const offsets = pick(at.constraints, rows, new Float64Array(rows.length));
    const rowLengths = lengths.of(jacobian, rows, curvature, caution);
    const qp = { gradient, curvature, offsets, rowLengths, ...box, ...jacobian };
    const accuracy = Math.max(FEASIBLE / 3, Math.min(1e-2, 0.2 * violation || 1e-3), caution > 1 ? 0 : ROUGH);
    const dual = solveSeparableDual(qp, pick(multipliers, rows, new Float64Array(rows.length)), accuracy);
    multipliers = spread(dual.multipliers, rows, multipliers.length);

    const promised = Math.abs(dot(slopes, dual.d)) + Math.abs(dot(dual.multipliers, qp.offsets));
    if (violation <= FEASIBLE && promised <= tolerance * size && momentum === 0) {
      const wasCutShort = iteration > maxIterations - LAST_STEPS;
      return progress.finish(wasCutShort ? 'iteration-limit' : 'converged', point, multipliers);
    }
    const next = stepFrom(programme, x, dual.d, violation);
    if (!next) return progress.finish('stalled', point, multipliers);
    const step = next.x.map((value, i) => (value - x[i]) / unitOf(i, Math.max(value, x[i])));
    step.forEach((d, i) => {
      const factor = d * previous[i] < 0 ? STIFFEN : SOFTEN;
      stiffness[i] = Math.min(
        STIFFEST,
        Math.max(isSize(programme, i) ? SOFTEST_SIZE : SOFTEST_OTHER, factor * stiffness[i]),
      );
    });
    const hasRisen =
      iteration > 1 && lagrangians[iteration] > lagrangians[iteration - 1] + 0.1 * tolerance * size;
    stride = hasRisen ? stride >> 1 : stride + 1;
    [point, previous] = [next, step];
  }
}

/** The whole step, unless the functions fail there or the violation soars. */
function stepFrom(
  programme: Programme,
  from: Float64Array,
  d: Float64Array,
  violation: number,
): Point | undefined {
  for (let t = 1; t > 1e-4; t /= 2) {
    const x = withinBounds(programme, plusScaled(from, t, d));
    const at = programme.evaluate(x);
    if (at && violationOf(at.constraints) <= 1 + 2 * violation) return { x, at };
  }
  return undefined;
}

/** The size of the slopes on each variable. Random signs keep opposed constraints from cancelling. */
function pullOn(at: Evaluation, gradient: Float64Array, multipliers: Float64Array): Float64Array {
  const random = seededRandom(1);
  const pull = gradient.map(Math.abs);
  for (let probe = 0; probe < 3; probe++) {
    const signed = multipliers.map((value) => (probe > 0 && random() < 0.5 ? -value : value));
    at.weightedGradient(0, signed).forEach((value, i) => (pull[i] = Math.max(pull[i], Math.abs(value))));
  }
  return pull;
}

function rowsInReach(constraints: Float64Array, multipliers: Float64Array): Int32Array {
  const rows: number[] = [];
  for (let j = 0; j < constraints.length; j++)
    if (constraints[j] > NEAR_ACTIVE || multipliers[j] > 0) rows.push(j);
  return new Int32Array(rows);
}

/** The lengths of the Jacobian's rows, as random probes estimate them. They change slowly, so earlier probes count too. */
class RowLengths {
  private readonly random = seededRandom(2);
  /** At a caution of 1; 0 where unknown. */
  private squares: Float64Array;

  constructor(count: number) {
    this.squares = new Float64Array(count);
  }

  of(jacobian: Jacobian, rows: Int32Array, curvature: Float64Array, caution: number): Float64Array {
    const [squares, image] = [new Float64Array(rows.length), new Float64Array(rows.length)];
    const probe = new Float64Array(curvature.length);
    for (let round = 0; round < PROBES; round++) {
      for (let i = 0; i < probe.length; i++) {
        // Sizes near 1 measure a row's largest entry well; were they all 1, equal entries could cancel.
        const draw = this.random() - 0.5;
        probe[i] = (draw + 0.75 * Math.sign(draw)) / Math.sqrt(curvature[i]);
      }
      jacobian.times(probe, image);
      for (let k = 0; k < rows.length; k++) squares[k] += (caution * image[k] * image[k]) / PROBES;
    }
    rows.forEach((j, k) => (squares[k] += KEPT * ((this.squares[j] || squares[k]) - squares[k])));
    this.squares = spread(squares, rows, this.squares.length);
    return squares.map((value) => Math.sqrt(value / caution) || 1);
  }
}

function jacobianOf(at: Evaluation, rows: Int32Array): Jacobian {
  const listed = Array.from(rows);
  return {
    times: (d, out) => pick(at.slopes?.(d, listed) as Float64Array, rows, out),
    combine(weights, out) {
      out.set(at.weightedGradient(0, spread(weights, rows, at.constraints.length)));
      return out;
    },
  };
}

function pick(all: Float64Array, rows: Int32Array, some: Float64Array): Float64Array {
  for (let k = 0; k < rows.length; k++) some[k] = all[rows[k]];
  return some;
}

function spread(values: Float64Array, rows: Int32Array, length: number): Float64Array {
  const all = new Float64Array(length);
  for (let k = 0; k < rows.length; k++) all[rows[k]] = values[k];
  return all;
}
