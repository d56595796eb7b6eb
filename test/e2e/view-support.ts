import type { Page } from '@playwright/test';
import { expect } from './support';

export interface Spot {
  x: number;
  y: number;
}

export const viewOf = (page: Page) => page.getByRole('img', { name: /^View of the / });

export const expectView = (page: Page, words: string) =>
  expect(viewOf(page)).toHaveAccessibleName(`View of the ${words}`);

export const labels = (page: Page, tone: string) => page.locator(`[data-label=${tone}]`);

/** Where a node is in the window, found from its name, which must be on show. */
export async function nodeSpot(page: Page, id: string): Promise<Spot> {
  const box = (await labels(page, 'node').getByText(id, { exact: true }).boundingBox())!;
  return { x: box.x - 4, y: box.y + box.height + 4 };
}

export const between = (a: Spot, b: Spot, t = 0.5) => ({
  x: a.x + t * (b.x - a.x),
  y: a.y + t * (b.y - a.y),
});
export const shifted = (spot: Spot, dx: number, dy: number) => ({ x: spot.x + dx, y: spot.y + dy });

export async function drag(page: Page, from: Spot, to: Spot, button: 'left' | 'middle' | 'right' = 'left') {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down({ button });
  await page.mouse.move(to.x, to.y);
  await page.mouse.up({ button });
}

export async function typePoints(page: Page, ...points: string[]) {
  for (const point of points) await page.keyboard.type(`${point}\n`);
}

export const nextFrame = (page: Page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));

export const STEEL = {
  format: 'kingpost',
  version: 1,
  units: { length: 'm', force: 'kN' },
  materials: [{ id: 'steel', E: 200e6, tension: 250e3, compression: 250e3, unitWeight: 77 }],
};

/** The first so many members of a cubic lattice, with one support and one load. */
export function lattice(count: number) {
  const side = Math.ceil(Math.cbrt(count / 3)) + 1;
  const placeOf = (index: number) => [
    index % side,
    Math.floor(index / side) % side,
    Math.floor(index / side ** 2),
  ];
  const nodes = [{ id: 'N0', at: placeOf(0) }];
  const members = [];
  for (let index = 1; members.length < count; index++) {
    const at = placeOf(index);
    nodes.push({ id: `N${index}`, at });
    for (const axis of [0, 1, 2]) {
      if (at[axis] === 0 || members.length === count) continue;
      members.push({
        id: `M${members.length}`,
        from: `N${index - side ** axis}`,
        to: `N${index}`,
        material: 'steel',
        area: 0.001,
      });
    }
  }
  const supports = [{ node: 'N0', fix: ['x', 'y', 'z'] }];
  const loadCases = [{ id: 'Load', nodal: [{ node: 'N2', force: [0, 0, -1] }] }];
  return { ...STEEL, dimension: 3, nodes, members, supports, loadCases };
}
