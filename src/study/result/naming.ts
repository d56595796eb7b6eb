import { nodesReached } from '../../../solver/mechanics/geometry';
import type { Shape as Motion } from '../../../solver/mechanics/model/shape';
import type { Structure, Vector3 } from '../../../solver/mechanics/structure';
import type { Shape } from '../../model/schema';
import type { Ids } from '../compile';

/** Ids for the members and nodes that a method added, clear of the project's own. */
export function extendIds(ids: Ids, { members, nodes }: Structure): Ids {
  const extend = (given: readonly string[], count: number, prefix: string): readonly string[] => {
    if (given.length === count) return given;
    const taken = new Set(given);
    const all = [...given];
    for (let serial = 1; all.length < count; serial++)
      if (!taken.has(prefix + serial)) all.push(prefix + serial);
    return all;
  };
  return {
    ...ids,
    members: extend(ids.members, members.length, 'c'),
    nodes: extend(ids.nodes, nodes.length, 'j'),
  };
}

/** Turns the solver's arrays into the result's records, for one design. */
export class Naming {
  /** Nodes that a member which exists reaches. */
  readonly nodesInUse: number[];
  private readonly freedoms: number[];

  constructor(
    private readonly structure: Structure,
    readonly ids: Ids,
  ) {
    const { dimension, members } = structure;
    this.nodesInUse = nodesReached(
      structure,
      members.filter(({ area }) => area > 0),
    );
    const rotations = members.some(({ type }) => type === 'beam') ? (dimension === 2 ? [5] : [3, 4, 5]) : [];
    this.freedoms = [...[0, 1, 2].slice(0, dimension), ...rotations];
  }

  point(at: Vector3): number[] {
    return this.structure.dimension === 2 ? [at[0], at[1]] : [at[0], at[1], at[2]];
  }

  byMember<Value>(
    value: (member: number) => Value,
    members: Iterable<number> = this.structure.members.keys(),
  ): Record<string, Value> {
    const record: Record<string, Value> = {};
    for (const member of members) record[this.ids.members[member]] = value(member);
    return record;
  }

  byNode<Value>(
    value: (node: number) => Value,
    nodes: Iterable<number> = this.nodesInUse,
  ): Record<string, Value> {
    const record: Record<string, Value> = {};
    for (const node of nodes) record[this.ids.nodes[node]] = value(node);
    return record;
  }

  /** From six numbers a node. Adding 0 turns −0 into 0. */
  vectors(values: Float64Array, nodes?: Iterable<number>): Record<string, number[]> {
    return this.byNode((node) => this.freedoms.map((freedom) => values[6 * node + freedom] + 0), nodes);
  }

  shape({ nodes, beams }: Motion): Shape {
    const along = (member: number): number[][] => (beams.get(member) ?? []).map((at) => this.point(at));
    return {
      nodes: this.vectors(nodes),
      beams: beams.size > 0 ? this.byMember(along, beams.keys()) : undefined,
    };
  }
}
