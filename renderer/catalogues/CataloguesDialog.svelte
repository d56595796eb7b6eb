<!-- @component The project's own catalogues: read from a table, and edited in one. -->
<script lang="ts">
  import { addCatalogue, removeCatalogue, renameCatalogue } from '../../src/model/edits/catalogues';
  import { messageOf } from '../../src/model/rpc';
  import { enter } from '../editors/editing';
  import { host } from '../host';
  import { readAsBase64 } from '../host/browser-files';
  import { doc } from '../state/document.svelte';
  import type { Sheet } from '../tables/sheet';
  import { Table } from '../tables/table.svelte';
  import TableView from '../tables/TableView.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import { idOptions } from '../ui/options';
  import Select from '../ui/Select.svelte';
  import TextField from '../ui/TextField.svelte';
  import { catalogueSheet } from './catalogue-sheet';

  interface Props {
    /** The catalogue to show first. */
    initial?: string;
    onadd?: (id: string) => void;
    onclose: () => void;
  }
  const { initial, onadd, onclose }: Props = $props();

  const EXAMPLE =
    'Name, Shape, Size, Wall, Finish\nCHS 60.3x4, round, 60.3 mm, 4 mm, hot-finished\nSHS 80x3, square, 80 mm, 3 mm, cold-formed';

  let chosen = $state<string>();
  let isAdding = $state(false);
  let pasted = $state('');
  let busy = $state(false);
  let failure = $state<string>();
  let notes = $state.raw<string[]>([]);
  let chooser = $state<HTMLInputElement>();

  const catalogues = $derived(doc.project.catalogues ?? []);
  const catalogue = $derived(catalogues.find(({ id }) => id === (chosen ?? initial)) ?? catalogues.at(0));
  const id = $derived(catalogue?.id);
  const table = $derived.by(
    () => (
      void id,
      new Table(() => catalogueSheet(doc.project, catalogue ?? { id: '', sections: [] }) as Sheet)
    ),
  );

  async function attempt(action: () => unknown): Promise<void> {
    [failure, notes, busy] = [undefined, [], true];
    try {
      await action();
    } catch (error) {
      failure = messageOf(error);
    }
    busy = false;
  }

  async function read(file: File): Promise<void> {
    const { name } = file;
    const found = await host.readCatalogue({
      name,
      base64: await readAsBase64(file),
      units: doc.project.units,
    });
    if (!found) return;
    const added = addCatalogue(doc.project, name.replace(/(?<=.)\.\w+$/, ''), found.sections);
    enter('Add a catalogue', () => added.project);
    [chosen, notes, isAdding, pasted] = [added.id, found.notes, false, ''];
    onadd?.(added.id);
  }

  function readChosen(input: HTMLInputElement): void {
    const file = input.files?.[0];
    input.value = '';
    if (file) void attempt(() => read(file));
  }

  function rename(old: string, name: string): void {
    enter('Rename a catalogue', (project) => renameCatalogue(project, old, name));
    chosen = name;
  }
</script>

<Dialog title="Section catalogues" width={780} {onclose}>
  {#if catalogue && !isAdding}
    {@const shownId = catalogue.id}
    <div class="sheet">
      <TableView
        {table}
        label="Sections of {shownId}"
        remark="Size is the outside diameter or side. Wall is the thickness to design with."
      >
        {#if catalogues.length > 1}
          <div class="box">
            <Select
              bare
              label="Catalogue"
              value={shownId}
              options={idOptions(catalogues)}
              onchange={(other) => (chosen = other)}
            />
          </div>
        {/if}
        <div class="box">
          <TextField
            bare
            label="Catalogue name"
            value={shownId}
            onchange={(name) => rename(shownId, name.trim())}
          />
        </div>
      </TableView>
    </div>
  {:else}
    <p class="muted">
      Paste a table of round or square tubes, or choose a CSV or xlsx file. It needs the headings Diameter or
      Side, and Wall. A stock list with just a Name, such as CHS 114.3x5 or HSS6x6x1/4, will do too.
    </p>
    <textarea
      class="control"
      aria-label="Table of sections"
      rows="9"
      spellcheck="false"
      placeholder={EXAMPLE}
      bind:value={pasted}></textarea>
  {/if}
  {#if failure}<div role="alert"><Notice tone="bad">{failure}</Notice></div>{/if}
  {#if notes.length > 0}<Notice>{notes.join(' ')}</Notice>{/if}

  {#snippet footer()}
    {#if catalogue && !isAdding}
      {@const shownId = catalogue.id}
      <Button onclick={() => attempt(() => (isAdding = true))}>New catalogue…</Button>
      <Button
        onclick={() =>
          attempt(() => enter('Delete a catalogue', (project) => removeCatalogue(project, shownId)))}
      >
        Delete catalogue
      </Button>
      <span class="grow"></span>
      <Button variant="primary" onclick={onclose}>Done</Button>
    {:else}
      <input
        hidden
        type="file"
        accept=".csv,.tsv,.txt,.xlsx"
        bind:this={chooser}
        onchange={(event) => readChosen(event.currentTarget)}
        oncancel={(event) => event.stopPropagation()}
      />
      <Button disabled={busy} onclick={() => chooser?.click()}>Choose a file…</Button>
      <span class="grow"></span>
      <Button onclick={() => (catalogue ? attempt(() => (isAdding = false)) : onclose())}>Cancel</Button>
      <Button
        variant="primary"
        disabled={busy || pasted.trim() === ''}
        onclick={() => attempt(() => read(new File([pasted], 'My sections.csv')))}
      >
        Add catalogue
      </Button>
    {/if}
  {/snippet}
</Dialog>

<style>
  .sheet {
    flex: none;
    height: 340px;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  .box {
    width: 190px;
  }
  textarea {
    height: auto;
    padding: 6px 8px;
    color: inherit;
    font: inherit;
    white-space: pre;
    resize: vertical;
  }
  textarea::placeholder {
    color: var(--text-muted);
  }
</style>
