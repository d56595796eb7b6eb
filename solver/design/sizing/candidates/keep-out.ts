import { memberLength } from '../../../mechanics/geometry';
import type { Structure } from '../../../mechanics/structure';
import { crossesBox } from '../../candidates/boxes';
import type { Task } from '../../task';
import { isSafe, type Search, type Trial } from '../search';
import { SAFE } from '../sizer';
import { SQP } from '../sqp';

/** A node's range is halved this many times before the node is held still. */
const MOST_HALVINGS = 3;

/** The ends of the candidates in use that moving nodes has made too long, or carried into a void. */
function strayEnds({ structure: own, candidates }: Task, structure: Structure): Set<number> {
  const { nodes, members, dimension } = structure;
  const { maxLength = Infinity, voids = [] } = candidates ?? {};
  const strays = members.slice(own.members.length).filter((bar) => {
    const length = memberLength(structure, bar);
    const crosses = voids.some((box) =>
      crossesBox(nodes[bar.from], nodes[bar.to], box, dimension, SAFE * length),
    );
    return bar.area > 0 && (crosses || length > maxLength * (1 + SAFE));
  });
  return new Set(strays.flatMap(({ from, to }) => [from, to]));
}

/**
 * Sizing knows nothing of voids or of the longest bar allowed. This narrows the moves that break those rules and sizes
 * again, until none does: with its ends held still, every candidate keeps them. The result is no local optimum.
 */
export function withinCandidateRules(search: Search, study: Task, first: Trial): Trial | undefined {
  let trial: Trial | undefined = first;
  for (let round = 0; trial && isSafe(trial); round++) {
    const ends = strayEnds(study, trial.structure);
    const task: Task = trial.problem.task;
    if (!task.moves.some(({ node }) => ends.has(node))) break;
    search.phase = 'Keeping the bars within their rules';
    const share = round < MOST_HALVINGS ? 0.5 : 0;
    const moves = task.moves
      .map((move) => (ends.has(move.node) ? { ...move, range: share * move.range } : move))
      .filter(({ range }) => range > 0);
    const nodes = trial.structure.nodes.map((at, node) =>
      ends.has(node) ? study.structure.nodes[node] : at,
    );
    trial = search.descend({ ...task, moves }, SQP, { ...trial.structure, nodes });
  }
  return trial;
}
