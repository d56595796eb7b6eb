import { type Matrix, zeros } from '../../../linalg/matrix';
import { Basis } from './basis';
import type { Bar, Ground } from './ground';
import type { Symmetry } from './symmetry';

/** A bar that stands for its mirror images too. Its force is the sum of theirs. */
export interface FoldedBar extends Bar {
  copies: number;
}

/** One unknown area, and the bars that have it. */
export interface Unit {
  bars: readonly FoldedBar[];
  min: number;
  max: number;
  /** The objective for a unit area. */
  cost: number;
}

export function barsOf(units: readonly Unit[]): FoldedBar[] {
  const all: FoldedBar[] = [];
  for (const { bars } of units) for (const bar of bars) all.push(bar);
  return all;
}

export interface StabilityBasis {
  basis: Basis;
  /** The stiffness of the spring supports, where there are any. */
  springs: Matrix | undefined;
}

/** The freedoms of some of the nodes, with symmetry folded in. */
export class Space {
  /** By load case. The equations of case k start at `offsets[k]`. */
  readonly equilibrium: Basis[];
  readonly offsets: number[] = [0];
  readonly load: Float64Array;
  /** S splits into a block for each parity, as a symmetric structure may well buckle sideways. */
  readonly stability: StabilityBasis[];

  /** A spring support holds its node as a rigid one does, unless `elastic`. */
  constructor(
    readonly ground: Ground,
    readonly symmetry: Symmetry,
    included: Uint8Array,
    elastic = false,
  ) {
    const { cases, kappa } = ground;
    const byParity: Basis[] = [];
    this.equilibrium = cases.map((_, k) => {
      const parity = symmetry.parityOfCase(k);
      return (byParity[parity] ??= new Basis(
        ground,
        elastic ? 'movable' : 'free',
        included,
        symmetry,
        parity,
      ));
    });
    for (const [k, { size }] of this.equilibrium.entries()) this.offsets.push(this.offsets[k] + size);
    this.load = new Float64Array(this.offsets[cases.length]);
    cases.forEach(({ forces }, k) => this.load.set(this.equilibrium[k].fold(forces), this.offsets[k]));
    this.stability = (kappa > 0 ? symmetry.images : [])
      .map((_, parity) => new Basis(ground, 'movable', included, symmetry, parity))
      .filter(({ size }) => size > 0)
      .map((basis) => ({ basis, springs: springStiffness(ground, basis) }));
  }

  static around(ground: Ground, symmetry: Symmetry, units: readonly Unit[], elastic = false): Space {
    return new Space(ground, symmetry, nodesAround(ground, symmetry, units), elastic);
  }
}

/** Marks the nodes that these bars reach, with all that are loaded or need no bar to hold them. */
export function nodesAround(ground: Ground, symmetry: Symmetry, units: readonly Unit[]): Uint8Array {
  const included = Uint8Array.from(ground.free, (directions) => Number(directions.length === 0));
  for (const node of ground.loaded) included[node] = 1;
  for (const { bars } of units) {
    for (const { from, to } of bars) {
      for (const image of symmetry.images) included[image[from]] = included[image[to]] = 1;
    }
  }
  return included;
}

function springStiffness({ springs }: Ground, basis: Basis): Matrix | undefined {
  if (springs.size === 0) return undefined;
  const { size, slots, freedoms, motions } = basis;
  const stiffness = zeros(size);
  for (const [node, k] of springs) {
    for (let i = slots * node; i < slots * (node + 1); i++) {
      for (let j = slots * node; j < slots * (node + 1); j++) {
        if (freedoms[i] < 0 || freedoms[j] < 0) continue;
        for (let c = 0; c < 3; c++) {
          stiffness.data[freedoms[i] * size + freedoms[j]] += k[c] * motions[3 * i + c] * motions[3 * j + c];
        }
      }
    }
  }
  return stiffness;
}
