import { withScope } from '../../kernels/memory';
import { unlessUnconfirmed } from '../../mechanics/modes/eigenmodes';
import { Analysis } from '../../mechanics/statics/analysis';
import type { Loading, Member, Structure } from '../../mechanics/structure';
import type { Programme } from '../../optimize/programme';
import { priceOf } from '../costs';
import type { Task } from '../task';
import { DesignSpace, type Variable } from './design-space';
import { DesignState } from './design-state';
import { SizingEvaluation } from './evaluation';
import { LimitList } from './limits';
import { materialIn, materialUsed } from './limits/drawn';
import { vibrationEigenvalues } from './limits/eigenvalues';
import { complianceOver } from './limits/stiffness';
import { parametersOf, type Parameters } from './parameters';
import type { Response, Row } from './response';
import { asBuilt, loadingsOf, withScenarioLoads, type Scenario } from './scenario';
import { SparseVector } from './sparse-vector';
import { Truss } from './truss/truss';
import { TrussProgramme, type Valued } from './truss/truss-programme';

export type { SizingEvaluation };

interface SizingOptions {
  /** The least area of a member that may vanish, as a share of `areaScale`. Default 1e-6. */
  floor?: number;
  /** Bounds even a single compliance by a variable, so that it can be imposed in several scenarios. */
  epigraph?: boolean;
  /** How many frequencies, and buckling factors in each case, are constraints. Default 5. */
  modes?: number;
  /** Saves work. It must have the same options, and a task that differs only in the present areas. */
  like?: SizingProblem;
}

/**
 * A task as a smooth programme with no units. The objective is 1 at the start, and a constraint is a response over
 * its limit, less 1. A goal that is the worst of several responses is bounded by the last variable, in rows of the
 * kind `goal`. A task whose goal is not one of sizing has the volume as its objective.
 */
export class SizingProblem implements Programme<SizingEvaluation> {
  readonly variables: readonly Variable[];
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly start: Float64Array;
  readonly areaScale: number;
  readonly lengthScale: number;
  readonly rows: readonly Row[];
  /** The goal's measure at the start: a volume, a weight, a compliance or 1/ω². */
  readonly reference: number;
  private readonly space: DesignSpace;
  private readonly loadings: readonly Loading[];
  private readonly cases: readonly number[];
  private readonly list: LimitList;
  private readonly bound: number | undefined;
  /** An earlier analysis, whose numbering and ordering serve later ones; its free motions too, if no node has moved. */
  private earlier: Analysis | undefined;
  /** Found when first needed. `truss` is null where the task is not a plain truss. */
  private readonly known: { parameters?: Parameters; truss?: Truss | null };

  constructor(
    readonly task: Task,
    { floor = 1e-6, epigraph = false, modes = 5, like }: SizingOptions = {},
  ) {
    ({ loadings: this.loadings, cases: this.cases } = loadingsOf(task));
    const { goal } = task;
    const hasBound =
      goal === 'max-frequency' || (goal === 'min-compliance' && (epigraph || this.cases.length !== 1));
    const space = new DesignSpace(task, floor, hasBound);
    this.space = space;
    this.variables = space.variables;
    this.lower = space.lower;
    this.upper = space.upper;
    this.start = space.start;
    this.areaScale = space.areaScale;
    this.lengthScale = space.lengthScale;
    this.earlier = like?.earlier;
    this.known = { truss: like?.known.truss };
    this.bound = hasBound ? space.variables.length - 1 : undefined;

    const measure =
      goal === 'max-frequency' || goal === 'min-compliance'
        ? (unlessUnconfirmed(() => this.measureOf(this.stateAt(space.start, {}))) ?? NaN)
        : materialIn(space.structureAt(space.start), this.priceOver(1), task.jointCost);
    this.reference = measure > 0 && measure < Infinity ? measure : 1;
    // Only the goal's rows and order limits depend on the scale.
    const same = hasBound || task.limits.order.length > 0 ? undefined : like;
    this.list = same?.list ?? new LimitList(space, this.loadings, this.cases, modes);
    const allowance = { kind: 'goal', unit: this.reference, bound: this.bound } as const;
    if (goal === 'max-frequency') this.list.addFrequency(task, allowance);
    else if (hasBound) this.list.addCompliance(allowance);
    this.rows = same?.rows ?? this.list.limits.map(({ row }) => row);
  }

  structureAt(x: Float64Array): Structure {
    return this.space.structureAt(x);
  }

  /** The nearest point within the bounds. A bound on the goal is left at 1. */
  pointOf(structure: Structure): Float64Array {
    return this.space.pointOf(structure);
  }

  /**
   * Undefined where a load drives a mechanism, or where a limited frequency or buckling factor is 0. Given `rows`, the
   * other constraints read −1, and their eigenproblems are not solved.
   */
  evaluate(x: Float64Array, scenario: Scenario = {}, rows?: readonly number[]): SizingEvaluation | undefined {
    const state = this.stateAt(x.slice(), scenario);
    if (state.statics.some(({ driven }) => driven)) return undefined;
    if (!state.analysis.model.elements.every(({ length }) => length > 0)) return undefined;
    const responses = unlessUnconfirmed(() => this.list.responsesAt(state, rows));
    if (!responses?.every(({ value }) => Number.isFinite(value))) return undefined;
    const aim = this.objectiveAt(state);
    if (!Number.isFinite(aim.value)) return undefined;
    const spectra = this.list.spectra.filter(({ first }) => !rows || rows.includes(first));
    const goal = rows ? NaN : this.goalAt(state, aim);
    return new SizingEvaluation(this, state, goal, aim, responses, spectra);
  }

  /** Lends the quickest programme that has these variables, rows and values. It knows no scenarios. */
  quickly<Found>(work: (programme: Programme<Valued>) => Found): Found {
    const { known, space } = this;
    if (known.truss === undefined)
      known.truss = Truss.of(this.task, space.structureAt(space.start), this.list.limits) ?? null;
    const { truss } = known;
    return truss
      ? withScope((scope) => work(new TrussProgramme(scope, truss, space, this.reference)))
      : work(this);
  }

  private stateAt(x: Float64Array, scenario: Scenario): DesignState {
    const drawn = this.space.structureAt(x);
    const analysis = new Analysis(asBuilt(drawn, scenario), this.earlier);
    if (!this.earlier || analysis.structure.nodes === this.task.structure.nodes) this.earlier = analysis;
    const statics = this.loadings.map((loading) => analysis.solve(withScenarioLoads(loading, scenario)));
    return new DesignState(
      (this.known.parameters ??= parametersOf(this.space)),
      x,
      scenario,
      drawn,
      analysis,
      statics,
    );
  }

  private measureOf(state: DesignState): number {
    const { goal, massMatrix } = this.task;
    if (goal === 'max-frequency') return vibrationEigenvalues(state, massMatrix, 1).values[0];
    if (goal === 'min-compliance') return Math.max(...this.cases.map((k) => state.statics[k].compliance));
    return this.materialOver(state, 1).value;
  }

  private materialOver(state: DesignState, unit: number): Response {
    return materialUsed(state, this.priceOver(unit), this.task.jointCost);
  }

  private priceOver(unit: number): (member: Member) => number {
    return ({ material }) => priceOf(this.task, material) / unit;
  }

  private objectiveAt(state: DesignState): Response {
    const { bound } = this;
    if (bound !== undefined) {
      return { value: state.x[bound], partials: () => ({ byVariable: new SparseVector().add(bound, 1) }) };
    }
    if (this.task.goal === 'min-compliance') return complianceOver(state, this.cases[0], this.reference);
    return this.materialOver(state, this.reference);
  }

  private goalAt(state: DesignState, objective: Response): number {
    if (this.task.goal === 'max-frequency')
      return this.list.spectra.at(-1)?.at(state).modes[0]?.value ?? Infinity;
    return this.bound === undefined ? objective.value * this.reference : this.measureOf(state);
  }
}
