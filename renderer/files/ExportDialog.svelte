<script lang="ts">
  import type { ExportFormat } from '../../src/host/api';
  import { messageOf } from '../../src/model/rpc';
  import { studyName } from '../../src/model/wording/study';
  import { hasDesign, verdictOf } from '../../src/model/wording/verdict';
  import { host, withoutResults } from '../host';
  import { doc } from '../state/document.svelte';
  import { hostInfo } from '../state/host-info.svelte';
  import { notify } from '../state/notifications.svelte';
  import { shown } from '../state/shown.svelte';
  import { units } from '../state/units.svelte';
  import { withStudy } from '../studies/study-edits';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import Select from '../ui/Select.svelte';
  import Spinner from '../ui/Spinner.svelte';

  const { onclose }: { onclose: () => void } = $props();

  const formats = hostInfo.startup?.exportFormats ?? [];
  const groups = [...new Set(formats.map(({ group }) => group))];
  const solved = shown.stale ? undefined : shown.current;
  const subjects = [
    ...(solved ? [{ value: solved, label: `${studyName(solved.asked)}: ${solved.label}` }] : []),
    { value: undefined, label: 'The model as drawn' },
  ];

  let subject = $state.raw(solved);
  let extension = $state(formats[0]?.extension);
  let failure = $state<string>();
  let busy = $state(false);
  let written = $state.raw<{ name: string; notes: string[] }>();

  const verdict = $derived(subject && verdictOf(subject.result));
  const isReportOnly = $derived(subject !== undefined && !hasDesign(subject.result));
  const isOffered = ({ group }: ExportFormat): boolean => !isReportOnly || group === 'Report';
  const chosen = $derived(formats.find((format) => format.extension === extension && isOffered(format)));

  async function write(): Promise<void> {
    if (busy || !chosen) return;
    const project = withoutResults(subject ? withStudy(doc.project, subject.asked) : doc.project);
    [busy, failure] = [true, undefined];
    try {
      const file = await host.exportFile({
        extension,
        project,
        design: subject && { studyId: subject.study, result: subject.result },
        system: units.display.system,
      });
      if (!file) return;
      if (file.notes.length > 0 && isOpen) return void (written = file);
      if (isOpen) onclose();
      notify.success(`Exported ${file.name}`, file.notes.join(' ') || undefined);
    } catch (error) {
      if (isOpen) failure = messageOf(error);
      else notify.error('The export failed', error);
    } finally {
      busy = false;
    }
  }

  // A long export outlives a dialog that was closed meanwhile.
  let isOpen = true;
  $effect(() => () => void (isOpen = false));
</script>

{#if written}
  <Dialog title="Exported {written.name}" width={520} {onclose} onsubmit={onclose}>
    {#each written.notes as note (note)}<Notice tone="warn">{note}</Notice>{/each}
    {#snippet footer()}<Button type="submit" variant="primary">Done</Button>{/snippet}
  </Dialog>
{:else}
  <Dialog title="Export" width={720} {onclose} onsubmit={write}>
    <Select
      bare
      label="What to export"
      value={subject}
      options={subjects}
      onchange={(next) => (subject = next)}
    />
    {#if shown.stale}
      <Notice tone="warn">The result is out of date. Solve the study again to export it.</Notice>
    {:else if verdict?.tone === 'bad'}
      <Notice tone="bad">
        {verdict.label}. {isReportOnly ? 'Only a report of it can be made.' : 'It is not fit to build.'}
      </Notice>
    {/if}
    <div class="formats" role="radiogroup" aria-label="Format">
      {#each groups as group (group)}
        <h3 class="note">{group}</h3>
        <div class="group">
          {#each formats.filter((format) => format.group === group) as format (format.extension)}
            <label>
              <input
                type="radio"
                name="format"
                value={format.extension}
                disabled={!isOffered(format)}
                bind:group={extension}
              />
              <span class="grow">
                <span class="name"><b>{format.label}</b><span class="note">.{format.extension}</span></span>
                <span class="note">{format.summary}</span>
              </span>
            </label>
          {/each}
        </div>
      {/each}
    </div>
    {#if failure}<Notice tone="bad">{failure}</Notice>{/if}
    {#snippet footer()}
      {#if busy}<Spinner size={14} />{/if}
      <Button onclick={onclose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={busy || !chosen}>Export</Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  .formats {
    display: grid;
    grid-template-columns: max-content 1fr;
    gap: 12px;
    margin-top: 4px;
  }
  h3 {
    padding-top: 8px;
    font-weight: 600;
  }
  .group {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 4px;
  }
  label {
    display: flex;
    align-items: start;
    gap: 8px;
    padding: 6px 10px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  label:has(:checked) {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  label:has(:disabled) {
    opacity: 0.5;
  }
  input {
    margin: 3px 0 0;
    outline-offset: 1px;
  }
  .name {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
  }
  b {
    font-weight: 500;
  }
</style>
