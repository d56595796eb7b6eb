import { seededRandom } from '../../../linalg/random';
import type { Structure } from '../../../mechanics/structure';
import { worstScenarios } from '../../../optimize/robust/worst-scenarios';
import { SizingProblem } from '../../sizing-problem/sizing-problem';
import type { LimitKind, Task } from '../../task';
import { TolerancedProblem } from './toleranced-problem';

/** Sets the check's random scenarios apart from any method's. */
const OWN_SEED = 0x5eed;
const [MANY_SAMPLES, FEW_SAMPLES] = [150, 40];
const MODES = 3;
/** How far below its peak a climb may end. */
const LEVEL = 1e-7;
/** Members up to which each limit has two further starts, and one. */
const [SMALL, MEDIUM] = [60, 200];

/** The task with nothing left to choose. */
export function fixedAt(task: Task, structure: Structure): Task {
  return {
    ...task,
    goal: 'analyse',
    structure,
    variables: structure.members.map(({ area }, member) => ({ members: [member], min: area, max: area })),
    moves: [],
    limits: { ...task.limits, volume: undefined, order: [] },
  };
}

/** A scenario to analyse. Eigenproblems are solved only in those that are the worst for an eigenvalue. */
export interface Suspect {
  w: Float64Array;
  hasEigenvalues: boolean;
}

export interface Haste {
  isHurried(): boolean;
  /** The limit that is searched in full all the same. */
  spared?: LimitKind;
}

/**
 * Scenarios that are the worst for some limit at some place, by climbs from starts of its own. Nothing but the design
 * is taken from a method. Undefined if the structure is a mechanism in one of them.
 */
export function worstAsBuilt(fixed: Task, haste: Haste): Suspect[] | undefined {
  const problem = new SizingProblem(fixed, { modes: MODES });
  const count = fixed.structure.members.length;
  const places = problem.rows.map(({ kind, member, node }) => [kind, member, node].join());
  const peaks = worstScenarios(TolerancedProblem.of(problem), problem.start, {
    sampling: {
      random: seededRandom(fixed.settings.seed ^ OWN_SEED),
      count: count <= SMALL ? MANY_SAMPLES : FEW_SAMPLES,
      starts: Number(count <= SMALL) + Number(count <= MEDIUM),
    },
    groupOf: (row) => places[row],
    level: LEVEL,
    isHurried: haste.isHurried,
    isSpared: (row) => problem.rows[row].kind === haste.spared,
  });
  if (!peaks) return undefined;
  const worst = new Map<string, number>();
  peaks.forEach(({ value }, row) => {
    if (!(value <= peaks[worst.get(places[row]) ?? -1]?.value)) worst.set(places[row], row);
  });
  const suspects = new Map<Float64Array, boolean>();
  for (const row of worst.values()) {
    const isEigenvalue = ['stability', 'frequency'].includes(problem.rows[row].kind);
    suspects.set(peaks[row].w, isEigenvalue || (suspects.get(peaks[row].w) ?? false));
  }
  return [...suspects].map(([w, hasEigenvalues]) => ({ w, hasEigenvalues }));
}
