import { Resistance } from '../../mechanics/codes';
import { demandOf, type Demand } from '../../mechanics/codes/demand';
import { eulerLoad } from '../../mechanics/euler-load';
import type { MemberForces } from '../../mechanics/members/member-forces';
import { worstSection } from '../../mechanics/members/worst-section';
import { bendingStress } from '../../mechanics/sections';
import type { Statics } from '../../mechanics/statics/statics';
import type { Stock } from './stock';

export const MEMBER_KINDS = ['code', 'stress', 'memberBuckling'] as const;
type MemberKind = (typeof MEMBER_KINDS)[number];

/** Half the room that the independent check gives. */
export const PASS = 1 + 1e-6;

/** How any section would fare under the forces of one analysis. For the sections analysed, that is exact. */
export class Strength {
  private readonly loads: ({ forces: MemberForces; demand: Demand }[] | undefined)[] = [];
  private readonly known: (Float64Array | undefined)[] = [];
  private readonly kinds: readonly MemberKind[];

  constructor(
    private readonly stock: Stock,
    private readonly cases: readonly Statics[],
  ) {
    this.kinds = MEMBER_KINDS.filter((kind) => stock.task.limits[kind]);
  }

  /** Of the worst member of a variable, in its worst case and limit. */
  utilisation(variable: number, section: number): number {
    let most = 0;
    for (const kind of this.kinds) most = Math.max(most, this.utilisationIn(kind, variable, section));
    return most;
  }

  /** As `utilisation`, and kept. */
  remembered(variable: number, section: number): number {
    const row = (this.known[variable] ??= new Float64Array(this.stock.sections.length).fill(-1));
    if (row[section] < 0) row[section] = this.utilisation(variable, section);
    return row[section];
  }

  passes(variable: number, section: number): boolean {
    return this.remembered(variable, section) <= PASS;
  }

  utilisationIn(kind: MemberKind, variable: number, section: number): number {
    let most = 0;
    for (const member of this.stock.task.variables[variable].members)
      most = Math.max(most, this.ofMember(kind, member, section));
    return most;
  }

  private ofMember(kind: MemberKind, index: number, chosen: number): number {
    const { task, lengths, sections } = this.stock;
    const [member, length] = [this.stock.memberIn(index, chosen), lengths[index]];
    const { area, material } = member;
    const isBeam = member.type === 'beam';
    const loads = (this.loads[index] ??= this.cases.map((statics) => {
      const forces = statics.forces(index);
      return { forces, demand: demandOf(forces, length, isBeam) };
    }));
    const resistance =
      kind === 'code' && task.limits.code && new Resistance(task.limits.code, member, length);
    let most = 0;
    for (const { forces, demand } of loads) {
      if (resistance) most = Math.max(most, resistance.utilisation(demand));
      else if (kind === 'memberBuckling')
        most = Math.max(most, demand.compression / eulerLoad(member, length, task.structure.dimension));
      else if (!isBeam)
        most = Math.max(
          most,
          demand.tension / area / material.tension,
          demand.compression / area / material.compression,
        );
      else {
        const worst = worstSection(forces, ({ axial, momentY, momentZ }) => {
          const bending = length * bendingStress(sections[chosen], momentY, momentZ);
          return Math.max(
            (bending + axial / area) / material.tension,
            (bending - axial / area) / material.compression,
          );
        });
        most = Math.max(most, worst.value);
      }
    }
    return most;
  }
}
