<script lang="ts">
  import type { SavedResult } from '../../src/model/schema';
  import { doc } from '../state/document.svelte';
  import { isStale, shown } from '../state/shown.svelte';
  import { units } from '../state/units.svelte';
  import { planner } from '../studies/planner.svelte';
  import { studyName } from '../../src/model/wording/study';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Select from '../ui/Select.svelte';
  import { pictureOf } from '../viewport/picture';
  import { openResult } from './actions';
  import { changeOf, figuresOf } from '../../src/model/wording/figures';
  import { formatDuration, formatGap, gapOf } from '../../src/model/wording/verdict';
  import VerdictLabel from './VerdictLabel.svelte';

  const { onclose }: { onclose: () => void } = $props();

  const MOST_COLUMNS = 3;
  const PICTURE = { width: 560, height: 300 };

  const { project } = doc;
  const options = project.results.map((saved) => {
    const study = project.studies.find(({ id }) => id === saved.study) ?? saved.asked;
    return { value: saved, label: `${studyName(study)}: ${saved.label}` };
  });

  const others = project.results.filter((saved) => !shown.isKept || saved !== shown.current);
  const wanted = others.slice(shown.isKept ? 1 - MOST_COLUMNS : -MOST_COLUMNS);
  let columns = $state.raw(
    project.results.filter((saved) => saved === shown.current || wanted.includes(saved)),
  );

  const figures = $derived(columns.map((saved) => figuresOf(saved, project.dimension)));
  const rows = $derived(
    figures[0]
      .map((_, row) => figures.map((column) => column[row]))
      .filter((row) => row.some(({ value }) => value !== undefined)),
  );

  function gapText({ result }: SavedResult): string {
    const gap = gapOf(result);
    return gap === undefined ? 'No bound' : formatGap(gap);
  }

  function open(saved: SavedResult): void {
    openResult(saved);
    onclose();
  }
</script>

{#snippet line(label: string, text: (saved: SavedResult) => string)}
  <tr>
    <th scope="row" class="muted">{label}</th>
    {#each columns as saved, column (column)}<td>{text(saved)}</td>{/each}
  </tr>
{/snippet}

<Dialog title="Compare results" width={200 + 300 * columns.length} {onclose}>
  <table class="figures">
    <tbody>
      <tr>
        <th scope="row" class="muted">Result</th>
        {#each columns as saved, column (column)}
          <td>
            <div class="stack">
              <div class="row">
                <Select
                  bare
                  label="Result in column {column + 1}"
                  value={saved}
                  {options}
                  onchange={(chosen) => (columns = columns.with(column, chosen))}
                />
                <Button onclick={() => open(saved)}>Show</Button>
              </div>
              <img
                src={pictureOf(
                  project,
                  saved.result,
                  PICTURE,
                  columns.map(({ result }) => result),
                )}
                alt="The structure of {saved.label}"
                {...PICTURE}
              />
            </div>
          </td>
        {/each}
      </tr>
      <tr>
        <th scope="row" class="muted">Status</th>
        {#each columns as saved, column (column)}
          <td>
            <VerdictLabel result={saved.result} />{#if isStale(project, saved)}<span class="aside note">
                Out of date
              </span>{/if}
          </td>
        {/each}
      </tr>
      {#each rows as row (row[0].label)}
        <tr>
          <th scope="row" class="muted">{row[0].label}</th>
          {#each row as figure, column (column)}
            <td>
              {figure.value === undefined ? '–' : units.format(figure.value, figure.quantity)}<span
                class="aside note"
              >
                {changeOf(figure, row[0])}
                {figure.value === undefined ? '' : figure.basis}
              </span>
            </td>
          {/each}
        </tr>
      {/each}
      {@render line('Utilisation', ({ result }) =>
        result.check.limits.length > 0
          ? units.format(result.check.utilisation, 'percent') + (result.worstCases ? ', worst case' : '')
          : '–',
      )}
      {@render line('Warnings', ({ result }) => String(result.check.warnings.length || 'None'))}
      {@render line('Gap', gapText)}
      {@render line(
        'Method',
        ({ result }) => `${planner.methodLabel(result.method)}, ${formatDuration(result.seconds)}`,
      )}
    </tbody>
  </table>
</Dialog>

<style>
  table {
    table-layout: fixed;
  }
  th {
    width: 156px;
    vertical-align: top;
  }
  tr:last-child > * {
    border: 0;
  }
  img {
    width: 100%;
    height: auto;
    border-radius: var(--radius);
    background: var(--canvas);
  }
  .aside {
    margin-left: 8px;
  }
</style>
