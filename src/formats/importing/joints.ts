import { numbering } from '../../model/edits/ids';
import { boundsOf } from '../../model/geometry/bounds';
import { PointIndex, SAME_POINT } from '../../model/geometry/point-index';
import type { Node, Vector } from '../../model/schema';
import { distance } from '../../model/vector';

export interface End {
  at: Vector;
  /** The name that its node should have, if that is free. */
  name?: string;
}

/** Hands out the name asked for while it is free, and otherwise the next number. */
export function namer(prefix: string, wanted: readonly (string | undefined)[]): (name?: string) => string {
  const next = numbering(
    prefix,
    wanted.flatMap((id) => (id === undefined ? [] : { id })),
  );
  const taken = new Set<string>();
  return (name) => {
    const id = name === undefined || taken.has(name) ? next() : name;
    taken.add(id);
    return id;
  };
}

/** Makes one node of the ends that lie together, to a tolerance relative to the size of them all. */
export class Joints {
  readonly nodes: Node[] = [];
  /** The diagonal of the box round the ends. */
  readonly size: number;
  /** Whether they all have one z. */
  readonly isLevel: boolean;
  readonly #index: PointIndex;
  readonly #name: (name?: string) => string;

  constructor(ends: readonly End[]) {
    const { min, max } = boundsOf(ends) ?? { min: [0, 0, 0], max: [0, 0, 0] };
    this.size = distance(min, max);
    const tolerance = SAME_POINT * (this.size || 1);
    this.isLevel = max[2] - min[2] <= tolerance;
    this.#index = new PointIndex(tolerance);
    this.#name = namer(
      'N',
      ends.map(({ name }) => name),
    );
  }

  coincide(a: Vector, b: Vector): boolean {
    return distance(a, b) < this.#index.tolerance;
  }

  find(at: Vector): Node | undefined {
    return this.#index.find(at);
  }

  /** Takes in a node that exists already, for ends to join. */
  keep(node: Node): void {
    this.#name(node.id);
    this.#index.add(node);
  }

  join({ at, name }: End): Node {
    let node = this.find(at);
    if (!node) {
      node = { id: this.#name(name), at };
      this.nodes.push(node);
      this.#index.add(node);
    }
    return node;
  }
}
