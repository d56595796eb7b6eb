import { readFileSync } from 'node:fs';
import { expect, test } from './support';
import { button, inspector, solve, SOLVING } from './window';

test('the small bridge goes from raw layout to checked steelwork, in one undo step', async ({
  app,
  page,
}) => {
  const project = JSON.parse(readFileSync('test/cases/layout/bridge-small.kingpost', 'utf8'));
  project.studies = project.studies.filter(({ id }) => id === 'stable-1');
  await app.open(project);
  await solve(page, 'Proved optimal');

  await button(inspector(page), 'Make buildable…').click();
  const dialog = page.getByRole('dialog', { name: 'Make buildable' });
  const row = (step: string) => dialog.getByRole('row').filter({ hasText: step });
  await expect(row('Check members')).toContainText(/\+\d+\.\d%\s*Passes, /, SOLVING);
  await expect(row('As solved')).toContainText('a mechanism');
  await expect(dialog).toContainText('had no yield strength');

  await dialog.getByLabel('Most sections').fill('4');
  await dialog.getByLabel('Most sections').press('Tab');
  await expect(row('Check members').getByRole('cell').nth(2)).toHaveText(/^[1-4]$/, SOLVING);
  await app.expectAccessible();
  await button(dialog, 'Use this design').click();
  await expect(inspector(page).getByRole('button', { name: 'Made buildable' })).toBeVisible();
  await expect(inspector(page).getByText('Out of date')).toBeHidden();

  const { members, sections, candidates, results } = await app.saveAs('steelwork.kingpost');
  expect(candidates).toBeUndefined();
  expect(members.length).toBeLessThanOrEqual(80);
  for (const { section } of members) expect(sections.find(({ id }) => id === section).name).toMatch(/^CHS /);
  const { asked, result } = results.at(-1);
  expect(asked).toMatchObject({
    goal: 'analyse',
    limits: { code: { standard: 'EN1993-1-1' }, stability: 1 },
  });
  expect(result).toMatchObject({ status: 'analysed', check: { ok: true } });
  expect(Object.keys(result.codeCheck.members)).toHaveLength(members.length);

  await page.keyboard.press('Control+z');
  const undone = await app.save();
  expect([undone.members, undone.candidates]).toEqual([undefined, project.candidates]);
});
