import { MathUtils, Vector3 } from 'three';
import { stepped, ZERO, type Dimension } from '../space';

/** A turntable about z. Seen from the top, x runs right and y up: the one view that a 2D model has. */
export interface Heading {
  azimuth: number;
  elevation: number;
}

export interface Camera extends Heading {
  target: Vector3;
  /** The length that fills the height of the view, at the target. */
  span: number;
  perspective: boolean;
}

export interface Size {
  width: number;
  height: number;
}

/** From the top left of the view. */
export interface Pixel {
  x: number;
  y: number;
}

export const FIELD_OF_VIEW = 28;
/** The distance from the eye to the target, in spans. */
export const EYE_DISTANCE = 0.5 / Math.tan(MathUtils.degToRad(FIELD_OF_VIEW / 2));

const QUARTER = Math.PI / 2;
const RADIANS_PER_PIXEL = 0.007;

export const HEADINGS = {
  // Off the true diagonal, along which the nodes of a regular lattice would hide one another.
  oblique: { azimuth: 0.6, elevation: 0.44 },
  front: { azimuth: 0, elevation: 0 },
  back: { azimuth: Math.PI, elevation: 0 },
  right: { azimuth: QUARTER, elevation: 0 },
  left: { azimuth: -QUARTER, elevation: 0 },
  top: { azimuth: 0, elevation: QUARTER },
  bottom: { azimuth: 0, elevation: -QUARTER },
} satisfies Record<string, Heading>;

export function homeCamera(dimension: Dimension): Camera {
  return { ...HEADINGS[dimension === 2 ? 'top' : 'oblique'], target: ZERO, span: 1, perspective: false };
}

export interface Basis {
  right: Vector3;
  up: Vector3;
  /** Towards the eye. */
  back: Vector3;
}

export function basisOf({ azimuth, elevation }: Heading): Basis {
  const right = new Vector3(Math.cos(azimuth), Math.sin(azimuth), 0);
  const level = elevation === QUARTER ? 0 : Math.cos(elevation);
  const back = new Vector3(right.y * level, -right.x * level, Math.sin(elevation));
  return { right, up: back.clone().cross(right), back };
}

/** Turns the model with the pointer. The pivot keeps its place on the screen. */
export function orbit(camera: Camera, pivot: Vector3, drag: Pixel): Camera {
  const heading = {
    azimuth: camera.azimuth - drag.x * RADIANS_PER_PIXEL,
    elevation: MathUtils.clamp(camera.elevation + drag.y * RADIANS_PER_PIXEL, -QUARTER, QUARTER),
  };
  const [before, after] = [basisOf(camera), basisOf(heading)];
  const arm = camera.target.clone().sub(pivot);
  const target = pivot.clone();
  for (const axis of ['right', 'up', 'back'] as const)
    target.addScaledVector(after[axis], arm.dot(before[axis]));
  return { ...camera, ...heading, target };
}

export function pan(camera: Camera, size: Size, drag: Pixel): Camera {
  const { right, up } = basisOf(camera);
  const pixel = camera.span / size.height;
  return {
    ...camera,
    target: stepped(camera.target, right, -drag.x * pixel).addScaledVector(up, drag.y * pixel),
  };
}

/** Scales the view about a point, which keeps its place on the screen. */
export function zoom(camera: Camera, about: Vector3, factor: number): Camera {
  return { ...camera, span: camera.span * factor, target: about.clone().lerp(camera.target, factor) };
}

/** The closest view, from the same heading, that holds all the points inside a margin. */
export function fit(camera: Camera, points: readonly Vector3[], size: Size, margin: Size): Camera {
  if (points.length === 0) return camera;
  const { right, up, back } = basisOf(camera);
  const offset = new Vector3();
  const seen = points.map((point) => {
    offset.subVectors(point, points[0]);
    return new Vector3(offset.dot(right), offset.dot(up), offset.dot(back));
  });
  // Each edge of the free area is a plane through the eye: slide the four inwards until they touch.
  const free = (whole: number, edge: number): number => Math.max(whole - 2 * edge, whole / 2) / size.height;
  const [across, down] = (['x', 'y'] as const).map((axis) => {
    const share = axis === 'x' ? free(size.width, margin.width) : free(size.height, margin.height);
    const slope = camera.perspective ? share / 2 / EYE_DISTANCE : 0;
    let [low, high] = [Infinity, -Infinity];
    for (const point of seen) {
      low = Math.min(low, point[axis] - slope * point.z);
      high = Math.max(high, point[axis] + slope * point.z);
    }
    return { middle: (low + high) / 2, span: (high - low) / share };
  });
  const depth = seen.reduce((sum, { z }) => sum + z, 0) / seen.length;
  const span = Math.max(across.span, down.span) - (camera.perspective ? depth / EYE_DISTANCE : 0);
  const target = stepped(points[0], right, across.middle)
    .addScaledVector(up, down.middle)
    .addScaledVector(back, depth);
  const isOneSpot = span <= 1e-9 * (Math.abs(depth) + camera.span);
  return { ...camera, target, span: isOneSpot ? camera.span : span };
}
