<script lang="ts">
  const { rows }: { rows: readonly (readonly [label: string, text: string | undefined])[] } = $props();
</script>

<dl>
  {#each rows.filter(([, text]) => text !== undefined) as [label, text] (label)}
    <div>
      <dt class="muted">{label}</dt>
      <dd>{text}</dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    gap: 4px;
    user-select: text;
  }
  div {
    display: flex;
    justify-content: space-between;
    gap: 12px;
  }
  dt {
    flex: none;
  }
  dd {
    text-align: right;
  }
</style>
