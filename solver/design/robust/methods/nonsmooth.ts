import { addScaled, dot, scale } from '../../../linalg/vector';
import { undefinedStart } from '../../../optimize/endings';
import { nfda, nfdna } from '../../../optimize/nonsmooth/nfda';
import type { NonsmoothProgramme, Tangent } from '../../../optimize/nonsmooth/programme';
import type { Controls, Solution } from '../../../optimize/programme';
import { complianceOver } from '../../sizing-problem/limits/stiffness';
import { loadingsOf } from '../../sizing-problem/scenario';
import type { SizingEvaluation, SizingProblem } from '../../sizing-problem/sizing-problem';
import type { Sizer } from '../../sizing/sizer';
import { worstCompliance } from '../loads/compliance';
import { loadsAt } from '../loads/influence';
import { loadedAt, loadsOf } from '../loads/judge';
import { gradientIn, Reloaded } from '../loads/reloaded';
import { CLOSED_FORM } from './closed-form';
import { energyRates, volumeTerms } from './trusses';

const MARGIN = 0.05;

/** The largest compliance of any case and any uncertain load, over `unit`. Any load that attains it gives a subgradient. */
function complianceTangent(at: SizingEvaluation, unit: number): Tangent {
  const { task } = at.problem;
  const { influence, statics } = loadedAt(at);
  const { size } = loadsOf(task);
  const worst = loadingsOf(task)
    .cases.map((loading) => ({ loading, ...worstCompliance(influence, statics[loading], size) }))
    .reduce((a, b) => (b.value > a.value ? b : a));
  const state = new Reloaded(at.state, worst.loading, loadsAt(influence.loads, worst.at, size));
  return {
    value: worst.value / unit,
    slope: gradientIn(state, () => complianceOver(state, worst.loading, unit)),
  };
}

/** φᵀ(λM − K)φ + 1 for the lowest mode, with φᵀKφ = 1 here. Held still, φ makes this linear in x: a true cut. */
function frequencyTangent(at: SizingEvaluation): Tangent {
  const { problem, state } = at;
  const row = problem.rows.findIndex(({ kind }) => kind === 'frequency');
  const [slope] = at.gradients([row]);
  const [mode] = at.spectra[0]?.vectors ?? [];
  if (mode) addScaled(slope, at.constraints[row], energyRates(problem, state.analysis, mode));
  return { value: at.constraints[row] + 1, slope };
}

/** In the areas alone: a bound on the goal is the method's own z. The objective is `weight` at `start`. */
function nonsmoothProgramme(problem: SizingProblem, start: Float64Array, weight: number): NonsmoothProgramme {
  const { goal, limits } = problem.task;
  const count = problem.variables.filter(({ kind }) => kind === 'area').length;
  const { fixed, prices } = volumeTerms(problem);
  const { volume, compliance, frequency } = limits;
  const scaled = ({ value, slope }: Tangent, factor: number, less = 0): Tangent => ({
    value: factor * value - less,
    slope: scale(slope.slice(0, count), factor),
  });
  const goalAt = (at: SizingEvaluation): Tangent => {
    if (goal === 'min-compliance') return complianceTangent(at, problem.reference);
    if (goal !== 'max-frequency') return { value: at.objective, slope: at.weightedGradient(1) };
    const row = problem.rows.findIndex(({ kind }) => kind === 'goal');
    return { value: at.constraints[row] + start[count], slope: at.gradients([row])[0] };
  };
  return {
    lower: problem.lower.subarray(0, count),
    upper: problem.upper.subarray(0, count),
    linear: volume === undefined ? [] : [scaled({ value: fixed, slope: prices }, 1 / volume, 1)],
    evaluate(x) {
      const at = problem.evaluate(start.map((value, i) => x[i] ?? value));
      if (!at) return undefined;
      const ratios = [
        ...(compliance === undefined ? [] : [complianceTangent(at, compliance)]),
        ...(frequency === undefined ? [] : [frequencyTangent(at)]),
      ].sort((a, b) => b.value - a.value);
      return { objective: scaled(goalAt(at), weight), constraint: ratios[0] && scaled(ratios[0], 1, 1) };
    },
  };
}

/** Off the bounds, inside the volume and, by NFDNA on the constraint alone, inside that too. */
function strictlyInside(
  programme: NonsmoothProgramme,
  start: Float64Array,
  { onIterate }: Controls,
): Float64Array {
  const { lower, upper, linear = [] } = programme;
  let x = start;
  for (let share = MARGIN; share > 1e-12; share /= 10) {
    x = lower.map((least, i) => {
      const room = share * Math.min(least, upper[i] - least);
      return Math.min(upper[i] - room, Math.max(least + room, start[i]));
    });
    if (linear.every(({ value, slope }) => value + dot(slope, x) < 0)) break;
  }
  if (!((programme.evaluate(x)?.constraint?.value ?? -1) >= 0)) return x;
  const evaluate: NonsmoothProgramme['evaluate'] = (point) => {
    const objective = programme.evaluate(point)?.constraint;
    return objective && { objective };
  };
  return nfdna({ ...programme, evaluate }, x, {
    onIterate: (iterate) =>
      onIterate?.({ ...iterate, objective: NaN, violation: Infinity }) || iterate.objective < -MARGIN,
  }).x;
}

function sizerFor(method: typeof nfda): Sizer {
  return {
    ...CLOSED_FORM,
    margin: MARGIN,
    solve(problem, start, { onIterate }) {
      const first = nonsmoothProgramme(problem, start, 1);
      const inside = strictlyInside(first, start, {
        onIterate: (iterate) => onIterate?.(translated(iterate, 1)),
      });
      const value = first.evaluate(inside)?.objective.value;
      if (!value) return undefinedStart(start);
      // With B = I, an objective of about the number of variables has slopes of about 1.
      const weight = inside.length / value;
      const found = method(nonsmoothProgramme(problem, start, weight), inside, {
        onIterate: (iterate) => onIterate?.(translated(iterate, weight)),
      });
      return translated(found, weight);

      function translated<Point extends Pick<Solution, 'x' | 'objective'>>(point: Point, by: number): Point {
        return { ...point, x: start.map((own, i) => point.x[i] ?? own), objective: point.objective / by };
      }
    },
  };
}

export const NFDA = sizerFor(nfda);
export const NFDNA = sizerFor(nfdna);
