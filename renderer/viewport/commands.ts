import Eye from '@lucide/svelte/icons/eye';
import EyeOff from '@lucide/svelte/icons/eye-off';
import Focus from '@lucide/svelte/icons/focus';
import Maximize from '@lucide/svelte/icons/maximize';
import ScanEye from '@lucide/svelte/icons/scan-eye';
import { selectionOf } from '../../src/model/selection';
import type { Command } from '../commands/command';
import { selection } from '../state/selection.svelte';
import { shown } from '../state/shown.svelte';
import { drafting } from '../tools/drafting.svelte';
import { HEADINGS } from './camera/camera';
import { VIEW_NAMES, type ViewKind } from './results/views';
import { partOf } from './scene/skeleton';
import { display, type Option } from './state/display.svelte';
import { navigation } from './state/navigation.svelte';
import { resultView } from './state/result-view.svelte';
import { scene } from './state/scene.svelte';

const ZOOM_STEP = 1.4;

const is3D = (): boolean => scene.dimension === 3;
const hasSelection = (): boolean => !selection.isEmpty;

/** `facing` is the axis along which the view looks: the work plane turns to face it. */
function standardView(
  name: keyof typeof HEADINGS,
  label: string,
  facing: number,
  shortcut?: string,
): Command {
  return {
    key: `view.${name}`,
    label,
    shortcut,
    menu: 'View',
    submenu: 'Look from',
    group: '1-camera',
    enabled: is3D,
    run() {
      navigation.look(HEADINGS[name]);
      if (drafting.normal !== facing) drafting.face(facing);
    },
  };
}

function toggle(option: Option, key: string, label: string, shortcut?: string): Command {
  return {
    key,
    label,
    shortcut,
    menu: 'View',
    submenu: 'Show',
    group: '2-display',
    checked: () => display[option],
    run: () => (display[option] = !display[option]),
  };
}

function resultKind(kind: ViewKind): Command {
  return {
    key: `view.result-${kind}`,
    label: VIEW_NAMES[kind],
    menu: 'View',
    submenu: 'Result view',
    group: '2-display',
    enabled: () => resultView.offered.includes(kind),
    checked: () => resultView.view?.kind === kind,
    run: () => resultView.show({ kind }),
  };
}

function hideSelection(): void {
  const { nodes, members } = display.hidden;
  display.hidden = selectionOf({
    nodes: [...nodes, ...selection.nodes],
    members: [...members, ...selection.members],
  });
  selection.clear();
}

/** Selected nodes alone keep the members between them. */
function isolateSelection(): void {
  const { joints, bars } = scene.wholeModel;
  const kept = partOf(scene.wholeModel, selection).joints;
  const { members } = selection;
  const others = members.size === 0 ? [] : bars.filter(({ id }) => !members.has(id));
  display.hidden = selectionOf({
    nodes: joints.filter((joint) => !kept.has(joint)).map(({ id }) => id),
    members: others.map(({ id }) => id),
  });
  selection.clear();
}

const camera = { menu: 'View', group: '1-camera' } as const;
const hiding = { menu: 'View', group: '3-hiding' } as const;

export const commands: Command[] = [
  {
    key: 'view.fit',
    label: 'Fit to window',
    icon: Maximize,
    shortcut: 'F',
    ...camera,
    run: () => navigation.fitAll(),
  },
  {
    key: 'view.fit-selection',
    label: 'Zoom to selection',
    icon: Focus,
    shortcut: 'Shift+F',
    ...camera,
    enabled: hasSelection,
    run: () => navigation.fitSelection(),
  },
  {
    key: 'view.zoom-in',
    label: 'Zoom in',
    shortcut: 'Z',
    ...camera,
    run: () => navigation.zoom(1 / ZOOM_STEP),
  },
  {
    key: 'view.zoom-out',
    label: 'Zoom out',
    shortcut: 'Shift+Z',
    ...camera,
    run: () => navigation.zoom(ZOOM_STEP),
  },
  standardView('oblique', '3D view', 2, '0'),
  standardView('front', 'Front', 1, '1'),
  standardView('right', 'Right', 0, '2'),
  standardView('top', 'Top', 2, '3'),
  standardView('back', 'Back', 1, 'Shift+1'),
  standardView('left', 'Left', 0, 'Shift+2'),
  standardView('bottom', 'Bottom', 2, 'Shift+3'),
  {
    key: 'view.perspective',
    label: 'Perspective',
    shortcut: 'P',
    ...camera,
    enabled: is3D,
    checked: () => navigation.camera.perspective,
    run: () => navigation.togglePerspective(),
  },

  {
    key: 'view.result',
    label: 'Show the result',
    shortcut: 'R',
    menu: 'View',
    group: '2-display',
    enabled: () => resultView.offered.length > 0,
    checked: () => scene.mode === 'result',
    run: () => (scene.mode === 'result' ? shown.hide() : shown.show()),
  },
  ...(Object.keys(VIEW_NAMES) as ViewKind[]).map(resultKind),
  toggle('nodeLabels', 'view.node-names', 'Node names', 'Shift+N'),
  toggle('memberLabels', 'view.member-names', 'Member names', 'Shift+E'),
  toggle('localAxes', 'view.local-axes', 'Local axes', 'X'),
  toggle('supports', 'view.supports', 'Supports'),
  toggle('loads', 'view.loads', 'Loads'),
  toggle('uncertainty', 'view.uncertainty', 'Uncertainty'),
  toggle('grid', 'view.grid', 'Work plane grid', 'G'),
  {
    key: 'view.values',
    label: 'Result values',
    shortcut: 'Shift+V',
    menu: 'View',
    submenu: 'Show',
    group: '2-display',
    enabled: () => scene.mode === 'result',
    checked: () => scene.mode === 'result' && scene.showsValues,
    run: () => (resultView.values = !scene.showsValues),
  },

  {
    key: 'view.hide',
    label: 'Hide selection',
    icon: EyeOff,
    shortcut: 'H',
    ...hiding,
    enabled: hasSelection,
    run: hideSelection,
  },
  {
    key: 'view.isolate',
    label: 'Isolate selection',
    icon: ScanEye,
    shortcut: 'I',
    ...hiding,
    enabled: hasSelection,
    run: isolateSelection,
  },
  {
    key: 'view.show-all',
    label: 'Show all',
    icon: Eye,
    shortcut: 'Shift+H',
    ...hiding,
    enabled: () => display.isHiding,
    run: () => display.showAll(),
  },
];
