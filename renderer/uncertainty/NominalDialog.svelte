<!-- @component The robust design beside the one that ignores the uncertainty, both at their worst. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { SavedResult } from '../../src/model/schema';
  import { keepTrial } from '../results/actions';
  import { changeOf, figuresOf, type Figure } from '../../src/model/wording/figures';
  import VerdictLabel from '../results/VerdictLabel.svelte';
  import { doc } from '../state/document.svelte';
  import { units } from '../state/units.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import Spinner from '../ui/Spinner.svelte';
  import ToneIcon from '../ui/ToneIcon.svelte';
  import { pictureOf } from '../viewport/picture';
  import { viewsOf } from '../viewport/results/views';
  import { NominalDesign } from './nominal-design.svelte';
  import { worstUtilisation } from '../../src/model/results/scenarios';
  import Statement from './Statement.svelte';

  const { robust, onclose }: { robust: SavedResult; onclose: () => void } = $props();

  const PICTURE = { width: 560, height: 340 };
  const { project } = doc;
  const nominal = new NominalDesign();
  onMount(() => {
    void nominal.find(project, robust);
    return () => nominal.stop();
  });

  function figuresAtWorst(saved: SavedResult): Figure[] {
    return [
      ...figuresOf(saved, project.dimension).filter(({ basis }) => basis !== 'nominal'),
      { label: 'Utilisation', quantity: 'percent', basis: 'worst case', value: worstUtilisation(saved) },
    ];
  }

  const both = $derived(nominal.tried ? [nominal.tried.result, robust.result] : []);
  const rows = $derived.by(() => {
    const before = nominal.tried ? figuresAtWorst(nominal.tried) : [];
    return figuresAtWorst(robust)
      .filter(({ value }) => value !== undefined)
      .map((figure) => ({ figure, first: before.find(({ label }) => label === figure.label) }));
  });

  const text = (figure?: Figure): string =>
    figure?.value === undefined ? '–' : units.format(figure.value, figure.quantity);

  function keep(design: SavedResult): void {
    keepTrial(design, robust.asked);
    onclose();
  }
</script>

{#snippet picture({ result }: SavedResult, name: string)}
  <img src={pictureOf(project, result, PICTURE, both)} alt="The {name} design" {...PICTURE} />
{/snippet}

{#snippet outcome({ result: { check, worstCases } }: SavedResult)}
  <span class="row">
    <ToneIcon tone={check.ok ? 'good' : 'bad'} />
    {check.ok ? 'Every limit holds' : worstCases ? 'Fails' : 'It is a mechanism'}
  </span>
{/snippet}

<Dialog title="Nominal and robust designs" width={900} {onclose}>
  <Statement uncertainty={robust.asked.uncertainty} />
  <table class="figures">
    <thead>
      <tr><td class="labels"></td><th>Nominal design</th><th>Robust design</th></tr>
    </thead>
    <tbody>
      <tr>
        <th scope="row" class="note key">
          {#if viewsOf(robust.result)[0] === 'worst'}
            Coloured by worst-case utilisation, from blue to amber. Red is over the limit.
          {:else}
            Structure
          {/if}
        </th>
        <td>
          {#if nominal.tried}
            {@render picture(nominal.tried, 'nominal')}
          {:else if nominal.error}
            <Notice tone="bad">{nominal.error}</Notice>
          {:else}
            <p class="row waiting muted" role="status">
              <Spinner />{nominal.design ? 'Finding its worst case' : 'Solving without the uncertainty'}
            </p>
          {/if}
        </td>
        <td>{@render picture(robust, 'robust')}</td>
      </tr>
      <tr>
        <th scope="row" class="muted">Under the uncertainty</th>
        <td>
          {#if nominal.tried}{@render outcome(nominal.tried)}{/if}
        </td>
        <td>{@render outcome(robust)}</td>
      </tr>
      {#each rows as { figure, first } (figure.label)}
        <tr>
          <th scope="row" class="muted">{figure.label}{figure.basis ? `, ${figure.basis}` : ''}</th>
          <td>{text(first)}</td>
          <td>
            {text(figure)}<span class="aside note">
              {first && figure.quantity !== 'percent' ? changeOf(figure, first) : ''}
            </span>
          </td>
        </tr>
      {/each}
      <tr>
        <th scope="row" class="muted">Status as solved</th>
        <td>
          {#if nominal.design}<VerdictLabel result={nominal.design.result} />{/if}
        </td>
        <td><VerdictLabel result={robust.result} /></td>
      </tr>
    </tbody>
  </table>
  {#snippet footer()}
    <Button disabled={!nominal.design} onclick={() => nominal.design && keep(nominal.design)}>
      Keep the nominal design
    </Button>
    <Button variant="primary" onclick={onclose}>Done</Button>
  {/snippet}
</Dialog>

<style>
  table {
    table-layout: fixed;
  }
  .labels {
    width: 170px;
  }
  .figures thead th {
    font-size: var(--text-size);
    font-weight: 600;
    color: var(--text);
  }
  .key {
    vertical-align: bottom;
  }
  tbody tr:last-child > * {
    border: 0;
  }
  img {
    display: block;
    width: 100%;
    height: auto;
    border-radius: var(--radius);
    background: var(--canvas);
  }
  .waiting {
    justify-content: center;
  }
  .aside {
    margin-left: 8px;
  }
</style>
