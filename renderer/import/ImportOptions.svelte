<script lang="ts">
  import { FORCE_UNITS, LENGTH_UNITS } from '../../src/model/schema/basics';
  import { formatCount } from '../../src/model/units';
  import { preferences } from '../state/preferences.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import { optionsOf, plainOptions } from '../ui/options';
  import Select from '../ui/Select.svelte';
  import type { ImportPreview } from './preview.svelte';

  const { preview }: { preview: ImportPreview } = $props();

  const AUTOMATIC = { value: undefined, label: 'Automatic' };
  const MOST_LAYERS = 500;
  const ENCODINGS = optionsOf({
    'utf-8': 'Unicode (UTF-8)',
    'windows-1252': 'Western',
    'windows-1250': 'Central European',
    'windows-1257': 'Baltic',
    'windows-1251': 'Cyrillic',
    'windows-1253': 'Greek',
    'windows-1254': 'Turkish',
    'windows-1255': 'Hebrew',
    'windows-1256': 'Arabic',
    macintosh: 'Mac Roman',
    shift_jis: 'Japanese',
    'euc-kr': 'Korean',
    gb18030: 'Simplified Chinese',
    big5: 'Traditional Chinese',
  });

  const { options, imported, format } = $derived(preview);
  const known = $derived(options.units ?? imported?.project.units);
  const units = $derived(known ?? preferences.newFileUnits);
  const skipped = $derived(options.skipLayers ?? []);
  const layers = $derived(imported?.layers ?? []);

  function keepLayer(name: string, keep: boolean): void {
    preview.change({ skipLayers: keep ? skipped.filter((other) => other !== name) : [...skipped, name] });
  }
</script>

<Select
  label="Length unit"
  value={known?.length}
  placeholder="Automatic"
  options={plainOptions(LENGTH_UNITS)}
  onchange={(length) => preview.change({ units: { ...units, length } })}
/>
<Select
  label="Force unit"
  value={known?.force}
  placeholder="Automatic"
  options={plainOptions(FORCE_UNITS)}
  onchange={(force) => preview.change({ units: { ...units, force } })}
/>
{#if format === 'tables'}
  <Select
    label="Decimal mark"
    value={options.decimal}
    options={[
      AUTOMATIC,
      { value: 'point', label: 'Point: 1,250.5' },
      { value: 'comma', label: 'Comma: 1.250,5' },
    ] as const}
    onchange={(decimal) => preview.change({ decimal })}
  />
{/if}
<Select
  label="Encoding"
  value={options.encoding}
  options={[AUTOMATIC, ...ENCODINGS]}
  onchange={(encoding) => preview.change({ encoding })}
/>
{#if format === 'frame3dd'}
  <Checkbox
    label="Keep settlements and temperatures"
    value={options.keepImposed}
    onchange={(keepImposed) => preview.change({ keepImposed })}
  />
{:else}
  <Select
    label="Members"
    value={options.members}
    options={[
      AUTOMATIC,
      { value: 'bar', label: 'Bars (pinned)' },
      { value: 'beam', label: 'Beams (rigid)' },
    ] as const}
    onchange={(members) => preview.change({ members })}
  />
{/if}
{#if format === 'dxf'}
  <Select
    label="Layers become"
    value={options.layers ?? 'groups'}
    options={[
      { value: 'groups', label: 'Groups' },
      { value: 'sections', label: 'Sections' },
      { value: 'none', label: 'Nothing' },
    ] as const}
    onchange={(chosen) => preview.change({ layers: chosen })}
  />
{/if}
{#if imported?.tees || options.splitTees}
  <Checkbox
    label="Split at {formatCount(imported?.tees ?? 0, 'tee')}"
    title="Join members to the nodes that lie on them"
    value={options.splitTees}
    onchange={(splitTees) => preview.change({ splitTees })}
  />
{/if}
{#if layers.length > 1}
  <div class="layers" role="group" aria-label="Layers to import">
    {#each layers.slice(0, MOST_LAYERS) as { name, lines } (name)}
      <div class="row">
        <span class="grow truncate">
          <Checkbox label={name} value={!skipped.includes(name)} onchange={(keep) => keepLayer(name, keep)} />
        </span>
        <span class="note">{formatCount(lines, 'line')}</span>
      </div>
    {/each}
  </div>
{/if}

<style>
  .layers {
    max-height: 170px;
    padding: 4px 8px;
    overflow-y: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  .note {
    flex: none;
  }
</style>
