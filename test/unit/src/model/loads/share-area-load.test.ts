import fc from 'fast-check';
import { expect, it } from 'vitest';
import { addGrid, rotate } from '../../../../../src/model/edits';
import { outlineOf } from '../../../../../src/model/edits/outline';
import { emptyProject } from '../../../../../src/model/empty-project';
import { nodesById } from '../../../../../src/model/nodes';
import type { Project } from '../../../../../src/model/schema';
import { shareAreaLoad } from '../../../../../src/model/loads/share-area-load';
import { add, cross, scale } from '../../../../../src/model/vector';
import { everything, expectClose } from '../fixtures';

const EMPTY = emptyProject(3, { length: 'm', force: 'kN' });
const DOWN = [0, 0, -1];

/** Nodes 0, 1, … at these points, each joined to the next. */
function chain(points: number[][]): Project {
  const nodes = points.map(([x, y, z = 0], index) => ({ id: String(index), at: [x, y, z] }));
  return {
    ...EMPTY,
    nodes,
    members: nodes.slice(1).map(({ id }, index) => ({ id, from: String(index), to: id, material: 'S355' })),
  };
}

it('gives the nodes of a grid a whole, a half or a quarter of a cell', () => {
  const { project } = addGrid(EMPTY, { min: [0, 0, 0], max: [6, 2, 1] }, [3, 2, 1]);
  const shares = shareAreaLoad(project, {
    corners: ['D1:0,0,1', 'D1:3,0,1', 'D1:3,2,1', 'D1:0,2,1'],
    force: DOWN,
  });
  expectClose(
    shares.map(({ force }) => -force[2]),
    [0.5, 1, 0.5, 1, 2, 1, 1, 2, 1, 0.5, 1, 0.5],
  );
});

it('gives each corner of any triangle a third', () => {
  const shares = shareAreaLoad(
    chain([
      [0, 0],
      [9, 0],
      [-5, 2],
    ]),
    { corners: ['0', '1', '2'], force: DOWN },
  );
  expectClose(
    shares.map(({ force }) => -force[2]),
    [3, 3, 3],
  );
});

it('leaves out nodes that are off the panel or that no member reaches', () => {
  const project = chain([
    [0, 0],
    [2, 0],
    [2, 2],
    [0, 2],
    [1, 1, 0.1],
    [3, 1],
  ]);
  const withLoose = { ...project, nodes: [...project.nodes, { id: 'loose', at: [1, 1, 0] }] };
  expect(
    shareAreaLoad(withLoose, { corners: ['0', '1', '2', '3'], force: DOWN }).map(({ node }) => node),
  ).toEqual(['0', '1', '2', '3']);
});

it('keeps the force and the moment on a tilted L-shaped panel, wherever its nodes are', () => {
  const outline = [
    [0, 0],
    [4, 0],
    [4, 1],
    [1, 1],
    [1, 3],
    [0, 3],
  ];
  const tenths = fc.integer({ min: 0, max: 40 }).map((count) => count / 10);
  fc.assert(
    fc.property(fc.array(fc.tuple(tenths, tenths), { maxLength: 25 }), tenths, (points, angle) => {
      const flat = chain([...outline, ...points]);
      const marked = { ...flat, members: [], nodes: [...flat.nodes, { id: 'centroid', at: [1.5, 1, 0] }] };
      const turned = rotate(marked, everything(marked), { centre: [1, -2, 5], axis: [1, 2, 3], angle });
      const project = { ...turned, members: flat.members };
      const at = (id: string) => nodesById(project).get(id)!.at;
      const force = [1, -2, -3];
      const shares = shareAreaLoad(project, { corners: ['0', '1', '2', '3', '4', '5'], force });
      expectClose(shares.map((share) => share.force).reduce(add), scale(force, 6));
      expectClose(
        shares.map((share) => cross(at(share.node), share.force)).reduce(add),
        cross(at('centroid'), scale(force, 6)),
      );
      expect(shares.every((share) => share.force[0] >= 0)).toBe(true);
    }),
    { seed: 2, numRuns: 150 },
  );
});

it.each([
  [
    'not flat',
    [
      [0, 0],
      [2, 0],
      [2, 2, 0.2],
      [0, 2],
    ],
  ],
  [
    'no area',
    [
      [0, 0],
      [1, 1],
      [2, 2],
      [3, 3],
    ],
  ],
  [
    'edges of the panel cross',
    [
      [0, 0],
      [4, 0],
      [0, 1],
      [1, 3],
    ],
  ],
])('refuses a panel: %s', (cause, points) => {
  expect(() => shareAreaLoad(chain(points), { corners: ['0', '1', '2', '3'], force: DOWN })).toThrow(cause);
});

it('finds the outline of nodes picked in any order', () => {
  const project = chain([
    [1, 1],
    [2, 2],
    [0, 0],
    [1, 0],
    [0, 2],
    [2, 0],
    [1, 1, 1],
  ]);
  const corners = outlineOf(project, ['0', '1', '2', '3', '4', '5']);
  expect(corners.toSorted()).toEqual(['1', '2', '4', '5']);
  expectClose(
    shareAreaLoad(project, { corners, force: DOWN })
      .map(({ force }) => force)
      .reduce(add),
    [0, 0, -4],
  );
  expect(() => outlineOf(project, ['0', '1', '2'])).toThrow('one line');
  expect(() => outlineOf(project, ['1', '2', '4', '6'])).toThrow('one plane');
});
