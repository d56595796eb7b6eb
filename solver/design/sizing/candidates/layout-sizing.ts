import { volumeOf } from '../../../mechanics/geometry';
import type { Member, Structure } from '../../../mechanics/structure';
import { CandidateSet } from '../../layout/candidates/candidate-set';
import { plasticLayout } from '../../layout/layout';
import type { DesignMethod, Monitor, Outcome } from '../../outcome';
import type { Candidates, Task } from '../../task';
import { completed, conclude } from '../driver';
import { bestLocalOptimum } from '../multistart';
import { hasEigenvalues } from '../scope';
import { isBetter, isSafe, Search, type Trial } from '../search';
import { SQP } from '../sqp';
import { braced, nearCandidates, nodesInUse, type Pair } from './bracing';
import { guidesFor } from './guides';

/** Up to this many bars, sizing is also tried on all the candidates, or else on all those among the layout's nodes. */
const FEW_BARS = 200;
/** What that second try may spend; see `Search.work`. */
const RICH_WORK = 3e6;
/** The starting area of a bar that no layout uses, as a share of the mean of those in use. */
const SPARE_AREA = 0.1;

const LOCAL = 'A local optimum: the bars of a plastic layout and their bracing, sized under every limit.';
const HELD =
  'Global buckling was kept above a factor of 1 as well, since the buckling length of a member counts on its ends being held.';

/** An elastic study with candidates: plastic layouts choose the bars, which are braced and then sized. */
export const layOutAndSize: DesignMethod = async (task, monitor) => {
  const search = new Search(monitor);
  const { layouts, bound, refusal } = await findLayouts(search, task, monitor);
  if (refusal) return { ...refusal, iterations: search.iterations };

  const { limits } = task;
  const needsHolding = (limits.memberBuckling || limits.code !== undefined) && limits.stability === undefined;
  const held = needsHolding ? { ...task, limits: { ...limits, stability: 1 } } : task;
  let best = sizeLayouts(search, held, layouts);
  const isHeld = needsHolding && isSafe(best.trial);
  if (needsHolding && !isHeld) best = sizeLayouts(search, task, layouts);

  const outcome = conclude(search, SQP, best.task, best.trial);
  if (!outcome.design) return { ...outcome, bound };
  const { structure } = outcome.design;
  const isKept = (_: unknown, k: number): boolean =>
    k < task.structure.members.length || structure.members[k].area > 0;
  return {
    ...outcome,
    design: { structure: { ...structure, members: structure.members.filter(isKept) } },
    governing: outcome.governing?.filter(isKept),
    bound,
    reason: outcome.ending === 'local-optimum' ? (isHeld ? `${LOCAL} ${HELD}` : LOCAL) : undefined,
  };
};

async function findLayouts(
  search: Search,
  task: Task,
  monitor: Monitor,
): Promise<{ layouts: Structure[]; bound?: number; refusal?: Outcome }> {
  const layouts: Structure[] = [];
  let bound: number | undefined;
  for (const { task: guide, isRelaxation } of guidesFor(task)) {
    const outcome = await plasticLayout(guide, {
      shouldStop: () => search.shouldStop(),
      report: ({ iteration, phase, design }) =>
        monitor.report({ iteration: search.iterations + iteration, phase, design }),
    });
    search.iterations += outcome.iterations;
    if (isRelaxation && outcome.ending === 'infeasible') return { layouts, refusal: outcome };
    if (isRelaxation) ({ bound } = outcome);
    if (outcome.design) layouts.push(outcome.design.structure);
  }
  return { layouts, bound };
}

/** The best design over the sets of bars worth trying, with the task that lists its bars as members. */
function sizeLayouts(
  search: Search,
  task: Task,
  layouts: readonly Structure[],
): { task: Task; trial?: Trial } {
  const candidates = task.candidates as Candidates;
  const { material, section } = candidates;
  const set = new CandidateSet(task.structure, candidates);
  const barOn = ([from, to]: Pair, area: number): Member => ({
    from,
    to,
    type: 'bar',
    material,
    section,
    area,
    bucklingFactor: 1,
  });
  const { structure: union, spare } = unionOf(task, set, layouts, barOn);
  const mustBeRigid =
    hasEigenvalues(task) ||
    task.loadings.some(({ selfWeight }) => selfWeight.distributed || selfWeight.lumped);
  const lean = braced(set, union, (pair) => barOn(pair, spare), mustBeRigid);

  const isFew = set.count().count <= FEW_BARS;
  const among = isFew ? [...lean.nodes.keys()] : nodesInUse(lean);
  const further = lean.members.length <= FEW_BARS ? nearCandidates(set, lean, among, among) : [];
  const rich = { ...lean, members: [...lean.members, ...further.map((pair) => barOn(pair, spare))] };
  const first = sizeBars(search, task, lean);
  if (further.length === 0 || !(isFew || rich.members.length <= FEW_BARS) || search.isOver()) return first;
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

/** A minimum area holds for the candidates that are used, so it comes in once the others have gone. */
function sizeBars(search: Search, study: Task, structure: Structure): { task: Task; trial?: Trial } {
  const { minArea, maxArea } = study.candidates as Candidates;
  const bars = [...structure.members.keys()].slice(study.structure.members.length);
  const variables = [
    ...study.variables,
    ...bars.map((member) => ({ members: [member], min: 0, max: maxArea })),
  ];
  const task = { ...study, structure, variables, candidates: undefined };
  search.phase = 'Sizing the layout';
  const { trial } = bestLocalOptimum(search, task);
  if (!trial || minArea === 0) return { task, trial };

  const sized = trial.problem.task;
  const isBar = (index: number): boolean => index >= study.variables.length && sized.variables[index].max > 0;
  const bounded = {
    ...sized,
    variables: sized.variables.map((v, index) => (isBar(index) ? { ...v, min: minArea } : v)),
  };
  return { task: bounded, trial: search.descend(bounded, SQP, trial.structure) };
}
