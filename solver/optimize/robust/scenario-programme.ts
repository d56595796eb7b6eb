import { addScaled, dot } from '../../linalg/vector';
import type { Evaluation, Programme } from '../programme';
import type { UncertainProgramme } from './uncertain-programme';

/** A scenario, and the constraints that are imposed in it. */
export interface Imposed {
  w: Float64Array;
  rows: number[];
}

/** An ordinary programme whose constraints are those of each scenario in turn. The first scenario gives the objective. */
export function scenarioProgramme(programme: UncertainProgramme, scenarios: readonly Imposed[]): Programme {
  const pairs = scenarios.flatMap(({ rows }, scenario) => rows.map((row) => ({ scenario, row })));
  const evaluate = (x: Float64Array): Evaluation | undefined => {
    const all: Evaluation[] = [];
    for (const { w, rows } of scenarios) {
      const at = programme.evaluateFixed
        ? programme.evaluateFixed(x, w, rows)
        : programme.evaluate(x, w, rows);
      if (!at) return undefined;
      all.push(at);
    }
    return joined(all, scenarios, pairs);
  };
  return { lower: programme.lower, upper: programme.upper, evaluate };
}

function joined(
  all: readonly Evaluation[],
  scenarios: readonly Imposed[],
  pairs: readonly { scenario: number; row: number }[],
): Evaluation {
  const [first] = all;
  let offset = 0;
  const spectra = scenarios.flatMap(({ rows }, scenario) => {
    const start = offset;
    offset += rows.length;
    return (all[scenario].spectra ?? [])
      .filter((spectrum) => spectrum.rows.every((row) => rows.includes(row)))
      .map((spectrum) => ({ ...spectrum, rows: spectrum.rows.map((row) => start + rows.indexOf(row)) }));
  });
  // Each later scenario has few rows, so their gradients are worth keeping. The first has them all.
  const known: Float64Array[] = [];
  const gradientOf = (k: number): Float64Array =>
    (known[k] ??= all[pairs[k].scenario].gradients([pairs[k].row])[0]);
  const slopes = (direction: Float64Array): Float64Array => {
    const nominal = first.slopes?.(direction, scenarios[0].rows) ?? [];
    return Float64Array.from(pairs, ({ scenario, row }, k) =>
      scenario === 0 ? nominal[row] : dot(gradientOf(k), direction),
    );
  };
  return {
    objective: first.objective,
    constraints: Float64Array.from(pairs, ({ scenario, row }) => all[scenario].constraints[row]),
    weightedGradient(objectiveWeight, weights) {
      const nominal = weights && new Float64Array(first.constraints.length);
      if (nominal) scenarios[0].rows.forEach((row, k) => (nominal[row] += weights[k]));
      const total = first.weightedGradient(objectiveWeight, nominal).slice();
      pairs.forEach(
        ({ scenario }, k) => scenario > 0 && weights?.[k] && addScaled(total, weights[k], gradientOf(k)),
      );
      return total;
    },
    gradients: (wanted) => wanted.map(gradientOf),
    slopes: first.slopes && slopes,
    spectra,
  };
}

/** Adds up the multipliers of each constraint, which is imposed once for each entry of `rows`. */
export function multipliersByRow(
  count: number,
  rows: readonly number[],
  multipliers: Float64Array,
): Float64Array {
  const total = new Float64Array(count);
  multipliers.forEach((multiplier, k) => k < rows.length && (total[rows[k]] += multiplier));
  return total;
}
