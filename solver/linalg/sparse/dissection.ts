import { type Random, seededRandom } from '../random';
import { sum } from '../vector';
import { contract, type Graph, subgraph } from './graph';
import { minimumDegree } from './minimum-degree';
import { SEPARATOR, Split } from './separator';

const LEAF_SIZE = 100;
const COARSEST_SIZE = 60;
const COARSE_TRIALS = 3;
const MAX_DEPTH = 40;

/** Multilevel nested dissection: each separator follows the parts that it separates. Minimum degree orders the rest. */
export function nestedDissection(whole: Graph): Int32Array {
  const stages = new Int32Array(whole.size);
  const random = seededRandom(1);
  const dissect = (graph: Graph, vertices: number[], stage: number): void => {
    if (graph.size <= LEAF_SIZE || stage === 0) return;
    // A level set from a far corner beats the multilevel separator on regular lattices.
    const corner = breadthFirst(graph, breadthFirst(graph, 0)[graph.size - 1])[graph.size - 1];
    const { sides } = cheapest([multilevelSplit(graph, random), growSplit(graph, corner)]);
    vertices.forEach((vertex, v) => (stages[vertex] = sides[v] === SEPARATOR ? stage : 0));
    for (const side of [0, 1]) {
      const part = subgraph(graph, (v) => sides[v] === side);
      dissect(
        part.graph,
        part.vertices.map((v) => vertices[v]),
        stage - 1,
      );
    }
  };
  dissect(whole, [...stages.keys()], MAX_DEPTH);
  return minimumDegree(whole, stages);
}

function cheapest(splits: Split[]): Split {
  return splits.reduce((best, split) => (split.cost < best.cost ? split : best));
}

function multilevelSplit(graph: Graph, random: Random): Split {
  const { groupOf, count } = matchHeavyEdges(graph, random);
  if (graph.size <= COARSEST_SIZE || count > 0.9 * graph.size) {
    return cheapest(
      Array.from({ length: COARSE_TRIALS }, () => growSplit(graph, Math.floor(random() * graph.size))),
    );
  }
  const coarse = multilevelSplit(contract(graph, groupOf, count), random).sides;
  return new Split(
    graph,
    new Uint8Array(graph.size).map((_, v) => coarse[groupOf[v]]),
  ).refine();
}

/** Pairs each vertex, in random order, with the free neighbour that it is most strongly joined to. */
function matchHeavyEdges(graph: Graph, random: Random): { groupOf: Int32Array; count: number } {
  const { size, starts, neighbours, strengths } = graph;
  const groupOf = new Int32Array(size).fill(-1);
  let count = 0;
  for (const v of shuffled(size, random)) {
    if (groupOf[v] >= 0) continue;
    let mate = v;
    for (let k = starts[v], strongest = 0; k < starts[v + 1]; k++) {
      const strength = strengths ? strengths[k] : 1;
      if (groupOf[neighbours[k]] >= 0 || strength <= strongest) continue;
      mate = neighbours[k];
      strongest = strength;
    }
    groupOf[v] = groupOf[mate] = count++;
  }
  return { groupOf, count };
}

function shuffled(size: number, random: Random): Int32Array {
  const order = new Int32Array(size);
  for (let v = 0; v < size; v++) {
    const place = Math.floor(random() * (v + 1));
    order[v] = order[place];
    order[place] = v;
  }
  return order;
}

/** Grows one side outwards from a seed until it balances the other. */
function growSplit(graph: Graph, seed: number): Split {
  const { starts, neighbours, weights } = graph;
  const sides = new Uint8Array(graph.size).fill(1);
  let excess = sum(weights);
  for (const v of breadthFirst(graph, seed)) {
    if (excess <= 0) break;
    excess -= sides[v] === 1 ? 2 * weights[v] : weights[v];
    sides[v] = 0;
    for (let k = starts[v]; k < starts[v + 1]; k++) {
      if (sides[neighbours[k]] !== 1) continue;
      sides[neighbours[k]] = SEPARATOR;
      excess -= weights[neighbours[k]];
    }
  }
  return new Split(graph, sides).refine();
}

/** Every vertex, nearest the seed first, and then the other components. */
function breadthFirst({ size, starts, neighbours }: Graph, seed: number): Int32Array {
  const queue = new Int32Array(size);
  const seen = new Uint8Array(size);
  for (let head = 0, tail = 0, root = seed; head < size; head++) {
    if (head === tail) {
      while (seen[root]) root = (root + 1) % size;
      seen[(queue[tail++] = root)] = 1;
    }
    for (let k = starts[queue[head]]; k < starts[queue[head] + 1]; k++) {
      if (!seen[neighbours[k]]) seen[(queue[tail++] = neighbours[k])] = 1;
    }
  }
  return queue;
}
