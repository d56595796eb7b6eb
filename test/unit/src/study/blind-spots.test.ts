import { expect, test } from 'vitest';
import { runStudy } from '../../../../src/study/run-study';
import { twoBarFile, twoBars } from './two-bars';

async function warnings(study, changes) {
  return (await runStudy(twoBars(study, changes), 's')).check.warnings.join('\n');
}

/** A simply supported span of 6 m under 10 kN/m. */
const span = (member, section = { shape: 'square' }) => ({
  sections: [{ id: 'section', ...section }],
  nodes: [
    { id: 'A', at: [0, 0] },
    { id: 'B', at: [6, 0] },
  ],
  members: [{ id: '1', from: 'A', to: 'B', material: 'steel', section: 'section', area: 0.02, ...member }],
  supports: [
    { node: 'A', fix: ['x', 'y'] },
    { node: 'B', fix: ['y'] },
  ],
  loadCases: [{ id: 'down', distributed: [{ member: '1', force: [0, -10] }] }],
});
const beam = { type: 'beam' };
const stress = { limits: { stress: true } };

test('a beam that sags past the limit between its nodes is named', async () => {
  const sag = (5 * 10 * 6 ** 4) / (384 * 200e6 * (0.02 ** 2 / 12));
  const limited = (max) => ({ limits: { displacement: [{ node: '*', direction: 'y', max }] } });
  expect(await warnings(limited(sag / 1.25), span(beam))).toContain('exceeded by 25% in member "1"');
  expect(await warnings(limited(sag * 1.01), span(beam))).toBe('');
});

test('bending that the stress limit does not count is named', async () => {
  expect(await warnings(stress, span(beam))).toBe('');
  expect(await warnings(stress, span(beam, { shape: 'fixed', Iz: 1e-5 }))).toContain('has no depth');
  expect(await warnings(stress, span({}))).toContain('"1" is a bar with a load across it');
  expect(await warnings({ ...stress, goal: 'min-volume' }, span({}))).toContain('"1" has vanished');
});

test('torsion is named', async () => {
  const shaft = (moment) => ({
    ...span(beam),
    dimension: 3,
    nodes: [
      { id: 'A', at: [0, 0, 0] },
      { id: 'B', at: [6, 0, 0] },
    ],
    supports: [{ node: 'A', fix: ['x', 'y', 'z', 'rx', 'ry', 'rz'] }],
    loadCases: [{ id: 'turn', nodal: [{ node: 'B', force: [0, 0, 0], moment }] }],
  });
  expect(await warnings(stress, shaft([5, 0, 0]))).toContain('"1" is in torsion');
  expect(await warnings(stress, shaft([0, 5, 0]))).toBe('');
});

test('a limit or a mass at a node that nothing reaches is named', async () => {
  const nodes = [...twoBarFile().nodes, { id: 'Z', at: [9, 9], mass: 1 }];
  const displacement = [{ node: 'Z', direction: 'y', max: 1 }];
  expect(await warnings({ limits: { displacement } }, { nodes })).toContain('"Z" has a displacement limit');
  expect(await warnings({ modes: { vibration: 1 } }, { nodes })).toContain('"Z" has a mass');
  expect(await warnings({}, { nodes })).toBe('');
});

test('a joint cost that the goal ignores is named', async () => {
  const study = { goal: 'min-compliance', limits: { volume: 0.01 }, jointCost: 1, method: 'sqp' };
  expect(await warnings(study, {})).toContain('joint cost has no effect');
});
