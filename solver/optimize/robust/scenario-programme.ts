import { addScaled, maxNorm, plusScaled } from '../../linalg/vector';
import type { Evaluation, Programme } from '../programme';
import type { UncertainProgramme } from './uncertain-programme';

/** A scenario, and the constraints that are imposed in it. */
export interface Imposed {
  w: Float64Array;
  rows: number[];
}

export function distanceBetween(a: Float64Array, b: Float64Array): number {
  return maxNorm(plusScaled(a, -1, b));
}

/** An ordinary programme whose constraints are those of each scenario in turn. The first scenario gives the objective. */
export function scenarioProgramme(programme: UncertainProgramme, scenarios: readonly Imposed[]): Programme {
  const pairs = scenarios.flatMap(({ rows }, scenario) => rows.map((row) => ({ scenario, row })));
  const evaluate = (x: Float64Array): Evaluation | undefined => {
    const all: Evaluation[] = [];
    for (const { w } of scenarios) {
      const at = programme.evaluate(x, w);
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
  const slopes = (direction: Float64Array): Float64Array => {
    const each = scenarios.map(({ rows }, scenario) => all[scenario].slopes?.(direction, rows) ?? []);
    return Float64Array.from(pairs, ({ scenario, row }) => each[scenario][row]);
  };
  return {
    objective: first.objective,
    constraints: Float64Array.from(pairs, ({ scenario, row }) => all[scenario].constraints[row]),
    weightedGradient(objectiveWeight, weights) {
      const own: (Float64Array | undefined)[] = [];
      pairs.forEach(({ scenario, row }, k) => {
        if (weights?.[k]) (own[scenario] ??= new Float64Array(first.constraints.length))[row] += weights[k];
      });
      const total = first.weightedGradient(objectiveWeight, own[0]).slice();
      own.forEach(
        (each, scenario) => scenario > 0 && addScaled(total, 1, all[scenario].weightedGradient(0, each)),
      );
      return total;
    },
    gradients: (wanted) => wanted.flatMap((k) => all[pairs[k].scenario].gradients([pairs[k].row])),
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
