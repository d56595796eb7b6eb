import type { Page } from '@playwright/test';

/** The inspector, the model tree and the tables, worked by mouse and keyboard. */
export function modellingControls(page: Page) {
  const inspector = page.getByRole('region', { name: 'Inspector' });
  const grid = page.getByRole('grid');
  const field = (name: string) => inspector.getByRole('textbox', { name, exact: true });
  /** Rows and columns count from 0, as shown. */
  const cell = (row: number, column: number) => grid.locator(`[data-row="${row}"][data-column="${column}"]`);
  return {
    inspector,
    grid,
    field,
    cell,
    async enter(name: string, text: string) {
      await field(name).fill(text);
      await page.keyboard.press('Enter');
    },
    press: (name: string, group?: string) =>
      (group ? inspector.getByRole('group', { name: group, exact: true }) : inspector)
        .getByRole('button', { name, exact: true })
        .click(),
    tick: (name: string) => inspector.getByRole('checkbox', { name }).click(),
    choose: (name: string, label: string) =>
      page.getByRole('combobox', { name, exact: true }).selectOption({ label }),
    tree: (name: string) =>
      page.getByRole('navigation', { name: 'Model tree' }).getByRole('button', { name }).first().click(),
    table: (name: string) =>
      page.getByRole('group', { name: 'Table', exact: true }).getByRole('button', { name }).click(),
    async keys(...keys: string[]) {
      for (const key of keys) await page.keyboard.press(key);
    },
  };
}
