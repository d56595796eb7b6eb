import { expect, test } from 'vitest';
import {
  bendingStress,
  hollowArea,
  sectionProperties,
  sectionRates,
} from '../../../../solver/mechanics/sections';
import type { HollowSection, Section } from '../../../../solver/mechanics/structure';
import { expectClose } from './support';

const hollow = (
  outline: 'round' | 'square',
  size: number,
  outerRadius: number,
  innerRadius: number,
): HollowSection => ({
  shape: 'hollow',
  outline,
  size,
  wall: 5,
  outerRadius,
  innerRadius,
  coldFormed: false,
});

test('hollow sections take their properties from their dimensions', () => {
  const [round, square] = [hollow('round', 114.3, 57.15, 52.15), hollow('square', 100, 7.5, 5)];
  expectClose(hollowArea(round), 1716.88, 1e-5);
  expectClose(sectionProperties(round, 1).Iz, 2_569_202, 1e-6);
  expectClose(hollowArea(square), 1873.17, 1e-5);
  expectClose(sectionProperties(square, 1).Iy, 2_794_323, 1e-6);
  expectClose(sectionProperties(square, 1).J, 4.39e6, 2e-3);
});

test.each([
  [1, 0.1406],
  [2, 0.2287],
  [0.5, 0.2287],
  [10, 0.3123],
])('a rectangle of ratio %d has J = %d·b·t³', (ratio, beta) => {
  const aspect = Math.max(ratio, 1 / ratio);
  expectClose(sectionProperties({ shape: 'rectangle', ratio }, aspect).J, beta * aspect, 3e-4);
});

test('biaxial bending adds at the corner of a rectangle, and as a vector in a circle', () => {
  const rectangle = sectionProperties({ shape: 'rectangle', ratio: 2 }, 8);
  expectClose(bendingStress(rectangle, 3, -5), 5 / ((2 * 4 ** 2) / 6) + 3 / ((4 * 2 ** 2) / 6));
  expectClose(bendingStress(sectionProperties({ shape: 'circle' }, Math.PI), 3, 4), 5 / (Math.PI / 4));
  expect(bendingStress(sectionProperties({ shape: 'fixed', Iz: 1, Iy: 0, J: 0 }, 1), 0, 4)).toBe(0);
});

test.each<Section>([
  { shape: 'circle' },
  { shape: 'rectangle', ratio: 3 },
  { shape: 'tube', ratio: 20 },
  { shape: 'law', inertia: [1, 2, 3] },
])('the rates of a $shape match differences', (section) => {
  const [above, below] = [2.00001, 1.99999].map((area) => Object.values(sectionProperties(section, area)));
  expectClose(
    Object.values(sectionRates(section, 2)),
    above.map((value, k) => (value - below[k]) / 2e-5),
    1e-8,
  );
});
