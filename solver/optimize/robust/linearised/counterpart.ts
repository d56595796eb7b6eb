import { addScaled, dot, plusScaled, unitVector } from '../../../linalg/vector';
import type { Evaluation, Programme } from '../../programme';
import { partOf, type ProductSet } from '../product-set';
import type { Tangents } from './tangents';

/**
 * How a dual norm reaches the smooth solver.
 * - `cuts`: as the planes cᵀw of the maximisers found so far, which also copes with a c that vanishes.
 * - `norms`: a ball's Euclidean norm as it is, and a box by cuts.
 * - `slacks`: a ball's norm as it is, and for a box a variable sₖ ≥ ±cₖ for each parameter.
 */
export type Form = 'cuts' | 'norms' | 'slacks';

/** A constraint that has needed a margin, and the scenario that showed it. */
export interface Cut {
  row: number;
  w: Float64Array;
}

/** One constraint of the counterpart, as a function of x, less the slacks. */
interface Term {
  value: number;
  gradient(): Float64Array;
  slacks?: readonly (readonly [index: number, weight: number])[];
}

export function boxAxes({ blocks }: ProductSet): number[] {
  return blocks.flatMap(({ set, first, dimension }) =>
    set === 'box' ? Array.from({ length: dimension }, (_, k) => first + k) : [],
  );
}

/**
 * The nominal constraints, then one with its margin for each cut, then the bounds on the slacks. In the form `slacks`
 * the variables are x and then those of each cut in turn.
 */
export function counterpart(
  { lower, upper, set }: Pick<Programme, 'lower' | 'upper'> & { set: ProductSet },
  tangentsAt: (x: Float64Array) => Tangents | undefined,
  cuts: readonly Cut[],
  form: Form,
): Programme {
  const n = lower.length;
  const axes = form === 'slacks' ? boxAxes(set) : [];
  const count = n + axes.length * cuts.length;
  const widened = (vector: Float64Array, rest: number): Float64Array => {
    const wide = new Float64Array(count).fill(rest);
    wide.set(vector);
    return wide;
  };
  const rows = [...new Set(cuts.map(({ row }) => row))];

  function termsOf(tangents: Tangents): Term[] {
    const { at } = tangents;
    const slopes = tangents.slopesOf(rows);
    const margins = cuts.map(({ row, w: held }, i): Term => {
      const c = slopes[rows.indexOf(row)];
      const best = set.support(c);
      const w = set.assemble((block) => {
        if (block.set === 'ellipsoid') return partOf(form === 'cuts' ? held : best, block);
        return form === 'slacks' ? [] : partOf(held, block);
      });
      return {
        value: at.constraints[row] + dot(c, w),
        gradient: () => plusScaled(at.gradients([row])[0], 1, tangents.mixedGradients([row], w)[0]),
        slacks: axes.map((_, k) => [n + i * axes.length + k, 1]),
      };
    });
    const byAxis: Float64Array[][] = [];
    const bounds = cuts.flatMap(({ row }, i) =>
      axes.flatMap((axis, k) =>
        [1, -1].map((sign): Term => {
          const place = rows.indexOf(row);
          const gradient = (): Float64Array => {
            byAxis[k] ??= tangents.mixedGradients(rows, unitVector(set.dimension, axis));
            return byAxis[k][place].map((value) => sign * value);
          };
          return { value: sign * slopes[place][axis], gradient, slacks: [[n + i * axes.length + k, -1]] };
        }),
      ),
    );
    return [...margins, ...bounds];
  }

  function evaluate(point: Float64Array): Evaluation | undefined {
    const tangents = tangentsAt(point.slice(0, n));
    if (!tangents) return undefined;
    const { at } = tangents;
    const own = at.constraints.length;
    const terms = termsOf(tangents);
    const known: Float64Array[] = [];
    const gradientOf = (k: number): Float64Array => {
      const gradient = widened((known[k] ??= terms[k].gradient()), 0);
      for (const [index, weight] of terms[k].slacks ?? []) gradient[index] = weight;
      return gradient;
    };
    const values = terms.map(({ value, slacks = [] }) =>
      slacks.reduce((sum, [index, weight]) => sum + weight * point[index], value),
    );
    return {
      objective: at.objective,
      constraints: Float64Array.from([...at.constraints, ...values]),
      weightedGradient(objectiveWeight, weights) {
        const total = widened(at.weightedGradient(objectiveWeight, weights?.subarray(0, own)), 0);
        weights
          ?.subarray(own)
          .forEach((weight, k) => weight !== 0 && addScaled(total, weight, gradientOf(k)));
        return total;
      },
      gradients: (wanted) =>
        wanted.map((row) => (row < own ? widened(at.gradients([row])[0], 0) : gradientOf(row - own))),
    };
  }
  return { lower: widened(lower, -Infinity), upper: widened(upper, Infinity), evaluate };
}
