import type { Affine, SparseVector } from './problem';

/** constant + Σ value·x[index] */
export function affine(constant: number, ...terms: (readonly [index: number, value: number])[]): Affine {
  return { constant, indices: terms.map(([index]) => index), values: terms.map(([, value]) => value) };
}

/** An affine function under construction. */
export class Sum implements Affine {
  readonly indices: number[] = [];
  readonly values: number[] = [];

  constructor(public constant = 0) {}

  add(index: number, value: number): this {
    this.indices.push(index);
    this.values.push(value);
    return this;
  }

  addAll({ indices, values }: SparseVector, factor: number, offset = 0): this {
    for (let k = 0; k < indices.length; k++) this.add(offset + indices[k], factor * values[k]);
    return this;
  }
}

export function sparseDot({ indices, values }: SparseVector, dense: ArrayLike<number>): number {
  let total = 0;
  for (let k = 0; k < indices.length; k++) total += values[k] * dense[indices[k]];
  return total;
}
