import { readFileSync } from 'node:fs';
import { expect, test } from './support';
import { button, inspector, solve, SOLVING } from './window';

test('"Prove it" takes a frame from its local optimum to the proved best', async ({ app, page }) => {
  const project = JSON.parse(readFileSync('test/cases/frames/ten-beam-trapped.kingpost', 'utf8'));
  project.studies[0].method = 'sqp';
  await app.open(project);
  await solve(page, 'Local optimum');
  const panel = inspector(page);
  const compliance = panel.getByRole('group', { name: 'Compliance' });
  await expect(compliance).toContainText('1042');

  await button(panel, 'Prove it').click();
  await expect(panel.getByRole('heading', { name: 'Proved optimal' })).toBeVisible(SOLVING);
  await expect(compliance).toContainText('959.3');
  await expect(panel.getByRole('group', { name: 'What is proved' })).toContainText(
    /no choice of areas for the 10 members.* compliance below 959\.2\d? .* within the volume limit/,
  );
  await expect(button(panel, 'Prove it')).toBeHidden();
  await expect(panel.getByText('Out of date')).toBeHidden();
  await app.expectAccessible();

  const { members, studies, results } = await app.saveAs('proved.kingpost');
  expect([members, studies]).toEqual([project.members, project.studies]);
  const [local, proved] = results.map(({ result }) => result);
  expect(proved.history[0].objective / local.objective).toBeCloseTo(1, 4);
  expect(proved.history.at(-1).bound).toBeGreaterThan(959.2);
});
