import { randomVector, seededRandom } from '../../../linalg/random';
import { addScaled, plusScaled } from '../../../linalg/vector';
import { addNodalLoads } from '../../../mechanics/members/end-loads';
import { addElasticForces, noEndValues, scatter } from '../../../mechanics/members/member-ends';
import { endWeights, type SectionForces } from '../../../mechanics/members/member-forces';
import type { Analysis } from '../../../mechanics/statics/analysis';
import type { NodalLoad } from '../../../mechanics/structure';
import { plus3, ZERO } from '../../../mechanics/vector3';
import { spreadOf, type UnitSet } from '../../../optimize/worst-case/uncertainty-set';
import { SparseVector } from '../../sizing-problem/sparse-vector';

export interface LoadSet {
  set: UnitSet;
  patterns: readonly (readonly NodalLoad[])[];
}

/** The numbers up to which the motion under every pattern is kept. */
const MOST_KEPT = 1e7;

/** size·Σ wᵢ·patternᵢ, with one entry for each node that it loads. */
export function loadsAt({ patterns }: LoadSet, w: Float64Array, size: number): NodalLoad[] {
  const byNode = new Map<number, NodalLoad>();
  patterns.forEach((pattern, i) => {
    if (size * w[i] === 0) return;
    for (const { node, force, moment } of pattern) {
      const sum = byNode.get(node);
      byNode.set(node, {
        node,
        force: plus3(sum?.force ?? ZERO, force, size * w[i]),
        moment: plus3(sum?.moment ?? ZERO, moment, size * w[i]),
      });
    }
  });
  return [...byNode.values()];
}

/** What each pattern of uncertain load adds to the linear responses of one structure. */
export class Influence {
  readonly set: UnitSet;
  readonly count: number;
  private readonly columns: readonly SparseVector[];
  private motions: Float64Array[] | undefined;
  private solves = 0;
  private latest = { member: -1, forces: new Map<string, Float64Array>() };

  constructor(
    readonly analysis: Analysis,
    readonly loads: LoadSet,
  ) {
    this.set = loads.set;
    this.count = loads.patterns.length;
    this.columns = loads.patterns.map((pattern) => {
      const column = new SparseVector();
      for (const { node, force, moment } of pattern)
        [...force, ...moment].forEach((value, freedom) => column.add(6 * node + freedom, value));
      return column;
    });
  }

  /** A random mix of the patterns drives a free motion if any of them does. */
  get drivesMechanism(): boolean {
    const w = randomVector(this.count, seededRandom(1)).map((value) => value + Math.sign(value));
    return this.analysis.drivenBy(this.forcesAt(w)) !== undefined;
  }

  /** P·w, at every place. */
  forcesAt(w: Float64Array): Float64Array {
    return addNodalLoads(this.noForces(), loadsAt(this.loads, w, 1));
  }

  /** Pᵀu: the work of each pattern on a motion. */
  workOn(motion: Float64Array): Float64Array {
    return new Float64Array(this.count).map((_, i) => this.columns[i].dot(motion));
  }

  /** K⁻¹P, by columns. */
  get patternMotions(): readonly Float64Array[] {
    return (this.motions ??= this.analysis.flex(this.columns.map((column) => this.dense(column))));
  }

  /** PᵀK⁻¹d for the response dᵀu: by a solve for each response, until a solve for each pattern looks cheaper. */
  on(response: SparseVector): Float64Array {
    const fits = this.count * this.analysis.model.freedoms.places <= MOST_KEPT;
    if (!this.motions && (!fits || 4 * ++this.solves < this.count))
      return this.workOn(this.analysis.flex([this.dense(response)])[0]);
    const motions = this.patternMotions;
    return new Float64Array(this.count).map((_, i) => response.dot(motions[i]));
  }

  /** On `weights`·(the section forces of a member at ξ). Nodal loads leave the moments linear in ξ. */
  onSection(member: number, weights: SectionForces, xi: number): Float64Array {
    const c = plusScaled(new Float64Array(this.count), weights.axial, this.onEnd(member, 'axial', 0));
    for (const moment of ['momentY', 'momentZ'] as const) {
      if (weights[moment] === 0) continue;
      if (xi !== 1) addScaled(c, (1 - xi) * weights[moment], this.onEnd(member, moment, 0));
      if (xi !== 0) addScaled(c, xi * weights[moment], this.onEnd(member, moment, 1));
    }
    return c;
  }

  /** `spreadOf` the same, with nothing allocated: the search along a beam asks for thousands. */
  spreadOnSection(member: number, rounding = 0): (weights: SectionForces, xi: number) => number {
    const isPlane = this.analysis.structure.dimension === 2;
    const N = this.onEnd(member, 'axial', 0);
    const [Z0, Z1] = [this.onEnd(member, 'momentZ', 0), this.onEnd(member, 'momentZ', 1)];
    const [Y0, Y1] = isPlane ? [N, N] : [this.onEnd(member, 'momentY', 0), this.onEnd(member, 'momentY', 1)];
    const c = new Float64Array(this.count);
    return ({ axial, momentY, momentZ }, xi) => {
      for (let i = 0; i < c.length; i++) {
        c[i] =
          axial * N[i] + momentY * (Y0[i] + xi * (Y1[i] - Y0[i])) + momentZ * (Z0[i] + xi * (Z1[i] - Z0[i]));
      }
      return spreadOf(this.set, c, rounding);
    };
  }

  /** Only the latest member's are kept, so ask member by member. */
  private onEnd(member: number, force: keyof SectionForces, xi: 0 | 1): Float64Array {
    if (this.latest.member !== member) this.latest = { member, forces: new Map() };
    const key = KEYS[force][xi];
    let c = this.latest.forces.get(key);
    if (!c) {
      const element = this.analysis.model.elements[member];
      const weights = endWeights({ axial: 0, momentY: 0, momentZ: 0, [force]: 1 }, { xi, after: true });
      const response = new SparseVector();
      scatter(element, addElasticForces(noEndValues(), element.stiffness, weights), (place, value) =>
        response.add(place, value),
      );
      this.latest.forces.set(key, (c = this.on(response)));
    }
    return c;
  }

  private noForces(): Float64Array {
    return new Float64Array(this.analysis.model.freedoms.places);
  }

  private dense(vector: SparseVector): Float64Array {
    const dense = this.noForces();
    vector.addTo(dense, 1);
    return dense;
  }
}

const KEYS = { axial: ['N', 'N'], momentY: ['Y0', 'Y1'], momentZ: ['Z0', 'Z1'] };
