<script lang="ts">
  import { messageOf } from '../../src/model/rpc';
  import { host, withoutResults } from '../host';
  import { freshDesign } from '../results/actions';
  import { doc } from '../state/document.svelte';
  import { hostInfo } from '../state/host-info.svelte';
  import { notify } from '../state/notifications.svelte';
  import { shown } from '../state/shown.svelte';
  import { withStudy } from '../studies/study-edits';
  import { studyName } from '../../src/model/wording/study';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import Select from '../ui/Select.svelte';

  const { onclose }: { onclose: () => void } = $props();

  const formats = hostInfo.startup?.exportFormats ?? [];
  const design = freshDesign();
  const subjects = [
    ...(design ? [{ value: design, label: `${studyName(design.asked)}: ${design.label}` }] : []),
    { value: undefined, label: 'The model as drawn' },
  ];

  let subject = $state.raw(design);
  let extension = $state(formats[0]?.extension);
  let failure = $state<string>();
  let busy = $state(false);

  async function write(): Promise<void> {
    const project = withoutResults(subject ? withStudy(doc.project, subject.asked) : doc.project);
    busy = true;
    try {
      const written = await host.exportFile({
        extension,
        project,
        design: subject && { studyId: subject.study, result: subject.result },
      });
      if (!written) return;
      onclose();
      notify.success(`Exported ${written.name}`);
    } catch (error) {
      failure = messageOf(error);
    } finally {
      busy = false;
    }
  }
</script>

<Dialog title="Export" width={480} {onclose} onsubmit={write}>
  <Select
    bare
    label="What to export"
    value={subject}
    options={subjects}
    onchange={(chosen) => (subject = chosen)}
  />
  {#if shown.stale}
    <Notice tone="warn">The result is out of date. Solve the study again to export its design.</Notice>
  {:else if subject && !subject.result.check.ok}
    <Notice tone="bad">This structure fails its check.</Notice>
  {/if}
  <div class="formats" role="radiogroup" aria-label="Format">
    {#each formats as format (format.extension)}
      <label>
        <input type="radio" name="format" value={format.extension} bind:group={extension} />
        <span class="grow"><b>{format.label}</b><span class="note">{format.summary}</span></span>
        <span class="note">.{format.extension}</span>
      </label>
    {/each}
  </div>
  {#if failure}<Notice tone="bad">{failure}</Notice>{/if}
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={busy}>Export</Button>
  {/snippet}
</Dialog>

<style>
  .formats {
    display: grid;
    gap: 4px;
  }
  label {
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 7px 10px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  label:has(:checked) {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  input {
    margin: 0;
    outline-offset: 1px;
  }
  b {
    display: block;
    font-weight: 500;
  }
</style>
