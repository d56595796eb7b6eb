<script lang="ts">
  import Layers from '@lucide/svelte/icons/layers';
  import { addMaterial, removeMaterial, rename, setMaterial } from '../../../src/model/edits';
  import { freeId } from '../../../src/model/edits/ids';
  import { patch } from '../../../src/model/edits/lists';
  import {
    MATERIAL_PRESETS,
    presetMaterial,
    presetOf,
    type MaterialPresetId,
  } from '../../../src/model/materials';
  import type { Material } from '../../../src/model/schema';
  import type { Quantity } from '../../../src/model/units';
  import { doc } from '../../state/document.svelte';
  import { units } from '../../state/units.svelte';
  import { optionsOf } from '../../ui/options';
  import QuantityField from '../../ui/QuantityField.svelte';
  import type { Range } from '../../ui/range';
  import Section from '../../ui/Section.svelte';
  import Select from '../../ui/Select.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { addAndInspect, enter, renameInspected } from '../editing';
  import Heading from '../parts/Heading.svelte';
  import Users from '../parts/Users.svelte';
  import { removeInUse } from './remove-in-use';

  const { material }: { material: Material } = $props();

  const PRESETS = optionsOf(MATERIAL_PRESETS);

  const { id, E, poisson = 0.3 } = $derived(material);
  const preset = $derived(presetOf(material, doc.project.units));

  function change(changes: Partial<Material>): void {
    enter('Change material', (project) => setMaterial(project, patch(material, changes)));
  }

  /** A material that is named after one preset takes the name of the next. */
  function usePreset(chosen: MaterialPresetId): void {
    addAndInspect('Use material preset', 'material', (project) => {
      const values = presetMaterial(chosen, project.units);
      const isStockName = Object.values(MATERIAL_PRESETS).some(
        (other) => other.material.id === id.replace(/ \d+$/, ''),
      );
      const name = isStockName
        ? freeId(
            values.id,
            project.materials.filter((other) => other.id !== id),
          )
        : id;
      return { project: rename(setMaterial(project, { ...values, id }), 'material', id, name), id: name };
    });
  }
</script>

{#snippet optional(
  key: Exclude<keyof Material, 'id' | 'E'>,
  label: string,
  quantity: Quantity,
  placeholder: string,
  range: Range = { above: 0 },
)}
  {@const set = (value?: number): void => change({ [key]: value })}
  <QuantityField
    {label}
    {quantity}
    {placeholder}
    {...range}
    value={material[key]}
    onchange={set}
    onclear={set}
  />
{/snippet}

<Heading
  icon={Layers}
  title={id}
  detail={preset ? MATERIAL_PRESETS[preset].label : 'Material'}
  noun="material"
  onduplicate={() =>
    addAndInspect('Duplicate material', 'material', (project) => addMaterial(project, material))}
  ondelete={() => removeInUse('material', id, removeMaterial)}
/>
<Section title="Material">
  <TextField label="Name" value={id} onchange={(name) => renameInspected('material', id, name)} />
  <Select label="Preset" value={preset} placeholder="Custom" options={PRESETS} onchange={usePreset} />
  <QuantityField
    label="Elastic modulus"
    quantity="modulus"
    above={0}
    value={E}
    onchange={(modulus) => change({ E: modulus })}
  />
  {@render optional('poisson', 'Poisson’s ratio', 'ratio', '0.3', { above: -1, max: 0.5 })}
  {@render optional('G', 'Shear modulus', 'modulus', units.number(E / (2 * (1 + poisson)), 'modulus'))}
  {@render optional('unitWeight', 'Unit weight', 'unitWeight', 'Weightless', { min: 0 })}
  {@render optional('expansion', 'Expansion', 'expansion', 'None', {})}
</Section>
<Section title="Allowable stress">
  {@render optional('tension', 'In tension', 'stress', 'No limit')}
  {@render optional('compression', 'In compression', 'stress', 'No limit')}
  {#if preset}<p class="note">A preset holds characteristic strengths, with no safety factor.</p>{/if}
</Section>
<Section title="Design codes">
  {@render optional('yield', 'Yield strength', 'stress', 'Not given')}
</Section>
<Users field="material" {id} />
