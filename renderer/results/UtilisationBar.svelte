<script lang="ts">
  import { exceeds } from '../../src/model/results/utilisation';
  import { formatUtilisation } from '../../src/model/wording/verdict';

  const { value }: { value: number } = $props();
</script>

<span class="row" class:over={exceeds(value)}>
  <span class="track"><span style:width="{100 * Math.min(1, value)}%"></span></span>
  <span class="value">{formatUtilisation(value)}</span>
</span>

<style>
  .track {
    display: flex;
    flex: 1;
    min-width: 40px;
    height: 5px;
    overflow: hidden;
    border-radius: 3px;
    background: var(--line);
  }
  .track span {
    background: var(--accent);
  }
  .value {
    min-width: 48px;
    font-variant-numeric: tabular-nums;
    text-align: right;
    white-space: nowrap;
  }
  .over {
    color: var(--bad);
    font-weight: 600;
  }
  .over .track span {
    background: var(--bad);
  }
</style>
