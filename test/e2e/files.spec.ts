import type { Page } from '@playwright/test';
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { bracket } from '../support/bracket';
import { expect, inElectron, test } from './support';

/** A result is kept with the project, so solving is the shortest way to unsaved work. */
async function solve(page: Page) {
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(page).toHaveTitle(/^• /);
}

test('unsaved work is recovered after the host is killed, and saves to its own file', async ({ app }) => {
  await app.open(bracket(), 'bracket.kingpost');
  await solve(app.page);
  await expect.poll(() => app.autosaved()[0]?.results.length).toBe(1);
  await app.killHost();
  expect(app.read('bracket.kingpost').results).toEqual([]);

  const page = await app.restart();
  await page.getByRole('button', { name: 'Recover', exact: true }).click();
  await expect(page).toHaveTitle('• bracket.kingpost – Kingpost');
  expect((await app.save()).results[0].result.cases.load.axial.tie).toBeCloseTo(50, 8);
  await expect(() => expect(app.autosaved()).toEqual([])).toPass();
});

test('a file changed on disk is not overwritten unasked, and a failed save says why', async ({
  app,
  page,
}) => {
  const path = await app.open(bracket());
  await solve(page);
  app.place(bracket({ name: 'Theirs' }));
  await page.keyboard.press('ControlOrMeta+S');
  const question = page.getByRole('dialog', { name: 'has changed on disk' });
  await expect(question).toBeVisible();
  expect(app.read(path).name).toBe('Theirs');

  rmSync(path);
  mkdirSync(path);
  await question.getByRole('button', { name: 'Replace' }).click();
  const failure = page.getByRole('dialog', { name: 'not saved' });
  await expect(failure).toContainText('it is a folder');
  await failure.getByRole('button', { name: 'Cancel' }).click();
  expect((await app.saveAs('mine.kingpost')).results).toHaveLength(1);

  await page.keyboard.press('ControlOrMeta+E');
  await page.getByRole('radio', { name: 'CSV' }).check();
  const table = await app.exported(() =>
    page.getByRole('dialog').getByRole('button', { name: 'Export' }).click(),
  );
  expect(table.name).toBe('Bracket - analysis.csv');
  expect(table.text).toMatch(/^strut,.*,-40\r$/m);
});

test("a browser's picker uploads, enters folders and asks before replacing", async ({ app, page }) => {
  test.skip(inElectron, 'Electron has the dialogs of the system');
  mkdirSync(join(app.folder, 'jobs'));
  const taken = app.place(bracket({ name: 'Old' }), 'jobs/Bracket.kingpost');

  await page.keyboard.press('ControlOrMeta+O');
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'From elsewhere' }).click();
  await (
    await chooser
  ).setFiles({
    name: 'far.kingpost',
    mimeType: 'application/json',
    buffer: Buffer.from(JSON.stringify(bracket())),
  });
  await expect(page).toHaveTitle('Bracket – Kingpost');

  await page.keyboard.press('ControlOrMeta+S');
  const picker = page.getByRole('dialog', { name: 'Save as' });
  await picker.getByRole('button', { name: 'jobs' }).click();
  await picker.getByLabel('File name').fill('a/b');
  await page.keyboard.press('Enter');
  await expect(picker.getByRole('alert')).toContainText('A file name cannot');
  await app.expectAccessible();

  await picker.getByLabel('File name').fill('Bracket');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Replace', exact: true }).click();
  await expect(page).toHaveTitle('Bracket.kingpost – Kingpost');
  expect(app.read(taken).name).toBe('Bracket');
});
