<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { notify } from '../state/notifications.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import ToneIcon from '../ui/ToneIcon.svelte';

  // Raised again with each message, so that it stands above any dialog opened since.
  function raise(layer: HTMLElement): () => void {
    if (notify.list.length > 0) layer.showPopover();
    return () => layer.hidePopover();
  }
</script>

<div class="toasts" popover="manual" {@attach raise}>
  {#each notify.list as notification (notification)}
    <div class="toast" role={notification.tone === 'bad' ? 'alert' : 'status'}>
      <ToneIcon tone={notification.tone} />
      <div class="text grow">
        <strong>{notification.title}</strong>
        {#if notification.detail}<p class="muted">{notification.detail}</p>{/if}
      </div>
      <span class="dismiss">
        <IconButton small label="Dismiss" icon={X} onclick={() => notify.dismiss(notification)} />
      </span>
    </div>
  {/each}
</div>

<style>
  .toasts {
    inset: auto auto 34px 10px;
    width: 340px;
    margin: 0;
    padding: 0;
    overflow: visible;
    border: 0;
    background: none;
    color: inherit;
  }
  .toast {
    display: flex;
    gap: 8px;
    margin-top: 6px;
    padding: 9px 12px;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface-raised);
    box-shadow: var(--shadow);
  }
  .text {
    overflow-wrap: anywhere;
    user-select: text;
  }
  strong {
    font-weight: 600;
  }
  p {
    white-space: pre-line;
  }
  .dismiss {
    margin: -3px -6px -6px 0;
  }
</style>
