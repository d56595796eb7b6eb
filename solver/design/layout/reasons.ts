import { withoutSelfWeight } from '../../mechanics/loading';
import { handedToEnds } from '../../mechanics/members/end-loads';
import type { Freedom } from '../../mechanics/structure';
import type { Outcome } from '../outcome';
import type { Task } from '../task';
import type { Ground } from './problem/ground';

const ROTATIONS: Freedom[] = [3, 4, 5];

/** The solver knows no ids, so it names a node by where it is. */
function placeOf({ structure: { nodes, dimension } }: Task, node: number): string {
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
    const loads = handedToEnds(structure, withoutSelfWeight(loading));
    const node = structure.nodes.findIndex((_, n) =>
      ROTATIONS.some((r) => loads[6 * n + r] !== 0 && !isHeld(n, r)),
    );
    if (node >= 0)
      return `Pin-jointed bars cannot carry the moment at ${placeOf(task, node)}: apply it as a pair of forces.`;
  }
  return undefined;
}

export function noPathFrom(task: Task, node: number): string {
  const { supports } = task.structure;
  if (supports.length === 0) return 'The model has no supports, and its loads do not balance.';
  const bars = task.candidates ? 'members and candidate bars' : 'members';
  return `The ${bars} give the load at ${placeOf(task, node)} no path to the supports: it drives a mechanism whatever their sizes.`;
}

function isCapped({ listed, candidates }: Ground): boolean {
  return listed.some(({ max }) => max < Infinity) || (candidates?.maxArea ?? Infinity) < Infinity;
}

export function tooWeak(ground: Ground): Pick<Outcome, 'reason' | 'conflict'> {
  if (isCapped(ground)) {
    const weight = ground.hasSelfWeight ? ' and their own weight' : '';
    const reason = `No bars within the largest areas allowed can carry the load${weight} at the allowable stresses.`;
    return { reason, conflict: ['stress', 'area'] };
  }
  const reason = ground.hasSelfWeight
    ? 'No layout can carry its own weight and the load: the span is too great for the material, or the weight drives a mechanism.'
    : 'The load all but drives a mechanism: no bars of any sensible size can carry it.';
  return { reason, conflict: ['stress'] };
}

export function neverStable(ground: Ground): Pick<Outcome, 'reason' | 'conflict'> {
  const cause = isCapped(ground) ? 'within the largest areas allowed' : 'whatever the areas';
  return {
    reason: `The load can be carried, but no layout reaches the stability factor ${cause}: more bars or supports are needed to brace it.`,
    conflict: isCapped(ground) ? ['stability', 'area'] : ['stability'],
  };
}
