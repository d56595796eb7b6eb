import { Sphere, Vector3 } from 'three';
import { convert, METRES_AND_NEWTONS } from '../../../src/model/units';
import { doc } from '../../state/document.svelte';
import { selection } from '../../state/selection.svelte';
import {
  fit,
  HEADINGS,
  homeCamera,
  orbit,
  pan,
  zoom,
  type Camera,
  type Heading,
  type Pixel,
  type Size,
} from '../camera/camera';
import { Lens } from '../camera/lens';
import { boxCorners } from '../scene/regions';
import { partOf } from '../scene/skeleton';
import { scaled, stepped, toPoint, ZERO } from '../space';
import { scene } from './scene.svelte';

/** Room for the strips and the legend, and for the symbols round the structure. */
const MARGIN = { width: 160, height: 88 };
/** The legend on the left is wider than the strip on the right, so the structure stands this far off centre. */
const OFF_CENTRE = 44;
/** In metres: the room on show for a model that has no extent yet. */
const EMPTY_ROOM = new Vector3(8, 6, 3);
/** How far the view may zoom, as multiples of the model's size. */
const ZOOM_RANGE = { closest: 1e-5, farthest: 1e3 };

/** The camera of the view. */
class Navigation {
  camera = $state.raw(homeCamera(3));
  size = $state.raw<Size>({ width: 800, height: 600 });
  /** Until the user moves the camera, it keeps the model framed as the window changes size. */
  #isFitted = true;
  /** The height at the foot of the view that a form hides. */
  #covered = 0;

  readonly lens = $derived(new Lens(this.camera, this.size));
  readonly #room = $derived(scaled(EMPTY_ROOM, convert(1, 'length', METRES_AND_NEWTONS, doc.project.units)));
  readonly bounds = $derived.by(() => {
    const sphere = scene.wholeModel.bounds
      .clone()
      .union(scene.skeleton.bounds)
      .getBoundingSphere(new Sphere());
    if (sphere.radius > 0) return sphere;
    return new Sphere(scene.wholeModel.joints.at(0)?.at ?? scaled(this.#room, 0.5), this.#room.length() / 2);
  });

  reset(): void {
    this.camera = homeCamera(scene.dimension);
    this.fitAll();
  }

  resize(size: Size): void {
    if (size.width === 0 || size.height === 0) return;
    this.size = size;
    if (this.#isFitted) this.fitAll();
  }

  fitAll(also: readonly Vector3[] = []): void {
    const { grids, dimension } = doc.project;
    const domains =
      scene.model === scene.wholeModel
        ? grids.flatMap(({ min, max }) => boxCorners(toPoint(min), toPoint(max)))
        : [];
    const joints = scene.mode === 'result' ? scene.skeleton.joints : scene.model.joints;
    const points = joints.map(({ at }) => at).concat(domains, also);
    const [start = ZERO] = points;
    if (points.every((point) => point.equals(start))) {
      const room = toPoint(this.#room.toArray(), dimension);
      const corner = points.length > 0 ? stepped(start, room, -0.5) : start;
      points.push(...boxCorners(corner, stepped(corner, room, 1)));
    }
    const lift = this.#covered / 2;
    const fitted = fit(this.camera, points, this.size, { ...MARGIN, height: MARGIN.height + lift });
    this.camera = pan(fitted, this.size, {
      x: this.size.width > 4 * MARGIN.width ? OFF_CENTRE : 0,
      y: -lift,
    });
    this.#isFitted = also.length === 0;
  }

  /** Leaves some of the surroundings in view. */
  fitSelection(): void {
    const points = [...partOf(scene.pickable, selection).joints].map(({ at }) => at);
    if (points.length === 0) return;
    const { radius } = this.bounds;
    const close = fit({ ...this.camera, span: radius }, points, this.size, MARGIN);
    this.#steer({ ...close, span: Math.max(close.span * 1.3, 0.1 * radius) });
  }

  /** Brings a typed point into view, if it is not. */
  include(point: Vector3): void {
    if (this.#isOutOfView(point)) this.fitAll([point]);
  }

  /** Makes room for the outcome of an edit, unless the user has chosen what to look at. */
  keepInView(points: readonly Vector3[]): void {
    if (!this.#isFitted || !points.some((point) => this.#isOutOfView(point))) return;
    this.fitAll(points);
    this.#isFitted = true;
  }

  /** Lifts the model clear of a form at the foot of the view, unless the user has chosen what to look at. */
  cover(height: number): void {
    this.#covered = height;
    if (height > 0 && this.#isFitted && scene.model.joints.some(({ at }) => this.#isCovered(at)))
      this.fitAll();
  }

  /** Elevations and plans are drawn without perspective. */
  look(heading: Heading): void {
    this.camera = {
      ...this.camera,
      ...heading,
      perspective: this.camera.perspective && heading === HEADINGS.oblique,
    };
    this.fitAll();
  }

  togglePerspective(): void {
    this.camera = { ...this.camera, perspective: !this.camera.perspective };
    if (this.#isFitted) this.fitAll();
  }

  orbit(pivot: Vector3, drag: Pixel): void {
    this.#steer(orbit(this.camera, pivot, drag));
  }

  pan(drag: Pixel): void {
    this.#steer(pan(this.camera, this.size, drag));
  }

  zoom(factor: number, about = this.camera.target): void {
    const span = (this.camera.span * factor) / this.bounds.radius;
    if (factor < 1 ? span > ZOOM_RANGE.closest : span < ZOOM_RANGE.farthest)
      this.#steer(zoom(this.camera, about, factor));
  }

  #isOutOfView(point: Vector3): boolean {
    const seen = this.lens.project(point);
    const [x, y] = [seen.x / this.size.width, seen.y / this.size.height];
    return (
      !this.lens.isInFront(seen) ||
      this.#isCovered(point) ||
      Math.max(Math.abs(x - 0.5), Math.abs(y - 0.5)) > 0.42
    );
  }

  #isCovered(point: Vector3): boolean {
    return this.lens.project(point).y > this.size.height - this.#covered;
  }

  #steer(camera: Camera): void {
    this.camera = camera;
    this.#isFitted = false;
  }
}

export const navigation = new Navigation();
