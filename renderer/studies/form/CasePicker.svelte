<!-- @component A choice of load cases and combinations. Undefined stands for the usual ones. -->
<script lang="ts">
  import { doc } from '../../state/document.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Select from '../../ui/Select.svelte';

  interface Props {
    value: readonly string[] | undefined;
    usual: { label: string; ids: readonly string[] };
    onchange: (cases: string[] | undefined) => void;
  }
  const { value, usual, onchange }: Props = $props();

  const ids = $derived([...doc.project.loadCases, ...doc.project.combinations].map(({ id }) => id));
</script>

<Select
  label="Under"
  value={value !== undefined}
  options={[
    { value: false, label: usual.label },
    { value: true, label: 'Chosen cases' },
  ]}
  onchange={(isChosen) => onchange(isChosen ? [...usual.ids] : undefined)}
/>
{#if value}
  <div class="cases">
    {#each ids as id (id)}
      <Checkbox
        label={id}
        value={value.includes(id)}
        onchange={(on) => onchange(ids.filter((other) => (other === id ? on : value.includes(other))))}
      />
    {/each}
  </div>
{/if}

<style>
  .cases {
    display: flex;
    flex-wrap: wrap;
    gap: 0 14px;
  }
</style>
