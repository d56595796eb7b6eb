<!-- @component A modal dialog. With `onsubmit`, Enter and a footer button of type "submit" call it. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import IconButton from './IconButton.svelte';

  interface Props {
    title: string;
    onclose: () => void;
    onsubmit?: () => void;
    width?: number;
    children: Snippet;
    footer?: Snippet;
  }
  const { title, onclose, onsubmit, width = 400, children, footer }: Props = $props();
  const titleId = $props.id();

  function show(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    (
      dialog.querySelector<HTMLElement>('.body input') ?? dialog.querySelector<HTMLElement>('[type=submit]')
    )?.focus();
    return () => {
      dialog.close();
      if (opener instanceof HTMLElement) opener.focus();
    };
  }

  function submit(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    const invalid = event.currentTarget.querySelector<HTMLElement>('[aria-invalid=true]');
    if (invalid) invalid.focus();
    else onsubmit?.();
  }
</script>

<dialog aria-labelledby={titleId} style:width="{width}px" oncancel={onclose} {@attach show}>
  <form onsubmit={submit}>
    <h2 id={titleId} class="truncate">{title}</h2>
    <div class="body stack">{@render children()}</div>
    {#if footer}<div class="footer row">{@render footer()}</div>{/if}
    <span class="close"><IconButton small label="Close" icon={X} onclick={onclose} /></span>
  </form>
</dialog>

<style>
  dialog {
    max-width: calc(100vw - 48px);
    max-height: none;
    /* When a low dialog clips its footer, Chromium leaves a hole of that size in the view behind. */
    overflow: visible;
    padding: 0;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
    color: inherit;
    box-shadow: var(--shadow);
  }
  dialog::backdrop {
    background: var(--scrim);
  }
  form {
    display: flex;
    flex-direction: column;
    max-height: calc(100vh - 48px);
  }
  h2 {
    flex: none;
    padding: 14px 44px 8px 16px;
    font-size: 14px;
    font-weight: 600;
  }
  .body {
    gap: 8px;
    padding: 4px 16px 16px;
    overflow: auto;
  }
  .footer {
    justify-content: flex-end;
    gap: 8px;
    padding: 10px 16px;
    border-top: 1px solid var(--line);
    border-radius: 0 0 var(--radius-large) var(--radius-large);
    background: var(--surface-sunken);
  }
  .close {
    position: absolute;
    top: 12px;
    right: 12px;
  }
</style>
