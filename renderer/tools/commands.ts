import CircleDot from '@lucide/svelte/icons/circle-dot';
import Copy from '@lucide/svelte/icons/copy';
import Mirror from '@lucide/svelte/icons/triangles-centerline-dashed-vertical';
import GitCommitHorizontal from '@lucide/svelte/icons/git-commit-horizontal';
import Grid from '@lucide/svelte/icons/grid-3x3';
import Grip from '@lucide/svelte/icons/grip';
import LayoutGrid from '@lucide/svelte/icons/layout-grid';
import Merge from '@lucide/svelte/icons/merge';
import MousePointer from '@lucide/svelte/icons/mouse-pointer-2';
import Move from '@lucide/svelte/icons/move';
import RotateCw from '@lucide/svelte/icons/rotate-cw';
import Scissors from '@lucide/svelte/icons/scissors';
import SquareDashed from '@lucide/svelte/icons/square-dashed';
import type { Component } from 'svelte';
import type { Command } from '../commands/command';
import { selection, type SelectMode } from '../state/selection.svelte';
import { shown } from '../state/shown.svelte';
import type { Icon } from '../ui/icon';
import { scene } from '../viewport/state/scene.svelte';
import { drafting } from './drafting.svelte';
import ArrayForm from './forms/ArrayForm.svelte';
import DivideForm from './forms/DivideForm.svelte';
import MergeForm from './forms/MergeForm.svelte';
import MirrorForm from './forms/MirrorForm.svelte';
import MoveForm from './forms/MoveForm.svelte';
import RotateForm from './forms/RotateForm.svelte';
import BarIcon from './icons/BarIcon.svelte';
import BeamIcon from './icons/BeamIcon.svelte';
import {
  COPY_TOOL,
  DOMAIN_TOOL,
  memberTool,
  MOVE_TOOL,
  NODE_TOOL,
  VOID_TOOL,
  type PickTool,
} from './pick-tools';
import type { Snaps } from './snapping';
import { tools } from './tools.svelte';

type Face = Pick<Command, 'key' | 'label' | 'icon' | 'shortcut'>;

function tool(
  face: Face,
  group: string,
  how: { picks?: PickTool; form?: Component },
  needsSelection = false,
): Command {
  return {
    ...face,
    menu: 'Draw',
    group,
    enabled: () => !shown.live && !(needsSelection && selection.isEmpty),
    checked: () => tools.active?.key === face.key,
    run: () => tools.start({ key: face.key, ...how }),
  };
}

const draw = (face: Face, picks: PickTool): Command => tool(face, '2-draw', { picks });
const shift = (face: Face, picks: PickTool): Command => tool(face, '3-transform', { picks }, true);
const form = (face: Face, form: Component, group = '3-transform'): Command => tool(face, group, { form });

function snapTo(kind: keyof Snaps, icon: Icon): Command {
  return {
    key: `draw.snap-${kind}`,
    label: `Snap to ${kind}`,
    icon,
    menu: 'Draw',
    group: '5-snaps',
    checked: () => drafting.snaps[kind],
    run: () => (drafting.snaps[kind] = !drafting.snaps[kind]),
  };
}

/** Of what is on show: hidden parts are never selected unseen. */
function selectShown(mode: SelectMode): void {
  const { joints, bars } = scene.pickable;
  selection.select({ nodes: joints.map(({ id }) => id), members: bars.map(({ id }) => id) }, mode);
}

/** Escape undoes one level of whatever is going on. */
function escape(): void {
  if (tools.active) tools.back();
  else if (shown.mechanism) shown.mechanism = undefined;
  else selection.clear();
}

const selecting = { menu: 'Edit', group: '3-select' } as const;
const hasSelection = (): boolean => !selection.isEmpty;

export const commands: Command[] = [
  {
    key: 'draw.select',
    label: 'Select',
    icon: MousePointer,
    shortcut: 'V',
    menu: 'Draw',
    group: '1-select',
    checked: () => !tools.active,
    run: () => tools.stop(),
  },
  draw({ key: 'draw.node', label: 'Draw nodes', icon: CircleDot, shortcut: 'N' }, NODE_TOOL),
  draw({ key: 'draw.bar', label: 'Draw bars', icon: BarIcon, shortcut: 'B' }, memberTool('bar')),
  draw({ key: 'draw.beam', label: 'Draw beams', icon: BeamIcon, shortcut: 'Shift+B' }, memberTool('beam')),
  draw({ key: 'draw.domain', label: 'Draw a design domain', icon: Grid, shortcut: 'D' }, DOMAIN_TOOL),
  draw({ key: 'draw.void', label: 'Draw a void', icon: SquareDashed, shortcut: 'Shift+D' }, VOID_TOOL),
  form({ key: 'draw.move', label: 'Move…', icon: Move, shortcut: 'M' }, MoveForm),
  shift({ key: 'draw.move-points', label: 'Move from point to point', shortcut: 'Shift+M' }, MOVE_TOOL),
  shift({ key: 'draw.copy', label: 'Copy from point to point', icon: Copy, shortcut: 'C' }, COPY_TOOL),
  form({ key: 'draw.rotate', label: 'Rotate…', icon: RotateCw, shortcut: 'O' }, RotateForm),
  form({ key: 'draw.array', label: 'Array…', icon: LayoutGrid, shortcut: 'A' }, ArrayForm),
  form({ key: 'draw.mirror', label: 'Mirror…', icon: Mirror, shortcut: 'Shift+A' }, MirrorForm),
  form(
    { key: 'draw.divide', label: 'Divide members…', icon: Scissors, shortcut: 'K' },
    DivideForm,
    '4-repair',
  ),
  form(
    { key: 'draw.merge', label: 'Merge coincident nodes…', icon: Merge, shortcut: 'J' },
    MergeForm,
    '4-repair',
  ),
  snapTo('grid', Grip),
  snapTo('nodes', CircleDot),
  snapTo('midpoints', GitCommitHorizontal),

  {
    key: 'select.all',
    label: 'Select all',
    shortcut: 'Mod+A',
    ...selecting,
    run: () => selectShown('replace'),
  },
  { key: 'select.none', label: 'Cancel or deselect', shortcut: 'Escape', ...selecting, run: escape },
  { key: 'select.invert', label: 'Invert selection', ...selecting, run: () => selectShown('toggle') },
  {
    key: 'select.nodes',
    label: 'Keep only nodes selected',
    ...selecting,
    enabled: hasSelection,
    run: () => selection.select({ nodes: selection.nodes }),
  },
  {
    key: 'select.members',
    label: 'Keep only members selected',
    ...selecting,
    enabled: hasSelection,
    run: () => selection.select({ members: selection.members }),
  },
];
