import { SvelteMap } from 'svelte/reactivity';
import type { Plan } from '../../src/model/studies/plan';
import { messageOf } from '../../src/model/rpc';
import type { Project, Study } from '../../src/model/schema';
import { host, withoutResults } from '../host';
import { doc } from '../state/document.svelte';
import { workspace } from '../state/workspace.svelte';
import { plainProblem } from './plain-problem';
import { withStudy } from './study-edits';

const SETTLE_MS = 120;

/** What would happen if a study were solved now. */
class Planner {
  #latest = $state.raw<{ studyId: string; plan: Plan }>();
  readonly #labels = new SvelteMap<string, string>();

  /** Of the active study. It may lag an edit by a moment. */
  readonly plan = $derived(this.#latest?.studyId === workspace.studyId ? this.#latest?.plan : undefined);

  methodLabel(id: string): string {
    return this.#labels.get(id) ?? id;
  }

  async planOf(project: Project, study: Study): Promise<Plan> {
    try {
      const plan = await host.plan({ project: withStudy(withoutResults(project), study), studyId: study.id });
      for (const { id, label } of plan.methods) this.#labels.set(id, label);
      return {
        ...plan,
        problems: plan.problems.map((problem) => plainProblem(problem, (id) => this.methodLabel(id))),
      };
    } catch (error) {
      return { problems: [messageOf(error)], methods: [] };
    }
  }

  /** Keeps `plan` up to date for as long as the calling component lives. */
  follow(): void {
    $effect(() => {
      const { project } = doc;
      const { study } = workspace;
      if (!study) return;
      let isWanted = true;
      const timer = setTimeout(async () => {
        const plan = await this.planOf(project, study);
        if (isWanted) this.#latest = { studyId: study.id, plan };
      }, SETTLE_MS);
      return () => {
        isWanted = false;
        clearTimeout(timer);
      };
    });
  }
}

export const planner = new Planner();
