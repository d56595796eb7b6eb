import type { Member, Structure, Vector3 } from './structure';
import { across, AXES, cross, norm3, plus3, unit3 } from './vector3';

/** A member within this angle of the vertical is a column. */
const PLUMB = 1e-6;

export function chordOf({ nodes }: Structure, member: Member): Vector3 {
  return plus3(nodes[member.to], nodes[member.from], -1);
}

export function memberLength({ nodes }: Structure, { from, to }: Member): number {
  const x = nodes[to][0] - nodes[from][0];
  const y = nodes[to][1] - nodes[from][1];
  const z = nodes[to][2] - nodes[from][2];
  return Math.sqrt(x * x + y * y + z * z);
}

export function isTruss({ members }: Structure): boolean {
  return members.every(({ type }) => type === 'bar');
}

export function volumeOf(structure: Structure): number {
  return structure.members.reduce((sum, member) => sum + member.area * memberLength(structure, member), 0);
}

export function weightOf(structure: Structure): number {
  return structure.members.reduce(
    (sum, member) => sum + member.material.unitWeight * member.area * memberLength(structure, member),
    0,
  );
}

/** The direction that sets local y in 3D, for a member along the unit vector `x`. */
export function upOf({ up }: Member, x: Vector3): Vector3 {
  if (up && norm3(across(up, x)) > 1e-12 * norm3(up)) return up;
  return x[0] * x[0] + x[1] * x[1] < PLUMB * PLUMB ? AXES[0] : AXES[2];
}

/** Local x, y and z as unit vectors. */
export function localAxes(structure: Structure, member: Member): [Vector3, Vector3, Vector3] {
  const x = unit3(chordOf(structure, member));
  const z = structure.dimension === 2 ? AXES[2] : unit3(cross(x, upOf(member, x)));
  return [x, cross(z, x), z];
}

/** The nodes at the ends of these members, ascending. */
export function nodesReached({ nodes }: Structure, members: readonly Member[]): number[] {
  const reached = new Uint8Array(nodes.length);
  for (const { from, to } of members) reached[from] = reached[to] = 1;
  return [...nodes.keys()].filter((node) => reached[node]);
}
