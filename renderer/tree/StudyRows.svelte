<script lang="ts">
  import Activity from '@lucide/svelte/icons/activity';
  import History from '@lucide/svelte/icons/history';
  import Target from '@lucide/svelte/icons/target';
  import type { SavedResult, Study } from '../../src/model/schema';
  import { openResult } from '../results/actions';
  import { headlineOf } from '../../src/model/wording/figures';
  import { verdictOf } from '../../src/model/wording/verdict';
  import { doc } from '../state/document.svelte';
  import { isStale, shown } from '../state/shown.svelte';
  import { units } from '../state/units.svelte';
  import { workspace } from '../state/workspace.svelte';
  import { studyName } from '../../src/model/wording/study';
  import ToneIcon from '../ui/ToneIcon.svelte';
  import TreeRow from './TreeRow.svelte';

  const { study }: { study: Study } = $props();

  const active = $derived(study.id === workspace.studyId);

  function headline(saved: SavedResult): string {
    const { value, quantity } = headlineOf(saved, doc.project.dimension);
    return value === undefined ? verdictOf(saved.result).label : units.format(value, quantity);
  }
</script>

<TreeRow
  label={studyName(study)}
  icon={study.goal === 'analyse' ? Activity : Target}
  {active}
  current={active && workspace.inspected.kind === 'study'}
  onclick={() => workspace.inspect({ kind: 'study', id: study.id })}
/>
{#each doc.project.results.filter((saved) => saved.study === study.id) as saved (saved)}
  {@const stale = isStale(doc.project, saved)}
  <TreeRow
    nested
    label={saved.label}
    icon={stale ? History : undefined}
    detail={stale ? 'Out of date' : headline(saved)}
    current={saved === shown.current && workspace.inspected.kind === 'result'}
    onclick={() => openResult(saved)}
  >
    {#if !stale}<ToneIcon tone={verdictOf(saved.result).tone} />{/if}
  </TreeRow>
{/each}
