import type { Page } from '@playwright/test';
import { expect, test } from './support';
import { between, drag, expectView, labels, nodeSpot, shifted, typePoints, type Spot } from './view-support';

async function startProject(page: Page, structure: string) {
  await page.getByRole('button', { name: 'New project…' }).click();
  await page.getByRole('button', { name: structure }).click();
  await page.getByRole('button', { name: 'Create' }).click();
  await expectView(page, 'model: 0 members, 0 nodes');
  await page.keyboard.press('Shift+N');
}

async function enter(page: Page, label: string, text: string, key = 'Enter') {
  await page.getByLabel(label, { exact: true }).click();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.type(text);
  await page.keyboard.press(key);
}

const click = (page: Page, { x, y }: Spot, button: 'left' | 'right' = 'left') =>
  page.mouse.click(x, y, { button });

test('a tripod drawn from nothing matches a hand calculation', async ({ app, page }) => {
  await startProject(page, 'Space (3D)');
  await page.keyboard.press('N');
  await typePoints(page, '0, 0, 0', '4000 mm, 0, 0', '@-4, 4, 0');
  const [a, b, c] = [await nodeSpot(page, 'N1'), await nodeSpot(page, 'N2'), await nodeSpot(page, 'N3')];

  await page.keyboard.press('B');
  await click(page, a);
  await page.mouse.move(a.x, a.y - 60);
  await expect(page.getByRole('tooltip')).toContainText('Along z');
  await typePoints(page, '3');
  await click(page, b);
  await page.keyboard.press('Escape');
  const apex = await nodeSpot(page, 'N4');
  await click(page, c);
  await click(page, apex);
  await page.keyboard.press('V');
  await expectView(page, 'model: 3 members, 4 nodes');

  await page.keyboard.down('Shift');
  for (const foot of [a, b, c]) await click(page, foot);
  await page.keyboard.up('Shift');
  await page.getByRole('group', { name: 'Kind of support' }).getByRole('button', { name: 'Pinned' }).click();
  await click(page, apex);
  await page.getByRole('button', { name: 'Add nodal load' }).click();
  await enter(page, 'Force x', '8');
  await enter(page, 'Force y', '4');
  await enter(page, 'Force z', '-30');
  await page.getByRole('button', { name: 'Solve' }).click();

  // The legs are 3-4-5 triangles, so they carry 8·5/4 and 4·5/4, and the post 30 − 6 − 3.
  await expect(labels(page, 'value')).toHaveText(['-21', '-10', '-5']);
  // The post shortens by NL/EA = 21·3 / (210e6·0.002) m.
  await page.mouse.move(apex.x, apex.y);
  await expect(page.getByRole('tooltip')).toContainText(/Displacement z\s*-0.15 mm/);
  await app.expectAccessible();
});

test('a plane truss is drawn, selected and transformed, one undo step a gesture', async ({ app, page }) => {
  await startProject(page, 'Plane (2D)');
  await page.keyboard.press('B');
  await typePoints(page, '1, 1', '@2, 0');
  const [a, b] = [await nodeSpot(page, 'N1'), await nodeSpot(page, 'N2')];
  const metre = (b.x - a.x) / 2;
  const spot = (x: number, y: number) => shifted(a, (x - 1) * metre, (1 - y) * metre);

  await page.keyboard.type('1, 2, 3\n');
  await expect(page.getByRole('alert')).toContainText('Type x, y');
  await app.expectAccessible();
  await page.keyboard.press('Escape');
  await click(page, spot(2.04, 3.03));
  await click(page, a);
  await page.keyboard.press('Escape');
  await click(page, spot(6, 5));
  await page.keyboard.press('Escape');
  await page.keyboard.press('Escape');
  await expectView(page, 'model: 3 members, 3 nodes');

  await drag(page, spot(0.3, 3.8), spot(3.8, 0.3));
  await page.keyboard.press('A');
  await expect(page.getByRole('form', { name: 'Array' })).toContainText('Adds 6 nodes and 9 members');
  await enter(page, 'Copies', '1');
  await expectView(page, 'model: 6 members, 5 nodes');

  await drag(page, spot(2.2, 1.3), spot(1.8, 0.7));
  await page.keyboard.press('K');
  await enter(page, 'Pieces', '4');
  await expectView(page, 'model: 9 members, 8 nodes');
  await page.keyboard.press('ControlOrMeta+Z');
  await expectView(page, 'model: 6 members, 5 nodes');

  await click(page, spot(4, 3));
  await page.keyboard.press('M');
  await drag(page, shifted(spot(4, 3), 0, -40), shifted(spot(4, 4.04), 0, -40));
  await page.getByRole('button', { name: 'Cancel' }).click();

  await click(page, between(spot(1, 1), spot(2, 3)), 'right');
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await expectView(page, 'model: 5 members, 5 nodes');
  await page.keyboard.press('ControlOrMeta+Z');

  await page.keyboard.press('D');
  await click(page, spot(6, 1));
  await typePoints(page, '@3, 3');
  await page.keyboard.press('Shift+D');
  await typePoints(page, '7, 2', '8, 3');

  const { nodes, members, grids, candidates } = await app.saveAs('truss.kingpost');
  expect(nodes.map(({ at }) => at.join()).sort()).toEqual(['1,1', '2,3', '3,1', '4,4', '5,1']);
  expect(members).toHaveLength(6);
  expect(grids).toMatchObject([{ min: [6, 1], max: [9, 4] }]);
  expect(candidates?.voids).toEqual([{ min: [7, 2], max: [8, 3] }]);
});
