import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { marked } from 'marked';
import { expect, test } from 'vitest';
import { PAGES } from '../../../../renderer/help/manual';
import { placeOf, renderPage } from '../../../../renderer/help/page';
import { search, wordsOf } from '../../../../renderer/help/search';

const holdings = {
  hasPage: (path: string) => ['a.md', 'more/b.md'].includes(path),
  pictureAddress: (path: string) => (path === 'images/c.png' ? 'assets/c-1.png' : undefined),
};

test('the manual holds every page of docs/, the tutorial first', () => {
  const names = readdirSync('docs', { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.md'),
  );
  expect(PAGES.map(({ path }) => join(path)).sort()).toEqual(names.sort());
  expect(PAGES[0].path).toBe('tutorial.md');
});

test('every link and picture of the manual and the README leads somewhere', () => {
  const broken: string[] = [];
  for (const from of ['../README.md', ...PAGES.map(({ path }) => path)]) {
    marked.walkTokens(marked.lexer(readFileSync(join('docs', from), 'utf8')), ({ type, href }) => {
      if ((type !== 'link' && type !== 'image') || URL.canParse(href)) return;
      const { path, anchor } = placeOf(href, from) ?? {};
      const page = PAGES.find((each) => each.path === path);
      const leads = page
        ? !anchor || page.sections.some((section) => section.anchor === anchor)
        : existsSync(join('docs', dirname(from), href.split('#')[0]));
      if (!leads) broken.push(`${from}: ${href}`);
    });
  }
  expect(broken).toEqual([]);
});

test('addresses are resolved from the page, and nothing leads out of the manual', () => {
  const markdown = `[up](../a.md#größe) [here](#x) [out](https://example.org/) [code](../../src/a.md)
    ![c](../images/c.png) ![far](https://example.org/c.png) <img src=x>`;
  const { html } = renderPage('more/b.md', markdown, holdings);
  expect(html.match(/(href|src)="[^"]*"/g)).toEqual([
    'href="a.md#größe"',
    'href="more/b.md#x"',
    'src="assets/c-1.png"',
  ]);
  expect(html).toContain('&lt;img src=x&gt;');
});

test('headings are named as on GitHub', () => {
  const { title, sections } = renderPage(
    'a.md',
    '# The `solve` step\n## Loads, wind\n## Loads, wind',
    holdings,
  );
  expect(title).toBe('The solve step');
  expect(sections.map(({ anchor }) => anchor)).toEqual(['the-solve-step', 'loads-wind', 'loads-wind-1']);
});

test('a search needs every word, reads tables and lists, and puts headings first', () => {
  const markdown =
    '# Loads\n## Snow\n- Drifts in **wind**\n## Wind\n| Kind | Use |\n|-|-|\n| Gust | `peak` |';
  const pages = [renderPage('a.md', markdown, holdings)];
  const found = (query: string) =>
    search(pages, wordsOf(query)).map(({ section, excerpt }) => [section.heading, excerpt]);
  expect(found('WIND')).toEqual([
    ['Wind', 'Kind: Use. Gust: peak'],
    ['Snow', 'Drifts in wind'],
  ]);
  expect(found('loads peak')).toHaveLength(1);
  expect(found('snow peak')).toEqual([]);
});
