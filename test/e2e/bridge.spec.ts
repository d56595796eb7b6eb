import type { Locator } from '@playwright/test';
import { expect, test } from './support';
import { button, exportDxf, inspector, solve } from './window';

/** How many pixels of a part of the page are plainly red, and how many plainly blue. */
async function redAndBlue(part: Locator) {
  const box = (await part.boundingBox())!;
  // The legend, at the left, has both colours whatever is drawn.
  const clip = { ...box, x: box.x + 170, width: box.width - 260 };
  const png = (await part.page().screenshot({ clip })).toString('base64');
  return part.evaluate(async (_, base64) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
    await image.decode();
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    const counts = { red: 0, blue: 0 };
    for (let at = 0; at < data.length; at += 4) {
      const [red, green, blue] = data.subarray(at, at + 3);
      if (red > green + 70 && Math.abs(green - blue) < 40) counts.red++;
      if (blue > red + 70 && blue > green) counts.blue++;
    }
    return counts;
  }, png);
}

test('the bridge example is solved, drawn and exported', async ({ app, page }) => {
  await expect(button(page, 'Stable bridge')).toBeVisible();
  await app.expectAccessible();
  await button(page, 'Stable bridge').click();
  await expect(page.getByRole('region', { name: 'What will run' })).toContainText('81 nodes');

  await solve(page, 'Proved optimal');
  await expect(inspector(page).getByRole('group', { name: 'Volume' })).toContainText('0.05414 m³');
  await expect(inspector(page)).toContainText('Every limit holds');
  await expect(page.getByRole('figure', { name: 'Volume (m³) against Iteration' })).toContainText('Bound');

  const view = page.getByRole('img', { name: /^View of the result/ });
  await expect(async () => {
    const { red, blue } = await redAndBlue(view);
    expect(Math.min(red, blue)).toBeGreaterThan(500);
  }).toPass({ timeout: 60_000 });
  await app.expectAccessible();

  const lines = await exportDxf(app);
  const [{ result }] = (await app.saveAs('bridge.kingpost')).results;
  const key = (ends: number[][]) => ends.map(String).sort().join(' ');
  const areas = new Map(
    Object.values(result.members).map(({ from, to, area }) => [
      key([result.nodes[from].at, result.nodes[to].at]),
      area,
    ]),
  );
  const volume = lines.reduce((sum, { vertices: [a, b] }) => {
    const area = areas.get(key([a, b].map(({ x, y, z }) => [x, y, z])))!;
    return sum + area * Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z);
  }, 0);
  expect(lines).toHaveLength(areas.size);
  expect(volume).toBeCloseTo(0.05414, 5);
});
