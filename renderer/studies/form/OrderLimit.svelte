<script lang="ts">
  import { doc } from '../../state/document.svelte';
  import { selection } from '../../state/selection.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { setLimit } from '../edit-study';
  import { requireMemberOrGroup } from '../study-edits';
  import { LIMIT_WORDS } from '../../../src/model/wording/study';
  import Entries from './Entries.svelte';
  import Option from './Option.svelte';

  const { order }: { order: readonly [string, string][] } = $props();

  function create(): [string, string][] {
    const { members } = doc.project;
    const pool = selection.members.size > 1 ? members.filter(({ id }) => selection.members.has(id)) : members;
    const names = pool.map(({ id, group }) => group ?? id);
    const other = names.find((name) => name !== names[0]);
    return other === undefined ? [] : [[names[0], other]];
  }
</script>

<Option
  label={LIMIT_WORDS.order}
  hint="One member or group is at least as large as another."
  on={order.length > 0}
  disabled={doc.project.members.length < 2}
  ontoggle={(on) => setLimit('order', on ? create() : undefined)}
>
  <Entries noun="pair" entries={order} {create} onchange={(changed) => setLimit('order', changed)}>
    {#snippet entry([larger, smaller], change)}
      <TextField
        label="Larger"
        value={larger}
        onchange={(text) => change([requireMemberOrGroup(doc.project, text), smaller])}
      />
      <TextField
        label="Smaller"
        value={smaller}
        onchange={(text) => change([larger, requireMemberOrGroup(doc.project, text)])}
      />
    {/snippet}
  </Entries>
</Option>
