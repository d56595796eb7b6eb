import { cholesky, choleskyInverse, choleskySolve } from '../../linalg/cholesky';
import { copyMatrix, type Matrix, zeros } from '../../linalg/matrix';
import { addScaled, dot, plusScaled, scale } from '../../linalg/vector';
import type { Controls, Ending, MatrixProgramme, Patch, Programme, Solution } from '../programme';
import { blocksOf, derivativesOf, innerProduct, slackFactor } from './blocks';
import { fromFeasibleStart } from './feasible-start';
import { Inequalities } from './interior';
import type { Point } from './progress';

/** On μ times the order of all the constraints, which is the duality gap of a convex programme. */
const TOLERANCE = 1e-8;
const FIRST_MU = 0.1;
const SHRINK = 0.2;
/** A Newton decrement, squared, at which a point counts as on the central path. */
const CENTRED = 0.1;
const SHORTEST_STEP = 1e-6;

/** A strictly feasible point with the factors of each −G, and the barrier −Σ log det(−G) − Σ log(−g). */
interface Interior extends Point {
  g: Float64Array;
  factors: Matrix[];
  barrier: number;
}

/**
 * Follows the minimisers of f + μ·barrier by Newton's method as μ falls. Every iterate is strictly feasible.
 * It expects f and the scalar constraints to be linear; the blocks may be curved in each variable by itself.
 */
export function matrixBarrier(
  programme: MatrixProgramme,
  start: Float64Array,
  controls: Controls = {},
): Solution {
  return fromFeasibleStart(followPath, programme, start, controls);
}

function followPath(programme: Programme, start: Point, controls: Controls): Solution {
  const { tolerance = TOLERANCE, maxIterations = 500 } = controls;
  const inequalities = new Inequalities(programme);
  let point = interiorAt(inequalities, start) as Interior;
  const order = point.factors.reduce((sum, factor) => sum + factor.rows, point.g.length);
  const size = (): number => Math.max(Math.abs(point.at.objective), 0.01);
  let mu = (FIRST_MU * size()) / Math.sqrt(order);

  for (let iteration = 0; ; iteration++) {
    const { x, at, g } = point;
    const finish = (ending: Ending): Solution => {
      const multipliers = at.constraints.map((_, i) => mu / -g[i]);
      return { ending, x, objective: at.objective, violation: 0, multipliers, iterations: iteration };
    };
    if (controls.onIterate?.({ iteration, x, objective: at.objective, violation: 0 }))
      return finish('stopped');
    if (iteration >= maxIterations) return finish('iteration-limit');

    const { gradient, factor } = barrierDerivatives(inequalities, point);
    if (!factor) return finish('stalled');
    const objectiveGradient = at.weightedGradient(1);
    let slopes = plusScaled(gradient, 1 / mu, objectiveGradient);
    let d = scale(choleskySolve(factor, slopes), -1);
    if (-dot(d, slopes) < CENTRED) {
      if (mu * order <= tolerance * size()) return finish('converged');
      // Newton's step for the new μ overshoots by 1/SHRINK; shortened, it is the tangent of the path.
      mu *= SHRINK;
      slopes = plusScaled(gradient, 1 / mu, objectiveGradient);
      d = scale(choleskySolve(factor, slopes), -SHRINK);
    }

    // Halving goes on while it helps: a point too near a curved boundary allows only tiny steps.
    let next: Interior | undefined;
    let least = 0;
    for (let t = 1; t > SHORTEST_STEP; t /= 2) {
      const to = plusScaled(x, t, d);
      const there = inequalities.isInsideBounds(to) ? programme.evaluate(to) : undefined;
      const trial = there && interiorAt(inequalities, { x: to, at: there });
      const change = trial
        ? (trial.at.objective - at.objective) / mu + trial.barrier - point.barrier
        : Infinity;
      if (change < least) [next, least] = [trial, change];
      else if (next) break;
      if (next && t === 1 && -dot(d, slopes) < 1) break;
    }
    if (!next) return finish('stalled');
    point = next;
  }
}

function interiorAt(inequalities: Inequalities, { x, at }: Point): Interior | undefined {
  const g = inequalities.values(x, at);
  if (!g.every((value) => value < 0)) return undefined;
  let barrier = g.reduce((sum, value) => sum - Math.log(-value), 0);
  const factors: Matrix[] = [];
  for (const block of blocksOf(at)) {
    const factor = slackFactor(block);
    if (!factor) return undefined;
    for (let i = 0; i < block.order; i++) barrier -= 2 * Math.log(factor.data[i * (block.order + 1)]);
    factors.push(factor);
  }
  return { x, at, g, factors, barrier };
}

/**
 * With W = (−G)⁻¹, the gradient is ⟨W, Gₚ⟩ and the Hessian tr(W·Gₚ·W·G_q) + ⟨W, Gₚₚ⟩. The last term can make it
 * indefinite: as much of it is kept as leaves a Cholesky factor.
 */
function barrierDerivatives(
  inequalities: Inequalities,
  { x, at, g, factors }: Interior,
): { gradient: Float64Array; factor?: Matrix } {
  const n = x.length;
  const a = inequalities.jacobian(x, at);
  const gradient = a.combine(g.map((value) => -1 / value));
  const hessian = a.addNormalMatrix(
    zeros(n),
    g.map((value) => value ** -2),
  );
  const curvature = new Float64Array(n);
  blocksOf(at).forEach((block, k) => {
    const w = choleskyInverse(factors[k]);
    const derivatives = derivativesOf(block, n);
    addScaled(
      gradient,
      1,
      derivatives.map((patches) => innerProduct(patches, w)),
    );
    for (let p = 0; p < n; p++) {
      curvature[p] += innerProduct(block.curvature?.(p) ?? [], w);
      for (let q = 0; q <= p; q++) {
        for (const first of derivatives[p]) {
          for (const second of derivatives[q]) hessian.data[p * n + q] += traceOfProducts(w, first, second);
        }
      }
    }
  });
  for (const share of [1, 0.95, 0.8, 0.5, 0]) {
    const trial = copyMatrix(hessian);
    curvature.forEach((value, p) => (trial.data[p * (n + 1)] += share * value));
    const factor = cholesky(trial);
    if (factor) return { gradient, factor };
  }
  return { gradient };
}

/** tr(W·P·W·Q) = Σ (P·W)ₐₑ·(W·Q)ₐₑ, over the rows a of P and e of Q. */
function traceOfProducts({ cols, data: w }: Matrix, p: Patch, q: Patch): number {
  const [s, t] = [p.indices.length, q.indices.length];
  let total = 0;
  for (let a = 0; a < s; a++) {
    for (let e = 0; e < t; e++) {
      let [left, right] = [0, 0];
      for (let b = 0; b < s; b++) left += p.values[a * s + b] * w[q.indices[e] * cols + p.indices[b]];
      for (let c = 0; c < t; c++) right += w[p.indices[a] * cols + q.indices[c]] * q.values[c * t + e];
      total += left * right;
    }
  }
  return total;
}
