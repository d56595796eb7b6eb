import { withScope } from '../../../kernels/memory';
import { addScaled, dot, maxNorm, plusScaled, sum } from '../../../linalg/vector';
import { mehrotraCentring } from '../../../optimize/interior-point/centring';
import type { Subproblem } from '../problem/subproblem';
import { Cone } from './cone';
import { addSlackGradient, type Iterate } from './iterate';
import { type Direction, Newton } from './newton';
import { ReducedSystem } from './reduced-system';
import { Scaling } from './scaling';
import { StabilityBlock } from './stability-block';

/** The largest unbalanced force, as a share of the load, and the largest shift of S in a safe design. */
const SAFE_RESIDUAL = 5e-10;
const SAFE_SHIFT = 1e-14;
/** What is put up with, where further steps can do no better. */
const TOLERABLE_RESIDUAL = 1e-8;
/** How much of the way to the boundary a step goes, and how many of Gondzio's correctors may lengthen it. */
const LINEAR_CARE = { fraction: 0.99, correctors: 2 };
const STABLE_CARE = { fraction: 0.9, correctors: 1 };
/** A step this long needs no corrector. One that is tried aims this much farther, and must gain this much. */
const LONG_STEP = 0.8;
const FARTHER = 0.3;
const LEAST_GAIN = 0.02;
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

/** Mehrotra's predictor-corrector method on one working set, a step at a time. */
export class InteriorPoint {
  readonly blocks: StabilityBlock[];
  private readonly system: ReducedSystem;
  private readonly care: typeof LINEAR_CARE;

  constructor(readonly problem: Subproblem) {
    this.blocks = StabilityBlock.allOf(problem);
    this.system = new ReducedSystem(problem);
    this.care = this.blocks.length > 0 ? STABLE_CARE : LINEAR_CARE;
  }

  /** Undefined outside the cones. */
  measure(iterate: Iterate): Point | undefined {
    const { problem } = this;
    const { z, slack, shift, x, y, X } = iterate;
    const cones: Cone[] = [];
    for (const [c, block] of this.blocks.entries()) {
      const cone = Cone.at(block, z, shift, X[c]);
      if (!cone) return undefined;
      cones.push(cone);
    }
    const complementarity = cones.reduce((sum, cone) => sum + dot(cone.X.data, cone.S.data), dot(x, slack));
    const mu = complementarity / this.blocks.reduce((degree, { order }) => degree + order, x.length);
    const cost = dot(problem.cost, z);
    const gap = complementarity / cost;
    const unbalanced = problem.unbalanced(z);
    const primal = maxNorm(unbalanced);

    // The dual residual counts by how far it could move the objective.
    const residual = addSlackGradient(problem, x, problem.multiplyTransposed(y));
    for (const { block, onX } of cones) block.addGradient(onX, residual);
    addScaled(residual.subarray(0, problem.areaCount), -1, problem.cost);
    let dual = 0;
    for (let i = 0; i < z.length; i++) {
      if (i >= problem.areaCount || problem.units[i].min < problem.units[i].max)
        dual += Math.abs(residual[i] * z[i]);
    }
    const error = Math.max(gap, primal, dual / cost);
    if (!Number.isFinite(error)) return undefined;
    const safe = primal <= SAFE_RESIDUAL && shift <= SAFE_SHIFT;
    return { iterate, cones, unbalanced, cost, mu, gap, error, safe };
  }

  /** Aims no lower than `leastGap`: from there on, steps only restore feasibility. Undefined where none can be taken. */
  step(point: Point, leastGap: number): Point | undefined {
    return this.withNewton(point, CONTRAST.step, (newton) => {
      const predictor = newton.direction(newton.target(0));
      const [primal, dual] = reachOf(predictor);
      const predicted = newton.complementarityAfter(predictor, primal, dual);
      const sigma = Math.max(
        mehrotraCentring(point.gap * point.cost, predicted),
        Math.min(1, leastGap / point.gap),
      );
      // A predictor that hardly moves says little of the second-order terms.
      let target = newton.target(sigma * point.mu, predictor, Math.min(1, 3 * Math.sqrt(primal * dual)));
      let direction = newton.direction(target);
      for (let count = 0; count < this.care.correctors; count++) {
        const [p, d] = reachOf(direction);
        if (Math.min(p, d) > LONG_STEP) break;
        target = newton.recentred(target, direction, Math.min(1, p + FARTHER), Math.min(1, d + FARTHER));
        const corrected = newton.direction(target);
        if (sum(reachOf(corrected)) < p + d + LEAST_GAIN) break;
        direction = corrected;
      }
      return this.advance(point.iterate, direction);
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
    return this.withNewton(point, CONTRAST.centre, (newton) =>
      this.advance(point.iterate, newton.direction(newton.target(point.mu))),
    );
  }

  private withNewton<T>(
    { iterate, cones, unbalanced, mu }: Point,
    contrast: number,
    use: (newton: Newton) => T,
  ): T {
    return withScope((scope) => {
      const { cost, areaCount } = this.problem;
      const scaling = new Scaling(this.problem, iterate, (sum(cost) / areaCount) ** 2 / mu / contrast);
      const system = this.system.factor(scope, scaling, cones);
      return use(new Newton(this.problem, iterate, cones, scaling, system, unbalanced));
    });
  }

  /** The reach into a semidefinite cone is an estimate: shorten the step until the factors confirm it. */
  private advance(from: Iterate, along: Direction): Point | undefined {
    const { fraction } = this.care;
    let primal = Math.min(1, fraction * along.primalReach);
    let dual = Math.min(1, fraction * along.dualReach);
    for (let halving = 0; halving <= MOST_HALVINGS; halving++, primal /= 2, dual /= 2) {
      const point = this.measure({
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
