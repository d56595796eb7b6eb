import { fingerprint } from '../../src/model/results/fingerprint';
import { projectFromResult } from '../../src/model/results/project-from-result';
import type { SavedResult, Study } from '../../src/model/schema';
import { dialogs } from '../state/dialogs.svelte';
import { doc } from '../state/document.svelte';
import { notify } from '../state/notifications.svelte';
import { shown } from '../state/shown.svelte';
import { workspace } from '../state/workspace.svelte';
import { copyOfStudy, withoutMethod, withStudy } from '../studies/study-edits';
import { withResult } from './kept-results';
import { hasDesign } from '../../src/model/wording/verdict';

/** The result on show, if it is a design of the model as it now stands. */
export function freshDesign(): SavedResult | undefined {
  const { current, stale } = shown;
  return current && !stale && hasDesign(current.result) ? current : undefined;
}

export function openResult(saved: SavedResult): void {
  shown.show(saved);
  workspace.inspect({ kind: 'result' });
}

export function useDesign({ result }: SavedResult): void {
  const { notes = '' } = doc.project;
  if (!doc.commit('Use this design', (project) => projectFromResult(project, result))) return;
  shown.hide();
  workspace.inspect({ kind: 'selection' });
  const remarks = doc.project.notes?.slice(notes.length) ?? '';
  notify.success('The design is now the model', `${remarks} Undo brings the earlier model back.`.trim());
}

function asksTheSame(a: Study, b: Study): boolean {
  const printOf = (study: Study): string =>
    fingerprint(withStudy(doc.project, withoutMethod(study)), study.id);
  return printOf(a) === printOf(b);
}

/** Keeps a result of a comparison or a sweep. One that answers another question gets a study of its own. */
export function keepTrial(trial: SavedResult, study: Study): void {
  let saved = trial;
  if (!asksTheSame(trial.asked, study)) {
    const asked = copyOfStudy(doc.project, trial.asked, trial.label);
    doc.commit('Add a study', (project) => withStudy(project, asked));
    saved = {
      ...trial,
      label: 'Design 1',
      study: asked.id,
      asked,
      fingerprint: fingerprint(doc.project, asked.id),
    };
  }
  doc.keepResults(withResult(doc.project.results, saved));
  openResult(saved);
}

export async function deleteResults(doomed: readonly SavedResult[], title: string): Promise<void> {
  const answer = await dialogs.ask({
    title,
    message: 'This cannot be undone. The study stays, and can be solved again.',
    choices: [{ value: 'delete', label: 'Delete', variant: 'danger' }],
  });
  if (answer) doc.keepResults(doc.project.results.filter((saved) => !doomed.includes(saved)));
}
