import { kernel } from '../../../kernels/instance';
import { addressOf } from '../../../kernels/memory';
import { stepToBoundary } from '../../../linalg/lanczos';
import { addToDiagonal, copyMatrix, type Matrix, symmetrise, zeros } from '../../../linalg/matrix';
import { multiplyByTranspose } from '../../../linalg/products';
import * as resident from '../../../linalg/resident-vector';
import { addScaled, dot } from '../../../linalg/vector';
import type { Cone } from './cone';
import type { Iterate } from './iterate';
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

/**
 * Newton directions from one iterate, in the form of Helmberg, Kojima and Monteiro (HKM). The long vectors lie in the
 * kernels' memory and are reused: only the latest target and the latest two directions hold.
 */
export class Newton {
  /** Aᵀ·y − c */
  private readonly gradient: Float64Array;
  private readonly products: Float64Array;
  private readonly work: Float64Array;
  private readonly spare: Pick<Direction, 'z' | 'slack' | 'x'>[];

  constructor(
    private readonly at: Iterate,
    private readonly cones: readonly Cone[],
    private readonly scaling: Scaling,
    private readonly system: Reduced,
    private readonly unbalanced: Float64Array,
  ) {
    const { bars } = scaling;
    this.gradient = bars.multiplyTransposed(bars.scope.float64(at.y));
    resident.addScaled(this.gradient, -1, bars.cost);
    this.products = bars.likeSlacks();
    this.work = bars.likeZ();
    this.spare = [0, 1].map(() => ({ z: bars.likeZ(), slack: bars.likeSlacks(), x: bars.likeSlacks() }));
  }

  /** Every product x·s at `mu`, and X·S at mu·I, less `weight` times the second-order terms of a predictor. */
  target(mu: number, predictor?: Direction, weight = 1): Target {
    const products = this.products.fill(mu);
    if (predictor) resident.addProducts(products, -weight, predictor.x, predictor.slack);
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
  recentre({ mu, products }: Target, along: Direction, primal: number, dual: number): void {
    const [x, dx, s, ds] = [this.at.x, along.x, this.at.slack, along.slack].map(addressOf);
    const [low, high] = [mu / SPREAD, mu * SPREAD];
    kernel('recentreProducts')(addressOf(products), x, dual, dx, s, primal, ds, low, high, products.length);
  }

  /** Towards the target, with equilibrium, dual feasibility and no shift. */
  direction({ mu, products, X: wanted }: Target): Direction {
    const { at, cones, scaling, system, work: g } = this;
    const [{ z, slack, x }] = this.spare.reverse();
    g.set(this.gradient);
    scaling.bars.addSlackGradient(resident.divide(x, products, at.slack), g);
    const X = wanted.map(copyMatrix);
    cones.forEach(({ block }, c) => block.addGradient(block.contract(X[c]), g));
    const { d, y } = system.solve(scaling.reduce(g), this.unbalanced, mu > 0);

    // ΔX = target − X − X·ΔS·Z. The dense system saw only part of ΔS. The multipliers of strength make up for
    // what it missed, so that the dual equations hold exactly, as the primal ones do.
    scaling.expand(d, z);
    scaling.slackChange(d, slack);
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
    const madeUp = cones.length > 0 ? scaling.slackChange(d, scaling.bars.likeSlacks()) : slack;
    resident.addScaled(x, -1, at.x);
    resident.addProducts(x, -1, scaling.ratio, madeUp);

    const S = this.changesAlong(z);
    const dualReach = Math.min(
      resident.stepToZero(at.x, x),
      ...cones.map((cone, c) => stepToBoundary(cone.factorOfX, X[c])),
    );
    return { z, slack, shift: -at.shift, x, y, X, S, primalReach: this.primalReach(slack, S), dualReach };
  }

  /** xᵀs + X•S after these steps. */
  complementarityAfter(direction: Direction, primal: number, dual: number): number {
    const { at, cones } = this;
    const after = (times: typeof resident.dot, [x, dx, s, ds]: Float64Array[]): number =>
      times(x, s) + primal * times(x, ds) + dual * times(dx, s) + primal * dual * times(dx, ds);
    return cones.reduce(
      (sum, { X, S }, c) => sum + after(dot, [X.data, direction.X[c].data, S.data, direction.S[c].data]),
      after(resident.dot, [at.x, direction.x, at.slack, direction.slack]),
    );
  }

  private changesAlong(z: Float64Array): Matrix[] {
    return this.cones.map(({ block }) => addToDiagonal(block.changeAlong(z), -this.at.shift));
  }

  private primalReach(slack: Float64Array, S: readonly Matrix[]): number {
    const inCones = this.cones.map((cone, c) => stepToBoundary(cone.factorOfS, S[c]));
    return Math.min(resident.stepToZero(this.at.slack, slack), ...inCones);
  }
}
