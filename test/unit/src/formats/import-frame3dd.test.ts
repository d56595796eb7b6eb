import { expect, test } from 'vitest';
import { localAxes } from '../../../../src/formats/frame3dd/elements';
import { runStudy } from '../../../../src/study/run-study';
import { CANTILEVER, imported } from '../../../support/import-samples';

test('local y is level, and global y in a column', () => {
  const y = (span: number[], roll: number) => localAxes(span, roll)[1];
  expect([y([0, 3, 4], 0), y([0, 0, -2], 0), y([0, 0, 2], 90)]).toEqual([
    [-1, 0, 0],
    [0, 1, 0],
    [-1, 0, 0],
  ]);
});

test('a rolled cantilever bends about the right axis, under each kind of load', async () => {
  const { project } = await imported('a.3dd', CANTILEVER);
  expect(project).toMatchObject({ name: 'Cantilever (kN, m)', units: { length: 'm', force: 'kN' } });
  const { cases, frequencies } = await runStudy(project, 'analysis', {});
  // Local y is now global z, so Iz resists a vertical load: PL³/3EI.
  expect(cases['Case 1'].displacements[2][2]).toBeCloseTo((-10 * 8) / (3 * 2e8 * 2e-5), 10);
  const reactions = (id: string) =>
    cases[id].reactions[1].slice(0, 3).map((force) => Number(force.toFixed(6)) + 0);
  expect(reactions('Case 2')).toEqual([0, 3, 3 * 2 + 5]);
  expect(reactions('Case 3')).toEqual([0, 1.54017, 0]);
  expect(reactions('Case 4')).toEqual([0, 0, 1.539644]);
  expect(project.loadCases[1]).toMatchObject({
    distributed: [{}, { span: [0.25, 0.75] }],
    point: [{ at: 0.25 }],
  });
  expect(project.nodes.map(({ mass }) => mass)).toEqual([0.980665, 5.88399]);
  expect(frequencies).toHaveLength(2);
});

test('what is dropped is listed, and imposed deformations are kept on request', async () => {
  const { notes } = await imported('a.3dd', CANTILEVER);
  for (const words of [
    'rigid radius of 1 node',
    'Shear deformation',
    'rotary inertia',
    'displacements at 1 node',
    '1 temperature load',
  ])
    expect(notes).toContain(words);
  const kept = await imported('a.3dd', CANTILEVER, { keepImposed: true });
  expect(kept.notes).toContain('gradient across the section in 1 temperature load');
  const { cases } = await runStudy(kept.project, 'analysis', {});
  expect(cases['Case 4'].displacements[2][0]).toBeCloseTo(0.002 + 1e-5 * 30 * 2, 10);
});

test('with no word of units, g and E give them', async () => {
  const bare = CANTILEVER.replace(' (kN, m)', '');
  expect((await imported('a.3dd', bare)).project.units).toEqual({ length: 'm', force: 'kN' });
  const american = bare.replaceAll('9.81', '386.4').replace('2e8', '29e6');
  expect((await imported('a.3dd', american)).project.units).toEqual({ length: 'in', force: 'lbf' });
});

test.each([
  ['1, 1, 2,', '1, 1, 3,', 'line 8: there is no node 3'],
  ['2 2 0 0 0', '1 2 0 0 0', 'line 4: node 1 is given twice'],
  ['2e8', 'E', 'line 8: "E" is not a number, in the frame elements'],
  ['-5 0 0.5', '-5 0 2.5', 'line 12: a load at 2.5 is off its member'],
  [/0 0 -9.81[^]*/, '', 'the file ends before the gravity'],
])('%s as %s is refused', (old, changed, message) =>
  expect(imported('a.3dd', CANTILEVER.replace(old, changed))).rejects.toThrow(message),
);
