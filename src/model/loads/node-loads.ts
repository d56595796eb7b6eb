// Uncertain loads as an engineer states them, node by node. A study holds them as patterns.
import type { NodalLoad, Uncertainty } from '../schema';
import { norm } from '../vector';

export type Loads = NonNullable<Uncertainty['loads']>;

/** A force of either sign, along any of these axes. */
export interface NodeLoad {
  force: number;
  axes: readonly number[];
}

/** The axis of a pattern that is one force, on one node, along one axis. */
function axisOf(pattern: readonly NodalLoad[]): number | undefined {
  const [load] = pattern;
  const isPlain =
    pattern.length === 1 && load.moment === undefined && load.force.filter(Boolean).length === 1;
  return isPlain ? load.force.findIndex(Boolean) : undefined;
}

/** The force of a node is NaN where its patterns differ in size or repeat an axis. Other patterns are not read. */
export function nodeLoadsOf({ patterns, size = 1 }: Loads): Map<string, NodeLoad> {
  const byNode = new Map<string, NodeLoad>();
  for (const pattern of patterns === 'all' ? [] : patterns) {
    const axis = axisOf(pattern);
    if (axis === undefined) continue;
    const [{ node, force: vector }] = pattern;
    const force = size * norm(vector);
    const before = byNode.get(node) ?? { force, axes: [] };
    const isAlike = before.force === force && !before.axes.includes(axis);
    byNode.set(node, { force: isAlike ? force : NaN, axes: [...before.axes, axis].sort() });
  }
  return byNode;
}

/** The one load that says all there is to say about listed patterns, if there is one. */
export function uniformLoadOf(loads: Loads): (NodeLoad & { nodes: string[] }) | undefined {
  const byNode = nodeLoadsOf(loads);
  const [first] = byNode.values();
  const isUniform =
    first !== undefined &&
    byNode.size * first.axes.length === loads.patterns.length &&
    [...byNode.values()].every(({ force, axes }) => force === first.force && `${axes}` === `${first.axes}`);
  return isUniform ? { ...first, nodes: [...byNode.keys()] } : undefined;
}

/** The force that a size of 1 stands for, where every pattern has the same. */
export function unitForceOf(loads: Loads): number | undefined {
  return loads.patterns === 'all' ? 1 : uniformLoadOf({ ...loads, size: 1 })?.force;
}

/**
 * Gives each of these nodes the load that `loadOf` makes of its present one. Other nodes, and patterns that tie several
 * forces together, stay as they are. Loads on every node give way to the listed ones.
 */
export function withNodeLoads(
  loads: Loads | undefined,
  nodes: ReadonlySet<string>,
  dimension: number,
  loadOf: (present: NodeLoad | undefined) => NodeLoad | undefined,
): Loads | undefined {
  const listed = Array.isArray(loads?.patterns) ? loads.patterns : [];
  const size = (listed.length > 0 && loads?.size) || 1;
  const present = loads && nodeLoadsOf({ ...loads, size });
  const added = [...nodes].flatMap((node) => {
    const { force = 0, axes = [] } = loadOf(present?.get(node)) ?? {};
    const along = (axis: number): number[] =>
      Array<number>(dimension)
        .fill(0)
        .with(axis, force / size);
    return axes.map((axis) => [{ node, force: along(axis) }]);
  });
  const kept = listed.filter((pattern) => axisOf(pattern) === undefined || !nodes.has(pattern[0].node));
  const patterns = [...kept, ...added];
  return patterns.length > 0 ? { set: loads?.set ?? 'ellipsoid', size, patterns } : undefined;
}
