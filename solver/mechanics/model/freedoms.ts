import type { Freedom, Member, Structure, Support, Vector3 } from '../structure';
import { freeDirections } from '../supports';
import { addVectorAt, AXES, dot3, vectorAt } from '../vector3';

const FIXED = -1;
/** Free, but joined to nothing: it takes no part unless it is loaded. */
const LOOSE = -2;

const IN_USE: Record<2 | 3, readonly Freedom[]> = { 2: [0, 1, 5], 3: [0, 1, 2, 3, 4, 5] };

/**
 * The unknowns of a structure. A *motion*, like a vector of forces, has six places a node in global axes,
 * then one for each released end of a beam. The *unknowns* are its free part. Either may carry a further tail.
 */
export class Freedoms {
  readonly places: number;
  readonly count: number;
  /** The unknown at each place, or a negative number. At a node in `bases`, slot k is along its k-th vector. */
  readonly unknownAt: Int32Array;
  /** The free directions of nodes on inclined rollers. */
  readonly bases = new Map<number, Vector3[]>();
  /** By member: see `Element.released`. */
  readonly released: (number[] | undefined)[];
  readonly supports = new Map<number, Support>();

  constructor(structure: Structure) {
    const { nodes, members, dimension } = structure;
    for (const support of structure.supports) this.supports.set(support.node, support);

    let places = 6 * nodes.length;
    this.released = members.map((member) => {
      const coefficients = releasedCoefficients(member, dimension);
      if (coefficients.length === 0) return undefined;
      return Array.from({ length: 12 }, (_, k) => (coefficients.includes(k) ? places++ : -1));
    });
    this.places = places;

    // Bars join a node's translations, and beams its rotations too.
    const joined = new Uint8Array(nodes.length);
    for (const { from, to, type, area } of members) {
      if (area === 0) continue;
      for (const node of [from, to]) joined[node] = Math.max(joined[node], type === 'beam' ? 6 : 3);
    }

    let count = 0;
    this.unknownAt = new Int32Array(places).fill(FIXED);
    for (let node = 0; node < nodes.length; node++) {
      const support = this.supports.get(node);
      if (support?.normal) this.bases.set(node, freeDirections(support, dimension));
      for (const slot of IN_USE[dimension]) {
        const direction = this.direction(6 * node + slot);
        const isInclined = slot < 3 && support?.normal;
        if (!direction || (!isInclined && support?.fixed.includes(slot))) continue;
        const takesPart = slot < joined[node] || isSprung(support, slot, direction);
        this.unknownAt[6 * node + slot] = takesPart ? count++ : LOOSE;
      }
    }
    for (let place = 6 * nodes.length; place < places; place++) this.unknownAt[place] = count++;
    this.count = count;
  }

  /** The direction of a node's slot; undefined where an inclined roller leaves it none. */
  direction(place: number): Vector3 | undefined {
    const slot = place % 6;
    const basis = slot < 3 ? this.bases.get((place - slot) / 6) : undefined;
    return basis ? basis[slot] : AXES[slot % 3];
  }

  isLoose(place: number): boolean {
    return this.unknownAt[place] === LOOSE;
  }

  /** The forces that work on the unknowns. */
  reduce(forces: Float64Array): Float64Array {
    const { unknownAt, places, count } = this;
    const reduced = new Float64Array(count + forces.length - places);
    for (let place = 0; place < places; place++) {
      if (unknownAt[place] >= 0) reduced[unknownAt[place]] = forces[place];
    }
    for (const [node, basis] of this.bases) {
      basis.forEach((direction, slot) => {
        const unknown = unknownAt[6 * node + slot];
        if (unknown >= 0) reduced[unknown] = dot3(direction, vectorAt(forces, 6 * node));
      });
    }
    reduced.set(forces.subarray(places), count);
    return reduced;
  }

  /** The motion that these values of the unknowns describe. */
  expand(unknowns: Float64Array): Float64Array {
    const { unknownAt, places, count } = this;
    const motion = new Float64Array(places + unknowns.length - count);
    for (let place = 0; place < places; place++) {
      if (unknownAt[place] >= 0) motion[place] = unknowns[unknownAt[place]];
    }
    for (const [node, basis] of this.bases) {
      const along = vectorAt(motion, 6 * node);
      motion.fill(0, 6 * node, 6 * node + 3);
      basis.forEach((direction, slot) => addVectorAt(motion, 6 * node, direction, along[slot]));
    }
    motion.set(unknowns.subarray(count), places);
    return motion;
  }

  /** The part of these forces that falls on freedoms joined to nothing. */
  loosePart(forces: Float64Array): Float64Array {
    const part = new Float64Array(this.places);
    for (let place = 0; place < this.places; place++) {
      if (!this.isLoose(place)) continue;
      const start = place - (place % 3);
      if (forces[start] === 0 && forces[start + 1] === 0 && forces[start + 2] === 0) continue;
      const direction = this.direction(place);
      if (direction) addVectorAt(part, start, direction, dot3(direction, vectorAt(forces, start)));
    }
    return part;
  }
}

function releasedCoefficients({ type, area, releases }: Member, dimension: 2 | 3): number[] {
  if (!releases || type !== 'beam' || area === 0) return [];
  const inUse = (freedom: Freedom): boolean => IN_USE[dimension].includes(freedom);
  return [...releases.from.filter(inUse), ...releases.to.filter(inUse).map((freedom) => 6 + freedom)];
}

function isSprung(support: Support | undefined, slot: number, direction: Vector3): boolean {
  const springs = support?.springs;
  return (
    springs !== undefined && direction.some((part, axis) => part * springs[slot - (slot % 3) + axis] !== 0)
  );
}
