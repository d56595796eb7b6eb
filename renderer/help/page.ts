import { Marked, type Token, type Tokens } from 'marked';
import { escapeEntities } from '../../src/model/files/entities';

/** A page of the manual by its path under docs/, and a heading on it. */
export interface Place {
  path: string;
  anchor?: string;
}

export interface Section {
  anchor: string;
  heading: string;
  depth: number;
  text: string;
}

export interface Page {
  path: string;
  title: string;
  html: string;
  sections: Section[];
}

/** What else the manual holds, by path under docs/. */
export interface Holdings {
  hasPage(path: string): boolean;
  pictureAddress(path: string): string | undefined;
}

const ROOT = 'https://manual.invalid/docs/';

/** Undefined for an address that leads out of docs/. */
export function placeOf(address: string, from = ''): Place | undefined {
  const { href, hash } = URL.canParse(address, ROOT) ? new URL(address, ROOT + from) : { href: '', hash: '' };
  if (!href.startsWith(ROOT)) return undefined;
  const [path] = href.slice(ROOT.length).split('#');
  return { path: decodeURI(path), anchor: decodeURI(hash.slice(1)) || undefined };
}

function plainText(tokens: readonly Token[]): string {
  const textOf = (token: Token): string => {
    if (token.type === 'list') return (token as Tokens.List).items.map(textOf).join(' ');
    if (token.type === 'table') {
      const { header, rows } = token as Tokens.Table;
      return [header, ...rows].map((row) => row.map((cell) => plainText(cell.tokens)).join(': ')).join('. ');
    }
    if ('tokens' in token && token.tokens) return plainText(token.tokens);
    return 'text' in token ? token.text : ' ';
  };
  return tokens.map(textOf).join('');
}

/** As GitHub names a heading, so that the same links work in both. */
function anchorFor(heading: string, earlier: readonly Section[]): string {
  const name = heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
  let anchor = name;
  for (let count = 1; earlier.some((section) => section.anchor === anchor); count++)
    anchor = `${name}-${count}`;
  return anchor;
}

function sectionsOf(tokens: readonly Token[]): Section[] {
  const sections: Section[] = [];
  for (const token of tokens) {
    const text = plainText([token]).replace(/\s+/g, ' ');
    const last = sections.at(-1);
    if (token.type === 'heading')
      sections.push({ anchor: anchorFor(text, sections), heading: text, depth: token.depth, text: '' });
    else if (last && text.trim()) last.text = `${last.text} ${text}`.trim();
  }
  return sections;
}

/** The window is offline, so a link out of the manual becomes its text. Raw HTML is shown as written. */
export function renderPage(path: string, markdown: string, holdings: Holdings): Page {
  let headings = 0;
  const marked = new Marked({
    renderer: {
      html: ({ text }) => escapeEntities(text),
      heading({ tokens, depth }) {
        // The dialog's own title is of level two.
        const level = Math.min(6, depth + 2);
        const anchor = sections[headings++]?.anchor ?? '';
        return `<h${level} data-anchor="${anchor}">${this.parser.parseInline(tokens)}</h${level}>`;
      },
      link({ href, tokens }) {
        const text = this.parser.parseInline(tokens);
        const place = placeOf(href, path);
        if (!place || !holdings.hasPage(place.path))
          return `<span title="${escapeEntities(href)}">${text}</span>`;
        return `<a href="${escapeEntities(place.anchor ? `${place.path}#${place.anchor}` : place.path)}">${text}</a>`;
      },
      image({ href, text }) {
        const address = holdings.pictureAddress(placeOf(href, path)?.path ?? '');
        return address
          ? `<img src="${escapeEntities(address)}" alt="${escapeEntities(text)}">`
          : escapeEntities(text);
      },
    },
  });
  const tokens = marked.lexer(markdown);
  const sections = sectionsOf(tokens);
  return { path, title: sections[0]?.heading ?? path, html: marked.parser(tokens), sections };
}
