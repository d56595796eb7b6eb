<!-- @component A setting that is switched on by a tick, with its details beneath. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Checkbox from '../../ui/Checkbox.svelte';

  interface Props {
    label: string;
    hint: string;
    on: boolean;
    ontoggle: (on: boolean) => void;
    disabled?: boolean;
    children?: Snippet;
  }
  const { label, hint, on, ontoggle, disabled, children }: Props = $props();
</script>

<div class="option">
  <Checkbox {label} title={hint} value={on} onchange={ontoggle} disabled={disabled && !on} />
  {#if on}
    <div class="details stack" role="group" aria-label={label}>
      <p class="note">{hint}</p>
      {@render children?.()}
    </div>
  {/if}
</div>

<style>
  .option {
    display: flex;
    flex-direction: column;
    margin: -2px 0;
  }
  .details {
    --label-width: 83px;
    margin: -2px 0 6px 21px;
  }
</style>
