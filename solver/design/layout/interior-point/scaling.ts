import type { Subproblem } from '../problem/subproblem';
import type { Iterate } from './iterate';

/**
 * Unknowns in which strength and the bounds add only a diagonal D to the Newton matrix: Δa = α and Δq = θ·α + ρ,
 * where θ is the force that a bar would like to take on with more area. Vectors d = (α, ρ) are laid out like z.
 */
export class Scaling {
  readonly theta: Float64Array;
  /** Infinite for an area that is fixed. */
  readonly diagonal: Float64Array;
  /** x/s, by slack. */
  readonly ratio: Float64Array;

  /** `proximal` is added to D: it caps how much stiffer a working bar can be than an idle one. */
  constructor(
    private readonly problem: Subproblem,
    { slack, x }: Pick<Iterate, 'slack' | 'x'>,
    proximal: number,
  ) {
    const { areaCount, forceCount, areaOf, tension, compression, bounds, units } = problem;
    const ratio = (this.ratio = new Float64Array(x.length));
    for (let i = 0; i < x.length; i++) ratio[i] = x[i] / slack[i];
    const theta = (this.theta = new Float64Array(forceCount));
    const diagonal = (this.diagonal = new Float64Array(areaCount + forceCount).fill(proximal));
    for (let j = 0; j < forceCount; j++) {
      const pull = ratio[2 * j];
      const push = ratio[2 * j + 1];
      const range = tension[j] + compression[j];
      theta[j] = (tension[j] * pull - compression[j] * push) / (pull + push);
      diagonal[areaCount + j] += pull + push;
      diagonal[areaOf[j]] += (range * range * pull * push) / (pull + push);
    }
    bounds.forEach(({ area }, b) => (diagonal[area] += ratio[2 * forceCount + b]));
    for (let v = 0; v < areaCount; v++) if (units[v].min === units[v].max) diagonal[v] = Infinity;
  }

  /** Δz for a step d. */
  expand(d: Float64Array): Float64Array {
    const { areaCount, forceCount, areaOf } = this.problem;
    const z = d.slice();
    for (let j = 0; j < forceCount; j++) z[areaCount + j] += this.theta[j] * d[areaOf[j]];
    return z;
  }

  /** Turns a gradient in z into one in d, in place. */
  reduce(gradient: Float64Array): Float64Array {
    const { areaCount, forceCount, areaOf } = this.problem;
    for (let j = 0; j < forceCount; j++) gradient[areaOf[j]] += this.theta[j] * gradient[areaCount + j];
    return gradient;
  }

  /** Δs for a step d, with T − θ and C + θ formed so that nothing cancels at a fully stressed bar. */
  slackChange(d: Float64Array): Float64Array {
    const { areaCount, forceCount, areaOf, tension, compression, bounds } = this.problem;
    const { ratio } = this;
    const change = new Float64Array(ratio.length);
    for (let j = 0; j < forceCount; j++) {
      const share = ((tension[j] + compression[j]) * d[areaOf[j]]) / (ratio[2 * j] + ratio[2 * j + 1]);
      change[2 * j] = share * ratio[2 * j + 1] - d[areaCount + j];
      change[2 * j + 1] = share * ratio[2 * j] + d[areaCount + j];
    }
    bounds.forEach(({ area, sign }, b) => (change[2 * forceCount + b] = sign * d[area]));
    return change;
  }
}
