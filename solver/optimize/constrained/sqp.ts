import type { Matrix } from '../../linalg/matrix';
import { multiplyVector } from '../../linalg/products';
import { addScaled, dot, maxNorm, plusScaled } from '../../linalg/vector';
import { undefinedStart } from '../endings';
import {
  type Controls,
  type Ending,
  type Evaluation,
  type Programme,
  type Solution,
  violationOf,
  withinBounds,
} from '../programme';
import { searchArc } from './arc-search';
import { updateDampedBfgs } from './damped-bfgs';
import { Linearisation } from './linearisation';
import { type Point, Progress } from './progress';
import { LARGEST_FACTOR, type StepBounds, stepBounds } from './sizes';
import { firstHessian, followSizes } from './sqp-hessian';
import { elasticStep, optimalityStep, type Step } from './sqp-subproblem';

/** On the change of the objective that the model still promises, relative to the objective. */
const TOLERANCE = 1e-10;
const FEASIBLE = 1e-8;
/** So many elastic steps in a row must lower the violation by this share of it. */
const [ELASTIC_PATIENCE, LEAST_ELASTIC_GAIN] = [20, 1e-3];

/**
 * Sequential quadratic programming with a dense damped BFGS Hessian, an ℓ₁ merit function and a second-order
 * correction. Where the linearised constraints are inconsistent it takes elastic steps, which lower the violation.
 */
export function sqp(programme: Programme, start: Float64Array, controls: Controls = {}): Solution {
  const { tolerance = TOLERANCE, maxIterations = 300 + 2 * start.length } = controls;
  const x = withinBounds(programme, start);
  const at = programme.evaluate(x);
  if (!at) return undefinedStart(x);
  const run = new Run(programme, { x, at }, tolerance);
  const progress = new Progress(programme, controls);
  let ending: Ending | undefined;
  for (let attempt = 0; !ending; attempt++) {
    if (progress.arrive(run.point)) ending = 'stopped';
    else if (progress.stagnant(10 * tolerance)) ending = 'stalled';
    else if (attempt >= maxIterations) ending = 'iteration-limit';
    else ending = run.advance();
  }
  return progress.finish(ending, run.point, run.multipliers);
}

class Run {
  readonly multipliers: Float64Array;
  private model: Linearisation;
  private active: Step['active'] = [];
  private readonly penalties: Float64Array;
  /** The constraints that have had a multiplier: no others have a penalty. */
  private readonly penalised = new Set<number>();
  private readonly firstEquality: number;
  /** Of the Lagrangian and of the violation. Whenever a step fails, its Hessian is forgotten and the step tried again. */
  private hessian?: Matrix;
  private elasticHessian?: Matrix;
  /** Before each of the elastic steps since the last of the other kind. */
  private elasticViolations: number[] = [];

  constructor(
    private readonly programme: Programme,
    public point: Point,
    private readonly tolerance: number,
  ) {
    const count = point.at.constraints.length;
    this.firstEquality = count - (programme.equalityCount ?? 0);
    this.multipliers = new Float64Array(count);
    this.penalties = new Float64Array(count);
    this.model = this.linearise(point.at);
  }

  /** One step, or one reset. Returns the ending once there is nothing left to try. */
  advance(): Ending | undefined {
    const { programme, model, point } = this;
    const isFresh = !this.hessian;
    const isFeasible = this.violation(point.at) <= FEASIBLE;
    const hessian = this.hessian ?? firstHessian(programme, point.x, model.objectiveGradient, this.active);
    this.hessian = undefined;
    const step = optimalityStep(model, hessian, this.box());
    if (step.ending === 'inconsistent' && !isFeasible) return this.restore();

    if (step.ending === 'solved') {
      this.adoptMultipliers(step);
      const descent = dot(model.objectiveGradient, step.d);
      const size = Math.max(Math.abs(point.at.objective), 0.01);
      const promised = step.active.reduce(
        (sum, a) => sum + Math.abs(a.multiplier * a.row.offset),
        Math.abs(descent),
      );
      if (isFeasible && promised <= this.tolerance * size) {
        // An overgrown Hessian also gives short steps, so the Lagrangian's gradient −B·d must be small too.
        const steepest = Math.max(maxNorm(model.objectiveGradient), size / point.x.length);
        const isStationary =
          maxNorm(multiplyVector(hessian, step.d)) <= 10 * Math.sqrt(this.tolerance) * steepest;
        return isFresh || isStationary ? 'converged' : undefined;
      }
      const merit = (at: Evaluation): number => at.objective + this.penalty(at);
      const next = searchArc(programme, point, step, merit, descent - this.penalty(point.at));
      if (next) {
        this.hessian = this.moveTo(next, step, hessian, 1);
        this.elasticHessian = undefined;
        this.elasticViolations = [];
        return undefined;
      }
      if (!this.stay()) return 'stalled';
    }
    if (!isFresh) return undefined;
    return isFeasible ? 'stalled' : this.restore();
  }

  /** The first step's multipliers scale the Hessian of the second. */
  probe(): number | undefined {
    const { programme, model, point } = this;
    let gain: number | undefined;
    for (let pass = 0; pass < 2; pass++) {
      const hessian = firstHessian(programme, point.x, model.objectiveGradient, this.active);
      const step = optimalityStep(model, hessian, this.box());
      if (step.ending !== 'solved') break;
      this.adoptMultipliers(step);
      gain = -dot(model.objectiveGradient, step.d) / Math.max(Math.abs(point.at.objective), 0.01);
    }
    return gain;
  }

  /** An elastic step, which lowers the largest violation whatever happens to the objective. */
  private restore(): Ending | undefined {
    const { programme, model, point } = this;
    const isFresh = !this.elasticHessian;
    const violation = this.violation(point.at);
    const earlier = this.elasticViolations.at(-ELASTIC_PATIENCE) ?? Infinity;
    if (violation > (1 - LEAST_ELASTIC_GAIN) * earlier) return 'infeasible';
    const hessian =
      this.elasticHessian ?? firstHessian(programme, point.x, new Float64Array(point.x.length), [], 0.1);
    this.elasticHessian = undefined;
    const step = elasticStep(model, hessian, this.box(), violation);
    const slope = (step.remaining ?? violation) - violation;
    if (step.ending === 'solved' && slope < -1e-7 * violation) {
      const next = searchArc(programme, point, step, (at) => this.violation(at), slope);
      if (next) {
        this.elasticHessian = this.moveTo(next, step, hessian, 0);
        this.elasticViolations.push(violation);
        return undefined;
      }
      if (!this.stay()) return 'stalled';
    }
    return isFresh ? 'infeasible' : undefined;
  }

  /** Returns the Hessian, updated for the step. */
  private moveTo(next: Point, { active }: Step, hessian: Matrix, objectiveWeight: number): Matrix {
    const arrived = this.linearise(next.at);
    const y = arrived.gradientOf(active);
    for (const { row, multiplier } of active) addScaled(y, -multiplier, row.normal);
    addScaled(y, objectiveWeight, plusScaled(arrived.objectiveGradient, -1, this.model.objectiveGradient));
    followSizes(this.programme, hessian, this.point.x, next.x);
    updateDampedBfgs(hessian, plusScaled(next.x, -1, this.point.x), y);
    [this.point, this.model] = [next, arrived];
    return hessian;
  }

  /** After a failed search, the derivatives at the present point have to be had anew. */
  private stay(): boolean {
    const at = this.programme.evaluate(this.point.x);
    if (at) this.model = this.linearise(at);
    return at !== undefined;
  }

  private linearise(at: Evaluation): Linearisation {
    return new Linearisation(
      at,
      this.firstEquality,
      this.active.map(({ row }) => row.index),
    );
  }

  private adoptMultipliers({ active }: Step): void {
    this.active = active;
    const { multipliers, penalties, penalised } = this;
    multipliers.fill(0);
    for (const { row, multiplier } of active) {
      multipliers[row.index] += multiplier;
      penalised.add(row.index);
    }
    // Powell's rule. The eigenvalues of one matrix trade places, so they share one penalty.
    const shared = new Map<number, number>();
    for (const { rows } of this.point.at.spectra ?? []) {
      const total = rows.reduce((sum, i) => sum + Math.abs(multipliers[i]), 0);
      for (const i of rows) shared.set(i, total);
    }
    for (const i of shared.keys()) penalised.add(i);
    for (const i of penalised) {
      const needed = shared.get(i) ?? Math.abs(multipliers[i]);
      penalties[i] = Math.max(1.1 * needed, (penalties[i] + needed) / 2);
    }
  }

  private penalty({ constraints }: Evaluation): number {
    let total = 0;
    for (const i of this.penalised) {
      total +=
        this.penalties[i] * (i < this.firstEquality ? Math.max(0, constraints[i]) : Math.abs(constraints[i]));
    }
    return total;
  }

  private violation({ constraints }: Evaluation): number {
    return violationOf(constraints, this.programme.equalityCount);
  }

  private box(): StepBounds {
    return stepBounds(this.programme, this.point.x, () => LARGEST_FACTOR);
  }
}

/**
 * How much of the objective one step could still gain from x, as a share of it, and the multipliers of that step.
 * It tests another method's answer, kinks at repeated eigenvalues included. Undefined where no step exists.
 */
export function firstOrderGain(
  programme: Programme,
  x: Float64Array,
): { gain: number; multipliers: Float64Array } | undefined {
  const at = programme.evaluate(x);
  const run = at && new Run(programme, { x, at }, 0);
  const gain = run?.probe();
  return run && gain !== undefined ? { gain, multipliers: run.multipliers } : undefined;
}
