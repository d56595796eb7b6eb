import { describe, expect, it } from 'vitest';
import { bytesInUse } from '../../../../../solver/kernels/memory';
import { randomVector, seededRandom } from '../../../../../solver/linalg/random';
import { symmetricEigenvalues } from '../../../../../solver/linalg/symmetric-eigen';
import { dot, norm } from '../../../../../solver/linalg/vector';
import { denseTerm, innerProduct } from '../../../../../solver/optimize/conic/cones/matrix-map';
import type { Affine, ConicProblem, MatrixInequality } from '../../../../../solver/optimize/conic/problem';
import { solveConic } from '../../../../../solver/optimize/conic/solve-conic';

const affine = (constant: number, ...values: number[]): Affine => ({
  constant,
  indices: [...values.keys()],
  values,
});
const range = (length: number) => [...Array(length).keys()];

function expectOptimum(problem: ConicProblem, optimum: number, x?: number[]) {
  const solution = solveConic(problem);
  expect(solution.ending).toBe('solved');
  expect(Math.abs(solution.objective - optimum)).toBeLessThan(1e-6 * Math.max(1, Math.abs(optimum)));
  expect(Math.abs(solution.bound - optimum)).toBeLessThan(1e-6 * Math.max(1, Math.abs(optimum)));
  x?.forEach((value, j) => expect(solution.x[j]).toBeCloseTo(value, 3));
  return solution;
}

describe('a linear programme', () => {
  const inequalities = [affine(4, -1, -2), affine(6, -3, -1), affine(0, 1, 0), affine(0, 0, 1)];

  it('is solved, with its multipliers', () => {
    const { multipliers } = expectOptimum({ cost: [-1, -1], inequalities }, -2.8, [1.6, 1.2]);
    [0.4, 0.2, 0, 0].forEach((value, r) => expect(multipliers().inequalities[r]).toBeCloseTo(value, 6));
  });

  it('takes equalities, even repeated ones', () => {
    expectOptimum({ cost: [-1, -1], inequalities, equalities: [affine(0, 1, -1), affine(0, 2, -2)] }, -8 / 3);
    expectOptimum({ cost: [1, 1], equalities: [affine(-3, 1, 2), affine(0, 1, -1)] }, 2, [1, 1]);
  });

  it('is proved infeasible', () => {
    const rows = [...inequalities, affine(-3, 1, 1)];
    const { ending, multipliers } = solveConic({ cost: [-1, -1], inequalities: rows });
    const weighted = (of: (row: Affine) => number) => dot(multipliers().inequalities, rows.map(of));
    expect(ending).toBe('infeasible');
    expect(weighted((row) => row.constant)).toBeCloseTo(-1, 8);
    for (const j of [0, 1]) expect(weighted((row) => row.values[j])).toBeCloseTo(0, 7);
  });

  it('is proved unbounded', () => {
    const { ending, x } = solveConic({ cost: [-1, 0], inequalities: [affine(1, -1, 1), affine(0, 0, 1)] });
    expect(ending).toBe('unbounded');
    expect(x[0]).toBeCloseTo(1, 8);
    expect(x[1]).toBeGreaterThan(1 - 1e-7);
  });

  it('survives bad scaling', () => {
    const stretched = inequalities.map(({ constant, values }) =>
      affine(constant, 1e5 * values[0], 1e-4 * values[1]),
    );
    expectOptimum({ cost: [-1e5, -1e-4], inequalities: stretched }, -2.8);
  });

  it('takes a row on every unknown', () => {
    const bounds = range(200).flatMap((j) => [
      { constant: 0, indices: [j], values: [1] },
      { constant: 1, indices: [j], values: [-1] },
    ]);
    const budget = affine(2.5, ...range(200).map(() => -1));
    const { multipliers } = expectOptimum(
      { cost: range(200).map((j) => -j / 100), inequalities: [...bounds, budget] },
      -4.955,
    );
    expect(multipliers().inequalities[400]).toBeCloseTo(1.97, 5);
  });
});

describe('a second-order cone programme', () => {
  const disc = [affine(1), affine(0, 1, 0), affine(0, 0, 1)];

  it('is solved', () => void expectOptimum({ cost: [3, 4], secondOrder: [disc] }, -5, [-0.6, -0.8]));

  it('finds the distance to a plane', () => {
    const normal = randomVector(60, seededRandom(1));
    const cone = [60, ...range(60)].map((j) => ({ constant: 0, indices: [j], values: [1] }));
    expectOptimum(
      { cost: range(61).map((j) => +(j === 60)), equalities: [affine(-7, ...normal)], secondOrder: [cone] },
      7 / norm(normal),
    );
  });

  it('is proved infeasible', () => {
    expect(solveConic({ cost: [0, 0], secondOrder: [disc], inequalities: [affine(-1.5, 1, 1)] }).ending).toBe(
      'infeasible',
    );
  });
});

describe('a semidefinite programme', () => {
  /** Lovász's number of a cycle: the least t with t·I − (all ones) + Σ x·(edge) ⪰ 0. */
  const theta = (n: number): ConicProblem => ({
    cost: range(n + 1).map((j) => +(j === n)),
    magnitudes: range(n + 1).map(() => 2 * n),
    semidefinite: [
      {
        order: n,
        constant: { outer: [{ indices: range(n), values: range(n).map(() => 1), weight: -1 }] },
        terms: range(n).flatMap((j) => [
          { variable: j, entries: [[j, (j + 1) % n, 1]] },
          { variable: n, entries: [[j, j, 1]] },
        ]),
      },
    ],
  });
  const thetaOfCycle = (n: number) => (n * Math.cos(Math.PI / n)) / (1 + Math.cos(Math.PI / n));

  it.each([5, 41])('finds the Lovász number of a cycle of %i, and frees its memory', (n) => {
    const before = bytesInUse();
    expectOptimum(theta(n), thetaOfCycle(n));
    expect(bytesInUse()).toBe(before);
  });

  it('has a true bound wherever it is stopped', () => {
    for (const last of range(5)) {
      const { ending, bound } = solveConic(theta(7), { shouldStop: ({ iteration }) => iteration === last });
      expect(ending).toBe('stopped');
      expect(bound).toBeLessThanOrEqual(thetaOfCycle(7));
      expect(bound).toBeGreaterThan(last === 4 ? 3 : -Infinity);
    }
    expect(solveConic(theta(7), { maxIterations: 2 }).ending).toBe('iteration-limit');
  });

  it('meets the optimality conditions with terms of every kind', () => {
    const random = seededRandom(5);
    const index = () => Math.floor(12 * random());
    const terms: MatrixInequality['terms'] = range(20).map((variable) => ({
      variable,
      entries: range(variable % 4).map(() => [index(), index(), random() - 0.5]),
      outer: range((variable + 1) % 3).map(() => ({
        indices: range(4).map(index),
        values: randomVector(4, random),
        weight: random() - 0.5,
      })),
    }));
    const constant = { entries: range(12).map((i) => [i, i, 1] as const) };
    const inside = denseTerm(constant, 12);
    const cost = terms.map((term) => innerProduct(term, inside));
    const { ending, x, multipliers } = solveConic({ cost, semidefinite: [{ order: 12, constant, terms }] });
    const [z] = multipliers().semidefinite;
    terms.forEach((term, j) =>
      denseTerm(term, 12).data.forEach((value, k) => (inside.data[k] += x[j] * value)),
    );
    expect(ending).toBe('solved');
    terms.forEach((term, j) => expect(dot(denseTerm(term, 12).data, z.data)).toBeCloseTo(cost[j], 6));
    expect(Math.min(symmetricEigenvalues(inside)[0], symmetricEigenvalues(z)[0])).toBeGreaterThan(-1e-7);
    expect(dot(inside.data, z.data)).toBeCloseTo(0, 5);
  });

  it('is proved infeasible', () => {
    const problem = { ...theta(5), inequalities: [{ constant: 2, indices: [5], values: [-1] }] };
    expect(solveConic(problem).ending).toBe('infeasible');
  });
});

it('names bad input', () => {
  expect(() => solveConic({ cost: [1], inequalities: [affine(0, 1, 1)] })).toThrow('index 1 of 1');
  expect(() => solveConic({ cost: [1], inequalities: [affine(NaN, 1)] })).toThrow('not finite');
});
