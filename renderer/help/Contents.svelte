<!-- @component The pages, with the headings of the open one; or what a search has found. -->
<script lang="ts">
  import { PAGES } from './manual';
  import { reading } from './reading.svelte';
  import type { Hit } from './search';

  const { hits }: { hits: readonly Hit[] | undefined } = $props();

  const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));
  const FOLDERS = [...new Set(['', ...PAGES.map(({ path }) => folderOf(path))])];
</script>

<nav aria-label={hits ? 'Found' : 'Contents'}>
  {#if hits}
    {#each hits as { page, section, excerpt } (`${page.path}#${section.anchor}`)}
      <button
        type="button"
        class="hit"
        aria-current={page === reading.page && section.anchor === reading.visit.anchor}
        onclick={() => reading.go({ path: page.path, anchor: section.anchor })}
      >
        <strong>{section.depth > 1 ? `${page.title} › ` : ''}{section.heading}</strong>
        <span class="note">{excerpt}</span>
      </button>
    {:else}
      <p class="muted" role="status">No section has all of these words.</p>
    {/each}
  {:else}
    {#each FOLDERS as folder (folder)}
      {#if folder}<p class="folder note">{folder}</p>{/if}
      {#each PAGES.filter(({ path }) => folderOf(path) === folder) as page (page.path)}
        {@const isOpen = page === reading.page}
        <button type="button" aria-current={isOpen && 'page'} onclick={() => reading.go({ path: page.path })}>
          {page.title}
        </button>
        {#each isOpen ? page.sections.filter(({ depth }) => depth === 2) : [] as { anchor, heading } (anchor)}
          <button type="button" class="heading muted" onclick={() => reading.go({ path: page.path, anchor })}>
            {heading}
          </button>
        {/each}
      {/each}
    {/each}
  {/if}
</nav>

<style>
  nav {
    flex: 1;
    overflow-y: auto;
  }
  button,
  p {
    display: block;
    width: 100%;
    padding: 4px 8px;
    border-radius: var(--radius);
  }
  button:hover {
    background: var(--hover);
  }
  button:is([aria-current='page'], [aria-current='true']) {
    background: var(--accent-soft);
  }
  button[aria-current='page'] {
    font-weight: 600;
  }
  .heading {
    padding-left: 20px;
  }
  .folder {
    margin-top: 10px;
    font-weight: 600;
    text-transform: capitalize;
  }
  .hit {
    padding-block: 6px;
    overflow-wrap: anywhere;
  }
  strong {
    display: block;
    font-weight: 600;
  }
</style>
