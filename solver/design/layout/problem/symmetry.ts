import { dot } from '../../../linalg/vector';
import type { Vector3 } from '../../../mechanics/structure';
import { pairKey } from '../../candidates/candidate-set';

/**
 * Mirrors at right angles that leave a problem as it is. An operation is a bit mask of the mirrors that it
 * applies, and a parity is a bit mask of the mirrors under which a field changes sign.
 */
export class Symmetry {
  /** By operation, the image of each node. */
  readonly images: Int32Array[];

  constructor(
    nodeCount: number,
    private readonly mirrors: readonly Mirror[],
  ) {
    this.images = [new Int32Array(nodeCount).map((_, node) => node)];
    for (const { image } of mirrors) this.images.push(...this.images.map((map) => map.map((n) => image[n])));
  }

  parityOfCase(loadCase: number): number {
    return this.mirrors.reduce((mask, { odd }, bit) => mask | (Number(odd[loadCase]) << bit), 0);
  }

  /** Of a slide of the whole structure along an axis. */
  parityOfSlide(axis: number): number {
    return this.mirrors.reduce((mask, { normal }, bit) => mask | (Number(normal[axis] !== 0) << bit), 0);
  }

  apply(operation: number, vector: Vector3): Vector3 {
    return this.mirrors.reduce(
      (v, { normal }, bit) => ((operation >> bit) & 1 ? reflect(v, normal) : v),
      vector,
    );
  }

  /** One number for a pair of nodes, the same for all its images. */
  orbitKey(from: number, to: number): number {
    let least = Infinity;
    for (const image of this.images) least = Math.min(least, pairKey(image[from], image[to], image.length));
    return least;
  }

  /** The operations that give each image of a bar once, the identity first. */
  distinctOperations(from: number, to: number): number[] {
    const { images } = this;
    const keyOf = (image: Int32Array): number => pairKey(image[from], image[to], image.length);
    const distinct = [0];
    for (let operation = 1; operation < images.length; operation++) {
      const key = keyOf(images[operation]);
      let earlier = 0;
      while (keyOf(images[earlier]) !== key) earlier++;
      if (earlier === operation) distinct.push(operation);
    }
    return distinct;
  }
}

export function signOf(parity: number, operation: number): 1 | -1 {
  const shared = parity & operation;
  return (shared ^ (shared >> 1) ^ (shared >> 2)) & 1 ? -1 : 1;
}

export interface Mirror {
  normal: Vector3;
  image: Int32Array;
  /** The cases whose loads it reverses. */
  odd: boolean[];
}

export function reflect(v: Vector3, normal: Vector3, centre: Vector3 = [0, 0, 0]): Vector3 {
  const twice = 2 * (dot(v, normal) - dot(centre, normal));
  return [v[0] - twice * normal[0], v[1] - twice * normal[1], v[2] - twice * normal[2]];
}
