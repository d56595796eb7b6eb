import { plusScaled, scale, unitVector } from '../../../linalg/vector';
import { violationOf, type Controls, type Evaluation, type Solution } from '../../programme';
import { awayFrom } from './direction';
import type { KeptScenarios } from './kept-scenarios';
import { logarithmic } from './logarithmic';

/** Brings a point onto its limits in the kept scenarios, as nearly as one simple change can. */
type Restore = (x: Float64Array) => Float64Array;

interface Point {
  x: Float64Array;
  at: Evaluation;
  violation: number;
}

const [FIRST_SIGMA, LEAST_SIGMA] = [0.1, 1e-3];
const [FIRST_STEP, LONGEST_STEP] = [0.3, 0.5];
const FEASIBLE = 1e-6;

/**
 * Teo's search where errors do not shift the design, so that no direction leads away from a bad neighbour. The
 * gradient by the design in each bad scenario takes its place; on a ball of errors in x the two are the same.
 */
export function scenarioSearch(
  kept: KeptScenarios,
  start: Float64Array,
  restore: Restore,
  { onIterate, maxIterations = 500 + 20 * start.length }: Controls = {},
): Pick<Solution, 'x' | 'ending' | 'iterations'> {
  const { toX, toY, byY } = logarithmic(kept.programme);
  const [lower, upper] = [kept.programme.lower, kept.programme.upper].map(toY);
  const restored = (from: Float64Array): Point | undefined => {
    const x = restore(from);
    const at = kept.evaluate(x);
    return at && { x, at, violation: violationOf(at.constraints) };
  };
  const explored = (x: Float64Array): Point | undefined => (kept.explore(x) ? restored(x) : undefined);

  function direction({ x, at, violation }: Point, sigma: number): Float64Array | undefined {
    const isFeasible = violation <= FEASIBLE;
    const threshold = isFeasible ? -sigma : violation - sigma * (1 + violation);
    const bad = [...at.constraints.keys()].filter((row) => at.constraints[row] > threshold);
    const gradients = [...(isFeasible ? [at.weightedGradient(1)] : []), ...at.gradients(bad)];
    const walls = [...toY(x)].flatMap((y, i) => [
      ...(y - lower[i] < sigma ? [scale(unitVector(x.length, i), -1)] : []),
      ...(upper[i] - y < sigma ? [unitVector(x.length, i)] : []),
    ]);
    return awayFrom([...gradients.map((gradient) => byY(gradient, x)), ...walls]);
  }

  let here = explored(start);
  if (!here) return { x: start, ending: 'undefined-start', iterations: 0 };
  let [sigma, step] = [FIRST_SIGMA, FIRST_STEP];
  for (let iteration = 0; ; iteration++) {
    const { x, at, violation }: Point = here;
    if (onIterate?.({ iteration, x, objective: at.objective, violation }))
      return { x, ending: 'stopped', iterations: iteration };
    if (sigma < LEAST_SIGMA) return { x, ending: 'converged', iterations: iteration };
    if (iteration >= maxIterations) return { x, ending: 'iteration-limit', iterations: iteration };
    const d = direction(here, sigma);
    const isBetter = (trial: Point): boolean =>
      violation > FEASIBLE
        ? trial.violation < violation
        : trial.violation <= FEASIBLE && trial.at.objective < at.objective;
    let next: Point | undefined;
    while (d && !next && step >= sigma / 10) {
      const trial = restored(toX(plusScaled(toY(x), step, d)));
      next = trial && isBetter(trial) ? explored(trial.x) : undefined;
      step = next ? Math.min(LONGEST_STEP, 2 * step) : step / 2;
    }
    if (next) here = next;
    else [sigma, step] = [sigma / 2, FIRST_STEP];
  }
}
