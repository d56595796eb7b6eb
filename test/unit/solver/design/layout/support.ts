import { parseProject } from '../../../../../src/model/read-project';
import { compileStudy } from '../../../../../src/study/compile';
import { runStudy, type RunOptions } from '../../../../../src/study/run-study';
import { PLANE_IN_KN_AND_M } from '../../../../support/project-file';

export const STEEL = { id: 'steel', E: 210e6, tension: 250e3, compression: 250e3, unitWeight: 77 };

/** A plane project in m and kN with one study, plastic unless it says otherwise. */
export function projectWith(parts: object, study: object = {}) {
  return {
    ...PLANE_IN_KN_AND_M,
    name: 'Test',
    materials: [STEEL],
    ...parts,
    studies: [{ id: 'study', goal: 'min-volume', theory: 'plastic', limits: { stress: true }, ...study }],
  };
}

/** 8 m by 3 m on a pin and a roller, with a load at mid-span. */
export function span(parts: object = {}, study: object = {}) {
  return projectWith(
    {
      grids: [{ id: 'g', min: [0, 0], max: [8, 3], divisions: [8, 3] }],
      candidates: { material: 'steel', connect: 'all' },
      supports: [
        { node: 'g:0,0', fix: ['x', 'y'] },
        { node: 'g:8,0', fix: ['y'] },
      ],
      loadCases: [{ id: 'load', nodal: [{ node: 'g:4,0', force: [0, -100] }] }],
      ...parts,
    },
    study,
  );
}

export function solve(project: object, options: RunOptions = {}) {
  return runStudy(parseProject(JSON.stringify(project)), 'study', { threads: 1, ...options });
}

export function taskOf(project: object) {
  return compileStudy(parseProject(JSON.stringify(project)), 'study').task;
}

export function areasOf({ members }: Awaited<ReturnType<typeof solve>>) {
  return Object.values(members)
    .map(({ area }) => area)
    .filter((area) => area > 0);
}
