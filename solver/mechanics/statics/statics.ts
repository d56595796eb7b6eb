import { addScaled, dot, plusScaled } from '../../linalg/vector';
import { beamDiagram, type BeamDiagram } from '../members/beam-diagram';
import { type Measures, STRETCH } from '../members/element';
import { addNodalLoads, handedToEnds, scatterLoads } from '../members/end-loads';
import { gather, scatter, type Sink } from '../members/member-ends';
import { forceAt, memberForces, strainForces, type MemberForces } from '../members/member-forces';
import { type LocalLoads, MemberLoads } from '../members/member-loads';
import { barExtremes, beamExtremes, type Extremes, type PlacedExtremes } from '../members/worst-section';
import type { Model } from '../model/model';
import { extentOf, shapeOf, type Shape } from '../model/shape';
import type { Loading } from '../structure';
import { unitSettlement } from '../supports';
import { addVectorAt } from '../vector3';
import type { Analysis } from './analysis';
import { imbalanceOf } from './balance';

const [BEFORE_MIDDLE, AFTER_MIDDLE] = [false, true].map((after) => ({ xi: 0.5, after }));

/** Refinement ends after so many steps, or at one below this share of the motion. */
export const [MOST_REFINEMENTS, REFINED] = [20, 1e-12];

/** The response to one loading. */
export class Statics {
  /** The free motion that this loading drives. If there is one, the other results mean nothing. */
  readonly driven: Shape | undefined;
  /** At every place: see `Freedoms`. */
  readonly motion: Float64Array;
  /** The applied loads as equivalent forces at the same places. */
  readonly applied: Float64Array;
  /** The work of the applied loads, fᵀu. */
  readonly compliance: number;
  private readonly model: Model;
  private readonly memberLoads: MemberLoads;
  private readonly loads: readonly LocalLoads[];
  private readonly known: { axial?: Float64Array; reactions?: Float64Array } = {};
  private readonly knownForces: (MemberForces | undefined)[];
  private knownExtremes: (PlacedExtremes | undefined)[] | undefined;
  /** Whether anything strains the members before the structure moves. */
  private readonly isStrained: boolean;

  constructor(
    readonly analysis: Analysis,
    readonly loading: Loading,
  ) {
    const { model } = analysis;
    this.model = model;
    this.memberLoads = new MemberLoads(model.structure, loading);
    this.loads = model.elements.map((element) => this.memberLoads.on(element));
    this.applied = addNodalLoads(new Float64Array(model.freedoms.places), loading.nodal);
    const apply: Sink = (place, value) => (this.applied[place] += value);
    this.loads.forEach((loads, member) => scatterLoads(model.elements[member], loads, apply));

    const driven = analysis.drivenBy(this.applied);
    this.driven = driven && shapeOf(model, driven);
    this.motion = this.settledMotion();
    this.knownForces = new Array(this.loads.length);
    this.isStrained = loading.settlements.length > 0 || this.loads.some(({ thermal }) => thermal !== 0);
    this.relax(this.isStrained ? this.unbalancedAt(this.motion) : this.applied);
    this.compliance = dot(this.applied, this.motion);
  }

  /** Six numbers a node, in global axes. */
  get displacements(): Float64Array {
    return this.motion.subarray(0, 6 * this.model.structure.nodes.length);
  }

  /** Six numbers a node, in global axes, springs included. */
  get reactions(): Float64Array {
    if (this.known.reactions) return this.known.reactions;
    const { freedoms, springs } = this.model;
    const unbalanced = this.unbalancedAt(this.motion);
    // What is left at the free freedoms is error, and no reaction.
    const reactions = plusScaled(freedoms.expand(freedoms.reduce(unbalanced)), -1, unbalanced);
    addScaled(reactions, 1, freedoms.loosePart(unbalanced));
    for (const { place, value } of springs) reactions[place] -= value * this.motion[place];
    return (this.known.reactions = reactions.subarray(0, this.displacements.length));
  }

  /** By member, at mid-length: the mean of both sides if a point load acts there. */
  get axial(): Float64Array {
    if (this.known.axial) return this.known.axial;
    const axial = new Float64Array(this.loads.length);
    for (let member = 0; member < axial.length; member++) {
      const element = this.model.elements[member];
      const forces = element.isBeam ? this.forces(member) : undefined;
      axial[member] = forces
        ? (forceAt(forces, STRETCH, BEFORE_MIDDLE) + forceAt(forces, STRETCH, AFTER_MIDDLE)) / 2
        : 0 - strainForces(element, this.motion, this.loads[member])[STRETCH];
    }
    return (this.known.axial = axial);
  }

  /** How far the loads and reactions are from balance, in force or in moment, as a share of their size. */
  get imbalance(): number {
    const { model } = this;
    const locked = this.isStrained
      ? model.largestForce(plusScaled(this.applied, -1, this.unbalancedAt(this.settledMotion())))
      : 0;
    return imbalanceOf(
      model.structure,
      [handedToEnds(model.structure, this.loading, model.elements), this.reactions],
      locked,
    );
  }

  /** The loads on a member or, with the rates of its measures, their rates. */
  loadsOn(member: number, rates?: Measures): LocalLoads {
    return rates ? this.memberLoads.on(this.model.elements[member], rates) : this.loads[member];
  }

  /** The forces in a member or, with the rates of its measures, their rates at constant motion. */
  forces(member: number, rates?: Measures): MemberForces {
    const element = this.model.elements[member];
    if (rates) return memberForces(element, this.motion, this.loadsOn(member, rates), rates);
    return (this.knownForces[member] ??= memberForces(element, this.motion, this.loads[member]));
  }

  extremes(member: number): Extremes {
    const { isBeam, area } = this.model.elements[member];
    return isBeam ? this.placedExtremes(member) : barExtremes(this.axial[member], area);
  }

  /** For a beam that has not vanished. A `brief` diagram has every peak, and few stations besides. */
  beam(member: number, brief = false): BeamDiagram {
    const element = this.model.elements[member];
    const { tensionAt, compressionAt } = this.placedExtremes(member);
    return beamDiagram(
      element,
      gather(element, this.motion),
      this.forces(member),
      [tensionAt, compressionAt],
      brief,
    );
  }

  private placedExtremes(member: number): PlacedExtremes {
    this.knownExtremes ??= new Array(this.loads.length);
    return (this.knownExtremes[member] ??= beamExtremes(this.model.elements[member], this.forces(member)));
  }

  private settledMotion(): Float64Array {
    const { freedoms } = this.model;
    const motion = new Float64Array(freedoms.places);
    for (const { node, freedom, displacement } of this.loading.settlements) {
      if (freedom >= 3) motion[6 * node + freedom] += displacement;
      else addVectorAt(motion, 6 * node, unitSettlement(freedoms.supports.get(node), freedom), displacement);
    }
    return motion;
  }

  /** The applied loads less the forces of members and springs. */
  private unbalancedAt(motion: Float64Array): Float64Array {
    const unbalanced = this.applied.slice();
    const resist: Sink = (place, value) => (unbalanced[place] -= value);
    for (const element of this.model.live) {
      scatter(element, strainForces(element, motion, this.loads[element.index]), resist);
    }
    for (const { place, value } of this.model.springs) resist(place, value * motion[place]);
    return unbalanced;
  }

  /** Moves to equilibrium. In a delicate structure, further steps win back the digits that the factor lost. */
  private relax(unbalanced: Float64Array): void {
    const { analysis, model, motion } = this;
    addScaled(motion, 1, analysis.flex([unbalanced])[0]);
    if (!analysis.isDelicate) return;
    const extent = extentOf(model, motion);
    for (let round = 0, last = extent; round < MOST_REFINEMENTS && last > REFINED * extent; round++) {
      const [step] = analysis.flex([this.unbalancedAt(motion)]);
      const size = extentOf(model, step);
      if (!(size < last)) return;
      addScaled(motion, 1, step);
      last = size;
    }
  }
}
