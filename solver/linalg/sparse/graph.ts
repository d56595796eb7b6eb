import type { SparsePattern } from './symmetric';

/** Undirected, without loops. A vertex stands for `weights` columns of a matrix. */
export interface Graph {
  readonly size: number;
  readonly starts: Int32Array;
  readonly neighbours: Int32Array;
  readonly weights: Int32Array;
  /** How many edges of a finer graph each edge stands for; 1 if absent. */
  readonly strengths?: Int32Array;
}

/** Items sorted by key: those of key k are items[starts[k]] up to items[starts[k + 1]]. */
export interface Buckets {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

/** The indices of `keys`, by key and then ascending. Negative keys are left out. */
export function bucketsOf(keys: Int32Array, count: number): Buckets {
  const starts = new Int32Array(count + 1);
  for (let i = 0; i < keys.length; i++) if (keys[i] >= 0) starts[keys[i] + 1]++;
  for (let k = 0; k < count; k++) starts[k + 1] += starts[k];
  const next = starts.slice();
  const items = new Int32Array(starts[count]);
  for (let i = 0; i < keys.length; i++) if (keys[i] >= 0) items[next[keys[i]]++] = i;
  return { starts, items };
}

export function inversePermutation(order: Int32Array): Int32Array {
  const inverse = new Int32Array(order.length);
  for (let k = 0; k < order.length; k++) inverse[order[k]] = k;
  return inverse;
}

/** Neighbours come in ascending order. */
export function graphOf({ order, starts: columns, rows }: SparsePattern): Graph {
  const starts = new Int32Array(order + 1);
  for (let j = 0; j < order; j++) {
    starts[j + 1] += columns[j + 1] - columns[j] - 1;
    for (let k = columns[j] + 1; k < columns[j + 1]; k++) starts[rows[k] + 1]++;
  }
  for (let j = 0; j < order; j++) starts[j + 1] += starts[j];
  const next = starts.slice();
  const neighbours = new Int32Array(starts[order]);
  for (let j = 0; j < order; j++) {
    for (let k = columns[j] + 1; k < columns[j + 1]; k++) {
      neighbours[next[j]++] = rows[k];
      neighbours[next[rows[k]]++] = j;
    }
  }
  return { size: order, starts, neighbours, weights: new Int32Array(order).fill(1) };
}

/** Numbers the supervariables: vertices that are joined and have the same other neighbours, like a node's freedoms. */
export function supervariables({ size, starts, neighbours }: Graph): { groupOf: Int32Array; count: number } {
  const hashes = new Int32Array(size);
  const scramble = (v: number): number => Math.imul(v + 1, v ^ 0x9e3779b9);
  for (let v = 0; v < size; v++) {
    hashes[v] = scramble(v);
    for (let k = starts[v]; k < starts[v + 1]; k++) hashes[v] += scramble(neighbours[k]);
  }
  const groupOf = new Int32Array(size).fill(-1);
  const nextTo = new Int32Array(size).fill(-1);
  let count = 0;
  for (let v = 0; v < size; v++) {
    if (groupOf[v] >= 0) continue;
    groupOf[v] = count++;
    nextTo[v] = v;
    for (let k = starts[v]; k < starts[v + 1]; k++) nextTo[neighbours[k]] = v;
    for (let k = starts[v]; k < starts[v + 1]; k++) {
      const u = neighbours[k];
      let same = hashes[u] === hashes[v] && starts[u + 1] - starts[u] === starts[v + 1] - starts[v];
      for (let q = starts[u]; same && q < starts[u + 1]; q++) same = nextTo[neighbours[q]] === v;
      if (same) groupOf[u] = groupOf[v];
    }
  }
  return { groupOf, count };
}

/** The graph with each group of vertices made one, and those of group −1 removed. */
export function contract(graph: Graph, groupOf: Int32Array, size: number): Graph {
  const groups = bucketsOf(groupOf, size);
  const starts = new Int32Array(size + 1);
  const weights = new Int32Array(size);
  const neighbours = new Int32Array(graph.neighbours.length);
  const strengths = new Int32Array(graph.neighbours.length);
  const slotOf = new Int32Array(size).fill(-1);
  for (let g = 0, count = 0; g < size; starts[++g] = count) {
    for (let m = groups.starts[g]; m < groups.starts[g + 1]; m++) {
      const v = groups.items[m];
      weights[g] += graph.weights[v];
      for (let k = graph.starts[v]; k < graph.starts[v + 1]; k++) {
        const other = groupOf[graph.neighbours[k]];
        if (other < 0 || other === g) continue;
        if (slotOf[other] < starts[g]) neighbours[(slotOf[other] = count++)] = other;
        strengths[slotOf[other]] += graph.strengths ? graph.strengths[k] : 1;
      }
    }
  }
  const edges = starts[size];
  return {
    size,
    starts,
    weights,
    neighbours: neighbours.subarray(0, edges),
    strengths: strengths.subarray(0, edges),
  };
}

/** The graph on the vertices that pass the test, and which vertex each of its own is. */
export function subgraph(
  graph: Graph,
  keep: (vertex: number) => boolean,
): { graph: Graph; vertices: number[] } {
  const vertices: number[] = [];
  const groupOf = new Int32Array(graph.size);
  for (let v = 0; v < graph.size; v++) groupOf[v] = keep(v) ? vertices.push(v) - 1 : -1;
  return { graph: contract(graph, groupOf, vertices.length), vertices };
}
