import { memberLength } from '../../mechanics/geometry';
import type { Member, Structure } from '../../mechanics/structure';
import { candidateBar } from '../candidates/candidate-bar';
import { CandidateSet } from '../candidates/candidate-set';
import type { Task } from '../task';

/** A value for each item of a space. */
export type Areas = Float64Array;

/**
 * The areas that a design chooses, as *items*: the task's variables, then its candidates, and last `ground`.
 * That one is always 1, and stands for all that no area scales: springs, node masses, the applied loads.
 */
export class Space {
  readonly ground: number;
  readonly firstCandidate: number;
  readonly min: Areas;
  readonly max: Areas;
  /** Volume and weight for a unit of area. */
  readonly lengths: Float64Array;
  readonly weights: Float64Array;
  private readonly ends: number[] = [];
  private readonly variableOf: Int32Array;

  constructor(readonly task: Task) {
    const { structure, variables, candidates } = task;
    if (candidates) new CandidateSet(structure, candidates).forEach((from, to) => this.ends.push(from, to));
    this.firstCandidate = variables.length;
    this.ground = variables.length + this.ends.length / 2;
    const perItem = (): Float64Array => new Float64Array(this.ground + 1);
    [this.min, this.max, this.lengths, this.weights] = [perItem(), perItem(), perItem(), perItem()];
    this.variableOf = new Int32Array(structure.members.length);
    for (let item = 0; item < this.ground; item++) {
      this.min[item] = variables[item]?.min ?? 0;
      this.max[item] = variables[item]?.max ?? candidates?.maxArea;
      for (const member of this.membersOf(item)) {
        const length = memberLength(structure, member);
        this.lengths[item] += length;
        this.weights[item] += length * member.material.unitWeight;
      }
    }
    variables.forEach(({ members }, item) => members.forEach((member) => (this.variableOf[member] = item)));
    this.min[this.ground] = this.max[this.ground] = 1;
    this.passBoundsAlongOrder();
  }

  /** Whether the bounds and the order limits leave no areas at all. */
  get isEmpty(): boolean {
    return this.min.some((min, item) => min > this.max[item]);
  }

  membersOf(item: number): Member[] {
    const { structure, variables, candidates } = this.task;
    if (item < this.firstCandidate || !candidates)
      return variables[item].members.map((m) => structure.members[m]);
    const at = 2 * (item - this.firstCandidate);
    return [candidateBar(candidates, [this.ends[at], this.ends[at + 1]], 0)];
  }

  /** The item of each member of `structureOf(areas)`. */
  itemsOf(areas: Areas): number[] {
    const items = [...this.variableOf];
    for (let item = this.firstCandidate; item < this.ground; item++) if (areas[item] > 0) items.push(item);
    return items;
  }

  structureOf(areas: Areas): Structure {
    const { structure } = this.task;
    const members = this.itemsOf(areas).map((item, m) => ({
      ...(structure.members[m] ?? this.membersOf(item)[0]),
      area: areas[item],
    }));
    return { ...structure, members };
  }

  /** factor·areas, brought within the bounds and the order limits. */
  admissible(areas: Areas, factor = 1): Areas {
    const kept = areas.map((area, item) => Math.min(this.max[item], Math.max(this.min[item], factor * area)));
    this.raiseAlongOrder(kept);
    return kept;
  }

  /** Records that these items must vanish. */
  forbid(items: Iterable<number>): void {
    for (const item of items) this.max[item] = 0;
    this.passBoundsAlongOrder();
  }

  private passBoundsAlongOrder(): void {
    this.raiseAlongOrder(this.min);
    this.untilOrdered(this.max, (larger, smaller) => (this.max[smaller] = this.max[larger]));
  }

  private raiseAlongOrder(values: Areas): void {
    this.untilOrdered(values, (larger, smaller) => (values[larger] = values[smaller]));
  }

  private untilOrdered(values: Areas, mend: (larger: number, smaller: number) => void): void {
    for (let changed = true; changed;) {
      changed = false;
      for (const [larger, smaller] of this.task.limits.order) {
        if (!(values[larger] < values[smaller])) continue;
        mend(larger, smaller);
        changed = true;
      }
    }
  }
}
