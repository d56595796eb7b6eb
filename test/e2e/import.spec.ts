import type { Page } from '@playwright/test';
import { dxf, line, ROOF } from '../support/import-samples';
import { expect, test } from './support';
import { button, choose } from './window';

async function offer(page: Page, action: string, name: string, text: string) {
  const chooser = page.waitForEvent('filechooser');
  await button(page, action).click();
  await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
}

test('a drawing is previewed, given its units, split and imported', async ({ app, page }) => {
  const entities = [
    line(0, 0, 400, 0, 'chord'),
    line(200, 0, 200, 150, 'post'),
    line(0, -50, 400, -50, 'grid'),
    '0 ARC',
  ];
  await button(page, 'Import…').click();
  await offer(page, 'Choose files…', 'roof.dxf', dxf({ entities: entities.join('|') }));
  const dialog = page.getByRole('dialog', { name: 'Import' });
  await expect(dialog).toContainText('400 × 200 m');
  await expect(dialog.getByRole('list', { name: 'Left out' })).toHaveText('Not straight lines: 1 ARC.');
  await choose(dialog, 'Length unit', 'cm');
  await dialog.getByRole('checkbox', { name: 'grid' }).click();
  await expect(dialog.getByRole('checkbox', { name: 'Split at 1 tee' })).toBeChecked();
  await expect(dialog).toContainText('400 × 150 cm 2D, 4 nodes, 3 members');
  await app.expectAccessible();
  await button(dialog, 'Import').click();

  await expect(page).toHaveTitle(/^• roof/);
  const { units, members } = await app.saveAs('roof.kingpost');
  expect([units.length, ...members.map(({ group }) => group)]).toEqual(['cm', 'chord', 'chord', 'post']);
});

test('tables come in two files, and an ambiguous number is settled in the dialog', async ({ app, page }) => {
  const [nodes, members] = ROOF.replaceAll(',', ';').replace('1500', '1,500').split('\n\n');
  await page.keyboard.press('ControlOrMeta+I');
  await offer(page, 'Choose files…', 'nodes.csv', nodes);
  const dialog = page.getByRole('dialog', { name: 'Import' });
  await expect(dialog.getByRole('alert')).toContainText('line 5, column "Y [mm]": "1,500" is ambiguous');
  await expect(button(dialog, 'Import')).toBeDisabled();
  await choose(dialog, 'Decimal mark', 'Point: 1,250.5');
  await offer(page, 'Add files…', 'members.csv', members);
  await expect(dialog).toContainText('4000 × 1500 mm 2D, 3 nodes, 3 members, 2 supports');
  await button(dialog, 'Import').click();
  await expect(page).toHaveTitle(/^• nodes/);
  expect((await app.saveAs('roof.kingpost')).members[1].area).toBe(1250);
});
