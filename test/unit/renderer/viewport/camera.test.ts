import { describe, expect, test } from 'vitest';
import { fit, homeCamera, orbit, pan, zoom } from '../../../../renderer/viewport/camera/camera';
import { Lens } from '../../../../renderer/viewport/camera/lens';
import { boxCorners } from '../../../../renderer/viewport/scene/regions';
import { point, SIZE } from './support';

const MARGIN = { width: 100, height: 60 };

describe.each([false, true])('with perspective %s', (perspective) => {
  const home = { ...homeCamera(3), perspective };
  const corners = boxCorners(point(0, 0, 0), point(8, 3, 5));
  const camera = fit(home, corners, SIZE, MARGIN);
  const seen = (from: typeof camera) => new Lens(from, SIZE).project(corners[3]);

  test.each([
    [1e-3, 0],
    [1, 0],
    [300, 5e6],
  ])('a model %d across, %d from the origin, just fits inside the margin', (size, away) => {
    const points = boxCorners(point(away, away, 0), point(away + size, away + size / 3, size / 2));
    const lens = new Lens(fit(home, points, SIZE, MARGIN), SIZE);
    const gaps = points.flatMap((corner) => {
      const { x, y } = lens.project(corner);
      return [Math.min(x, SIZE.width - x) - MARGIN.width, Math.min(y, SIZE.height - y) - MARGIN.height];
    });
    expect(Math.min(...gaps)).toBeCloseTo(0, 4);
  });

  test('the point zoomed on, and the pivot of an orbit, stay under the pointer', () => {
    for (const moved of [zoom(camera, corners[3], 0.4), orbit(camera, corners[3], { x: 90, y: -40 })]) {
      expect(moved).not.toEqual(camera);
      expect(seen(moved).x).toBeCloseTo(seen(camera).x, 6);
      expect(seen(moved).y).toBeCloseTo(seen(camera).y, 6);
    }
  });

  test('a pan carries the target with the pointer', () => {
    const { x, y } = new Lens(pan(camera, SIZE, { x: 30, y: -20 }), SIZE).project(camera.target);
    expect([x, y]).toEqual([expect.closeTo(430), expect.closeTo(280)]);
  });

  test('the ray through a projected point passes through that point', () => {
    const lens = new Lens(camera, SIZE);
    const { origin, direction } = lens.ray(lens.project(corners[5]));
    expect(corners[5].clone().sub(origin).cross(direction).length()).toBeCloseTo(0, 9);
  });
});

test('y is up in 2D and z is up in 3D', () => {
  expect(new Lens(homeCamera(2), SIZE).turn(point(0, 1)).y).toBe(-1);
  const { x, y } = new Lens(homeCamera(3), SIZE).turn(point(0, 0, 1));
  expect(x).toBe(0);
  expect(y).toBeLessThan(-0.8);
});
