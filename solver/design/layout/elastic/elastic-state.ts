import { cholesky, choleskyInverse, choleskySolve } from '../../../linalg/cholesky';
import { type Matrix, row, zeros } from '../../../linalg/matrix';
import { multiplyVector } from '../../../linalg/products';
import { addScaled, maxNorm } from '../../../linalg/vector';
import type { StabilityBlock } from '../interior-point/stability-block';
import { forcesOnNodes, stretchesOf, unbalanced } from '../problem/bars';

const BALANCED = 1e-9;
/** Stiff enough to hold a freedom still, in scaled units. */
const HELD = 1e100;

/** The elastic forces as a function of the areas: K(a)·u = f + W·a and q = a·(E/l)·Bᵀu. */
export class ElasticState {
  private inverse: Matrix | undefined;

  private constructor(
    private readonly block: StabilityBlock,
    private readonly factor: Matrix,
    readonly z: Float64Array,
    /** q/a by force. */
    private readonly stresses: Float64Array,
  ) {}

  /**
   * `block` is the symmetric one, which is K where there is no force. One freedom of each mechanism is `held`.
   * Undefined where the load drives one of them.
   */
  static at(block: StabilityBlock, held: readonly number[], areas: Float64Array): ElasticState | undefined {
    const { problem, order, factors } = block;
    const { areaCount, forceCount, areaOf, bars, space } = problem;
    const z = new Float64Array(areaCount + forceCount);
    z.set(areas);
    const K = block.valueAt(z, 0);
    for (const freedom of held) K.data[freedom * (order + 1)] = HELD;
    const factor = cholesky(K);
    if (!factor) return undefined;

    // Refining on the forces balances them to rounding, however unequal the areas.
    const stresses = new Float64Array(forceCount);
    const springs = space.stability[0].springs;
    const intoSprings = new Float64Array(space.load.length);
    let left = unbalanced(problem, z);
    for (let pass = 0; pass < 3; pass++) {
      for (let start = 0; start < left.length; start += order) {
        const u = choleskySolve(factor, left.subarray(start, start + order));
        left.set(u, start);
        if (springs) addScaled(intoSprings.subarray(start, start + order), 1, multiplyVector(springs, u));
      }
      const stretches = stretchesOf(problem, left);
      for (let j = 0; j < forceCount; j++) {
        stresses[j] += factors.elastic[j % bars.length] * stretches[areaCount + j];
        z[areaCount + j] = z[areaOf[j]] * stresses[j];
      }
      left = addScaled(unbalanced(problem, z), -1, intoSprings);
    }
    return maxNorm(left) <= BALANCED ? new ElasticState(block, factor, z, stresses) : undefined;
  }

  /** For one case, row v holds ∂(Bᵀu)/∂a_v = Bᵀ·K⁻¹·(w_v − Σ σ·b over the bars of v). */
  stretchRates(loadCase: number): Matrix {
    const { problem, order } = this.block;
    const { areaCount, firstBar, bars, width, equations, cosines, weights } = problem;
    const inverse = (this.inverse ??= choleskyInverse(this.factor));
    const rates = zeros(areaCount, bars.length);
    const u = new Float64Array(order);
    for (let v = 0; v < areaCount; v++) {
      u.fill(0);
      for (let i = firstBar[v]; i < firstBar[v + 1]; i++) {
        const j = loadCase * bars.length + i;
        for (let e = width * j; e < width * (j + 1); e++) {
          if (equations[e] < 0) continue;
          addScaled(
            u,
            (weights?.[e] ?? 0) - this.stresses[j] * cosines[e],
            row(inverse, equations[e] % order),
          );
        }
      }
      for (let e = 0; e < width * bars.length; e++) {
        if (equations[e] >= 0)
          rates.data[v * bars.length + Math.floor(e / width)] += cosines[e] * u[equations[e]];
      }
    }
    return rates;
  }

  /** For one case, row v holds the change of the areas, then of that case's forces, with a_v. */
  tangents(loadCase: number, rates: Matrix): Matrix {
    const { problem, factors } = this.block;
    const { areaCount, areaOf, bars } = problem;
    const tangents = zeros(areaCount, areaCount + bars.length);
    for (let v = 0; v < areaCount; v++) {
      const tangent = row(tangents, v);
      tangent[v] = 1;
      for (let i = 0; i < bars.length; i++) {
        const own = areaOf[i] === v ? this.stresses[loadCase * bars.length + i] : 0;
        tangent[areaCount + i] =
          own + this.z[areaOf[i]] * factors.elastic[i] * rates.data[v * bars.length + i];
      }
    }
    return tangents;
  }

  /** Adds C, where C + Cᵀ is the Hessian of λᵀq for one case. With K·p = B·(λ·a·E/l), C = diag((λ − Bᵀp)·E/l)·∂(Bᵀu)/∂a. */
  addCurvature(lambda: Float64Array, rates: Matrix, into: Matrix): void {
    const { problem, order, factors } = this.block;
    const { areaCount, areaOf, bars, space } = problem;
    const weighted = new Float64Array(this.z.length);
    lambda.forEach((value, i) => (weighted[areaCount + i] = value * this.z[areaOf[i]] * factors.elastic[i]));
    const adjoint = new Float64Array(space.load.length);
    adjoint.set(choleskySolve(this.factor, forcesOnNodes(problem, weighted).subarray(0, order)));
    const stretches = stretchesOf(problem, adjoint);
    for (let i = 0; i < bars.length; i++) {
      const factor = factors.elastic[i] * (lambda[i] - stretches[areaCount + i]);
      for (let v = 0; v < areaCount; v++)
        into.data[areaOf[i] * areaCount + v] += factor * rates.data[v * bars.length + i];
    }
  }
}
