import { test } from '../e2e/support';
import { button } from '../e2e/window';
import { girder } from './models';

test('time from pressing Solve to the verdict of a tiny study', async ({ app, page }) => {
  await app.open(girder(1, { goal: 'min-volume', limits: { stress: true, area: { min: 1e-5 } } }));
  const times: number[] = [];
  for (let run = 0; run < 3; run++) {
    // As long as an engineer takes to read the study.
    await page.waitForTimeout(2000);
    const elapsed = await button(page, 'Solve').evaluate(async (solve: HTMLElement) => {
      const shown = () => document.querySelector('li > .nested[aria-current=true]');
      const [before, start] = [shown(), performance.now()];
      solve.click();
      await new Promise((done) =>
        new MutationObserver(() => shown() && shown() !== before && done(0)).observe(document.body, {
          childList: true,
          subtree: true,
        }),
      );
      return performance.now() - start;
    });
    times.push(Math.round(elapsed));
  }
  console.log(`From Solve to a result, first and later: ${times.join(', ')} ms`);
});
