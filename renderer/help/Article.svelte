<script lang="ts">
  import { placeOf } from './page';
  import { reading } from './reading.svelte';

  function follow(event: MouseEvent): void {
    const address = (event.target as Element).closest('a')?.getAttribute('href');
    if (!address) return;
    event.preventDefault();
    const place = placeOf(address);
    if (!place) return;
    reading.visit.scroll = (event.currentTarget as Element).scrollTop;
    reading.go(place);
  }

  function arrive(article: HTMLElement): () => void {
    const { visit } = reading;
    const { scroll, anchor } = visit;
    const listening = new AbortController();
    const { signal } = listening;
    article.addEventListener('click', follow, { signal });
    article.addEventListener('auxclick', follow, { signal });
    // Pictures move the text as they load. A reader who has scrolled by then stays where they are.
    let hasScrolled = false;
    article.addEventListener('wheel', () => (hasScrolled = true), { signal, passive: true });
    void Promise.allSettled([...article.querySelectorAll('img')].map((picture) => picture.decode())).then(
      () => {
        if (signal.aborted) return;
        const heading = article.querySelector<HTMLElement>(`[data-anchor="${CSS.escape(anchor ?? '')}"]`);
        if (!hasScrolled) article.scrollTop = scroll ?? (heading ? heading.offsetTop - 12 : 0);
        article.addEventListener('scroll', () => (visit.scroll = article.scrollTop), { signal });
      },
    );
    // The link that was followed has gone, and the focus with it.
    if (document.activeElement === document.body) article.focus();
    return () => listening.abort();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (a long page must scroll by keyboard) -->
<article aria-label={reading.page.title} tabindex="0" {@attach arrive}>
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- our own pages, with their raw HTML escaped -->
  {@html reading.page.html}
</article>

<style>
  article {
    position: relative;
    flex: 1;
    min-width: 0;
    padding: 4px 32px 32px 28px;
    overflow: auto;
    font-size: 13.5px;
    line-height: 1.55;
    outline: none;
    user-select: text;
  }
  article :global {
    :is(h3, h4, h5, h6) {
      margin: 20px 0 6px;
      font-size: 14px;
      font-weight: 600;
    }
    h3 {
      margin-top: 0;
      font-size: 22px;
      letter-spacing: -0.02em;
    }
    h4 {
      margin-top: 28px;
      font-size: 16.5px;
    }
    :is(p, ul, ol, pre, table) {
      margin: 10px 0;
    }
    :is(ul, ol) {
      padding-left: 22px;
    }
    ul {
      list-style: disc;
    }
    li {
      margin: 4px 0;
    }
    strong {
      font-weight: 600;
    }
    a {
      color: var(--accent);
    }
    img {
      max-width: 100%;
      border: 1px solid var(--line);
      border-radius: var(--radius);
    }
    code {
      padding: 1px 4px;
      border-radius: 3px;
      background: var(--hover);
      font:
        0.9em ui-monospace,
        'Cascadia Mono',
        Consolas,
        'DejaVu Sans Mono',
        monospace;
    }
    pre {
      padding: 10px 12px;
      border: 1px solid var(--line);
      border-radius: var(--radius);
      background: var(--surface-sunken);
      white-space: pre-wrap;
    }
    pre code {
      padding: 0;
      background: none;
    }
    table {
      width: 100%;
      border-collapse: collapse;
      font-size: var(--text-size);
      font-variant-numeric: tabular-nums;
    }
    :is(th, td) {
      padding: 6px 14px 6px 0;
      border-bottom: 1px solid var(--line);
      vertical-align: baseline;
    }
    th {
      border-color: var(--line-strong);
      font-weight: 600;
    }
    th:not([align]) {
      text-align: left;
    }
  }
</style>
