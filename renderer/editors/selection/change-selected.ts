import { changeMembers } from '../../../src/model/edits';
import { selection } from '../../state/selection.svelte';
import { enter } from '../editing';

export function changeSelected(label: string, changes: Parameters<typeof changeMembers>[2]): void {
  enter(label, (project) => changeMembers(project, selection.members, changes));
}
