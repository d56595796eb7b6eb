import type { Loading } from './structure';

const WEIGHTLESS: Loading['selfWeight'] = { distributed: 0, lumped: 0 };
export const UNLOADED: Loading = { nodal: [], onMembers: [], settlements: [], selfWeight: WEIGHTLESS };

export function hasSelfWeight({ selfWeight }: Loading): boolean {
  return selfWeight.distributed !== 0 || selfWeight.lumped !== 0;
}

/** The factor on the members' own weight, however they carry it. */
export function weightFactor({ selfWeight }: Loading): number {
  return selfWeight.distributed + selfWeight.lumped;
}

export function withoutSelfWeight(loading: Loading): Loading {
  return { ...loading, selfWeight: WEIGHTLESS };
}
