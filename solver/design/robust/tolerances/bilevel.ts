import { seededRandom } from '../../../linalg/random';
import { convexBilevel } from '../../../optimize/robust/bilevel/convex-bilevel';
import { chargeOf, sampledCurvature, type CurvatureBounds } from '../../../optimize/robust/bilevel/curvature';
import { linearisedRobust } from '../../../optimize/robust/linearised/linearised-robust';
import type { DesignMethod } from '../../outcome';
import { sizeUnderTolerances } from './driver';
import { hasProvableCurvature } from './provable';
import { TolerancedProblem } from './toleranced-problem';

/** Unless asked for, a proved bound is used only if it can add no more than this to a utilisation. */
const AFFORDABLE = 0.15;

const WORDS = {
  proved: 'The curvature bound is proved, so this design meets every limit throughout its uncertainty.',
  estimated:
    'The curvature bound is estimated from samples, so safety rests on the search for the worst case.',
};

/**
 * K(w) ⪰ (1 − s)·K, and a unit step in w changes it by a matrix between −s·K and s·K. So the second derivative of
 * cᵀK(w)⁻¹f is at most 2λ̄, with λ̄ = s²·√(cᵀK⁻¹c · fᵀK⁻¹f)/(1 − s)³. It is 0 where only loads vary.
 */
export function provedCurvature(toleranced: TolerancedProblem, x: Float64Array): CurvatureBounds | undefined {
  const { set } = toleranced.space;
  const at = toleranced.problem.evaluate(x);
  const s = set.blocks.find(({ source }) => source !== 'loads')?.size ?? 0;
  return (
    at &&
    Array.from(at.constraints, (_, row) => {
      const { byMotion } = at.partialsOf(row);
      if (!byMotion || s === 0) return set.centre();
      const { analysis, statics } = at.state;
      const c = new Float64Array(analysis.model.freedoms.places);
      byMotion.vector.addTo(c, 1);
      const energies = byMotion.vector.dot(analysis.flex([c])[0]) * statics[byMotion.loading].compliance;
      return set.centre().fill((s ** 2 * Math.sqrt(Math.max(0, energies))) / (1 - s) ** 3);
    })
  );
}

/** Sizes under upper estimates of the worst cases, from the linearised design. */
export const sizeByUpperEstimates: DesignMethod = (task, monitor) => {
  const { seed, options } = task.settings;
  const { outcome, found } = sizeUnderTolerances(task, monitor, {
    isConservative: true,
    solve(problem, start, controls) {
      const toleranced = TolerancedProblem.of(problem);
      const { set } = toleranced;
      const near = linearisedRobust(toleranced, start, controls).x;
      const proof = options.curvature !== 'sampled' && hasProvableCurvature(problem.task);
      const charges = (proof && provedCurvature(toleranced, near)) || undefined;
      const isProved =
        charges !== undefined &&
        (options.curvature === 'proved' ||
          charges.every((bound) => chargeOf(set, bound, set.centre()) <= AFFORDABLE));
      const curvature = (x: Float64Array): CurvatureBounds | undefined =>
        isProved
          ? provedCurvature(toleranced, x)
          : sampledCurvature(toleranced, x, seededRandom(seed), () => monitor.shouldStop());
      const solution = convexBilevel(toleranced, near, curvature, controls);
      toleranced.kept = solution.estimates.map(({ w }) => w);
      return { ...solution, isProved };
    },
  });
  if (!outcome.design) return outcome;
  if (!found?.isCovered) {
    const reason =
      'The bilevel search ended early, so this design was scaled to the worst case that a search found.';
    return { ...outcome, ending: 'feasible', reason };
  }
  // The least design under upper estimates may be heavier than the least that is safe.
  const curvatureBound = found.isProved ? 'proved' : 'estimated';
  const reason = `${WORDS[curvatureBound]} The estimates err on the safe side, and may cost material.`;
  return { ...outcome, ending: 'feasible', reason, curvatureBound };
};
