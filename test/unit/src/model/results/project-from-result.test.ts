import { expect, it } from 'vitest';
import { changeMembers } from '../../../../../src/model/edits';
import { projectFromResult } from '../../../../../src/model/results/project-from-result';
import { toProject } from '../../../../../src/model/read-project';
import type { Project } from '../../../../../src/model/schema';
import { TEMPLATES } from '../../../../../src/model/templates';
import { runStudy } from '../../../../../src/study/run-study';
import { bracket } from '../../../../support/bracket';
import { modelChecks } from '../../../../support/model-checks';
import { canopy, expectClose } from '../fixtures';

const solve = (project: Project, study = 'analysis') => runStudy(project, study, { threads: 1 });

it('makes members of a layout, with the same volume and forces', async () => {
  const domain = TEMPLATES[0].build({ span: 2, height: 4, density: 4 });
  const result = await solve(domain, 'lightest');
  const design = toProject(projectFromResult(domain, result));
  expect(design).toMatchObject({
    grids: [],
    members: { length: Object.keys(result.members).length },
    supports: { length: 2 },
  });
  expect([design.candidates, modelChecks(design)]).toEqual([undefined, []]);
  const again = await solve(design, 'lightest');
  expect(again.volume! / result.volume!).toBeCloseTo(1, 4);
  expect(design.studies.map(({ goal }) => goal)).toEqual(['min-volume', 'analyse']);
});

it('hands the loads on a vanished member to its ends, and says so', async () => {
  const project = canopy();
  const result = await solve(changeMembers(project, new Set(['CD']), { area: 0 }));
  const design = toProject(projectFromResult(project, result));
  expect(design.members.map(({ id }) => id)).not.toContain('CD');
  expect(design.notes).toContain('loads on members that vanished');
  const again = await solve(design);
  for (const node of ['A', 'B'])
    expectClose(again.cases.both.reactions[node], result.cases.both.reactions[node], 1e-7);
});

it('keeps an area load on the nodes that shared it when one of them moves', async () => {
  const project = canopy();
  const result = await solve(project);
  const design = projectFromResult(project, {
    ...result,
    nodes: { ...result.nodes, F: { at: [0, 2, 3.5] } },
  });
  expect(design.nodes.at(-1)?.at).toEqual([0, 2, 3.5]);
  expect(design.loadCases[1].area).toBeUndefined();
  expectClose(
    design.loadCases[1].nodal!.map(({ force }) => force[2]),
    [-2, -2, -2, -2],
  );
});

it('adds each catalogue section once', async () => {
  const project = canopy();
  const result = await solve(project);
  for (const id of ['AC', 'BD']) result.members[id].section = 'SHS 100x5';
  const design = toProject(projectFromResult(project, result));
  expect(design.sections.slice(3)).toEqual([{ id: 'SHS 100x5', shape: 'catalogue', name: 'SHS 100x5' }]);
  expect(design.members[1].section).toBe('SHS 100x5');
  expect(() => projectFromResult(project, { ...result, members: {} })).toThrow('no design');
});

it('names the masses and limits that go with a node that no member reaches', async () => {
  const displacement = ['*', 'tip', 'spare'].map((node) => ({ node, direction: 'y', max: 0.1 }));
  const project = bracket({
    nodes: [...bracket().nodes, { id: 'spare', at: [9, 9], mass: 1 }],
    studies: [...bracket().studies, { id: 'stiff', goal: 'analyse', limits: { displacement } }],
  });
  expect(projectFromResult(project, await solve(project)).notes?.split('\n')).toEqual([
    'Added masses were left out, as no member reaches "spare".',
    'In "stiff", displacement limits were left out, as no member reaches "spare".',
  ]);
});
