import { maxNorm } from '../../linalg/vector';
import { memberLength } from '../geometry';
import { handedToEnds } from '../members/end-loads';
import type { Loading, Structure } from '../structure';
import { unitSettlement } from '../supports';
import { addVectorAt, norm3, vectorAt } from '../vector3';

/** A loading on bars, at a load factor of 1. Loads keep their direction as the structure moves. */
export interface Actions {
  /** Six numbers a node. */
  loads: Float64Array;
  settled: Float64Array;
  /** By member: α·ΔT·L, the lengthening if its ends were free. */
  growth: Float64Array;
  /** The force against which an imbalance is measured; 0 if nothing acts. */
  size: number;
}

/** Most of the force that would lock in a temperature or a settlement is released, so only this share counts. */
const LOCKED_SHARE = 1e-3;

export function actionsOf(structure: Structure, loading: Loading): Actions {
  const { members, supports } = structure;
  const loads = handedToEnds(structure, loading);
  const settled = new Float64Array(loads.length);
  for (const { node, freedom, displacement } of loading.settlements) {
    const support = supports.find((each) => each.node === node);
    if (freedom < 3) addVectorAt(settled, 6 * node, unitSettlement(support, freedom), displacement);
  }
  const growth = new Float64Array(members.length);
  for (const load of loading.onMembers) {
    if (load.kind !== 'temperature') continue;
    const member = members[load.member];
    growth[load.member] += member.material.expansion * load.change * memberLength(structure, member);
  }
  const locked = members.reduce((most, member, index) => {
    const moved = norm3(vectorAt(settled, 6 * member.from)) + norm3(vectorAt(settled, 6 * member.to));
    const stiffness = (member.material.E * member.area) / memberLength(structure, member);
    return Math.max(most, stiffness * (Math.abs(growth[index]) + moved));
  }, 0);
  return { loads, settled, growth, size: Math.max(maxNorm(loads), LOCKED_SHARE * locked) };
}

export function isLoadedBy({ loads }: Actions): (node: number) => boolean {
  return (node) => norm3(vectorAt(loads, 6 * node)) > 0;
}
