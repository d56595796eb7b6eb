import { test } from '../e2e/support';
import { drag, expectView, lattice, nextFrame, shifted, viewOf } from '../e2e/view-support';

const ROUNDS = 3;
/** Long enough for whatever an edit puts off, such as the model checks. */
const SETTLE_MS = 2500;

test('main-thread CPU time, less style and layout, of gestures on 50,000 members', async ({ app, page }) => {
  // Software WebGL takes seconds a frame, in another process. Buffers are still built and uploaded.
  await page.evaluate(() => (WebGL2RenderingContext.prototype.drawElementsInstanced = () => {}));
  const model = lattice(50_000);
  await app.open(model);
  await expectView(page, `model: 50,000 members, ${model.nodes.length.toLocaleString('en')} nodes`);
  const box = (await viewOf(page).boundingBox())!;
  const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };

  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const clock = async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    const read = (metric: string) => 1000 * metrics.find(({ name }) => name === metric)!.value;
    // The browser's own script metric may leave out microtasks, in which the page does much of its work.
    return read('TaskDuration') - read('LayoutDuration') - read('RecalcStyleDuration');
  };
  const settle = async () => {
    await page.waitForTimeout(SETTLE_MS);
    await nextFrame(page);
  };
  const times = new Map<string, { response: number; total: number }[]>();
  const measure = async (name: string, gesture: () => Promise<unknown>) => {
    const start = await clock();
    await gesture();
    const response = (await clock()) - start;
    await settle();
    times.set(name, [...(times.get(name) ?? []), { response, total: (await clock()) - start }]);
  };

  await settle();
  for (let round = 0; round < ROUNDS; round++) {
    await measure('Select a node', () => page.mouse.click(middle.x + 9 * round, middle.y));
    await page.keyboard.press('M');
    await page.keyboard.type('0.1');
    await settle();
    await measure('Move it', () => page.keyboard.press('Enter'));
    await measure('Undo', () => page.keyboard.press('ControlOrMeta+Z'));
    await measure('Select a box', () => drag(page, shifted(middle, -40, -40), middle));
    await measure('Delete it', () => page.keyboard.press('Delete'));
    await measure('Undo the deletion', () => page.keyboard.press('ControlOrMeta+Z'));
    await measure('Select all', () => page.keyboard.press('ControlOrMeta+A'));
    await page.keyboard.press('Escape');
    await settle();
  }

  const median = (values: number[]) => Math.round(values.toSorted((a, b) => a - b)[values.length >> 1]);
  console.table(
    [...times].map(([gesture, runs]) => ({
      gesture,
      'response, ms': median(runs.map(({ response }) => response)),
      'with all that follows, ms': median(runs.map(({ total }) => total)),
    })),
  );
});
