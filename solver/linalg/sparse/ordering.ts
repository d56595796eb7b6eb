import { nestedDissection } from './dissection';
import { bucketsOf, type Graph, inversePermutation, subgraph } from './graph';
import { minimumDegree } from './minimum-degree';

/** Dissection is tried where a factor costs more operations than this for each edge: below, it cannot repay its time. */
const DISSECTION_FLOPS_PER_EDGE = 1.5e4;

/** An order of elimination, with its tree. `parents` and `below` go by place in the order. */
export interface Elimination {
  readonly order: Int32Array;
  /** −1 at a root. */
  readonly parents: Int32Array;
  /** The rows of the factor below the vertex's own. */
  readonly below: Int32Array;
  readonly flops: number;
}

/** The cheaper of minimum degree and nested dissection, with each subtree contiguous. Stage 0 goes before stage 1. */
export function fillReducingOrder(graph: Graph, stages: Int32Array): Elimination {
  // Vertices joined to very many go last in any case, and would make both orderings quadratic.
  const crowded = (v: number): boolean => graph.starts[v + 1] - graph.starts[v] > 10 * Math.sqrt(graph.size);
  const sparse = subgraph(graph, (v) => !crowded(v));
  const last = [...graph.weights.keys()].filter(crowded);
  const orderBy = (method: (graph: Graph) => Int32Array): Elimination =>
    eliminate(graph, Int32Array.from([...method(sparse.graph).map((v) => sparse.vertices[v]), ...last]));

  let best = orderBy((part) =>
    minimumDegree(
      part,
      Int32Array.from(sparse.vertices, (v) => stages[v]),
    ),
  );
  if (!stages.includes(1) && best.flops > DISSECTION_FLOPS_PER_EDGE * graph.neighbours.length) {
    const dissected = orderBy(nestedDissection);
    if (dissected.flops < best.flops) best = dissected;
  }
  return postorder(best);
}

/** The same for an order that is given. */
export function givenOrder(graph: Graph, order: Int32Array): Elimination {
  return postorder(eliminate(graph, order));
}

/** Row i of the factor is the union of the paths up the tree from the entries in row i of the matrix. */
function eliminate({ size, starts, neighbours, weights }: Graph, order: Int32Array): Elimination {
  const placeOf = inversePermutation(order);
  const parents = new Int32Array(size).fill(-1);
  const below = new Int32Array(size);
  const lastRow = new Int32Array(size).fill(-1);
  for (let i = 0; i < size; i++) {
    const v = order[i];
    for (let k = starts[v]; k < starts[v + 1]; k++) {
      for (let j = placeOf[neighbours[k]]; j < i && lastRow[j] !== i; j = parents[j]) {
        lastRow[j] = i;
        below[j] += weights[v];
        if (parents[j] < 0) parents[j] = i;
      }
    }
  }
  const flops = order.reduce((total, v, j) => total + weights[v] * (below[j] + weights[v] / 2) ** 2, 0);
  return { order, parents, below, flops };
}

/** The child with the longest column comes last, next to its parent, so that they can share a supernode. */
function postorder({ order, parents, below, flops }: Elimination): Elimination {
  const size = order.length;
  const children = bucketsOf(
    parents.map((parent) => parent + 1),
    size + 1,
  );
  const sequence = new Int32Array(size);
  const pending = [...children.items.subarray(0, children.starts[1])];
  for (let place = size, j; (j = pending.pop()) !== undefined;) {
    sequence[--place] = j;
    const own = children.items.subarray(children.starts[j + 1], children.starts[j + 2]);
    for (const child of own.sort((a, b) => below[a] - below[b])) pending.push(child);
  }
  const placeOf = inversePermutation(sequence);
  return {
    order: sequence.map((j) => order[j]),
    parents: sequence.map((j) => (parents[j] < 0 ? -1 : placeOf[parents[j]])),
    below: sequence.map((j) => below[j]),
    flops,
  };
}
