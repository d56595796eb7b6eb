import { sum } from '../vector';
import type { Graph } from './graph';

export const SEPARATOR = 2;
/** The most that one side may hold of the whole weight. */
const LARGEST_SHARE = 0.62;
const MAX_PASSES = 12;
const FRUITLESS_MOVES = 200;

/** Two sides, 0 and 1, that no edge joins, and the separator between them. */
export class Split {
  /** The weights of the three parts. */
  private readonly totals = [0, 0, 0];

  constructor(
    private readonly graph: Graph,
    readonly sides: Uint8Array,
  ) {
    sides.forEach((side, v) => (this.totals[side] += graph.weights[v]));
  }

  /** The separator's weight, raised a little for imbalance. */
  get cost(): number {
    const [left, right, separator] = this.totals;
    return (separator + 0.5) * (1 + ((left - right) / (left + right + 1)) ** 2);
  }

  /** Fiduccia–Mattheyses passes, towards each side in turn. */
  refine(): this {
    let side = this.totals[0] <= this.totals[1] ? 0 : 1;
    for (let pass = 0, idle = 0; pass < MAX_PASSES && idle < 2; pass++, side = 1 - side) {
      idle = this.moveTowards(side) ? 0 : idle + 1;
    }
    return this;
  }

  /** Moves separator vertices to one side, which pulls their neighbours in from the other; keeps the best state. */
  private moveTowards(side: number): boolean {
    const { sides, totals } = this;
    const { size, starts, neighbours, weights } = this.graph;
    const other = 1 - side;
    const limit = LARGEST_SHARE * sum(totals);
    const queue = new GainQueue(size);
    const enter = (v: number): void => {
      let gain = weights[v];
      for (let k = starts[v]; k < starts[v + 1]; k++)
        if (sides[neighbours[k]] === other) gain -= weights[neighbours[k]];
      queue.set(v, gain);
    };
    for (let v = 0; v < size; v++) if (sides[v] === SEPARATOR) enter(v);

    const changed: number[] = [];
    const patience = Math.min(FRUITLESS_MOVES, 3 * queue.length);
    let best = this.cost;
    let kept = 0;
    for (let fruitless = 0; fruitless < patience; fruitless++) {
      const v = queue.pop();
      if (v < 0 || totals[side] + weights[v] > limit) break;
      this.put(v, side);
      changed.push(v);
      for (let k = starts[v]; k < starts[v + 1]; k++) {
        const u = neighbours[k];
        if (sides[u] !== other) continue;
        this.put(u, SEPARATOR);
        changed.push(u);
        enter(u);
        for (let q = starts[u]; q < starts[u + 1]; q++) {
          if (sides[neighbours[q]] === SEPARATOR) queue.raise(neighbours[q], weights[u]);
        }
      }
      if (this.cost < best) [best, kept, fruitless] = [this.cost, changed.length, -1];
    }
    for (const v of changed.slice(kept).reverse()) this.put(v, sides[v] === side ? SEPARATOR : other);
    return kept > 0;
  }

  private put(v: number, side: number): void {
    this.totals[this.sides[v]] -= this.graph.weights[v];
    this.totals[side] += this.graph.weights[v];
    this.sides[v] = side;
  }
}

/** A binary heap of vertices by gain, in which gains only rise. */
class GainQueue {
  private readonly heap: number[] = [];
  private readonly gains: Int32Array;
  private readonly places: Int32Array;

  constructor(size: number) {
    this.gains = new Int32Array(size);
    this.places = new Int32Array(size);
  }

  get length(): number {
    return this.heap.length;
  }

  set(v: number, gain: number): void {
    this.places[v] = this.heap.push(v) - 1;
    this.gains[v] = 0;
    this.raise(v, gain);
  }

  raise(v: number, by: number): void {
    const { heap, gains } = this;
    gains[v] += by;
    let place = this.places[v];
    for (; place > 0 && gains[heap[(place - 1) >> 1]] <= gains[v]; place = (place - 1) >> 1) {
      this.store(heap[(place - 1) >> 1], place);
    }
    this.store(v, place);
  }

  /** −1 when empty. */
  pop(): number {
    const { heap, gains } = this;
    const last = heap.pop();
    if (last === undefined || heap.length === 0) return last ?? -1;
    const top = heap[0];
    let place = 0;
    for (let child = 1; child < heap.length; place = child, child = 2 * child + 1) {
      if (child + 1 < heap.length && gains[heap[child + 1]] > gains[heap[child]]) child++;
      if (gains[heap[child]] <= gains[last]) break;
      this.store(heap[child], place);
    }
    this.store(last, place);
    return top;
  }

  private store(v: number, place: number): void {
    this.heap[place] = v;
    this.places[v] = place;
  }
}
