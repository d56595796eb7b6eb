import { refuse } from '../input-error';
import { allNodes } from '../nodes';
import { PointIndex, toleranceOf } from '../geometry/point-index';
import type { Node, Project, Vector } from '../schema';
import { numbering } from './ids';

/** Coordinates without the round-off that turning or adding leaves, such as 6e-17 for 0. */
export function cleanPoint(at: Vector): Vector {
  const size = Math.max(...at.map(Math.abs));
  if (!(size < 1e15)) refuse('That point is too far away');
  const decimals = size === 0 ? 0 : Math.min(22, Math.max(0, 13 - Math.ceil(Math.log10(size))));
  return at.map((value) => Math.round(value * 10 ** decimals) / 10 ** decimals + 0);
}

/** Gives the node at a point, and adds one where there is none. */
export class NodePlacer {
  readonly #added: Node[] = [];
  readonly #index: PointIndex;
  readonly #nextId: () => string;
  readonly #start: Project;

  constructor(project: Project) {
    this.#start = project;
    this.#index = new PointIndex(toleranceOf(project), allNodes(project));
    this.#nextId = numbering('N', project.nodes);
  }

  place(point: Vector): string {
    const at = cleanPoint(point.slice(0, this.#start.dimension));
    const found = this.#index.find(at);
    if (found) return found.id;
    const node = { id: this.#nextId(), at };
    this.#added.push(node);
    this.#index.add(node);
    return node.id;
  }

  project(): Project {
    return this.#added.length === 0
      ? this.#start
      : { ...this.#start, nodes: this.#start.nodes.concat(this.#added) };
  }
}
