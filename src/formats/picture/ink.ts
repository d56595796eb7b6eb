// SVG in points, kept to what browsers, resvg and PDFKit all draw alike.
import { escapeMarkup } from '../exporting/markup';

export type Point = readonly [number, number];

/** For white paper. */
export const INK = {
  text: '#1c2430',
  muted: '#5a6572',
  faint: '#c3c9d1',
  member: '#46505e',
  load: '#a86200',
  support: '#22764a',
  tension: '#c8321f',
  compression: '#1f5fc4',
  good: '#1d6b40',
  warn: '#8a5a00',
  bad: '#b3261e',
} as const;

export const FONT_FAMILY = 'DejaVu Sans Condensed';
export const TEXT_SIZE = 7.5;

/** PDFKit's reader slows on longer paths. */
const LINES_AN_ELEMENT = 100;

export interface TextStyle {
  size?: number;
  colour?: string;
  anchor?: 'start' | 'middle' | 'end';
  bold?: boolean;
}

function short(value: number): number {
  return Math.round(100 * value) / 100;
}

export function step([x, y]: Point, [dx, dy]: Point, distance = 1): Point {
  return [x + distance * dx, y + distance * dy];
}

function pathData(points: readonly Point[]): string {
  return `M${points.map((point) => point.map(short).join(' ')).join('L')}`;
}

export function lines(paths: readonly (readonly Point[])[], colour: string, width = 0.6): string {
  const elements: string[] = [];
  for (let first = 0; first < paths.length; first += LINES_AN_ELEMENT) {
    const data = paths
      .slice(first, first + LINES_AN_ELEMENT)
      .map(pathData)
      .join('');
    elements.push(`<path d="${data}" stroke="${colour}" stroke-width="${short(width)}"/>`);
  }
  return elements.join('\n');
}

export function line(points: readonly Point[], colour: string, width?: number): string {
  return lines([points], colour, width);
}

export function polygon(points: readonly Point[], fill: string, outline = 'none', opacity = 1): string {
  const wash = opacity < 1 ? ` fill-opacity="${opacity}"` : '';
  return `<path d="${pathData(points)}Z" fill="${fill}"${wash} stroke="${outline}" stroke-width="0.6"/>`;
}

export function rectangle([x, y]: Point, width: number, height: number): Point[] {
  return [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
}

export function dot([x, y]: Point, radius: number, fill: string, outline: string): string {
  return `<circle cx="${short(x)}" cy="${short(y)}" r="${radius}" fill="${fill}" stroke="${outline}" stroke-width="0.6"/>`;
}

/** On one line, with its baseline through the point. */
export function text([x, y]: Point, words: string, style: TextStyle = {}): string {
  const { size = TEXT_SIZE, colour = INK.text, anchor = 'start', bold } = style;
  const look = `font-size="${size}" fill="${colour}" text-anchor="${anchor}"${bold ? ' font-weight="bold"' : ''}`;
  return `<text x="${short(x)}" y="${short(y)}" ${look}>${escapeMarkup(words).replaceAll('\n', ' ')}</text>`;
}

/** An estimate: a reader's own font may stand in for ours. */
export function textWidth(words: string, size = TEXT_SIZE): number {
  return [...words].reduce((sum, character) => sum + (character > '\u2e7f' ? 1 : 0.55) * size, 0);
}

/** Cut with an ellipsis, where it would be wider than this. */
export function fitted(words: string, width: number, size = TEXT_SIZE): string {
  const characters = [...words];
  const room = Math.floor((characters.length * width) / textWidth(words, size));
  return room < characters.length ? `${characters.slice(0, room - 1).join('')}…` : words;
}

export function placed([x, y]: Point, content: string): string {
  return `<g transform="translate(${short(x)} ${short(y)})">${content}</g>`;
}

/** A part of a picture, with its top left corner at the origin. */
export interface Patch {
  content: string;
  height: number;
}

export function stacked(patches: readonly Patch[]): Patch {
  return patches.reduce(
    (above, { content, height }) => ({
      content: above.content + placed([0, above.height], content),
      height: above.height + height,
    }),
    { content: '', height: 0 },
  );
}

export function svgOf({ content, height }: Patch, width: number, title: string): string {
  const tall = Math.ceil(height);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" role="img" width="${width}pt" height="${tall}pt" viewBox="0 0 ${width} ${tall}">`,
    `<title>${escapeMarkup(title)}</title>`,
    polygon(rectangle([0, 0], width, tall), '#fff'),
    `<g fill="none" stroke-linecap="round" stroke-linejoin="round" font-family="'${FONT_FAMILY}', Arial, sans-serif">`,
    `${content}</g></svg>\n`,
  ].join('\n');
}
