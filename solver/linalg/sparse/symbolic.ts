import {
  type Buckets,
  bucketsOf,
  contract,
  type Graph,
  graphOf,
  inversePermutation,
  supervariables,
} from './graph';
import { type Elimination, fillReducingOrder, givenOrder } from './ordering';
import type { SparsePattern } from './symmetric';

/** Consecutive columns of the factor that share their rows. Its front is the dense matrix on those rows. */
interface Supernode {
  readonly first: number;
  readonly width: number;
  readonly height: number;
  /** Where its rows, its own columns first, start in `rows`. */
  readonly rowStart: number;
  /** Where its part of the factor starts: row i of the front holds min(i + 1, width) entries. */
  readonly valueStart: number;
  readonly children: readonly Supernode[];
}

/** All that a factorisation needs to know that depends on the pattern alone. */
export interface Symbolic {
  /** The column of the matrix at each place in the order of elimination. */
  readonly permutation: Int32Array;
  readonly placeOf: Int32Array;
  /** Children before parents. */
  readonly supernodes: readonly Supernode[];
  readonly rows: Int32Array;
  /** Beside each of `rows` below a supernode's own: which row of the parent's front it is. */
  readonly rowsInParent: Int32Array;
  /** The matrix's entries by supernode, and where each goes in that front. */
  readonly entries: Buckets;
  readonly entryTargets: Int32Array;
  readonly factorLength: number;
  readonly tallest: number;
  /** The most entries that Schur complements waiting for their parents ever hold. */
  readonly stackLength: number;
  readonly flops: number;
  /** The operations of the pattern that the ordering was found for. */
  readonly orderedFlops: number;
}

/** A borrowed ordering may cost this many times what it did at first. */
const BORROWED_COST = 1.3;

const analysed = new WeakMap<SparsePattern, Symbolic>();

/** Worked out once for each pattern. */
export function symbolicFactor(pattern: SparsePattern): Symbolic {
  const symbolic = analysed.get(pattern) ?? analyse(pattern);
  analysed.set(pattern, symbolic);
  return symbolic;
}

/** Lets a pattern keep the ordering of one that differs little and has been factored, unless that proves costly. */
export function borrowOrdering(pattern: SparsePattern, from: SparsePattern): void {
  const lender = analysed.get(from);
  if (lender && from.order === pattern.order) analysed.set(pattern, analyse(pattern, lender));
}

export const triangleLength = (order: number): number => (order * (order + 1)) / 2;

export const panelLength = ({ width, height }: Pick<Supernode, 'width' | 'height'>): number =>
  triangleLength(width) + width * (height - width);

function analyse(pattern: SparsePattern, lender?: Symbolic): Symbolic {
  const full = graphOf(pattern);
  const { groupOf, count } = supervariables(full);
  const graph = contract(full, groupOf, count);
  const stages = new Int32Array(count);
  for (let j = pattern.lateFrom ?? pattern.order; j < pattern.order; j++) stages[groupOf[j]] = 1;
  const borrowed =
    lender && givenOrder(graph, Int32Array.from(new Set(lender.permutation.map((j) => groupOf[j]))));
  const keeps = lender && borrowed && borrowed.flops <= BORROWED_COST * lender.orderedFlops;
  const elimination = keeps ? borrowed : fillReducingOrder(graph, stages);
  const groupPlace = inversePermutation(elimination.order);
  const columns = bucketsOf(
    groupOf.map((group) => groupPlace[group]),
    count,
  );
  const placeOf = inversePermutation(columns.items);
  const { supernodes, rows } = formSupernodes(graph, elimination, columns.starts);

  let [stacked, stackLength, tallest, factorLength] = [0, 0, 0, 0];
  for (const node of supernodes) {
    for (const child of node.children) stacked -= triangleLength(child.height - child.width);
    stacked += triangleLength(node.height - node.width);
    stackLength = Math.max(stackLength, stacked);
    tallest = Math.max(tallest, node.height);
    factorLength += panelLength(node);
  }
  const { flops } = elimination;
  const sizes = {
    stackLength,
    tallest,
    factorLength,
    flops,
    orderedFlops: keeps ? lender.orderedFlops : flops,
  };
  return {
    permutation: columns.items,
    placeOf,
    supernodes,
    rows,
    ...mapFronts(pattern, placeOf, supernodes, rows),
    ...sizes,
  };
}

/** The place after each supernode. A vertex joins its last child's if that stores few zeros, or is narrow. */
function supernodeEnds({ parents, below }: Elimination, firstColumn: Int32Array): number[] {
  const ends: number[] = [];
  for (let j = 1, first = 0, zeros = 0; j <= parents.length; j++) {
    if (parents[j - 1] === j) {
      const width = firstColumn[j + 1] - firstColumn[first];
      const own = firstColumn[j + 1] - firstColumn[j];
      const added = (width - own) * (own + below[j] - below[j - 1]);
      const share = width <= 12 ? 0.5 : width <= 48 ? 0.15 : 0.03;
      zeros += added;
      if (added === 0 || zeros <= share * panelLength({ width, height: width + below[j] })) continue;
    }
    ends.push(j);
    [first, zeros] = [j, 0];
  }
  return ends;
}

function formSupernodes(
  graph: Graph,
  elimination: Elimination,
  firstColumn: Int32Array,
): Pick<Symbolic, 'supernodes' | 'rows'> {
  const { order, below } = elimination;
  const placeOf = inversePermutation(order);
  const ends = supernodeEnds(elimination, firstColumn);
  const rows = new Int32Array(ends.reduce((total, end) => total + below[end - 1], firstColumn[graph.size]));
  const supernodes: Supernode[] = [];
  const waiting: { node: Supernode; later: number[] }[] = [];
  const seenBy = new Int32Array(graph.size);
  let [start, rowStart, valueStart] = [0, 0, 0];
  for (const end of ends) {
    const later: number[] = [];
    const reach = (j: number): void => {
      if (j >= end && seenBy[j] !== end) later.push(j);
      seenBy[j] = end;
    };
    for (const v of order.subarray(start, end)) {
      for (let k = graph.starts[v]; k < graph.starts[v + 1]; k++) reach(placeOf[graph.neighbours[k]]);
    }
    const children = waiting.splice(waiting.findLastIndex((child) => child.later[0] >= end) + 1);
    for (const child of children) child.later.forEach(reach);
    later.sort((a, b) => a - b);

    const first = firstColumn[start];
    const width = firstColumn[end] - first;
    const height = width + below[end - 1];
    const node = {
      first,
      width,
      height,
      rowStart,
      valueStart,
      children: children.map((child) => child.node),
    };
    for (let i = first; i < first + width; i++) rows[rowStart++] = i;
    for (const j of later) for (let i = firstColumn[j]; i < firstColumn[j + 1]; i++) rows[rowStart++] = i;
    supernodes.push(node);
    if (later.length > 0) waiting.push({ node, later });
    valueStart += panelLength(node);
    start = end;
  }
  return { supernodes, rows };
}

/** An entry belongs to the earlier of its row and column. `columns` holds the place of each one's column. */
function entriesBySupernode(
  { order, starts: firstEntry, rows }: SparsePattern,
  placeOf: Int32Array,
  supernodeOf: Int32Array,
  count: number,
): { entries: Buckets; columns: Int32Array } {
  const starts = new Int32Array(count + 1);
  for (let j = 0; j < order; j++) {
    for (let k = firstEntry[j]; k < firstEntry[j + 1]; k++)
      starts[supernodeOf[Math.min(placeOf[j], placeOf[rows[k]])] + 1]++;
  }
  for (let s = 0; s < count; s++) starts[s + 1] += starts[s];
  const next = starts.slice();
  const items = new Int32Array(rows.length);
  const columns = new Int32Array(rows.length);
  for (let j = 0; j < order; j++) {
    for (let k = firstEntry[j]; k < firstEntry[j + 1]; k++) {
      const e = next[supernodeOf[Math.min(placeOf[j], placeOf[rows[k]])]]++;
      items[e] = k;
      columns[e] = placeOf[j];
    }
  }
  return { entries: { starts, items }, columns };
}

function mapFronts(
  pattern: SparsePattern,
  placeOf: Int32Array,
  supernodes: readonly Supernode[],
  rows: Int32Array,
): Pick<Symbolic, 'rowsInParent' | 'entries' | 'entryTargets'> {
  const supernodeOf = new Int32Array(pattern.order);
  supernodes.forEach(({ first, width }, s) => supernodeOf.fill(s, first, first + width));
  const { entries, columns } = entriesBySupernode(pattern, placeOf, supernodeOf, supernodes.length);
  // Each entry's target takes the place of its column.
  const entryTargets = columns;
  const rowsInParent = new Int32Array(rows.length);
  const inFront = new Int32Array(pattern.order);
  supernodes.forEach(({ height, rowStart, children }, s) => {
    for (let i = 0; i < height; i++) inFront[rows[rowStart + i]] = i;
    for (let e = entries.starts[s]; e < entries.starts[s + 1]; e++) {
      const i = inFront[placeOf[pattern.rows[entries.items[e]]]];
      const j = inFront[columns[e]];
      entryTargets[e] = Math.max(i, j) * height + Math.min(i, j);
    }
    for (const child of children) {
      for (let k = child.rowStart + child.width; k < child.rowStart + child.height; k++)
        rowsInParent[k] = inFront[rows[k]];
    }
  });
  return { rowsInParent, entries, entryTargets };
}
