<script lang="ts" generics="Value">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Field from './Field.svelte';

  interface Props {
    label: string;
    value: Value | undefined;
    options: readonly { value: Value; label: string; disabled?: boolean }[];
    onchange: (value: Value) => void;
    /** Shown while `value` is none of the options. */
    placeholder?: string;
    hint?: string;
    bare?: boolean;
    disabled?: boolean;
  }
  const { label, value, options, onchange, placeholder = '', hint, bare, disabled }: Props = $props();

  const chosen = $derived(options.findIndex((option) => option.value === value));

  function choose(select: HTMLSelectElement): void {
    onchange(options[Number(select.value)].value);
    // A change that was refused must not stay on show.
    select.value = String(chosen);
  }
</script>

<Field {label} {hint} {bare}>
  <span class="select">
    <select
      class="control truncate"
      aria-label={label}
      value={chosen}
      {disabled}
      onchange={(event) => choose(event.currentTarget)}
    >
      {#if chosen < 0}<option value={-1} disabled>{placeholder}</option>{/if}
      {#each options as option, index (index)}
        <option value={index} disabled={option.disabled}>{option.label}</option>
      {/each}
    </select>
    <ChevronDown size={13} />
  </span>
</Field>

<style>
  .select {
    position: relative;
    display: flex;
    flex: 1 1 auto;
    align-items: center;
    min-width: 0;
  }
  select {
    padding-right: 22px;
    appearance: none;
  }
  .select :global(svg) {
    position: absolute;
    right: 6px;
    color: var(--text-muted);
    pointer-events: none;
  }
</style>
