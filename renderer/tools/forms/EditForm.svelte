<!-- @component The panel of an edit that is given by numbers. The view shows its outcome until it is applied. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Edit } from '../../../src/model/history';
  import { messageOf } from '../../../src/model/rpc';
  import { mindingGrids } from '../../editors/editing';
  import { doc } from '../../state/document.svelte';
  import { selection } from '../../state/selection.svelte';
  import Button from '../../ui/Button.svelte';
  import { tools } from '../tools.svelte';

  interface Props {
    title: string;
    edit: Edit;
    /** What must be selected first. */
    needs?: 'anything' | 'members' | 'nothing';
    /** Says what the edit would do, given the project that it makes. */
    summary?: (after: typeof doc.project) => string;
    children: Snippet;
  }
  const { title, edit, needs = 'anything', summary, children }: Props = $props();

  const outcome = $derived.by(() => {
    if (needs === 'anything' && selection.isEmpty) return { note: 'Select nodes or members in the view.' };
    if (needs === 'members' && selection.members.size === 0) return { note: 'Select members in the view.' };
    try {
      const project = edit(doc.project);
      return { project, note: summary?.(project) };
    } catch (error) {
      return { note: messageOf(error), failed: true };
    }
  });

  $effect(() => {
    tools.proposal = outcome.project;
    return () => (tools.proposal = undefined);
  });

  function apply(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    const invalid = event.currentTarget.querySelector<HTMLElement>('[aria-invalid=true]');
    if (invalid) invalid.focus();
    else if (outcome.project && doc.commit(title, mindingGrids(edit))) tools.stop();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    tools.stop();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<form
  class="floating stack"
  aria-label={title}
  onsubmit={apply}
  {onkeydown}
  {@attach (form) => form.querySelector('input')?.focus()}
>
  <h2>{title}</h2>
  {@render children()}
  {#if outcome.note}<p class="note" class:failed={outcome.failed} role="status">{outcome.note}</p>{/if}
  <div class="row">
    <span class="grow"></span>
    <Button onclick={() => tools.stop()}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={!outcome.project}>Apply</Button>
  </div>
</form>

<style>
  form {
    --label-width: 76px;
    width: 256px;
    max-height: 100%;
    padding: 10px;
    overflow-y: auto;
  }
  h2 {
    font-weight: 600;
  }
  .failed {
    color: var(--bad);
  }
</style>
