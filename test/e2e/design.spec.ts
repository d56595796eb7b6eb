import { bracket } from '../support/bracket';
import { expect, test } from './support';
import { button, choose, exportDxf, inspector, solve, SOLVING, tab, type } from './window';

test('a template becomes an optimised design, which is exported and adopted', async ({ app, page }) => {
  await tab(page, 'Templates').click();
  await button(page, 'Pratt, Warren or Howe truss').click();
  const dialog = page.getByRole('dialog');
  await choose(dialog, 'Pattern', 'Warren');
  await type(dialog, 'Panels', '2.5');
  await expect(dialog.getByRole('alert')).toHaveText('Must be a whole number');
  await type(dialog, 'Panels', '3');
  await type(dialog, 'Span', '9000 mm');
  await expect(dialog).toContainText('7 nodes, 11 members');
  await button(dialog, 'Create').click();

  await solve(page, /optim/);
  const lines = await exportDxf(app);
  expect(lines).toHaveLength(11);
  expect(Math.max(...lines.flatMap(({ vertices }) => vertices.map(({ x }) => x)))).toBe(9);

  const drawn = await app.saveAs('warren.kingpost');
  const { result } = drawn.results[0];
  expect(result.check.utilisation).toBeCloseTo(1, 3);
  expect(drawn.members.every(({ id, area }) => result.members[id].area < area!)).toBe(true);

  await button(page, 'Use this design').click();
  const adopted = await app.save();
  expect(adopted.members.map(({ area }) => area)).toEqual(
    adopted.members.map(({ id }) => result.members[id].area),
  );
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(page).toHaveTitle(/^•/);
  expect(await app.save()).toEqual(drawn);
});

// The bracket is determinate. With its tip held to δ, the least volume is (Σ L·√(N·n/E))²/δ, and that sum squared is
// 30·(5·5/3 + 4·4/3)²/200e6 = 2.8017e-5 m⁴.
const STIFF_BRACKET = bracket({
  studies: [
    {
      id: 'stiff',
      goal: 'min-volume',
      method: 'sqp',
      limits: { displacement: [{ node: 'tip', direction: 'y', max: 0.004 }], area: { min: 1e-5 } },
    },
  ],
});

test.describe(() => {
  test.use({ colorScheme: 'dark' });

  test('methods are compared, a limit is swept, and two designs stand side by side', async ({
    app,
    page,
  }) => {
    await app.open(STIFF_BRACKET);
    await page.keyboard.press('ControlOrMeta+K');
    await page.keyboard.type('compare meth');
    await expect(page.getByRole('dialog').getByRole('option', { selected: true })).toContainText(
      'Compare methods',
    );
    await page.keyboard.press('Enter');
    const methods = page.getByRole('table', { name: 'Methods compared' });
    for (const name of ['Sequential quadratic programming', 'Feasible directions']) {
      const row = methods.getByRole('row').filter({ has: button(page, name) });
      await expect(row).toContainText(/optim.*0\.00700[345]/, SOLVING);
    }
    await expect(button(page, 'Solve')).toBeVisible(SOLVING);
    await button(methods, 'Feasible directions').click();
    await button(inspector(page), 'Keep').click();
    await app.expectAccessible();

    await tab(page, 'Trade-off').click();
    await type(page, 'From', '2');
    await type(page, 'To', '0.8 cm');
    await type(page, 'Points', '3');
    await button(page, 'Run sweep').click();
    await expect(button(page, /^Displacement limit 5 mm: 0\.005603 m³/)).toBeVisible(SOLVING);
    await expect(button(page, /^Displacement limit 8 mm: 0\.003502 m³/)).toBeVisible(SOLVING);
    await button(page, /^Displacement limit 2 mm/).click();
    await expect(inspector(page).getByRole('group', { name: 'Volume' })).toContainText('0.01401 m³');
    await button(inspector(page), 'Keep').click();

    await button(page, 'Compare results…').click();
    const comparison = page.getByRole('dialog', { name: 'Compare results' });
    await expect(comparison.getByRole('row', { name: /^Volume/ })).toContainText(
      /0\.007004 m³.*0\.01401 m³\+100\.0%/s,
    );
    await expect(comparison.getByRole('img', { name: 'The structure of' })).toHaveCount(2);
    await page.keyboard.press('Escape');

    const { studies, results } = await app.save();
    expect(studies.map(({ limits }) => limits!.displacement![0].max)).toEqual([0.004, 0.002]);
    expect(results.map(({ study }) => study)).toEqual(studies.map(({ id }) => id));
  });
});
