import { fingerprint } from '../../src/model/results/fingerprint';
import type { Project, Study } from '../../src/model/schema';
import { doc } from '../state/document.svelte';
import { units } from '../state/units.svelte';
import { workspace } from '../state/workspace.svelte';
import { planner } from '../studies/planner.svelte';
import { Run } from '../studies/run.svelte';
import { explainRefusal, mayStart } from '../studies/solver.svelte';
import { withoutMethod } from '../studies/study-edits';
import { withParameter, type Parameter } from './parameters';

/** Variations of one study, solved side by side on the host's workers. */
export class Batch {
  readonly runs: readonly Run[];

  constructor(
    readonly project: Project,
    readonly study: Study,
    variations: readonly { label: string; study: Study }[],
  ) {
    this.runs = variations.map((variation) => new Run({ ...variation, project, lane: 'batch' }));
  }

  get ended(): number {
    return this.runs.filter(({ state }) => state === 'ended').length;
  }

  get busy(): boolean {
    return this.ended < this.runs.length;
  }

  get stale(): boolean {
    return fingerprint(this.project, this.study.id) !== fingerprint(doc.project, this.study.id);
  }

  /** Its figures are in the units that the file had when it began. */
  get isOfActiveStudy(): boolean {
    return this.study.id === workspace.studyId && this.project.units === doc.project.units;
  }

  stop(): void {
    // The last first, so that none of those waiting starts on a worker that has just come free.
    for (const run of this.runs.toReversed()) run.stop();
  }
}

class Batches {
  methods = $state.raw<Batch>();
  sweep = $state.raw<{ batch: Batch; parameter: Parameter; values: readonly number[] }>();

  readonly running = $derived([this.methods, this.sweep?.batch].find((batch) => batch?.busy));
  readonly busy = $derived(this.running !== undefined);

  async compareMethods(study: Study): Promise<void> {
    const { project, opened } = doc;
    const plain = withoutMethod(study);
    const [{ methods, problems }, own] = await Promise.all([
      planner.planOf(project, plain),
      planner.planOf(project, study),
    ]);
    const accepting = methods.filter(({ refusals }) => refusals.length === 0);
    if (doc.opened !== opened) return;
    if (accepting.length === 0) return explainRefusal(study, problems);
    if (own.method && !(await mayStart(project, study))) return;
    this.methods?.stop();
    const variations = accepting.map(({ id, label }) => ({
      label,
      study: { ...(id === own.method ? study : plain), method: id },
    }));
    this.methods = new Batch(project, study, variations);
  }

  async runSweep(study: Study, parameter: Parameter, values: readonly number[]): Promise<void> {
    const { project, opened } = doc;
    if (!(await mayStart(project, study)) || doc.opened !== opened) return;
    this.sweep?.batch.stop();
    const variations = values.map((value) => ({
      label: `${parameter.label} ${units.format(value, parameter.quantity)}`,
      study: withParameter(study, parameter, value),
    }));
    this.sweep = { batch: new Batch(project, study, variations), parameter, values };
  }

  stop(): void {
    this.methods?.stop();
    this.sweep?.batch.stop();
  }

  abandon(): void {
    this.stop();
    this.methods = this.sweep = undefined;
  }
}

export const batches = new Batches();
