<script lang="ts">
  const { value, passes }: { value: number; passes: boolean } = $props();

  const percent = $derived(value >= 100 ? '> 9999' : (100 * value).toFixed(1));
  const isOver = $derived(!passes && value > 1.0005);
</script>

<span class="row" class:over={isOver}>
  <span class="track"><span style:width="{100 * Math.min(1, value)}%"></span></span>
  <span class="value">{percent}%</span>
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
