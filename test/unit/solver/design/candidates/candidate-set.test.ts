import { describe, expect, it } from 'vitest';
import { CandidateSet, type CandidateRules } from '../../../../../solver/design/candidates/candidate-set';
import type { Member, Structure, Vector3 } from '../../../../../solver/mechanics/structure';

function lattice(nx: number, ny: number, nz = 0): Vector3[] {
  const nodes: Vector3[] = [];
  for (let x = 0; x <= nx; x++)
    for (let y = 0; y <= ny; y++) for (let z = 0; z <= nz; z++) nodes.push([x, y, z]);
  return nodes;
}

function setOf(nodes: Vector3[], rules: Partial<CandidateRules> = {}, more: Partial<Structure> = {}) {
  const dimension = nodes.some((at) => at[2] !== 0) ? 3 : 2;
  return new CandidateSet(
    { dimension, nodes, masses: [], members: [], supports: [], gravity: 9.81, ...more },
    { maxLength: Infinity, overlaps: false, voids: [], ...rules },
  );
}

function pairsOf(set: CandidateSet) {
  const pairs: string[] = [];
  set.forEach((from, to) => pairs.push(`${from}-${to}`));
  return pairs.sort();
}

describe('candidate bars', () => {
  it('gives the known counts of ground structures', () => {
    expect(setOf(lattice(2, 2)).count()).toEqual({ count: 28, exact: true });
    expect(setOf(lattice(4, 4)).count().count).toBe(200);
    expect(setOf(lattice(16, 4, 4), { overlaps: true }).count()).toEqual({ count: 90_100, exact: true });
    expect(setOf(lattice(3, 2), { maxLength: Math.SQRT2 }).count().count).toBe(9 + 8 + 12);
  });

  it('finds the same overlaps when the lattice is turned, stretched and moved far away', () => {
    const nodes = lattice(5, 3, 2).filter((_, node) => node % 7 !== 3);
    const skewed = nodes.map(([x, y, z]): Vector3 => [
      5e5 + 0.83 * x - 0.31 * y + 0.2 * z,
      0.47 * x + 2.9 * y,
      Math.PI * z - 0.13 * x,
    ]);
    expect(pairsOf(setOf(skewed))).toEqual(pairsOf(setOf(nodes)));
  });

  it('keeps a bar across a gap in the lattice', () => {
    const nodes = lattice(4, 0).filter(([x]) => x !== 2);
    expect(pairsOf(setOf(nodes))).toEqual(['0-1', '1-2', '2-3']);
  });

  it('lets bars touch a void, but not cross it', () => {
    const set = setOf(lattice(2, 2), { voids: [{ min: [1, 1, 0], max: [3, 3, 0] }] });
    expect([set.has(2, 6), set.has(4, 5), set.has(4, 7)]).toEqual([false, true, true]);
    expect([set.has(5, 7), set.has(2, 7), set.has(4, 8), set.has(1, 6)]).toEqual([false, false, false, true]);
    expect(setOf(lattice(2, 2), { overlaps: true, voids: set.rules.voids }).has(2, 6)).toBe(true);
  });

  it('leaves out members, pairs of fixed nodes and bars of no length', () => {
    const set = setOf([...lattice(1, 1), [1, 1, 0]], undefined, {
      members: [{ from: 2, to: 0 } as Member],
      supports: [
        { node: 0, fixed: [0, 1] },
        { node: 1, fixed: [0, 1] },
        { node: 2, fixed: [1] },
      ],
    });
    expect(pairsOf(set)).toEqual(['0-3', '0-4', '1-2', '1-3', '1-4', '2-3', '2-4']);
  });

  it('estimates 100 million candidates without visiting them', () => {
    const [nx, ny] = [190, 95];
    const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));
    let exact = 0;
    for (let dx = 0; dx <= nx; dx++) {
      for (let dy = dx === 0 ? 1 : -ny; dy <= ny; dy++) {
        if (gcd(dx, Math.abs(dy)) === 1) exact += (nx + 1 - dx) * (ny + 1 - Math.abs(dy));
      }
    }
    expect(exact).toBeGreaterThan(1e8);
    expect(setOf(lattice(nx, ny)).count().count / exact).toBeCloseTo(1, 2);
  });
});
