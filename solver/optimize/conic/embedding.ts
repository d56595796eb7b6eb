import { addScaled, dot, maxNorm, plusScaled, scale } from '../../linalg/vector';
import { mehrotraCentring, stepToZero } from '../centring';
import type { Constraints } from './constraints';
import { type Direction, NewtonSystem } from './newton-system';

/** A point of the embedding, or a direction in it. x/τ solves the problem if τ stays positive; if κ does, it has no solution. */
export interface Point extends Direction {
  tau: number;
  kappa: number;
}

export interface Residuals {
  /** constant·τ + G·x − s */
  primal: Float64Array;
  /** cost·τ − Gᵀz */
  dual: Float64Array;
  /** κ + costᵀx + constantᵀz */
  gap: number;
}

const SHORTEST_STEP = 1e-4;
/** The predictor only guides the corrector, and may be this much less accurate. */
const ROUGH = 1e5;

/** The homogeneous self-dual embedding, in which all three residuals shrink together with μ. */
export class Embedding {
  point: Point;
  private readonly system: NewtonSystem;

  constructor(
    readonly constraints: Constraints,
    readonly cost: Float64Array,
  ) {
    const [s, z] = [new Float64Array(constraints.size), new Float64Array(constraints.size)];
    for (const { cone, of } of constraints.all) cone.start(of(s), of(z));
    this.point = { x: new Float64Array(cost.length), s, z, tau: 1, kappa: 1 };
    this.system = new NewtonSystem(constraints);
    this.moveTo(this.point);
  }

  residuals(): Residuals {
    const { constraints, cost, point } = this;
    return {
      primal: addScaled(
        addScaled(constraints.multiply(point.x), point.tau, constraints.constant),
        -1,
        point.s,
      ),
      dual: addScaled(scale(constraints.multiplyTransposed(point.z), -1), point.tau, cost),
      gap: point.kappa + this.dualityGap(point),
    };
  }

  /** One step of Mehrotra's predictor-corrector method; false if rounding leaves no room for one. */
  advance(residuals: Residuals): boolean {
    const { constraints, point, system, cost } = this;
    const { s, z, tau, kappa } = point;
    const mu = this.mu(point);
    const accuracy = 1e-3 * Math.min(mu, Math.max(maxNorm(residuals.dual), 1e-3 * mu));
    const times = (factor: number, vector: Float64Array): Float64Array => scale(vector.slice(), factor);
    system.update(s, z);

    // The direction for dτ = τ, found relative to the point itself: W·constant would cancel ruinously near the end.
    const affineTarget = times(-1, z);
    const alongTau = system.solve(residuals.primal, affineTarget, times(tau, cost), accuracy);
    addScaled(alongTau.x, 1, point.x);
    addScaled(alongTau.s, 1, s);

    /** Removes the share η of the residuals, with dz + W·ds = target and τ·dκ + κ·dτ = product. */
    const direction = (eta: number, target: Float64Array, product: number, within: number): Point => {
      const d = system.solve(times(eta, residuals.primal), target, times(eta, residuals.dual), within);
      const share =
        (eta * residuals.gap + product / tau + this.dualityGap(d)) / (kappa - this.dualityGap(alongTau));
      for (const part of ['x', 's', 'z'] as const) addScaled(d[part], share, alongTau[part]);
      return { ...d, tau: share * tau, kappa: product / tau - share * kappa };
    };

    const predictor = direction(1, affineTarget, -tau * kappa, ROUGH * accuracy);
    const sigma = mehrotraCentring(mu, (1 - Math.min(1, this.longestStep(predictor))) * mu);
    const target = new Float64Array(constraints.size);
    for (const { cone, of } of constraints.all)
      cone.target(sigma * mu, of(predictor.s), of(predictor.z), of(target));
    const corrector = direction(
      1 - sigma,
      target,
      sigma * mu - tau * kappa - predictor.tau * predictor.kappa,
      accuracy,
    );

    const longest = this.longestStep(corrector);
    for (
      let step = Math.min(1, (0.9 + 0.08 * Math.min(1, longest)) * longest);
      step > SHORTEST_STEP;
      step *= 0.7
    ) {
      if (this.moveTo(stepped(point, step, corrector))) return true;
    }
    return false;
  }

  private moveTo(point: Point): boolean {
    const inside = this.constraints.all.every(({ cone, of }) => cone.moveTo(of(point.s), of(point.z)));
    if (inside) this.point = point;
    return inside;
  }

  private longestStep(d: Point): number {
    return this.constraints.all.reduce(
      (step, { cone, of }) => Math.min(step, cone.longestStep(of(d.s), of(d.z))),
      stepToZero([this.point.tau, this.point.kappa], [d.tau, d.kappa]),
    );
  }

  mu({ s, z, tau, kappa }: Point = this.point): number {
    return (dot(s, z) + tau * kappa) / (this.constraints.degree + 1);
  }

  private dualityGap({ x, z }: Direction): number {
    return dot(this.cost, x) + dot(this.constraints.constant, z);
  }
}

function stepped(from: Point, step: number, d: Point): Point {
  return {
    x: plusScaled(from.x, step, d.x),
    s: plusScaled(from.s, step, d.s),
    z: plusScaled(from.z, step, d.z),
    tau: from.tau + step * d.tau,
    kappa: from.kappa + step * d.kappa,
  };
}
