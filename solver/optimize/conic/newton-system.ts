import { SparseFactor } from '../../linalg/sparse/factor';
import {
  entryIndex,
  patternOfCliques,
  type SparsePattern,
  type SparseSymmetric,
  sparseZeros,
} from '../../linalg/sparse/symmetric';
import { addScaled, maxNorm, plusScaled } from '../../linalg/vector';
import type { Constraints } from './constraints';

export interface Direction {
  x: Float64Array;
  s: Float64Array;
  z: Float64Array;
}

/** Relative shifts of the diagonal, for unknowns and for equalities. Refinement takes their effect out again. */
const [SHIFT, EQUALITY_SHIFT] = [1e-14, 1e-13];
/** The diagonal of an unknown that is in equalities alone. */
const FREE_DIAGONAL = 1e-7;
const MAX_REFINEMENTS = 8;

/** [H, Bᵀ; B, −D]: H = GᵀW·G over the condensed cones, bordered by the rows B, with D = s/z. */
export class NewtonSystem {
  private readonly matrix: SparseSymmetric;
  private readonly factor: SparseFactor;
  private readonly slots: Int32Array[];
  private readonly borderSlots: Int32Array;
  private readonly slackness: Float64Array;

  constructor(private readonly constraints: Constraints) {
    const { unknowns, border, condensed } = constraints;
    const links = Array.from({ length: border.size }, (_, r) =>
      Array.from(border.indicesOf(r), (j) => [j, unknowns + r]),
    ).flat();
    const cliques = [...condensed.flatMap(({ cone }) => cone.cliques), ...links];
    const lateFrom = constraints.equalities > 0 ? unknowns : undefined;
    const pattern = { ...patternOfCliques(unknowns + border.size, cliques), lateFrom };
    this.matrix = sparseZeros(pattern);
    this.factor = new SparseFactor(pattern, {
      pivots: border.size > 0 ? 'signed' : 'positive',
      tolerance: SHIFT / 10,
    });
    this.slots = condensed.map(({ cone }) => triangleSlots(pattern, cone.cliques));
    this.borderSlots = Int32Array.from(links, ([i, j]) => entryIndex(pattern, i, j));
    this.slackness = new Float64Array(border.size);
  }

  /** Factors at the point that the cones were last moved to. */
  update(s: Float64Array, z: Float64Array): void {
    const { unknowns, border, condensed, equalities } = this.constraints;
    const { values, pattern } = this.matrix;
    const diagonal = pattern.starts;
    values.fill(0);
    condensed.forEach(({ cone }, c) => cone.addSchur(values, this.slots[c]));
    this.borderSlots.forEach((slot, k) => (values[slot] = border.values[k]));
    for (let j = 0; j < unknowns; j++)
      values[diagonal[j]] = values[diagonal[j]] * (1 + SHIFT) || FREE_DIAGONAL;
    for (let r = 0; r < border.size; r++) {
      let pivotSize = 0;
      for (let k = border.starts[r]; k < border.starts[r + 1]; k++) {
        pivotSize += border.values[k] ** 2 / values[diagonal[border.indices[k]]];
      }
      this.slackness[r] = r < equalities ? 0 : s[r] / z[r];
      values[diagonal[unknowns + r]] = r < equalities ? -EQUALITY_SHIFT * pivotSize : -this.slackness[r];
    }
    this.factor.refactor(this.matrix);
  }

  /**
   * The direction with ds = G·dx + primal, dz + W·ds = target and Gᵀdz = dual. It is refined against those equations
   * themselves, not against H, until they hold to `accuracy` or stop improving.
   */
  solve(primal: Float64Array, target: Float64Array, dual: Float64Array, accuracy: number): Direction {
    const { unknowns, border, equalities } = this.constraints;
    const z = plusScaled(target, -1, this.weigh(primal)).fill(0, 0, border.size);
    let best: Direction = { x: new Float64Array(unknowns), s: primal, z };
    let residual = this.residual(best, target, dual);
    for (let pass = 0, error = Infinity; pass <= MAX_REFINEMENTS && error > accuracy; pass++) {
      const next = this.corrected(best, this.factor.solve(residual));
      residual = this.residual(next, target, dual);
      const before = error;
      error = maxNorm(residual);
      if (pass === 0 || error < before) best = next;
      if (!(error < 0.7 * before)) break;
    }
    best.s.fill(0, 0, equalities);
    return best;
  }

  private corrected({ x, s, z }: Direction, solution: Float64Array): Direction {
    const dx = solution.subarray(0, x.length);
    const ds = this.constraints.multiply(dx);
    const weighed = this.weigh(ds);
    weighed.set(solution.subarray(x.length));
    return { x: plusScaled(x, 1, dx), s: addScaled(ds, 1, s), z: plusScaled(z, -1, weighed) };
  }

  private residual({ s, z }: Direction, target: Float64Array, dual: Float64Array): Float64Array {
    const residual = new Float64Array(this.factor.order);
    residual.set(addScaled(this.constraints.multiplyTransposed(z), -1, dual));
    this.slackness.forEach(
      (slackness, r) => (residual[dual.length + r] = slackness * (target[r] - z[r]) - s[r]),
    );
    return residual;
  }

  private weigh(ds: Float64Array): Float64Array {
    const out = new Float64Array(ds.length);
    for (const { cone, of } of this.constraints.condensed) cone.weigh(of(ds), of(out));
    return out;
  }
}

function triangleSlots(pattern: SparsePattern, cliques: readonly ArrayLike<number>[]): Int32Array {
  const slots = new Int32Array(cliques.reduce((total, { length }) => total + (length * (length + 1)) / 2, 0));
  let slot = 0;
  for (const clique of cliques) {
    for (let i = 0; i < clique.length; i++)
      for (let j = 0; j <= i; j++) slots[slot++] = entryIndex(pattern, clique[i], clique[j]);
  }
  return slots;
}
