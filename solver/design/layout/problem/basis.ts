import { addScaled, dot, norm } from '../../../linalg/vector';
import type { Vector3 } from '../../../mechanics/structure';
import type { Ground } from './ground';
import { signOf, type Symmetry } from './symmetry';

/**
 * An orthonormal basis of the nodal motions of one parity. A node has `slots` places, each with a freedom
 * (−1 if unused) and the node's motion for a unit value of that freedom.
 */
export class Basis {
  readonly slots: number;
  readonly size: number;
  readonly freedoms: Int32Array;
  readonly motions: Float64Array;

  constructor(
    ground: Ground,
    kind: 'free' | 'movable',
    included: Uint8Array,
    symmetry: Symmetry,
    parity: number,
  ) {
    const slots = (this.slots = ground.dimension);
    const directions = ground[kind].slice();
    for (const { node, axis } of ground.anchors) {
      if (symmetry.parityOfSlide(axis) !== parity) continue;
      for (const image of symmetry.images) {
        directions[image[node]] = directions[image[node]].filter((direction) => direction[axis] === 0);
      }
    }
    this.freedoms = new Int32Array(slots * directions.length).fill(-1);
    this.motions = new Float64Array(3 * this.freedoms.length);
    const { images } = symmetry;
    let size = 0;
    for (let node = 0; node < directions.length; node++) {
      if (!included[node] || images.some((image) => image[node] < node)) continue;
      const keeping = [...images.keys()].filter((operation) => images[operation][node] === node);
      const share = Math.sqrt(keeping.length / images.length);
      motionsOfParity(directions[node], keeping, symmetry, parity).forEach((motion, slot) => {
        images.forEach((image, operation) => {
          const place = slots * image[node] + slot;
          const turned = symmetry.apply(operation, motion);
          this.freedoms[place] = size;
          for (let c = 0; c < 3; c++)
            this.motions[3 * place + c] = share * signOf(parity, operation) * turned[c];
        });
        size++;
      });
    }
    this.size = size;
  }

  /** From three components a node to the freedoms. */
  fold(field: Float64Array): Float64Array {
    const values = new Float64Array(this.size);
    this.freedoms.forEach((freedom, place) => {
      const node = Math.floor(place / this.slots);
      if (freedom < 0) return;
      for (let c = 0; c < 3; c++) values[freedom] += this.motions[3 * place + c] * field[3 * node + c];
    });
    return values;
  }

  unfold(values: Float64Array): Float64Array {
    const { freedoms, motions, slots } = this;
    const field = new Float64Array((3 * freedoms.length) / slots);
    for (let place = 0; place < freedoms.length; place++) {
      const node = Math.floor(place / slots);
      if (freedoms[place] < 0) continue;
      for (let c = 0; c < 3; c++) field[3 * node + c] += motions[3 * place + c] * values[freedoms[place]];
    }
    return field;
  }

  /** The freedoms at the two ends of each bar, 2·slots a bar, from `first` on. One that both ends share is listed once. */
  freedomsOf(bars: readonly { from: number; to: number }[], first = 0): Int32Array {
    const { freedoms, slots } = this;
    const list = new Int32Array(2 * slots * bars.length);
    bars.forEach(({ from, to }, bar) => {
      for (let slot = 0; slot < slots; slot++) {
        const near = freedoms[slots * from + slot];
        const far = freedoms[slots * to + slot];
        list[2 * slots * bar + slot] = near < 0 ? -1 : first + near;
        list[2 * slots * bar + slots + slot] = far < 0 || far === near ? -1 : first + far;
      }
    });
    return list;
  }

  /** Writes the forces `fromSign`·v at one end of a bar and v at the other, in the order of `freedomsOf`. */
  writeRow(from: number, to: number, v: Vector3, fromSign: number, out: Float64Array, at: number): void {
    const { freedoms, motions, slots } = this;
    for (let slot = 0; slot < slots; slot++) {
      const i = slots * from + slot;
      const j = slots * to + slot;
      const near = fromSign * (v[0] * motions[3 * i] + v[1] * motions[3 * i + 1] + v[2] * motions[3 * i + 2]);
      const far = v[0] * motions[3 * j] + v[1] * motions[3 * j + 1] + v[2] * motions[3 * j + 2];
      const shared = freedoms[i] === freedoms[j];
      out[at + slot] = shared ? near + far : near;
      out[at + slots + slot] = shared ? 0 : far;
    }
  }
}

/** A node on a mirror may move only in it, or only across it: project its directions, and orthonormalise. */
function motionsOfParity(
  directions: readonly Vector3[],
  keeping: readonly number[],
  symmetry: Symmetry,
  parity: number,
): readonly Vector3[] {
  if (keeping.length === 1) return directions;
  const found: Vector3[] = [];
  for (const direction of directions) {
    const v = new Float64Array(3);
    for (const operation of keeping) {
      addScaled(v, signOf(parity, operation) / keeping.length, symmetry.apply(operation, direction));
    }
    for (const other of found) addScaled(v, -dot(v, other), other);
    const length = norm(v);
    if (length > 1e-3) found.push([v[0] / length, v[1] / length, v[2] / length]);
  }
  return found;
}
