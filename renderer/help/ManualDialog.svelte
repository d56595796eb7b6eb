<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import Dialog from '../ui/Dialog.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Article from './Article.svelte';
  import Contents from './Contents.svelte';
  import { highlight } from './highlight';
  import { PAGES } from './manual';
  import { reading } from './reading.svelte';
  import { search, wordsOf } from './search';

  const { onclose }: { onclose: () => void } = $props();

  const words = $derived(wordsOf(reading.query));
  const hits = $derived(words.length > 0 ? search(PAGES, words) : undefined);

  function openBest(): void {
    const best = hits?.at(0);
    if (best) reading.go({ path: best.page.path, anchor: best.section.anchor });
  }

  function markWords(root: HTMLElement): () => void {
    void reading.page;
    return highlight(root, words);
  }
</script>

<Dialog title="Manual" width={1120} {onclose} onsubmit={openBest}>
  <div class="manual" {@attach markWords}>
    <div class="side stack">
      <div class="row">
        <IconButton
          label="Back"
          icon={ArrowLeft}
          disabled={!reading.canGoBack}
          onclick={() => reading.back()}
        />
        <input
          class="control"
          type="search"
          aria-label="Search the manual"
          placeholder="Search"
          autocomplete="off"
          spellcheck="false"
          bind:value={reading.query}
        />
      </div>
      <Contents {hits} />
    </div>
    <Article />
  </div>
</Dialog>

<style>
  .manual {
    display: flex;
    height: calc(100vh - 112px);
    margin-right: -16px;
  }
  .side {
    flex: none;
    width: 264px;
    padding-right: 12px;
    border-right: 1px solid var(--line);
  }
  .manual :global(::highlight(found)) {
    background: color-mix(in srgb, var(--load) 32%, transparent);
    color: var(--text);
  }
</style>
