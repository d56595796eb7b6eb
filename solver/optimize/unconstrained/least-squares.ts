import { transpose } from '../../linalg/matrix';
import { combineRows, gram } from '../../linalg/products';
import {
  multiplySparse,
  patternOfCliques,
  sparseZeros,
  type SparsePattern,
  type SparseSymmetric,
} from '../../linalg/sparse/symmetric';
import { dot, maxNorm, scale } from '../../linalg/vector';
import type { Minimizer, Problem } from './problem';
import { fullPattern, Run } from './run';
import { addRow, forEntries, rowsOf } from './sparse-rows';

/**
 * Gauss–Newton: gives `newton` the matrix JᵀJ in place of the Hessian. A problem with no residuals of its own has
 * r = g and J = G, and is then solved by any stationary point: a saddle too.
 */
export function leastSquares(newton: Minimizer): Minimizer {
  return (problem, start, controls = {}) => {
    if (problem.residuals)
      return newton(withGaussNewton(problem, problem.residuals, start.length), start, controls);
    const run = new Run(problem, start.length, controls);
    const isSolved = (x: Float64Array): boolean => maxNorm(run.gradient(x)) <= (controls.tolerance ?? 1e-8);
    if (run.value(start) === Infinity) return run.end('undefined-start', { x: start, value: Infinity });
    if (isSolved(start)) return run.end('converged', { x: start, value: run.value(start) });
    const found = newton(squaredGradient(run), start, {
      ...controls,
      tolerance: 0,
      onIterate: (x) => controls.onIterate?.(x, run.value(x)) || isSolved(x),
    });
    const { x, iterations } = found;
    const ending = isSolved(x) ? 'converged' : found.ending === 'converged' ? 'stalled' : found.ending;
    return { ...run.end(ending, { x, value: run.value(x) }), iterations };
  };
}

function withGaussNewton(
  problem: Problem,
  residuals: Required<Problem>['residuals'],
  order: number,
): Problem {
  const pattern = fullPattern(order);
  return {
    ...problem,
    gradient(x) {
      const { r, jacobian } = residuals(x);
      return scale(combineRows(jacobian, r), 2);
    },
    hessian(x) {
      const { data } = gram(transpose(residuals(x).jacobian));
      const B = sparseZeros(pattern);
      forEntries(pattern, (k, i, j) => (B.values[k] = 2 * data[i * order + j]));
      return B;
    },
  };
}

/** ½‖g‖², whose gradient is G·g. */
function squaredGradient(run: Run): Problem {
  const { maxStep, typicalStep } = run.problem;
  return {
    maxStep,
    typicalStep,
    value(x) {
      const g = run.gradient(x);
      return dot(g, g) / 2;
    },
    gradient: (x) => multiplySparse(run.hessian(x), run.gradient(x)),
    hessian: (x) => squared(run.hessian(x)),
  };
}

const squaredPatterns = new WeakMap<SparsePattern, SparsePattern>();

/** G², a column at a time. */
function squared(G: SparseSymmetric): SparseSymmetric {
  const whole = rowsOf(G);
  const pattern =
    squaredPatterns.get(G.pattern) ??
    patternOfCliques(
      G.pattern.order,
      whole.map(({ indices }) => indices),
    );
  squaredPatterns.set(G.pattern, pattern);
  const product = sparseZeros(pattern);
  const column = new Float64Array(pattern.order);
  whole.forEach((row, j) => {
    for (let k = pattern.starts[j]; k < pattern.starts[j + 1]; k++) column[pattern.rows[k]] = 0;
    row.indices.forEach((m, k) => addRow(column, row.values[k], whole[m]));
    for (let k = pattern.starts[j]; k < pattern.starts[j + 1]; k++)
      product.values[k] = column[pattern.rows[k]];
  });
  return product;
}
