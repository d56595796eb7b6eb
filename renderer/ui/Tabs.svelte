<!-- @component A strip of tabs over one panel, which `children` fills for the present `value`. -->
<script lang="ts" generics="Value extends string">
  import { Tabs } from 'bits-ui';
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    value: Value;
    options: readonly { value: Value; label: string; count?: number }[];
    onchange: (value: Value) => void;
    actions?: Snippet;
    children: Snippet;
  }
  const { label, value, options, onchange, actions, children }: Props = $props();
</script>

<Tabs.Root class="tabs" bind:value={() => value, (chosen) => onchange(chosen as Value)}>
  <div class="strip row">
    <Tabs.List class="tabs-list" aria-label={label}>
      {#each options as option (option.value)}
        <Tabs.Trigger class="tabs-tab" value={option.value}>
          {option.label}
          {#if option.count}<span class="count">{option.count.toLocaleString('en')}</span>{/if}
        </Tabs.Trigger>
      {/each}
    </Tabs.List>
    {@render actions?.()}
  </div>
  <Tabs.Content class="tabs-panel" {value}>{@render children()}</Tabs.Content>
</Tabs.Root>

<style>
  .strip {
    flex: none;
    padding: 0 8px 0 4px;
    border-bottom: 1px solid var(--line);
  }
  .count {
    padding: 0 5px;
    border-radius: 8px;
    background: var(--hover);
    font-size: var(--text-small);
  }
  :global {
    .tabs {
      display: flex;
      flex: 1;
      flex-direction: column;
      height: 100%;
      min-height: 0;
    }
    .tabs-list {
      display: flex;
      flex: 1;
    }
    .tabs-tab {
      display: flex;
      align-items: center;
      gap: 5px;
      height: 31px;
      margin: 0 8px -1px;
      border-bottom: 2px solid transparent;
      color: var(--text-muted);
      font-weight: 500;
      white-space: nowrap;
    }
    .tabs-tab:hover {
      color: var(--text);
    }
    .tabs-tab[data-state='active'] {
      border-color: var(--accent);
      color: var(--text);
    }
    .tabs-panel {
      flex: 1;
      min-height: 0;
      overflow: auto;
    }
  }
</style>
