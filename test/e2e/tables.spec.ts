import type { Page } from '@playwright/test';
import { TEMPLATES } from '../../src/model/templates';
import { bracket } from '../support/bracket';
import { modellingControls } from './modelling-controls';
import { expect, test } from './support';

/** A text box in the same window stands in for the spreadsheet, so that the real clipboard carries the text. */
async function withScratchBox<Value>(page: Page, use: (box: ReturnType<Page['locator']>) => Promise<Value>) {
  await page.getByRole('navigation', { name: 'Model tree' }).getByRole('button').first().click();
  const box = page.getByLabel('Notes');
  const value = await use(box);
  await box.fill('');
  return value;
}

const copyFromSpreadsheet = (page: Page, text: string) =>
  withScratchBox(page, async (box) => {
    await box.fill(text);
    await box.press('ControlOrMeta+A');
    await box.press('ControlOrMeta+C');
  });

const pasteIntoSpreadsheet = (page: Page) =>
  withScratchBox(page, async (box) => {
    await box.press('ControlOrMeta+V');
    return box.inputValue();
  });

test('types, copies and pastes, a paste being one step or nothing', async ({ app, page }) => {
  const { cell, keys, table, choose, grid } = modellingControls(page);
  await app.open(bracket());

  await cell(3, 0).click();
  await page.keyboard.type('=A1\n2 m\n-1,5\n');
  await expect(cell(3, 2)).toHaveText('-1.5');
  await keys('ControlOrMeta+A', 'ControlOrMeta+C');
  expect(await pasteIntoSpreadsheet(page)).toBe(
    "Node\tx (m)\ty (m)\tAdded mass (kg)\ntip\t4\t0\t\ntop\t0\t3\t\nfoot\t0\t0\t\n'=A1\t2\t-1.5\t",
  );
  const typed = await app.save();

  await copyFromSpreadsheet(page, 'tip\t5\t0\nnew\t6\ttall\n');
  await cell(0, 0).click();
  await keys('ControlOrMeta+V');
  await expect(page.getByText('Row 2, y: "tall" is not a number')).toBeVisible();
  await expect(cell(0, 1)).toHaveText('4');

  await copyFromSpreadsheet(page, 'tip\t5\t0\nnew\t6\t250 cm\n');
  await cell(0, 0).click();
  await keys('ControlOrMeta+V');
  await expect(grid.getByRole('row').nth(5)).toHaveText(/new\s*6\s*2\.5/);
  await expect(cell(0, 1)).toHaveText('5');
  await keys('ControlOrMeta+Z');
  expect(await app.save()).toEqual(typed);

  await table('Members');
  await cell(0, 6).click();
  await keys('Shift+ArrowDown', 'ControlOrMeta+D');
  await expect(cell(1, 6)).toHaveText('1000');
  await page.keyboard.type('-1\n');
  await expect(page.getByRole('alert').filter({ hasText: 'Must be at least 0 mm²' })).toBeVisible();
  await app.expectAccessible();
  await keys('Escape');

  await table('Nodes');
  await cell(3, -1).click();
  await keys('Delete', 'ControlOrMeta+Enter');
  await table('Results');
  await expect(grid.getByRole('row').nth(2)).toHaveText(/strut\s*1000\s*-40\.00\s*-40\.00\s*16\.00/);
  await choose('Kind of result', 'Reactions');
  await expect(grid.getByRole('row').nth(1)).toHaveText(/top\s*-40\.00\s*30\.00\s*50\.00/);
  expect((await app.save()).nodes).toEqual(bracket().nodes);
});

test('shows a few rows of a long table, sorted and linked to the selection', async ({ app, page }) => {
  const { cell, keys, table, tree, grid, inspector } = modellingControls(page);
  await app.open(TEMPLATES.find(({ id }) => id === 'space-grid')!.build({ along: 9, across: 9 }));
  await expect(grid).toHaveAttribute('aria-rowcount', '183');
  expect(await grid.getByRole('row').count()).toBeLessThan(30);

  await grid.getByRole('button', { name: 'x (m)' }).click();
  await grid.getByRole('button', { name: 'x (m)' }).click();
  await cell(0, 0).click();
  await expect(inspector.getByRole('heading', { name: 'Node N91' })).toBeVisible();
  await keys('ControlOrMeta+ArrowDown');
  await expect(cell(180, 0)).toBeInViewport();
  await expect(inspector.getByRole('heading', { name: 'Node N10' })).toBeVisible();

  await tree('Supports');
  await page.getByRole('button', { name: 'Show only the selection' }).click();
  await expect(grid.getByRole('row', { selected: true })).toHaveCount(4);
  await table('Members');
  await expect(grid.getByRole('row', { selected: true })).toHaveCount(0);
});
