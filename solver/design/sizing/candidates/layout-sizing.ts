import { volumeOf } from '../../../mechanics/geometry';
import { hasSelfWeight } from '../../../mechanics/loading';
import type { Member, Structure } from '../../../mechanics/structure';
import { candidateBar, type Pair } from '../../candidates/candidate-bar';
import { CandidateSet } from '../../candidates/candidate-set';
import type { DesignMethod } from '../../outcome';
import type { Candidates, Task } from '../../task';
import { completed, conclude } from '../driver';
import { bestLocalOptimum } from '../multistart';
import { hasEigenvalues } from '../scope';
import { isBetter, isSafe, Search, type Trial } from '../search';
import { SQP } from '../sqp';
import { braced, nearCandidates, nodesInUse } from './bracing';
import { withBars, withJointsHeld, withoutIdleBars } from './chosen-bars';
import { findLayouts } from './find-layouts';
import { withinCandidateRules } from './keep-out';

/** Up to this many bars, sizing is also tried on all the candidates, or else on all those among the layout's nodes. */
const FEW_BARS = 200;
/** What that second try may spend; see `Search.work`. */
const RICH_WORK = 3e6;
/** The starting area of a bar that no layout uses, as a share of the mean of those in use. */
const SPARE_AREA = 0.1;

const LOCAL = 'A local optimum: the bars of a plastic layout and their bracing, sized under every limit.';
const NARROWED =
  'This design meets every limit. Some nodes moved over less than their range, to keep the bars out of voids and short enough.';
export const HELD =
  'Global buckling was kept above a factor of 1 as well, since the buckling length of a member counts on its ends being held.';

/** A design, and the task that lists its bars as members. */
interface Sized {
  task: Task;
  trial?: Trial;
}

/** An elastic study with candidates: plastic layouts choose the bars, which are braced and then sized. */
export const layOutAndSize: DesignMethod = async (task, monitor) => {
  const search = new Search(monitor);
  const { starts, bound, refusal } = await findLayouts(search, task, monitor);
  if (refusal) return { ...refusal, iterations: search.iterations };
  // A minimum area comes in last, so a design that is at the bound before then proves nothing.
  if (task.candidates?.minArea === 0) search.bound = bound;

  const held = withJointsHeld(task);
  let best = sizeStarts(search, held, starts);
  const isHeld = held !== task && isSafe(best.trial);
  if (held !== task && !isHeld) best = sizeStarts(search, task, starts);

  const outcome = { ...withoutIdleBars(task, conclude(search, SQP, best.task, best.trial)), bound };
  if (outcome.ending !== 'local-optimum') return outcome;
  const isNarrowed = task.moves.some((move, k) => best.task.moves[k]?.range !== move.range);
  const reason = [isNarrowed ? NARROWED : LOCAL, ...(isHeld ? [HELD] : [])].join(' ');
  return { ...outcome, ending: isNarrowed ? 'feasible' : 'local-optimum', reason };
};

function sizeStarts(search: Search, task: Task, [first, ...others]: readonly Structure[][]): Sized {
  return others.reduce(
    (best, layouts) => {
      const next = search.optional(isSafe(best.trial) ? RICH_WORK : Infinity, () =>
        sizeLayouts(search, task, layouts),
      );
      return isBetter(next.trial, best.trial, 1e-6)
        ? { ...next, trial: completed(search, SQP, next.trial) }
        : best;
    },
    sizeLayouts(search, task, first),
  );
}

/** The best design over the sets of bars worth trying. */
function sizeLayouts(search: Search, task: Task, layouts: readonly Structure[]): Sized {
  const candidates = task.candidates as Candidates;
  const set = new CandidateSet(task.structure, candidates);
  const barOn = (pair: Pair, area: number): Member => candidateBar(candidates, pair, area);
  const { structure: union, spare } = unionOf(task, set, layouts, barOn);
  const mustBeRigid = hasEigenvalues(task) || task.loadings.some(hasSelfWeight);
  const lean = braced(set, union, (pair) => barOn(pair, spare), mustBeRigid);

  const isFew = set.count().count <= FEW_BARS;
  const among = isFew ? [...lean.nodes.keys()] : nodesInUse(lean);
  const further = lean.members.length <= FEW_BARS ? nearCandidates(set, lean, among, among) : [];
  const rich = { ...lean, members: [...lean.members, ...further.map((pair) => barOn(pair, spare))] };
  const first = sizeBars(search, task, lean);
  if (further.length === 0 || !(isFew || rich.members.length <= FEW_BARS) || search.isOver()) return first;
  if (isSafe(first.trial) && search.isProved()) return first;
  const second = search.optional(isSafe(first.trial) ? RICH_WORK : Infinity, () =>
    sizeBars(search, task, rich),
  );
  if (!isBetter(second.trial, first.trial, 1e-6)) return first;
  return { ...second, trial: completed(search, SQP, second.trial) };
}

/** The task's members and every bar of the layouts, each layout scaled to the volume of the first. */
function unionOf(
  { structure }: Task,
  set: CandidateSet,
  layouts: readonly Structure[],
  barOn: (pair: Pair, area: number) => Member,
): { structure: Structure; spare: number } {
  const own = structure.members.map(() => 0);
  const added = new Map<number, Member>();
  for (const layout of layouts.filter(volumeOf)) {
    const factor = volumeOf(layouts[0]) / volumeOf(layout) || 1;
    layout.members.forEach(({ from, to, area }, k) => {
      const key = set.key(from, to);
      if (k < own.length) own[k] = Math.max(own[k], factor * area);
      else if (area > 0)
        added.set(key, barOn([from, to], Math.max(added.get(key)?.area ?? 0, factor * area)));
    });
  }
  const areas = [...own, ...[...added.values()].map(({ area }) => area)].filter((area) => area > 0);
  // With no layout this is NaN, and the sizing problem guesses the areas.
  const spare = (SPARE_AREA * areas.reduce((sum, area) => sum + area, 0)) / areas.length;
  const members = [...structure.members.map((member, k) => ({ ...member, area: own[k] })), ...added.values()];
  return {
    structure: {
      ...structure,
      members: members.map((member) => ({ ...member, area: Math.max(member.area, spare) })),
    },
    spare,
  };
}

function sizeBars(search: Search, study: Task, structure: Structure): Sized {
  const task = withBars(study, structure);
  search.phase = 'Sizing the layout';
  const { trial: free } = bestLocalOptimum(search, task);
  const trial = free && withMinimumArea(search, study, free);
  const kept = trial && withinCandidateRules(search, study, trial);
  return { task: kept && kept !== free ? kept.problem.task : task, trial: kept };
}

/** A minimum area holds for the candidates that are used, so it comes in once the others have gone. */
function withMinimumArea(search: Search, study: Task, trial: Trial): Trial | undefined {
  const { minArea } = study.candidates as Candidates;
  if (minArea === 0) return trial;
  const { task } = trial.problem;
  const variables = task.variables.map((variable, index) =>
    index >= study.variables.length && variable.max > 0 ? { ...variable, min: minArea } : variable,
  );
  return search.descend({ ...task, variables }, SQP, trial.structure);
}
