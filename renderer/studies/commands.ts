import Copy from '@lucide/svelte/icons/copy';
import Play from '@lucide/svelte/icons/play';
import Plus from '@lucide/svelte/icons/plus';
import Square from '@lucide/svelte/icons/square';
import Trash2 from '@lucide/svelte/icons/trash-2';
import type { Study } from '../../src/model/schema';
import type { Command } from '../commands/command';
import { batches } from '../explore/batches.svelte';
import { doc } from '../state/document.svelte';
import { preferences } from '../state/preferences.svelte';
import { workspace } from '../state/workspace.svelte';
import { firstStudy } from './first-values';
import { solver } from './solver.svelte';
import { copyOfStudy, withoutStudy, withStudy } from './study-edits';
import { studyName } from '../../src/model/wording/study';

function addStudy(label: string, question: Omit<Study, 'id'>, name: string): void {
  const study = copyOfStudy(doc.project, question, name);
  if (doc.commit(label, (project) => withStudy(project, study)))
    workspace.inspect({ kind: 'study', id: study.id });
}

const hasStudy = (): boolean => workspace.study !== undefined;
const onStudy = (action: (study: Study) => unknown) => (): unknown =>
  workspace.study && action(workspace.study);

export const commands: Command[] = [
  {
    key: 'study.solve',
    label: 'Solve',
    icon: Play,
    shortcut: 'Mod+Enter',
    menu: 'Study',
    group: '1-run',
    enabled: () => hasStudy() && !solver.busy,
    run: onStudy((study) => solver.solve(study)),
  },
  {
    key: 'study.stop',
    label: 'Stop',
    icon: Square,
    shortcut: 'Mod+.',
    menu: 'Study',
    group: '1-run',
    enabled: () => solver.run !== undefined || batches.busy,
    run: () => {
      solver.run?.stop();
      batches.stop();
    },
  },
  {
    key: 'study.add',
    label: 'New study',
    icon: Plus,
    menu: 'Study',
    group: '3-edit',
    run: () => addStudy('Add a study', firstStudy(doc.project), 'Study'),
  },
  {
    key: 'study.duplicate',
    label: 'Duplicate study',
    icon: Copy,
    menu: 'Study',
    group: '3-edit',
    enabled: hasStudy,
    run: onStudy((study) => addStudy('Duplicate a study', study, studyName(study))),
  },
  {
    key: 'study.delete',
    label: 'Delete study',
    icon: Trash2,
    menu: 'Study',
    group: '3-edit',
    enabled: hasStudy,
    run: onStudy(({ id }) => doc.commit('Delete a study', (project) => withoutStudy(project, id))),
  },
  {
    key: 'study.auto-analyse',
    label: 'Re-analyse while editing',
    menu: 'Study',
    group: '9-settings',
    checked: () => preferences.autoAnalyse,
    run: () => (preferences.autoAnalyse = !preferences.autoAnalyse),
  },
];
