<!-- @component The figure that was sought, with its bound and gap. -->
<script lang="ts">
  import { units } from '../state/units.svelte';
  import FigureList from './FigureList.svelte';
  import type { Figure } from '../../src/model/wording/figures';
  import { formatGap, gapOf } from '../../src/model/wording/verdict';

  interface Props {
    figure: Figure;
    bound?: number;
    boundLabel: string;
    /** Shown where there is no bound. */
    unbounded?: string;
  }
  const { figure, bound, boundLabel, unbounded }: Props = $props();
  const gap = $derived(gapOf({ objective: figure.value, bound }));
</script>

{#if figure.value !== undefined}
  <div role="group" aria-label={figure.label}>
    <p class="muted">{figure.label}</p>
    <p class="value">
      {units.number(figure.value, figure.quantity)} <span class="muted">{units.symbol(figure.quantity)}</span>
    </p>
  </div>
{/if}
{#if bound !== undefined || unbounded}
  <FigureList
    rows={[
      [boundLabel, bound === undefined ? unbounded : units.format(bound, figure.quantity)],
      ['Gap', gap === undefined ? undefined : formatGap(gap)],
    ]}
  />
{/if}

<style>
  .value {
    font-size: 26px;
    font-weight: 600;
    line-height: 1.15;
    letter-spacing: -0.02em;
    user-select: text;
  }
  .value span {
    font-size: 15px;
    font-weight: 400;
    letter-spacing: 0;
  }
</style>
