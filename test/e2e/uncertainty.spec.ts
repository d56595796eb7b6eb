import { bracket } from '../support/bracket';
import { expect, test } from './support';
import { modellingControls } from './modelling-controls';
import { between, labels, nodeSpot, STEEL } from './view-support';
import { button, inspector, solve, SOLVING, tab, type } from './window';

// The bracket's tie (5 m) carries 50 kN and its strut (4 m) 40 kN. A unit force at the tip adds at most 5/3 to either:
// straight down for the tie, and along (−3, −4) for the strut. With 5 kN they carry 58.33 and 48.33 kN, so at 250 MPa
// the volume grows from 0.00164 to 0.00194 m³, and the nominal strut would be used to 48.33/40.
test('a nominal design is made robust, and its worst cases are seen and kept', async ({ app, page }) => {
  await app.open(bracket({ studies: [{ id: 'light', goal: 'min-volume', limits: { stress: true } }] }));
  const panel = inspector(page);
  const volume = panel.getByRole('group', { name: 'Volume' });
  const legend = page.getByRole('figure', { name: 'Legend' });
  await solve(page, /optim/);
  await expect(volume).toContainText('0.00164 m³');

  await page.keyboard.press('R');
  await page.keyboard.press('Shift+N');
  const [tip, top] = [await nodeSpot(page, 'tip'), await nodeSpot(page, 'top')];
  await page.mouse.click(tip.x, tip.y);
  await button(panel, /^Uncertainty/).click();
  await panel.getByRole('checkbox', { name: 'This node may take an extra load' }).click();
  await type(panel, 'Up to', '5 kN');
  await expect(panel).toContainText('Node tip may take 5 kN in any direction.');
  await expect(page.getByRole('list', { name: 'Uncertainty drawn' })).toHaveText('Loads ±5 kN');

  await solve(page, /optim/);
  await expect(volume).toContainText('0.00194 m³');
  await expect(legend).toContainText('Worst-case utilisation');
  await expect(panel).toContainText(/extra load borne\s*5 kN/);
  await expect(panel).toContainText(/Largest tension, nominal\s*50 kN/);
  await expect(page.getByText(/^Highest at random 9\d.*worst case 100%$/)).toBeVisible();
  await button(page.getByRole('table', { name: 'Worst cases' }), 'Member strut').click();
  await expect(legend).toContainText('Member strut');
  await expect(labels(page, 'uncertain')).toHaveText('5 kN');
  const tie = between(tip, top);
  await page.mouse.click(tie.x, tie.y);
  await expect(legend).toContainText('Member tie');
  await app.expectAccessible();

  await button(panel, 'Compare with the nominal design…').click();
  const dialog = page.getByRole('dialog', { name: 'Nominal and robust designs' });
  await expect(dialog.getByRole('row', { name: /^Utilisation/ })).toContainText(/120\.8%\s*100%/, SOLVING);
  await expect(dialog.getByRole('row', { name: /^Volume/ })).toContainText(
    /0\.00164 m³\s*0\.00194 m³\s*\+18\.3%/,
  );
  await expect(dialog.getByRole('img', { name: /design$/ })).toHaveCount(2);
  await page.keyboard.press('Escape');

  const before = await app.save();
  await button(page, 'Make load cases of the worst').click();
  const { loadCases } = await app.save();
  const extra = (id: string) => loadCases.find((each) => each.id === id)!.nodal![1].force;
  expect(extra('Worst for tie')).toEqual([0, expect.closeTo(-5)]);
  expect(extra('Worst for strut')).toEqual([expect.closeTo(-3), expect.closeTo(-4)]);
  await expect(panel).not.toContainText('Out of date');
  await page.keyboard.press('ControlOrMeta+Z');
  expect(await app.save()).toEqual(before);

  await button(panel, 'Plot the cost of uncertainty').click();
  await expect(button(page, /^Uncertainty size 0%: 0\.00164 m³/)).toBeVisible(SOLVING);
  await expect(button(page, /^Uncertainty size 200%: 0\.00224 m³/)).toBeVisible(SOLVING);
  await expect(button(page, 'Solve')).toBeVisible(SOLVING);

  await tab(page, 'Study').click();
  await panel.getByRole('checkbox', { name: 'Areas may be off' }).click();
  await solve(page, /optim/);
  await expect(volume).toContainText('0.002042 m³');
  await button(page.getByRole('table', { name: 'Worst cases' }), 'Member tie').click();
  await expect(labels(page, 'value').first()).toHaveText(/^A .5%$/);
});

test('a worst case that a large result leaves out is worked out when asked for', async ({ app, page }) => {
  const nodes = Array.from({ length: 100 }, (_, k) => ({ id: `N${k}`, at: [k, k % 2] }));
  const members = nodes
    .slice(2)
    .flatMap(({ id }, k) => [k, k + 1].map((from) => ({ id: `${from}-${k + 2}`, from: `N${from}`, to: id })))
    .map((member) => ({ ...member, material: 'steel', area: 0.01 }))
    .reverse();
  const uncertainty = { loads: { set: 'box', size: 0.25, patterns: 'all' } };
  await app.open({
    ...STEEL,
    dimension: 2,
    nodes,
    members,
    supports: ['N0', 'N1'].map((node) => ({ node, fix: ['x', 'y'] })),
    studies: [{ id: 'check', goal: 'analyse', cases: [], limits: { stress: true }, uncertainty }],
  });
  await solve(page, 'Analysed');
  await expect(page.getByText('The most used are listed')).toBeVisible();
  await expect(button(page, 'Member 98-99')).toHaveCount(0);

  await tab(page, 'Tables').click();
  const controls = modellingControls(page);
  await controls.table('Members');
  await controls.cell(0, 0).click();
  await controls.press('Show its worst case');
  await expect(page.getByRole('figure', { name: 'Legend' })).toContainText('Member 98-99', SOLVING);
  // The last diagonal feels the tip's vertical load alone: 0.25·√2 of its 2500 kN.
  await expect(labels(page, 'worst')).toHaveText('0.01414%');
});

test.describe(() => {
  test.use({ colorScheme: 'dark' });

  // To first order 1/(1 − 0.2) is 1.2, and 1.25/1.2 is 1.0417.
  test('a linearised design shows its margins, and by how much it misses', async ({ app, page }) => {
    const uncertainty = { areas: { set: 'box', size: 0.2 } };
    const study = { id: 'quick', goal: 'min-volume', method: 'linearized-robust', limits: { stress: true } };
    await app.open(bracket({ studies: [{ ...study, uncertainty }] }));
    await solve(page, /not safe to build/);
    await expect(inspector(page).getByRole('button', { name: 'Use this design' })).toBeDisabled();
    await expect(inspector(page)).toContainText(/misses its true worst case by\s+4\.2%/);
    const row = page
      .getByRole('table', { name: 'Margins by source' })
      .getByRole('row', { name: 'Member tie' });
    await expect(row).toContainText(/83\.33%\s*16\.67%\s*100\.00%\s*104\.17%/);
    await app.expectAccessible();
  });
});
