<!-- @component One member's code checks, written out line by line: the governing one first or, in full, all in order. -->
<script lang="ts">
  import type { CodeCheck } from '../../src/model/schema';
  import { subscriptParts, workedChecks } from '../../src/model/wording/code-check';
  import UtilisationBar from '../results/UtilisationBar.svelte';
  import { units } from '../state/units.svelte';

  const { code, member, inFull = false }: { code: CodeCheck; member: string; inFull?: boolean } = $props();

  const checks = $derived(
    workedChecks(code, member, units.display).toSorted((a, b) =>
      inFull ? 0 : Number(b.governs) - Number(a.governs),
    ),
  );
</script>

{#snippet maths(text: string)}
  {#each subscriptParts(text) as part, index (index)}{#if index % 2}<sub>{part}</sub>{:else}{part}{/if}{/each}
{/snippet}

{#if checks.length === 1}<p class="muted">It carries no force in any case.</p>{/if}
{#each checks as { title, clause, case: caseId, utilisation, lines, governs } (title + clause)}
  <details open={inFull || governs || checks.length === 1}>
    <summary>
      <span class="heading row">
        <span class="grow">
          <b>{title}</b> <span class="muted">{clause}{caseId ? ` · under ${caseId}` : ''}</span>
        </span>
        {#if utilisation !== undefined}<span class="bar">
            <UtilisationBar value={utilisation} />
          </span>{/if}
      </span>
    </summary>
    <table aria-label={title}>
      <tbody>
        {#each lines as { symbol, formula, numbers, value, note }, index (index)}
          <tr>
            <th scope="row">{@render maths(symbol)}</th>
            <td>
              {#if formula}= {@render maths(formula)}{/if}
              {#if numbers}<span class="muted">= {numbers}</span>{/if}
              <span class="value">= {value}</span>
            </td>
            <td class="note">{note}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  </details>
{/each}

<style>
  p {
    padding: 8px 12px 4px;
  }
  b {
    font-weight: 600;
  }
  details {
    border-top: 1px solid var(--line);
  }
  summary {
    padding: 4px 12px;
    cursor: pointer;
  }
  .heading {
    display: inline-flex;
    width: calc(100% - 18px);
  }
  .bar {
    flex: none;
    width: 96px;
  }
  table {
    width: 100%;
    padding: 0 12px 6px 24px;
    font-variant-numeric: tabular-nums;
    user-select: text;
  }
  th,
  td {
    vertical-align: baseline;
  }
  th {
    width: 44px;
    font-weight: 400;
    text-align: left;
  }
  .value {
    font-weight: 600;
    white-space: nowrap;
  }
  .note {
    text-align: right;
  }
  sub {
    font-size: 0.8em;
    line-height: 0;
  }
</style>
