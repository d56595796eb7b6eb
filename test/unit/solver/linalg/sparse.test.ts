import { describe, expect, it } from 'vitest';
import { bytesInUse, withScope } from '../../../../solver/kernels/memory';
import { multiplyVector } from '../../../../solver/linalg/products';
import { randomVector, seededRandom } from '../../../../solver/linalg/random';
import { cliquePattern } from '../../../../solver/linalg/sparse/cliques';
import { nestedDissection } from '../../../../solver/linalg/sparse/dissection';
import { largestEigenpairs } from '../../../../solver/linalg/sparse/eigen';
import { factorSparse } from '../../../../solver/linalg/sparse/factor';
import { graphOf } from '../../../../solver/linalg/sparse/graph';
import { borrowOrdering, symbolicFactor } from '../../../../solver/linalg/sparse/symbolic';
import {
  combineSparse,
  entryIndex,
  multiplySparse,
  type SparseSymmetric,
  sparseZeros,
  toDense,
} from '../../../../solver/linalg/sparse/symmetric';
import { symmetricEigenvalues } from '../../../../solver/linalg/symmetric-eigen';
import { dot, maxNorm } from '../../../../solver/linalg/vector';
import { frameLike, latticeEdges, springs } from './lattice';
import { distance } from './support';

function diagonalLike({ pattern }: SparseSymmetric, entry: (j: number) => number) {
  const d = sparseZeros(pattern);
  for (let j = 0; j < pattern.order; j++) d.values[pattern.starts[j]] = entry(j);
  return d;
}

function randomEdges(points: number, count: number, random: () => number) {
  const pick = () => Math.floor(random() * points);
  return Array.from({ length: count }, () => [pick(), pick()]).filter(([u, v]) => u !== v);
}

function expectSolves(a: SparseSymmetric, sides: number, factor = factorSparse(a)) {
  const random = seededRandom(sides);
  const xs = Array.from({ length: sides }, () => randomVector(a.pattern.order, random));
  const solved = factor.solveMany(xs.map((x) => multiplySparse(a, x)));
  xs.forEach((x, k) => expect(distance(solved[k], x)).toBeLessThan(1e-8));
}

describe('the sparse factor', () => {
  it('solves on random graphs, connected or not', () => {
    const random = seededRandom(3);
    for (let trial = 0; trial < 60; trial++) {
      const points = Math.floor(random() * 90);
      const a = frameLike(points, randomEdges(points, random() * 4 * points, random), 1 + (trial % 3));
      expectSolves(a, 1 + (trial % 6));
    }
  });

  it('solves a space frame for many right-hand sides, and frees its working memory', () => {
    const before = bytesInUse();
    expectSolves(frameLike(729, latticeEdges(9, 9, 9), 6), 35);
    expect(bytesInUse()).toBe(before);
  });

  it("solves with L in the kernels' memory", () => {
    const random = seededRandom(5);
    for (let trial = 0; trial < 20; trial++) {
      const points = 1 + Math.floor(random() * 90);
      const a = frameLike(points, randomEdges(points, 3 * points, random), 1 + (trial % 3));
      withScope((scope) => expectSolves(a, 1 + (trial % 2), factorSparse(a, { scope })));
    }
  });

  it('borrows an ordering only while it serves', () => {
    const lender = frameLike(400, latticeEdges(20, 20, 1), 2);
    const { flops } = symbolicFactor(lender.pattern);
    const borrowing = (added: number[][]) => {
      const a = frameLike(400, [...latticeEdges(20, 20, 1), ...added], 2);
      borrowOrdering(a.pattern, lender.pattern);
      expectSolves(a, 1);
      return symbolicFactor(a.pattern).orderedFlops === flops;
    };
    expect([borrowing([[0, 21]]), borrowing(randomEdges(400, 200, seededRandom(1)))]).toEqual([true, false]);
  });

  it('finds where the entries of each clique lie', () => {
    const cliques = [[3, 0, -1], [], [1, 3, 0, 4], [4]];
    const items = Int32Array.from(cliques.flat());
    const { pattern, slots } = cliquePattern(5, { starts: Int32Array.of(0, 3, 3, 7, 8), items });
    expect([...pattern.rows]).toEqual([0, 1, 3, 4, 1, 3, 4, 2, 3, 4, 4]);
    const slotOf = (i: number, j: number) => (Math.min(i, j) < 0 ? -1 : entryIndex(pattern, i, j));
    expect([...slots]).toEqual(
      cliques.flatMap((own) => own.flatMap((i, r) => own.slice(0, r + 1).map((j) => slotOf(i, j)))),
    );
  });

  it('multiplies like the dense matrix', () => {
    const a = frameLike(12, latticeEdges(3, 2, 2), 2);
    const x = randomVector(24, seededRandom(1));
    expect(distance(multiplySparse(a, x), multiplyVector(toDense(a), x))).toBeLessThan(1e-12);
  });

  it('counts negative eigenvalues, and solves with them', () => {
    const a = frameLike(80, latticeEdges(5, 4, 4), 3);
    const values = symmetricEigenvalues(toDense(a));
    const factor = factorSparse(a, { pivots: 'signed' });
    for (const below of [1, 17, 120, 239]) {
      const shifted = combineSparse(
        a,
        -(values[below - 1] + values[below]) / 2,
        diagonalLike(a, () => 1),
      );
      expect(factor.refactor(shifted).negative).toBe(below);
      expectSolves(shifted, 3, factor);
      expect(factorSparse(shifted).held).not.toEqual([]);
    }
  });

  it('holds one pivot for each free body, and solves on the range', () => {
    const body = latticeEdges(6, 5, 4);
    const a = springs(241, [...body, ...body.map((edge) => edge.map((v) => v + 120))]);
    const factor = factorSparse(a);
    expect(factor.held).toHaveLength(3);
    for (const row of factor.held) {
      expect(factor.nullVector(row)[row]).toBe(1);
      expect(maxNorm(multiplySparse(a, factor.nullVector(row)))).toBeLessThan(1e-11);
    }
    const balanced = multiplySparse(a, randomVector(241, seededRandom(2)));
    for (const x of [factor.solve(balanced), ...factor.solveMany([balanced, balanced, balanced])]) {
      expect(distance(multiplySparse(a, x), balanced)).toBeLessThan(1e-11);
    }
  });

  it('judges each pivot by its own diagonal', () => {
    const a = springs(50, latticeEdges(50, 1, 1), 0.1);
    const unit = (j: number) => 10 ** (j - 25);
    for (let j = 0; j < 50; j++) {
      for (let k = a.pattern.starts[j]; k < a.pattern.starts[j + 1]; k++)
        a.values[k] *= unit(j) * unit(a.pattern.rows[k]);
    }
    expect(factorSparse(a).held).toEqual([]);
  });
});

describe('the ordering', () => {
  it('leaves a star with almost no fill', () => {
    const star = springs(
      5000,
      Array.from({ length: 4999 }, (_, v) => [0, v + 1]),
      1,
    );
    expect(symbolicFactor(star.pattern).factorLength).toBeLessThan(10_100);
  });

  it('fills far less than a band', () => {
    const { pattern } = springs(10_000, latticeEdges(100, 100, 1));
    expect(symbolicFactor(pattern).flops).toBeLessThan(0.15 * 10_000 * 100 ** 2);
  });

  it('dissects any graph into a permutation', () => {
    for (const edges of [[], latticeEdges(10, 10, 6), randomEdges(600, 500, seededRandom(1))]) {
      const order = nestedDissection(graphOf(springs(600, edges).pattern));
      expect([...order.sort()]).toEqual([...order.keys()]);
    }
  });
});

describe('the sparse eigensolver', () => {
  function solveChecked(b: SparseSymmetric, k: SparseSymmetric, count: number) {
    const { values, vectors, converged } = largestEigenpairs(b, k, factorSparse(k), count);
    expect(converged).toBe(true);
    vectors.forEach((x, i) => {
      const force = multiplySparse(k, x);
      expect(
        distance(
          multiplySparse(b, x).map((entry) => entry / values[i]),
          force,
        ),
      ).toBeLessThan(1e-6);
      vectors.forEach((y, j) => expect(dot(y, force)).toBeCloseTo(i === j ? 1 : 0, 7));
    });
    return values;
  }

  it.each([3, 9])('finds the triple eigenvalues of a cube of side %i', (n) => {
    const k = springs(n ** 3, latticeEdges(n, n, n), 0.1);
    const step = 2 - 2 * Math.cos(Math.PI / n);
    const exact = [0, 1, 1, 1, 2, 2, 2].map((waves) => 1 / (0.1 + waves * step));
    expect(
      distance(
        solveChecked(
          diagonalLike(k, () => 1),
          k,
          7,
        ),
        exact,
      ),
    ).toBeLessThan(1e-9);
  });

  it.each([8, 20, 60])('finds a single eigenvalue of a square of side %i, with or without restarts', (n) => {
    const k = springs(n * n, latticeEdges(n, n, 1), 0.1);
    const b = diagonalLike(k, (j) => Math.cos(j));
    const [first] = solveChecked(b, k, 3);
    expect(solveChecked(b, k, 1)[0] / first).toBeCloseTo(1, 10);
    expect(solveChecked(k, k, 1)[0]).toBeCloseTo(1, 10);
    expect(solveChecked(sparseZeros(k.pattern), k, 1)).toEqual([]);
  });

  it('returns only as many as are positive', () => {
    const k = springs(400, latticeEdges(20, 20, 1), 0.1);
    expect(
      solveChecked(
        diagonalLike(k, (j) => +(j % 200 === 7)),
        k,
        5,
      ),
    ).toHaveLength(2);
    expect(
      solveChecked(
        diagonalLike(k, (j) => -((j / 400) ** 4)),
        k,
        3,
      ),
    ).toEqual([]);
    expect(solveChecked(sparseZeros(k.pattern), k, 3)).toEqual([]);
  });

  it('finds small positive values beside huge negative ones', () => {
    const k = springs(400, latticeEdges(20, 20, 1), 0.1);
    const b = diagonalLike(k, (j) => (j === 30 || j === 250 ? 1 : -1e6 * (j / 400) ** 3));
    const values = solveChecked(b, k, 4);
    expect(values).toHaveLength(2);
    expect(factorSparse(combineSparse(k, -0.999 / values[0], b)).held).toEqual([]);
  });
});
