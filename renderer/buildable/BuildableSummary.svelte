<!-- @component The steps that led to a design, narrow enough for the inspector. -->
<script lang="ts">
  import type { BuildableRecord } from '../../src/model/schema';
  import { buildableTable } from '../../src/model/wording/buildable';
  import { units } from '../state/units.svelte';
  import Section from '../ui/Section.svelte';

  const { record }: { record: BuildableRecord } = $props();

  const { headings, rows, remarks } = $derived(buildableTable(record, units));
  const columns = $derived(
    [...headings.keys()].filter((column) =>
      ['Members', 'Mass', 'Volume', 'Against the bound'].includes(headings[column]),
    ),
  );
</script>

<Section title="Made buildable">
  <table class="figures">
    <thead>
      <tr>
        <th>Step</th>
        {#each columns as column (column)}<th class="number">
            {headings[column].replace('Against the', 'Over')}
          </th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as row (row[0])}
        <tr>
          <th scope="row" class="muted">{row[0]}</th>
          {#each columns as column (column)}<td class="number">{row[column]}</td>{/each}
        </tr>
      {/each}
    </tbody>
  </table>
  {#each remarks as remark (remark)}<p class="note">{remark}</p>{/each}
</Section>

<style>
  .figures :is(th, td) {
    padding: 4px 0 4px 6px;
  }
  .figures th:first-child {
    padding-left: 0;
  }
</style>
