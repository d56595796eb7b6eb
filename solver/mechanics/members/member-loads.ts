import type { Loading, MemberLoad, Structure, Vector3 } from '../structure';
import type { Element, Measures } from './element';
import type { LoadTerm } from './load-terms';

/** The loads on one member, in its local fields. */
export interface LocalLoads {
  /** Those that a beam bears along its length. */
  carried: readonly LoadTerm[];
  /** Those that go straight to the nodes: lumped ones, and all on a bar. */
  handed: readonly LoadTerm[];
  /** EA·α·ΔT: the compression if the ends were held. */
  thermal: number;
}

export const NO_LOADS: LocalLoads = { carried: [], handed: [], thermal: 0 };

/** A loading's member loads and self-weight, sorted by member. */
export class MemberLoads {
  private readonly byMember = new Map<number, MemberLoad[]>();
  private readonly selfWeight: Loading['selfWeight'];
  private readonly down: Vector3;

  constructor(structure: Structure, loading: Loading) {
    for (const load of loading.onMembers) {
      const others = this.byMember.get(load.member);
      if (others) others.push(load);
      else this.byMember.set(load.member, [load]);
    }
    this.selfWeight = loading.selfWeight;
    this.down = structure.dimension === 2 ? [0, -1, 0] : [0, 0, -1];
  }

  get isEmpty(): boolean {
    return this.byMember.size === 0 && this.selfWeight.distributed === 0 && this.selfWeight.lumped === 0;
  }

  /** The loads on an element or, with its measures' rates, their rates. */
  on(element: Element, rates?: Measures): LocalLoads {
    if (this.isEmpty) return NO_LOADS;
    const given = this.byMember.get(element.index);
    const { distributed, lumped } = this.selfWeight;
    if (!given && distributed === 0 && lumped === 0) return NO_LOADS;

    const loads: LocalLoads = { ...NO_LOADS };
    const add = (isLumped: boolean, terms: readonly LoadTerm[]): void => {
      const list = isLumped || !element.isBeam ? 'handed' : 'carried';
      loads[list] = loads[list].length === 0 ? terms : [...loads[list], ...terms];
    };
    if (distributed !== 0) add(false, [this.weightTerm(distributed, element, rates)]);
    if (lumped !== 0) add(true, [this.weightTerm(lumped, element, rates)]);
    for (const load of given ?? []) {
      if (load.kind === 'line') add(load.lumped, lineTerms(load, element, rates));
      else if (load.kind === 'point') add(load.lumped, pointTerms(load, element, rates));
      else loads.thermal += (rates ?? element).rigidity * element.member.material.expansion * load.change;
    }
    return loads;
  }

  private weightTerm(factor: number, element: Element, rates?: Measures): LoadTerm {
    const { area, length, member } = element;
    const unitWeight = factor * member.material.unitWeight;
    const weightRate = rates ? unitWeight * (rates.area * length + area * rates.length) : 0;
    const values = inLocalAxes(this.down, 0, unitWeight * area * length, weightRate, element, rates);
    return { at: 0, order: 0, values };
  }
}

/** factor·(three rows of the frame)·vector or, with `rates`, its rate; then 0 for the twist. */
function inLocalAxes(
  vector: Vector3,
  firstRow: number,
  factor: number,
  factorRate: number,
  element: Element,
  rates?: Measures,
): number[] {
  const values = [0, 0, 0, -0];
  for (let axis = 0; axis < 3; axis++) {
    const along = rowTimes(element.frame, firstRow + axis, vector);
    values[axis] = rates
      ? factorRate * along + factor * rowTimes(rates.frame, firstRow + axis, vector)
      : factor * along;
  }
  return values;
}

function rowTimes(frame: readonly number[], row: number, vector: Vector3): number {
  return frame[3 * row] * vector[0] + frame[3 * row + 1] * vector[1] + frame[3 * row + 2] * vector[2];
}

function lineTerms(load: MemberLoad & { kind: 'line' }, element: Element, rates?: Measures): LoadTerm[] {
  const [start, end] = load.span;
  if (start === end) return [];
  const [first, last] = load.force.map((force) =>
    inLocalAxes(force, 0, element.length, rates?.length ?? 0, element, rates),
  );
  const slope = first.map((value, field) => (last[field] - value) / (end - start));
  const terms: LoadTerm[] = [
    { at: start, order: 0, values: first },
    { at: start, order: 1, values: slope },
    { at: end, order: 0, values: last.map((value) => -value) },
    { at: end, order: 1, values: slope.map((value) => -value) },
  ];
  return terms.filter((term) => term.at < 1 && term.values.some((value) => value !== 0));
}

function pointTerms(load: MemberLoad & { kind: 'point' }, element: Element, rates?: Measures): LoadTerm[] {
  const L = element.length;
  const [x, y, z] = inLocalAxes(load.force, 0, 1, 0, element, rates);
  const factorRate = (-2 * (rates?.length ?? 0)) / L ** 3;
  const [torque, onSlopeZ, onSlopeY] = inLocalAxes(load.moment, 3, 1 / L ** 2, factorRate, element, rates);
  return [
    { at: load.at, order: -1, values: [x, y, z, torque] },
    { at: load.at, order: -2, values: [0, -onSlopeY, -onSlopeZ, 0] },
  ];
}
