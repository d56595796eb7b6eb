import { entry } from '../../src/model/results/reading';
import { messageOf } from '../../src/model/rpc';
import type { Result, SavedResult, WorstScenario } from '../../src/model/schema';
import { worstCaseQuestion } from '../../src/model/results/worst-case-question';
import { startJob, type Job } from '../host';
import { doc } from '../state/document.svelte';
import { notify } from '../state/notifications.svelte';
import { shown } from '../state/shown.svelte';
import { resultView } from '../viewport/state/result-view.svelte';
import { listedScenario, type Place } from '../../src/model/results/scenarios';
import { placeWords } from '../../src/model/wording/uncertainty';

/** Whether any limit bears on a member or a node. */
export function hasWorstCase({ result, asked }: SavedResult, { member, node }: Place): boolean {
  if (!result.worstCases) return false;
  if (member !== undefined) return Boolean(entry(result.worstCases.members, member)?.utilisation);
  return asked.limits?.displacement?.some((limit) => limit.node === '*' || limit.node === node) ?? false;
}

/** Puts worst cases on show. One that a large result does not list is worked out when it is asked for. */
class WorstCase {
  /** What is being worked out. */
  sought = $state.raw<{ place: Place; job: Job }>();

  show(scenario: WorstScenario): void {
    this.#dropSearch();
    resultView.scenario = scenario;
    resultView.show({ kind: 'scenario' });
  }

  async showAt(place: Place): Promise<void> {
    const saved = shown.current;
    if (!saved) return;
    const listed = listedScenario(saved.result, place);
    if (listed) return this.show(listed);
    const title = `${placeWords(place)} has no worst case`;
    if (!hasWorstCase(saved, place)) return notify.info(title, 'No limit of the study bears on it.');
    if (shown.stale) return notify.info('The result is out of date', 'Solve again to see this worst case.');
    try {
      const answer = await this.#search(saved, place);
      if (!answer || shown.current !== saved) return;
      const found = listedScenario(answer, place);
      if (found) this.show(found);
      else notify.info(title, answer.worstCases ? 'No limit of the study bears on it.' : answer.message);
    } catch (error) {
      notify.error('The worst case could not be worked out', messageOf(error));
    }
  }

  /** Null once something else has been asked for. */
  async #search({ asked, result }: SavedResult, place: Place): Promise<Result | null> {
    this.#dropSearch();
    const job = startJob({ ...worstCaseQuestion(doc.project, asked, result, place), lane: 'live' });
    this.sought = { place, job };
    try {
      const answer = await job.result;
      return this.sought?.job === job ? answer : null;
    } finally {
      if (this.sought?.job === job) this.sought = undefined;
    }
  }

  #dropSearch(): void {
    this.sought?.job.stop();
    this.sought = undefined;
  }
}

export const worstCase = new WorstCase();
