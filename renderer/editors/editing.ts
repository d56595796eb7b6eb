import { rename } from '../../src/model/edits';
import type { Added } from '../../src/model/edits/draw';
import type { Nameable } from '../../src/model/edits/rename';
import type { Edit } from '../../src/model/history';
import type { Project } from '../../src/model/schema';
import { formatCount } from '../../src/model/units';
import { doc } from '../state/document.svelte';
import { notify } from '../state/notifications.svelte';
import { workspace, type Inspected } from '../state/workspace.svelte';
import { idOptions } from '../ui/options';

/** One undo step from a text field or a cell. A refusal is thrown, for the field to show in place. */
export function enter(label: string, edit: Edit): void {
  const edited = edit(doc.project);
  doc.commit(label, () => edited);
}

/** An edit that may single out a grid node, which costs its design domain the grid. The user is told if it does. */
export function mindingGrids(edit: Edit): Edit {
  return (project) => {
    const edited = edit(project);
    const lost = project.grids.filter((grid) => !edited.grids.some(({ id }) => id === grid.id));
    if (lost.length > 0 && edited.nodes.length > project.nodes.length) {
      const nodes = formatCount(edited.nodes.length - project.nodes.length, 'separate node');
      notify.info(
        `${lost.map(({ id }) => id).join(', ')} is now ${nodes}`,
        'Its density can no longer be changed. Undo brings the grid back.',
      );
    }
    return edited;
  };
}

export function addAndInspect(
  label: string,
  kind: Inspected['kind'],
  add: (project: Project) => Added,
): void {
  doc.commit(label, (project) => {
    const { project: edited, id } = add(project);
    workspace.inspect({ kind, id });
    return edited;
  });
}

export function renameInspected(kind: Nameable, id: string, text: string): void {
  const name = text.trim();
  enter(`Rename ${id}`, (project) => rename(project, kind, id, name));
  workspace.inspect({ ...workspace.inspected, id: name });
}

/** Null stands for the section of a member that names none. */
export function sectionOptions({ sections }: Project): { value: string | null; label: string }[] {
  return [{ value: null, label: 'Solid round (default)' }, ...idOptions(sections)];
}
