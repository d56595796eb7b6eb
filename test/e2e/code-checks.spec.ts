import { expect, test } from './support';
import { button, inspector, solve, tab, type } from './window';

test('sections come from a pasted catalogue, and each member shows its working', async ({ app, page }) => {
  await app.open('examples/steel-footbridge.kingpost');
  await page.getByRole('navigation', { name: 'Model tree' }).getByTitle('Four hot-finished sections').click();
  await type(inspector(page), 'Most sections', '2');
  await button(inspector(page), 'Your own catalogues…').click();
  const dialog = page.getByRole('dialog', { name: 'Section catalogues' });
  await button(dialog, 'New catalogue…').click();
  const table = dialog.getByRole('textbox', { name: 'Table of sections' });
  await table.fill('Name;Diameter;Wall\nsmall;76,1;50');
  await button(dialog, 'Add catalogue').click();
  await expect(dialog.getByRole('alert')).toContainText('do not fit');
  await table.fill('Name;Diameter;Wall\nsmall;76,1;4\nmiddle;114,3;5\nlarge;168,3;8');
  await button(dialog, 'Add catalogue').click();
  await dialog.getByRole('gridcell', { name: 'large' }).click();
  await page.keyboard.type('<b>large');
  await page.keyboard.press('Enter');
  await app.expectAccessible();
  await button(dialog, 'Done').click();

  await solve(page, 'Local optimum');
  await tab(page, /^Checks/).click();
  await button(page, 'Show the working').click();
  const working = page.getByRole('region', { name: 'Working' });
  await page.getByRole('gridcell', { name: 'top 3' }).click();
  await expect(working.getByRole('heading')).toHaveText('Member top 3 <b>large');
  await expect(working.getByRole('table', { name: 'Buckling with bending' })).toContainText(
    /NEd\/Nb,Rd\s+= [\d.]+ kN\/[\d.]+ kN/,
  );
  await app.expectAccessible();
  await button(working, 'Show in full').click();
  await expect(page.getByRole('dialog').getByRole('table', { name: 'Section and class' })).toBeVisible();
  await page.keyboard.press('Escape');
  await button(page, 'Schedule').click();
  await expect(page.getByRole('grid', { name: 'Section schedule' }).getByRole('row')).toHaveCount(3);
  await button(page, 'Not checked').click();
  await expect(page.getByRole('list', { name: 'Not checked' })).toContainText('Connections');

  await tab(page, 'Result').click();
  await button(page, 'Use this design').click();
  const { sections, studies } = await app.save();
  expect(studies[0]).toMatchObject({ catalogue: 'My sections', maxSections: 2 });
  expect(sections).toContainEqual({
    id: '<b>large',
    shape: 'catalogue',
    name: '<b>large',
    catalogue: 'My sections',
  });
});
