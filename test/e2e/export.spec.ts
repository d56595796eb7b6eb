import { bracket } from '../support/bracket';
import { expect, test } from './support';

test('a report is exported from the window, which tells what it could not hold', async ({ app, page }) => {
  await app.open(bracket({ name: 'Bracket', notes: '梁' }));
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(page).toHaveTitle(/^• /);
  await page.keyboard.press('ControlOrMeta+E');
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('radio', { name: 'PDF report' })).toBeChecked();
  await app.expectAccessible();

  const { name, text } = await app.exported(() =>
    dialog.getByRole('button', { name: 'Export', exact: true }).click(),
  );
  expect(name).toBe('Bracket - analysis.pdf');
  expect(text).toMatch(/^%PDF-[^]*DejaVuSansCondensed[^]*%%EOF\s*$/);
  await expect(dialog).toContainText('Characters that the font lacks');
  await dialog.getByRole('button', { name: 'Done' }).click();
  await expect(dialog).toBeHidden();
});
