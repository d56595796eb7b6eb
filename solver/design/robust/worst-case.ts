import type { Freedom } from '../../mechanics/structure';
import type { Scenario } from '../sizing-problem/scenario';
import type { LimitKind } from '../task';

/** One limit at one place in one loading. A loading past the task's own is the empty one of `loadingsOf`. */
export interface Where {
  kind: LimitKind;
  loading?: number;
  member?: number;
  node?: number;
  freedom?: Freedom;
}

export interface WorstCase extends Where {
  utilisation: number;
  /** Given where the search is not exact: the utilisation is proved to be no higher, or Infinity. */
  bound?: number;
  /** Worked out on demand: one for each member would grow with the square of the model. */
  scenario(): Scenario;
}

/** What a search over a study's uncertainty finds out about one design. */
export interface WorstCases {
  /**
   * For each limit that the search covers, at each place. Stress and member buckling are there even if the study does
   * not limit them; so is compliance, whose utilisation is then the compliance itself.
   */
  cases: readonly WorstCase[];
  /** The size of the uncertain loads in these cases: the robustness itself, where that is the goal. */
  size?: number;
  /** The largest size at which every limit holds; Infinity if the loads bear on none. */
  robustness?: number;
  /** Whether an uncertain load moves the structure freely. There are then no cases. */
  drivesMechanism?: boolean;
  /** With tolerances: whether every scenario that can be the worst was tried. */
  isExhaustive?: boolean;
  /** With tolerances: whether Stop cut the search short. */
  isRough?: boolean;
}
