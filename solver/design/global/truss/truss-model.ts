import { dot, maxNorm, sum } from '../../../linalg/vector';
import { eulerLoad } from '../../../mechanics/euler-load';
import { chordOf, memberLength } from '../../../mechanics/geometry';
import { handedToEnds } from '../../../mechanics/members/end-loads';
import { Analysis } from '../../../mechanics/statics/analysis';
import type { Loading, Vector3 } from '../../../mechanics/structure';
import { freeDirections } from '../../../mechanics/supports';
import { addVectorAt, AXES, dot3, unit3, vectorAt } from '../../../mechanics/vector3';
import { Space } from '../../convex/space';
import { variableCosts } from '../../costs';
import type { Task } from '../../task';
import { withAreas } from '../../variables';

export interface Bar {
  variable: number;
  /** b, by freedom: the elongation is bᵀu. */
  direction: Float64Array;
  /** L/E: the elongation is σ times this. */
  flexibility: number;
  /** The Euler load at an area: convex, as is the Euler stress. */
  eulerLoad(area: number): number;
}

/** f = applied + Σ a·weights, by freedom. */
export interface Load {
  applied: Float64Array;
  /** By variable; empty without self-weight. */
  weights: Float64Array[];
}

/** A truss on its free translations, in units that bring areas, loads and displacements near 1. */
export class TrussModel {
  readonly space: Space;
  readonly freedoms: { node: number; direction: Vector3 }[];
  readonly bars: Bar[];
  readonly loads: Load[];
  /** The springs' stiffness matrix, by rows; empty where there are none. */
  readonly springs: Float64Array[];
  /** The goal for a unit of each variable. */
  readonly costs: Float64Array;
  readonly units: Record<'area' | 'force' | 'stress' | 'displacement' | 'goal', number>;

  constructor(
    readonly task: Task,
    readonly reference: readonly number[],
  ) {
    const { structure, loadings } = task;
    const { members, supports, dimension } = structure;
    this.space = new Space(task);
    const supportOf = new Map(supports.map((support) => [support.node, support]));
    const nodes = [...new Set(members.flatMap(({ from, to }) => [from, to]))];
    this.freedoms = nodes.flatMap((node) =>
      freeDirections(supportOf.get(node), dimension).map((direction) => ({ node, direction })),
    );

    const lengths = members.map((member) => memberLength(structure, member));
    const costs = variableCosts(task);
    const total = dot(costs, reference);
    const area = total / sum(costs);
    const drawn = withAreas(task, (variable) => reference[variable]);
    const force = Math.max(...loadings.map((each) => maxNorm(this.reduce(handedToEnds(drawn, each))))) || 1;
    const flexibilities = members.map(({ material }, m) => lengths[m] / material.E);
    const meanFlexibility = sum(flexibilities) / members.length;
    const displacement = (force / area) * meanFlexibility;
    this.units = { area, force, stress: force / area, displacement, goal: total };
    this.costs = Float64Array.from(costs, (cost) => (cost * area) / total);

    const variableOf = this.space.itemsOf(this.space.min);
    this.bars = members.map((member, m) => {
      const along = unit3(chordOf(structure, member));
      const sign = (node: number): number => Number(node === member.to) - Number(node === member.from);
      return {
        variable: variableOf[m],
        direction: this.byFreedom(({ node, direction }) => sign(node) * dot3(direction, along)),
        flexibility: flexibilities[m] / meanFlexibility,
        eulerLoad: (a) => eulerLoad({ ...member, area: a * area }, lengths[m], dimension) / force,
      };
    });
    this.loads = loadings.map((loading) => this.loadOf(loading));
    this.springs = (supports.some(({ springs }) => springs) ? this.freedoms : []).map((row) => {
      const k = supportOf.get(row.node)?.springs ?? [0, 0, 0];
      const stiffness = (other: Vector3): number => sum(other.map((v, i) => v * k[i] * row.direction[i]));
      return this.byFreedom(({ node, direction }) =>
        node === row.node ? (stiffness(direction) * displacement) / force : 0,
      );
    });
  }

  /** A node's displacement along an axis, as a row on the freedoms. */
  movementOf(at: number, axis: number): Float64Array {
    return this.byFreedom(({ node, direction }) =>
      node === at && axis < 3 ? dot3(direction, AXES[axis]) : 0,
    );
  }

  /** By loading and bar, in the reference design; 0 where it has none. */
  referenceStresses(): number[][] {
    const { task, reference, units } = this;
    const analysis = new Analysis(withAreas(task, (variable) => reference[variable]));
    return task.loadings.map((loading) => {
      const { axial } = analysis.solve(loading);
      return this.bars.map(({ variable }, m) => axial[m] / reference[variable] / units.stress || 0);
    });
  }

  /**
   * Of all the motions of a mechanism, the analysis reports the one with no free part, and a displacement limit
   * applies to that one. These rows are 0 on it.
   */
  freeParts(exists: (variable: number) => boolean): Float64Array[] {
    const { task, units } = this;
    const { model, freeMotions } = new Analysis(withAreas(task, (v) => (exists(v) ? units.area : 0)));
    const parts = this.freedoms.map(({ node, direction }) => {
      const motion = new Float64Array(model.freedoms.places);
      addVectorAt(motion, 6 * node, direction);
      const whole = model.freedoms.reduce(motion);
      const strained = freeMotions.removeFromMotion(whole.slice());
      return freeMotions.held.map((unknown) => whole[unknown] - strained[unknown]);
    });
    return freeMotions.held.map((_, k) => Float64Array.from(parts, (part) => part[k]));
  }

  private loadOf(loading: Loading): Load {
    const { task, units } = this;
    const loadAt = (areaOf: (variable: number) => number, part: Loading): Float64Array =>
      this.reduce(handedToEnds(withAreas(task, areaOf), part)).map((value) => value / units.force);
    const { distributed, lumped } = loading.selfWeight;
    const weight = { ...loading, nodal: [], onMembers: [] };
    return {
      applied: loadAt(() => 0, loading),
      weights: (distributed + lumped === 0 ? [] : task.variables).map((_, variable) =>
        loadAt((other) => (other === variable ? units.area : 0), weight),
      ),
    };
  }

  private reduce(forces: Float64Array): Float64Array {
    return this.byFreedom(({ node, direction }) => dot3(direction, vectorAt(forces, 6 * node)));
  }

  private byFreedom(valueOf: (freedom: TrussModel['freedoms'][number]) => number): Float64Array {
    return Float64Array.from(this.freedoms, valueOf);
  }
}
