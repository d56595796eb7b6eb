import { dot } from '../../../linalg/vector';
import type { Vector3 } from '../../../mechanics/structure';
import { AXES, vectorAt } from '../../../mechanics/vector3';
import type { Box } from '../../task';
import { boundsOf, distance, NodeCells } from '../candidates/node-cells';
import type { Bar, Ground } from './ground';

/** Loads and directions that differ by less than this, in scaled units, are equal. */
const TOLERANCE = 1e-12;
const DIAGONAL = Math.SQRT1_2;
const NORMALS: readonly Vector3[] = [...AXES, [DIAGONAL, DIAGONAL, 0], [DIAGONAL, -DIAGONAL, 0]];

/**
 * Mirrors at right angles that leave a problem as it is. An operation is a bit mask of the mirrors that it
 * applies, and a parity is a bit mask of the mirrors under which a field changes sign.
 */
export class Symmetry {
  /** By operation, the image of each node. */
  readonly images: Int32Array[];

  constructor(
    nodeCount: number,
    private readonly mirrors: readonly Mirror[],
  ) {
    this.images = [new Int32Array(nodeCount).map((_, node) => node)];
    for (const { image } of mirrors) this.images.push(...this.images.map((map) => map.map((n) => image[n])));
  }

  parityOfCase(loadCase: number): number {
    return this.mirrors.reduce((mask, { odd }, bit) => mask | (Number(odd[loadCase]) << bit), 0);
  }

  /** Of a slide of the whole structure along an axis. */
  parityOfSlide(axis: number): number {
    return this.mirrors.reduce((mask, { normal }, bit) => mask | (Number(normal[axis] !== 0) << bit), 0);
  }

  apply(operation: number, vector: Vector3): Vector3 {
    return this.mirrors.reduce(
      (v, { normal }, bit) => ((operation >> bit) & 1 ? reflect(v, normal) : v),
      vector,
    );
  }

  /** One number for a pair of nodes, the same for all its images. */
  orbitKey(from: number, to: number): number {
    let least = Infinity;
    for (const image of this.images) least = Math.min(least, pairKey(image[from], image[to], image.length));
    return least;
  }

  /** The operations that give each image of a bar once, the identity first. */
  distinctOperations(from: number, to: number): number[] {
    const keys = this.images.map((image) => pairKey(image[from], image[to], image.length));
    return [...keys.keys()].filter((operation) => keys.indexOf(keys[operation]) === operation);
  }
}

export function signOf(parity: number, operation: number): 1 | -1 {
  const shared = parity & operation;
  return (shared ^ (shared >> 1) ^ (shared >> 2)) & 1 ? -1 : 1;
}

export function pairKey(from: number, to: number, nodeCount: number): number {
  return Math.min(from, to) * nodeCount + Math.max(from, to);
}

interface Mirror {
  normal: Vector3;
  image: Int32Array;
  /** The cases whose loads it reverses. */
  odd: boolean[];
}

/** By convexity, the mean of an optimum and its images is an optimum too: so one half stands for both. */
export function findSymmetry(ground: Ground): Symmetry {
  const { nodes } = ground;
  const cells = new NodeCells(nodes);
  const mean = (axis: number): number => nodes.reduce((sum, at) => sum + at[axis], 0) / nodes.length;
  const centre: Vector3 = [mean(0), mean(1), mean(2)];
  const mirrors: Mirror[] = [];
  for (const normal of NORMALS) {
    if (ground.dimension === 2 && normal[2] !== 0) continue;
    if (ground.anchors.length > 0 && !AXES.includes(normal)) continue;
    if (mirrors.some((mirror) => Math.abs(dot(mirror.normal, normal)) > TOLERANCE)) continue;
    const mirror = mirrorIn(ground, cells, centre, normal);
    if (mirror) mirrors.push(mirror);
  }
  return new Symmetry(nodes.length, mirrors);
}

function reflect(v: Vector3, normal: Vector3, centre: Vector3 = [0, 0, 0]): Vector3 {
  const twice = 2 * (dot(v, normal) - dot(centre, normal));
  return [v[0] - twice * normal[0], v[1] - twice * normal[1], v[2] - twice * normal[2]];
}

function mirrorIn(ground: Ground, cells: NodeCells, centre: Vector3, normal: Vector3): Mirror | undefined {
  const image = new Int32Array(ground.nodes.length);
  for (const [node, at] of ground.nodes.entries()) {
    const target = reflect(at, normal, centre);
    const found = cells.near(target, 0);
    if (found.length !== 1 || distance(ground.nodes[found[0]], target) > 100 * TOLERANCE) return undefined;
    image[node] = found[0];
  }
  const odd: boolean[] = [];
  for (const { forces, gravity } of ground.cases) {
    const maps = (sign: number): boolean =>
      image.every((twin, node) =>
        reflect(vectorAt(forces, 3 * node), normal).every(
          (value, axis) => Math.abs(value - sign * forces[3 * twin + axis]) <= TOLERANCE,
        ),
      );
    if (gravity !== 0 && normal[ground.dimension - 1] !== 0) return undefined;
    const even = maps(1);
    if (!even && !(gravity === 0 && isReversible(ground) && maps(-1))) return undefined;
    odd.push(!even);
  }
  const keepsAll =
    keepsSupports(ground, normal, image) && keepsMembers(ground, image) && keepsVoids(ground, centre, normal);
  return keepsAll ? { normal, image, odd } : undefined;
}

/** Whether a design that carries a load also carries its reverse. */
function isReversible({ kappa, listed, candidates }: Ground): boolean {
  const materials = listed.flatMap(({ bars }) => bars.map((bar) => bar.material));
  if (candidates) materials.push(candidates.material);
  return kappa === 0 && materials.every(({ tension, compression }) => tension === compression);
}

function keepsSupports(
  { supported, free, movable, springs }: Ground,
  normal: Vector3,
  image: Int32Array,
): boolean {
  const spans = (directions: readonly Vector3[], by: readonly Vector3[]): boolean =>
    directions.length === by.length &&
    directions.every((v) => 1 - by.reduce((sum, u) => sum + dot(reflect(v, normal), u) ** 2, 0) <= TOLERANCE);
  const springOf = (node: number): Vector3 => springs.get(node) ?? [0, 0, 0];
  return supported.every((node) => {
    const twin = image[node];
    const [x, y, z] = springOf(node);
    const turned: Vector3 = normal[0] * normal[1] === 0 ? [x, y, z] : [y, x, z];
    return (
      spans(free[node], free[twin]) &&
      spans(movable[node], movable[twin]) &&
      distance(turned, springOf(twin)) === 0
    );
  });
}

function keepsMembers({ listed, barred, nodes }: Ground, image: Int32Array): boolean {
  const keyOf = ({ from, to }: Pick<Bar, 'from' | 'to'>): number => pairKey(from, to, nodes.length);
  const twinKey = ({ from, to }: Pick<Bar, 'from' | 'to'>): number =>
    keyOf({ from: image[from], to: image[to] });
  const places = new Map(listed.flatMap((group) => group.bars.map((bar) => [keyOf(bar), { bar, group }])));
  if (places.size !== listed.reduce((count, { bars }) => count + bars.length, 0)) return false;
  const barredKeys = new Set(barred.map(keyOf));
  if (!barred.every((pair) => barredKeys.has(twinKey(pair)))) return false;
  return listed.every(({ bars, min, max }) => {
    const twin = places.get(twinKey(bars[0]))?.group;
    if (twin?.min !== min || twin.max !== max || twin.bars.length !== bars.length) return false;
    return bars.every((bar) => {
      const place = places.get(twinKey(bar));
      return place?.group === twin && place.bar.material === bar.material;
    });
  });
}

/** Only the part of a void that lies among the nodes matters. */
function keepsVoids({ candidates, nodes, dimension }: Ground, centre: Vector3, normal: Vector3): boolean {
  if (!candidates) return true;
  const { min, max } = boundsOf(nodes);
  const corner = (at: Vector3): Vector3 => {
    const clip = (axis: number): number => {
      if (axis >= dimension) return 0;
      if (at[axis] < min[axis] - 1e-6) return min[axis] - 1;
      return at[axis] > max[axis] + 1e-6 ? max[axis] + 1 : at[axis];
    };
    return [clip(0), clip(1), clip(2)];
  };
  const boxes = candidates.voids.map((box): Box => ({ min: corner(box.min), max: corner(box.max) }));
  return boxes.every((box) => {
    const twin = boundsOf([reflect(box.min, normal, centre), reflect(box.max, normal, centre)]);
    return boxes.some(
      (other) => distance(other.min, twin.min) + distance(other.max, twin.max) <= 100 * TOLERANCE,
    );
  });
}
