import { isTruss } from '../../../mechanics/geometry';
import { hasSelfWeight } from '../../../mechanics/loading';
import { Analysis } from '../../../mechanics/statics/analysis';
import type { Structure } from '../../../mechanics/structure';
import { asBuilt, loadingsOf } from '../../sizing-problem/scenario';
import type { Task } from '../../task';
import { Influence } from '../loads/influence';
import { placesOf } from '../loads/search';
import type { Where } from '../worst-case';
import type { ScenarioSpace } from './scenario-space';

const MOST_PARAMETERS = 12;
/** So few are all tried, even after Stop. */
const FEW_CORNERS = 64;

interface WorstCorner extends Where {
  utilisation: number;
  w: Float64Array;
  /** False where the worst load on some corner was found by a search. */
  isExact: boolean;
}

/**
 * In a truss, an error in one bar changes K by a matrix of rank one. If no load changes with it, every stress,
 * displacement and compliance is monotone in that error, and so is worst at a corner of a box.
 */
export function isWorstAtCorner(
  { structure, loadings, limits, goal }: Task,
  { set }: ScenarioSpace,
): boolean {
  const errors = set.blocks.filter(({ source }) => source !== 'loads');
  if (errors.length === 0) return true;
  const loadsBars = loadings.some(
    (each) => hasSelfWeight(each) || each.onMembers.length + each.settlements.length > 0,
  );
  return (
    !loadsBars &&
    goal !== 'max-frequency' &&
    [limits.frequency, limits.stability, limits.code].every((limit) => limit === undefined) &&
    isTruss(structure) &&
    errors.every((block) => block.set === 'box' && block.source !== 'positions') &&
    errors.reduce((sum, { dimension }) => sum + dimension, 0) <= MOST_PARAMETERS
  );
}

/** For each limit at each place, the worst of all corners of the errors, each under its own worst load. Undefined if stopped. */
export function worstCorners(
  task: Task,
  space: ScenarioSpace,
  drawn: Structure,
  shouldStop?: () => boolean,
): WorstCorner[] | undefined {
  const { set } = space;
  const loads = set.blocks.find(({ source }) => source === 'loads');
  const first = loads?.dimension ?? 0;
  const loadSet = (loads && task.uncertainty.loads) ?? { set: 'box', patterns: [] };
  const { loadings } = loadingsOf(task);
  const places = placesOf(task, drawn);
  const worst: WorstCorner[] = [];
  let analysis: Analysis | undefined;
  for (let corner = 0; corner < 2 ** (set.dimension - first); corner++) {
    if (corner >= FEW_CORNERS && shouldStop?.()) return undefined;
    const w = set.centre().map((_, k) => (k < first ? 0 : (corner >> (k - first)) & 1 ? 1 : -1));
    const built = new Analysis(asBuilt(drawn, space.scenarioAt(w)), analysis);
    analysis ??= built;
    const design = {
      statics: loadings.map((loading) => built.solve(loading)),
      influence: new Influence(built, loadSet),
    };
    places.forEach((place, k) => {
      const peak = place.worst(design, loads?.size ?? 0);
      if (peak.utilisation <= worst[k]?.utilisation) return;
      const { kind, loading, member, node, freedom } = place;
      const point = w.slice();
      point.set(peak.w());
      worst[k] = {
        kind,
        loading,
        member,
        node,
        freedom,
        utilisation: peak.utilisation,
        w: point,
        isExact: peak.bound === undefined,
      };
    });
  }
  return worst;
}
