<!-- @component While a tool takes picks: typed coordinates, the work plane and the snaps. -->
<script lang="ts">
  import CornerDownLeft from '@lucide/svelte/icons/corner-down-left';
  import { messageOf } from '../../src/model/rpc';
  import { AXES } from '../../src/model/schema/basics';
  import { units } from '../state/units.svelte';
  import CommandButton from '../ui/CommandButton.svelte';
  import QuantityField from '../ui/QuantityField.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import { scene } from '../viewport/state/scene.svelte';
  import { drafting } from './drafting.svelte';
  import CarryField from './forms/CarryField.svelte';
  import { COPY_TOOL } from './pick-tools';
  import { tools } from './tools.svelte';

  const PLANES = [
    { value: 2, label: 'XY' },
    { value: 1, label: 'XZ' },
    { value: 0, label: 'YZ' },
  ];

  let input: HTMLInputElement;
  let text = $state('');
  let error = $state<string>();

  const axes = $derived(AXES.slice(0, scene.dimension));
  const placeholder = $derived.by(() => {
    if (tools.pick?.along !== undefined) return 'Depth';
    return axes.join(', ') + (tools.points.length > 0 ? `  or  @d${axes.join(', d')}` : '');
  });

  /** Typing a number anywhere starts a coordinate. */
  function catchTyping(event: KeyboardEvent): void {
    const { key, target, ctrlKey, metaKey, altKey } = event;
    const isBusy =
      target instanceof Element &&
      target.closest('input, textarea, select, dialog, [role=menu], [role=grid]');
    // Some keyboards reach @ through AltGr, which reads as Ctrl and Alt.
    if (isBusy || !/^[\d@.-]$/.test(key) || (key !== '@' && (ctrlKey || metaKey || altKey))) return;
    event.stopPropagation();
    input.focus();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    try {
      if (text.trim() === '') tools.back();
      else if (event.key === 'Enter') tools.acceptTyped(text);
      [text, error] = ['', undefined];
      input?.blur();
    } catch (cause) {
      error = messageOf(cause);
    }
  }
</script>

<svelte:window onkeydowncapture={catchTyping} />

<div class="floating bar" role="group" aria-label="Drafting">
  {#if error}<p class="error" role="alert">{error}</p>{/if}
  <label class="control point row">
    <input
      bind:this={input}
      bind:value={text}
      aria-label="Coordinates"
      aria-invalid={error !== undefined}
      autocomplete="off"
      spellcheck="false"
      {placeholder}
      oninput={() => (error = undefined)}
      {onkeydown}
    />
    <span class="note row">{units.symbol('length')}<CornerDownLeft size={12} /></span>
  </label>
  {#if scene.dimension === 3}
    <Segmented
      bare
      label="Work plane"
      options={PLANES}
      value={drafting.normal}
      onchange={(normal) => drafting.face(normal)}
    />
    <span class="number" title="Where the work plane lies">
      <QuantityField
        bare
        label="Work plane offset"
        prefix={AXES[drafting.normal]}
        quantity="length"
        value={drafting.offset}
        onchange={(offset) => (drafting.offset = offset)}
      />
    </span>
  {/if}
  <span class="number wide" title="Grid spacing. Left empty, it follows the zoom.">
    <QuantityField
      bare
      label="Grid spacing"
      prefix="Grid"
      quantity="length"
      above={0}
      value={drafting.step}
      placeholder={units.number(drafting.plane.step, 'length')}
      onchange={(step) => (drafting.step = step)}
      onclear={() => (drafting.step = undefined)}
    />
  </span>
  {#if tools.active?.picks === COPY_TOOL}<CarryField />{/if}
  <span class="snaps">
    {#each ['grid', 'nodes', 'midpoints'] as kind (kind)}<CommandButton key="draw.snap-{kind}" />{/each}
  </span>
</div>

<style>
  .point {
    width: 178px;
    background: var(--field);
  }
  .point:focus-within {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  .point .note {
    flex: none;
    gap: 3px;
  }
  input {
    flex: 1;
    min-width: 0;
    padding: 0;
    border: 0;
    outline: none;
    background: none;
  }
  input::placeholder {
    color: var(--text-muted);
  }
  .number,
  .snaps {
    display: flex;
  }
  .number {
    width: 78px;
  }
  .wide {
    width: 94px;
  }
  .error {
    width: 0;
    min-width: 100%;
    padding: 0 4px;
    color: var(--bad);
  }
</style>
