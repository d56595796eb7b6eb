import {
  addClique,
  cliqueSlots,
  patternOfCliques,
  sparseZeros,
  type SparsePattern,
  type SparseSymmetric,
} from '../../linalg/sparse/symmetric';
import { chordOf } from '../geometry';
import type { Structure, Vector3 } from '../structure';
import { freeDirections } from '../supports';
import { addVectorAt, dot3, norm3, vectorAt } from '../vector3';

export interface Bar {
  member: number;
  from: number;
  to: number;
  chord: Vector3;
  length: number;
  /** EA/L */
  stiffness: number;
  /** The unknowns of both ends, and the change in the chord for a unit of each. */
  unknowns: number[];
  pulls: Vector3[];
  slots: Int32Array;
}

/** A bar's stiffness along·eeᵀ + across·(I − eeᵀ), for its unit vector e. */
export interface Block {
  e: Vector3;
  along: number;
  across: number;
}

/** A structure of bars, with one unknown for each direction in which a node is free to move. */
export class Truss {
  readonly bars: Bar[];
  readonly unknowns: { node: number; direction: Vector3 }[] = [];
  readonly springs: { place: number; stiffness: number }[] = [];
  readonly pattern: SparsePattern;
  readonly shortest: number;
  readonly meanStiffness: number;
  private readonly ofNode: number[][];

  /** Nodes that no bar reaches take part only if `isLoaded`. */
  constructor(
    readonly structure: Structure,
    isLoaded: (node: number) => boolean,
  ) {
    const { nodes, members, supports, dimension } = structure;
    const live = [...members.keys()].filter((member) => members[member].area > 0);
    const reached = new Set(live.flatMap((member) => [members[member].from, members[member].to]));
    const supportAt = new Map(supports.map((support) => [support.node, support]));
    this.ofNode = nodes.map((_, node) =>
      reached.has(node) || isLoaded(node)
        ? freeDirections(supportAt.get(node), dimension).map(
            (direction) => this.unknowns.push({ node, direction }) - 1,
          )
        : [],
    );
    for (const { node, springs = [] } of supports) {
      springs.slice(0, dimension).forEach((stiffness, axis) => {
        if (stiffness > 0) this.springs.push({ place: 6 * node + axis, stiffness });
      });
    }
    const cliques = live.map((k) => [...this.ofNode[members[k].from], ...this.ofNode[members[k].to]]);
    this.pattern = patternOfCliques(this.unknowns.length, [...cliques, ...this.ofNode]);
    this.bars = live.map((member, k) => this.barOf(member, cliques[k]));
    this.shortest = this.bars.reduce((least, { length }) => Math.min(least, length), Infinity);
    this.meanStiffness = this.bars.reduce((sum, { stiffness }) => sum + stiffness, 0) / live.length || 1;
  }

  /** Six numbers a node, from the unknowns. */
  expand(values: Float64Array): Float64Array {
    const motion = new Float64Array(6 * this.structure.nodes.length);
    this.unknowns.forEach(({ node, direction }, i) => addVectorAt(motion, 6 * node, direction, values[i]));
    return motion;
  }

  /** The components along the unknowns, of six numbers a node. */
  reduce(vector: Float64Array): Float64Array {
    const values = new Float64Array(this.unknowns.length);
    this.unknowns.forEach(
      ({ node, direction }, i) => (values[i] = dot3(direction, vectorAt(vector, 6 * node))),
    );
    return values;
  }

  /** The bars' blocks and the springs, over the mean EA/L. */
  assemble(blockOf: (bar: Bar, index: number) => Block): SparseSymmetric {
    const matrix = sparseZeros(this.pattern);
    const [dense, stretches] = [new Float64Array(36), new Float64Array(6)];
    this.bars.forEach((bar, index) => {
      const { e, along, across } = blockOf(bar, index);
      const { pulls } = bar;
      for (let i = 0; i < pulls.length; i++) stretches[i] = dot3(pulls[i], e);
      for (let i = 0; i < pulls.length; i++) {
        for (let j = 0; j < pulls.length; j++) {
          dense[i * pulls.length + j] =
            (along - across) * stretches[i] * stretches[j] + across * dot3(pulls[i], pulls[j]);
        }
      }
      addClique(matrix, bar.slots, dense, 1 / this.meanStiffness);
    });
    for (const { place, stiffness } of this.springs) {
      const own = this.ofNode[Math.floor(place / 6)];
      const parts = own.map((unknown) => this.unknowns[unknown].direction[place % 6]);
      const block = parts.flatMap((a) => parts.map((b) => a * b));
      addClique(matrix, cliqueSlots(this.pattern, own), block, stiffness / this.meanStiffness);
    }
    return matrix;
  }

  private barOf(member: number, unknowns: number[]): Bar {
    const { from, to, area, material } = this.structure.members[member];
    const chord = chordOf(this.structure, this.structure.members[member]);
    const length = norm3(chord);
    const pulls = unknowns.map((unknown): Vector3 => {
      const { node, direction } = this.unknowns[unknown];
      return node === to ? direction : [-direction[0], -direction[1], -direction[2]];
    });
    const slots = cliqueSlots(this.pattern, unknowns);
    return {
      member,
      from,
      to,
      chord,
      length,
      stiffness: (material.E * area) / length,
      unknowns,
      pulls,
      slots,
    };
  }
}

/** The displacement of a member's far end, less that of its near end. */
export function relativeMotion({ from, to }: { from: number; to: number }, motion: Float64Array): Vector3 {
  const [a, b] = [6 * from, 6 * to];
  return [motion[b] - motion[a], motion[b + 1] - motion[a + 1], motion[b + 2] - motion[a + 2]];
}
