/** Products with a list of vectors, four at a time: that shares the loads and keeps the sums from waiting on each other. */

/** vectors[k]·x for each k. */
export function dotsWith(vectors: readonly Float64Array[], x: Float64Array): number[] {
  const dots: number[] = [];
  for (let k = 0; k < vectors.length; k += 4) {
    const [a, b, c, d] = fourFrom(vectors, k);
    let withA = 0;
    let withB = 0;
    let withC = 0;
    let withD = 0;
    for (let i = 0; i < x.length; i++) {
      const value = x[i];
      withA += a[i] * value;
      withB += b[i] * value;
      withC += c[i] * value;
      withD += d[i] * value;
    }
    dots.push(withA, withB, withC, withD);
  }
  dots.length = vectors.length;
  return dots;
}

/** y += factor·Σ weights[k]·vectors[k]. Returns y. */
export function addCombination(
  y: Float64Array,
  factor: number,
  vectors: readonly Float64Array[],
  weights: ArrayLike<number>,
): Float64Array {
  const weightAt = (k: number): number => (k < vectors.length ? factor * weights[k] : 0);
  for (let k = 0; k < vectors.length; k += 4) {
    const [a, b, c, d] = fourFrom(vectors, k);
    const ofA = weightAt(k);
    const ofB = weightAt(k + 1);
    const ofC = weightAt(k + 2);
    const ofD = weightAt(k + 3);
    for (let i = 0; i < y.length; i++) y[i] += ofA * a[i] + ofB * b[i] + (ofC * c[i] + ofD * d[i]);
  }
  return y;
}

/** Past the end of the list, the last stands in. */
function fourFrom(vectors: readonly Float64Array[], first: number): Float64Array[] {
  const last = vectors.length - 1;
  return [
    vectors[first],
    vectors[Math.min(first + 1, last)],
    vectors[Math.min(first + 2, last)],
    vectors[Math.min(first + 3, last)],
  ];
}
