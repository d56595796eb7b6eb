import { sum } from '../vector';
import { bucketsOf, type Graph } from './graph';

/**
 * Approximate minimum degree (Amestoy, Davis and Duff 1996): the vertices in order of elimination.
 * All those of one stage come before any of a higher.
 */
export function minimumDegree(graph: Graph, stages: Int32Array = new Int32Array(graph.size)): Int32Array {
  const quotient = new QuotientGraph(graph, stages);
  const count = stages.reduce((last, stage) => Math.max(last, stage), 0) + 1;
  const { starts, items } = bucketsOf(stages, count);
  for (let stage = 0; stage < count; stage++)
    quotient.eliminateAll(items.subarray(starts[stage], starts[stage + 1]));
  return Int32Array.from(quotient.order);
}

/** An eliminated vertex becomes an element: the clique that its neighbours now form. */
class QuotientGraph {
  readonly order: number[] = [];
  /** A variable's neighbouring variables; an element's members. */
  private readonly variables: number[][];
  private readonly elements: number[][];
  /** 0 once a variable is eliminated or merged. */
  private readonly weight: Int32Array;
  /** A variable's bound on its external degree; an element's weight, or −1 once it is absorbed. */
  private readonly degree: Int32Array;
  /** The weight of an element, or of a variable's neighbours, outside the newest element. */
  private readonly outside: Int32Array;
  /** Variables that were merged form a ring. */
  private readonly nextMerged: Int32Array;
  private readonly mark: Int32Array;
  private stamp = 0;
  private remaining: number;
  /** Stacks of variables by degree. An entry is stale if the degree has changed since. */
  private readonly byDegree: (number[] | undefined)[];
  private lowest = 0;

  constructor(
    { size, starts, neighbours, weights }: Graph,
    private readonly stages: Int32Array,
  ) {
    const all = Array.from(neighbours);
    this.variables = Array.from({ length: size }, (_, v) => all.slice(starts[v], starts[v + 1]));
    this.elements = this.variables.map(() => []);
    this.weight = weights.slice();
    this.degree = Int32Array.from(this.variables, (list) => list.reduce((total, u) => total + weights[u], 0));
    this.outside = new Int32Array(size);
    this.mark = new Int32Array(size);
    this.nextMerged = this.mark.map((_, v) => v);
    this.remaining = sum(weights);
    this.byDegree = new Array<number[] | undefined>(this.remaining + 1).fill(undefined);
  }

  eliminateAll(vertices: Int32Array): void {
    const end = this.order.length + vertices.length;
    for (const v of vertices) if (this.weight[v] > 0) this.enqueue(v);
    while (this.order.length < end) {
      const v = this.byDegree[this.lowest]?.pop();
      if (v === undefined) this.lowest++;
      else if (this.weight[v] > 0 && this.degree[v] === this.lowest) this.eliminate(v);
    }
  }

  private enqueue(v: number): void {
    (this.byDegree[this.degree[v]] ??= []).push(v);
    this.lowest = Math.min(this.lowest, this.degree[v]);
  }

  private eliminate(pivot: number): void {
    const { weight, degree, outside, stages } = this;
    this.output(pivot);
    const reached = this.formElement(pivot);
    this.measureElements(reached);
    const alike = new Map<number, number>();
    for (const v of reached) {
      const hash = this.prune(v, pivot);
      if (outside[v] === 0 && stages[v] === stages[pivot]) this.output(v);
      else if (!this.merge(alike.get(hash), v)) alike.set(hash, v);
    }
    const members = (this.variables[pivot] = reached.filter((v) => weight[v] > 0));
    degree[pivot] = members.reduce((total, v) => total + weight[v], 0);
    for (const v of members) {
      degree[v] = Math.min(this.remaining, Math.min(degree[v], outside[v]) + degree[pivot]) - weight[v];
      if (stages[v] === stages[pivot]) this.enqueue(v);
    }
  }

  private output(v: number): void {
    this.remaining -= this.weight[v];
    this.weight[v] = 0;
    let u = v;
    do this.order.push(u);
    while ((u = this.nextMerged[u]) !== v);
  }

  /** Marks and returns the pivot's neighbours, and absorbs its elements. */
  private formElement(pivot: number): number[] {
    const { weight, mark, degree } = this;
    const stamp = ++this.stamp;
    const reached: number[] = [];
    for (const source of [pivot, ...this.elements[pivot]]) {
      for (const v of this.variables[source]) {
        if (weight[v] === 0 || mark[v] === stamp) continue;
        mark[v] = stamp;
        reached.push(v);
      }
      if (source !== pivot) degree[source] = -1;
    }
    return reached;
  }

  private measureElements(reached: number[]): void {
    const { mark, outside, stamp } = this;
    for (const v of reached) {
      for (const e of this.elements[v]) {
        if (mark[e] !== stamp) outside[e] = this.degree[e];
        mark[e] = stamp;
        outside[e] -= this.weight[v];
      }
    }
  }

  /** Drops what the new element covers from a variable's lists, and returns a hash of what is left. */
  private prune(v: number, pivot: number): number {
    const { weight, outside, mark, stamp } = this;
    const elements = this.elements[v];
    const variables = this.variables[v];
    let hash = this.stages[v];
    let kept = 0;
    outside[v] = 0;
    for (const e of elements) {
      if (outside[e] <= 0) continue;
      elements[kept++] = e;
      outside[v] += outside[e];
      hash += Math.imul(e + 1, e ^ 0x9e3779b9);
    }
    elements[kept] = pivot;
    elements.length = kept + 1;
    kept = 0;
    for (const u of variables) {
      if (weight[u] === 0 || mark[u] === stamp) continue;
      variables[kept++] = u;
      outside[v] += weight[u];
      hash += Math.imul(u + 1, u ^ 0x9e3779b9);
    }
    variables.length = kept;
    return hash & 0x3fffffff;
  }

  /** Makes v part of `into` if nothing tells them apart. */
  private merge(into: number | undefined, v: number): boolean {
    if (into === undefined || this.stages[into] !== this.stages[v]) return false;
    const same = (lists: number[][]): boolean =>
      lists[v].length === lists[into].length &&
      lists[v].every((u, k) => u === lists[into][k] || lists[into].includes(u));
    if (!same(this.elements) || !same(this.variables)) return false;
    this.weight[into] += this.weight[v];
    this.weight[v] = 0;
    [this.nextMerged[into], this.nextMerged[v]] = [this.nextMerged[v], this.nextMerged[into]];
    return true;
  }
}
