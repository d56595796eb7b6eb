import type { Buildable, BuildableDesign } from '../../src/model/buildable';
import type { LiveDesign } from '../../src/model/studies/progress';
import { messageOf } from '../../src/model/rpc';
import type { BuildableOptions, Project, SavedResult } from '../../src/model/schema';
import { startBuildable, type Job } from '../host';
import { openResult } from '../results/actions';
import { doc } from '../state/document.svelte';
import { notify } from '../state/notifications.svelte';
import { workspace } from '../state/workspace.svelte';

/** Runs the steps on one result. A new run takes the place of one that is under way. */
export class Building {
  outcome = $state.raw<Buildable>();
  error = $state<string>();
  /** Set while a job runs. */
  phase = $state<string>();
  live = $state.raw<LiveDesign>();
  #job: Job<Buildable> | undefined;

  readonly designs: BuildableDesign[] = $derived(this.outcome ? [...this.outcome.earlier, this.outcome] : []);

  constructor(
    private readonly project: Project,
    private readonly saved: SavedResult,
  ) {}

  async run(options: BuildableOptions): Promise<void> {
    this.stop();
    this.outcome = this.error = this.live = undefined;
    this.phase = 'Starting';
    const { project, saved } = this;
    const job = startBuildable(
      { project, studyId: saved.study, result: saved.result, options },
      ({ phase, design }) => {
        if (this.#job !== job) return;
        this.phase = phase;
        this.live = design ?? this.live;
      },
    );
    this.#job = job;
    const [outcome, error] = await job.result.then(
      (found) =>
        [found ?? undefined, found ? undefined : 'It was stopped before there was a design.'] as const,
      (fault: unknown) => [undefined, messageOf(fault)] as const,
    );
    if (this.#job !== job) return;
    this.outcome = outcome;
    this.error = error;
    this.phase = this.#job = undefined;
  }

  stop(): void {
    this.#job?.stop();
  }
}

/** One undo step. The earlier results stay, out of date until it is undone. */
export function adopt({ project }: BuildableDesign): boolean {
  const edit = ({ results }: Project): Project => ({ ...project, results: [...results, ...project.results] });
  if (!doc.commit('Make buildable', edit)) return false;
  openResult(project.results[0]);
  if (project.results[0].result.codeCheck) workspace.showDock('code');
  notify.success('The design is now the model', 'Undo brings the earlier model back.');
  return true;
}
