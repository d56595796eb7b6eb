import { usersOf } from '../../../src/model/edits/library';
import type { Project } from '../../../src/model/schema';
import { dialogs } from '../../state/dialogs.svelte';
import { doc } from '../../state/document.svelte';

/** Deletes a material or a section. If it is in use, asks first and says what its users get instead. */
export async function removeInUse(
  field: 'material' | 'section',
  id: string,
  remove: (project: Project, id: string, replacement?: string) => Project,
): Promise<void> {
  const users = usersOf(doc.project, field, id);
  const replacement =
    field === 'material' ? doc.project.materials.find((other) => other.id !== id)?.id : undefined;
  if (users && (replacement || field === 'section')) {
    const answer = await dialogs.ask({
      title: `Delete “${id}”?`,
      message: `It is used by ${users}, which would change to ${replacement ? `“${replacement}”` : 'solid round'}.`,
      choices: [{ value: 'delete', label: 'Delete', variant: 'danger' }],
    });
    if (answer !== 'delete') return;
  }
  doc.commit(`Delete ${field}`, (project) => remove(project, id, replacement));
}
