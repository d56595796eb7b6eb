import type { Matrix } from '../../../linalg/matrix';
import { randomVector, seededRandom } from '../../../linalg/random';
import { factorSparse, type SparseFactor } from '../../../linalg/sparse/factor';
import { cliquePattern } from '../../../linalg/sparse/cliques';
import { multiplySparse, type SparseSymmetric, sparseZeros } from '../../../linalg/sparse/symmetric';
import { addScaled, maxNorm } from '../../../linalg/vector';
import type { Basis } from '../problem/basis';
import { axisOf, type Ground } from '../problem/ground';
import { barsOf, type Unit } from '../problem/space';

/** A load whose unbalanced part is smaller than this has a path to the supports. */
const BALANCED = 1e-10;

/** B·Bᵀ: the geometry of some bars, with all of them equally stiff. */
export class Mechanisms {
  private readonly matrix: SparseSymmetric;
  private readonly factor: SparseFactor;

  constructor(
    ground: Ground,
    private readonly basis: Basis,
    units: readonly Unit[],
    springs?: Matrix,
  ) {
    const bars = barsOf(units);
    const width = 2 * basis.slots;
    const starts = new Int32Array(bars.length + 1).map((_, i) => width * i);
    const { pattern, slots } = cliquePattern(basis.size, { starts, items: basis.freedomsOf(bars) });
    const { values } = (this.matrix = sparseZeros(pattern));
    const row = new Float64Array(width);
    let at = 0;
    bars.forEach((bar) => {
      basis.writeRow(bar.from, bar.to, axisOf(ground, bar), -1, row, 0);
      for (let r = 0; r < width; r++) {
        for (let c = 0; c <= r; c++, at++) if (slots[at] >= 0) values[slots[at]] += row[r] * row[c];
      }
    });
    for (let e = 0; springs && e < basis.size; e++) {
      if (springs.data[e * (basis.size + 1)] > 0) this.matrix.values[this.matrix.pattern.starts[e]] += 1;
    }
    this.factor = factorSparse(this.matrix);
  }

  /** One freedom for each independent mechanism. */
  get held(): readonly number[] {
    return this.factor.held;
  }

  get count(): number {
    return this.factor.held.length;
  }

  /** A random blend of all the motions that stretch no bar, three components a node. */
  motion(): Float64Array {
    const motion = randomVector(this.basis.size, seededRandom(this.count));
    for (let pass = 0; pass < 2; pass++)
      addScaled(motion, -1, this.factor.solve(multiplySparse(this.matrix, motion)));
    return this.basis.unfold(motion);
  }

  /** A node at which no forces in these bars can balance the load; undefined where they can. */
  unbalancedNode(forces: Float64Array): number | undefined {
    if (this.count === 0) return undefined;
    const left = this.basis.fold(forces);
    for (let pass = 0; pass < 3; pass++)
      addScaled(left, -1, multiplySparse(this.matrix, this.factor.solve(left)));
    if (maxNorm(left) <= BALANCED) return undefined;
    // The load that does most work on the motion that it drives.
    const worst = left.reduce((best, value, e) => (Math.abs(value) > Math.abs(left[best]) ? e : best), 0);
    if (!this.factor.held.includes(worst)) return undefined;
    const work = this.basis.unfold(this.factor.nullVector(worst)).map((u, c) => Math.abs(u * forces[c]));
    return Math.floor(work.indexOf(maxNorm(work)) / 3);
  }
}
