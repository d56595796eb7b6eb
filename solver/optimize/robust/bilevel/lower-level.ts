import { cholesky, choleskySolve } from '../../../linalg/cholesky';
import { addToDiagonal, symmetrise, type Matrix } from '../../../linalg/matrix';
import { combineRows, multiplyVector } from '../../../linalg/products';
import { addScaled, dot, plusScaled, scale } from '../../../linalg/vector';
import { solveQuadratic } from '../../constrained/quadratic';
import { partOf } from '../product-set';
import type { UncertainEvaluation, UncertainProgramme } from '../uncertain-programme';
import { chargeOf, secondDerivatives } from './curvature';

/** The best answer of a lower problem's model to a step of the design. */
export interface Reply {
  /** H + Hₓ·Δx + V(Δx), and its gradient by Δx. */
  value: number;
  gradient: Float64Array;
  step: Float64Array;
}

/** The least curvature of a lower model, which keeps its maximiser unique. */
const LEAST_CURVATURE = 2e-6;
/** A point this near the boundary is on it. */
const ON_BOUNDARY = 1e-9;

/**
 * One constraint's upper estimate H = g + λ̄·(1 − wᵀw) at a design and a scenario in the set. The multipliers λ of the
 * boundary are fitted to H_w there, a second-order correction of the paper's λ + Δλ which saves its full steps.
 */
export class LowerLevel {
  /** L = H − λᵀB, which is H: only the boundaries that w lies on have multipliers. */
  readonly value: number;
  /** ∂L/∂w */
  readonly residual: Float64Array;
  private readonly byScenario: Float64Array;
  /** H_w */
  private readonly slope: Float64Array;
  /** For each parameter of a ball, the ball's multiplier. */
  private readonly pressure: Float64Array;
  private model?: { hessian: Matrix; factor: Matrix; wx: Matrix };
  private byDesign?: Float64Array;

  constructor(
    private readonly programme: UncertainProgramme,
    private readonly x: Float64Array,
    readonly w: Float64Array,
    readonly row: number,
    readonly bound: Float64Array,
    private readonly at: UncertainEvaluation,
  ) {
    const { set } = programme;
    this.value = at.constraints[row] + chargeOf(set, bound, w);
    this.byScenario = at.scenarioGradient(row);
    this.slope = this.byScenario.map((value, k) => value - 2 * bound[k] * w[k]);
    this.pressure = set.centre();
    this.residual = set.assemble((block) => {
      const [part, slope] = [partOf(w, block), partOf(this.slope, block)];
      if (block.set === 'box')
        return slope.map((value, k) => (Math.sign(value) * part[k] > 1 - ON_BOUNDARY ? 0 : value));
      const multiplier = dot(part, part) > 1 - ON_BOUNDARY ? Math.max(0, dot(slope, part) / 2) : 0;
      partOf(this.pressure, block).fill(multiplier);
      return plusScaled(slope, -2 * multiplier, part);
    });
  }

  /** Hₓ */
  get gradient(): Float64Array {
    return (this.byDesign ??= this.at.gradients([this.row])[0]);
  }

  /** Hₓ in another scenario, to first order. */
  gradientAt(w: Float64Array): Float64Array {
    return addScaled(combineRows(this.quadratic().wx, plusScaled(w, -1, this.w)), 1, this.gradient);
  }

  /** H is concave, so its maximum over the set is no more than its tangent plane's. */
  get ceiling(): number {
    return this.value + this.programme.set.spread(this.slope) - dot(this.slope, this.w);
  }

  /** L_ww⁻¹·L_wᵀ, but for its sign. */
  newtonStep(): Float64Array {
    return choleskySolve(this.quadratic().factor, this.residual);
  }

  /** V(Δx) = max ½·ΔwᵀL_ww·Δw + (L_wx·Δx + H_wᵀ)ᵀΔw, with each ball's surface linearised. */
  reply(dx: Float64Array): Reply | undefined {
    const { w } = this;
    const { set } = this.programme;
    const { hessian, wx } = this.quadratic();
    const pull = addScaled(multiplyVector(wx, dx), 1, this.slope);
    const edge = (side: number): Float64Array =>
      set.assemble((block) =>
        partOf(w, block).map((value) => (block.set === 'box' ? side : 2 * side) - value),
      );
    const rows = set.blocks
      .filter((block) => block.set === 'ellipsoid')
      .map((block) => {
        const normal = set.centre();
        const part = partOf(w, block);
        normal.set(part, block.first);
        return { normal: scale(normal, 2), offset: dot(part, part) - 1 };
      });
    const best = solveQuadratic({
      hessian,
      gradient: scale(pull.slice(), -1),
      lower: edge(-1),
      upper: edge(1),
      rows,
    });
    if (best.ending !== 'solved') return undefined;
    const step = best.d;
    const gain = dot(pull, step) - dot(step, multiplyVector(hessian, step)) / 2;
    return {
      value: this.value + dot(this.gradient, dx) + gain,
      gradient: this.gradientAt(plusScaled(w, 1, step)),
      step,
    };
  }

  /** −L_ww, shifted where an estimated bound has left it indefinite, and L_wx. */
  private quadratic(): NonNullable<LowerLevel['model']> {
    if (this.model) return this.model;
    const { programme, x, w, row, byScenario, gradient: byDesign } = this;
    const { ww, wx } = secondDerivatives(programme, x, w, row, { byScenario, byDesign });
    const hessian = symmetrise(ww);
    hessian.data.forEach((value, k) => (hessian.data[k] = Number.isFinite(value) ? -value : 0));
    w.forEach((_, k) => (hessian.data[k * (w.length + 1)] += 2 * (this.bound[k] + this.pressure[k])));
    let factor: Matrix | undefined;
    for (let shift = LEAST_CURVATURE; !factor; shift *= 4) factor = cholesky(addToDiagonal(hessian, shift));
    return (this.model = { hessian, factor, wx });
  }
}
