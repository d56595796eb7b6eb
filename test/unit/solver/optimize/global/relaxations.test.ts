import { expect, it } from 'vitest';
import { solveConic } from '../../../../../solver/optimize/conic/solve-conic';
import { LinearProgramme } from '../../../../../solver/optimize/global/linear-programme';
import { LinearRows } from '../../../../../solver/optimize/global/linear-rows';
import { momentCount, momentRelaxation } from '../../../../../solver/optimize/global/moments';
import { Tree } from '../../../../../solver/optimize/global/tree';

it('takes the least bound first, and remembers what it has closed', () => {
  const tree = new Tree(() => 5);
  tree.add([{ bound: 3, box: 'c' }, { bound: 1, box: 'a' }, { bound: 6, box: 'd' }, { bound: 4 }]);
  expect([tree.bound, tree.take().box, tree.take().box, tree.take(), tree.bound]).toEqual([
    1,
    'a',
    'c',
    undefined,
    4,
  ]);
});

it('bounds a product, and tells an empty programme from an unbounded one', async () => {
  const programme = await LinearProgramme.create();
  const greatestProduct = (sum: number, most: number) => {
    const ranges = { lower: Float64Array.of(0, 0, -Infinity), upper: Float64Array.of(most, most, Infinity) };
    const rows = new LinearRows();
    rows.product(2, 0, 1, ranges);
    rows.equal([0, 1, 1, 1], sum);
    programme.pose(rows, ranges);
    return programme.minimise(Float64Array.of(0, 0, -1));
  };
  expect(greatestProduct(2, 2)).toMatchObject({ ending: 'solved', bound: expect.closeTo(-2, 9) });
  expect(greatestProduct(5, 2).ending).toBe('infeasible');
  expect(greatestProduct(2, Infinity).ending).toBe('unbounded');
  programme.dispose();
});

const term = (monomial: number[], value: number) => ({ monomial, entries: [[0, 0, value]] });

it('rises with the order towards the largest cut of a triangle', () => {
  // 3t ≥ xy + yz + zx, whose least value on the cube is −1; order 1 gives −3/2.
  const cut = { order: 1, terms: [term([3], 3), term([0, 1], -1), term([1, 2], -1), term([0, 2], -1)] };
  const [first, second] = [1, 2].map(
    (order) => 3 * solveConic(momentRelaxation(4, 3, [cut], { order, basis: 'full' })).bound,
  );
  expect(first).toBeCloseTo(-1.5, 5);
  expect(second).toBeGreaterThan(-1.1);
  expect(second).toBeLessThanOrEqual(-1);
});

it.each([1, 2, 3, 4])('counts the moments of order %i before it makes them', (order) => {
  const sum = { order: 1, terms: [0, 1, 2, 3].flatMap((i) => [term([i], 1), term([i, i], 1)]) };
  for (const basis of ['full', 'powers']) {
    const made = momentRelaxation(4, 0, [sum], { order, basis }).cost.length;
    expect(momentCount(4, { order, basis })).toBe(made);
  }
});
