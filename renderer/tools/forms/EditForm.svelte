<!-- @component The panel of an edit that is given by numbers. The view shows its outcome until it is applied. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import type { Edit } from '../../../src/model/history';
  import { messageOf } from '../../../src/model/rpc';
  import { mindingGrids } from '../../editors/editing';
  import { doc } from '../../state/document.svelte';
  import { selection } from '../../state/selection.svelte';
  import Button from '../../ui/Button.svelte';
  import { toPoint } from '../../viewport/space';
  import { navigation } from '../../viewport/state/navigation.svelte';
  import { changedNodes } from '../edit-preview';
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

  /** The gap under the form, and room above it for the symbols of supports. */
  const CLEARANCE = 32;
  let height = $state(0);

  $effect(() => {
    const covered = height + CLEARANCE;
    untrack(() => navigation.cover(covered));
    return () => navigation.cover(0);
  });

  $effect(() => {
    const { project } = outcome;
    tools.proposal = project;
    // A change of size fits the view to the model alone.
    void [navigation.size, height];
    if (project)
      untrack(() => navigation.keepInView(changedNodes(doc.project, project).map(({ at }) => toPoint(at))));
    return () => (tools.proposal = undefined);
  });

  function apply(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    const invalid = event.currentTarget.querySelector<HTMLElement>('[aria-invalid=true]');
    if (invalid) return invalid.focus();
    const { project } = outcome;
    if (!project) return;
    const keep = mindingGrids(() => project);
    if (doc.commit(title, keep)) tools.stop();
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
  bind:offsetHeight={height}
  onsubmit={apply}
  {onkeydown}
  {@attach (form) => form.querySelector('input')?.focus()}
>
  <div class="fields">{@render children()}</div>
  <div class="row">
    <h2>{title}</h2>
    <p class="note grow" class:failed={outcome.failed} role="status">{outcome.note}</p>
    <Button onclick={() => tools.stop()}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={!outcome.project}>Apply</Button>
  </div>
</form>

<style>
  form {
    min-width: 360px;
    padding: 6px 8px 8px 10px;
  }
  /* Side by side, each under its label, so that the form stays below the model. */
  .fields {
    display: flex;
    flex-wrap: wrap;
    align-items: flex-start;
    gap: 4px 10px;
  }
  .fields > :global(div.field) {
    display: flex;
    flex: 1 0 68px;
    flex-direction: column;
    align-items: stretch;
    gap: 3px;
  }
  .fields > :global(.field > span.label) {
    min-height: 0;
    line-height: inherit;
  }
  .fields > :global(div.field:has([role='group'])) {
    flex: 0 0 auto;
  }
  .fields > :global(.vector) {
    flex: 1 0 204px;
  }
  .fields > :global(label) {
    align-self: flex-end;
  }
  h2 {
    font-weight: 600;
  }
  .failed {
    color: var(--bad);
  }
</style>
