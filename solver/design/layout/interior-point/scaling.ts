import { kernel } from '../../../kernels/instance';
import { addressOf } from '../../../kernels/memory';
import { divide } from '../../../linalg/resident-vector';
import type { Bars } from '../problem/bars';
import type { Iterate } from './iterate';

/**
 * Unknowns in which strength and the bounds add only a diagonal D to the Newton matrix: Δa = α and Δq = θ·α + ρ,
 * where θ is the force that a bar would like to take on with more area. Vectors d = (α, ρ) are laid out like z.
 * All lie in the kernels' memory.
 */
export class Scaling {
  readonly theta: Float64Array;
  /** Infinite for an area that is fixed. */
  readonly diagonal: Float64Array;
  /** x/s, by slack. */
  readonly ratio: Float64Array;

  /** `proximal` is added to D: it caps how much stiffer a working bar can be than an idle one. */
  constructor(
    readonly bars: Bars,
    { slack, x }: Pick<Iterate, 'slack' | 'x'>,
    proximal: number,
  ) {
    const { forceCount, bounds, fixed } = bars.problem;
    const ratio = (this.ratio = divide(bars.likeSlacks(), x, slack));
    const theta = (this.theta = bars.scope.uninitialised(forceCount));
    const diagonal = (this.diagonal = bars.likeZ().fill(proximal));
    kernel('scaleForces')(bars.address, addressOf(ratio), addressOf(theta), addressOf(diagonal));
    bounds.forEach(({ area }, b) => (diagonal[area] += ratio[2 * forceCount + b]));
    for (const area of fixed) diagonal[area] = Infinity;
  }

  /** Δz for a step d. Returns `out`. */
  expand(d: Float64Array, out: Float64Array): Float64Array {
    kernel('expandStep')(this.bars.address, addressOf(this.theta), addressOf(d), addressOf(out));
    return out;
  }

  /** Turns a gradient in z into one in d, in place. */
  reduce(gradient: Float64Array): Float64Array {
    kernel('reduceGradient')(this.bars.address, addressOf(this.theta), addressOf(gradient));
    return gradient;
  }

  /** Δs for a step d. Returns `out`. */
  slackChange(d: Float64Array, out: Float64Array): Float64Array {
    const { forceCount, bounds } = this.bars.problem;
    kernel('changeSlacks')(this.bars.address, addressOf(this.ratio), addressOf(d), addressOf(out));
    for (let b = 0; b < bounds.length; b++) out[2 * forceCount + b] = bounds[b].sign * d[bounds[b].area];
    return out;
  }
}
