import { dot } from '../../../linalg/vector';
import type { Vector3 } from '../../../mechanics/structure';
import { AXES, distance, vectorAt } from '../../../mechanics/vector3';
import { boundsOf } from '../../candidates/boxes';
import { pairKey } from '../../candidates/candidate-set';
import { NodeCells } from '../../candidates/node-cells';
import type { Box } from '../../task';
import type { Bar, Ground } from './ground';
import { type Mirror, reflect, Symmetry } from './symmetry';

/** Loads and directions that differ by less than this, in scaled units, are equal. */
const TOLERANCE = 1e-12;
const DIAGONAL = Math.SQRT1_2;
const NORMALS: readonly Vector3[] = [...AXES, [DIAGONAL, DIAGONAL, 0], [DIAGONAL, -DIAGONAL, 0]];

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
