<script lang="ts">
  import Inspector from '../editors/Inspector.svelte';
  import ResultPanel from '../results/ResultPanel.svelte';
  import { workspace } from '../state/workspace.svelte';
  import StudyPanel from '../studies/StudyPanel.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import Guarded from './Guarded.svelte';

  const TABS = [
    { value: 'selection', label: 'Properties' },
    { value: 'study', label: 'Study' },
    { value: 'result', label: 'Result' },
  ] as const;

  const tab = $derived(TABS.find(({ value }) => value === workspace.inspected.kind)?.value ?? 'selection');
</script>

<Tabs label="Inspector" value={tab} options={TABS} onchange={(kind) => workspace.inspect({ kind })}>
  {#key tab}
    <Guarded>
      {#if tab === 'study'}
        <StudyPanel />
      {:else if tab === 'result'}
        <ResultPanel />
      {:else}
        <Inspector />
      {/if}
    </Guarded>
  {/key}
</Tabs>
