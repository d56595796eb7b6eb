<!-- @component Keeps a fault in one panel from taking the window, and unsaved work, with it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { messageOf } from '../../src/model/rpc';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';

  const { children }: { children: Snippet } = $props();
</script>

<svelte:boundary onerror={(error) => console.error(error)}>
  {@render children()}
  {#snippet failed(error, reset)}
    <EmptyState title="This panel failed, but your project is safe" message={messageOf(error)}>
      <Button onclick={reset}>Try again</Button>
    </EmptyState>
  {/snippet}
</svelte:boundary>
