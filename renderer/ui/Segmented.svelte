<!-- @component One choice among a few, all on show. -->
<script lang="ts" generics="Value">
  import Field from './Field.svelte';

  interface Props {
    label: string;
    value: Value | undefined;
    options: readonly { value: Value; label: string }[];
    onchange: (value: Value) => void;
    bare?: boolean;
  }
  const { label, value, options, onchange, bare }: Props = $props();
</script>

<Field {label} {bare}>
  <div role="group" aria-label={label}>
    {#each options as option (option.value)}
      <button type="button" aria-pressed={option.value === value} onclick={() => onchange(option.value)}>
        {option.label}
      </button>
    {/each}
  </div>
</Field>

<style>
  div {
    display: flex;
    flex: 1 1 auto;
    height: var(--control-height);
    padding: 2px;
    border-radius: var(--radius);
    background: var(--hover);
  }
  button {
    flex: 1 1 auto;
    padding: 0 8px;
    border-radius: 4px;
    color: var(--text-muted);
    text-align: center;
    white-space: nowrap;
  }
  button[aria-pressed='true'] {
    background: var(--surface-raised);
    box-shadow: 0 0 0 1px var(--line-strong);
    color: var(--text);
  }
</style>
