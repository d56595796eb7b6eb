import type { LoadCase, NodalLoad, Vector } from '../schema';

export const LOAD_KINDS = ['nodal', 'distributed', 'point', 'area', 'settlements', 'temperature'] as const;

export type LoadKind = (typeof LOAD_KINDS)[number];

export type Load<Kind extends LoadKind = LoadKind> = NonNullable<LoadCase[Kind]>[number];

export function loadsOf<Kind extends LoadKind>(loadCase: LoadCase, kind: Kind): Load<Kind>[] {
  return loadCase[kind] ?? [];
}

/** What a load acts on. */
export function targetOf(load: Load): { nodes?: string[]; members?: string[] } {
  if ('member' in load) return { members: [load.member] };
  return { nodes: 'node' in load ? [load.node] : load.corners };
}

export function momentVector(moment: NodalLoad['moment'] = 0): Vector {
  return typeof moment === 'number' ? [0, 0, moment] : moment;
}

export function momentFrom(vector: Vector, dimension: 2 | 3): NodalLoad['moment'] {
  return dimension === 2 ? vector[2] : vector;
}
