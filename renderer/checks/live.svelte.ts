import { CHECKS, type ModelCheck } from '../../src/model/checks';
import type { Project, Result, Study } from '../../src/model/schema';
import { withResult } from '../results/kept-results';
import { doc } from '../state/document.svelte';
import { preferences } from '../state/preferences.svelte';
import { shown } from '../state/shown.svelte';
import { workspace } from '../state/workspace.svelte';
import { typicalArea } from '../studies/first-values';
import { Run } from '../studies/run.svelte';
import { solver } from '../studies/solver.svelte';

/** Checking a large model is work enough to wait for a real pause. */
const SETTLE_MS = { small: 200, large: 1500 };
/** Up to this many members, a model is analysed again after each edit. */
const SMALL_MODEL = 2000;
const PROBE: Study = { id: 'probe', goal: 'analyse' };

/** One check a task, so that the page answers between them. Undefined if the model has changed meanwhile. */
async function checkInSlices(project: Project): Promise<ModelCheck[] | undefined> {
  const findings: ModelCheck[] = [];
  for (const check of CHECKS) {
    if (project.members.length > SMALL_MODEL) await new Promise((resolve) => setTimeout(resolve));
    if (project !== doc.project) return undefined;
    findings.push(...check(project));
  }
  return findings;
}

/** An analysis with no load, and with any area where there is none: a mechanism hangs on neither. */
async function probe(project: Project): Promise<Run> {
  const area = typicalArea(project);
  const members = project.members.map((member) => ({ area, ...member }));
  const unloaded = { ...project, members, loadCases: [{ id: 'none' }], combinations: [], studies: [] };
  const run = new Run({ label: 'Probe', project: unloaded, study: PROBE, lane: 'live' });
  await run.done;
  return run;
}

/** What is found out about the model in the background, while it is being edited. */
class LiveChecks {
  findings = $state.raw<readonly ModelCheck[]>([]);
  /** The result of an analysis that found the model to be a mechanism. */
  unstable = $state.raw<Result>();

  readonly count = $derived(this.findings.length + (this.unstable ? 1 : 0));
  readonly hasErrors = $derived(this.findings.some(({ severity }) => severity === 'error'));

  /** Runs for as long as the calling component lives. */
  follow(): void {
    $effect(() => {
      const { project } = doc;
      const wantsAnalysis =
        preferences.autoAnalyse && shown.stale && shown.study?.goal === 'analyse' && !solver.busy;
      const study = wantsAnalysis && workspace.study?.goal === 'analyse' ? workspace.study : undefined;
      const delay = project.members.length > SMALL_MODEL ? SETTLE_MS.large : SETTLE_MS.small;
      const timer = setTimeout(() => this.#update(project, study), delay);
      return () => clearTimeout(timer);
    });
  }

  reset(): void {
    this.findings = [];
    this.unstable = undefined;
  }

  async #update(project: Project, study: Study | undefined): Promise<void> {
    const findings = await checkInSlices(project);
    if (!findings) return;
    this.findings = findings;
    const isFit = !this.hasErrors && project.members.length > 0 && project.members.length <= SMALL_MODEL;
    if (isFit && study) await this.#reanalyse(project, study);
    // Candidate bars may yet hold whatever the drawn members leave free.
    const run = isFit && !project.candidates && project === doc.project ? await probe(project) : undefined;
    if (project !== doc.project) return;
    if (run?.error !== undefined) {
      const message = `The model could not be tested for a mechanism: ${run.error}`;
      this.findings = [...this.findings, { severity: 'warning', message, nodes: [], members: [] }];
    }
    this.unstable = run?.saved?.result.mechanism && run.saved.result;
    if (shown.mechanism) shown.mechanism = this.unstable?.mechanism;
  }

  async #reanalyse(project: Project, study: Study): Promise<void> {
    const run = new Run({ label: 'Result', project, study, lane: 'live' });
    await run.done;
    if (run.saved && project === doc.project) doc.keepResults(withResult(project.results, run.saved));
  }
}

export const liveChecks = new LiveChecks();
