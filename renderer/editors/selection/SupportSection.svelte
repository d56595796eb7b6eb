<script lang="ts">
  import { changeSupports } from '../../../src/model/edits';
  import { patch } from '../../../src/model/edits/lists';
  import { cleanPoint } from '../../../src/model/edits/node-placer';
  import { supportPresets, supportsByNode, type Restraint } from '../../../src/model/edits/supports';
  import { freedomsOf, isRotation, withFreedom } from '../../../src/model/freedoms';
  import type { Freedom, Vector } from '../../../src/model/schema';
  import { doc } from '../../state/document.svelte';
  import { selection } from '../../state/selection.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import { plainOptions } from '../../ui/options';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Section from '../../ui/Section.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import VectorField from '../../ui/VectorField.svelte';
  import { enter } from '../editing';
  import { shared, sharedFlag, sharedVector, withComponent } from '../mixed';
  import Freedoms from '../parts/Freedoms.svelte';

  const FREE: Restraint = { fix: [] };
  const FIRST_SLOPE = Math.PI / 6;

  const { dimension } = $derived(doc.project);
  const freedoms = $derived(freedomsOf(dimension));
  const supports = $derived.by((): Restraint[] => {
    const byNode = supportsByNode(doc.project);
    return [...new Set([...selection.nodes].map((id) => byNode.get(id) ?? FREE))];
  });
  const presets = $derived.by(() => {
    const { pinned, roller, fixed } = supportPresets(dimension);
    return new Map([
      ['Free', []],
      ['Pinned', pinned],
      ['Roller', roller],
      ['Fixed', fixed],
    ]);
  });
  const preset = $derived(
    shared(supports, ({ fix, springs, normal }) => {
      const isSame = (held: Freedom[]): boolean =>
        freedoms.every((freedom) => held.includes(freedom) === fix.includes(freedom));
      return (!springs && !normal && [...presets].find(([, held]) => isSame(held))?.[0]) || 'Custom';
    }),
  );
  const isInclined = $derived(sharedFlag(supports, ({ normal }) => normal));
  const hasSprings = $derived(sharedFlag(supports, ({ springs }) => springs));
  const springable = $derived(
    freedoms.filter((freedom) =>
      supports.some(({ fix, springs }) => !fix.includes(freedom) || springs?.[freedom]),
    ),
  );
  let wantsSprings = $derived.by(() => (void selection.nodes, false));

  function change(label: string, changes: (old: Restraint) => Partial<Restraint>): void {
    enter(label, (project) => changeSupports(project, selection.nodes, (old) => patch(old, changes(old))));
  }

  function setSpring(freedom: Freedom, stiffness?: number): void {
    wantsSprings = true;
    change('Set spring', ({ fix, springs = {} }) => ({
      fix: stiffness ? withFreedom(fix, freedom, false) : fix,
      springs: patch(springs, { [freedom]: stiffness || undefined }),
    }));
  }

  function showSprings(isOn: boolean): void {
    wantsSprings = isOn;
    if (!isOn) change('Remove springs', () => ({ springs: undefined }));
  }

  /** The normal of a surface that rises along x at this angle. */
  function normalOf(slope: number): Vector {
    return cleanPoint([-Math.sin(slope), ...(dimension === 3 ? [0] : []), Math.cos(slope)]);
  }

  function incline(isOn: boolean): void {
    const inPlane = ['x', dimension === 2 ? 'y' : 'z'];
    change('Set inclined roller', ({ fix, normal }) =>
      isOn
        ? {
            normal: normal ?? normalOf(FIRST_SLOPE),
            fix: normal ? fix : fix.filter((freedom) => !inPlane.includes(freedom)),
          }
        : { normal: undefined },
    );
  }
</script>

<Section title="Support" summary={preset.value ?? preset.placeholder}>
  <Segmented
    bare
    label="Kind of support"
    value={preset.value}
    options={plainOptions([...presets.keys()])}
    onchange={(name) =>
      change('Set support', () => ({ fix: presets.get(name), springs: undefined, normal: undefined }))}
  />
  <Freedoms
    label="Held in"
    value={(freedom) => sharedFlag(supports, ({ fix }) => fix.includes(freedom))}
    onchange={(freedom, isOn) =>
      change('Set support', ({ fix, springs }) => ({
        fix: withFreedom(fix, freedom, isOn),
        springs: isOn && springs ? patch(springs, { [freedom]: undefined }) : springs,
      }))}
  />
  <div class="options row">
    <Checkbox label="Springs" value={wantsSprings || hasSprings} onchange={showSprings} />
    <Checkbox label="Inclined roller" value={isInclined} onchange={incline} />
  </div>
  {#if wantsSprings || hasSprings}
    {#each springable as freedom (freedom)}
      <QuantityField
        label="Spring in {freedom}"
        quantity={isRotation(freedom) ? 'rotationalStiffness' : 'stiffness'}
        min={0}
        {...shared(supports, ({ springs }) => springs?.[freedom], 'None')}
        onchange={(stiffness) => setSpring(freedom, stiffness)}
        onclear={() => setSpring(freedom)}
      />
    {:else}<p class="note">Free a direction above to put a spring in it.</p>
    {/each}
  {/if}
  {#if isInclined === true && dimension === 2}
    <QuantityField
      label="Slope"
      quantity="angle"
      hint="Of the surface that it rolls on, anticlockwise from x."
      {...shared(supports, ({ normal = [0, 1] }) => Math.atan(-normal[0] / normal[1]))}
      onchange={(slope) => change('Set inclined roller', () => ({ normal: normalOf(slope) }))}
    />
  {:else if isInclined === true}
    <VectorField
      label="Held along"
      quantity="ratio"
      {...sharedVector(supports, ({ normal }) => normal, dimension)}
      onchange={(entered, axis) =>
        change('Set inclined roller', ({ normal }) => ({ normal: withComponent(normal, entered, axis) }))}
    />
  {/if}
</Section>

<style>
  .options {
    display: grid;
    grid-template-columns: var(--label-width) 1fr;
    gap: 8px;
  }
</style>
