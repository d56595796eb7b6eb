import { Tree } from '../../optimize/global/tree';
import type { Monitor } from '../outcome';
import type { Task } from '../task';
import { withAreas } from '../variables';
import { Crew } from './crew';
import { Explorer, type Subtree } from './explorer';
import { type Found, Incumbent } from './incumbent';
import { relaxationOf } from './relaxation';

/** Threads take a moment to start, so a proof first gets this much work on one. */
const WORK_ALONE = 2e6;
const SUBTREE_WORK = 1e5;
const SUBTREES_PER_THREAD = 6;
/** Open regions times members: keeps the tree to a few hundred megabytes. */
const MOST_OPEN = 5e6;

export interface Proof {
  /** `exhausted`: every region was closed, though one that could not be resolved may hold the bound down. */
  ending: 'exhausted' | 'stopped' | 'out-of-work' | 'out-of-memory';
  best: Found | undefined;
  /** No design is below this; Infinity if there is no design at all. */
  bound: number;
  regions: number;
}

interface Attempt {
  best: Found | undefined;
  /** Areas of about the right size, by variable. */
  reference: readonly number[];
  /** With a limit, the search stays on one thread, and so is the same on every computer. */
  workLimit?: number;
}

/** Best-first branch and bound. The monitor's iterations count the regions explored. */
export async function prove(task: Task, monitor: Monitor, attempt: Attempt): Promise<Proof> {
  const { reference, workLimit = Infinity } = attempt;
  const shouldStop = (): boolean => monitor.shouldStop();
  const incumbent = new Incumbent(task, shouldStop);
  incumbent.offer(attempt.best);
  const relaxation = await relaxationOf(task, reference);
  const explorer = new Explorer(relaxation, incumbent, shouldStop);
  const tree = new Tree(() => incumbent.cutoff);
  tree.add([{ bound: 0, box: relaxation.root }]);

  const { threads } = task.settings;
  const isFull = (): boolean => tree.size * task.structure.members.length * task.loadings.length > MOST_OPEN;
  const bound = (): number => Math.min(tree.bound, incumbent.goal);
  let crew: Crew | undefined;
  let regions = 0;
  try {
    while (!tree.isExhausted && !isFull() && !shouldStop()) {
      if (threads > 1 && workLimit === Infinity && explorer.work > WORK_ALONE && tree.size >= threads) {
        crew ??= new Crew(task, reference, explorer);
        regions += await shareOut(crew, tree, incumbent, SUBTREES_PER_THREAD * threads);
      } else if (explorer.step(tree, workLimit)) regions++;
      else break;
      const { best } = incumbent;
      monitor.report({
        iteration: regions,
        phase: 'Proving: ruling out other designs',
        objective: best?.goal,
        bound: bound() || undefined,
        design: best && (() => ({ structure: withAreas(task, (variable) => best.areas[variable]) })),
      });
    }
  } finally {
    relaxation.dispose?.();
    await crew?.dismiss();
  }
  const unfinished = isFull() ? 'out-of-memory' : explorer.work > workLimit ? 'out-of-work' : 'stopped';
  return {
    ending: tree.isExhausted ? 'exhausted' : unfinished,
    best: incumbent.best,
    bound: bound(),
    regions,
  };
}

/** One round: the regions of least bound go out as subtrees, and what is left of them comes back. */
async function shareOut(
  crew: Crew,
  tree: Tree<unknown>,
  incumbent: Incumbent,
  most: number,
): Promise<number> {
  const subtrees: Subtree[] = [];
  // A large tree sends more regions and less work for each, so that the least bound keeps rising.
  const count = Math.max(most, Math.min(50 * most, tree.size >> 4));
  for (let region; subtrees.length < count && (region = tree.take());)
    subtrees.push({ region, best: incumbent.best, work: (SUBTREE_WORK * most) / count });
  const explored = await crew.explore(subtrees);
  for (const { best } of explored) incumbent.offer(best);
  for (const { regions } of explored) tree.add(regions);
  return explored.reduce((total, each) => total + each.count, 0);
}
