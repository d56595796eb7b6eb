import { addLoadCase, addLoads } from '../../../src/model/edits';
import { outlineOf } from '../../../src/model/edits/outline';
import type { Load, LoadKind } from '../../../src/model/loads/kinds';
import type { Project, Vector } from '../../../src/model/schema';
import { fromDisplay, type Quantity } from '../../../src/model/units';
import { zeros } from '../../../src/model/vector';
import { doc } from '../../state/document.svelte';
import { selection } from '../../state/selection.svelte';
import { units } from '../../state/units.svelte';
import { workspace } from '../../state/workspace.svelte';

export const LOAD_WORDS: Record<LoadKind, string> = {
  nodal: 'Nodal load',
  area: 'Area load',
  settlements: 'Settlement',
  distributed: 'Line load',
  point: 'Point load',
  temperature: 'Temperature change',
};

export const OFFERED_LOADS = Object.keys(LOAD_WORDS) as LoadKind[];

export function canAdd(kind: LoadKind): boolean {
  if (kind === 'nodal') return selection.nodes.size > 0;
  if (kind === 'area') return selection.nodes.size >= 3;
  if (kind === 'settlements')
    return doc.project.supports.some(({ node, fix }) => fix.length > 0 && selection.nodes.has(node));
  return selection.members.size > 0;
}

/** A round figure downwards, so that a new load shows at once. */
function downwards({ dimension }: Project, quantity: Quantity, size: Record<'SI' | 'US', number>): Vector {
  return zeros(dimension).with(-1, -fromDisplay(size[units.display.system], quantity, units.display));
}

function firstLoads(project: Project, kind: LoadKind): Load[] {
  const [nodes, members] = [[...selection.nodes], [...selection.members]];
  const force = downwards(project, 'force', { SI: 10, US: 2 });
  switch (kind) {
    case 'nodal':
      return nodes.map((node) => ({ node, force }));
    case 'area':
      return [
        { corners: outlineOf(project, nodes), force: downwards(project, 'pressure', { SI: 1, US: 20 }) },
      ];
    case 'settlements': {
      const fixed = new Set(project.supports.filter(({ fix }) => fix.length > 0).map(({ node }) => node));
      return nodes.filter((node) => fixed.has(node)).map((node) => ({ node, displacement: {} }));
    }
    case 'distributed': {
      const perLength = downwards(project, 'lineLoad', { SI: 5, US: 0.5 });
      return members.map((member) => ({ member, force: perLength }));
    }
    case 'point':
      return members.map((member) => ({ member, at: 0.5, force }));
    case 'temperature':
      return members.map((member) => ({ member, change: 20 }));
  }
}

/** Loads the selection in the active load case, or in a new one if there is none. */
export function addLoad(kind: LoadKind): void {
  doc.commit(`Add ${LOAD_WORDS[kind].toLowerCase()}`, (present) => {
    const { project, id } = workspace.loadCase
      ? { project: present, id: workspace.loadCase }
      : addLoadCase(present);
    return addLoads(project, id, kind, firstLoads(project, kind));
  });
  workspace.inspect({ kind: 'selection' });
}
