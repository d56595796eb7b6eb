import type { Task } from '../../../solver/design/task';
import { memberLength } from '../../../solver/mechanics/geometry';
import { eulerLoad } from '../../../solver/mechanics/resistance';
import type { Structure } from '../../../solver/mechanics/structure';
import type { CaseResponse } from './response';

/** Demand over resistance, for one member that exists. */
type MemberLimit = (structure: Structure, response: CaseResponse, member: number, task: Task) => number;

export const MEMBER_LIMITS = {
  stress({ members }, response, member) {
    const { tension, compression } = response.extremes(member);
    const { material } = members[member];
    return Math.max(tension / material.tension, compression / material.compression);
  },
  memberBuckling(structure, response, index) {
    const member = structure.members[index];
    const { compressiveForce } = response.extremes(index);
    return (
      compressiveForce &&
      compressiveForce / eulerLoad(member, memberLength(structure, member), structure.dimension)
    );
  },
} satisfies Record<string, MemberLimit>;

export type MemberLimitKind = keyof typeof MEMBER_LIMITS;

export function memberLimitsOf({ limits }: Task): MemberLimitKind[] {
  return (Object.keys(MEMBER_LIMITS) as MemberLimitKind[]).filter((kind) => limits[kind]);
}

/** By member; 0 for one that has vanished. */
export function memberUtilisations(
  kind: MemberLimitKind,
  task: Task,
  structure: Structure,
  response: CaseResponse,
): Float64Array {
  const limit: MemberLimit = MEMBER_LIMITS[kind];
  return Float64Array.from(structure.members, ({ area }, member) =>
    area > 0 ? limit(structure, response, member, task) : 0,
  );
}
