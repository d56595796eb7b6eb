import type { BuildableDesign } from '../../model/buildable';
import { fingerprint } from '../../model/results/fingerprint';
import type { BuildableRow, Project, Result, Study } from '../../model/schema';
import { distance } from '../../model/vector';
import { STEP_WORDS } from '../../model/wording/buildable';
import type { Question } from './questions';

export interface Answered extends Question {
  result: Result;
}

/** The designs of the steps so far, each with the table and the notes that lead up to it. */
export class Trail {
  readonly designs: BuildableDesign[] = [];
  private readonly rows: BuildableRow[];

  constructor(
    private readonly first: Answered,
    readonly notes: Set<string>,
  ) {
    this.rows = [this.rowOf('start', first)];
  }

  /** `model` is the design as a project, where that differs from the one that was solved only in its sizes. */
  add(step: BuildableRow['step'], answer: Answered, model: Project, remarks: readonly string[] = []): void {
    const { study } = answer;
    this.rows.push(this.rowOf(step, answer));
    const { goal } = this.first.study;
    const buildable = {
      goal,
      bound: this.first.result.bound,
      steps: [...this.rows],
      notes: [...this.notes, ...remarks],
    };
    const result = { ...answer.result, buildable };
    // A design is given an analysis of its own, which the code check makes needless.
    const isNeedless = ({ id, goal }: Study): boolean =>
      step === 'check' && goal === 'analyse' && !this.first.project.studies.some((own) => own.id === id);
    const others = model.studies.filter((other) => other.id !== study.id && !isNeedless(other));
    const project = { ...model, studies: [study, ...others] };
    const saved = {
      id: crypto.randomUUID(),
      study: study.id,
      asked: study,
      label: study.goal === 'analyse' ? 'Result' : STEP_WORDS[step],
      fingerprint: fingerprint(project, study.id),
      result,
    };
    this.designs.push({ project: { ...project, results: [saved] }, studyId: study.id, result });
  }

  private rowOf(step: BuildableRow['step'], { project, study, result }: Answered): BuildableRow {
    const members = Object.entries(result.members).filter(([, { area }]) => area > 0);
    const drawn = new Map(project.members.map((member) => [member.id, member]));
    const unitWeights = new Map(project.materials.map(({ id, unitWeight }) => [id, unitWeight]));
    const total = (price: (id: string) => number, extra = 0): number =>
      members.reduce(
        (sum, [id, { from, to, area }]) =>
          sum + price(id) * area * (distance(result.nodes[from].at, result.nodes[to].at) + extra),
        0,
      );
    const heft = (id: string): number =>
      unitWeights.get((drawn.get(id) ?? project.candidates)?.material ?? '') ?? NaN;
    const { goal, jointCost }: Study = this.first.study;
    const byGoal = { 'min-volume': total(() => 1, jointCost), 'min-weight': total(heft, jointCost) };
    const names = members.map(([, { section }]) => section);
    return {
      step,
      members: members.length,
      joints: new Set(members.flatMap(([, { from, to }]) => [from, to])).size,
      sections: names.includes(undefined) ? undefined : new Set(names).size,
      volume: total(() => 1),
      weight: total(heft) || undefined,
      objective:
        goal === 'min-volume' || goal === 'min-weight'
          ? byGoal[goal]
          : study.goal === goal
            ? result.objective
            : undefined,
      ok: result.check.ok,
      utilisation: result.check.utilisation,
      mechanism: result.mechanism !== undefined,
    };
  }
}
