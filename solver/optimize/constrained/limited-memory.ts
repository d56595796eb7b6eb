import { addScaled, dot, scale } from '../../linalg/vector';

const MEMORY = 10;

interface Pair {
  s: Float64Array;
  change: Float64Array;
  product: number;
}

/**
 * Limited-memory BFGS for unknowns of which most rest at a bound throughout. Its vectors hold only those that have
 * been free at some time, in the order in which they became so.
 */
export class FreeMemory {
  private readonly pairs: Pair[] = [];
  /** The unknowns that have been free, the place of each among them or −1, and 1 for those that are free now. */
  readonly unknowns: number[] = [];
  private readonly placeOf: Int32Array;
  private readonly free: Float64Array;
  private readonly step: Float64Array;

  constructor(count: number) {
    this.placeOf = new Int32Array(count).fill(-1);
    this.free = new Float64Array(count);
    this.step = new Float64Array(count);
  }

  /** Returns whether there was anything to forget. */
  forget(): boolean {
    return this.pairs.splice(0).length > 0;
  }

  /** By the two-loop recursion, for the bounds y ≥ 0. It has an entry for each of `unknowns`. */
  direction(y: Float64Array, slope: Float64Array): Float64Array {
    const { unknowns, placeOf, free, pairs } = this;
    for (let j = 0; j < y.length; j++) {
      const isFree = y[j] > 0 || slope[j] < 0;
      if (isFree && placeOf[j] < 0) placeOf[j] = unknowns.push(j) - 1;
      if (placeOf[j] >= 0) free[placeOf[j]] = isFree ? 1 : 0;
    }
    const step = this.step.subarray(0, unknowns.length);
    for (let k = 0; k < step.length; k++) step[k] = -slope[unknowns[k]] * free[k];
    const weights: number[] = [];
    for (const { s, change, product } of pairs.toReversed()) {
      weights.unshift(dot(step, s) / product);
      addScaled(step, -weights[0], change);
    }
    const latest = pairs.at(-1);
    if (latest) scale(step, latest.product / dot(latest.change.subarray(0, step.length), latest.change));
    pairs.forEach(({ s, change, product }, k) =>
      addScaled(step, weights[k] - dot(step, change) / product, s),
    );
    for (let k = 0; k < step.length; k++) step[k] *= free[k];
    return step;
  }

  remember(from: { y: Float64Array; slope: Float64Array }, to: typeof from): void {
    const { unknowns, free, pairs } = this;
    const oldest = pairs.length === MEMORY ? pairs.shift() : undefined;
    const { s, change } = oldest ?? {
      s: new Float64Array(free.length),
      change: new Float64Array(free.length),
    };
    let product = 0;
    for (let k = 0; k < unknowns.length; k++) {
      const j = unknowns[k];
      s[k] = to.y[j] - from.y[j];
      change[k] = free[k] * (to.slope[j] - from.slope[j]);
      product += s[k] * change[k];
    }
    if (product > 0) pairs.push({ s, change, product });
  }
}
