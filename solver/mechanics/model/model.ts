import { ACROSS_Y, ACROSS_Z, elementOf, STRETCH, TWIST, type Element } from '../members/element';
import { springsOf, type NodalDiagonal } from '../members/forms';
import type { Structure } from '../structure';
import { Freedoms } from './freedoms';
import { Mesh } from './mesh';

const FIELD_OF = [STRETCH, ACROSS_Y, ACROSS_Z, TWIST, ACROSS_Z, ACROSS_Y];

/** A structure as finite elements. */
export class Model {
  readonly freedoms: Freedoms;
  readonly mesh: Mesh;
  /** One for each member. */
  readonly elements: readonly Element[];
  /** Those that have not vanished. */
  readonly live: readonly Element[];
  readonly springs: NodalDiagonal;
  /** The mean length of a member: the lever by which rotations and moments compare with translations and forces. */
  readonly lever: number;

  /** `like` lends its numbering. It must have the same members in use, joined and supported in the same way. */
  constructor(
    readonly structure: Structure,
    like?: Model,
  ) {
    const freedoms = like?.freedoms ?? new Freedoms(structure);
    this.freedoms = freedoms;
    this.elements = structure.members.map((_, index) =>
      elementOf(structure, index, freedoms.released[index]),
    );
    this.live = this.elements.filter((element) => element.area !== 0);
    this.mesh = like?.mesh ?? new Mesh(freedoms, this.live);
    this.springs = springsOf(structure);
    this.lever = this.live.reduce((sum, element) => sum + element.length, 0) / this.live.length || 1;
  }

  /** The length that a unit value at a place of a motion stands for. */
  reachOf(place: number): number {
    return place % 6 >= 3 && place < 6 * this.structure.nodes.length ? this.lever : 1;
  }

  /** The largest of some forces, with moments counted at the lever. */
  largestForce(forces: Float64Array): number {
    let largest = 0;
    for (let place = 0; place < forces.length; place++) {
      if (forces[place] !== 0) largest = Math.max(largest, Math.abs(forces[place]) / this.reachOf(place));
    }
    return largest;
  }

  /** A value for each unknown, from one for each place. */
  byUnknown(valueAt: (place: number) => number): Float64Array {
    const { unknownAt, count } = this.freedoms;
    const values = new Float64Array(count);
    for (let place = 0; place < unknownAt.length; place++) {
      if (unknownAt[place] >= 0) values[unknownAt[place]] = valueAt(place);
    }
    return values;
  }

  /**
   * The stiffness around each unknown, the same in every direction at a node. Unlike the diagonal of the matrix,
   * it does not shrink when round-off alone keeps a member off an axis.
   */
  surroundings(stiffnessOf: (element: Element) => readonly number[], nodal: NodalDiagonal): Float64Array {
    const sums = new Float64Array(this.freedoms.places);
    for (const element of this.live) {
      const stiffness = stiffnessOf(element);
      const { from, to } = element.member;
      const bending = stiffness[ACROSS_Y] + stiffness[ACROSS_Z];
      const shifting = stiffness[STRETCH] + 12 * bending;
      const turning = (stiffness[TWIST] + 4 * bending) * element.length ** 2;
      sums[6 * from] += shifting;
      sums[6 * to] += shifting;
      sums[6 * from + 3] += turning;
      sums[6 * to + 3] += turning;
      element.released?.forEach((place, k) => place >= 0 && (sums[place] = stiffness[FIELD_OF[k % 6]]));
    }
    for (const { place, value } of nodal) sums[place - (place % 3)] += value;
    const nodalPlaces = 6 * this.structure.nodes.length;
    return this.byUnknown((place) => sums[place < nodalPlaces ? place - (place % 3) : place]);
  }
}
