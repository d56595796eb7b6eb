import { expect, test } from 'vitest';
import { plasticLayout } from '../../../../../solver/design/layout/layout';
import { stockyLayout } from '../../../../../solver/design/sizing/candidates/stocky-layout';
import { toProject } from '../../../../../src/model/read-project';
import { compileStudy } from '../../../../../src/study/compile';
import { model, STEEL } from './models';

/** 10 kN at A can stand on the 3 m post "B", or hang from the 6 m tie "C". */
const file = model({
  nodes: [
    { id: 'A', at: [0, 3] },
    { id: 'B', at: [0, 0] },
    { id: 'C', at: [0, 9] },
  ],
  members: ['B', 'C'].map((id) => ({ id, from: id, to: 'A', material: 'steel' })),
  supports: ['B', 'C'].map((node) => ({ node, fix: ['x', 'y'] })),
  loadCases: [{ id: 'load', nodal: [{ node: 'A', force: [0, -10] }] }],
  studies: [{ id: 's', goal: 'min-volume', theory: 'plastic', limits: { stress: true } }],
});
const solve = async (task) => plasticLayout(task, { report() {}, shouldStop: () => false });
const areas = ({ members }) => members.map(({ area }) => area);

test.each([10, 1e5])('a tie replaces a slender post, from an assumed force of %d kN', async (force) => {
  const { task } = compileStudy(toProject(file), 's');
  expect(areas((await solve(task)).design.structure)[1]).toBe(0);
  expect(areas(await stockyLayout(task, force, solve))).toEqual([0, expect.closeTo(10 / STEEL.tension, 9)]);
});
