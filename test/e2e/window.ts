// Steps that the tests of studies and results share.
import type { Locator, Page } from '@playwright/test';
import DxfParser, { type ILineEntity } from 'dxf-parser';
import { expect, type Application } from './support';

/** Solving shares its cores with other tests and with software WebGL. */
export const SOLVING = { timeout: 180_000 };

export const button = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole('button', { name, exact: true });
export const tab = (page: Page, name: string | RegExp) => page.getByRole('tab', { name, exact: true });
export const inspector = (page: Page) => page.getByRole('region', { name: 'Inspector' });

export async function type(within: Page | Locator, label: string, text: string) {
  const field = within.getByRole('textbox', { name: label, exact: true });
  await field.fill(text);
  await field.press('Tab');
}

export async function choose(within: Page | Locator, label: string, option: string) {
  await within.getByRole('combobox', { name: label, exact: true }).selectOption({ label: option });
}

export async function solve(page: Page, verdict: string | RegExp) {
  await button(page, 'Solve').click();
  await expect(inspector(page).getByRole('heading', { name: verdict })).toBeVisible(SOLVING);
}

/** Exports what is on show, and gives the lines in the drawing. */
export async function exportDxf(app: Application) {
  await button(app.page, 'Export…').click();
  const dialog = app.page.getByRole('dialog', { name: 'Export' });
  await dialog.getByRole('radio', { name: 'DXF' }).check();
  const { text } = await app.exported(() => button(dialog, 'Export').click());
  const { entities } = new DxfParser().parseSync(text)!;
  return entities.filter((entity): entity is ILineEntity => entity.type === 'LINE');
}
