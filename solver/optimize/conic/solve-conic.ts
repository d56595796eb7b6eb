import { withScope } from '../../kernels/memory';
import { dot, maxNorm, plusScaled } from '../../linalg/vector';
import { Constraints } from './constraints';
import { Embedding, type Residuals } from './embedding';
import {
  type ConicEnding,
  type ConicIterate,
  type ConicProblem,
  type ConicSettings,
  type ConicSolution,
  DEFAULT_SETTINGS,
} from './problem';

/** Iterations in which neither the solution nor a certificate improves by a tenth, after which rounding has won. */
const PATIENCE = 6;

interface Certificate {
  /** Its residual, for each unit by which it is violated. */
  error: number;
  solution(): ConicSolution;
}

/** A primal-dual interior-point method for linear, second-order cone and semidefinite programmes. */
export function solveConic(problem: ConicProblem, options: Partial<ConicSettings> = {}): ConicSolution {
  const settings = { ...DEFAULT_SETTINGS, ...options };
  return withScope((scope) => {
    const embedding = new Embedding(new Constraints(scope, problem), Float64Array.from(problem.cost));
    let best: ConicIterate | undefined;
    let proof: Certificate | undefined;
    let [bound, idle, earlierMu] = [-Infinity, 0, Infinity];

    for (let iteration = 0; ; iteration++) {
      const residuals = embedding.residuals();
      const iterate = iterateOf(embedding, residuals, iteration, problem.magnitudes);
      if (iteration === 0 && Number.isNaN(iterate.error))
        throw new RangeError('A conic problem has a coefficient that is not finite.');
      const certificate = certificateOf(embedding, residuals, iterate);
      const mu = embedding.mu();
      const improved =
        !best || iterate.error < 0.9 * best.error || certificate.error < 0.9 * (proof?.error ?? Infinity);
      idle = improved || (mu < 0.95 * earlierMu && mu > 1e-8) ? 0 : idle + 1;
      earlierMu = mu;
      if (!best || iterate.error < best.error) best = iterate;
      if (!proof || certificate.error < proof.error) proof = certificate;
      bound = problem.magnitudes ? Math.max(bound, iterate.bound) : best.bound;

      const reached = { ...best, bound, iteration };
      const end = (ending: ConicEnding): ConicSolution => ({ ...reached, ending });
      if (best.error <= settings.tolerance) return end('solved');
      if (proof.error <= settings.tolerance) return proof.solution();
      if (settings.shouldStop(iterate)) return end('stopped');
      if (iteration >= settings.maxIterations) return end('iteration-limit');
      if (idle < PATIENCE && embedding.advance(residuals)) continue;
      if (best.error <= settings.looseTolerance) return end('nearly-solved');
      return proof.error <= settings.looseTolerance ? proof.solution() : end('stalled');
    }
  });
}

const over = (vector: Float64Array, divisor: number): Float64Array => vector.map((value) => value / divisor);

function iterateOf(
  { point, cost, constraints }: Embedding,
  residuals: Residuals,
  iteration: number,
  magnitudes?: ArrayLike<number>,
): ConicIterate {
  const { s, z, tau } = point;
  const x = over(point.x, tau);
  const objective = dot(cost, x);
  const dualObjective = -dot(constraints.constant, z) / tau;
  // For feasible x, costᵀx = dual objective + residualᵀx + sᵀz, and the last is not negative.
  const doubt = residuals.dual.reduce(
    (total, r, j) => (r === 0 ? total : total + Math.abs(r * (magnitudes?.[j] ?? 2 * x[j]))),
    0,
  );
  const gap = Math.max(Math.abs(objective - dualObjective), dot(s, z) / tau ** 2);
  return {
    iteration,
    x,
    multipliers: () => constraints.multipliers(over(z, tau)),
    objective,
    bound: dualObjective - doubt / tau,
    error: Math.max(
      gap / Math.max(1, Math.abs(objective)),
      maxNorm(residuals.primal) / tau / Math.max(1, maxNorm(constraints.constant)),
      maxNorm(residuals.dual) / tau / Math.max(1, maxNorm(cost)),
    ),
  };
}

/** The better of the point's two readings as a ray. Neither counts while τ is still the larger of τ and κ. */
function certificateOf(
  { point, cost, constraints }: Embedding,
  residuals: Residuals,
  iterate: ConicIterate,
): Certificate {
  const { x, z, tau, kappa } = point;
  const errorOf = (
    residual: Float64Array,
    data: Float64Array,
    other: Float64Array,
    violation: number,
  ): number =>
    violation > 0 && kappa > tau
      ? (maxNorm(plusScaled(residual, -tau, data)) * Math.max(1, maxNorm(other))) / violation
      : Infinity;
  const [shortfall, descent] = [-dot(constraints.constant, z), -dot(cost, x)];
  const infeasible = errorOf(residuals.dual, cost, constraints.constant, shortfall);
  const unbounded = errorOf(residuals.primal, constraints.constant, cost, descent);
  const error = Math.min(infeasible, unbounded);
  const solution = (): ConicSolution =>
    infeasible <= unbounded
      ? {
          ...iterate,
          ending: 'infeasible',
          error,
          multipliers: () => constraints.multipliers(over(z, shortfall)),
          objective: Infinity,
          bound: Infinity,
        }
      : {
          ...iterate,
          ending: 'unbounded',
          error,
          x: over(x, descent),
          objective: -Infinity,
          bound: -Infinity,
        };
  return { error, solution };
}
