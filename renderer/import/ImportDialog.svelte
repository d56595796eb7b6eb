<!-- @component The page reads the chosen files itself and hands their bytes to the host, in Electron as in a browser. -->
<script lang="ts">
  import FileInput from '@lucide/svelte/icons/file-input';
  import X from '@lucide/svelte/icons/x';
  import { IMPORT_EXTENSIONS } from '../../src/model/files/import-formats';
  import { openProject } from '../files/opening';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Notice from '../ui/Notice.svelte';
  import Spinner from '../ui/Spinner.svelte';
  import ImportOptions from './ImportOptions.svelte';
  import ImportPicture from './ImportPicture.svelte';
  import { ImportPreview, withoutFlags } from './preview.svelte';

  const { onclose }: { onclose: () => void } = $props();

  const MOST_NOTES = 500;

  const preview = new ImportPreview();
  const { files, imported, failure, ready } = $derived(preview);
  let chooser = $state<HTMLInputElement>();

  function choose(input: HTMLInputElement): void {
    void preview.add([...(input.files ?? [])]);
    // The same file may be chosen again once it is mended.
    input.value = '';
  }

  function drop(event: DragEvent): void {
    event.preventDefault();
    void preview.add([...(event.dataTransfer?.files ?? [])]);
  }

  async function finish(): Promise<void> {
    if (!ready) return chooser?.click();
    const { project } = ready;
    // The dialog stays if the user decides not to close the present project.
    await openProject(() => {
      onclose();
      return { project };
    }, true);
  }
</script>

<svelte:window ondragover={(event) => event.preventDefault()} ondrop={drop} />

{#snippet notes(title: string, sentences: string[])}
  <h3>{title}</h3>
  <ul aria-label={title}>
    {#each sentences.slice(0, MOST_NOTES) as sentence (sentence)}
      <li>{withoutFlags(sentence)}</li>
    {:else}
      <li class="muted">Nothing.</li>
    {/each}
    {#if sentences.length > MOST_NOTES}<li>
        {sentences.length - MOST_NOTES} more, which <code>kingpost import</code> prints.
      </li>{/if}
  </ul>
{/snippet}

<Dialog title="Import" width={files.length > 0 ? 860 : 480} {onclose} onsubmit={finish}>
  {#if files.length === 0}
    <div class="drop stack">
      <FileInput size={24} />
      <p>Drop a file here, or choose one.</p>
      <p class="muted">
        A DXF drawing, a Frame3DD file, or tables of nodes and members in CSV or xlsx. Tables may be in
        several files.
      </p>
    </div>
    {#if failure}<div role="alert"><Notice tone="bad">{failure}</Notice></div>{/if}
  {:else}
    <div class="columns" aria-busy={preview.busy}>
      <div class="stack">
        <ul aria-label="Files">
          {#each files as { name } (name)}
            <li class="row">
              <b class="grow truncate" title={name}>{name}</b>
              <IconButton small label="Remove {name}" icon={X} onclick={() => preview.remove(name)} />
            </li>
          {/each}
        </ul>
        <ImportOptions {preview} />
      </div>
      <div class="stack">
        {#if failure}
          <div class="failure" role="alert"><Notice tone="bad">{withoutFlags(failure)}</Notice></div>
        {:else if imported}
          <ImportPicture project={imported.project} />
          <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
          <section class="notes" aria-label="Notes" tabindex="0">
            {@render notes('Left out', imported.leftOut)}
            {@render notes('Assumed', imported.assumed)}
          </section>
        {/if}
      </div>
    </div>
  {/if}
  {#snippet footer()}
    <input
      hidden
      multiple
      type="file"
      accept={IMPORT_EXTENSIONS.join()}
      bind:this={chooser}
      onchange={(event) => choose(event.currentTarget)}
      oncancel={(event) => event.stopPropagation()}
    />
    {#if files.length > 0}
      <Button onclick={() => chooser?.click()}>
        {preview.format === 'tables' ? 'Add files…' : 'Choose another…'}
      </Button>
      {#if preview.busy}<Spinner /><span class="muted">Reading…</span>{/if}
      <span class="grow"></span>
    {/if}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={files.length > 0 && !ready}>
      {files.length > 0 ? 'Import' : 'Choose files…'}
    </Button>
  {/snippet}
</Dialog>

<style>
  .drop {
    align-items: center;
    padding: 28px 40px;
    border: 1px dashed var(--line-strong);
    border-radius: var(--radius-large);
    text-align: center;
  }
  .columns {
    --label-width: 100px;
    display: grid;
    grid-template-columns: 260px minmax(0, 1fr);
    gap: 20px;
    min-height: 300px;
  }
  b,
  h3 {
    font-size: inherit;
    font-weight: 600;
  }
  .failure {
    white-space: pre-line;
    overflow-wrap: anywhere;
  }
  .notes {
    max-height: 220px;
    overflow-y: auto;
    overflow-wrap: anywhere;
    user-select: text;
  }
  .notes ul {
    margin: 2px 0 8px;
    padding-left: 18px;
    list-style: disc;
  }
</style>
