import {
  entryIndex,
  patternOfCliques,
  type SparseSymmetric,
  sparseZeros,
} from '../../../linalg/sparse/symmetric';
import type { Subproblem } from '../problem/subproblem';

/** A group of more bars than this is cut into single bars, whose areas extra equations keep equal. */
const LARGEST_WHOLE = 6;

/** The bars from `first` to before `end`, which share an area, and the equations that they join. */
interface Piece {
  area: number;
  first: number;
  end: number;
  /** How many pieces the area has. */
  count: number;
  /** The clique starts with the piece's links to its neighbours, which have these coefficients. */
  links: number[];
  clique: number[];
}

/**
 * Assembles A·D⁻¹·Aᵀ, which is sparse like a stiffness matrix: an area joins the equations of its bars. A large group
 * would fill it, so its bars are chained by links instead: those equations come last, and have no load.
 */
export class NormalMatrix {
  private readonly matrix: SparseSymmetric;
  private readonly pieces: Piece[] = [];
  /** For each piece in turn, where the lower triangle of its clique lies in the matrix, row by row. */
  private readonly slots: Int32Array;
  /** The place of each entry of B in the clique of its piece, or −1. */
  private readonly places: Int32Array;

  constructor(private readonly problem: Subproblem) {
    const { areaCount, forceCount, firstBar, width, equations, bars, space } = problem;
    const { pieces } = this;
    const placeOf = new Int32Array(space.load.length).fill(-1);
    const places = (this.places = new Int32Array(equations.length).fill(-1));
    let order = space.load.length;
    for (let area = 0; area < areaCount; area++) {
      const size = firstBar[area + 1] - firstBar[area];
      const count = size > LARGEST_WHOLE ? size : 1;
      for (let index = 0; index < count; index++) {
        const first = firstBar[area] + index;
        const piece: Piece = { area, first, end: first + size / count, count, links: [], clique: [] };
        const link = (equation: number, sign: number): void => {
          piece.clique.push(equation);
          piece.links.push(sign);
        };
        if (index > 0) link(order - 1, -1);
        if (index < count - 1) link(order++, 1);
        for (let start = 0; start < forceCount; start += bars.length) {
          for (let e = width * (start + first); e < width * (start + piece.end); e++) {
            if (equations[e] < 0) continue;
            if (placeOf[equations[e]] < 0) placeOf[equations[e]] = piece.clique.push(equations[e]) - 1;
            places[e] = placeOf[equations[e]];
          }
        }
        for (let r = piece.links.length; r < piece.clique.length; r++) placeOf[piece.clique[r]] = -1;
        pieces.push(piece);
      }
    }
    const cliques = pieces.map(({ clique }) => clique);
    const pattern = patternOfCliques(order, cliques);
    this.matrix = sparseZeros(pattern);
    this.slots = new Int32Array(cliques.reduce((sum, { length }) => sum + triangle(length), 0));
    let at = 0;
    for (const clique of cliques) {
      for (let r = 0; r < clique.length; r++) {
        for (let c = 0; c <= r; c++) this.slots[at++] = entryIndex(pattern, clique[r], clique[c]);
      }
    }
  }

  /** An area's column is Σ θ·b − w over its forces, and a force's is b. The next call overwrites the result. */
  assemble(inverseDiagonal: Float64Array, theta: Float64Array): SparseSymmetric {
    const { areaCount, forceCount, width, cosines, weights, bars } = this.problem;
    const { pieces, slots, places } = this;
    const values = this.matrix.values.fill(0);
    const column = new Float64Array(pieces.reduce((most, { clique }) => Math.max(most, clique.length), 0));
    let at = 0;
    for (const { area, first, end, count, links, clique } of pieces) {
      for (let r = 0; r < clique.length; r++) column[r] = r < links.length ? links[r] : 0;
      for (let start = 0; start < forceCount; start += bars.length) {
        for (let j = start + first; j < start + end; j++) {
          for (let e = width * j; e < width * (j + 1); e++) {
            if (places[e] < 0) continue;
            column[places[e]] += theta[j] * cosines[e] - (weights ? weights[e] : 0);
            const scaled = inverseDiagonal[areaCount + j] * cosines[e];
            const row = at + triangle(places[e]);
            for (let f = width * j; f < width * (j + 1); f++) {
              if (places[f] >= 0 && places[f] <= places[e])
                values[slots[row + places[f]]] += scaled * cosines[f];
            }
          }
        }
      }
      for (let r = 0; r < clique.length; r++) {
        const scaled = count * inverseDiagonal[area] * column[r];
        for (let c = 0; c <= r; c++) values[slots[at++]] += scaled * column[c];
      }
    }
    return this.matrix;
  }
}

function triangle(side: number): number {
  return (side * (side + 1)) >> 1;
}
