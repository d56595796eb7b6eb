<!-- @component A row of a form that follows from the others, and cannot be changed. -->
<script lang="ts">
  import Field from '../../ui/Field.svelte';

  const { label, value }: { label: string; value: string } = $props();
</script>

<Field {label}><span>{value}</span></Field>

<style>
  span {
    padding-left: 8px;
    user-select: text;
  }
</style>
