import { MathUtils, Ray, type Vector3 } from 'three';
import { stepped } from '../space';
import { basisOf, EYE_DISTANCE, type Basis, type Camera, type Pixel, type Size } from './camera';

/** Nothing nearer the eye than this share of the target's distance is seen in perspective. */
export const NEAR = 0.01;

interface Projected extends Pixel {
  /** Length per pixel there: it grows with depth in perspective, and is not positive behind the eye. */
  pixel: number;
  /** Distance beyond the target. */
  depth: number;
}

/** A camera on a screen: it maps the model to pixels and back, in double precision. */
export class Lens {
  readonly basis: Basis;
  readonly distance: number;
  /** Length per pixel at the target. */
  readonly pixel: number;

  constructor(
    readonly camera: Camera,
    readonly size: Size,
  ) {
    this.basis = basisOf(camera);
    this.distance = camera.span * EYE_DISTANCE;
    this.pixel = camera.span / size.height;
  }

  /** Symbols are drawn a little larger in a large view. */
  get symbolScale(): number {
    return MathUtils.clamp(this.size.height / 580, 1, 1.35);
  }

  get eye(): Vector3 {
    return stepped(this.camera.target, this.basis.back, this.distance);
  }

  project(point: Vector3): Projected {
    const { right, up, back } = this.basis;
    const { target, perspective } = this.camera;
    const x = point.x - target.x;
    const y = point.y - target.y;
    const z = point.z - target.z;
    const depth = -(x * back.x + y * back.y + z * back.z);
    const pixel = perspective ? this.pixel * (1 + depth / this.distance) : this.pixel;
    return {
      x: this.size.width / 2 + (x * right.x + y * right.y + z * right.z) / pixel,
      y: this.size.height / 2 - (x * up.x + y * up.y + z * up.z) / pixel,
      pixel,
      depth,
    };
  }

  isInFront({ pixel }: Projected): boolean {
    return pixel >= this.pixel * NEAR * (1 - 1e-9);
  }

  /** The part of a segment that is in front of the eye. */
  projectSegment(from: Vector3, to: Vector3): [Projected, Projected] | undefined {
    const a = this.project(from);
    const b = this.project(to);
    if (this.isInFront(a) === this.isInFront(b)) return this.isInFront(a) ? [a, b] : undefined;
    const cut = this.project(from.clone().lerp(to, (this.pixel * NEAR - a.pixel) / (b.pixel - a.pixel)));
    return this.isInFront(a) ? [a, cut] : [cut, b];
  }

  /** How a direction in the model runs on the screen. */
  turn(direction: Vector3): Pixel {
    return { x: direction.dot(this.basis.right), y: -direction.dot(this.basis.up) };
  }

  /** The point under a pixel, at the depth of the target. */
  pointAt({ x, y }: Pixel): Vector3 {
    const { right, up } = this.basis;
    return stepped(this.camera.target, right, (x - this.size.width / 2) * this.pixel).addScaledVector(
      up,
      (this.size.height / 2 - y) * this.pixel,
    );
  }

  /** The line of sight through a pixel. In an orthographic view, what lies behind its origin is seen too. */
  ray(at: Pixel): Ray {
    const point = this.pointAt(at);
    if (!this.camera.perspective) return new Ray(point, this.basis.back.clone().negate());
    const { eye } = this;
    return new Ray(eye, point.sub(eye).normalize());
  }
}

/** How far along a line, from its origin, it passes closest to a ray; undefined where it is seen end on. */
export function closestAlong(ray: Ray, origin: Vector3, direction: Vector3): number | undefined {
  const cosine = direction.dot(ray.direction);
  const gap = ray.origin.clone().sub(origin);
  const sineSquared = 1 - cosine ** 2;
  return sineSquared < 1e-4
    ? undefined
    : (gap.dot(direction) - cosine * gap.dot(ray.direction)) / sineSquared;
}
