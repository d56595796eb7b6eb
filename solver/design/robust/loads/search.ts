import type { Analysis } from '../../../mechanics/statics/analysis';
import type { Structure } from '../../../mechanics/structure';
import { largestSize } from '../../../optimize/worst-case/largest-size';
import { loadingsOf } from '../../sizing-problem/scenario';
import type { Task } from '../../task';
import type { WorstCase, WorstCases } from '../worst-case';
import { compliancePlace } from './compliance';
import { Influence, loadsAt, type LoadSet } from './influence';
import { linearPlaces } from './linear-places';
import type { Loaded, Place } from './place';
import { stabilityPlace } from './stability';

/** A limit that the nominal load uses up to within this may be passed by as much: round-off is no lack of robustness. */
const FULLY_USED = 1.5e-6;
/** A size at which no utilisation grows by more than this is that allowance alone, and counts as 0. */
const NO_MARGIN = 1e-4;
const MOST_RAYS = 6;
/** The share by which a size stays below its ray's, so that the next search can confirm it. */
const INSIDE = 1e-8;

/** The task's limits on responses that are convex in the load, but not linear. */
export function curvedPlaces(task: Task): Place[] {
  const { compliance, stability } = task.limits;
  return loadingsOf(task).cases.flatMap((loading) => [
    ...(compliance === undefined ? [] : [compliancePlace(loading, compliance)]),
    ...(stability === undefined ? [] : [stabilityPlace(loading, stability)]),
  ]);
}

/** Every limit of the task that a load bears on. */
export function placesOf(task: Task, structure: Structure): Place[] {
  return [...linearPlaces(task, structure), ...curvedPlaces(task)];
}

/**
 * A size that the place cannot pass, and usually just reaches: each round finds the worst load, and then how much of
 * that one load can be taken.
 */
function capAlongRays(design: Loaded, place: Place, nominal: number, level: number, cap: number): number {
  const { under, worst } = place;
  let size = cap;
  for (let round = 0; under && round < MOST_RAYS; round++) {
    const peak = worst(design, size < Infinity ? size : 1);
    if (size < Infinity && peak.utilisation <= level) break;
    const w = peak.w();
    size = largestSize((trial) => under(design, trial, w) - level, nominal - level, size) * (1 - INSIDE);
  }
  return size;
}

/** The largest size of the loads at which all these limits hold: 0 if the nominal load breaks one. */
export function robustnessOf(design: Loaded, places: readonly Place[]): number {
  let size = Infinity;
  let isMarginal = false;
  for (const place of places) {
    const at = (trial: number): number => place.worst(design, trial).utilisation;
    const nominal = at(0);
    if (!(nominal < 1 + FULLY_USED)) return 0;
    const level = nominal > 1 - FULLY_USED ? 1 + FULLY_USED : 1;
    const cap = capAlongRays(design, place, nominal, level, size);
    const own = largestSize((trial) => at(trial) - level, nominal - level, cap);
    if (own < size) [size, isMarginal] = [own, level > 1];
  }
  const grows = (place: Place): boolean =>
    place.worst(design, size).utilisation > place.worst(design, 0).utilisation + NO_MARGIN;
  return isMarginal && !places.some(grows) ? 0 : size;
}

/** The worst case of every limit over the uncertain loads, for a structure that carries its nominal ones. */
export function searchLoads(task: Task, loads: LoadSet & { size: number }, analysis: Analysis): WorstCases {
  const { structure } = analysis;
  const design: Loaded = {
    statics: loadingsOf(task).loadings.map((loading) => analysis.solve(loading)),
    influence: new Influence(analysis, loads),
  };
  const limited = placesOf(task, structure);
  const { drivesMechanism } = design.influence;
  const robustness = limited.length === 0 ? undefined : drivesMechanism ? 0 : robustnessOf(design, limited);
  const size = task.goal === 'max-robustness' ? (robustness ?? Infinity) : loads.size;
  if (drivesMechanism && size > 0) return { cases: [], size, robustness, drivesMechanism };

  const { limits } = task;
  const watched = { ...limits, stress: true, memberBuckling: true, compliance: limits.compliance ?? 1 };
  const searched = size < Infinity ? size : 0;
  const cases = placesOf({ ...task, limits: watched }, structure).map((place): WorstCase => {
    const { worst, under: _under, ...where } = place;
    const { utilisation, bound } = worst(design, searched);
    const scenario: WorstCase['scenario'] = () => ({
      loads: loadsAt(loads, worst(design, searched).w(), searched),
    });
    return { ...where, utilisation, bound, scenario };
  });
  return { cases, size: searched, robustness };
}
