import { describe, expect, test } from 'vitest';
import { DOMAIN_TOOL } from '../../../../renderer/tools/pick-tools';
import { snap, type SnapScene } from '../../../../renderer/tools/snapping';
import { parsePoint, type TypingScene } from '../../../../renderer/tools/typed-point';
import { automaticStep } from '../../../../renderer/tools/work-plane';
import { selectionOf } from '../../../../src/model/selection';
import { parseQuantity } from '../../../../src/model/units';
import { frame, point, viewOf } from '../viewport/support';

const project = frame({ A: [0.13, 0, 0], B: [4.13, 0, 0], C: [4, 3, 2] }, ['AB', 'BC']);

describe.each([false, true])('snapping, with perspective %s', (perspective) => {
  const view = viewOf(project, perspective);
  const plane = { normal: 2, offset: 0, step: 0.1 };
  const snaps = { grid: true, nodes: true, midpoints: true };
  const near = (x: number, y: number, z: number, changes: Partial<SnapScene> = {}) =>
    snap({ ...view, plane, snaps, dimension: 3, ...changes }, view.lens.project(point(x, y, z)));

  test('takes a node, off the plane too, then a midpoint, then the grid', () => {
    expect(near(4.01, 3, 2)).toEqual({ at: point(4, 3, 2), name: 'Node C' });
    expect(near(2.15, 0, 0)).toEqual({ at: point(2.13, 0, 0), name: 'Midpoint of AB' });
    expect(near(1.21, 0.68, 0)).toEqual({ at: point(1.2, 0.7, 0) });
  });

  test('leaves out what is switched off', () => {
    expect(near(0.13, 0, 0, { snaps: { ...snaps, nodes: false } })?.at).toEqual(point(0.1, 0, 0));
    expect(near(1.21, 0.68, 0, { snaps: { ...snaps, grid: false } })?.at.x).toBeCloseTo(1.21);
  });

  test('lands on an upright plane at its offset', () => {
    expect(near(1.02, 1.5, 1.29, { plane: { ...plane, normal: 1, offset: 1.5 } })?.at).toEqual(
      point(1, 1.5, 1.3),
    );
  });

  test('follows an axis out of the plane from the last point', () => {
    expect(near(0.13, 0, 1.52, { last: point(0.13, 0, 0) })).toEqual({
      at: point(0.13, 0, 1.5),
      name: 'Along z',
    });
  });

  test('takes a depth from the level of a node', () => {
    expect(near(4, 3, 2, { last: point(1, 1, 0), along: 2 })?.at).toEqual(point(1, 1, 2));
  });
});

test('the grid is a round number of display units', () => {
  expect(automaticStep(0.012, 1)).toBe(0.5);
  expect(automaticStep(0.012, 0.3048)).toBe(0.3048);
});

describe('typed points', () => {
  const scene: TypingScene = {
    dimension: 3,
    plane: { normal: 1, offset: 7, step: 1 },
    parse: (text, quantity) => parseQuantity(text, quantity, { file: project.units, system: 'SI' }),
    last: point(1, 1, 1),
    heading: point(0, 0, -1),
  };

  test.each([
    ['1, 2, 3', [1, 2, 3]],
    ['1 -2 3.5', [1, -2, 3.5]],
    ['1,5; 2; 250 mm', [1.5, 2, 0.25]],
    [`10', 6", 0`, [3.048, 0.1524, 0]],
    ['@2, 0, -1', [3, 1, 0]],
    ['4, 5', [4, 7, 5]],
    ['@2<90', [1, 1, 3]],
    ['300 cm', [1, 1, -2]],
  ])('%s is %j', (text, expected) => {
    expect(parsePoint(text, scene).toArray()).toEqual(expected.map((value) => expect.closeTo(value, 12)));
  });

  test.each(['1, 2, 3, 4', '1,,2', '1, 2, 3 kN', 'up', '1,5 2,5', '1e999, 0, 0'])('%s is refused', (text) => {
    expect(() => parsePoint(text, scene)).toThrow();
  });

  test('a relative point needs one before it', () => {
    expect(() => parsePoint('@1, 0, 0', { ...scene, last: undefined })).toThrow(/no last point/);
  });
});

test('a domain asks for a depth only when its corners lie in one plane of a 3D model', () => {
  const scene = { dimension: 3, skeleton: viewOf(project).skeleton, selection: selectionOf({}) } as const;
  expect(DOMAIN_TOOL.next([point(0, 0, 0), point(2, 0, 1)], scene)?.along).toBe(1);
  expect(DOMAIN_TOOL.next([point(0, 0, 0), point(2, 3, 1)], scene)).toBeUndefined();
  expect(DOMAIN_TOOL.next([point(0, 0), point(2, 3)], { ...scene, dimension: 2 })).toBeUndefined();
});
