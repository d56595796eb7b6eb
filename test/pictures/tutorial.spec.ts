import type { Locator, Page } from '@playwright/test';
import { join } from 'node:path';
import { expect, test } from '../e2e/support';
import { ROOT } from '../e2e/support/target';
import { button, inspector, solve, SOLVING, tab, type } from '../e2e/window';

async function picture(subject: Page | Locator, name: string) {
  const page = 'page' in subject ? subject.page() : subject;
  await page.mouse.move(0, 0);
  await page.evaluate(() => (document.activeElement as HTMLElement).blur());
  // The camera glides into place.
  await page.waitForTimeout(1500);
  await subject.screenshot({
    path: join(ROOT, 'docs/images', name),
    quality: name.endsWith('.jpg') ? 82 : undefined,
  });
}

test('the tutorial', async ({ page }) => {
  await expect(button(page, 'Stable bridge')).toBeVisible();
  await picture(page, 'start.jpg');

  await button(page, 'Stable bridge').click();
  await expect(page.getByRole('region', { name: 'What will run' })).toContainText('nodes');
  await picture(page, 'study.jpg');

  await solve(page, 'Proved optimal');
  await picture(page, 'bridge.png');

  await tab(page, 'Trade-off').click();
  await type(page, 'To', '10');
  await type(page, 'Points', '4');
  await button(page, 'Run sweep').click();
  await expect(button(page, /^Buckling factor \d+:/)).toHaveCount(4, { timeout: 2 * SOLVING.timeout });
  await button(page, /^Buckling factor 10:/).click();
  await picture(page, 'sweep.jpg');

  await button(inspector(page), 'Keep').click();
  await button(page, 'Compare results…').click();
  await picture(page.getByRole('dialog'), 'compare.jpg');
});

test('steelwork', async ({ app, page }) => {
  await button(page, 'Stable bridge').click();
  await solve(page, 'Proved optimal');
  await button(inspector(page), 'Make buildable…').click();
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('row', { name: /Check members/ })).toContainText('Passes', SOLVING);
  await picture(dialog, 'buildable.jpg');

  await button(dialog, 'Use this design').click();
  await tab(page, 'Code check').click();
  await expect(page.getByText('The design is now the model')).toBeHidden();
  await picture(page, 'code-check.jpg');

  await button(page, 'Export…').click();
  await dialog.getByRole('radio', { name: 'HTML report' }).check();
  const { text } = await app.exported(() => button(dialog, 'Export').click());
  const report = await page.context().newPage();
  await report.setViewportSize({ width: 900, height: 900 });
  await report.setContent(text);
  await picture(report, 'report.png');
});

test('uncertainty', async ({ page }) => {
  await button(page, 'Hoist jib, made robust').click();
  await solve(page, /optim/);
  await picture(page, 'uncertainty.png');
});
