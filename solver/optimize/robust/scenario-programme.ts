import { addScaled, dot } from '../../linalg/vector';
import type { Evaluation, Programme, Spectrum } from '../programme';
import type { UncertainProgramme } from './uncertain-programme';

/** A scenario, and the constraints that are imposed in it. */
export interface Imposed {
  w: Float64Array;
  rows: number[];
}

/** One constraint in one scenario. */
interface Instance {
  value: number;
  gradient(): Float64Array;
}

/** An ordinary programme whose constraints are those of each scenario in turn. The first scenario gives the objective. */
export function scenarioProgramme(programme: UncertainProgramme, scenarios: readonly Imposed[]): Programme {
  const evaluate = (x: Float64Array): Evaluation | undefined => {
    let first: Evaluation | undefined;
    const instances: Instance[] = [];
    const spectra: Spectrum[] = [];
    for (const { w, rows } of scenarios) {
      const at = programme.evaluateFixed
        ? programme.evaluateFixed(x, w, rows)
        : programme.evaluate(x, w, rows);
      if (!at) return undefined;
      spectra.push(...spectraAmong(at, rows, instances.length));
      for (const row of rows) instances.push((first ? detached : onDemand)(at, row));
      first ??= at;
    }
    return first && joined(first, scenarios[0].rows, instances, spectra);
  };
  return { lower: programme.lower, upper: programme.upper, evaluate };
}

function onDemand(at: Evaluation, row: number): Instance {
  let known: Float64Array | undefined;
  return { value: at.constraints[row], gradient: () => (known ??= at.gradients([row])[0]) };
}

/** Every step needs these gradients. Taken now, they let each scenario's analysis go before the next is made. */
function detached(at: Evaluation, row: number): Instance {
  const [gradient] = at.gradients([row]);
  return { value: at.constraints[row], gradient: () => gradient };
}

/** The spectra that are imposed whole, renumbered for rows that start at `offset`. */
function spectraAmong({ spectra = [] }: Evaluation, rows: readonly number[], offset: number): Spectrum[] {
  return spectra
    .filter((spectrum) => spectrum.rows.every((row) => rows.includes(row)))
    .map((spectrum) => ({ ...spectrum, rows: spectrum.rows.map((row) => offset + rows.indexOf(row)) }));
}

function joined(
  first: Evaluation,
  firstRows: readonly number[],
  instances: readonly Instance[],
  spectra: Spectrum[],
): Evaluation {
  const slopes = (direction: Float64Array): Float64Array => {
    const nominal = first.slopes?.(direction, firstRows) ?? [];
    return Float64Array.from(instances, ({ gradient }, k) =>
      k < firstRows.length ? nominal[firstRows[k]] : dot(gradient(), direction),
    );
  };
  return {
    objective: first.objective,
    constraints: Float64Array.from(instances, ({ value }) => value),
    weightedGradient(objectiveWeight, weights) {
      const nominal = weights && new Float64Array(first.constraints.length);
      if (nominal) firstRows.forEach((row, k) => (nominal[row] += weights[k]));
      const total = first.weightedGradient(objectiveWeight, nominal).slice();
      for (let k = firstRows.length; weights && k < instances.length; k++)
        if (weights[k]) addScaled(total, weights[k], instances[k].gradient());
      return total;
    },
    gradients: (wanted) => wanted.map((k) => instances[k].gradient()),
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
