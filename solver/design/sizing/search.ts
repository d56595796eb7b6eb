import type { Structure } from '../../mechanics/structure';
import type { Ending, Solution } from '../../optimize/programme';
import type { Monitor } from '../outcome';
import { SizingProblem } from '../sizing-problem/sizing-problem';
import type { Task } from '../task';
import { inOrder, scaleToFit } from './scaling';
import { goalOf, type Judge, judgeDesign, type Judgement, SAFE, type Sizer } from './sizer';

/** Where one run of a local method ended. */
export interface Trial extends Judgement {
  /** Its task holds vanished members at area 0. */
  problem: SizingProblem;
  x: Float64Array;
  structure: Structure;
  ending: Ending;
  multipliers: Float64Array;
}

export function isSafe(trial: Judgement | undefined): boolean {
  return trial !== undefined && trial.violation <= SAFE;
}

/** The goal, turned so that less is better. */
export function costOf({ goal }: Task, judgement: Judgement): number {
  return goal.startsWith('max') ? -judgement.goal : judgement.goal;
}

/** A safe design beats an unsafe one. Of two safe ones, the challenger must gain the share `by`, which may be negative. */
export function isBetter(
  challenger: Trial | undefined,
  holder: Trial | undefined,
  by = 0,
): challenger is Trial {
  if (!challenger || !holder) return challenger !== undefined;
  if (!isSafe(challenger) || !isSafe(holder)) return challenger.violation < holder.violation;
  const { task } = holder.problem;
  return costOf(task, challenger) < costOf(task, holder) - by * Math.abs(holder.goal);
}

/** Runs local methods on behalf of one study: scales their starts, reports their progress and counts their work. */
export class Search {
  iterations = 0;
  /** Roughly microseconds, but counted and not timed, so that a search repeats exactly. */
  work = 0;
  phase = 'Sizing';
  /** Once true, it stays true. */
  wasStopped = false;
  /** A proved bound on a goal that is minimised, if one is known. */
  bound?: number;
  private best?: Trial;
  private workLimit = Infinity;

  constructor(private readonly monitor: Monitor) {}

  shouldStop(): boolean {
    return (this.wasStopped ||= this.monitor.shouldStop());
  }

  /** Whether to give up what is under way: for Stop, or because optional work has used its allowance. */
  isOver(): boolean {
    return this.shouldStop() || this.work > this.workLimit;
  }

  /** Whether the best design so far is within the gap of the bound, so that there is nothing more to find. */
  isProved(): boolean {
    const { best, bound = -Infinity } = this;
    return best !== undefined && best.goal - bound <= best.problem.task.settings.gap * best.goal;
  }

  /** Runs a part of the search that may be cut short once it has spent `work`, or is not needed. */
  optional<Found>(work: number, part: () => Found): Found {
    const outer = this.workLimit;
    this.workLimit = this.isProved() ? -Infinity : Math.min(outer, this.work + work);
    const found = part();
    this.workLimit = outer;
    return found;
  }

  /** One run from `from`, which has the task's members. Undefined if that start cannot be analysed. */
  descend(task: Task, sizer: Sizer, from: Structure): Trial | undefined {
    const judge = sizer.judge ?? judgeDesign;
    const rough = pose(task, sizer, from);
    const fitted = rough.structureAt(scaleToFit(rough, judge, rough.pointOf(from), sizer.margin ?? 0));
    const problem = pose(task, sizer, fitted, rough);
    const start = withTightBound(problem, problem.pointOf(fitted));
    this.work += evaluationWork(problem) * 5;
    const atStart =
      start && trialAt(problem, judge, start, { ending: 'converged', multipliers: new Float64Array(0) });
    if (!start || !atStart || problem.variables.every(({ kind }) => kind === 'bound')) return atStart;

    const work = iterationWork(problem) * (sizer.effort?.(task) ?? 1);
    const solution = sizer.solve(problem, start, {
      onIterate: ({ iteration, x, objective }) => {
        if (iteration > 0) this.iterations++;
        this.work += work;
        const { best } = this;
        this.monitor.report({
          iteration: this.iterations,
          phase: this.phase,
          objective: best ? best.goal : goalOf(problem, objective),
          design: () => ({ structure: problem.structureAt(x) }),
        });
        return this.isOver();
      },
    });
    let trial = trialAt(problem, judge, inOrder(problem, solution.x), solution);
    if (!trial || trial.violation > SAFE / 100) {
      const repaired = trialAt(problem, judge, scaleToFit(problem, judge, solution.x, 0), solution);
      if (repaired && repaired.violation < (trial?.violation ?? Infinity)) trial = repaired;
    }
    if (!isBetter(trial, atStart, sizer.isConservative ? -Infinity : -1e-5)) {
      // Whatever the run showed of its last point, it showed nothing of the start.
      trial = { ...atStart, ending: solution.ending === 'stopped' ? 'stopped' : 'iteration-limit' };
    }
    if (isSafe(trial) && isBetter(trial, this.best)) this.best = trial;
    return trial;
  }

  /** The design as it stands, without a run. */
  judge(task: Task, sizer: Sizer, structure: Structure): Judgement | undefined {
    const problem = pose(task, sizer, structure);
    this.work += 2 * evaluationWork(problem);
    return (sizer.judge ?? judgeDesign)(problem, problem.pointOf(structure));
  }
}

/** The problem scaled about the areas of `structure`. Moves stay measured from the task's own nodes. */
function pose(
  task: Task,
  { floor, epigraph }: Sizer,
  { members }: Structure,
  like?: SizingProblem,
): SizingProblem {
  return new SizingProblem({ ...task, structure: { ...task.structure, members } }, { floor, epigraph, like });
}

/** Sets the variable that bounds the goal, if there is one, just above it. Undefined if x cannot be analysed. */
export function withTightBound(problem: SizingProblem, x: Float64Array): Float64Array | undefined {
  if (problem.variables.at(-1)?.kind !== 'bound') return x;
  const at = problem.evaluate(x);
  if (!at) return undefined;
  const above = at.constraints.filter((_, row) => problem.rows[row].kind === 'goal');
  return x.with(-1, x[x.length - 1] + Math.max(...above));
}

function trialAt(
  problem: SizingProblem,
  judge: Judge,
  x: Float64Array,
  { ending, multipliers }: Pick<Solution, 'ending' | 'multipliers'>,
): Trial | undefined {
  const judgement = judge(problem, x);
  return judgement && { ...judgement, problem, x, structure: problem.structureAt(x), ending, multipliers };
}

function evaluationWork({ task, rows }: SizingProblem): number {
  const members = task.structure.members.reduce((sum, { type }) => sum + (type === 'beam' ? 4 : 1), 10);
  const eigenproblems =
    Number(task.goal === 'max-frequency' || task.limits.frequency !== undefined) +
    (task.limits.stability === undefined ? 0 : task.caseCount);
  return members * (10 + 5 * task.loadings.length + 100 * eigenproblems) + rows.length;
}

function iterationWork(problem: SizingProblem): number {
  const n = problem.variables.length;
  return 2 * evaluationWork(problem) + Math.min(n ** 3 / 100, 50 * n + 3e5);
}
