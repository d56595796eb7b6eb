import { addToDiagonal, copyMatrix, type Matrix, zeros } from '../../../linalg/matrix';
import { triadOf } from '../problem/ground';
import type { StabilityBasis } from '../problem/space';
import type { Subproblem } from '../problem/subproblem';

/** K_i•M and κ·G_i•M for each bar. */
export interface Contraction {
  elastic: Float64Array;
  geometric: Float64Array;
}

/**
 * One block of S = Σ a·K_i + κ·Σ q·G_i, for one case and one parity. With v₀ the bar's axis and v₁, v₂ its normals,
 * as rows on the freedoms of its ends, K_i = (E/l)·v₀v₀ᵀ and G_i = (v₁v₁ᵀ + v₂v₂ᵀ)/l.
 */
export class StabilityBlock {
  private constructor(
    readonly problem: Subproblem,
    /** Where this case's forces start among all the forces. */
    readonly firstForce: number,
    readonly order: number,
    private readonly springs: Matrix | undefined,
    readonly freedoms: Int32Array,
    /** `dimension` rows a bar, of `width` entries each. */
    readonly rows: Float64Array,
    /** E/l and κ/l by bar. */
    readonly factors: Contraction,
  ) {}

  /** Case by case, and within a case in the order of `space.stability`. */
  static allOf(problem: Subproblem): StabilityBlock[] {
    const { bars, width, space } = problem;
    const { ground } = space;
    if (space.stability.length === 0) return [];
    const factors = {
      elastic: Float64Array.from(bars, (bar) => (bar.copies * bar.material.modulus) / bar.length),
      geometric: Float64Array.from(bars, (bar) => ground.kappa / bar.length),
    };
    const triads = bars.map((bar) => triadOf(ground, bar));
    const rowsIn = ({ basis }: StabilityBasis): Float64Array => {
      const rows = new Float64Array(bars.length * ground.dimension * width);
      bars.forEach(({ from, to }, i) =>
        triads[i].forEach((v, r) =>
          basis.writeRow(from, to, v, -1, rows, width * (ground.dimension * i + r)),
        ),
      );
      return rows;
    };
    const parts = space.stability.map((part) => ({
      ...part,
      on: part.basis.freedomsOf(bars),
      rows: rowsIn(part),
    }));
    return ground.cases.flatMap((_, k) =>
      parts.map(
        ({ basis, springs, on, rows }) =>
          new StabilityBlock(problem, k * bars.length, basis.size, springs, on, rows, factors),
      ),
    );
  }

  /** S at z. */
  valueAt(z: Float64Array, shift: number): Matrix {
    return addToDiagonal(this.changeAlong(z, this.springs && copyMatrix(this.springs)), shift);
  }

  /** The part of S that is linear in z, added to `into`. */
  changeAlong(z: Float64Array, into: Matrix = zeros(this.order)): Matrix {
    const { problem, order, freedoms, rows, factors } = this;
    const { width, areaOf } = problem;
    const forces = problem.areaCount + this.firstForce;
    const { data } = into;
    for (let i = 0, row = 0; i < problem.bars.length; i++) {
      const on = width * i;
      for (let r = 0; 2 * r < width; r++, row += width) {
        const factor = r === 0 ? factors.elastic[i] * z[areaOf[i]] : factors.geometric[i] * z[forces + i];
        for (let e = 0; e < width && factor !== 0; e++) {
          if (rows[row + e] === 0) continue;
          const scaled = factor * rows[row + e];
          const start = order * freedoms[on + e];
          for (let f = 0; f < width; f++) {
            if (freedoms[on + f] >= 0) data[start + freedoms[on + f]] += scaled * rows[row + f];
          }
        }
      }
    }
    return into;
  }

  contract({ data }: Matrix): Contraction {
    const { problem, order, freedoms, rows, factors } = this;
    const { width, bars } = problem;
    const elastic = new Float64Array(bars.length);
    const geometric = new Float64Array(bars.length);
    for (let i = 0, row = 0; i < bars.length; i++) {
      const on = width * i;
      for (let r = 0; 2 * r < width; r++, row += width) {
        let form = 0;
        for (let e = 0; e < width; e++) {
          if (rows[row + e] === 0) continue;
          const start = order * freedoms[on + e];
          let sum = 0;
          for (let f = 0; f < width; f++) {
            if (freedoms[on + f] >= 0) sum += data[start + freedoms[on + f]] * rows[row + f];
          }
          form += rows[row + e] * sum;
        }
        if (r === 0) elastic[i] = factors.elastic[i] * form;
        else geometric[i] += factors.geometric[i] * form;
      }
    }
    return { elastic, geometric };
  }

  /** Adds the gradient of M•S with respect to z, given the contraction of M. */
  addGradient({ elastic, geometric }: Contraction, out: Float64Array): void {
    const { areaOf, areaCount } = this.problem;
    for (let i = 0; i < elastic.length; i++) {
      out[areaOf[i]] += elastic[i];
      out[areaCount + this.firstForce + i] += geometric[i];
    }
  }
}
