import { chordOf } from '../../mechanics/geometry';
import { hasSelfWeight, UNLOADED, weightFactor, withoutSelfWeight } from '../../mechanics/loading';
import { type Element, STRETCH } from '../../mechanics/members/element';
import { addNodalLoads, scaledLoads, scatterLoads } from '../../mechanics/members/end-loads';
import { stiffnessForm } from '../../mechanics/members/forms';
import { MemberLoads } from '../../mechanics/members/member-loads';
import { memberEntries } from '../../mechanics/model/assembly';
import type { Analysis } from '../../mechanics/statics/analysis';
import type { Loading, Member, NodalLoad } from '../../mechanics/structure';
import { AXES, norm3 } from '../../mechanics/vector3';
import type { Entry, SparseVector } from '../../optimize/conic/problem';
import type { Task } from '../task';
import { hasEllipsoid, involvesLoads, type Question } from './question';
import { analyse, complianceOf } from './response';
import type { Areas, Space } from './space';
import { Unknowns } from './unknowns';

/** What one member, or one support, adds for a unit of its item's area. */
export interface Piece {
  item: number;
  /** The stiffness is Σ b·bᵀ over these. */
  strains: SparseVector[];
  mass: Entry[];
  /** By load; empty if it adds to none. */
  loads: SparseVector[];
}

/**
 * K, M and the loads as sums over the items that a reference design uses, each linear in its area.
 * They are scaled so that the reference has stiffnesses near 1, and a compliance of `complianceUnit` counts as 1.
 */
export class LinearStructure {
  readonly order: number;
  readonly pieces: Piece[];
  /** The items in use, `ground` last. */
  readonly items: number[] = [];
  /** The study's cases; with a box of loads, every corner of it about each case. */
  readonly loadings: Loading[];
  /** The semi-axes of an ellipsoid of loads. */
  readonly axes: SparseVector[];
  readonly complianceUnit: number;
  private readonly analysis: Analysis;
  private readonly unknowns: Unknowns;
  private readonly hasWeight: boolean;
  private readonly hasMass: boolean;

  constructor(
    readonly space: Space,
    readonly reference: Areas,
    question: Question,
  ) {
    const { task } = space;
    const isLoaded = involvesLoads(question);
    this.analysis = analyse(space, reference);
    this.unknowns = new Unknowns(this.analysis);
    this.order = this.unknowns.order;
    this.complianceUnit = question.compliance ?? ((isLoaded && complianceOf(task, this.analysis)) || 1);
    this.loadings = isLoaded ? loadingsOf(task) : [];
    this.hasWeight = this.loadings.some(hasSelfWeight);
    this.hasMass = question.frequency !== undefined;
    this.axes = (isLoaded && hasEllipsoid(task) ? patternsOf(task) : []).map((nodal) =>
      this.applied({ ...UNLOADED, nodal }),
    );
    reference.forEach((area, item) => area > 0 && this.items.push(item));

    const items = space.itemsOf(reference);
    this.pieces = this.analysis.model.live.flatMap((element) =>
      element.isBeam
        ? this.beam(items[element.index], element)
        : this.bar(items[element.index], element.member),
    );
    this.pieces.push(...this.supports());
  }

  /** For any bar between the nodes, whether the reference uses it or not. */
  bar(item: number, member: Member): Piece {
    const { unknowns } = this;
    const { structure, massMatrix } = this.space.task;
    const { from, to, material } = member;
    const chord = chordOf(structure, member);
    const length = norm3(chord);
    const root = Math.sqrt(material.E / length) / length;
    const piece: Piece = {
      item,
      strains: [unknowns.pair(chord, from, -root, to, root)],
      mass: [],
      loads: [],
    };
    const weight = material.unitWeight * length;
    if (this.hasMass) {
      const mass = weight / structure.gravity;
      const shared = massMatrix === 'lumped' ? 0 : mass / 6;
      const own = mass / 2 - shared;
      piece.mass = unknowns
        .coupling(from, to, shared)
        .concat(unknowns.coupling(from, from, own), unknowns.coupling(to, to, own));
    }
    for (const loading of this.hasWeight ? this.loadings : []) {
      const half = (-weightFactor(loading) * weight) / 2 / Math.sqrt(this.complianceUnit);
      piece.loads.push(unknowns.pair(AXES[structure.dimension - 1], from, half, to, half));
    }
    return piece;
  }

  /** Bending grows with the area, or for a `fixed` section belongs to the ground. Beams are given no mass. */
  private beam(item: number, element: Element): Piece[] {
    const { model, structure } = this.analysis;
    const strains = (share: (field: number) => number): SparseVector[] => {
      const form = stiffnessForm({
        stiffness: element.stiffness.map((value, field) => value * share(field)),
      });
      return this.unknowns.strains((sink) => memberEntries(model.mesh, element, form, sink));
    };
    const loads = (this.hasWeight ? this.loadings : []).map(({ selfWeight }) => {
      const weight = new MemberLoads(structure, { ...UNLOADED, selfWeight }).on(element);
      return this.unknowns.forces(this.complianceUnit ** -0.5 / element.area, (sink) =>
        scatterLoads(element, weight, sink),
      );
    });
    const grows = (field: number): boolean => field === STRETCH || element.member.section.shape !== 'fixed';
    return [
      { item, strains: strains((field) => (grows(field) ? 1 / element.area : 0)), mass: [], loads },
      { item: this.space.ground, strains: strains((field) => (grows(field) ? 0 : 1)), mass: [], loads: [] },
    ];
  }

  private supports(): Piece[] {
    const { unknowns, analysis } = this;
    const item = this.space.ground;
    const springs = analysis.model.springs.map(({ place, value }) => ({
      item,
      strains: [unknowns.forces(Math.sqrt(value), (sink) => sink(place, 1))],
      mass: [],
      loads: [],
    }));
    const mass = analysis.structure.masses.flatMap((value, node) => unknowns.coupling(node, node, value));
    return [
      ...springs,
      { item, strains: [], mass, loads: this.loadings.map((loading) => this.applied(loading)) },
    ];
  }

  /** All of a loading but the self-weight. */
  private applied(loading: Loading): SparseVector {
    const { model, structure } = this.analysis;
    const memberLoads = new MemberLoads(structure, withoutSelfWeight(loading));
    return this.unknowns.forces(this.complianceUnit ** -0.5, (sink) => {
      addNodalLoads(new Float64Array(model.freedoms.places), loading.nodal).forEach((value, place) =>
        sink(place, value),
      );
      for (const element of model.elements) scatterLoads(element, memberLoads.on(element), sink);
    });
  }
}

/** At their full size. */
export function patternsOf({ uncertainty: { loads } }: Task): NodalLoad[][] {
  return loads?.patterns.map((pattern) => scaledLoads(pattern, loads.size)) ?? [];
}

/** Compliance is convex in the load, so over a box it is largest at a corner. */
function loadingsOf(task: Task): Loading[] {
  const cases = task.loadings.slice(0, task.caseCount);
  if (task.uncertainty.loads?.set !== 'box') return cases;
  return patternsOf(task).reduce(
    (corners, pattern, k) => {
      // With no nominal load, opposite corners have the same compliance.
      const signs = k === 0 && cases.length === 0 ? [1] : [1, -1];
      return corners.flatMap((corner) =>
        signs.map((sign) => ({ ...corner, nodal: [...corner.nodal, ...scaledLoads(pattern, sign)] })),
      );
    },
    cases.length > 0 ? cases : [UNLOADED],
  );
}
