import { stepToBoundary } from '../../../linalg/lanczos';
import { addToDiagonal, copyMatrix, type Matrix, symmetrise, zeros } from '../../../linalg/matrix';
import { multiplyByTranspose } from '../../../linalg/products';
import { addScaled, dot } from '../../../linalg/vector';
import { stepToZero } from '../../../optimize/interior-point/centring';
import type { Subproblem } from '../problem/subproblem';
import type { Cone } from './cone';
import { addSlackGradient, type Iterate } from './iterate';
import type { Reduced } from './reduced-system';
import type { Scaling } from './scaling';

export interface Direction extends Iterate {
  S: Matrix[];
  /** The longest steps that stay in the cones. */
  primalReach: number;
  dualReach: number;
}

export interface Target {
  mu: number;
  products: Float64Array;
  /** What X would become if S stayed as it is. */
  X: Matrix[];
}

/** Products within this factor of μ are central enough. */
const SPREAD = 10;

/** Newton directions from one iterate, in the form of Helmberg, Kojima and Monteiro (HKM). */
export class Newton {
  /** Aᵀ·y − c */
  private readonly gradient: Float64Array;

  constructor(
    private readonly problem: Subproblem,
    private readonly at: Iterate,
    private readonly cones: readonly Cone[],
    private readonly scaling: Scaling,
    private readonly system: Reduced,
    private readonly unbalanced: Float64Array,
  ) {
    this.gradient = problem.multiplyTransposed(at.y);
    addScaled(this.gradient.subarray(0, problem.areaCount), -1, problem.cost);
  }

  /** Every product x·s at `mu`, and X·S at mu·I, less `weight` times the second-order terms of a predictor. */
  target(mu: number, predictor?: Direction, weight = 1): Target {
    const products = new Float64Array(this.at.x.length).fill(mu);
    for (let i = 0; predictor && i < products.length; i++)
      products[i] -= weight * predictor.x[i] * predictor.slack[i];
    const X = this.cones.map(({ X: present, Z }, c) => {
      // (mu·I + ω·X − ΔX·ΔS)·Z, made symmetric
      let wanted = zeros(Z.rows);
      if (predictor)
        addScaled(wanted.data, -weight, multiplyByTranspose(predictor.X[c], predictor.S[c]).data);
      if (this.at.shift > 0) addScaled(wanted.data, this.at.shift, present.data);
      if (predictor || this.at.shift > 0) wanted = symmetrise(multiplyByTranspose(wanted, Z));
      addScaled(wanted.data, mu, Z.data);
      return wanted;
    });
    return { mu, products, X };
  }

  /** Gondzio's correction: aims to pull in the products that would stray farthest from μ in a longer step. */
  recentred(target: Target, along: Direction, primal: number, dual: number): Target {
    const { x, slack } = this.at;
    const [low, high] = [target.mu / SPREAD, target.mu * SPREAD];
    const products = target.products.slice();
    for (let i = 0; i < products.length; i++) {
      const product = (x[i] + dual * along.x[i]) * (slack[i] + primal * along.slack[i]);
      if (product < low) products[i] += low - product;
      else if (product > high) products[i] += Math.max(high - product, -high);
    }
    return { ...target, products };
  }

  /** Towards the target, with equilibrium, dual feasibility and no shift. */
  direction({ mu, products, X: wanted }: Target): Direction {
    const { problem, at, cones, scaling, system } = this;
    const x = new Float64Array(products.length);
    for (let i = 0; i < x.length; i++) x[i] = products[i] / at.slack[i];
    const g = addSlackGradient(problem, x, this.gradient.slice());
    const X = wanted.map(copyMatrix);
    cones.forEach(({ block }, c) => block.addGradient(block.contract(X[c]), g));
    const { d, y } = system.solve(scaling.reduce(g), this.unbalanced, mu > 0);

    // ΔX = target − X − X·ΔS·Z. The dense system saw only part of ΔS. The multipliers of strength make up for
    // what it missed, so that the dual equations hold exactly, as the primal ones do.
    const z = scaling.expand(d);
    const slack = scaling.slackChange(d);
    const felt = cones.length > 0 ? system.coupling.felt(d) : d;
    cones.forEach(({ block, X: present, Z }, c) => {
      const response = symmetrise(
        multiplyByTranspose(multiplyByTranspose(present, block.changeAlong(felt)), Z),
      );
      addScaled(addScaled(X[c].data, -1, present.data), -1, response.data);
      system.coupling.addMissed(
        block.contract(response).geometric.map((value) => -value),
        block.firstForce,
        d,
      );
    });
    const madeUp = cones.length > 0 ? scaling.slackChange(d) : slack;
    for (let i = 0; i < x.length; i++) x[i] -= at.x[i] + scaling.ratio[i] * madeUp[i];

    const S = this.changesAlong(z);
    const dualReach = Math.min(
      stepToZero(at.x, x),
      ...cones.map((cone, c) => stepToBoundary(cone.factorOfX, X[c])),
    );
    return { z, slack, shift: -at.shift, x, y, X, S, primalReach: this.primalReach(slack, S), dualReach };
  }

  /** xᵀs + X•S after these steps. */
  complementarityAfter(direction: Direction, primal: number, dual: number): number {
    const { at, cones } = this;
    const after = (x: Float64Array, dx: Float64Array, s: Float64Array, ds: Float64Array): number =>
      dot(x, s) + primal * dot(x, ds) + dual * dot(dx, s) + primal * dual * dot(dx, ds);
    return cones.reduce(
      (sum, { X, S }, c) => sum + after(X.data, direction.X[c].data, S.data, direction.S[c].data),
      after(at.x, direction.x, at.slack, direction.slack),
    );
  }

  private changesAlong(z: Float64Array): Matrix[] {
    return this.cones.map(({ block }) => addToDiagonal(block.changeAlong(z), -this.at.shift));
  }

  private primalReach(slack: Float64Array, S: readonly Matrix[]): number {
    const inCones = this.cones.map((cone, c) => stepToBoundary(cone.factorOfS, S[c]));
    return Math.min(stepToZero(this.at.slack, slack), ...inCones);
  }
}
