/** Vector operations on the SIMD kernels, for arrays in the kernels' memory. */
import { kernel } from '../kernels/instance';
import { addressOf } from '../kernels/memory';

export function dot(x: Float64Array, y: Float64Array): number {
  return kernel('dotVectors')(addressOf(x), addressOf(y), x.length);
}

/** y += factor·x, over the length of x. */
export function addScaled(y: Float64Array, factor: number, x: Float64Array): void {
  kernel('addScaledVector')(addressOf(y), factor, addressOf(x), x.length);
}

/** out = a/b, entry by entry. Returns `out`. */
export function divide(out: Float64Array, a: Float64Array, b: Float64Array): Float64Array {
  kernel('divideEntries')(addressOf(out), addressOf(a), addressOf(b), out.length);
  return out;
}

/** out += factor·a·b, entry by entry. */
export function addProducts(out: Float64Array, factor: number, a: Float64Array, b: Float64Array): void {
  kernel('addEntryProducts')(addressOf(out), factor, addressOf(a), addressOf(b), out.length);
}

/** The largest t with x + t·dx ≥ 0, or Infinity, for x > 0. */
export function stepToZero(x: Float64Array, dx: Float64Array): number {
  return kernel('stepToZero')(addressOf(x), addressOf(dx), x.length);
}
