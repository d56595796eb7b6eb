import type { Page } from '@playwright/test';
import { expect, test } from './support';
import {
  between,
  drag,
  expectView,
  labels,
  lattice,
  nextFrame,
  nodeSpot,
  shifted,
  STEEL,
  viewOf,
} from './view-support';

/** Gives the number of WebGL draw calls made since it was last asked. */
async function countDrawCalls(page: Page) {
  const counter = await page.evaluateHandle(() => {
    const counter = { calls: 0 };
    const context = WebGL2RenderingContext.prototype;
    for (const name of [
      'drawArrays',
      'drawElements',
      'drawArraysInstanced',
      'drawElementsInstanced',
    ] as const) {
      const draw = context[name];
      context[name] = function (this: unknown, ...values: unknown[]) {
        counter.calls++;
        Reflect.apply(draw, this, values);
      };
    }
    return counter;
  });
  return async () => {
    await nextFrame(page);
    return counter.evaluate((counter) => [counter.calls, (counter.calls = 0)][0]);
  };
}

/** The numbers of clearly red and clearly blue pixels in the middle of the view, away from the legend and the axes. */
async function redsAndBlues(page: Page) {
  const box = (await viewOf(page).boundingBox())!;
  const picture = await page.screenshot({ clip: { ...box, x: box.x + 170, width: box.width - 340 } });
  return page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      const count = { red: 0, blue: 0 };
      for (let at = 0; at < data.length; at += 4) {
        if (data[at] - data[at + 1] > 90) count.red++;
        if (data[at + 2] - data[at] > 90) count.blue++;
      }
      return count;
    },
    [...picture],
  );
}

test('50,000 members take as many draw calls as 50, and a still view takes none', async ({ app, page }) => {
  const drawn = await countDrawCalls(page);
  const calls = [];
  for (const count of [50, 50_000]) {
    await app.open(lattice(count), `${count}.kingpost`);
    await expect(viewOf(page)).toHaveAccessibleName(new RegExp(`: ${count.toLocaleString('en')} members`));
    await drawn();
    expect(await drawn()).toBe(0);
    await page.keyboard.press('Z');
    calls.push(await drawn());
  }
  expect(calls[0]).toBeGreaterThan(0);
  expect(calls[1]).toBe(calls[0]);
});

const MARKUP = '<b>A</b>';
const beam = {
  ...STEEL,
  dimension: 2,
  nodes: [
    { id: MARKUP, at: [0, 0] },
    { id: 'B', at: [4, 0] },
  ],
  members: [{ id: 'span', from: MARKUP, to: 'B', material: 'steel', type: 'beam', area: 0.02 }],
  supports: [
    { node: MARKUP, fix: ['x', 'y'] },
    { node: 'B', fix: ['y'] },
  ],
  loadCases: [
    {
      id: 'Gravity',
      distributed: [{ member: 'span', force: [0, -10] }],
      nodal: [{ node: 'B', force: [-50, 0] }],
    },
    {
      id: 'Uplift',
      distributed: [{ member: 'span', force: [0, 4] }],
      nodal: [{ node: 'B', force: [20, 0] }],
    },
  ],
  studies: [
    { id: 'check', goal: 'min-volume', limits: { stress: true }, modes: { buckling: 1, vibration: 2 } },
  ],
};

test('the result views of a beam give its textbook figures', async ({ app, page }) => {
  await app.open(beam);
  await page.keyboard.press('Shift+N');
  const [a, b] = [await nodeSpot(page, MARKUP), await nodeSpot(page, 'B')];
  await page.keyboard.press('Shift+N');
  await page.getByRole('button', { name: 'Solve' }).click();
  await expectView(page, 'result: 1 member, 2 nodes');
  const show = (label: string) => page.getByLabel('Result view').selectOption({ label });
  const under = (label: string) => page.getByLabel('Result case').selectOption({ label });
  const legend = page.getByRole('figure', { name: 'Legend' });

  await under('Uplift');
  await expect(labels(page, 'value')).toHaveText(['20']);
  const tension = await redsAndBlues(page);
  await under('Gravity');
  const compression = await redsAndBlues(page);
  expect([tension.blue, compression.red]).toEqual([0, 0]);
  expect(Math.min(tension.red, compression.blue)).toBeGreaterThan(500);

  await show('Shear Vy');
  await expect(labels(page, 'value')).toHaveText([/^-?20$/, /^-?20$/]);
  await show('Reactions');
  await expect(labels(page, 'reaction')).toHaveText(['Rx 50 kN', 'Ry 20 kN', 'Ry 20 kN']);
  await show('Governing limit');
  await expect(legend).toContainText('Allowable stress');
  await show('Moment Mz');
  await under('Envelope');
  await expect(labels(page, 'value')).toHaveText(['20', '-8']);
  await page.mouse.move(between(a, b).x, a.y);
  await expect(page.getByRole('tooltip')).toContainText(/Moment Mz\s*-8 to 20 kN·m/);

  const drawn = await countDrawCalls(page);
  await show('Vibration mode');
  await expect(legend).toContainText('Hz');
  await drawn();
  expect(await drawn()).toBeGreaterThan(0);
  await page.getByRole('button', { name: 'Pause' }).click();
  await drawn();
  expect(await drawn()).toBe(0);

  await page.getByRole('group', { name: 'Show', exact: true }).getByRole('button', { name: 'Model' }).click();
  await page.mouse.click(b.x, b.y);
  await page.keyboard.press('M');
  await page.keyboard.type('1\n');
  await page.keyboard.press('R');
  await expect(page.getByRole('status').filter({ hasText: 'Out of date: the model' })).toBeVisible();
});

test('the camera zooms on the pointer, pans, orbits and fits, and parts can be isolated', async ({
  app,
  page,
}) => {
  await app.open(lattice(7));
  await page.keyboard.press('Shift+N');
  const gap = async (id: string, spot: { x: number; y: number }) => {
    const { x, y } = await nodeSpot(page, id);
    return Math.hypot(x - spot.x, y - spot.y);
  };
  const [a, b] = [await nodeSpot(page, 'N1'), await nodeSpot(page, 'N2')];

  await page.mouse.move(a.x, a.y);
  await page.mouse.wheel(0, 200);
  await expect.poll(() => gap('N2', b)).toBeGreaterThan(20);
  expect(await gap('N1', a)).toBeLessThan(3);
  await drag(page, a, shifted(a, 40, -30), 'middle');
  expect(await gap('N1', shifted(a, 40, -30))).toBeLessThan(3);
  await page.keyboard.press('F');
  expect(await gap('N2', b)).toBe(0);
  await drag(page, a, shifted(a, 60, 0), 'right');
  expect(await gap('N1', a)).toBeLessThan(3);
  expect(await gap('N2', b)).toBeGreaterThan(20);

  await page.keyboard.press('0');
  await page.mouse.click(between(a, b).x, between(a, b).y);
  await page.keyboard.press('I');
  await expectView(page, 'model: 1 member, 2 nodes');
  await page.getByRole('button', { name: 'Show all' }).click();
  await expect(viewOf(page)).toHaveAccessibleName(/7 members/);
});
