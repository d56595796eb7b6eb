import type { Vector3 } from '../../mechanics/structure';
import { distance } from '../../mechanics/vector3';
import { boundsOf } from '../candidates/boxes';
import { keyOf, lengthOf, starsOf, type Ends, type Joint, type Truss } from './truss';

/** Places this share of the design's size apart are the same. */
const SAME_PLACE = 1e-7;

/** A reflection in one or more planes: x → centre + sign·(x − centre) along each axis. */
export interface Mirror {
  signs: Vector3;
  centre: Vector3;
  tolerance: number;
}

/** The joint at the image of each joint in use, where there is one. */
function imagesUnder({ signs, centre, tolerance }: Mirror, { joints, bars }: Truss): Map<number, number> {
  const used = [...starsOf(bars).keys()];
  const images = new Map<number, number>();
  for (const joint of used) {
    const { at } = joints[joint];
    const part = (axis: number): number => centre[axis] + signs[axis] * (at[axis] - centre[axis]);
    const place: Vector3 = [part(0), part(1), part(2)];
    const image = used.find((other) => distance(joints[other].at, place) <= tolerance);
    if (image !== undefined) images.set(joint, image);
  }
  return images;
}

/** Every reflection that changes no more than a share `asymmetry` of a design's volume, and takes joints to their like. */
export function findMirrors(
  truss: Truss,
  asymmetry: number,
  roleOf: (joint: Joint) => unknown = () => 0,
): Mirror[] {
  const { joints, bars } = truss;
  const { min, max } = boundsOf([...starsOf(bars).keys()].map((joint) => joints[joint].at));
  const centre: Vector3 = [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2, (min[2] + max[2]) / 2];
  const areas = new Map(bars.map((bar) => [keyOf(bar), bar.area]));
  const volume = bars.reduce((sum, bar) => sum + bar.area * lengthOf(truss, bar), 0);
  const tolerance = SAME_PLACE * distance(min, max);
  let mirrors: Mirror[] = [{ signs: [1, 1, 1], centre, tolerance }];
  for (let axis = 0; axis < 3; axis++) {
    const flipped = ({ signs }: Mirror): Mirror => ({
      signs: signs.with(axis, -1) as unknown as Vector3,
      centre,
      tolerance,
    });
    const images = imagesUnder(flipped(mirrors[0]), truss);
    const changed = bars.reduce((sum, bar) => {
      const image =
        areas.get(keyOf({ from: images.get(bar.from) ?? NaN, to: images.get(bar.to) ?? NaN })) ?? 0;
      return sum + Math.abs(image - bar.area) * lengthOf(truss, bar);
    }, 0);
    const isAlike = [...images].every(([a, b]) => roleOf(joints[a]) === roleOf(joints[b]));
    if (max[axis] - min[axis] > tolerance && isAlike && changed <= asymmetry * volume)
      mirrors = [...mirrors, ...mirrors.map(flipped)];
  }
  return mirrors;
}

/** The images of the joints and bars of one truss. */
export class Orbits {
  private readonly images: Map<number, number>[];

  constructor(
    private readonly mirrors: readonly Mirror[],
    truss: Truss,
  ) {
    this.images = mirrors.map((mirror) => imagesUnder(mirror, truss));
  }

  /** The joint itself comes first. One that lies on a plane comes again, with other signs. */
  ofJoint(joint: number): { joint: number; signs: Vector3 }[] {
    return this.mirrors.flatMap(({ signs }, k) => {
      const image = k === 0 ? joint : this.images[k].get(joint);
      return image === undefined ? [] : [{ joint: image, signs }];
    });
  }

  ofPair(pair: Ends): Ends[] {
    return this.images.flatMap((images, k) => {
      const [from, to] = k === 0 ? [pair.from, pair.to] : [images.get(pair.from), images.get(pair.to)];
      return from === undefined || to === undefined ? [] : [{ from, to }];
    });
  }

  /** The same for a pair and all its images. */
  keyOf(pair: Ends): number {
    return Math.min(...this.ofPair(pair).map(keyOf));
  }
}
