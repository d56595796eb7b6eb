import { fromRows } from '../../../linalg/matrix';
import { combineRows } from '../../../linalg/products';
import { dot, scale } from '../../../linalg/vector';
import { Analysis } from '../../../mechanics/statics/analysis';
import { endedAt } from '../../../optimize/endings';
import { smoothingApg, type EigenvalueProgramme } from '../../../optimize/nonsmooth/smoothing-apg';
import { mostGain } from '../../convex/knapsack';
import type { DesignMethod } from '../../outcome';
import { conclude } from '../../sizing/driver';
import { Search } from '../../sizing/search';
import type { Sizer } from '../../sizing/sizer';
import { evenStart } from '../../sizing/starts';
import { dropThinMembers } from '../../sizing/vanishing';
import type { SizingProblem } from '../../sizing-problem/sizing-problem';
import { Influence } from '../loads/influence';
import { loadsOf } from '../loads/judge';
import { CLOSED_FORM } from './closed-form';
import { energyRates, volumeTerms } from './trusses';

const FLOOR = 1e-5;

/** A(x) = QᵀK(x)⁻¹Q, in the task's units. */
function worstComplianceProgramme(problem: SizingProblem): EigenvalueProgramme {
  const { task, lower, upper, variables, areaScale } = problem;
  const loads = loadsOf(task);
  const { fixed, prices } = volumeTerms(problem);
  const budget = (task.limits.volume ?? Infinity) - fixed;
  const min = Float64Array.from(variables, (each) =>
    each.kind === 'area' ? task.variables[each.variable].min / areaScale : 0,
  );
  let like: Analysis | undefined;
  return {
    lower,
    upper,
    prices,
    budget,
    evaluate(x) {
      const analysis = new Analysis(problem.structureAt(x), like);
      like ??= analysis;
      const influence = new Influence(analysis, loads);
      const U = fromRows(influence.patternMotions);
      return {
        matrix: fromRows(
          influence.patternMotions.map((motion) => scale(influence.workOn(motion), loads.size ** 2)),
        ),
        gradient: (vector) =>
          scale(energyRates(problem, analysis, combineRows(U, vector)), -(loads.size ** 2)),
      };
    },
    // Compliance is at least 2t·qᵀu − t²·uᵀK(x)u for any t and u, and uᵀK(x)u is linear in x, down to the true least areas.
    bound(x, mean, gradient) {
      const energies = gradient.map((slope) => -slope);
      return (
        mean ** 2 /
        (mean - dot(energies, x) + mostGain({ min, max: upper, lengths: prices }, energies, budget))
      );
    },
  };
}

/** The stiffest truss for an ellipsoid of loads, by first-order steps, with a proved bound. */
export const sizeBySmoothing: DesignMethod = (task, monitor) => {
  let bound: number | undefined;
  const sizer: Sizer = {
    ...CLOSED_FORM,
    floor: FLOOR,
    solve(problem, start, { onIterate }) {
      const found = smoothingApg(worstComplianceProgramme(problem), start, {
        // Half of the gap is kept for the thin members that go.
        tolerance: task.settings.gap / 2,
        maxIterations: Number(task.settings.options.steps),
        onIterate: (iterate) => onIterate?.({ ...iterate, objective: iterate.objective / problem.reference }),
      });
      bound = found.bound;
      return found;
    },
  };
  const asItIs: Sizer = {
    ...sizer,
    solve: (_, x) => endedAt({ iteration: 0, x, objective: NaN, violation: 0 }, trial?.ending ?? 'stalled'),
  };
  const search = new Search(monitor);
  const trial = search.descend(task, sizer, evenStart(task));
  const outcome = conclude(search, sizer, task, trial && dropThinMembers(search, asItIs, trial), CLOSED_FORM);
  return { ...outcome, bound };
};
