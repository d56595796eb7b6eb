import { withoutSelfWeight } from '../../../mechanics/loading';
import { type Element, STRETCH } from '../../../mechanics/members/element';
import { scatterLoads } from '../../../mechanics/members/end-loads';
import { stiffnessForm } from '../../../mechanics/members/forms';
import { MemberLoads } from '../../../mechanics/members/member-loads';
import { memberEntries } from '../../../mechanics/model/assembly';
import { Analysis } from '../../../mechanics/statics/analysis';
import type { Entry } from '../../../optimize/conic/problem';
import { Space } from '../../convex/space';
import { Unknowns } from '../../convex/unknowns';
import type { Task } from '../../task';
import { inertiaPowers } from '../scope';

/** x[item]^power times a matrix, given by its lower triangle. */
interface StiffnessTerm {
  item: number;
  power: number;
  entries: Entry[];
}

/**
 * K(x) and f(x) as polynomials in the areas of a `Space`, whose last item is always 1. A unit of x is the area of
 * the even design, which has stiffnesses near 1 and a compliance of 1.
 */
export class FrameModel {
  readonly order: number;
  readonly stiffness: StiffnessTerm[];
  /** By case and item: f = Σ x·load. Undefined where an item adds none. */
  readonly loads: (Float64Array | undefined)[][];
  /** By item. `lengths` give the volume as a share of the limit, and are 0 where there is none. */
  readonly min: Float64Array;
  readonly max: Float64Array;
  readonly lengths: Float64Array;
  readonly units: Record<'area' | 'goal', number>;

  constructor(readonly task: Task) {
    const space = new Space(task);
    const { ground } = space;
    const { volume = Infinity } = task.limits;
    const totalLength = space.lengths.reduce((total, length) => total + length);
    const area = Math.min(volume / totalLength, Math.max(...space.max.subarray(0, ground)));
    const scaled = (value: number, item: number): number => (item === ground ? 1 : value / area);
    this.min = space.min.map(scaled);
    this.lengths = space.lengths.map((length) => (length * area) / volume);
    this.max = space.max.map(scaled);

    const even = space.max.map((max) => (max > 0 ? area : 0));
    const analysis = new Analysis(space.structureOf(even));
    const unknowns = new Unknowns(analysis);
    const { model, structure } = analysis;
    const cases = task.loadings.slice(0, task.caseCount);
    const goal = Math.max(...cases.map((loading) => analysis.solve(loading).compliance)) || 1;
    this.units = { area, goal };
    this.order = unknowns.order;

    const items = space.itemsOf(even);
    const terms = new Map<string, StiffnessTerm>();
    const add = (item: number, power: number, entries: Entry[]): void => {
      const term = terms.get(`${item} ${power}`) ?? { item, power, entries: [] };
      if (entries.length > 0)
        terms.set(`${item} ${power}`, { ...term, entries: [...term.entries, ...entries] });
    };
    for (const element of model.live) {
      shares(element).forEach((share, power) => {
        const form = stiffnessForm({
          stiffness: element.stiffness.map((value, field) => value * share(field)),
        });
        const entries = unknowns.entries((sink) => memberEntries(model.mesh, element, form, sink));
        add(power === 0 ? ground : items[element.index], power || 1, entries);
      });
    }
    for (const { place, value } of model.springs) {
      const { indices, values } = unknowns.forces(Math.sqrt(value), (sink) => sink(place, 1));
      const parts = Array.from(indices, (index, k) => ({ index, value: values[k] }));
      const pairs = parts.flatMap((p) => parts.filter((q) => q.index <= p.index).map((q) => ({ p, q })));
      add(
        ground,
        1,
        pairs.map(({ p, q }) => [p.index, q.index, p.value * q.value]),
      );
    }
    this.stiffness = [...terms.values()];

    const dense = (give: Parameters<Unknowns['forces']>[1]): Float64Array | undefined => {
      const { indices, values } = unknowns.forces(goal ** -0.5, give);
      const vector = new Float64Array(this.order);
      for (let k = 0; k < indices.length; k++) vector[indices[k]] = values[k];
      return indices.length > 0 ? vector : undefined;
    };
    this.loads = cases.map((loading) => {
      const weight = new MemberLoads(structure, { ...loading, onMembers: [] });
      const weightless = withoutSelfWeight(loading);
      const weights = task.variables.map(({ members }) =>
        dense((sink) =>
          members.forEach((m) => scatterLoads(model.elements[m], weight.on(model.elements[m]), sink)),
        ),
      );
      const { applied } = analysis.solve(weightless);
      return [...weights, dense((sink) => applied.forEach((value, place) => sink(place, value)))];
    });
  }

  /** Lowers each upper end to what the volume has room for. False if even the lower ends do not fit. */
  fitToVolume(min: ArrayLike<number>, max: { [item: number]: number }): boolean {
    const spare = this.lengths.reduce((rest, length, item) => rest - length * min[item], 1 + 1e-12);
    this.lengths.forEach((length, item) => (max[item] = Math.min(max[item], min[item] + spare / length)));
    return spare > 0;
  }
}

/** For each power of the area from 0 to 3, its share of each field's stiffness. */
function shares({ member: { section }, area }: Element): ((field: number) => number)[] {
  const parts = inertiaPowers(section).map((coefficient, power) => coefficient * area ** power);
  const whole = parts.reduce((total, part) => total + part) || 1;
  return parts.map((part, power) => (field) => (field === STRETCH ? Number(power === 1) : part / whole));
}
