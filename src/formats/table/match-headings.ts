import { headingsIn, type Heading, type TableKind } from './headings';
import type { Cell } from './sheet';

export interface Match {
  kind: TableKind;
  headings: Heading[];
}

export function hasRequired({ required }: TableKind, headings: Heading[]): boolean {
  return required.some((keys) => keys.every((key) => headings.some((heading) => heading.key === key)));
}

/** Titles are given nearest first, and the first that names a kind that fits decides. */
export function bestMatch(cells: Cell[], kinds: readonly TableKind[], titles: string[]): Match | undefined {
  const fitting = headingsIn(cells, kinds)
    .map((headings, index) => ({ kind: kinds[index], headings }))
    .filter(({ kind, headings }) => hasRequired(kind, headings))
    .sort((a, b) => b.headings.length - a.headings.length);
  const titled = titles.flatMap((title) => fitting.filter(({ kind }) => kind.title?.test(title)));
  return titled[0] ?? fitting.find(({ kind }) => !kind.needsTitle);
}

/** The runs of cells between empty ones. */
export function runsOf(cells: readonly Cell[]): [start: number, end: number][] {
  const runs: [number, number][] = [];
  cells.forEach((cell, index) => {
    if (cell === '') return;
    const last = runs.at(-1);
    if (last?.[1] === index) last[1]++;
    else runs.push([index, index + 1]);
  });
  return runs;
}

export function only(cells: readonly Cell[], start: number, end: number): Cell[] {
  return cells.map((cell, index) => (index >= start && index < end ? cell : ''));
}
