import { handedToEnds } from '../../mechanics/end-loads';
import type { Freedom } from '../../mechanics/structure';
import type { Task } from '../task';

const ROTATIONS: Freedom[] = [3, 4, 5];

/** The solver knows no ids, so it names a node by where it is. */
export function placeOf({ structure: { nodes, dimension } }: Task, node: number): string {
  return `(${nodes[node]
    .slice(0, dimension)
    .map((value) => Number(value.toPrecision(6)))
    .join(', ')})`;
}

/** Why no truss can take the study, where a moment acts on a pin. */
export function momentOnPin(task: Task): string | undefined {
  const { structure, loadings, caseCount } = task;
  const supportAt = new Map(structure.supports.map((support) => [support.node, support]));
  const isHeld = (node: number, freedom: Freedom): boolean =>
    Boolean(supportAt.get(node)?.fixed.includes(freedom) || supportAt.get(node)?.springs?.[freedom]);
  for (const loading of loadings.slice(0, caseCount)) {
    const loads = handedToEnds(structure, { ...loading, selfWeight: { distributed: 0, lumped: 0 } });
    const node = structure.nodes.findIndex((_, n) =>
      ROTATIONS.some((r) => loads[6 * n + r] !== 0 && !isHeld(n, r)),
    );
    if (node >= 0)
      return `Pin-jointed bars cannot carry the moment at ${placeOf(task, node)}: apply it as a pair of forces.`;
  }
  return undefined;
}
