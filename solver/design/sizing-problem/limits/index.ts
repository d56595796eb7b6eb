import type { Loading } from '../../../mechanics/structure';
import type { Task } from '../../task';
import type { DesignSpace } from '../design-space';
import type { DesignState } from '../design-state';
import type { Allowance, Limit, Partials, Response, Row } from '../response';
import { SparseVector } from '../sparse-vector';
import { codeLimits } from './code';
import { materialUsed, orderLimits } from './drawn';
import { bucklingEigenvalues, vibrationEigenvalues, type Eigenvalues } from './eigenvalues';
import { memberBucklingChecks } from './member-buckling';
import { sectionLimit, type SectionCheck } from './section-limit';
import { complianceOver, displacementLimits } from './stiffness';
import { stressLimits } from './stress';

/** Each gives the checks that a task asks of every member, beyond stress. A new resistance is one more entry. */
const RESISTANCES: readonly ((task: Task) => SectionCheck[])[] = [memberBucklingChecks];

const UNASKED: Response = { value: -1, partials: () => ({}) };

/** Consecutive rows that are the eigenvalues of one problem. */
export interface EigenvalueRows {
  first: number;
  unit: number;
  at(state: DesignState): Eigenvalues;
}

/** Every constraint of a task, in order. */
export class LimitList {
  readonly limits: Limit[] = [];
  readonly spectra: EigenvalueRows[] = [];

  constructor(
    space: DesignSpace,
    loadings: readonly Loading[],
    private readonly cases: readonly number[],
    private readonly modeCount: number,
  ) {
    const { task } = space;
    const { limits, structure } = task;
    const isPresent = new Uint8Array(structure.members.length);
    for (const { members, max } of task.variables)
      for (const member of members) isPresent[member] = +(max > 0);
    const present = [...isPresent.keys()].filter((member) => isPresent[member]);
    const checks = RESISTANCES.flatMap((checksOf) => checksOf(task));

    for (const loading of cases) {
      if (limits.stress) this.add(stressLimits(structure, present, loadings[loading], loading));
      for (const check of checks) this.add(present.map((member) => sectionLimit(check, member, loading)));
      if (limits.code) this.add(codeLimits(limits.code, structure, present, loading));
      if (limits.stability !== undefined) {
        const allowance: Allowance = { kind: 'stability', unit: 1 / limits.stability };
        this.addEigenvalues(allowance, { loading }, (state) =>
          bucklingEigenvalues(state, loading, modeCount),
        );
      }
    }
    for (const limit of limits.displacement) {
      const own = limit.loadings.length === 0 && task.caseCount === 0 ? cases : limit.loadings;
      for (const loading of own) this.add(displacementLimits(limit, loading));
    }
    if (limits.compliance !== undefined) this.addCompliance({ kind: 'compliance', unit: limits.compliance });
    if (limits.frequency !== undefined) {
      this.addFrequency(task, { kind: 'frequency', unit: (2 * Math.PI * limits.frequency) ** -2 });
    }
    if (limits.volume !== undefined) {
      const unit = limits.volume;
      this.addRatio({ kind: 'volume', unit }, {}, (state) => materialUsed(state, () => 1 / unit));
    }
    this.add(orderLimits(space));
  }

  responsesAt(state: DesignState, rows?: readonly number[]): Response[] {
    if (!rows) return this.limits.map((limit) => limit.at(state));
    const responses = new Array<Response>(this.limits.length).fill(UNASKED);
    for (const row of rows) responses[row] = this.limits[row].at(state);
    return responses;
  }

  addCompliance(allowance: Allowance): void {
    for (const loading of this.cases) {
      this.addRatio(allowance, { loading }, (state) => complianceOver(state, loading, allowance.unit));
    }
  }

  /** The unit is a value of 1/ω². */
  addFrequency({ massMatrix }: Task, allowance: Allowance): void {
    this.addEigenvalues(allowance, {}, (state) => vibrationEigenvalues(state, massMatrix, this.modeCount));
  }

  private add(limits: readonly Limit[]): void {
    for (const limit of limits) this.limits.push(limit);
  }

  private addRatio({ kind, bound }: Allowance, place: Omit<Row, 'kind'>, ratioAt: Limit['at']): void {
    const at = (state: DesignState): Response => {
      const { value, partials } = ratioAt(state);
      if (bound === undefined) return { value: value - 1, partials };
      const byVariable = new SparseVector().add(bound, -1);
      return { value: value - state.x[bound], partials: () => ({ ...partials(), byVariable }) };
    };
    this.limits.push({ row: { kind, ...place }, at });
  }

  /** Rows beyond the eigenvalues that exist have the ratio 0. */
  private addEigenvalues(allowance: Allowance, place: Omit<Row, 'kind'>, solve: EigenvalueRows['at']): void {
    const solved = new WeakMap<DesignState, Eigenvalues>();
    const at = (state: DesignState): Eigenvalues => {
      const eigenvalues = solved.get(state) ?? solve(state);
      solved.set(state, eigenvalues);
      return eigenvalues;
    };
    const { unit } = allowance;
    this.spectra.push({ first: this.limits.length, unit, at });
    for (let rank = 0; rank < this.modeCount; rank++) {
      this.addRatio(allowance, place, (state) => {
        const { values, partials } = at(state);
        if (rank >= values.length) return { value: 0, partials: (): Partials => ({}) };
        return { value: values[rank] / unit, partials: () => partials(rank, rank, 1 / unit) };
      });
    }
  }
}
