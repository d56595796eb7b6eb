import type { Scope } from '../../../kernels/memory';
import { addProduct, blockOf } from '../../../linalg/blocked';
import { LargeCholesky } from '../../../linalg/large-cholesky';
import type { Matrix } from '../../../linalg/matrix';
import { factorSparse, type SparseFactor } from '../../../linalg/sparse/factor';
import type { SparseSymmetric } from '../../../linalg/sparse/symmetric';
import { addScaled, maxNorm } from '../../../linalg/vector';
import type { Subproblem } from '../problem/subproblem';
import type { Cone } from './cone';
import { Coupling } from './coupling';
import { NormalMatrix } from './normal-matrix';
import type { Scaling } from './scaling';
import { addSchurEntries } from './schur';

/** Diagonals grow by this share, so that a mechanism or rounding leaves a small pivot rather than a wrong one. */
const REGULARISATION = 1e-14;
const PIVOTS = { tolerance: 1e-16 };
const REFINEMENTS = 3;
const NEGLIGIBLE_RESIDUAL = 1e-12;

interface Solver {
  solve(b: Float64Array): Float64Array;
}

/** Solves H·d − Aᵀ·Δy = g and A·d = r, where H is the diagonal D plus a dense part from stability. */
export interface Reduced {
  coupling: Coupling;
  solve(g: Float64Array, r: Float64Array, refine: boolean): { d: Float64Array; y: Float64Array };
}

/** Orders the sparse part once for a working set, and factors it at every iterate. */
export class ReducedSystem {
  private readonly normal: NormalMatrix;
  private sparse: SparseFactor | undefined;

  constructor(private readonly problem: Subproblem) {
    this.normal = new NormalMatrix(problem);
  }

  /** The result lasts as long as the scope, and until the next call. */
  factor(scope: Scope, scaling: Scaling, cones: readonly Cone[]): Reduced {
    const { problem } = this;
    const coupling = new Coupling(problem, scaling, cones);
    const { unknowns } = coupling;
    const inverse = new Float64Array(scaling.diagonal.length);
    for (let i = 0; i < inverse.length; i++) inverse[i] = 1 / scaling.diagonal[i];
    for (const unknown of unknowns) inverse[unknown] = 0;
    const uncoupled = this.normal.assemble(inverse, scaling.theta);
    const H = unknowns.length > 0 ? this.factorDense(scope, scaling, coupling, cones) : undefined;
    const N = H ? this.factorCoupled(scope, scaling, unknowns, H, uncoupled) : this.factorSparse(uncoupled);

    const divideByH = (g: Float64Array): Float64Array => {
      const d = new Float64Array(g.length);
      for (let i = 0; i < g.length; i++) d[i] = inverse[i] * g[i];
      H?.solve(Float64Array.from(unknowns, (i) => g[i])).forEach((value, p) => (d[unknowns[p]] = value));
      return d;
    };
    const solve: Reduced['solve'] = (g, r, refine) => {
      const d = divideByH(g);
      const y = new Float64Array(r.length);
      const negligible = Math.max(NEGLIGIBLE_RESIDUAL, 1e-4 * maxNorm(r));
      for (let pass = 0, before = Infinity; pass <= (refine ? REFINEMENTS : 0); pass++) {
        const left = addScaled(r.slice(), -1, problem.multiply(scaling.expand(d)));
        const size = maxNorm(left);
        if (pass > 0 && (size < negligible || size > before / 2)) break;
        before = size;
        const more = N.solve(left);
        addScaled(y, 1, more);
        addScaled(d, 1, divideByH(scaling.reduce(problem.multiplyTransposed(more))));
      }
      return { d, y };
    };
    return { coupling, solve };
  }

  private factorSparse(matrix: SparseSymmetric): Solver {
    const { order, starts } = matrix.pattern;
    for (let e = 0; e < order; e++) matrix.values[starts[e]] *= 1 + REGULARISATION;
    if (this.sparse) this.sparse.refactor(matrix);
    const factor = (this.sparse ??= factorSparse(matrix, PIVOTS));
    const padded = new Float64Array(order);
    return {
      solve(b) {
        padded.set(b);
        return factor.solve(padded).subarray(0, b.length);
      },
    };
  }

  private factorDense(
    scope: Scope,
    scaling: Scaling,
    coupling: Coupling,
    cones: readonly Cone[],
  ): LargeCholesky {
    const { areaCount, firstBar, bars } = this.problem;
    const { unknowns, throughArea } = coupling;
    const H = new LargeCholesky(scope, unknowns.length);
    for (const { block, X, Z } of cones) {
      const first = block.firstForce;
      addSchurEntries(H.matrix, block, X, Z, (p, add) => {
        const v = unknowns[p];
        const bar = v - areaCount - first;
        if (bar >= 0 && bar < bars.length) add(bar, 0, 1);
        if (v >= areaCount) return;
        for (let i = firstBar[v]; i < firstBar[v + 1]; i++) {
          add(i, 1, throughArea[first + i] * scaling.theta[first + i]);
        }
      });
    }
    unknowns.forEach((unknown, p) => (H.matrix.data[p * (unknowns.length + 1)] += scaling.diagonal[unknown]));
    return factorRegularised(H);
  }

  /** With H = L·Lᵀ and W = A·L⁻ᵀ on the coupled unknowns, factors the sparse part plus W·Wᵀ. */
  private factorCoupled(
    scope: Scope,
    { theta }: Scaling,
    unknowns: readonly number[],
    H: LargeCholesky,
    { pattern, values }: SparseSymmetric,
  ): Solver {
    const { areaCount, forceCount, firstBar, bars, width, equations, cosines, weights } = this.problem;
    const { starts, rows } = pattern;
    const order = this.problem.space.load.length;
    const W: Matrix = { rows: order, cols: unknowns.length, data: scope.float64(order * unknowns.length) };
    const addColumn = (p: number, j: number, force: number, area: number): void => {
      for (let e = width * j; e < width * (j + 1); e++) {
        if (equations[e] >= 0)
          W.data[equations[e] * W.cols + p] += force * cosines[e] - area * (weights?.[e] ?? 0);
      }
    };
    unknowns.forEach((v, p) => {
      if (v >= areaCount) return addColumn(p, v - areaCount, 1, 0);
      for (let start = 0; start < forceCount; start += bars.length) {
        for (let j = start + firstBar[v]; j < start + firstBar[v + 1]; j++) addColumn(p, j, theta[j], 1);
      }
    });
    const N = new LargeCholesky(scope, order);
    for (let c = 0; c < order; c++) {
      for (let e = starts[c]; e < starts[c + 1] && rows[e] < order; e++)
        N.matrix.data[rows[e] * order + c] = values[e];
    }
    const solved = blockOf(H.forwardRows(W));
    addProduct(blockOf(N.matrix), 1, solved, solved, true);
    return factorRegularised(N);
  }
}

function factorRegularised(system: LargeCholesky): LargeCholesky {
  const { rows, data } = system.matrix;
  for (let p = 0; p < rows; p++) data[p * (rows + 1)] *= 1 + REGULARISATION;
  system.factor(PIVOTS);
  return system;
}
