import { withScope } from '../../../kernels/memory';
import * as resident from '../../../linalg/resident-vector';
import { dot, maxNorm, plusScaled, sum } from '../../../linalg/vector';
import { mehrotraCentring } from '../../../optimize/centring';
import { Bars } from '../problem/bars';
import type { Subproblem } from '../problem/subproblem';
import { Cone } from './cone';
import type { Iterate } from './iterate';
import type { Leverage } from './leverage';
import { type Direction, Newton } from './newton';
import { ReducedSystem } from './reduced-system';
import { Scaling } from './scaling';
import { StabilityBlock } from './stability-block';

/** The largest unbalanced force, as a share of the load, and the largest shift of S in a safe design. */
const SAFE_RESIDUAL = 5e-10;
const SAFE_SHIFT = 1e-14;
/** What is put up with, where further steps can do no better. */
const TOLERABLE_RESIDUAL = 1e-8;
/**
 * How much of the way to the boundary a `long` and a `short` step go, and how many of Gondzio's correctors may lengthen
 * a short one. Each aims so much `farther`, and must `gain` so much.
 */
const LINEAR_CARE = { long: 0.99, short: 0.95, correctors: 4, farther: 0.2, gain: 0.01 };
const STABLE_CARE = { long: 0.9, short: 0.9, correctors: 1, farther: 0.3, gain: 0.02 };
const LONG_STEP = 0.8;
/**
 * An idle bar's weight in the normal matrix is about μ/c², and no bar's may be more than this many times that. Beyond
 * it, rounding hides the idle bars, and a residual along a mechanism of the others can never be removed.
 */
const CONTRAST = { step: 1e15, centre: 1e11 };
const MOST_HALVINGS = 8;
const CENTRING_STEPS = 8;

/** An iterate, and how good it is. */
export interface Point {
  iterate: Iterate;
  cones: Cone[];
  unbalanced: Float64Array;
  /** By area, what the multipliers say that a unit of it is worth. */
  worth: Float64Array;
  cost: number;
  mu: number;
  /** xᵀs + X•S over the cost: the relative gap of the subproblem, once both sides are feasible. */
  gap: number;
  /** The largest of the gap and the relative residuals. */
  error: number;
  /** Whether the areas and forces are a design that meets every constraint. */
  safe: boolean;
}

function reachOf({ primalReach, dualReach }: Direction): [number, number] {
  return [Math.min(1, primalReach), Math.min(1, dualReach)];
}

function sumOfProductSizes(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += Math.abs(a[i] * b[i]);
  return total;
}

/** Mehrotra's predictor-corrector method on one working set, a step at a time. */
export class InteriorPoint {
  readonly blocks: StabilityBlock[];
  private readonly system: ReducedSystem;
  private readonly leverage: Leverage | undefined;
  private readonly care: typeof LINEAR_CARE;

  /** Every step adds to the estimate of `leverage`. `like` lends its order of elimination. */
  constructor(
    readonly problem: Subproblem,
    { leverage, like }: { leverage?: Leverage; like?: InteriorPoint } = {},
  ) {
    this.leverage = leverage;
    this.blocks = StabilityBlock.allOf(problem);
    this.system = new ReducedSystem(problem, like?.system);
    this.care = this.blocks.length > 0 ? STABLE_CARE : LINEAR_CARE;
  }

  /** Undefined outside the cones. */
  measure(iterate: Iterate): Point | undefined {
    return withScope((scope) => this.measureOn(new Bars(scope, this.problem), iterate));
  }

  private measureOn(bars: Bars, iterate: Iterate): Point | undefined {
    const { problem } = this;
    const { scope } = bars;
    const { shift, y, X } = iterate;
    const [z, slack, x] = [iterate.z, iterate.slack, iterate.x].map((vector) => scope.float64(vector));
    const cones: Cone[] = [];
    for (const [c, block] of this.blocks.entries()) {
      const cone = Cone.at(block, z, shift, X[c]);
      if (!cone) return undefined;
      cones.push(cone);
    }
    const complementarity = cones.reduce(
      (sum, cone) => sum + dot(cone.X.data, cone.S.data),
      resident.dot(x, slack),
    );
    const mu = complementarity / this.blocks.reduce((degree, { order }) => degree + order, x.length);
    const cost = resident.dot(bars.cost, z);
    const gap = complementarity / cost;
    const unbalanced = bars.subtractProduct(z, scope.float64(problem.space.load)).slice();
    const primal = maxNorm(unbalanced);

    const gradient = bars.multiplyTransposed(scope.float64(y));
    for (const { block, onX } of cones) block.addGradient(onX, gradient);
    const worth = bars.addStrengthWorth(scope.float64(gradient)).slice(0, problem.areaCount);

    // The dual residual counts by how far it could move the objective.
    const residual = bars.addSlackGradient(x, gradient);
    resident.addScaled(residual, -1, bars.cost);
    for (const area of problem.fixed) residual[area] = 0;
    const dual = sumOfProductSizes(residual, z);
    const error = Math.max(gap, primal, dual / cost);
    if (!Number.isFinite(error)) return undefined;
    const safe = primal <= SAFE_RESIDUAL && shift <= SAFE_SHIFT;
    return { iterate, cones, unbalanced, worth, cost, mu, gap, error, safe };
  }

  /** Aims no lower than `leastGap`: from there on, steps only restore feasibility. Undefined where none can be taken. */
  step(point: Point, leastGap: number): Point | undefined {
    return this.stepAlong(point, CONTRAST.step, (newton) => {
      const predictor = newton.direction(newton.target(0));
      const [primal, dual] = reachOf(predictor);
      const predicted = newton.complementarityAfter(predictor, primal, dual);
      const sigma = Math.max(
        mehrotraCentring(point.gap * point.cost, predicted),
        Math.min(1, leastGap / point.gap),
      );
      // A predictor that hardly moves says little of the second-order terms.
      const target = newton.target(sigma * point.mu, predictor, Math.min(1, 3 * Math.sqrt(primal * dual)));
      let direction = newton.direction(target);
      for (let count = 0; count < this.care.correctors; count++) {
        const [p, d] = reachOf(direction);
        if (Math.min(p, d) > LONG_STEP) break;
        newton.recentre(
          target,
          direction,
          Math.min(1, p + this.care.farther),
          Math.min(1, d + this.care.farther),
        );
        const corrected = newton.direction(target);
        if (sum(reachOf(corrected)) < p + d + this.care.gain) break;
        direction = corrected;
      }
      return direction;
    });
  }

  /** The nearest safe design, if a few steps find one. */
  madeSafe(from: Point): Point | undefined {
    let point: Point | undefined = from;
    for (let step = 0; point && !point.safe && step < CENTRING_STEPS; step++) point = this.centre(point);
    return point && maxNorm(point.unbalanced) <= TOLERABLE_RESIDUAL && point.iterate.shift <= SAFE_SHIFT
      ? point
      : undefined;
  }

  /** A step that keeps μ and spends all of its length on feasibility. */
  private centre(point: Point): Point | undefined {
    return this.stepAlong(point, CONTRAST.centre, (newton) => newton.direction(newton.target(point.mu)));
  }

  private stepAlong(
    { iterate, cones, unbalanced, mu }: Point,
    contrast: number,
    choose: (newton: Newton) => Direction,
  ): Point | undefined {
    return withScope((scope) => {
      const { cost, areaCount } = this.problem;
      const bars = new Bars(scope, this.problem);
      const at = { ...iterate, slack: scope.float64(iterate.slack), x: scope.float64(iterate.x) };
      const scaling = new Scaling(bars, at, (sum(cost) / areaCount) ** 2 / mu / contrast);
      const system = this.system.factor(scaling, cones);
      this.leverage?.sample(scaling, system);
      return this.advance(bars, iterate, choose(new Newton(at, cones, scaling, system, unbalanced)));
    });
  }

  /** The reach into a semidefinite cone is an estimate: shorten the step until the factors confirm it. */
  private advance(bars: Bars, from: Iterate, along: Direction): Point | undefined {
    const fraction = Math.min(...reachOf(along)) > LONG_STEP ? this.care.long : this.care.short;
    let primal = Math.min(1, fraction * along.primalReach);
    let dual = Math.min(1, fraction * along.dualReach);
    for (let halving = 0; halving <= MOST_HALVINGS; halving++, primal /= 2, dual /= 2) {
      const point = this.measureOn(bars, {
        z: plusScaled(from.z, primal, along.z),
        slack: plusScaled(from.slack, primal, along.slack),
        shift: (1 - primal) * from.shift,
        x: plusScaled(from.x, dual, along.x),
        y: plusScaled(from.y, dual, along.y),
        X: from.X.map((X, c) => ({ ...X, data: plusScaled(X.data, dual, along.X[c].data) })),
      });
      if (point) return point;
    }
    return undefined;
  }
}
