<script lang="ts">
  import Target from '@lucide/svelte/icons/target';
  import { workspace } from '../state/workspace.svelte';
  import CommandButton from '../ui/CommandButton.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import AdvancedSection from './form/AdvancedSection.svelte';
  import CasesSection from './form/CasesSection.svelte';
  import FreedomSection from './form/FreedomSection.svelte';
  import LimitsSection from './form/LimitsSection.svelte';
  import ModesSection from './form/ModesSection.svelte';
  import QuestionSection from './form/QuestionSection.svelte';
  import UncertaintySection from './form/UncertaintySection.svelte';
  import PlanSummary from './PlanSummary.svelte';
  import { planner } from './planner.svelte';

  const { study } = $derived(workspace);
  planner.follow();
</script>

{#if study}
  <div class="panel">
    {#key study.id}
      <div class="form">
        <QuestionSection {study} />
        <LimitsSection {study} />
        <CasesSection {study} />
        <UncertaintySection {study} />
        <FreedomSection {study} />
        <ModesSection {study} />
        <AdvancedSection {study} />
      </div>
    {/key}
    <PlanSummary {study} />
  </div>
{:else}
  <EmptyState
    icon={Target}
    title="No study yet"
    message="A study is a question to the model, such as “What is the least material that carries these loads?”"
  >
    <CommandButton key="study.add" variant="plain" />
  </EmptyState>
{/if}

<style>
  .panel {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .form {
    flex: 1;
    overflow-y: auto;
  }
</style>
