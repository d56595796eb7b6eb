import { kernel } from '../../../kernels/instance';
import { addressOf, withScope } from '../../../kernels/memory';
import { type CliquePattern, cliquePattern } from '../../../linalg/sparse/cliques';
import type { SparsePattern, SparseSymmetric } from '../../../linalg/sparse/symmetric';
import type { Subproblem } from '../problem/subproblem';
import type { Scaling } from './scaling';

/** A group of more bars than this is cut into single bars, whose areas extra equations keep equal. */
const LARGEST_WHOLE = 6;

/**
 * A piece is the bars from FIRST to before END, which share an AREA that has COUNT pieces. Its clique has SIZE
 * equations. Among them, at BEFORE and AFTER, are its links to the pieces beside it: −1 where there is none.
 */
const [AREA, FIRST, END, COUNT, SIZE, BEFORE, AFTER, FIELDS] = [0, 1, 2, 3, 4, 5, 6, 7];

/**
 * Assembles A·D⁻¹·Aᵀ, which is sparse like a stiffness matrix: an area joins the equations of its bars. A large group
 * would fill it, so its bars are chained by links instead: those equations come last, and have no load.
 */
export class NormalMatrix {
  private readonly pieces: Int32Array;
  private readonly cliques: CliquePattern;
  /** The place of each entry of B in the clique of its piece, or −1. */
  private readonly places: Int32Array;

  constructor(problem: Subproblem) {
    const { forceCount, width, equations, bars, space } = problem;
    const pieces = (this.pieces = piecesOf(problem));
    const places = (this.places = new Int32Array(equations.length).fill(-1));
    const starts = new Int32Array(pieces.length / FIELDS + 1);
    const members = new Int32Array(equations.length + 2 * starts.length);
    const lastAt = new Int32Array(space.load.length).fill(-1);
    let order = space.load.length;
    for (let p = 0, at = 0, count = 0; at < pieces.length; at += FIELDS, starts[++p] = count) {
      if (pieces[at + BEFORE] >= 0) members[count++] = order - 1;
      if (pieces[at + AFTER] >= 0) members[count++] = order++;
      for (let start = 0; start < forceCount; start += bars.length) {
        for (let e = width * (start + pieces[at + FIRST]); e < width * (start + pieces[at + END]); e++) {
          const equation = equations[e];
          if (equation < 0) continue;
          if (lastAt[equation] < starts[p]) members[(lastAt[equation] = count++)] = equation;
          places[e] = lastAt[equation] - starts[p];
        }
      }
      pieces[at + SIZE] = count - starts[p];
    }
    this.cliques = cliquePattern(order, { starts, items: members });
  }

  get pattern(): SparsePattern {
    return this.cliques.pattern;
  }

  /** The result lasts as long as the scope of the scaling's bars. */
  assemble(inverseDiagonal: Float64Array, { bars, theta }: Scaling): SparseSymmetric {
    const { scope } = bars;
    const { pattern, slots } = this.cliques;
    const values = scope.float64(pattern.rows.length);
    withScope((inner) =>
      kernel('addNormalEntries')(
        bars.address,
        addressOf(inner.int32(this.pieces)),
        this.pieces.length / FIELDS,
        addressOf(inner.int32(this.places)),
        addressOf(inner.int32(slots)),
        addressOf(inverseDiagonal),
        addressOf(theta),
        inner.reserve(8 * pattern.order),
        addressOf(values),
      ),
    );
    return { pattern, values };
  }
}

function piecesOf({ areaCount, firstBar, bars }: Subproblem): Int32Array {
  const pieces = new Int32Array(FIELDS * bars.length);
  let at = 0;
  for (let area = 0; area < areaCount; area++) {
    const size = firstBar[area + 1] - firstBar[area];
    const count = size > LARGEST_WHOLE ? size : 1;
    for (let index = 0; index < count; index++, at += FIELDS) {
      pieces[at + AREA] = area;
      pieces[at + FIRST] = firstBar[area] + index;
      pieces[at + END] = firstBar[area] + index + size / count;
      pieces[at + COUNT] = count;
      pieces[at + BEFORE] = index > 0 ? 0 : -1;
      pieces[at + AFTER] = index < count - 1 ? pieces[at + BEFORE] + 1 : -1;
    }
  }
  return pieces.subarray(0, at);
}
