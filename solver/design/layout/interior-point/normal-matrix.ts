import {
  cliqueSlots,
  patternOfCliques,
  type SparseSymmetric,
  sparseZeros,
} from '../../../linalg/sparse/symmetric';
import type { Subproblem } from '../problem/subproblem';

/** Assembles A·D⁻¹·Aᵀ, which is sparse like a stiffness matrix: an area joins the equations of its bars. */
export class NormalMatrix {
  private readonly matrix: SparseSymmetric;
  private readonly sizes: Int32Array;
  /** For each area in turn, where the entries of its clique lie in the matrix. */
  private readonly slots: Int32Array;
  /** The place of each entry of B in the clique of its area, or −1. */
  private readonly places: Int32Array;

  constructor(private readonly problem: Subproblem) {
    const { areaCount, forceCount, firstBar, width, equations, bars, space } = problem;
    const placeOf = new Int32Array(space.load.length).fill(-1);
    const places = (this.places = new Int32Array(equations.length).fill(-1));
    const cliques: number[][] = [];
    for (let v = 0; v < areaCount; v++) {
      const clique: number[] = [];
      for (let start = 0; start < forceCount; start += bars.length) {
        for (let e = width * (start + firstBar[v]); e < width * (start + firstBar[v + 1]); e++) {
          if (equations[e] < 0) continue;
          if (placeOf[equations[e]] < 0) placeOf[equations[e]] = clique.push(equations[e]) - 1;
          places[e] = placeOf[equations[e]];
        }
      }
      for (const equation of clique) placeOf[equation] = -1;
      cliques.push(clique);
    }
    const pattern = patternOfCliques(space.load.length, cliques);
    this.matrix = sparseZeros(pattern);
    this.sizes = Int32Array.from(cliques, (clique) => clique.length);
    this.slots = new Int32Array(this.sizes.reduce((sum, size) => sum + size * size, 0));
    let at = 0;
    for (const clique of cliques) {
      const own = cliqueSlots(pattern, clique);
      const size = clique.length;
      for (let r = 0; r < size; r++) {
        for (let c = 0; c < size; c++) this.slots[at++] = Math.max(own[r * size + c], own[c * size + r]);
      }
    }
  }

  /** An area's column is Σ θ·b − w over its forces, and a force's is b. The next call overwrites the result. */
  assemble(inverseDiagonal: Float64Array, theta: Float64Array): SparseSymmetric {
    const { areaCount, forceCount, firstBar, width, cosines, weights, bars } = this.problem;
    const { sizes, slots, places } = this;
    const values = this.matrix.values.fill(0);
    const column = new Float64Array(sizes.reduce((most, size) => Math.max(most, size), 0));
    for (let v = 0, at = 0; v < areaCount; at += sizes[v] * sizes[v], v++) {
      const size = sizes[v];
      for (let r = 0; r < size; r++) column[r] = 0;
      for (let start = 0; start < forceCount; start += bars.length) {
        for (let j = start + firstBar[v]; j < start + firstBar[v + 1]; j++) {
          const weight = inverseDiagonal[areaCount + j];
          for (let e = width * j; e < width * (j + 1); e++) {
            if (places[e] < 0) continue;
            column[places[e]] += theta[j] * cosines[e] - (weights ? weights[e] : 0);
            const row = at + size * places[e];
            const scaled = weight * cosines[e];
            for (let f = width * j; f <= e; f++) {
              if (places[f] >= 0) values[slots[row + places[f]]] += scaled * cosines[f];
            }
          }
        }
      }
      for (let r = 0; r < size; r++) {
        const scaled = inverseDiagonal[v] * column[r];
        for (let c = 0; c <= r; c++) values[slots[at + size * r + c]] += scaled * column[c];
      }
    }
    return this.matrix;
  }
}
