<!-- @component From a raw design to steelwork: the steps on the left, what each gives on the right. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { buildableSettings, type BuildableSettings } from '../../src/model/buildable';
  import type { Project, SavedResult } from '../../src/model/schema';
  import { buildableTable } from '../../src/model/wording/buildable';
  import Thumbnail from '../start/Thumbnail.svelte';
  import { units } from '../state/units.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import Spinner from '../ui/Spinner.svelte';
  import { pictureOf } from '../viewport/picture';
  import { adopt, Building } from './building.svelte';
  import StepsForm from './StepsForm.svelte';

  const { project, saved, onclose }: { project: Project; saved: SavedResult; onclose: () => void } = $props();

  const PICTURE = { width: 700, height: 310 };
  const building = untrack(() => new Building(project, saved));
  let settings = $state.raw(untrack(() => buildableSettings(project, saved.asked)));
  /** The row of the table that is on show: 0 is the design as solved. By default the last. */
  let picked = $state<number>();

  const row = $derived(picked ?? building.designs.length);
  const design = $derived(building.designs[row - 1]);
  const record = $derived(building.outcome?.result.buildable);
  const table = $derived(record && buildableTable(record, units));
  const problem = $derived(building.error ?? building.outcome?.failure);

  function run(changes: Partial<BuildableSettings> = {}): void {
    settings = { ...settings, ...changes };
    picked = undefined;
    void building.run(settings);
  }

  onMount(() => {
    run();
    return () => building.stop();
  });
</script>

<Dialog title="Make buildable" width={1040} {onclose}>
  <div class="columns">
    <StepsForm {project} study={saved.asked} {settings} onchange={run} />
    <div class="outcome stack">
      <div class="picture" style:aspect-ratio="{PICTURE.width} / {PICTURE.height}">
        {#if building.phase && building.live}
          <Thumbnail {project} design={building.live} />
        {:else}
          <img
            src={pictureOf(design?.project ?? project, design?.result ?? saved.result, PICTURE)}
            alt="The design: {table?.rows[row][0] ?? 'as solved'}"
          />
        {/if}
      </div>
      {#if building.phase}<p class="row muted" role="status"><Spinner />{building.phase}</p>{/if}
      {#if problem}<Notice tone="bad">{problem}</Notice>{/if}
      {#if table}
        {@const last = table.headings.length - 1}
        <table class="figures">
          <thead>
            <tr>
              {#each table.headings as heading, column (heading)}
                <th class:number={column > 0 && column < last}>{heading}</th>
              {/each}
            </tr>
          </thead>
          <tbody>
            {#each table.rows as [step, ...cells], index (step)}
              <tr class:picked={index === row}>
                <th scope="row">
                  <label class="row">
                    <input
                      type="radio"
                      name="step"
                      checked={index === row}
                      onchange={() => (picked = index)}
                    />
                    {step}
                  </label>
                </th>
                {#each cells as cell, column (column)}<td class:number={column + 1 < last}>{cell}</td>{/each}
              </tr>
            {/each}
          </tbody>
        </table>
        <ul class="note">
          {#each new Set([...table.remarks, ...(design?.result.check.warnings ?? [])]) as remark (remark)}
            <li>{remark}</li>
          {/each}
        </ul>
      {/if}
    </div>
  </div>
  {#snippet footer()}
    {#if building.phase}
      <Button onclick={() => building.stop()}>Stop</Button>
    {:else if problem}
      <Button onclick={() => run()}>Run again</Button>
    {/if}
    <Button onclick={onclose}>Cancel</Button>
    <Button variant="primary" disabled={!design} onclick={() => adopt(design) && onclose()}>
      Use this design
    </Button>
  {/snippet}
</Dialog>

<style>
  .columns {
    display: grid;
    grid-template-columns: 284px minmax(0, 1fr);
    gap: 20px;
    min-height: 620px;
  }
  .outcome {
    gap: 8px;
  }
  .picture {
    overflow: hidden;
    border-radius: var(--radius);
    background: var(--canvas);
  }
  .picture > :global(*) {
    display: block;
    width: 100%;
    height: 100%;
  }
  .figures :is(th, td) {
    padding-block: 4px;
    white-space: nowrap;
  }
  .picked {
    background: var(--hover);
  }
  input {
    margin: 0;
  }
  ul {
    padding-left: 16px;
    list-style: disc;
    user-select: text;
  }
</style>
