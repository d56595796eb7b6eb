/** Ids of nodes, those of grids included, and of members. */
export interface Selection {
  readonly nodes: ReadonlySet<string>;
  readonly members: ReadonlySet<string>;
}

export function selectionOf(picked: { nodes?: Iterable<string>; members?: Iterable<string> }): Selection {
  return { nodes: new Set(picked.nodes), members: new Set(picked.members) };
}
