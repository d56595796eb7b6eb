<script lang="ts">
  import { catalogueChoices } from '../../../src/model/catalogue';
  import type { Study } from '../../../src/model/schema';
  import CataloguesDialog from '../../catalogues/CataloguesDialog.svelte';
  import { dialogs } from '../../state/dialogs.svelte';
  import { doc } from '../../state/document.svelte';
  import { units } from '../../state/units.svelte';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Select from '../../ui/Select.svelte';
  import { editStudy } from '../edit-study';
  import Option from './Option.svelte';

  const { study }: { study: Study } = $props();

  function setCatalogue(catalogue?: string): void {
    editStudy('Change the catalogue', (draft) => {
      draft.catalogue = catalogue;
      if (catalogue === undefined) draft.maxSections = undefined;
    });
  }
  const setCap = (count?: number): void =>
    editStudy('Change the number of sections', (draft) => (draft.maxSections = count));
</script>

<Option
  label="Catalogue sections"
  hint="Each member or group takes a section of this series."
  on={study.catalogue !== undefined}
  ontoggle={(on) => setCatalogue(on ? (units.display.system === 'US' ? 'HSS-round' : 'CHS') : undefined)}
>
  <Select
    label="Series"
    value={study.catalogue}
    placeholder={study.catalogue}
    options={catalogueChoices(doc.project)}
    onchange={setCatalogue}
  />
  <QuantityField
    label="Most sections"
    quantity="ratio"
    integer
    min={1}
    placeholder="Any number"
    value={study.maxSections}
    onchange={setCap}
    onclear={setCap}
  />
  <button
    type="button"
    class="link"
    onclick={() => dialogs.open(CataloguesDialog, { initial: study.catalogue, onadd: setCatalogue })}
  >
    Your own catalogues…
  </button>
</Option>

<style>
  .link {
    align-self: start;
    min-height: 22px;
  }
</style>
