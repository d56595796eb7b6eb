import { maxNorm, scale } from '../../../linalg/vector';
import { distance } from '../../../mechanics/vector3';
import { Basis } from '../problem/basis';
import type { Ground } from '../problem/ground';
import type { Unit } from '../problem/space';
import type { Symmetry } from '../problem/symmetry';
import { candidateKeys, candidateUnit } from '../problem/units';
import { Mechanisms } from './mechanisms';
import { Prices } from './prices';
import { scanCandidates } from './scan';

/** A node looks at about this many others for its neighbours, by dimension. */
const LOOKED_AT = { 2: 9, 3: 27 };
/** However they lie, it is joined to this many. */
const NEAREST = { 2: 5, 3: 9 };
/** A mechanism that stretches a candidate by less than this share of its largest motion does not stretch it. */
const LEAST_STRAIN = 1e-5;

const sideOf = (offset: number): number => (offset > 1e-9 ? 1 : offset < -1e-9 ? -1 : 0);

/**
 * Adds the candidates from each node to its neighbours: the nearest few, and the nearest in each of the directions
 * that a lattice has, so that cells far from square get their diagonals too.
 */
export function withNeighbours(
  ground: Ground,
  symmetry: Symmetry,
  units: readonly Unit[],
  among: Uint8Array,
): Unit[] {
  const found = [...units];
  if (!ground.candidates) return found;
  const { nodes, dimension } = ground;
  const { set } = ground.candidates;
  const taken = candidateKeys(symmetry, units);
  const longest = Math.min(set.rules.maxLength, ground.unit.length);
  for (let from = 0; from < nodes.length; from++) {
    if (!among[from] || symmetry.images.some((image) => image[from] < from)) continue;
    let near: number[] = [];
    for (
      let reach = 1.5 * set.cells.edge, last = 0;
      near.length < LOOKED_AT[dimension] && last < longest;
      reach *= 1.5
    ) {
      near = set.cells.near(set.nodes[from], (last = reach)).filter((to) => among[to]);
    }
    let seen = 0;
    near
      .filter((to) => set.has(from, to))
      .map((to) => ({ to, length: distance(nodes[from], nodes[to]) }))
      .sort((a, b) => a.length - b.length)
      .forEach(({ to }, rank) => {
        const x = sideOf(nodes[to][0] - nodes[from][0]);
        const y = sideOf(nodes[to][1] - nodes[from][1]);
        const z = sideOf(nodes[to][2] - nodes[from][2]);
        const direction = 1 << (13 + 9 * x + 3 * y + z);
        const key = symmetry.orbitKey(from, to);
        const corner = x * y * z !== 0;
        if ((rank < NEAREST[dimension] || (!(seen & direction) && !corner)) && !taken.has(key)) {
          found.push(candidateUnit(ground, symmetry, from, to));
          taken.add(key);
        }
        seen |= direction;
      });
  }
  return found;
}

/** Adds the shortest candidates that resist a mechanism, until none is left or no candidate resists it. */
export function braced(
  ground: Ground,
  symmetry: Symmetry,
  units: readonly Unit[],
  among: Uint8Array,
): { units: Unit[]; unbalancedNode?: number } {
  const found = [...units];
  const parities = ground.cases.map((_, k) => symmetry.parityOfCase(k));
  const weightless = { ...ground, cases: [{ ...ground.cases[0], gravity: 0 }] };
  for (const parity of new Set(ground.kappa > 0 ? symmetry.images.keys() : parities)) {
    const basis = new Basis(ground, 'free', among, symmetry, parity);
    let mechanisms = new Mechanisms(ground, basis, found);
    for (let round = 1; mechanisms.count > 0 && ground.candidates; round++) {
      const motion = mechanisms.motion();
      const { tension, compression, price } = ground.candidates.material;
      scale(motion, price / (Math.min(tension, compression) * LEAST_STRAIN * maxNorm(motion)));
      const taken = candidateKeys(symmetry, found);
      const most = 2 * round * mechanisms.count;
      const search = { ground, symmetry, among, taken, most, floor: 1, power: 1 } as const;
      const { offers } = scanCandidates(search, new Prices(weightless, [motion]), Infinity);
      if (offers.length === 0) break;
      for (const { from, to } of offers) found.push(candidateUnit(ground, symmetry, from, to));
      mechanisms = new Mechanisms(ground, basis, found);
    }
    for (const [k, { forces }] of ground.cases.entries()) {
      const unbalancedNode = parities[k] === parity ? mechanisms.unbalancedNode(forces) : undefined;
      if (unbalancedNode !== undefined) return { units: found, unbalancedNode };
    }
  }
  return { units: found };
}
