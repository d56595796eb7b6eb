import { expect, it } from 'vitest';
import { addLoads, addVoid, changeSupports } from '../../../../../src/model/edits';
import { toSpace } from '../../../../../src/model/edits/to-space';
import { allNodes } from '../../../../../src/model/nodes';
import { toProject } from '../../../../../src/model/read-project';
import { TEMPLATES } from '../../../../../src/model/templates';
import { runStudy } from '../../../../../src/study/run-study';
import { modelChecks } from '../../../../support/model-checks';
import { expectClose } from '../fixtures';

it('stands a frame upright with the same response', async () => {
  let frame = TEMPLATES.find(({ id }) => id === 'portal')!.build({ bases: 'fixed' });
  frame = { ...frame, sections: [{ id: 'Tube', shape: 'rectangle', ratio: 3 }] };
  frame = changeSupports(frame, ['N5'], () => ({ fix: [], normal: [1, 2], springs: { x: 500, rz: 900 } }));
  frame = addLoads(frame, 'Dead', 'point', [{ member: 'M2', at: 0.3, force: [2, -5], moment: 40 }]);
  frame = addLoads(frame, 'Dead', 'settlements', [{ node: 'N1', displacement: { y: -0.01, rz: 0.002 } }]);
  const space = toProject(toSpace(frame));
  const [x, y, rz] = (await runStudy(frame, 'analysis', { threads: 1 })).cases.ULS.displacements.N3;
  expectClose(
    (await runStudy(space, 'analysis', { threads: 1 })).cases.ULS.displacements.N3,
    [x, 0, y, 0, -rz, 0],
    1e-7,
  );
  expect(space.studies[0].limits?.displacement?.[0].direction).toBe('z');
});

it('keeps a design domain, its void and its loaded node', () => {
  const plane = addVoid(TEMPLATES[0].build({}), { min: [2, 1], max: [4, 2] });
  const space = toProject(toSpace(plane));
  expect([allNodes(space).length, modelChecks(space)]).toEqual([allNodes(plane).length, []]);
  expect(space.loadCases[0].nodal).toEqual([{ node: 'D1:20,0,5', force: [0, 0, -100] }]);
});
