<!-- @component Open and Save As for a browser: the projects and sub-folders of the folder being served. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import FileIcon from '@lucide/svelte/icons/file';
  import Folder from '@lucide/svelte/icons/folder';
  import Upload from '@lucide/svelte/icons/upload';
  import { onMount } from 'svelte';
  import type { FolderListing, Picked, PickRequest } from '../../src/host/api';
  import { fileNameFault, withExtension } from '../../src/model/files/file-name';
  import { messageOf } from '../../src/model/rpc';
  import { dialogs } from '../state/dialogs.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import { readAsBase64 } from './browser-files';
  import { host } from './connection';

  type Entry = FolderListing['entries'][number];

  interface Props {
    request: PickRequest;
    onpick: (picked: Picked) => void;
    onclose: () => void;
  }
  const { request, onpick, onclose }: Props = $props();

  const saving = $derived(request.purpose === 'save');
  let name = $derived(request.suggestedName ?? '');
  let listing = $state.raw<FolderListing>();
  let fault = $state<string>();
  let uploadInput = $state<HTMLInputElement>();
  let loading: Promise<void> | undefined;

  function finish(picked: Picked): void {
    onpick(picked);
    onclose();
  }

  async function attempt(step: () => Promise<unknown>): Promise<void> {
    fault = undefined;
    try {
      await step();
    } catch (error) {
      fault = messageOf(error);
    }
  }

  function show(handle: string | null): void {
    loading = attempt(async () => (listing = await host.listFolder(handle)));
  }

  function choose(entry: Entry): void {
    if (entry.isFolder) show(entry.handle);
    else if (saving) name = entry.name;
    else finish({ kind: 'file', handle: entry.handle });
  }

  async function save(): Promise<void> {
    await loading;
    const folder = listing?.trail.at(-1);
    if (!folder) return;
    fault = fileNameFault(name.trim());
    if (fault) return;
    const fullName = withExtension(name.trim(), request.extensions[0]);
    const existing = listing?.entries.find((entry) => entry.name === fullName && !entry.isFolder);
    if (!existing) return finish({ kind: 'new', folder: folder.handle, name: fullName });
    const answer = await dialogs.ask({
      title: 'Replace the file?',
      message: `${fullName} exists already.`,
      choices: [{ value: 'replace', label: 'Replace', variant: 'danger' }],
    });
    if (answer) finish({ kind: 'file', handle: existing.handle });
  }

  async function upload(): Promise<void> {
    const file = uploadInput?.files?.[0];
    if (file)
      await attempt(async () =>
        finish({ kind: 'upload', name: file.name, base64: await readAsBase64(file) }),
      );
  }

  onMount(() => show(request.folder));
</script>

<Dialog title={saving ? 'Save as' : 'Open'} width={520} {onclose} onsubmit={saving ? save : undefined}>
  <nav class="row" aria-label="Folder">
    {#each listing?.trail ?? [] as step, depth (step.handle)}
      {#if depth > 0}<ChevronRight size={12} />{/if}
      <button type="button" class="link truncate" onclick={() => show(step.handle)}>{step.name}</button>
    {/each}
  </nav>
  <ul aria-label="Files">
    {#each listing?.entries ?? [] as entry (entry.handle)}
      {@const Glyph = entry.isFolder ? Folder : FileIcon}
      <li>
        <button type="button" class="menu-item" onclick={() => choose(entry)}>
          <Glyph size={14} /><span class="truncate">{entry.name}</span>
        </button>
      </li>
    {:else}
      {#if listing}<li class="empty muted">There are no projects in this folder.</li>{/if}
    {/each}
  </ul>
  {#if saving}
    <label class="row">
      <span class="caption">File name</span>
      <input
        class="control"
        spellcheck="false"
        bind:value={name}
        onfocus={(event) => event.currentTarget.select()}
      />
    </label>
  {:else}
    <p class="note">This is the folder being served. A project from elsewhere opens as a copy.</p>
  {/if}
  {#if fault}<div role="alert"><Notice tone="bad">{fault}</Notice></div>{/if}

  {#snippet footer()}
    {#if !saving}
      <input
        hidden
        type="file"
        accept={request.extensions.map((extension) => `.${extension}`).join()}
        bind:this={uploadInput}
        onchange={upload}
        oncancel={(event) => event.stopPropagation()}
      />
      <Button icon={Upload} onclick={() => uploadInput?.click()}>From elsewhere…</Button>
      <span class="grow"></span>
    {/if}
    <Button onclick={onclose}>Cancel</Button>
    {#if saving}<Button type="submit" variant="primary">Save</Button>{/if}
  {/snippet}
</Dialog>

<style>
  nav {
    min-height: 20px;
  }
  ul {
    height: 260px;
    padding: 4px;
    overflow-y: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  li button {
    width: 100%;
  }
  li button:is(:hover, :focus-visible) {
    background: var(--hover);
  }
  .empty {
    display: grid;
    height: 100%;
    place-items: center;
  }
  .caption {
    flex: none;
  }
</style>
