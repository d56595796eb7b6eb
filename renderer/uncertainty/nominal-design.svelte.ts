import { messageOf } from '../../src/model/rpc';
import type { Project, SavedResult, Study } from '../../src/model/schema';
import { worstCaseQuestion } from '../../src/model/results/worst-case-question';
import { hasDesign } from '../../src/model/wording/verdict';
import { Run } from '../studies/run.svelte';
import { nominalStudy } from './variations';

/** Solves a robust study without its uncertainty, and then holds that design against the uncertainty. */
export class NominalDesign {
  design = $state.raw<SavedResult>();
  /** The analysis of that design under the uncertainty. */
  tried = $state.raw<SavedResult>();
  error = $state<string>();

  #run: Run | undefined;
  #isStopped = false;

  async find(project: Project, { asked, result }: SavedResult): Promise<void> {
    try {
      const design = await this.#solve(project, nominalStudy(asked));
      if (!hasDesign(design.result)) throw new Error(design.result.message);
      this.design = design;
      const question = worstCaseQuestion(
        project,
        asked,
        { ...design.result, worstCases: result.worstCases },
        {},
      );
      this.tried = await this.#solve(question.project, question.project.studies[0]);
    } catch (error) {
      this.error = messageOf(error);
    }
  }

  stop(): void {
    this.#isStopped = true;
    this.#run?.stop();
  }

  async #solve(project: Project, study: Study): Promise<SavedResult> {
    const run = (this.#run = new Run({ label: 'Nominal design', project, study, lane: 'solve' }));
    await run.done;
    if (!run.saved || this.#isStopped) throw new Error(run.error ?? 'It was stopped.');
    return run.saved;
  }
}
