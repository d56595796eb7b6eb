import { symbolicFactor } from '../../../linalg/sparse/symbolic';
import type { Model } from '../../../mechanics/model/model';
import type { Vector3 } from '../../../mechanics/structure';
import { dot3 } from '../../../mechanics/vector3';

/** Linear measures of the motion of two nodes, each a sum of `width` unknowns with a weight each. */
export class Gauges {
  readonly width: number;
  /** −1, with weight 0, where there is no unknown. */
  readonly unknowns: number[] = [];
  /** The same in the order of elimination, with 0 where there is none. */
  readonly places: number[] = [];
  readonly weights: number[] = [];
  private readonly placeOf: Int32Array;

  constructor(private readonly model: Model) {
    this.width = 2 * model.structure.dimension;
    this.placeOf = symbolicFactor(model.mesh.pattern).placeOf;
  }

  get count(): number {
    return this.weights.length / this.width;
  }

  /** along·(fromFactor·u[from] + toFactor·u[to]). Returns its index. */
  add(along: Vector3, from: number, fromFactor: number, to: number, toFactor: number): number {
    this.addNode(along, from, fromFactor);
    this.addNode(along, to, toFactor);
    return this.count - 1;
  }

  private addNode(along: Vector3, node: number, factor: number): void {
    const { freedoms } = this.model;
    for (let place = 6 * node; place < 6 * node + this.width / 2; place++) {
      const direction = freedoms.unknownAt[place] >= 0 ? freedoms.direction(place) : undefined;
      const unknown = direction ? freedoms.unknownAt[place] : -1;
      this.unknowns.push(unknown);
      this.places.push(direction ? this.placeOf[unknown] : 0);
      this.weights.push(direction ? factor * dot3(direction, along) : 0);
    }
  }
}
