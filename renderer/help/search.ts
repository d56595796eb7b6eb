import type { Page, Section } from './page';

export interface Hit {
  page: Page;
  section: Section;
  excerpt: string;
}

const MOST_HITS = 40;
const [EXCERPT_BEFORE, EXCERPT_AFTER] = [30, 90];
/** A word in a heading counts for this many in the text, where repeats count up to half as many. */
const HEADING_WEIGHT = 10;

export function wordsOf(query: string): string[] {
  return query.toLowerCase().split(/\s+/).filter(Boolean);
}

function scoreOf({ title }: Page, { heading, text }: Section, word: string): number {
  const count = (within: string): number => within.toLowerCase().split(word).length - 1;
  return (count(heading) > 0 ? HEADING_WEIGHT : count(title)) + Math.min(HEADING_WEIGHT / 2, count(text));
}

function excerptOf(text: string, words: readonly string[]): string {
  const at = words.map((word) => text.toLowerCase().indexOf(word)).find((found) => found >= 0) ?? 0;
  const start = text.lastIndexOf(' ', at - EXCERPT_BEFORE) + 1;
  const end = text.indexOf(' ', at + EXCERPT_AFTER);
  return `${start > 0 ? '…' : ''}${end < 0 ? text.slice(start) : `${text.slice(start, end)}…`}`;
}

/** The sections that hold every word, the best first. */
export function search(pages: readonly Page[], words: readonly string[]): Hit[] {
  return pages
    .flatMap((page) => page.sections.map((section) => ({ page, section })))
    .map((hit) => {
      const scores = words.map((word) => scoreOf(hit.page, hit.section, word));
      return { ...hit, score: scores.includes(0) ? 0 : scores.reduce((sum, score) => sum + score, 0) };
    })
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_HITS)
    .map(({ page, section }) => ({ page, section, excerpt: excerptOf(section.text, words) }));
}
