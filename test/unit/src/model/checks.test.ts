import { expect, it } from 'vitest';
import { emptyProject } from '../../../../src/model/empty-project';
import type { Project } from '../../../../src/model/schema';
import { bracket } from '../../../support/bracket';
import { modelChecks } from '../../../support/model-checks';
import { canopy } from './fixtures';

const sound = bracket();
const withNode = (at: number[]): Project => ({ ...sound, nodes: [...sound.nodes, { id: 'extra', at }] });
const hungFrom = (at: number[]): Project => ({
  ...withNode(at),
  members: [...sound.members, { id: 'hanger', from: 'top', to: 'extra', material: 'steel' }],
});

it('finds nothing in a sound model', () => expect([sound, canopy()].flatMap(modelChecks)).toEqual([]));

it.each<[string, Project, string[], string[]]>([
  ['loose node', withNode([9, 9]), ['extra'], []],
  ['in the same place', hungFrom([4, 1e-9]), ['extra', 'tip'], []],
  ['on a member, but not joined', hungFrom([1, 0]), ['extra'], ['strut']],
  [
    'between the same nodes',
    { ...sound, members: [...sound.members, { id: 'twin', from: 'tip', to: 'top', material: 'steel' }] },
    [],
    ['twin', 'tie'],
  ],
])('names the culprits of "%s", and mends it', (words, project, nodes, members) => {
  const [check, ...others] = modelChecks(project);
  expect([check, others]).toMatchObject([{ message: expect.stringContaining(words), nodes, members }, []]);
  expect(modelChecks(check.fix!.edit(project)).filter(({ message }) => message.includes(words))).toEqual([]);
});

it.each<[string, Project, string[], string[]]>([
  ['no structure', emptyProject(2, sound.units), [], []],
  ['Nothing is supported', { ...sound, supports: [] }, [], []],
  [
    'Nothing is loaded',
    bracket({ loadCases: [{ id: 'a', nodal: [{ node: 'tip', force: [0, 0] }] }] }),
    [],
    [],
  ],
  [
    'loaded node that no member',
    { ...withNode([9, 9]), loadCases: [{ id: 'a', nodal: [{ node: 'extra', force: [0, 1] }] }] },
    ['extra'],
    [],
  ],
  [
    'no unit weight',
    bracket({ materials: [{ id: 'steel', E: 1 }], loadCases: [{ id: 'a', selfWeight: true }] }),
    [],
    ['tie', 'strut'],
  ],
  [
    'is not fixed in x',
    bracket({ loadCases: [{ id: 'a', settlements: [{ node: 'tip', displacement: { x: 1 } }] }] }),
    ['tip'],
    [],
  ],
  [
    'greater than maxArea',
    { ...sound, members: sound.members.with(0, { ...sound.members[0], minArea: 2, maxArea: 1 }) },
    [],
    ['tie'],
  ],
  [
    'not flat',
    canopy({
      loadCases: [{ id: 'a', area: [{ corners: ['A', 'D', 'E', 'F'], force: [0, 0, 1] }] }],
      combinations: [],
      studies: [],
    }),
    ['A', 'D', 'E', 'F'],
    [],
  ],
])('reports "%s"', (words, project, nodes, members) => {
  expect(modelChecks(project)).toMatchObject([{ message: expect.stringContaining(words), nodes, members }]);
});
