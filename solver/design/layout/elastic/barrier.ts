import { cholesky, choleskyInverse, choleskySolve } from '../../../linalg/cholesky';
import { stepToBoundary } from '../../../linalg/lanczos';
import { copyMatrix, type Matrix, row, symmetrise } from '../../../linalg/matrix';
import { combineRows, multiplyByTranspose, multiplyVector } from '../../../linalg/products';
import { addScaled, dot, plusScaled, scale } from '../../../linalg/vector';
import { stepToZero } from '../../../optimize/centring';
import { Mechanisms } from '../adding/mechanisms';
import { slacksOf } from '../interior-point/iterate';
import { StabilityBlock } from '../interior-point/stability-block';
import { slackGradient } from '../problem/bars';
import type { Subproblem } from '../problem/subproblem';
import { ElasticState } from './elastic-state';
import { reducedHessian } from './hessian';

const FRACTION = 0.95;
const ARMIJO = 1e-4;
const MOST_HALVINGS = 25;

/** Areas whose elastic forces meet every limit strictly. */
export interface Feasible {
  state: ElasticState;
  cost: number;
  slack: Float64Array;
  factorsOfS: Matrix[];
  /** Σ log s + Σ log det S */
  logarithms: number;
}

export interface Multipliers {
  x: Float64Array;
  X: Matrix[];
}

/**
 * Newton's method on cost − μ·(Σ log s + Σ log det S), with the areas as the only unknowns, so that every iterate is
 * a safe elastic design. The Hessian uses running multipliers, as a primal-dual method does.
 */
export class Barrier {
  readonly degree: number;
  private readonly blocks: StabilityBlock[];
  private readonly held: readonly number[];
  /** The multiple of μ·I that last made the Hessian positive definite. */
  private damping = 0;

  constructor(readonly problem: Subproblem) {
    const { space, units, forceCount, bounds } = problem;
    this.blocks = StabilityBlock.allOf(problem);
    this.degree = this.blocks.reduce((sum, { order }) => sum + order, 2 * forceCount + bounds.length);
    this.held = new Mechanisms(space.ground, space.equilibrium[0], units, space.stability[0].springs).held;
  }

  feasibleAt(areas: Float64Array): Feasible | undefined {
    const state = areas.every((area) => area > 0)
      ? ElasticState.at(this.blocks[0], this.held, areas)
      : undefined;
    const slack = state && slacksOf(this.problem, state.z);
    if (!state || !slack?.every((value) => value > 0)) return undefined;
    let logarithms = slack.reduce((sum, value) => sum + Math.log(value), 0);
    const factorsOfS: Matrix[] = [];
    for (const block of this.blocks) {
      const factor = cholesky(block.valueAt(state.z, 0));
      if (!factor) return undefined;
      for (let i = 0; i < factor.rows; i++) logarithms += 2 * Math.log(factor.data[i * (factor.rows + 1)]);
      factorsOfS.push(factor);
    }
    return { state, cost: dot(this.problem.cost, areas), slack, factorsOfS, logarithms };
  }

  central({ slack, factorsOfS }: Feasible, mu: number): Multipliers {
    const X = factorsOfS.map(choleskyInverse);
    for (const { data } of X) scale(data, mu);
    return { x: slack.map((value) => mu / value), X };
  }

  /** `decrement` is the squared length of the Newton step in the barrier's own measure. */
  step(
    at: Feasible,
    duals: Multipliers,
    mu: number,
  ): { at: Feasible; duals: Multipliers; decrement: number } | undefined {
    const { problem, blocks } = this;
    const { areaCount, bars } = problem;
    const areas = at.state.z.slice(0, areaCount);
    const Z = at.factorsOfS.map(choleskyInverse);
    const { hessian, tangents } = reducedHessian(blocks, at, duals, Z);

    const pull = slackGradient(
      problem,
      at.slack.map((value) => 1 / value),
    );
    blocks.forEach((block, c) => block.addGradient(block.contract(Z[c]), pull));
    const descent = addScaled(scale(pull.slice(0, areaCount), mu), -1, problem.cost);
    tangents.forEach((tangent, k) => {
      const own = new Float64Array(tangent.cols);
      own.set(pull.subarray(areaCount + k * bars.length, areaCount + (k + 1) * bars.length), areaCount);
      addScaled(descent, mu, multiplyVector(tangent, own));
    });
    const d = this.solveConvexified(hessian, descent, areas, mu);
    if (!d) return undefined;
    const dz = new Float64Array(at.state.z.length);
    dz.set(d);
    tangents.forEach((tangent, k) =>
      dz.set(combineRows(tangent, d).subarray(areaCount), areaCount + k * bars.length),
    );
    const ds = slacksOf(problem, dz, 0);
    const dS = blocks.map((block) => block.changeAlong(dz));

    const slope = dot(descent, d);
    const reach = Math.min(
      stepToZero(at.slack, ds),
      ...dS.map((S, c) => stepToBoundary(at.factorsOfS[c], S)),
    );
    for (
      let step = Math.min(1, FRACTION * reach), halving = 0;
      halving < MOST_HALVINGS;
      step /= 2, halving++
    ) {
      const next = this.feasibleAt(plusScaled(areas, step, d));
      if (!next || at.cost - next.cost + mu * (next.logarithms - at.logarithms) < ARMIJO * step * slope)
        continue;
      return {
        at: next,
        duals: followed(duals, at.slack, ds, Z, dS, mu) ?? this.central(next, mu),
        decrement: slope / mu,
      };
    }
    return undefined;
  }

  /** In relative changes of area, where negative curvature is met by adding a multiple of μ·I. */
  private solveConvexified(
    H: Matrix,
    b: Float64Array,
    areas: Float64Array,
    mu: number,
  ): Float64Array | undefined {
    areas.forEach((area, v) => row(H, v).forEach((value, w, own) => (own[w] = area * value * areas[w])));
    const scaled = b.map((value, v) => value * areas[v]);
    for (this.damping = this.damping < 0.1 ? 0 : this.damping / 4; this.damping < 1e20;) {
      const damped = copyMatrix(H);
      for (let v = 0; v < H.rows; v++)
        damped.data[v * (H.rows + 1)] += this.damping * mu + 1e-13 * Math.abs(H.data[v * (H.rows + 1)]);
      const factor = cholesky(damped);
      if (factor) return choleskySolve(factor, scaled).map((value, v) => value * areas[v]);
      this.damping = Math.max(0.1, 4 * this.damping);
    }
    return undefined;
  }
}

/** Newton's step on x·s = μ and X·S = μ·I, cut short to keep the multipliers positive. */
function followed(
  { x, X }: Multipliers,
  slack: Float64Array,
  ds: Float64Array,
  Z: readonly Matrix[],
  dS: readonly Matrix[],
  mu: number,
): Multipliers | undefined {
  const dx = x.map((value, i) => (mu - value * (slack[i] + ds[i])) / slack[i]);
  let reach = stepToZero(x, dx);
  const changes: Matrix[] = [];
  for (const [c, present] of X.entries()) {
    const change = symmetrise(multiplyByTranspose(multiplyByTranspose(present, dS[c]), Z[c]));
    addScaled(addScaled(scale(change.data, -1), -1, present.data), mu, Z[c].data);
    const factor = cholesky(present);
    if (!factor) return undefined;
    reach = Math.min(reach, stepToBoundary(factor, change));
    changes.push(change);
  }
  const step = Math.min(1, FRACTION * reach);
  return {
    x: plusScaled(x, step, dx),
    X: X.map((present, c) => ({ ...present, data: plusScaled(present.data, step, changes[c].data) })),
  };
}
