<!-- @component A result's steelwork: each member's code checks, the section schedule, and what was left unchecked. -->
<script lang="ts">
  import type { Result } from '../../src/model/schema';
  import { STANDARD_NAMES } from '../../src/model/wording/code-check';
  import { dialogs } from '../state/dialogs.svelte';
  import { doc } from '../state/document.svelte';
  import { shown } from '../state/shown.svelte';
  import type { Sheet } from '../tables/sheet';
  import { Table } from '../tables/table.svelte';
  import TableView from '../tables/TableView.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import { codeCheckSheet, scheduleSheet } from './code-sheets';
  import Working from './Working.svelte';
  import WorkingDialog from './WorkingDialog.svelte';

  const { result }: { result: Result } = $props();

  let choice = $state('members');

  const code = $derived(result.codeCheck);
  const views = $derived([
    ...(code ? [{ value: 'members', label: 'Members' }] : []),
    ...(Object.values(result.members).some(({ section }) => section)
      ? [{ value: 'schedule', label: 'Schedule' }]
      : []),
    ...(code ? [{ value: 'scope', label: 'Not checked' }] : []),
  ]);
  const view = $derived((views.find(({ value }) => value === choice) ?? views.at(0))?.value);
  const isSchedule = $derived(view === 'schedule');
  const sheet = $derived(
    (code && !isSchedule ? codeCheckSheet(result, code) : scheduleSheet(doc.project, result)) as Sheet,
  );
  const table = $derived.by(() => (void isSchedule, new Table(() => sheet)));
  const member = $derived(sheet.rows[table.order[table.active.row]]);
  const remark = $derived(
    shown.stale
      ? 'The model has changed since this result was found.'
      : code
        ? `${STANDARD_NAMES[code.standard]}. Connections are not checked.`
        : 'These sections were not checked to a design code.',
  );
</script>

{#snippet switcher()}
  <div class="views">
    <Segmented bare label="View" value={view} options={views} onchange={(chosen) => (choice = chosen)} />
  </div>
{/snippet}

{#if code && view === 'scope'}
  <div class="bar row">{@render switcher()}</div>
  <div class="scope">
    {#each [['Not checked', code.notChecked], ['Assumed', code.assumptions]] as const as [title, entries] (title)}
      <section>
        <h3>{title}</h3>
        <ul aria-label={title}>
          {#each entries as text, index (index)}<li>{text}</li>{/each}
        </ul>
      </section>
    {/each}
  </div>
{:else}
  <div class="split">
    <div class="list">
      <TableView {table} label={isSchedule ? 'Section schedule' : 'Code check'} {remark}>
        {@render switcher()}
      </TableView>
    </div>
    {#if code && typeof member === 'string'}
      {@const { section } = result.members[member]}
      <section class="working" aria-label="Working">
        <div class="title row">
          <h3 class="grow truncate">Member {member} <span class="muted">{section}</span></h3>
          <button
            type="button"
            class="link"
            onclick={() => dialogs.open(WorkingDialog, { code, member, section })}
          >
            Show in full
          </button>
        </div>
        {#key member}<Working {code} {member} />{/key}
      </section>
    {/if}
  </div>
{/if}

<style>
  .views {
    display: flex;
    flex: none;
  }
  .bar {
    padding: 4px 8px;
    border-bottom: 1px solid var(--line);
  }
  .split {
    container-type: inline-size;
    display: flex;
    height: 100%;
  }
  .list {
    flex: 1 0 346px;
    min-width: 0;
  }
  /* With no room for "Governed by", which the working names too, the list ends at the column before it. */
  @container (width < 880px) {
    .list:not(:only-child) {
      flex: 0 0 330px;
    }
    .list:not(:only-child) :global(.count) {
      visibility: hidden;
    }
  }
  .working {
    flex: 1 1 380px;
    min-width: 0;
    overflow: auto;
    border-left: 1px solid var(--line);
  }
  .title {
    padding: 8px 12px 4px;
  }
  h3 span {
    margin-left: 6px;
    font-weight: 400;
  }
  .scope {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 20px;
    padding: 8px 12px;
    user-select: text;
  }
  h3 {
    font-weight: 600;
  }
  li {
    margin: 3px 0 0 16px;
    list-style: disc;
  }
</style>
