import type { Task } from '../../../solver/design/task';
import { Resistance } from '../../../solver/mechanics/codes';
import { axialDemand, type Demand } from '../../../solver/mechanics/codes/demand';
import { memberLength } from '../../../solver/mechanics/geometry';
import { eulerLoad } from '../../../solver/mechanics/euler-load';
import type { Structure } from '../../../solver/mechanics/structure';
import type { CaseResponse } from './response';

/** Demand over resistance, for one member that exists. */
type MemberLimit = (structure: Structure, response: CaseResponse, member: number, task: Task) => number;

export function demandOn(response: CaseResponse, member: number): Demand {
  if (response.demand) return response.demand(member);
  const { tensileForce, compressiveForce } = response.extremes(member);
  return axialDemand(tensileForce, compressiveForce);
}

const MEMBER_LIMITS = {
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
  code(structure, response, index, { limits: { code } }) {
    if (!code) return 0;
    const member = structure.members[index];
    return new Resistance(code, member, memberLength(structure, member)).utilisation(
      demandOn(response, index),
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
  const { members } = structure;
  const utilisations = new Float64Array(members.length);
  for (let member = 0; member < members.length; member++) {
    if (members[member].area > 0) utilisations[member] = limit(structure, response, member, task);
  }
  return utilisations;
}
