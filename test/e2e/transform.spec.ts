import { bracket } from '../support/bracket';
import { expect, test } from './support';
import { typePoints } from './view-support';
import { button } from './window';

test('a model is rotated, moved from point to point, and mirrored with its supports', async ({
  app,
  page,
}) => {
  await app.open(bracket());
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.press('O');
  await page.keyboard.type('180\n');
  await page.keyboard.press('Shift+M');
  await typePoints(page, '0,3', '1,0');
  await page.keyboard.press('Shift+A');
  await page.getByRole('textbox', { name: 'About x =' }).fill('1');
  await page.getByRole('checkbox', { name: 'With supports and loads' }).click();
  await button(page, 'Apply').click();

  const { nodes, supports, loadCases } = await app.save();
  expect(nodes.map(({ at }) => at.join())).toEqual(['1,0', '5,-3', '5,0', '-3,-3', '-3,0']);
  expect(supports.map(({ node }) => node)).toEqual(['top', 'foot', 'N1', 'N2']);
  expect(loadCases).toEqual(bracket().loadCases);
});
