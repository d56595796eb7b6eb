<script lang="ts">
  import type { Result } from '../../src/model/schema';
  import { shown } from '../state/shown.svelte';
  import { units } from '../state/units.svelte';
  import Button from '../ui/Button.svelte';
  import Section from '../ui/Section.svelte';
  import { resultView } from '../viewport/state/result-view.svelte';

  const { result }: { result: Result } = $props();

  const groups = $derived(
    [
      {
        title: 'Natural frequencies',
        quantity: 'frequency',
        values: result.frequencies ?? [],
        view: { kind: 'vibration' },
      } as const,
      ...Object.entries(result.buckling ?? {}).map(
        ([id, values]) =>
          ({
            title: `Buckling factors under ${id}${result.check.theory === 'plastic' ? ', with plastic forces' : ''}`,
            quantity: 'ratio',
            values,
            view: { kind: 'buckling', case: id },
          }) as const,
      ),
    ].filter(({ values }) => values.length > 0),
  );

  function animate(view: Parameters<typeof resultView.show>[0]): void {
    shown.show();
    resultView.show(view);
  }
</script>

{#if groups.length > 0}
  <Section title="Modes">
    {#each groups as { title, quantity, values, view } (title)}
      <p class="muted">{title}</p>
      <div class="row">
        {#each values as value, mode (mode)}
          <Button title="Show mode {mode + 1}" onclick={() => animate({ ...view, mode })}>
            {units.format(value, quantity)}
          </Button>
        {/each}
      </div>
    {/each}
  </Section>
{/if}

<style>
  .row {
    flex-wrap: wrap;
  }
</style>
