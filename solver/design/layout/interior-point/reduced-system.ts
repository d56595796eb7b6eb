import type { Scope } from '../../../kernels/memory';
import { addProduct, blockOf } from '../../../linalg/blocked';
import { LargeCholesky } from '../../../linalg/large-cholesky';
import type { Matrix } from '../../../linalg/matrix';
import { factorSparse } from '../../../linalg/sparse/factor';
import { borrowOrdering } from '../../../linalg/sparse/symbolic';
import type { SparseSymmetric } from '../../../linalg/sparse/symmetric';
import { addProducts, divide } from '../../../linalg/resident-vector';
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
  /** g lies in the kernels' memory, as does d, which the next call overwrites. */
  solve(g: Float64Array, r: Float64Array, refine: boolean): { d: Float64Array; y: Float64Array };
}

/** Orders the sparse part once for a working set, and factors it at every iterate. */
export class ReducedSystem {
  private readonly normal: NormalMatrix;

  constructor(
    private readonly problem: Subproblem,
    like?: ReducedSystem,
  ) {
    this.normal = new NormalMatrix(problem);
    if (like) borrowOrdering(this.normal.pattern, like.normal.pattern);
  }

  /** The result lasts as long as the scope of the scaling's bars. */
  factor(scaling: Scaling, cones: readonly Cone[]): Reduced {
    const { bars } = scaling;
    const { scope } = bars;
    const coupling = new Coupling(this.problem, scaling, cones);
    const { unknowns } = coupling;
    const inverse = bars.likeZ().fill(1);
    divide(inverse, inverse, scaling.diagonal);
    for (const unknown of unknowns) inverse[unknown] = 0;
    const uncoupled = this.normal.assemble(inverse, scaling);
    const H = unknowns.length > 0 ? this.factorDense(scope, scaling, coupling, cones) : undefined;
    const N = H
      ? this.factorCoupled(scope, scaling, unknowns, H, uncoupled)
      : this.factorSparse(scope, uncoupled);

    const [d, work] = [bars.likeZ(), bars.likeZ()];
    const left = scope.uninitialised(this.problem.space.load.length);
    const coupled = new Float64Array(unknowns.length);
    const addDividedByH = (g: Float64Array): void => {
      addProducts(d, 1, inverse, g);
      if (!H) return;
      for (let p = 0; p < coupled.length; p++) coupled[p] = g[unknowns[p]];
      H.solve(coupled);
      for (let p = 0; p < coupled.length; p++) d[unknowns[p]] += coupled[p];
    };
    const solve: Reduced['solve'] = (g, r, refine) => {
      d.fill(0);
      addDividedByH(g);
      const y = new Float64Array(r.length);
      const negligible = Math.max(NEGLIGIBLE_RESIDUAL, 1e-4 * maxNorm(r));
      for (let pass = 0, before = Infinity; pass <= (refine ? REFINEMENTS : 0); pass++) {
        left.set(r);
        const size = maxNorm(bars.subtractProduct(scaling.expand(d, work), left));
        if (pass > 0 && (size < negligible || size > before / 2)) break;
        before = size;
        left.set(N.solve(left));
        addScaled(y, 1, left);
        addDividedByH(scaling.reduce(bars.multiplyTransposed(left, work)));
      }
      return { d, y };
    };
    return { coupling, solve };
  }

  private factorSparse(scope: Scope, matrix: SparseSymmetric): Solver {
    const { order, starts } = matrix.pattern;
    for (let e = 0; e < order; e++) matrix.values[starts[e]] *= 1 + REGULARISATION;
    const factor = factorSparse(matrix, { ...PIVOTS, scope });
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
