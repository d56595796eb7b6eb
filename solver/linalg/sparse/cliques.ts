import { type Buckets, bucketsOf } from './graph';
import type { SparsePattern } from './symmetric';

export interface CliquePattern {
  readonly pattern: SparsePattern;
  /** For each clique in turn, where its lower triangle lies among the values, row by row; −1 at a negative index. */
  readonly slots: Int32Array;
}

/** The pattern in which the indices of each clique all meet, and the slots if wanted. Negative indices are skipped. */
export function cliquePattern(order: number, cliques: Buckets, withSlots = true): CliquePattern {
  const count = cliques.starts.length - 1;
  const items = cliques.items.subarray(0, cliques.starts[count]);
  const cliqueAt = new Int32Array(items.length);
  const firstSlot = new Int32Array(count + 1);
  for (let c = 0; c < count; c++) {
    const size = cliques.starts[c + 1] - cliques.starts[c];
    for (let k = cliques.starts[c]; k < cliques.starts[c + 1]; k++) cliqueAt[k] = c;
    if (withSlots) firstSlot[c + 1] = firstSlot[c] + (size * (size + 1)) / 2;
  }
  const lists = { cliques, cliqueAt, firstSlot, uses: bucketsOf(items, order) };

  const starts = new Int32Array(order + 1);
  const none = new Int32Array(0);
  appendRows(lists, starts.subarray(1), none, none);
  for (let j = 0; j < order; j++) starts[j + 1] += starts[j];
  const rows = new Int32Array(starts[order]);
  const slots = new Int32Array(firstSlot[count]).fill(-1);
  appendRows(lists, starts.slice(0, order), rows, slots);
  return { pattern: { order, starts, rows }, slots };
}

interface Lists {
  cliques: Buckets;
  cliqueAt: Int32Array;
  firstSlot: Int32Array;
  /** By index, its places among the cliques' items. */
  uses: Buckets;
}

/** Adds each row in turn to the ends of its columns, which so come out sorted. An empty output is not written. */
function appendRows(
  { cliques: { starts, items }, cliqueAt, firstSlot, uses }: Lists,
  ends: Int32Array,
  rows: Int32Array,
  slots: Int32Array,
): void {
  const lastRow = new Int32Array(ends.length);
  const [withRows, withSlots] = [rows.length > 0, slots.length > 0];
  for (let i = 0; i < ends.length; i++) {
    if (withRows) rows[ends[i]] = i;
    ends[i]++;
    lastRow[i] = i;
    for (let use = uses.starts[i]; use < uses.starts[i + 1]; use++) {
      const own = uses.items[use];
      const c = cliqueAt[own];
      for (let k = starts[c]; k < starts[c + 1]; k++) {
        const j = items[k];
        if (j < 0 || j > i) continue;
        if (lastRow[j] !== i) {
          if (withRows) rows[ends[j]] = i;
          ends[j]++;
          lastRow[j] = i;
        }
        if (!withSlots) continue;
        const r = Math.max(own, k) - starts[c];
        slots[firstSlot[c] + ((r * (r + 1)) >> 1) + Math.min(own, k) - starts[c]] = ends[j] - 1;
      }
    }
  }
}
