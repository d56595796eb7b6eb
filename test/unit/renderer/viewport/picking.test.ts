import { expect, test } from 'vitest';
import { zoom } from '../../../../renderer/viewport/camera/camera';
import { Lens } from '../../../../renderer/viewport/camera/lens';
import { pick, pickInBox } from '../../../../renderer/viewport/picking';
import { without } from '../../../../renderer/viewport/scene/skeleton';
import { stepped } from '../../../../renderer/viewport/space';
import { selectionOf } from '../../../../src/model/selection';
import { frame, point, SIZE, viewOf } from './support';

const { skeleton, lens } = viewOf(frame({ A: [0, 0], B: [4, 0], C: [4, 3] }, ['AB', 'BC', 'AC']));
const at = (x: number, y: number) => lens.project(point(x, y));

test('a node wins over its members, and empty space gives nothing', () => {
  expect(pick(skeleton, lens, at(3.98, 0))?.joint?.id).toBe('B');
  expect(pick(skeleton, lens, at(2, 0.02))?.bar?.id).toBe('AB');
  expect(pick(skeleton, lens, at(3, 1))).toBeUndefined();
});

test('a window takes what it holds, and a crossing box also what it cuts', () => {
  expect(pickInBox(skeleton, lens, at(3, -1), at(5, 4))).toEqual({ nodes: ['B', 'C'], members: ['BC'] });
  expect(pickInBox(skeleton, lens, at(5, 4), at(3, -1)).members).toEqual(['AB', 'BC', 'AC']);
  expect(pickInBox(skeleton, lens, at(2.2, 2), at(1.8, 1))).toEqual({ nodes: [], members: ['AC'] });
  expect(pickInBox(skeleton, lens, at(3.5, 1), at(3, 0.5)).members).toEqual([]);
});

test('what is hidden cannot be picked, and a hidden node takes its members with it', () => {
  const rest = without(skeleton, selectionOf({ nodes: ['C'] }));
  expect(pickInBox(rest, lens, at(5, 4), at(-1, -1))).toEqual({ nodes: ['A', 'B'], members: ['AB'] });
});

test('grid nodes can be picked, but not those in a void', () => {
  const grids = [{ id: 'g', min: [0, 0], max: [2, 2], divisions: [2, 2] }];
  const candidates = { material: 'steel', connect: 'all', voids: [{ min: [0.5, 0.5], max: [1.5, 1.5] }] };
  const view = viewOf(frame({ A: [3, 0] }, [], { grids, candidates }));
  expect(pick(view.skeleton, view.lens, view.lens.project(point(2, 1)))?.joint?.id).toBe('g:2,1');
  expect(pick(view.skeleton, view.lens, view.lens.project(point(1, 1)))).toBeUndefined();
});

test('of two nodes in line, the nearer is picked', () => {
  const near = stepped(point(0, 0), viewOf(frame({ A: [0, 0, 0] }, [])).lens.basis.back, 2).toArray();
  const view = viewOf(frame({ F: [0, 0, 0], N: near, G: near.map((value) => -value), X: [5, 0, 0] }, []));
  expect(pick(view.skeleton, view.lens, view.lens.project(point(0, 0)))?.joint?.id).toBe('N');
});

test('a member that runs past the eye can still be picked', () => {
  const view = viewOf(frame({ A: [0, -50, 0], B: [0, 50, 0] }, ['AB']), true);
  const close = new Lens(zoom(view.lens.camera, point(0, 0), 0.02), SIZE);
  expect(close.isInFront(close.project(point(0, -50)))).toBe(false);
  expect(pick(view.skeleton, close, close.project(point(0, 0.5)))?.at.y).toBeCloseTo(0.5);
});
