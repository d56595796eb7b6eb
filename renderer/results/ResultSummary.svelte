<script lang="ts">
  import type { SavedResult } from '../../src/model/schema';
  import BuildableSummary from '../buildable/BuildableSummary.svelte';
  import Proof from '../proof/Proof.svelte';
  import { doc } from '../state/document.svelte';
  import { units } from '../state/units.svelte';
  import { planner } from '../studies/planner.svelte';
  import { LIMIT_WORDS } from '../../src/model/wording/study';
  import Notice from '../ui/Notice.svelte';
  import Section from '../ui/Section.svelte';
  import UncertaintySummary from '../uncertainty/UncertaintySummary.svelte';
  import CheckSummary from './CheckSummary.svelte';
  import FigureList from './FigureList.svelte';
  import { figuresOf, headlineOf } from '../../src/model/wording/figures';
  import Headline from './Headline.svelte';
  import ModeList from './ModeList.svelte';
  import { formatDuration, hasDesign, hasFigures } from '../../src/model/wording/verdict';
  import VerdictLabel from './VerdictLabel.svelte';

  const { saved }: { saved: SavedResult } = $props();

  const { result, asked } = $derived(saved);
  const dimension = $derived(doc.project.dimension);
  const headline = $derived(headlineOf(saved, dimension));
  const figures = $derived(
    figuresOf(saved, dimension).filter(({ label }) => label !== headline.label && label !== 'Robustness'),
  );
  const isDesign = $derived(asked.goal !== 'analyse' && hasDesign(result));
</script>

<div class="head stack">
  <h3><VerdictLabel {result} /></h3>
  <p class="message muted">{result.message}</p>
  {#if result.conflict?.length}
    <Notice tone="bad">
      {result.conflict.length > 1 ? 'These limits are in conflict. Ease one:' : 'This limit was not met:'}
      <ul>
        {#each result.conflict as limit (limit)}<li>{LIMIT_WORDS[limit]}</li>{/each}
      </ul>
    </Notice>
  {/if}
  <Headline
    figure={headline}
    bound={isDesign ? result.bound : undefined}
    boundLabel={asked.goal.startsWith('max') ? 'Proved upper bound' : 'Proved lower bound'}
    unbounded={isDesign ? 'None' : undefined}
  />
  <Proof {saved} />
</div>
{#if hasFigures(result) && result.status !== 'unstable'}
  <CheckSummary check={result.check} isAtWorst={result.worstCases !== undefined} />
  {#if result.buildable}<BuildableSummary record={result.buildable} />{/if}
  {#if asked.uncertainty}<UncertaintySummary {saved} />{/if}
  <Section title="Figures">
    <FigureList
      rows={figures.map(({ label, value, quantity, basis }) => [
        basis ? `${label}, ${basis}` : label,
        value === undefined ? undefined : units.format(value, quantity),
      ])}
    />
  </Section>
  <ModeList {result} />
{:else if result.check.violations.some((violation) => !result.message.includes(violation))}
  <Section title="What fails">
    {#each result.check.violations as violation, index (index)}<Notice tone="bad">{violation}</Notice>{/each}
  </Section>
{/if}
<Section title="How it was found">
  <FigureList
    rows={[
      ['Method', planner.methodLabel(result.method)],
      ['Minimizer', result.minimizer],
      ['Iterations', result.iterations > 1 ? units.number(result.iterations, 'ratio') : undefined],
      ['Time', formatDuration(result.seconds)],
    ]}
  />
</Section>

<style>
  .head {
    padding: 12px;
    border-bottom: 1px solid var(--line);
  }
  h3 {
    font-size: 14px;
    font-weight: 600;
  }
  .message {
    margin: -2px 0 2px;
    overflow-wrap: anywhere;
    user-select: text;
  }
  li {
    font-weight: 600;
  }
</style>
