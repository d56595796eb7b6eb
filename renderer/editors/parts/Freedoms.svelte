<!-- @component A switch for each freedom of the project, in one row. -->
<script lang="ts">
  import { freedomsOf, isRotation } from '../../../src/model/freedoms';
  import type { Freedom } from '../../../src/model/schema';
  import { doc } from '../../state/document.svelte';
  import Field from '../../ui/Field.svelte';

  interface Props {
    label: string;
    value: (freedom: Freedom) => boolean | 'mixed';
    onchange: (freedom: Freedom, isOn: boolean) => void;
  }
  const { label, value, onchange }: Props = $props();
</script>

<Field {label}>
  <div class="grow" role="group" aria-label={label}>
    {#each freedomsOf(doc.project.dimension) as freedom (freedom)}
      {@const state = value(freedom)}
      <button
        type="button"
        aria-pressed={state}
        title="{isRotation(freedom) ? 'Rotation about' : 'Movement along'} {freedom.at(-1)}"
        onclick={() => onchange(freedom, state !== true)}
      >
        {freedom}
      </button>
    {/each}
  </div>
</Field>

<style>
  div {
    display: flex;
    gap: 3px;
  }
  button {
    flex: 1;
    height: var(--control-height);
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    color: var(--text-muted);
    text-align: center;
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
    font-weight: 600;
    outline-offset: 1px;
  }
  button[aria-pressed='mixed'] {
    border: 1px dashed var(--accent);
    background: var(--accent-soft);
    color: var(--text);
  }
</style>
