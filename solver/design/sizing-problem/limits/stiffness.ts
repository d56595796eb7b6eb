import type { DisplacementLimit } from '../../task';
import type { DesignState } from '../design-state';
import type { Limit, Response } from '../response';
import { SparseVector } from '../sparse-vector';

/** One for each sign. */
export function displacementLimits({ node, freedom, max }: DisplacementLimit, loading: number): Limit[] {
  return [1, -1].map((sign) => {
    const vector = new SparseVector().add(6 * node + freedom, sign / max);
    const partials = { byMotion: { loading, vector } };
    return {
      row: { kind: 'displacement', node, loading },
      freedom,
      factor: sign / max,
      at: (state) => ({ value: vector.dot(state.statics[loading].motion) - 1, partials: () => partials }),
    };
  });
}

/** fᵀu/unit */
export function complianceOver(state: DesignState, loading: number, unit: number): Response {
  const { compliance, applied, motion } = state.statics[loading];
  return {
    value: compliance / unit,
    partials() {
      const byParameter = new SparseVector();
      for (const parameter of state.parameters.all) {
        let work = 0;
        state.loadRate(loading, parameter, (place, value) => (work += value * motion[place]));
        byParameter.add(parameter.index, work / unit);
      }
      return {
        byMotion: { loading, vector: SparseVector.from(applied.map((load) => load / unit)) },
        byLoad: motion.map((value) => value / unit),
        byParameter,
      };
    },
  };
}
