import { withScope } from '../../../kernels/memory';
import { type Matrix, mirrorLower, symmetrise, zeros } from '../../../linalg/matrix';
import { multiplyByTranspose } from '../../../linalg/products';
import { addScaled } from '../../../linalg/vector';
import { addSchurEntries } from '../interior-point/schur';
import type { StabilityBlock } from '../interior-point/stability-block';
import { slackGradient } from '../problem/bars';
import type { Feasible, Multipliers } from './barrier';

/**
 * The Hessian in the areas: T·H·Tᵀ for each case, with H the convex part in areas and forces and T the tangents of
 * the elastic response, plus the curvature of that response under the multipliers of the forces.
 */
export function reducedHessian(
  blocks: readonly StabilityBlock[],
  { state, slack }: Feasible,
  { x, X }: Multipliers,
  Z: readonly Matrix[],
): { hessian: Matrix; tangents: Matrix[] } {
  const { problem } = blocks[0];
  const { areaCount, forceCount, firstBar, areaOf, bars, tension, compression, bounds, space } = problem;
  const pull = slackGradient(problem, x);
  blocks.forEach((block, c) => block.addGradient(block.contract(X[c]), pull));

  const hessian = zeros(areaCount);
  const order = areaCount + bars.length;
  const tangents = space.ground.cases.map((_, k) => {
    const first = k * bars.length;
    const rates = state.stretchRates(k);
    const T = state.tangents(k, rates);
    withScope((scope) => {
      const H = { rows: order, cols: order, data: scope.float64(order * order) };
      blocks.forEach((block, c) => {
        if (block.firstForce !== first) return;
        addSchurEntries(H, block, X[c], Z[c], (p, add) => {
          if (p >= areaCount) add(p - areaCount, 0, 1);
          else for (let i = firstBar[p]; i < firstBar[p + 1]; i++) add(i, 1, 0);
        });
      });
      for (let j = first, p = areaCount; p < order; j++, p++) {
        const [up, down] = [x[2 * j] / slack[2 * j], x[2 * j + 1] / slack[2 * j + 1]];
        H.data[areaOf[j] * (order + 1)] += tension[j] ** 2 * up + compression[j] ** 2 * down;
        H.data[p * order + areaOf[j]] += compression[j] * down - tension[j] * up;
        H.data[p * (order + 1)] += up + down;
      }
      addScaled(hessian.data, 1, multiplyByTranspose(multiplyByTranspose(T, mirrorLower(H)), T).data);
    });
    // Twice C, which the last line turns into C + Cᵀ.
    const lambda = pull.slice(areaCount + first, areaCount + first + bars.length).map((value) => -2 * value);
    state.addCurvature(lambda, rates, hessian);
    return T;
  });
  bounds.forEach(({ area }, b) => {
    hessian.data[area * (areaCount + 1)] += x[2 * forceCount + b] / slack[2 * forceCount + b];
  });
  return { hessian: symmetrise(hessian), tangents };
}
