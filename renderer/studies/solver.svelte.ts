import type { Project, Study } from '../../src/model/schema';
import { formatBytes } from '../../src/model/units';
import { inPresentUnits, nextLabel, withResult } from '../results/kept-results';
import { dialogs } from '../state/dialogs.svelte';
import { doc } from '../state/document.svelte';
import { notify } from '../state/notifications.svelte';
import { isStale, shown } from '../state/shown.svelte';
import { workspace } from '../state/workspace.svelte';
import { planner } from './planner.svelte';
import { Run } from './run.svelte';
import { studyName } from '../../src/model/wording/study';

/** A job that needs more memory than this is not started unasked. */
const MANY_BYTES = 1e9;
/** All that WebAssembly can address. */
const SOLVER_BYTES = 2 ** 32;

export async function explainRefusal(study: Study, details: readonly string[]): Promise<void> {
  const title = `“${studyName(study)}” cannot be solved`;
  await dialogs.ask({ title, message: 'The model and its results are as they were.', details, choices: [] });
}

/** Says why a study cannot run, or asks before one that needs much memory. */
export async function mayStart(project: Project, study: Study): Promise<boolean> {
  const { problems, estimate } = await planner.planOf(project, study);
  if (problems.length > 0) {
    await explainRefusal(study, problems);
    return false;
  }
  if (!estimate || estimate.bytes < MANY_BYTES) return true;
  const outlook =
    estimate.bytes > SOLVER_BYTES
      ? `The solver's matrices can have ${formatBytes(SOLVER_BYTES)} at most, so it may run out. A smaller model or a coarser grid needs less.`
      : 'You can go on working while it runs, and stop it at any time.';
  const answer = await dialogs.ask({
    title: 'This is a large job',
    message: `It has ${estimate.size}, and needs about ${formatBytes(estimate.bytes)} of memory. ${outlook}`,
    choices: [{ value: 'solve', label: 'Solve', variant: 'primary' }],
  });
  return answer === 'solve';
}

/** The study that is being solved. There is one at a time, as it takes every core. */
class Solver {
  run = $state.raw<Run>();
  #isPlanning = $state(false);

  readonly busy = $derived(this.#isPlanning || this.run !== undefined);

  /** `start` is the project with other areas to start from. */
  async solve(study: Study, start?: Project): Promise<void> {
    const { project, opened } = doc;
    this.#isPlanning = true;
    const isAllowed = await mayStart(project, study);
    this.#isPlanning = false;
    if (!isAllowed || doc.opened !== opened) return;

    const run = this.#start(project, study, start);
    await run.done;
    if (this.run !== run) return;
    this.run = shown.live = undefined;
    await this.#deliver(run, project);
  }

  /** Stops the job and wants nothing more of it. */
  abandon(): void {
    this.run?.stop();
    this.run = shown.live = undefined;
  }

  #start(project: Project, study: Study, start?: Project): Run {
    const run: Run = new Run({
      label: studyName(study),
      project,
      study,
      start,
      lane: 'solve',
      onProgress: ({ design }) => {
        if (this.run === run)
          shown.live = doc.project.units === project.units ? (design ?? shown.live) : undefined;
      },
    });
    workspace.inspect({ kind: 'result' });
    if (study.goal !== 'analyse') workspace.dockTab = 'convergence';
    return (this.run = run);
  }

  async #deliver({ saved, error, study }: Run, asked: Project): Promise<void> {
    if (error !== undefined) return explainRefusal(study, error.split('\n'));
    if (!saved) return notify.info('Stopped before there was a design');
    if (!doc.project.studies.some(({ id }) => id === study.id)) {
      return notify.info(`“${studyName(study)}” was deleted while it was being solved`);
    }
    const kept = { ...inPresentUnits(saved, asked, doc.project), label: nextLabel(doc.project, saved) };
    doc.keepResults(withResult(doc.project.results, kept));
    // Someone who has gone on to other work is told, but not taken away from it.
    if (workspace.studyId !== study.id || isStale(doc.project, kept)) {
      return notify.info(`“${studyName(study)}” is solved`, 'Its result is in the model tree.');
    }
    shown.show(kept);
    if (kept.result.codeCheck) workspace.dockTab = 'code';
    if (Object.values(kept.result.cases).some(({ path }) => path)) workspace.dockTab = 'path';
    if (kept.result.worstCases) workspace.dockTab = kept.result.margins ? 'margins' : 'worst';
  }
}

export const solver = new Solver();
