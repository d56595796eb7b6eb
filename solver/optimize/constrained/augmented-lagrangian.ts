import { maxNorm, plusScaled } from '../../linalg/vector';
import {
  violationOf,
  withinBounds,
  type Ending,
  type Evaluation,
  type Optimiser,
  type Programme,
  type Solution,
} from '../programme';
import type { Choice } from '../unconstrained/catalogue';
import { minimizerOf } from '../unconstrained/minimizers';
import type { Problem } from '../unconstrained/problem';
import { BoundedVariables } from './bounded-variables';

const FIRST_PENALTY = 10;
const LARGEST_PENALTY = 1e9;
/** The penalty grows tenfold unless a round cuts the error in the constraints to this share. */
const PROGRESS = 0.25;
const MOST_ROUNDS = 60;
const FEASIBLE = 1e-8;
/** Rounds in a row that may end feasible but not stationary. */
const MOST_STALLS = 3;

/** L(x) = f + Σ (λ₊² − λ²)/2ρ, where λ₊ = λ + ρ·c for an equality and max(0, λ + ρ·c) for an inequality. */
export class Lagrangian {
  penalty = FIRST_PENALTY;
  multipliers: Float64Array = new Float64Array(0);
  private latest?: { x: Float64Array; at: Evaluation | undefined };

  constructor(private readonly programme: Programme) {}

  at(x: Float64Array): Evaluation | undefined {
    if (!this.latest?.x.every((value, i) => value === x[i]))
      this.latest = { x, at: this.programme.evaluate(x) };
    return this.latest?.at;
  }

  /** (λ₊ − λ)/ρ: zero where the constraints hold and only the active ones have multipliers. */
  errors({ constraints }: Evaluation): Float64Array {
    const firstEquality = constraints.length - (this.programme.equalityCount ?? 0);
    return constraints.map((c, i) =>
      i < firstEquality ? Math.max(c, -this.multipliers[i] / this.penalty) : c,
    );
  }

  nextMultipliers({ constraints }: Evaluation): Float64Array {
    const firstEquality = constraints.length - (this.programme.equalityCount ?? 0);
    return plusScaled(this.multipliers, this.penalty, constraints).map((next, i) =>
      i < firstEquality ? Math.max(0, next) : next,
    );
  }

  value(x: Float64Array): number {
    const at = this.at(x);
    if (!at) return Infinity;
    return this.errors(at).reduce(
      (sum, e, i) => sum + e * (this.multipliers[i] + (this.penalty * e) / 2),
      at.objective,
    );
  }

  gradient(x: Float64Array): Float64Array {
    const at = this.at(x);
    return at ? at.weightedGradient(1, this.nextMultipliers(at)) : x.map(() => NaN);
  }
}

/**
 * The method of multipliers of Powell, Hestenes and Rockafellar, with any minimizer of the toolbox inside.
 * Bounds are kept by a change of variables. An iteration is one of the minimizer's.
 */
export function augmentedLagrangian(choice: Choice = { minimizer: 'bfgs' }): Optimiser {
  const minimise = minimizerOf(choice);
  return (programme, start, { tolerance = 1e-6, maxIterations = 20_000, onIterate } = {}) => {
    const variables = new BoundedVariables(programme.lower, programme.upper);
    const L = new Lagrangian(programme);
    const inner: Problem = {
      value: (z) => L.value(variables.toBounded(z)),
      gradient: (z) => variables.chain(z, L.gradient(variables.toBounded(z))),
      maxStep: 0.5 * Math.max(1, Math.sqrt(maxNorm(start))),
      typicalStep: 0.05,
    };
    let x = withinBounds(programme, start);
    let iterations = 0;
    const standing = (point: Float64Array): Pick<Solution, 'x' | 'objective' | 'violation'> => {
      const at = L.at(point);
      const violation = at ? violationOf(at.constraints, programme.equalityCount) : Infinity;
      return { x: point, objective: at?.objective ?? NaN, violation };
    };
    const end = (ending: Ending): Solution => ({
      ending,
      ...standing(x),
      multipliers: L.multipliers,
      iterations,
    });

    const first = L.at(x);
    if (!first) return end('undefined-start');
    L.multipliers = new Float64Array(first.constraints.length);
    if (onIterate?.({ iteration: 0, ...standing(x) })) return end('stopped');

    let [precision, lastError, stalls] = [1e-2, Infinity, 0];
    for (let round = 0; round < MOST_ROUNDS && iterations < maxIterations; round++) {
      const released = variables.released(x, L.gradient(x), Math.max(precision, 1e-4) / 10);
      const found = minimise(inner, variables.toFree(L.at(released) ? released : x), {
        tolerance: precision,
        maxIterations: Math.min(maxIterations - iterations, 500 + 20 * x.length),
        onIterate(z) {
          iterations++;
          return onIterate?.({ iteration: iterations, ...standing(variables.toBounded(z)) });
        },
      });
      x = variables.toBounded(found.x);
      const at = L.at(x);
      if (!at) return end('undefined-start');
      if (found.ending === 'stopped') return end('stopped');

      const error = maxNorm(L.errors(at));
      const slope = maxNorm(plusScaled(withinBounds(programme, plusScaled(x, -1, L.gradient(x))), -1, x));
      L.multipliers = L.nextMultipliers(at);
      const isFeasible = error <= FEASIBLE;
      if (isFeasible && slope <= tolerance * Math.max(1, Math.abs(at.objective))) return end('converged');
      stalls = isFeasible && precision <= tolerance ? stalls + 1 : 0;
      if (stalls >= MOST_STALLS) return end('stalled');
      if (!isFeasible && error > PROGRESS * lastError) {
        if (L.penalty >= LARGEST_PENALTY)
          return end(standing(x).violation > tolerance ? 'infeasible' : 'stalled');
        L.penalty *= 10;
      }
      lastError = error;
      precision = Math.max(tolerance / 100, Math.min(precision / 5, Math.max(error, precision / 100)));
    }
    return end('iteration-limit');
  };
}
