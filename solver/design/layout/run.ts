import type { Monitor } from '../outcome';
import type { Task } from '../task';
import { designOf, type Solution } from './solution';

/** What the stages of one study share: the count of iterations, the proved bound, and the person who waits. */
export class Run {
  iterations = 0;
  /** In scaled units. */
  bound = 0;
  phase = '';
  /** Whether a stage has met Stop or the time limit. */
  wasStopped = false;

  constructor(
    readonly task: Task,
    private readonly monitor: Monitor,
    private readonly objectiveUnit: number,
  ) {}

  get stopped(): boolean {
    return (this.wasStopped ||= this.monitor.shouldStop());
  }

  /** Whether a design of this cost is within the given share of the study's gap. */
  closes(cost: number, share = 1): boolean {
    return cost - this.bound <= share * this.task.settings.gap * this.bound;
  }

  countIteration(shown: Pick<Solution, 'problem' | 'z'>, cost: number | undefined): void {
    this.monitor.report({
      iteration: ++this.iterations,
      phase: this.phase,
      objective: cost === undefined ? undefined : cost * this.objectiveUnit,
      bound: this.bound > 0 ? this.bound * this.objectiveUnit : undefined,
      design: () => designOf(this.task, shown),
    });
  }
}
