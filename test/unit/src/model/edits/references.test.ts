import { expect, it } from 'vitest';
import * as edits from '../../../../../src/model/edits';
import { canopy, members, nodes } from '../fixtures';

const project = canopy();

it('takes with a node all that refers to it, and no more', () => {
  const { members: kept, loadCases, studies } = edits.remove(project, nodes('E'));
  expect(kept.map(({ id }) => id)).toEqual(['AC', 'BD', 'CD', 'FC', 'AF']);
  expect(loadCases.map((loadCase) => Object.keys(loadCase).toSorted())).toEqual([
    ['distributed', 'id', 'point', 'selfWeight'],
    ['id', 'settlements', 'temperature'],
  ]);
  expect(studies[0]).toBe(project.studies[0]);
  expect(studies[1]).toMatchObject({
    limits: { displacement: [{ node: '*' }], order: [['posts', 'CD']] },
    uncertainty: { loads: { patterns: [[{ node: 'F' }]] } },
    move: [{ node: 'F' }],
  });
});

it('keeps an order between sizes while its group lasts, and passes it to the pieces of a member', () => {
  const orderOf = (edited: typeof project) => edited.studies[1].limits?.order?.map((pair) => pair.join('>'));
  expect(orderOf(edits.remove(project, members('AC')))).toEqual(['posts>CD', 'CD>EF']);
  expect(orderOf(edits.remove(project, members('AC', 'BD')))).toEqual(['CD>EF']);
  expect(orderOf(edits.rename(project, 'group', 'posts', 'legs'))).toEqual(['legs>CD', 'CD>EF']);
  expect(orderOf(edits.divide(project, members('EF'), 2))).toEqual(['posts>CD', 'CD>EF', 'CD>M1']);
});

it('follows a load case into combinations and limits', () => {
  const renamed = edits.rename(project, 'case', 'dead', 'G');
  expect([renamed.combinations[0].factors, renamed.studies[1].limits?.displacement?.[0].cases]).toEqual([
    { G: 1.35, other: 1.5 },
    ['G'],
  ]);
  expect(edits.removeCase(project, 'dead').combinations[0].factors).toEqual({ other: 1.5 });
  expect(edits.removeCase(project, 'both').studies[1]).not.toHaveProperty('cases');
});

it('drops a settlement with the restraint that it moved', () => {
  const pinned = edits.changeSupports(project, ['A'], () => ({ fix: ['x', 'y', 'z'] }));
  expect(pinned.loadCases[1].settlements).toEqual([{ node: 'A', displacement: { z: -0.004 } }]);
});

it.each<[string, () => unknown]>([
  ['is taken', () => edits.rename(project, 'node', 'A', 'B')],
  ['is taken', () => edits.rename(project, 'case', 'dead', 'both')],
  ['reserved', () => edits.rename(project, 'node', 'A', '*')],
  ['cannot be empty', () => edits.rename(project, 'material', 'steel', ' ')],
  ['material of 7 members', () => edits.removeMaterial(project, 'steel')],
  ['no node "Z"', () => edits.changeMembers(project, new Set(['AC']), { to: 'Z' })],
  ['point across', () => edits.changeMembers(project, new Set(['AC']), { up: [0, 0, 2] })],
  ['would exceed', () => edits.changeMembers(project, new Set(['DE']), { minArea: 1 })],
  [
    'cannot settle in z',
    () => edits.addLoads(project, 'dead', 'settlements', [{ node: 'E', displacement: { z: 1 } }]),
  ],
  ['CHS 114.3x5', () => edits.setSection(project, { id: 'box', shape: 'catalogue', name: 'IPE 200' })],
])('refuses with "%s"', (cause, edit) => expect(edit).toThrow(cause));
