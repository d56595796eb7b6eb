import { bracket } from '../support/bracket';
import { modellingControls } from './modelling-controls';
import { expect, test } from './support';

test('edits a selection, and shows where its values differ', async ({ app, page }) => {
  const { inspector, field, cell, enter, press, tick, tree, table } = modellingControls(page);
  await app.open(bracket());

  await tree('Members');
  await expect(field('Area')).toHaveAttribute('placeholder', 'Mixed');
  await enter('Area', '3 kN');
  await expect(inspector.getByRole('alert')).toContainText('wrong unit');
  await enter('Area', '30 cm2');
  await press('Beam');
  await press('rz', 'End released in');
  await enter('Group', 'arms');
  await press('Add line load');
  await tick('Varies along the member');
  await enter('At its end y', '-7,5');
  await enter('Loaded to', '75');
  await press('Add point load');
  await enter('At', '25');
  await press('Add temperature change');
  await app.expectAccessible();

  await tree('Nodes');
  await expect(
    inspector.getByRole('group', { name: 'Held in' }).getByRole('button', { name: 'x' }),
  ).toHaveAttribute('aria-pressed', 'mixed');
  await press('Add area load');
  await press('Add settlement');
  await enter('Moves along y', '-5');

  await table('Nodes');
  await cell(0, 0).click();
  await enter('Position x', `12'6"`);
  await tick('Inclined roller');
  await enter('Slope', '45');
  await tick('Springs');
  await enter('Spring in x', '2 kN/mm');
  await enter('Node name', 'nose');
  await expect(inspector.getByRole('heading', { name: 'Node nose' })).toBeVisible();
  await app.expectAccessible();

  const saved = await app.save();
  const beam = { to: 'nose', area: 0.003, type: 'beam', group: 'arms', releases: { to: ['rz'] } };
  const line = { force: [0, -5], endForce: [0, -7.5], span: [0, 0.75] };
  expect(saved.nodes[0]).toEqual({ id: 'nose', at: [3.81, 0] });
  expect(saved.members).toMatchObject([beam, beam]);
  expect(saved.supports[2]).toEqual({
    node: 'nose',
    fix: [],
    springs: { x: 2000 },
    normal: [expect.closeTo(-Math.SQRT1_2, 9), expect.closeTo(Math.SQRT1_2, 9)],
  });
  expect(saved.loadCases[0]).toMatchObject({
    distributed: [line, line],
    point: [{ at: 0.25 }, { at: 0.25 }],
    temperature: [{ change: 20 }, { change: 20 }],
    area: [{ corners: expect.arrayContaining(['nose', 'top', 'foot']), force: [0, -1] }],
    settlements: [{ node: 'top', displacement: { y: -0.005 } }, { node: 'foot' }],
  });
});

test('edits materials, sections, cases, domains and the project', async ({ app, page }) => {
  const { inspector, enter, press, tick, choose, tree } = modellingControls(page);
  await app.open(bracket());

  await tree('Add material');
  await choose('Preset', 'Timber C24');
  await enter('In tension', '9');
  await app.expectAccessible();
  await tree('steel');
  await press('Delete material');
  await page.getByRole('dialog').getByRole('button', { name: 'Delete' }).click();

  await tree('Add section');
  await choose('Shape', 'Rolled hollow section');
  await enter('Designation', 'IPE 200');
  await expect(inspector.getByRole('alert')).toContainText('such as CHS');
  await enter('Designation', 'SHS 80x4');

  await tree('Add load case');
  await tick('Include self-weight');
  await tree('Add combination');
  await enter('Load 1', '1.35');
  await tree('Load 1');
  await enter('Name', 'Dead');

  await tree('Add design domain');
  await enter('Divisions x', '4');
  await press('Add void');
  await enter('Longest bar', '2.5');
  await app.expectAccessible();

  await tree('Bracket');
  await inspector.getByLabel('Notes').fill('Checked by hand');
  await enter('Project name', 'Sign bracket');
  await choose('Length', 'mm');

  expect(await app.save()).toMatchObject({
    name: 'Sign bracket',
    notes: 'Checked by hand',
    units: { length: 'mm', force: 'kN' },
    materials: [{ id: 'C24', E: 11, tension: 0.009 }],
    sections: [{ shape: 'catalogue', name: 'SHS 80x4' }],
    members: [{ material: 'C24', area: 1000, to: 'D1:4,0' }, { material: 'C24' }],
    grids: [{ max: [4000, 3000], divisions: [4, 9] }],
    candidates: { maxLength: 2500, voids: { length: 1 } },
    loadCases: [{ nodal: [{ node: 'D1:4,0' }] }, { id: 'Dead', selfWeight: true }],
    combinations: [{ factors: { load: 1, Dead: 1.35 } }],
  });
});
