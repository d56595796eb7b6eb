export function dot(x: ArrayLike<number>, y: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * y[i];
  return sum;
}

export function norm(x: ArrayLike<number>): number {
  return Math.sqrt(dot(x, x));
}

/** The largest magnitude; NaN if any entry is. */
export function maxNorm(x: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 0; i < x.length; i++) largest = Math.max(largest, Math.abs(x[i]));
  return largest;
}

export function sum(x: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < x.length; i++) total += x[i];
  return total;
}

/** y += factor·x. Returns y. */
export function addScaled(y: Float64Array, factor: number, x: ArrayLike<number>): Float64Array {
  for (let i = 0; i < y.length; i++) y[i] += factor * x[i];
  return y;
}

/** x *= factor. Returns x. */
export function scale(x: Float64Array, factor: number): Float64Array {
  for (let i = 0; i < x.length; i++) x[i] *= factor;
  return x;
}

/** x + factor·y as a new vector. */
export function plusScaled(x: ArrayLike<number>, factor: number, y: ArrayLike<number>): Float64Array {
  return addScaled(new Float64Array(x), factor, y);
}

/** x with one more entry, as a new vector. */
export function appended(x: Float64Array, last: number): Float64Array {
  const longer = new Float64Array(x.length + 1).fill(last);
  longer.set(x);
  return longer;
}

export function unitVector(dimension: number, axis: number): Float64Array {
  return new Float64Array(dimension).fill(1, axis, axis + 1);
}

/** The largest difference in any entry. */
export function distanceBetween(a: Float64Array, b: Float64Array): number {
  return maxNorm(plusScaled(a, -1, b));
}
