import { isSize } from '../../constrained/sizes';
import { inScenario, type UncertainProgramme } from '../uncertain-programme';

/** Sizes by their logarithms, and other variables as they are. */
export function logarithmic(programme: UncertainProgramme): {
  toY(x: Float64Array): Float64Array;
  toX(y: Float64Array): Float64Array;
  /** A gradient by x as one by y. */
  byY(gradient: Float64Array, x: Float64Array): Float64Array;
} {
  const nominal = inScenario(programme, programme.set.centre());
  const { lower, upper } = programme;
  return {
    toY: (x) => x.map((value, i) => (isSize(nominal, i) ? Math.log(value) : value)),
    toX: (y) =>
      y.map((value, i) =>
        Math.min(upper[i], Math.max(lower[i], isSize(nominal, i) ? Math.exp(value) : value)),
      ),
    byY: (gradient, x) => gradient.map((value, i) => (isSize(nominal, i) ? value * x[i] : value)),
  };
}
