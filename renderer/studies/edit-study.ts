import type { Limits } from '../../src/model/schema';
import { doc } from '../state/document.svelte';
import { selection } from '../state/selection.svelte';
import { workspace } from '../state/workspace.svelte';
import { firstFreeNode } from './first-values';
import { varyStudy, withStudy, type StudyRecipe } from './study-edits';
import { LIMIT_WORDS } from '../../src/model/wording/study';

/** Changes the active study, as one undo step. */
export function editStudy(label: string, recipe: StudyRecipe): void {
  const { study } = workspace;
  if (study) doc.commit(label, (project) => withStudy(project, varyStudy(study, recipe)));
}

export function setLimit<Kind extends keyof Limits>(kind: Kind, value: Limits[Kind]): void {
  editStudy(`Change the limit on ${LIMIT_WORDS[kind].toLowerCase()}`, (draft) => {
    draft.limits = { ...draft.limits, [kind]: value };
  });
}

/** The nodes that a new entry in a study is for: those selected, or else one to begin with. */
export function nodesForNewEntry(): string[] {
  if (selection.nodes.size > 0) return [...selection.nodes];
  const node = firstFreeNode(doc.project);
  return node === undefined ? [] : [node];
}
