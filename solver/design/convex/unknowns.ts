import { fromRows, row } from '../../linalg/matrix';
import { symmetricEigen } from '../../linalg/symmetric-eigen';
import type { EntrySink } from '../../mechanics/model/assembly';
import type { Freedoms } from '../../mechanics/model/freedoms';
import type { Analysis } from '../../mechanics/statics/analysis';
import type { Vector3 } from '../../mechanics/structure';
import { dot3, scaled3 } from '../../mechanics/vector3';
import type { Entry, SparseVector } from '../../optimize/conic/problem';

/** Eigenvalues of a member's scaled stiffness below this belong to its rigid motions. */
const RIGID = 1e-14;

/** A structure's unknowns without those that hold its free motions, each scaled to unit stiffness around it. */
export class Unknowns {
  readonly order: number;
  private readonly freedoms: Freedoms;
  private readonly indexOf: Int32Array;
  private readonly scales: Float64Array;
  /** By node: its free translations, each with the motion that a unit of it gives. */
  private readonly links: { index: number; motion: Vector3 }[][];

  constructor({ model, freeMotions, structure }: Analysis) {
    const { freedoms } = model;
    const held = new Set(freeMotions.held);
    let order = 0;
    this.freedoms = freedoms;
    this.indexOf = new Int32Array(freedoms.count).map((_, unknown) => (held.has(unknown) ? -1 : order++));
    this.order = order;
    this.scales = model.surroundings((element) => element.stiffness, model.springs).map((k) => k ** -0.5);
    this.links = structure.nodes.map((_, node) =>
      [0, 1, 2].flatMap((slot) => {
        const unknown = freedoms.unknownAt[6 * node + slot];
        const direction = freedoms.direction(6 * node + slot);
        if (unknown < 0 || held.has(unknown) || !direction) return [];
        return { index: this.indexOf[unknown], motion: scaled3(direction, this.scales[unknown]) };
      }),
    );
  }

  /** A force at each of two nodes: the vector, times that node's factor. */
  pair(vector: Vector3, from: number, fromFactor: number, to: number, toFactor: number): SparseVector {
    const indices: number[] = [];
    const values: number[] = [];
    for (let end = 0; end < 2; end++) {
      for (const { index, motion } of this.links[end === 0 ? from : to]) {
        const value = (end === 0 ? fromFactor : toFactor) * dot3(motion, vector);
        if (value !== 0) values[indices.push(index) - 1] = value;
      }
    }
    return { indices, values };
  }

  /** factor·I between the translations of two nodes, or of one. */
  coupling(from: number, to: number, factor: number): Entry[] {
    const entries: Entry[] = [];
    for (const a of factor === 0 ? [] : this.links[from]) {
      for (const b of this.links[to]) {
        const value = factor * dot3(a.motion, b.motion);
        if (value !== 0 && (from !== to || a.index >= b.index)) entries.push([a.index, b.index, value]);
      }
    }
    return entries;
  }

  /** Forces given place by place, times a factor. */
  forces(factor: number, give: (sink: (place: number, value: number) => void) => void): SparseVector {
    const { unknownAt, bases } = this.freedoms;
    const sums = new Map<number, number>();
    const add = (unknown: number, value: number): void => {
      const index = unknown < 0 ? -1 : this.indexOf[unknown];
      if (index >= 0 && value !== 0)
        sums.set(index, (sums.get(index) ?? 0) + factor * value * this.scales[unknown]);
    };
    give((place, value) => {
      const axis = place % 6;
      const basis = axis < 3 ? bases.get((place - axis) / 6) : undefined;
      if (!basis) add(unknownAt[place], value);
      basis?.forEach((direction, slot) => add(unknownAt[place - axis + slot], value * direction[axis]));
    });
    return { indices: [...sums.keys()], values: [...sums.values()] };
  }

  /** The lower triangle of a matrix given entry by entry, with repeats added up. */
  entries(give: (sink: EntrySink) => void): Entry[] {
    const { indexOf, scales, order } = this;
    const sums = new Map<number, number>();
    give((i, j, value) => {
      if (indexOf[i] < 0 || indexOf[j] < 0) return;
      const key = indexOf[i] * order + indexOf[j];
      sums.set(key, (sums.get(key) ?? 0) + value * scales[i] * scales[j]);
    });
    return [...sums].map(([key, value]) => [Math.floor(key / order), key % order, value]);
  }

  /** Vectors b with Σ b·bᵀ equal to a small semidefinite matrix, given entry by entry. */
  strains(give: (sink: EntrySink) => void): SparseVector[] {
    const entries = this.entries(give);
    const used = [...new Set(entries.flatMap(([i, j]) => [i, j]))].sort((a, b) => a - b);
    const rows = used.map(() => new Float64Array(used.length));
    for (const [i, j, value] of entries) rows[used.indexOf(i)][used.indexOf(j)] = value;
    const { values, vectors } = symmetricEigen(fromRows(rows));

    return [...values.keys()]
      .filter((k) => values[k] > RIGID * values[used.length - 1])
      .map((k) => ({ indices: used, values: row(vectors, k).map((entry) => entry * Math.sqrt(values[k])) }));
  }
}
