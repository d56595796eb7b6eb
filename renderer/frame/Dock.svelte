<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Checks from '../checks/Checks.svelte';
  import CodeChecks from '../checks/CodeChecks.svelte';
  import { liveChecks } from '../checks/live.svelte';
  import CompareMethods from '../explore/CompareMethods.svelte';
  import Sweep from '../explore/Sweep.svelte';
  import Convergence from '../results/Convergence.svelte';
  import LoadPath from '../results/LoadPath.svelte';
  import { shown } from '../state/shown.svelte';
  import { workspace, type DockTab } from '../state/workspace.svelte';
  import Tables from '../tables/Tables.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import Margins from '../uncertainty/Margins.svelte';
  import WorstCases from '../uncertainty/WorstCases.svelte';
  import Guarded from './Guarded.svelte';

  const result = $derived(shown.current?.result);
  const hasPath = $derived(Object.values(result?.cases ?? {}).some(({ path }) => path));
  const hasSections = $derived(Object.values(result?.members ?? {}).some(({ section }) => section));
  const remarks = $derived(result ? result.check.violations.length + result.check.warnings.length : 0);

  const tabs: { value: DockTab; label: string; count?: number }[] = $derived([
    { value: 'tables', label: 'Tables' },
    { value: 'checks', label: 'Checks', count: liveChecks.count + remarks },
    ...(result?.codeCheck
      ? [{ value: 'code', label: 'Code check' } as const]
      : hasSections
        ? [{ value: 'code', label: 'Sections' } as const]
        : []),
    { value: 'convergence', label: 'Convergence' },
    ...(hasPath ? [{ value: 'path', label: 'Load path' } as const] : []),
    ...(result?.worstCases ? [{ value: 'worst', label: 'Worst cases' } as const] : []),
    ...(result?.margins ? [{ value: 'margins', label: 'Margins' } as const] : []),
    { value: 'sweep', label: 'Trade-off' },
    { value: 'compare', label: 'Methods' },
  ]);
  const tab = $derived(tabs.some(({ value }) => value === workspace.dockTab) ? workspace.dockTab : 'tables');
</script>

<Tabs label="Bottom panel" value={tab} options={tabs} onchange={(chosen) => workspace.showDock(chosen)}>
  {#snippet actions()}
    <IconButton
      small
      label="Hide the bottom panel"
      icon={ChevronDown}
      onclick={() => (workspace.dockOpen = false)}
    />
  {/snippet}
  {#key tab}
    <Guarded>
      {#if tab === 'tables'}
        <Tables />
      {:else if tab === 'checks'}
        <Checks />
      {:else if tab === 'code' && result}
        <CodeChecks {result} />
      {:else if tab === 'convergence'}
        <Convergence />
      {:else if tab === 'path'}
        <LoadPath />
      {:else if tab === 'worst' && shown.current}
        <WorstCases saved={shown.current} />
      {:else if tab === 'margins' && result}
        <Margins {result} />
      {:else if tab === 'sweep'}
        <Sweep study={workspace.study} />
      {:else}
        <CompareMethods />
      {/if}
    </Guarded>
  {/key}
</Tabs>
