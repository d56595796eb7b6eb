import { kernel } from '../../../kernels/instance';
import { addressOf, type Scope, withScope } from '../../../kernels/memory';
import { stepToBoundary } from '../../../linalg/lanczos';
import { addToDiagonal, type Matrix, symmetrise } from '../../../linalg/matrix';
import { productIn } from '../../../linalg/products';
import * as resident from '../../../linalg/resident-vector';
import { addScaled, dot, scale } from '../../../linalg/vector';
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

function squareIn(scope: Scope, order: number): Matrix {
  return { rows: order, cols: order, data: scope.float64(order * order) };
}

/**
 * Newton directions from one iterate, in the form of Helmberg, Kojima and Monteiro (HKM). Their arrays lie in the
 * kernels' memory and are reused: only the latest target and the latest two directions hold.
 */
export class Newton {
  /** Aᵀ·y − c */
  private readonly gradient: Float64Array;
  private readonly products: Float64Array;
  private readonly work: Float64Array;
  private readonly spare: Pick<Direction, 'z' | 'slack' | 'x' | 'X' | 'S'>[];
  private readonly wanted: Matrix[];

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
    const squares = (): Matrix[] => cones.map(({ block }) => squareIn(bars.scope, block.order));
    this.wanted = squares();
    this.spare = [0, 1].map(() => ({
      z: bars.likeZ(),
      slack: bars.likeSlacks(),
      x: bars.likeSlacks(),
      X: squares(),
      S: squares(),
    }));
  }

  /** Every product x·s at `mu`, and X·S at mu·I, less `weight` times the second-order terms of a predictor. */
  target(mu: number, predictor?: Direction, weight = 1): Target {
    const products = this.products.fill(mu);
    if (predictor) resident.addProducts(products, -weight, predictor.x, predictor.slack);
    const { shift } = this.at;
    const X = this.cones.map(({ X: present, Z }, c) => {
      // (mu·I + ω·X − ΔX·ΔS)·Z, made symmetric
      const wanted = this.wanted[c];
      wanted.data.fill(0);
      addScaled(wanted.data, mu, Z.data);
      if (!predictor && shift === 0) return wanted;
      return withScope((scope) => {
        const rest = predictor ? productIn(scope, predictor.X[c], predictor.S[c]) : squareIn(scope, Z.rows);
        addScaled(scale(rest.data, -weight), shift, present.data);
        resident.addScaled(wanted.data, 1, productIn(scope, rest, Z).data);
        return symmetrise(wanted);
      });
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
    const [{ z, slack, x, X, S }] = this.spare.reverse();
    g.set(this.gradient);
    scaling.bars.addSlackGradient(resident.divide(x, products, at.slack), g);
    cones.forEach(({ block }, c) => block.addGradient(block.contract(wanted[c]), g));
    const { d, y } = system.solve(scaling.reduce(g), this.unbalanced, mu > 0);

    // ΔX = target − X − X·ΔS·Z. The dense system saw only part of ΔS. The multipliers of strength make up for
    // what it missed, so that the dual equations hold exactly, as the primal ones do.
    scaling.expand(d, z);
    scaling.slackChange(d, slack);
    const felt = cones.length > 0 ? system.coupling.felt(d) : d;
    cones.forEach(({ block, X: present, Z }, c) => {
      const { geometric } = withScope((scope) => {
        const change = block.changeAlong(felt, squareIn(scope, block.order));
        const response = symmetrise(productIn(scope, productIn(scope, present, change), Z));
        X[c].data.set(wanted[c].data);
        resident.addScaled(addScaled(X[c].data, -1, present.data), -1, response.data);
        return block.contract(response);
      });
      system.coupling.addMissed(scale(geometric, -1), block.firstForce, d);
      S[c].data.fill(0);
      addToDiagonal(block.changeAlong(z, S[c]), -at.shift);
    });
    const madeUp = cones.length > 0 ? scaling.slackChange(d, scaling.bars.likeSlacks()) : slack;
    resident.addScaled(x, -1, at.x);
    resident.addProducts(x, -1, scaling.ratio, madeUp);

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

  private primalReach(slack: Float64Array, S: readonly Matrix[]): number {
    const inCones = this.cones.map((cone, c) => stepToBoundary(cone.factorOfS, S[c]));
    return Math.min(resident.stepToZero(this.at.slack, slack), ...inCones);
  }
}
