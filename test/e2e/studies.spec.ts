import { bracket } from '../support/bracket';
import { expect, test } from './support';
import { button, choose, inspector, solve, tab, type } from './window';

test('the study panel sets every field of a study', async ({ app, page }) => {
  await app.open(bracket());
  const panel = inspector(page);
  const tick = async (name: string) => {
    await panel.getByRole('checkbox', { name, exact: true }).press('Space');
    return panel.getByRole('group', { name, exact: true });
  };
  const unfold = (title: string) =>
    panel.getByRole('heading', { name: title }).getByRole('button').press('Enter');

  await type(panel, 'Name', 'Everything');
  await choose(panel, 'Goal', 'Lightest design');
  await unfold('Advanced');
  await expect(panel.getByRole('checkbox', { name: 'Allowable stress' })).toBeChecked();
  await choose(panel, 'Method', 'Feasible directions');
  await type(panel, 'Time limit', '2 min');
  await type(panel, 'Optimal within', '0,5');
  await type(panel, 'Random seed', '7');

  await tick('Member buckling');
  await type(await tick('Global stability'), 'Load factor', '3');
  await type(await tick('Design code'), 'γM1', '1.1');
  const displacement = await tick('Displacement');
  await type(displacement, 'Node', 'top of the tip');
  await expect(displacement.getByRole('alert')).toHaveText('There is no node "top of the tip"');
  await type(displacement, 'Node', 'tip');
  await choose(displacement, 'Direction', 'Along y');
  await type(displacement, 'At most', '1/2"');
  await choose(displacement, 'Under', 'Chosen cases');
  await type(await tick('Natural frequency'), 'At least', '8');
  await type(await tick('Volume'), 'At most', '0.5');
  await type(await tick('Compliance'), 'At most', '400');
  const areas = await tick('Member areas');
  await type(areas, 'At least', '100');
  await type(areas, 'At most', '90 cm2');
  await type(areas, 'Only these', '2000; 500; 10 cm²');
  await tick('Order of sizes');

  await unfold('Loads');
  await panel.getByRole('combobox', { name: 'Under' }).last().selectOption({ label: 'Chosen cases' });
  await unfold('Uncertainty');
  const loads = await tick('Loads may vary');
  await choose(loads, 'Where', 'Listed patterns');
  await button(loads, 'Remove pattern 1').press('Enter');
  await type(loads, 'Force y', '5');
  await type(await tick('Areas may be off'), 'By up to', '4');
  await choose(await tick('Stiffness may be off'), 'Together', 'Shared (ellipsoid)');
  await type(await tick('Joints may be off'), 'By up to', '20');
  await unfold('Shape and sections');
  await type(await tick('Joints may move'), 'By up to', '0.25');
  await type(await tick('Charge for joints'), 'Joint cost', '0.1');
  await choose(await tick('Catalogue sections'), 'Series', 'Square hollow (SHS, EN 10210)');
  await unfold('Modes');
  await type(panel, 'Buckling modes', '2');
  await type(panel, 'Vibration modes', '3');
  await choose(panel, 'Member mass', 'At the nodes (lumped)');
  await choose(panel, 'Theory', 'Plastic');
  await app.expectAccessible();

  expect((await app.save()).studies).toEqual([
    {
      id: 'analysis',
      name: 'Everything',
      goal: 'min-weight',
      method: 'fdipa',
      cases: ['load'],
      theory: 'plastic',
      massMatrix: 'lumped',
      limits: {
        stress: true,
        memberBuckling: true,
        code: { standard: 'EN1993-1-1', gammaM1: 1.1 },
        stability: 3,
        displacement: [{ node: 'tip', direction: 'y', max: 0.0127, cases: ['load'] }],
        volume: 0.5,
        compliance: 0.4,
        frequency: 8,
        area: { min: 0.0001, max: 0.009, list: [0.0005, 0.001, 0.002] },
        order: [['tie', 'strut']],
      },
      uncertainty: {
        loads: { set: 'ellipsoid', size: 1, patterns: [[{ node: 'tip', force: [0, 5] }]] },
        areas: { set: 'box', size: 0.04 },
        modulus: { set: 'ellipsoid', size: 0.05 },
        positions: { set: 'box', size: 0.02 },
      },
      move: [{ node: 'tip', directions: ['x', 'y'], range: 0.25 }],
      jointCost: 0.1,
      catalogue: 'SHS',
      modes: { buckling: 2, vibration: 3 },
      options: { timeLimit: 120, gap: 0.005, seed: 7 },
    },
  ]);

  await button(page, 'Solve').click();
  await expect(page.getByRole('dialog', { name: '“Everything” cannot be solved' })).toBeVisible();
});

test('results follow the edits, and nothing is closed or replaced unasked', async ({ app, page }) => {
  const tree = page.getByRole('navigation', { name: 'Model tree' });
  const path = await app.open(bracket());
  await solve(page, 'Analysed');
  await expect(inspector(page)).toContainText(/Largest tension\s*50 kN/);

  await button(tree, /^Members/).click();
  await type(inspector(page), 'Area', '4000');
  await tab(page, 'Result').click();
  await expect(inspector(page)).toContainText(/Volume\s*0\.036 m³/);

  await page.getByRole('menuitem', { name: 'Study' }).click();
  await page.getByRole('menuitemcheckbox', { name: 'Re-analyse while editing' }).click();
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(inspector(page)).toContainText('Out of date');
  await page.keyboard.press('ControlOrMeta+Shift+Z');
  await expect(inspector(page)).not.toContainText('Out of date');

  const dialog = page.getByRole('dialog');
  await button(page, 'Close project').click();
  await button(dialog, 'Cancel').click();
  await expect(page).toHaveTitle(/^•/);
  await button(page, 'Close project').click();
  await button(dialog, 'Save').click();
  await page.getByRole('list', { name: 'Recent files' }).getByRole('button').click();
  await expect(button(tree, /^Result .* mm$/)).toBeVisible();
  expect(app.read(path).members[0].area).toBe(0.004);

  await app.choose(app.place({ ...bracket(), supports: [{ node: 'wall', fix: ['x'] }] }, 'bad.kingpost'));
  await expect(page.getByRole('dialog', { name: 'cannot be opened' })).toContainText(
    /supports\[0\].*there is no node "wall"/,
  );
  await page.keyboard.press('Enter');
  await expect(page).toHaveTitle('model.kingpost – Kingpost');

  await app.open(
    bracket({
      supports: [
        { node: 'top', fix: ['x', 'y'] },
        { node: 'foot', fix: ['y'] },
      ],
    }),
    'loose.kingpost',
  );
  await button(page, /^\d model problems?$/).click();
  await button(page, 'Show the motion').click();
  await expect(button(page, 'Stop the motion')).toBeVisible();
  await expect(page.getByRole('list', { name: 'Model checks' })).toContainText('mechanism');
});
