import { expect, test } from 'vitest';
import { lineLoadOf, sizeOnBasis } from '../../../../../src/model/loads/line-load-basis';

const near = (vector: number[]) => vector.map((part) => expect.closeTo(part, 12));

test.each([
  ['plan', [4, 3], [0, -8]],
  ['plan', [-4, -3], [0, -8]],
  ['plan', [0, 4, 3], [0, 0, -8]],
  ['across', [4, 3], [6, -8]],
  ['across', [-4, -3], [6, -8]],
  ['across', [4, -3], [-6, -8]],
  ['across', [0, 4, 3], [0, 6, -8]],
  ['across', [0, -5], [10, 0]],
] as const)('10 given as %s on a member along %j is kept as %j, and read back', (basis, axis, force) => {
  expect(lineLoadOf(basis, [...axis], 10)).toEqual(near([...force]));
  expect(sizeOnBasis(basis, [...axis], [...force])).toBe(10);
});

test('a post has no length on plan, and a load that acts another way has no size', () => {
  expect(lineLoadOf('plan', [0, 5], 10)).toEqual([0, 0]);
  expect(sizeOnBasis('plan', [0, 5], [0, -1])).toBeUndefined();
  expect(sizeOnBasis('across', [4, 3], [0, -1])).toBeUndefined();
});
