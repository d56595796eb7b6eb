import { appended, scale } from '../../../linalg/vector';
import { unlessUnconfirmed } from '../../../mechanics/modes/eigenmodes';
import { undefinedStart } from '../../../optimize/endings';
import type { Controls, Programme, Solution } from '../../../optimize/programme';
import { governingLimits } from '../../sizing/governing';
import type { Sizer } from '../../sizing/sizer';
import { sqpFor } from '../../sizing/sqp';
import { loadingsOf } from '../../sizing-problem/scenario';
import type { SizingEvaluation, SizingProblem } from '../../sizing-problem/sizing-problem';
import type { Task } from '../../task';
import { compliancePlace } from '../loads/compliance';
import { rowsIn, type Cut } from '../loads/cuts';
import { judgeWorstCase, loadedAt, loadsOf, worstComplianceOf } from '../loads/judge';
import { linearPlaces } from '../loads/linear-places';
import { curvedPlaces, placesOf, robustnessOf } from '../loads/search';
import { WorstCaseProblem } from '../loads/worst-case-problem';

/** The most that rounding the kinks of a box may add to a utilisation, in each round. */
const ROUNDINGS = [1e-2, 1e-4, 1e-7];
const MOST_ROUNDS = 100;
/** A cut is added where the worst load passes its limit by this, and dropped where it is this far below. */
const [VIOLATED, SLACK] = [2e-7, 0.3];
/** Cuts describe a limit only near the designs that gave them, so a round changes no area by more than this factor. */
const REACH = 3;
const STEPS_BETWEEN_CUTS = 25;

/** The value that the last variable's 1 stands for, and the point with that variable at its best. */
function extended(at: SizingEvaluation): { unit: number; z: Float64Array } {
  const { problem, state } = at;
  const { task } = problem;
  const design = loadedAt(at);
  if (task.goal === 'min-compliance')
    return { unit: worstComplianceOf(task, design) || 1, z: appended(state.x, 1) };
  if (task.goal !== 'max-robustness') return { unit: 1, z: appended(state.x, 0) };
  const robustness = robustnessOf(design, placesOf(task, state.drawn));
  const spread = linearPlaces(task, state.drawn).reduce(
    (most, { worst }) => Math.max(most, worst(design, 0).spread),
    0,
  );
  const unit = spread > 0 ? 1 / spread : robustness || 1;
  return { unit, z: appended(state.x, robustness / unit) };
}

/** A cut at the worst load of each curved limit, with how far that load passes it. */
function worstCuts(at: SizingEvaluation, z: Float64Array, unit: number): (Cut & { excess: number })[] {
  const { task } = at.problem;
  const last = z[z.length - 1];
  const size = task.goal === 'max-robustness' ? last * unit : loadsOf(task).size;
  const { compliance = 1, stability = 1 } = task.limits;
  const goals = task.goal === 'min-compliance' ? loadingsOf(task).cases : [];
  const design = loadedAt(at);
  return [
    ...curvedPlaces(task).map((place) => ({
      place,
      unit: place.kind === 'stability' ? 1 / stability : compliance,
      isGoal: false,
    })),
    ...goals.map((loading) => ({ place: compliancePlace(loading, unit), unit, isGoal: true })),
  ].map((cut) => {
    // With no size yet every load is as bad, and a cut at none would not bound the robustness.
    const { utilisation, w } = cut.place.worst(
      design,
      size || (task.goal === 'max-robustness' ? 1e-9 * unit : 0),
    );
    return { ...cut, w: w(), excess: utilisation / (cut.isGoal ? last : 1) - 1 };
  });
}

function withinReach(programme: Programme, problem: SizingProblem, z: Float64Array): Programme {
  const isArea = (i: number): boolean => problem.variables[i]?.kind === 'area';
  return {
    lower: programme.lower.map((bound, i) => (isArea(i) ? Math.max(bound, z[i] / REACH) : bound)),
    upper: programme.upper.map((bound, i) => (isArea(i) ? Math.min(bound, z[i] * REACH) : bound)),
    evaluate: (point) => programme.evaluate(point),
  };
}

function tautCuts(programme: WorstCaseProblem, z: Float64Array, cuts: readonly Cut[]): Cut[] {
  const constraints = programme.evaluate(z)?.constraints;
  let row = programme.rows.length - cuts.reduce((sum, cut) => sum + rowsIn(cut), 0);
  return cuts.filter((cut) => {
    const value = constraints?.[row] ?? 0;
    row += rowsIn(cut);
    return value > -SLACK * (cut.isGoal ? z[z.length - 1] : 1);
  });
}

/** Rounds of SQP: each sharpens the kinks of a box, and adds the loads that the curved limits have missed. */
function solve(problem: SizingProblem, start: Float64Array, controls: Controls): Solution {
  const { task } = problem;
  const first = problem.evaluate(start);
  const begun = first && unlessUnconfirmed(() => extended(first));
  if (!first || !begun?.z.every(Number.isFinite)) return undefinedStart(start);
  const { unit } = begun;
  const { set, size, patterns } = loadsOf(task);
  const typicalSize = task.goal === 'max-robustness' ? unit : size;
  const hasKinks = set === 'box' && typicalSize > 0 && linearPlaces(task, first.state.drawn).length > 0;
  const roundings = hasKinks ? ROUNDINGS.map((share) => share / (patterns.length * typicalSize)) : [0];
  const isOwnGoal = task.goal === 'max-robustness' || task.goal === 'min-compliance';
  const inSizingTerms = <Point extends Pick<Solution, 'x' | 'objective'>>(point: Point): Point => ({
    ...point,
    x: point.x.subarray(0, -1),
    objective: isOwnGoal ? (Math.abs(point.objective) * unit) / problem.reference : point.objective,
  });

  let { z } = begun;
  let cuts: Cut[] = unlessUnconfirmed(() => worstCuts(first, z, unit)) ?? [];
  const isCurved = cuts.length > 0;
  cuts = cuts.flatMap((cut) => (task.caseCount > 0 ? [cut, { ...cut, w: scale(cut.w.slice(), -1) }] : cut));
  for (let round = 0; ; round++) {
    const programme = new WorstCaseProblem(problem, {
      unit,
      cuts,
      rounding: roundings[round] ?? roundings.at(-1),
    });
    const near = isCurved ? withinReach(programme, problem, z) : programme;
    const found = sqpFor(z.length)(near, z, {
      maxIterations: isCurved ? STEPS_BETWEEN_CUTS : undefined,
      onIterate: (iterate) => controls.onIterate?.(inSizingTerms(iterate)),
    });
    const end = (ending = found.ending): Solution => ({
      ...inSizingTerms(found),
      ending,
      multipliers: new Float64Array(0),
    });
    const isHeldBack =
      isCurved &&
      found.x.some(
        (value, i) => i < start.length && Math.abs(Math.log(value / z[i])) > 0.999 * Math.log(REACH),
      );
    z = found.x;
    const at = problem.evaluate(z.subarray(0, -1));
    const missed =
      at && unlessUnconfirmed(() => worstCuts(at, z, unit).filter(({ excess }) => excess > VIOLATED));
    if (!missed || found.ending === 'stopped' || found.ending === 'undefined-start') return end();
    const isUnfinished = isCurved && (missed.length > 0 || isHeldBack || found.ending === 'iteration-limit');
    if (!isUnfinished && round + 1 >= roundings.length) return end();
    if (round >= MOST_ROUNDS) return end('iteration-limit');
    cuts = [...(missed.length > 0 ? tautCuts(programme, z, cuts) : cuts), ...missed];
  }
}

/** Each row in reach has a load case of its own, and a space beam has many rows. */
function effort({ limits, structure: { members, dimension } }: Task): number {
  if (!limits.stress && !limits.memberBuckling) return 8;
  return members.reduce((rows, { type }) => rows + (type === 'bar' ? 0.5 : dimension === 2 ? 1 : 8), 3);
}

/** Every limit at its own worst load, handed to SQP. */
export const CLOSED_FORM: Sizer = {
  solve,
  judge: judgeWorstCase,
  effort,
  governing({ problem, x, structure }) {
    const at = problem.evaluate(x);
    if (!at) return [];
    const { unit, z } = extended(at);
    if (!z.every(Number.isFinite)) return [];
    const worst = new WorstCaseProblem(problem, { unit, cuts: worstCuts(at, z, unit), rounding: 0 });
    const { task, variables } = problem;
    const limited = { task, variables, rows: worst.rows, evaluate: worst.evaluate.bind(worst) };
    return governingLimits({ problem: limited, x: z, structure, multipliers: new Float64Array(0) });
  },
};
