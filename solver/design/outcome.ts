import type { LoadPath } from '../mechanics/large-displacement/load-path';
import type { Structure } from '../mechanics/structure';
import type { LimitKind, Task, Uncertainty } from './task';

export interface Design {
  /** The task's nodes, perhaps moved; its members in order (area 0 if vanished), then the candidates in use. */
  structure: Structure;
  /** Axial forces by case and member. A plastic design must give them: they are its proof of strength. */
  forces?: readonly ArrayLike<number>[];
  /** Large displacements: by loading, up to the first whose load was not reached. */
  paths?: readonly LoadPath[];
}

/** A limit's utilisation at one place, to first order: its nominal value, and what each source of uncertainty adds. */
export interface SplitMargin {
  kind: LimitKind;
  loading?: number;
  member?: number;
  node?: number;
  nominal: number;
  bySource: Partial<Record<keyof Uncertainty, number>>;
}

export interface Outcome {
  /** `optimal` needs a `bound`; `feasible` means stopped early. The study's check may lower any claim. */
  ending: 'optimal' | 'local-optimum' | 'feasible' | 'infeasible' | 'failed';
  design?: Design;
  /** A proved bound on the goal, in the task's units. */
  bound?: number;
  iterations: number;
  /** A sentence for the engineer, where the ending needs a reason. */
  reason?: string;
  /** Where infeasible: limits that cannot hold together. */
  conflict?: readonly LimitKind[];
  /** For each member of the design, the limit that keeps it from being smaller. */
  governing?: readonly (LimitKind | undefined)[];
  /** The id of the method that found the design, where a route chose among several. */
  method?: string;
  /** The unconstrained minimizer, where one ran. */
  minimizer?: string;
  /** The design meets an estimate of the worst case. If it misses the true one, it is shown with the miss. */
  isEstimate?: boolean;
  margins?: readonly SplitMargin[];
  /** Of a design that meets upper estimates of its worst cases. */
  curvatureBound?: 'proved' | 'estimated';
}

export interface Step {
  iteration: number;
  /** A few words for the status bar. */
  phase: string;
  /** In the task's units. */
  objective?: number;
  bound?: number;
  /** Called at once, and only when someone is due to see it. */
  design?: () => Design;
}

export interface Monitor {
  /** Cheap enough for every iteration. */
  report(step: Step): void;
  /** True once the user has pressed Stop or the time is up: return the best safe design so far. */
  shouldStop(): boolean;
}

export type DesignMethod = (task: Task, monitor: Monitor) => Outcome | Promise<Outcome>;
