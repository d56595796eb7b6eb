<script lang="ts">
  import CommandButton from '../ui/CommandButton.svelte';

  const GROUPS = [
    ['select', 'node', 'bar', 'beam', 'domain', 'void'],
    ['move', 'copy', 'array', 'mirror', 'divide'],
  ];
</script>

<div class="floating strip" role="toolbar" aria-label="Drawing tools" aria-orientation="vertical">
  {#each GROUPS as group, index (index)}
    {#if index > 0}<hr />{/if}
    {#each group as name (name)}<CommandButton key="draw.{name}" />{/each}
  {/each}
</div>
