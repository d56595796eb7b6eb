import ArrowDownToLine from '@lucide/svelte/icons/arrow-down-to-line';
import ChartSpline from '@lucide/svelte/icons/chart-spline';
import CircleDashed from '@lucide/svelte/icons/circle-dashed';
import Columns2 from '@lucide/svelte/icons/columns-2';
import Crosshair from '@lucide/svelte/icons/crosshair';
import type { WorstScenario } from '../../src/model/schema';
import { formatCount } from '../../src/model/units';
import type { Command } from '../commands/command';
import { batches } from '../explore/batches.svelte';
import { evenlySpaced, firstRange, uncertaintyScale } from '../explore/parameters';
import { freshDesign } from '../results/actions';
import { dialogs } from '../state/dialogs.svelte';
import { doc } from '../state/document.svelte';
import { notify } from '../state/notifications.svelte';
import { selection } from '../state/selection.svelte';
import { shown } from '../state/shown.svelte';
import { workspace } from '../state/workspace.svelte';
import { loadSelectedNodes } from './edit-uncertainty';
import { withScenarioCases } from './load-cases';
import NominalDialog from './NominalDialog.svelte';
import { governingLoads, type Place } from '../../src/model/results/scenarios';
import { hasNominalDesign } from './variations';
import { hasWorstCase, worstCase } from './worst-case.svelte';

const CURVE_POINTS = 5;

/** The one member or node that is selected, if it has a worst case. */
function selectedPlace(): Place | undefined {
  const { members, nodes } = selection;
  if (!shown.current || members.size + nodes.size !== 1) return undefined;
  const place = members.size > 0 ? { member: [...members][0] } : { node: [...nodes][0] };
  return hasWorstCase(shown.current, place) ? place : undefined;
}

function scenariosToKeep(): WorstScenario[] {
  const saved = freshDesign();
  return saved ? governingLoads(saved) : [];
}

function makeLoadCases(): void {
  const scenarios = scenariosToKeep();
  if (!doc.commit('Make load cases', (project) => withScenarioCases(project, scenarios))) return;
  notify.success(
    `Added ${formatCount(scenarios.length, 'load case')}`,
    'Only those that govern this design. For a code check of every member under its worst loads, use Make buildable.',
  );
}

async function traceCost(): Promise<void> {
  const { study } = workspace;
  const [parameter] = study ? uncertaintyScale(study) : [];
  if (!study || !parameter) return;
  workspace.showDock('sweep');
  await batches.runSweep(study, parameter, evenlySpaced(...firstRange(parameter), CURVE_POINTS));
}

const inMenu = { menu: 'Study', submenu: 'Uncertainty', group: '2-explore' } as const;

export const commands: Command[] = [
  {
    key: 'uncertainty.load-nodes',
    label: 'Add an uncertain load',
    icon: CircleDashed,
    ...inMenu,
    enabled: () =>
      selection.nodes.size > 0 &&
      workspace.study !== undefined &&
      workspace.study.uncertainty?.loads?.patterns !== 'all',
    run: () => {
      loadSelectedNodes({});
      workspace.inspect({ kind: 'selection' });
    },
  },
  {
    key: 'uncertainty.show-worst',
    label: 'Show its worst case',
    icon: Crosshair,
    ...inMenu,
    enabled: () => selectedPlace() !== undefined,
    run: () => {
      const place = selectedPlace();
      return place && worstCase.showAt(place);
    },
  },
  {
    key: 'uncertainty.compare',
    label: 'Compare with the nominal design…',
    icon: Columns2,
    ...inMenu,
    enabled: () => freshDesign()?.result.worstCases !== undefined && hasNominalDesign(shown.study),
    run: () => shown.current && dialogs.open(NominalDialog, { robust: shown.current }),
  },
  {
    key: 'uncertainty.cost',
    label: 'Plot the cost of uncertainty',
    icon: ChartSpline,
    ...inMenu,
    enabled: () => hasNominalDesign(workspace.study) && !batches.sweep?.batch.busy,
    run: traceCost,
  },
  {
    key: 'uncertainty.make-cases',
    label: 'Make load cases of the worst',
    icon: ArrowDownToLine,
    ...inMenu,
    enabled: () => scenariosToKeep().length > 0,
    run: makeLoadCases,
  },
];
