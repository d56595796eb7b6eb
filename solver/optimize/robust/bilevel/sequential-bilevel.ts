import type { Matrix } from '../../../linalg/matrix';
import { addScaled, dot, plusScaled } from '../../../linalg/vector';
import { updateDampedBfgs } from '../../constrained/damped-bfgs';
import { stepBounds } from '../../constrained/sizes';
import { firstHessian, followSizes } from '../../constrained/sqp-hessian';
import { undefinedStart } from '../../endings';
import { withinBounds, type Controls, type Ending, type Evaluation, type Solution } from '../../programme';
import { inScenario, type UncertainProgramme } from '../uncertain-programme';
import { LowerLevel } from './lower-level';
import { bilevelStep, type BilevelStep } from './subproblem';

/** A constraint, its curvature bound and its worst scenario so far. */
export interface Estimate {
  row: number;
  bound: Float64Array;
  w: Float64Array;
}

export interface BilevelControls extends Controls {
  /** Kₓₓ, the Hessian by x of the Lagrangian. Default: damped BFGS. */
  hessian?(x: Float64Array): Matrix;
}

/** The multipliers are by estimate. `violation` bounds the maximum of every estimate over the whole set. */
export interface BilevelSolution extends Solution {
  estimates: readonly Estimate[];
}

interface Iterate {
  x: Float64Array;
  at: Evaluation;
  lowers: LowerLevel[];
}

const TOLERANCE = 1e-8;
const SHORTEST_STEP = 1e-4;
/** The most by which one step may multiply or divide a size. */
const LARGEST_FACTOR = 3;
/** No parameter can move further than 2, so no weight ρ̂ need be above 1.5 times that. */
const LARGEST_RHO = 3;

/** Sequential convex bilevel programming (Houska and Diehl): the design and each worst case improve together. */
export function sequentialBilevel(
  programme: UncertainProgramme,
  start: Float64Array,
  estimates: readonly Estimate[],
  controls: BilevelControls = {},
): BilevelSolution {
  const { tolerance = TOLERANCE, maxIterations = 100 + 2 * start.length } = controls;
  const nominal = inScenario(programme, programme.set.centre());
  const iterateAt = (x: Float64Array, scenarios: readonly Float64Array[]): Iterate | undefined => {
    const at = nominal.evaluate(x);
    const lowers = estimates.flatMap(({ row, bound }, i) => {
      const own = programme.evaluate(x, scenarios[i]);
      return own ? new LowerLevel(programme, x, scenarios[i], row, bound, own) : [];
    });
    return at && lowers.length === estimates.length ? { x, at, lowers } : undefined;
  };
  const first = iterateAt(
    start,
    estimates.map(({ w }) => w),
  );
  if (!first) return { ...undefinedStart(start), estimates };

  let here: Iterate = first;
  let multipliers: Float64Array = new Float64Array(estimates.length);
  let K: Matrix | undefined;
  const merit = new Merit(estimates);
  for (let iteration = 0; ; iteration++) {
    const { x, at, lowers } = here;
    const { objective } = at;
    const violation = lowers.reduce((most, { ceiling }) => Math.max(most, ceiling), 0);
    const end = (ending: Ending): BilevelSolution => {
      const found = lowers.map(({ row, bound, w }) => ({ row, bound, w }));
      return { ending, x, objective, violation, multipliers, iterations: iteration, estimates: found };
    };
    if (controls.onIterate?.({ iteration, x, objective, violation })) return end('stopped');
    if (iteration >= maxIterations) return end('iteration-limit');

    const gradient = at.weightedGradient(1);
    const isFresh = !K;
    const hessian = controls.hessian?.(x) ?? K ?? firstHessian(nominal, x, gradient, []);
    const step = bilevelStep(
      gradient,
      hessian,
      lowers,
      stepBounds(nominal, x, () => LARGEST_FACTOR),
    );
    if (!step) return end('stalled');
    ({ multipliers } = step);
    merit.raise(lowers, multipliers);
    const penalty = merit.of(here) - objective;
    const descent = dot(gradient, step.dx);
    if (Math.abs(descent) + penalty < tolerance && violation < 10 * tolerance) return end('converged');

    const slope = Math.min(
      0,
      descent - penalty * (step.slack > 0 ? Math.max(0, 1 - step.slack / violation) : 1),
    );
    let next: Iterate | undefined;
    for (let alpha = 1; !next && alpha > SHORTEST_STEP; alpha /= 2) {
      const trial = iterateAt(
        withinBounds(nominal, plusScaled(x, alpha, step.dx)),
        lowers.map(({ w }, i) => programme.set.nearest(plusScaled(w, alpha, step.dw[i]))),
      );
      if (trial && merit.of(trial) < objective + penalty + 1e-4 * alpha * slope) next = trial;
    }
    if (!next && isFresh) return end(violation > 1e-6 ? 'infeasible' : 'stalled');
    K = undefined;
    if (next && !controls.hessian) {
      followSizes(nominal, hessian, x, next.x);
      updateDampedBfgs(hessian, plusScaled(next.x, -1, x), changeOfGradient(here, next, step));
      K = hessian;
    }
    here = next ?? here;
  }
}

/** Of the Lagrangian by x, less the part L_xw·Δw that the subproblem's V accounts for. */
function changeOfGradient(from: Iterate, to: Iterate, { multipliers }: BilevelStep): Float64Array {
  const change = plusScaled(to.at.weightedGradient(1), -1, from.at.weightedGradient(1));
  from.lowers.forEach((lower, i) => {
    if (multipliers[i] === 0) return;
    addScaled(change, multipliers[i], to.lowers[i].gradient);
    addScaled(change, -multipliers[i], lower.gradientAt(to.lowers[i].w));
  });
  return change;
}

/** Φ = f + Σ χ̂·(max(0, L) + |L_w|·ρ̂). Scenarios stay in the set, so the paper's term in max(0, B) is 0. */
class Merit {
  private readonly chi: number[];
  private readonly rho: Float64Array[];

  constructor(estimates: readonly Estimate[]) {
    this.chi = estimates.map(() => 1e-3);
    this.rho = estimates.map(({ w }) => w.map(() => 1e-3));
  }

  raise(lowers: readonly LowerLevel[], multipliers: Float64Array): void {
    lowers.forEach((lower, i) => {
      this.chi[i] = Math.max(this.chi[i], 1.5 * multipliers[i]);
      const step = lower.newtonStep();
      this.rho[i] = this.rho[i].map((rho, k) =>
        Math.min(LARGEST_RHO, Math.max(rho, 1.6 * Math.abs(step[k]))),
      );
    });
  }

  of({ at, lowers }: Iterate): number {
    return lowers.reduce(
      (sum, { value, residual }, i) =>
        sum + this.chi[i] * (Math.max(0, value) + dot(residual.map(Math.abs), this.rho[i])),
      at.objective,
    );
  }
}
