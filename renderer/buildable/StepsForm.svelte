<!-- @component The four steps, each with its own settings. -->
<script lang="ts">
  import { hasSelfWeight, type BuildableSettings } from '../../src/model/buildable';
  import { catalogueChoices } from '../../src/model/catalogue';
  import type { BuildableStep, Grouping, Project, Study } from '../../src/model/schema';
  import { BUILDABLE_STEPS, MEMBER_COST } from '../../src/model/schema/buildable';
  import { formatDigits } from '../../src/model/units';
  import { STEP_WORDS } from '../../src/model/wording/buildable';
  import { STANDARD_NAMES } from '../../src/model/wording/code-check';
  import Checkbox from '../ui/Checkbox.svelte';
  import { optionsOf } from '../ui/options';
  import QuantityField from '../ui/QuantityField.svelte';
  import Select from '../ui/Select.svelte';

  interface Props {
    project: Project;
    study: Study;
    settings: BuildableSettings;
    onchange: (changes: Partial<BuildableSettings>) => void;
  }
  const { project, study, settings, onchange }: Props = $props();

  const COSTS = [MEMBER_COST.least, 0.0005, MEMBER_COST.usual, 0.002, 0.005, 0.01, 0.02, MEMBER_COST.most];
  const GROUPINGS: Record<Grouping, string> = {
    none: 'No more groups',
    mirror: 'Mirror images',
    chords: 'Mirror images, chords',
  };

  /** Follows the thumb while it is dragged. */
  let cost = $derived(settings.memberCost);
  const isOn = (step: BuildableStep): boolean => settings.steps.includes(step);
  const isDetailed = $derived(isOn('sections') || isOn('check'));

  function toggle(step: BuildableStep, on: boolean): void {
    const steps = BUILDABLE_STEPS.filter((other) => (other === step ? on : isOn(other)));
    if (steps.length > 0) onchange({ steps });
  }
</script>

{#snippet heading(step: BuildableStep, hint: string)}
  <div class="heading">
    <Checkbox
      label="{BUILDABLE_STEPS.indexOf(step) + 1}. {STEP_WORDS[step]}"
      value={isOn(step)}
      onchange={(on) => toggle(step, on)}
    />
    <p class="note">{hint}</p>
  </div>
{/snippet}

<div class="steps">
  <div class="step stack">
    {@render heading('simplify', 'Fewer members, joints at crossings, and the braces that stability needs.')}
    <div>
      <input
        type="range"
        aria-label="Weight against members"
        aria-valuetext="A member is worth {formatDigits(100 * cost)}% of the weight"
        max={COSTS.length - 1}
        value={COSTS.indexOf(settings.memberCost)}
        disabled={!isOn('simplify')}
        oninput={(event) => (cost = COSTS[event.currentTarget.valueAsNumber])}
        onchange={() => onchange({ memberCost: cost })}
      />
      <p class="ends note">
        <span>Lighter</span><span>{formatDigits(100 * cost)}% a member</span><span>Fewer members</span>
      </p>
    </div>
  </div>
  <div class="step stack">
    {@render heading('move', 'Inside the domain and clear of its voids. Loaded joints stay.')}
  </div>
  <div class="step stack">
    {@render heading('sections', 'The lightest that pass the code and the study’s limits.')}
    <Select
      label="Catalogue"
      value={settings.catalogue}
      options={catalogueChoices(project)}
      disabled={!isOn('sections')}
      onchange={(catalogue) => onchange({ catalogue })}
    />
    <Select
      label="Same section"
      value={settings.grouping}
      options={optionsOf(GROUPINGS)}
      disabled={!isOn('sections')}
      onchange={(grouping) => onchange({ grouping })}
    />
    <QuantityField
      label="Most sections"
      quantity="ratio"
      integer
      min={1}
      placeholder="Any number"
      value={settings.maxSections}
      disabled={!isOn('sections')}
      onchange={(maxSections) => onchange({ maxSections })}
      onclear={() => onchange({ maxSections: undefined })}
    />
  </div>
  <div class="step stack">
    {@render heading('check', 'Every member, by a fresh analysis. Connections are not checked.')}
    <Select
      label="Standard"
      value={settings.standard}
      options={optionsOf(STANDARD_NAMES)}
      disabled={!isDetailed}
      onchange={(standard) => onchange({ standard })}
    />
    {#if !hasSelfWeight(project, study)}
      <Checkbox
        label="Add self-weight"
        value={settings.selfWeight}
        disabled={!isDetailed}
        onchange={(selfWeight) => onchange({ selfWeight })}
      />
    {/if}
  </div>
</div>

<style>
  .step {
    padding: 10px 0 12px;
  }
  .step:first-child {
    padding-top: 0;
  }
  .step + .step {
    border-top: 1px solid var(--line);
  }
  .heading :global(label) {
    font-weight: 600;
  }
  input {
    width: 100%;
    margin: 0;
  }
  .ends {
    display: flex;
    justify-content: space-between;
  }
</style>
