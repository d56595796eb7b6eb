import { matrixBarrier } from '../../optimize/constrained/matrix-barrier';
import type { MatrixEvaluation, MatrixProgramme, Patch } from '../../optimize/programme';
import { inSizingTerms } from './feasible-directions';
import { MatrixProblem } from './matrix-problem';
import type { Sizer } from './sizer';

const NUDGE = 1e-3;

/** Least c with [c, −fᵀ; −f, K(a)] ⪰ 0 and the linear limits, by a barrier on that matrix. */
export const FRAME_NSDP: Sizer = {
  margin: 0.05,
  solve(problem, start, controls) {
    const matrices = new MatrixProblem(problem, start, 1);
    return inSizingTerms(matrices, controls, (own) =>
      matrixBarrier(withCurvature(matrices), matrices.start, own),
    );
  },
};

/**
 * K is a sum of polynomials in one area each, so one difference of the derivatives, with every area nudged at once,
 * gives all the second derivatives: exactly, where inertia grows with the square of the area.
 */
function withCurvature(programme: MatrixProgramme): MatrixProgramme {
  const times = (patches: readonly Patch[], factor: number): Patch[] =>
    patches.map(({ indices, values }) => ({ indices, values: values.map((value) => factor * value) }));
  return {
    lower: programme.lower,
    upper: programme.upper,
    evaluate(x) {
      const at = programme.evaluate(x);
      if (!at) return undefined;
      let nudged: MatrixEvaluation | undefined;
      const blocks = at.blocks.map((block, k) => ({
        ...block,
        curvature(p: number): Patch[] {
          nudged ??= programme.evaluate(x.map((value) => value * (1 + NUDGE)));
          const step = NUDGE * x[p];
          return nudged
            ? [...times(nudged.blocks[k].derivative(p), 1 / step), ...times(block.derivative(p), -1 / step)]
            : [];
        },
      }));
      return { ...at, blocks };
    },
  };
}
