import Trash from '@lucide/svelte/icons/trash';
import {
  addCombination,
  addGrid,
  addLoadCase,
  addMaterial,
  addSection,
  changeSupports,
  remove,
  reverseMembers,
} from '../../src/model/edits';
import { usualSteel } from '../../src/model/edits/library';
import { suggestedDomain } from '../../src/model/edits/suggestions';
import { supportPresets } from '../../src/model/edits/supports';
import { toSpace } from '../../src/model/edits/to-space';
import type { Freedom } from '../../src/model/schema';
import type { Command } from '../commands/command';
import { openProject } from '../files/opening';
import { doc } from '../state/document.svelte';
import { selection } from '../state/selection.svelte';
import { workspace } from '../state/workspace.svelte';
import { addAndInspect, mindingGrids } from './editing';
import { addLoad, canAdd, LOAD_WORDS, OFFERED_LOADS } from './loads/offered';

function adding(name: string, ...[label, kind, add]: Parameters<typeof addAndInspect>): Command {
  return {
    key: `model.add-${name}`,
    label,
    menu: 'Model',
    group: '2-add',
    run: () => addAndInspect(label, kind, add),
  };
}

function supporting(name: string, label: string, fix: () => Freedom[]): Command {
  return {
    key: `model.support-${name}`,
    label,
    menu: 'Model',
    submenu: 'Support',
    group: '1-assign',
    enabled: () => selection.nodes.size > 0,
    run: () =>
      doc.commit(label, (project) => changeSupports(project, selection.nodes, () => ({ fix: fix() }))),
  };
}

export const commands: Command[] = [
  {
    key: 'edit.delete',
    label: 'Delete',
    icon: Trash,
    shortcut: 'Delete',
    menu: 'Edit',
    group: '2-delete',
    enabled: () => !selection.isEmpty,
    run: () =>
      doc.commit(
        'Delete',
        mindingGrids((project) => remove(project, selection)),
      ),
  },
  supporting('pinned', 'Pinned support', () => supportPresets(doc.project.dimension).pinned),
  supporting('roller', 'Roller support', () => supportPresets(doc.project.dimension).roller),
  supporting('fixed', 'Fixed support', () => supportPresets(doc.project.dimension).fixed),
  supporting('free', 'Remove support', () => []),
  ...OFFERED_LOADS.map((kind): Command => ({
    key: `model.load-${kind}`,
    label: `Add ${LOAD_WORDS[kind].toLowerCase()}`,
    menu: 'Model',
    submenu: 'Load',
    group: '1-assign',
    enabled: () => canAdd(kind),
    run: () => addLoad(kind),
  })),
  {
    key: 'model.reverse-members',
    label: 'Reverse members',
    menu: 'Model',
    group: '1-assign',
    enabled: () => selection.members.size > 0,
    run: () => doc.commit('Reverse members', (project) => reverseMembers(project, selection.members)),
  },
  adding('material', 'Add material', 'material', (project) => addMaterial(project, usualSteel(project))),
  adding('section', 'Add section', 'section', (project) =>
    addSection(project, { id: 'Section', shape: 'tube', ratio: 25 }),
  ),
  adding('grid', 'Add design domain', 'grid', (project) => addGrid(project, suggestedDomain(project))),
  adding('load-case', 'Add load case', 'loadCase', (project) => addLoadCase(project)),
  adding('combination', 'Add combination', 'combination', addCombination),
  {
    key: 'model.candidates',
    label: 'Candidate bars and voids',
    menu: 'Model',
    group: '3-settings',
    run: () => workspace.inspect({ kind: 'candidates' }),
  },
  {
    key: 'model.project',
    label: 'Project name, notes and units',
    menu: 'Model',
    group: '3-settings',
    run: () => workspace.inspect({ kind: 'project' }),
  },
  {
    key: 'model.to-space',
    label: 'Open a 3D copy',
    menu: 'Model',
    group: '3-settings',
    enabled: () => doc.project.dimension === 2,
    run: () => openProject(() => ({ project: toSpace(doc.project) }), true),
  },
];
