import { silent } from '../monitors';
import type { Monitor } from '../outcome';
import { isSafe, Search, type Trial } from '../sizing/search';
import { SQP } from '../sizing/sqp';
import { dropThinMembers } from '../sizing/vanishing';
import type { Task } from '../task';
import { areaOf, removable, withAreas, without } from '../variables';

/** A design that meets every limit, as plain data. */
export interface Found {
  goal: number;
  /** By the task's variables; 0 where the members have vanished. */
  areas: number[];
}

/** Regions are closed a little inside the gap, so that the check's own figure for the design stays within it. */
const GAP_USED = 0.98;
/** A later design has to be better by this share, so that round-off never decides between equals. */
const CLEAR_GAIN = 1e-7;
/** A member that stays starts at no less than this share of the largest area. */
const LEAST_START = 1e-4;

export function areasOf(task: Task, { structure }: Pick<Trial, 'structure'>): number[] {
  return task.variables.map((_, variable) => areaOf(task, structure, variable));
}

/** The best design so far: the upper bound. Only a design that has been analysed and found safe gets in. */
export class Incumbent {
  best: Found | undefined;
  private readonly search: Search;

  constructor(
    private readonly task: Task,
    shouldStop: Monitor['shouldStop'],
  ) {
    this.search = new Search(silent(shouldStop));
  }

  get goal(): number {
    return this.best?.goal ?? Infinity;
  }

  /** A region whose bound reaches this holds nothing better by more than the gap. */
  get cutoff(): number {
    return this.goal * (1 - GAP_USED * this.task.settings.gap);
  }

  /** See `Search.work`. */
  get work(): number {
    return this.search.work;
  }

  offer(found: Found | undefined): void {
    if (found && found.goal < this.goal * (1 - CLEAR_GAIN)) this.best = found;
  }

  offerTrial(trial: Trial | undefined): void {
    if (trial && isSafe(trial)) this.offer({ goal: trial.goal, areas: areasOf(this.task, trial) });
  }

  /** A local search from these areas, without the members that `isGone` picks from those that may vanish. */
  descendFrom(areas: ArrayLike<number>, isGone: (variable: number) => boolean = () => false): void {
    const { task, search } = this;
    const kept = without(task, removable(task).filter(isGone));
    if (!kept) return;
    const least = LEAST_START * Math.max(...task.variables.map((_, variable) => areas[variable]));
    const trial = search.descend(
      kept,
      SQP,
      withAreas(task, (variable) => Math.max(least, areas[variable])),
    );
    if (trial && trial.goal < this.goal * 1.001) this.offerTrial(dropThinMembers(search, SQP, trial));
    this.offerTrial(trial);
  }
}
