import { memberLength } from '../../mechanics/geometry';
import { hollowArea, sectionProperties, type SectionProperties } from '../../mechanics/sections';
import type { HollowSection, Member, Structure } from '../../mechanics/structure';
import { variableCosts } from '../costs';
import type { Task } from '../task';

/** For each of the task's area variables, an index into the stock's sections. */
export type Choice = Int32Array;

export interface Stocked extends SectionProperties {
  section: HollowSection;
  area: number;
}

/** An area that was typed or converted may miss a section's by its last digits. */
const SAME_AREA = 1e-9;

/** The sections on offer, by rising area, and what each variable may take and pays. */
export class Stock {
  readonly sections: readonly Stocked[];
  /** By variable: the sections from `first` to `last` are within its bounds, and its cost is `price` times the area. */
  readonly first: Int32Array;
  readonly last: Int32Array;
  readonly price: Float64Array;
  readonly variableOf: Int32Array;
  readonly lengths: Float64Array;
  readonly cap: number;

  constructor(readonly task: Task) {
    const { structure, variables } = task;
    const sections = (task.catalogue ?? [])
      .map((section) => ({ section, area: hollowArea(section), ...sectionProperties(section, 0) }))
      .sort((a, b) => (Math.abs(a.area / b.area - 1) < SAME_AREA ? b.Iz - a.Iz : a.area - b.area));
    this.sections = sections;
    this.cap = task.maxSections ?? Infinity;
    this.lengths = Float64Array.from(structure.members, (member) => memberLength(structure, member));
    this.variableOf = new Int32Array(structure.members.length);
    variables.forEach(({ members }, variable) => members.forEach((k) => (this.variableOf[k] = variable)));
    this.first = Int32Array.from(
      variables,
      ({ min }) => sections.filter(({ area }) => area < min * (1 - SAME_AREA)).length,
    );
    this.last = Int32Array.from(variables, ({ max }) =>
      sections.findLastIndex(({ area }) => area <= max * (1 + SAME_AREA)),
    );
    this.price = Float64Array.from(variableCosts(task));
  }

  costOf(choice: Choice): number {
    return choice.reduce(
      (sum, section, variable) => sum + this.price[variable] * this.sections[section].area,
      0,
    );
  }

  isWithinCap(choice: Choice): boolean {
    return this.cap >= choice.length || new Set(choice).size <= this.cap;
  }

  /** For each variable, the lightest section of at least the area wanted, or else its heaviest. */
  nearest(areaOf: (variable: number) => number): Choice {
    return this.first.map((first, variable) => {
      const area = areaOf(variable) * (1 - SAME_AREA);
      let section = first;
      while (section < this.last[variable] && this.sections[section].area < area) section++;
      return section;
    });
  }

  memberIn(index: number, chosen: number): Member {
    const { from, to, type, material, bucklingFactor, up, releases } = this.task.structure.members[index];
    const { section, area } = this.sections[chosen];
    return { from, to, type, material, section, area, bucklingFactor, up, releases };
  }

  structureOf(choice: Choice): Structure {
    const { structure } = this.task;
    return {
      ...structure,
      members: structure.members.map((_, k) => this.memberIn(k, choice[this.variableOf[k]])),
    };
  }
}
