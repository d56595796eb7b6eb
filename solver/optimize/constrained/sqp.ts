import { type Matrix, zeros } from '../../linalg/matrix';
import { multiplyVector } from '../../linalg/products';
import { addScaled, dot, maxNorm, plusScaled } from '../../linalg/vector';
import {
  type Controls,
  type Ending,
  type Evaluation,
  type Programme,
  type Solution,
  violationOf,
  withinBounds,
} from '../programme';
import { updateDampedBfgs } from './damped-bfgs';
import { type ConstraintRow, Linearisation, valueAt } from './linearisation';
import { type Point, Progress, undefinedStart } from './progress';
import type { QuadraticSolution } from './quadratic';
import { isSize, reciprocalCurvature, stepBounds } from './sizes';
import { elasticStep, optimalityStep } from './sqp-subproblem';

type Step = QuadraticSolution<ConstraintRow>;

/** On the change of the objective that the model still promises, relative to the objective. */
const TOLERANCE = 1e-10;
const FEASIBLE = 1e-8;
const SUFFICIENT_DECREASE = 1e-4;
const SHORTEST_STEP = 1e-5;
const LARGEST_FACTOR = 10;

/**
 * Sequential quadratic programming with a dense damped BFGS Hessian, an ℓ₁ merit function and a second-order
 * correction. Where the linearised constraints are inconsistent it takes elastic steps, which lower the violation.
 */
export function sqp(programme: Programme, start: Float64Array, controls: Controls = {}): Solution {
  const { tolerance = TOLERANCE, maxIterations = 300 + 2 * start.length } = controls;
  let x = withinBounds(programme, start);
  const first = programme.evaluate(x);
  if (!first) return undefinedStart(x);
  const firstEquality = first.constraints.length - (programme.equalityCount ?? 0);
  const violationAt = (at: Evaluation): number => violationOf(at.constraints, programme.equalityCount);
  const progress = new Progress(programme, controls);
  const penalties = new Float64Array(first.constraints.length);
  const weightedViolation = ({ constraints }: Evaluation): number =>
    constraints.reduce(
      (sum, g, i) => sum + penalties[i] * (i < firstEquality ? Math.max(0, g) : Math.abs(g)),
      0,
    );

  let model = new Linearisation(first, firstEquality);
  let active: Step['active'] = [];
  let multipliers: Float64Array = new Float64Array(penalties.length);
  /** The Hessians of the Lagrangian and of the violation; absent until needed, and after a reset. */
  const hessians: { optimality?: Matrix; elastic?: Matrix } = {};
  let mustRestore = false;
  const finish = (ending: Ending): Solution => progress.finish(ending, { x, at: model.at }, multipliers);

  for (let attempt = 0; attempt < maxIterations; attempt++) {
    const { at } = model;
    const violation = violationAt(at);
    if (progress.arrive({ x, at })) return finish('stopped');
    if (progress.stagnant(10 * tolerance)) return finish('stalled');
    model.open((i) => multipliers[i] !== 0);
    const box = stepBounds(programme, x, () => LARGEST_FACTOR);

    let isFresh = !hessians.optimality;
    let hessian = (hessians.optimality ??= firstHessian(programme, x, model.objectiveGradient, active));
    let step = mustRestore ? undefined : optimalityStep(model, hessian, box);
    let merit = (trial: Evaluation): number => trial.objective + weightedViolation(trial);
    let slope: number;
    const isElastic = step?.ending !== 'solved';
    if (step?.ending === 'solved') {
      active = step.active;
      multipliers = new Float64Array(penalties.length);
      for (const { row, multiplier } of active) multipliers[row.index] += multiplier;
      raisePenalties(penalties, multipliers, at);
      const descent = dot(model.objectiveGradient, step.d);
      slope = descent - weightedViolation(at);
      const size = Math.max(Math.abs(at.objective), 0.01);
      const promised = active.reduce(
        (sum, a) => sum + Math.abs(a.multiplier * a.row.offset),
        Math.abs(descent),
      );
      if (violation <= FEASIBLE && promised <= tolerance * size) {
        // An overgrown Hessian also gives short steps, so the Lagrangian's gradient −B·d must be small too.
        const residual = maxNorm(multiplyVector(hessian, step.d));
        const steepest = Math.max(maxNorm(model.objectiveGradient), size / x.length);
        if (isFresh || residual <= 10 * Math.sqrt(tolerance) * steepest) return finish('converged');
        hessians.optimality = undefined;
        continue;
      }
    } else if (!mustRestore && !isFresh && (step?.ending !== 'inconsistent' || violation <= FEASIBLE)) {
      hessians.optimality = undefined;
      continue;
    } else {
      if (violation <= FEASIBLE) return finish('stalled');
      isFresh = !hessians.elastic;
      hessian = hessians.elastic ??= firstHessian(programme, x, new Float64Array(x.length), [], 0.1);
      const elastic = elasticStep(model, hessian, box, violation);
      step = elastic;
      merit = violationAt;
      slope = (elastic.remaining ?? violation) - violation;
    }

    const isWorthTrying = !isElastic || slope < -1e-7 * violation;
    const next =
      step.ending === 'solved' && isWorthTrying && search(programme, { x, at }, step, merit, slope);
    if (!next || step.ending !== 'solved') {
      if (isFresh && (isElastic || violation <= FEASIBLE))
        return finish(isElastic ? 'infeasible' : 'stalled');
      if (isFresh) mustRestore = true;
      hessians[isElastic ? 'elastic' : 'optimality'] = undefined;
      const again = programme.evaluate(x);
      if (!again) return finish('stalled');
      model = new Linearisation(again, firstEquality);
      continue;
    }

    const arrived = new Linearisation(next.at, firstEquality);
    const y = arrived.gradientOf(step.active);
    for (const { row, multiplier } of step.active) addScaled(y, -multiplier, row.normal);
    if (!isElastic) addScaled(addScaled(y, 1, arrived.objectiveGradient), -1, model.objectiveGradient);
    followSizes(programme, hessian, x, next.x);
    updateDampedBfgs(hessian, plusScaled(next.x, -1, x), y);
    hessians[isElastic ? 'optimality' : 'elastic'] = undefined;
    [x, model, mustRestore] = [next.x, arrived, false];
  }
  progress.arrive({ x, at: model.at });
  return finish('iteration-limit');
}

/** Backtracks along the arc x + t·d + t²·correction; the correction bends the step back onto curved constraints. */
function search(
  programme: Programme,
  from: Point,
  step: Step,
  merit: (at: Evaluation) => number,
  slope: number,
): Point | undefined {
  const present = merit(from.at);
  const roundOff = 1e-14 * Math.abs(present);
  const box = stepBounds(programme, from.x, () => 2 * LARGEST_FACTOR);
  let correction: Float64Array | undefined;
  for (let t = 1; t >= SHORTEST_STEP;) {
    const along = step.d.map((d, i) =>
      Math.min(box.upper[i], Math.max(box.lower[i], t * d + t * t * (correction?.[i] ?? 0))),
    );
    const x = withinBounds(programme, addScaled(along, 1, from.x));
    const at = programme.evaluate(x);
    const change = at ? merit(at) - present : Infinity;
    if (at && change <= SUFFICIENT_DECREASE * t * Math.min(slope, 0) + roundOff) return { x, at };
    if (at && t === 1 && !correction) {
      correction = step.correct((row) => valueAt(at, row));
      if (maxNorm(correction) > 0 && maxNorm(correction) <= maxNorm(step.d)) continue;
      correction.fill(0);
    }
    const parabola = (-slope * t) / (2 * (change - slope * t));
    t *= parabola > 0.2 ? Math.min(parabola, 0.5) : 0.2;
  }
  return undefined;
}

/** Powell's rule. The eigenvalues of one matrix trade places, so they share one penalty. */
function raisePenalties(penalties: Float64Array, multipliers: Float64Array, at: Evaluation): void {
  const needed = multipliers.map(Math.abs);
  for (const { rows } of at.spectra ?? []) {
    const total = rows.reduce((sum, i) => sum + needed[i], 0);
    for (const i of rows) needed[i] = total;
  }
  needed.forEach((value, i) => (penalties[i] = Math.max(1.1 * value, (penalties[i] + value) / 2)));
}

function firstHessian(
  programme: Programme,
  x: Float64Array,
  objectiveGradient: Float64Array,
  active: Step['active'],
  factor = 1,
): Matrix {
  const pull = objectiveGradient.map(Math.abs);
  for (const { row, multiplier } of active) {
    for (let i = 0; i < x.length; i++) pull[i] += Math.abs(multiplier * row.normal[i]);
  }
  if (active.length > 0) pull.forEach((value, i) => (pull[i] = value / 2));
  const hessian = zeros(x.length);
  reciprocalCurvature(programme, x, pull).forEach(
    (value, i) => (hessian.data[i * (x.length + 1)] = factor * value),
  );
  return hessian;
}

/** Near an optimum the curvature in a size goes as 1/x. Rescaling for that spares BFGS from learning it. */
function followSizes(
  programme: Programme,
  { rows: n, data }: Matrix,
  from: Float64Array,
  to: Float64Array,
): void {
  const factors = from.map((value, i) => (isSize(programme, i) ? Math.sqrt(value / to[i]) : 1));
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) data[i * n + j] *= factors[i] * factors[j];
}
