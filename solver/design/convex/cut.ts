import type { Matrix } from '../../linalg/matrix';
import { eigenvalueOf } from '../../mechanics/modes/vibration';
import { sparseDot } from '../../optimize/conic/affine';
import { innerProduct, quadraticForm } from '../../optimize/conic/cones/matrix-map';
import type { SparseVector } from '../../optimize/conic/problem';
import { leastCost, mostGain } from './knapsack';
import type { LinearStructure, Piece } from './linear-structure';
import { costsOf, type Question } from './question';
import type { Space } from './space';

/** Multipliers for the limits. Any that lie in their cones will do: they need not be optimal, or even balance. */
export interface Prices {
  /** The weight on the compliance, in the structure's scaled units. */
  compliance: number;
  /** bᵀZ·b, summed over the compliance inequalities. */
  energy(strain: SparseVector): number;
  /** By load, the vector that it works on. */
  motions: readonly ArrayLike<number>[];
  /** The same work for the axes of an ellipsoid. */
  axesWork: number;
  /** Z for K − ω²·M ⪰ 0. */
  modes?: Matrix;
  /** For a unit of volume, of the goal, and of area in each order limit. */
  volume: number;
  goal: number;
  order: readonly number[];
}

/**
 * One linear inequality, Σ gain·area + price·compliance ≥ 0, that every design with a given lowest frequency obeys.
 * It is the limits weighed by their prices, and covers items that the solved problem left out. Every bound follows from it.
 */
export class Cut {
  /** A gain is underLoads + inModes − ω²·inertia. */
  private readonly underLoads: Float64Array;
  private readonly inModes: Float64Array;
  private readonly inertia: Float64Array;
  private readonly compliancePrice: number;
  private readonly space: Space;

  constructor(
    structure: LinearStructure,
    private readonly prices: Prices,
  ) {
    const space = (this.space = structure.space);
    [this.underLoads, this.inModes, this.inertia] = [0, 1, 2].map(() => new Float64Array(space.ground + 1));
    this.compliancePrice = prices.compliance / structure.complianceUnit;
    for (const piece of structure.pieces) this.add(piece);
    for (let item = space.firstCandidate; item < space.ground; item++) {
      if (structure.reference[item] === 0) this.add(structure.bar(item, space.membersOf(item)[0]));
    }
    this.underLoads[space.ground] += 2 * prices.axesWork;
    space.task.limits.order.forEach(([larger, smaller], k) => {
      this.underLoads[larger] += prices.order[k];
      this.underLoads[smaller] -= prices.order[k];
    });
  }

  /** No design that meets the limits does better. Infinity if there is none. */
  bound(question: Question): number {
    const { space, prices, compliancePrice } = this;
    const costs = costsOf(space, question);
    const gains = this.gains(question);
    if (!costs) {
      const shortfall = -mostGain(space, gains, question.volume);
      return shortfall > 0 ? shortfall / compliancePrice : 0;
    }
    if (this.excludes(question)) return Infinity;
    if (question.goal === 'min-weight' && question.volume !== undefined) {
      for (let item = 0; item < space.ground; item++) gains[item] -= prices.volume * space.lengths[item];
      gains[space.ground] += prices.volume * question.volume;
    }
    return leastCost(space, gains, costs);
  }

  /** Whether it proves that no design meets the limits of a question with no compliance goal. */
  excludes(question: Question): boolean {
    return mostGain(this.space, this.gains(question), question.volume) < 0;
  }

  /** By item: what a unit of its area is worth, over what it costs. Above 1 it would improve the solved design. */
  merits(question: Question): Float64Array {
    const { space, prices } = this;
    const costs = costsOf(space, question);
    return this.gains(question).map(
      (gain, item) =>
        gain / (prices.goal * (costs?.[item] ?? 0) + (prices.volume || 1e-200) * space.lengths[item]),
    );
  }

  /** Which of the two an item does more for. */
  purposeOf(item: number, { frequency = 0 }: Question): 'compliance' | 'frequency' {
    const inModes = this.inModes[item] - eigenvalueOf(frequency) * this.inertia[item];
    return frequency > 0 && (this.compliancePrice === 0 || inModes > this.underLoads[item])
      ? 'frequency'
      : 'compliance';
  }

  private gains({ frequency = 0, compliance = 0 }: Question): Float64Array {
    const eigenvalue = eigenvalueOf(frequency);
    const gains = this.underLoads.map(
      (gain, item) => gain + this.inModes[item] - eigenvalue * this.inertia[item],
    );
    gains[this.space.ground] += this.compliancePrice * compliance;
    return gains;
  }

  private add({ item, strains, mass, loads }: Piece): void {
    const { energy, motions, modes } = this.prices;
    for (const strain of strains) this.underLoads[item] += energy(strain);
    loads.forEach((load, k) => (this.underLoads[item] += 2 * sparseDot(load, motions[k])));
    if (!modes) return;
    for (const strain of strains) this.inModes[item] += quadraticForm(strain, modes);
    this.inertia[item] += innerProduct({ entries: mass }, modes);
  }
}
