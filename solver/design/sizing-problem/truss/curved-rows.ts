import { type Element, elementOf, measureRates } from '../../../mechanics/members/element';
import type { SectionForces } from '../../../mechanics/members/member-forces';
import type { Structure } from '../../../mechanics/structure';
import { ZERO } from '../../../mechanics/vector3';
import { type CurvedRow, stressPerStretch, type Truss } from './truss';

const MORE_AREA = { area: 1, modulus: 0, chord: ZERO };

/** The limits of one design that are not fixed multiples of a stress, by the checks that any member has. */
export class CurvedRows {
  private readonly elements: readonly Element[];

  constructor(
    private readonly truss: Truss,
    private readonly structure: Structure,
    private readonly readings: Float64Array,
  ) {
    this.elements = truss.bars.map(({ index }) => elementOf(structure, index));
  }

  setValues(constraints: Float64Array): void {
    for (const each of this.truss.curved)
      constraints[each.row] = each.check.ratio(this.elements[each.bar], this.forcesIn(each)) - 1;
  }

  /** Each row's derivative by its reading, and by its bar's area at a constant reading. */
  forEachSlope(take: (row: number, byReading: number, byArea: number) => void): void {
    const { elements, structure } = this;
    const rates = elements.map((element) => measureRates(structure, element, MORE_AREA));
    for (const each of this.truss.curved) {
      const { row, bar, check } = each;
      const element = elements[bar];
      const forces = this.forcesIn(each);
      const byForce = check.weights(element, forces).axial;
      const byArea =
        (byForce * forces.axial) / element.area + check.rate(element, forces, rates[bar], MORE_AREA);
      take(row, byForce * element.area * stressPerStretch(element), byArea);
    }
  }

  private forcesIn({ row, bar }: CurvedRow): SectionForces {
    const element = this.elements[bar];
    const axial = element.area * stressPerStretch(element) * this.readings[this.truss.cells[row]];
    return { axial, momentY: 0, momentZ: 0 };
  }
}
