import { subscriptParts } from '../../model/wording/code-check';
import type { Note, Subject } from '../exporting/exporter';
import { escapeMarkup as escape } from '../exporting/markup';
import { INK } from '../picture/ink';
import { SIGNATURES, type Block, type Cell, type Table } from './document';
import { STAMP, WASH } from './look';
import { reportOf } from './report';

const TONES = (['good', 'warn', 'bad'] as const)
  .map((tone) => `.${tone} { --ink: ${INK[tone]}; --wash: ${WASH[tone]}; }`)
  .join('\n');

const STYLE = `
@page { margin: 18mm 16mm; @bottom-right { content: "Page " counter(page) " of " counter(pages); font: 8pt sans-serif; } }
body { max-width: 860px; margin: 0 auto; padding: 0 24px 48px; font: 14px/1.45 system-ui, sans-serif; color: ${INK.text}; background: #fff; overflow-wrap: anywhere; print-color-adjust: exact; }
${TONES}
.band { position: sticky; top: 0; margin: 0 -24px; padding: 6px 24px; color: var(--ink); background: var(--wash); font-weight: 600; }
h1 { margin: 0 0 16px; font-size: 28px; line-height: 1.2; }
h2 { margin: 36px 0 10px; padding-bottom: 4px; border-bottom: 1.5px solid; font-size: 19px; scroll-margin-top: 44px; }
h3 { margin: 24px 0 8px; font-size: 15px; }
h2, h3, caption, figcaption, nav a { white-space: pre-wrap; }
h2, h3, caption { break-after: avoid; }
.kicker { margin: 32px 0 4px; }
.kicker, caption, figcaption, .facts th, .signatures { color: ${INK.muted}; }
.notice { margin: 14px 0; padding: 10px 14px; border-left: 4px solid var(--ink); background: var(--wash); break-inside: avoid; }
.notice strong { color: var(--ink); font-size: 16px; }
.notice p { margin: 4px 0 0; }
.scroll { overflow-x: auto; }
table { width: 100%; margin: 12px 0; border-collapse: collapse; font-size: 12.5px; font-variant-numeric: tabular-nums; }
caption { padding-bottom: 4px; text-align: left; }
caption div { color: ${INK.text}; }
th, td { padding: 3px 7px; border-bottom: 1px solid ${WASH.rule}; text-align: left; vertical-align: top; white-space: pre-line; overflow-wrap: break-word; }
thead th { background: ${WASH.heading}; vertical-align: bottom; }
tr, figure { break-inside: avoid; }
td[class] { color: var(--ink); }
td.number { white-space: nowrap; }
td.bad { font-weight: 700; }
.number { text-align: right; }
.facts { font-size: inherit; }
.facts th { width: 32%; font-weight: 400; }
.signatures td { width: 33%; height: 56px; border: 1px solid ${WASH.rule}; }
.remark { color: ${INK.warn}; font-size: 12.5px; }
nav a { display: block; color: inherit; }
figure { margin: 16px 0; }
figcaption { font-size: 12.5px; }
svg { width: 100%; height: auto; }
@media print { body { max-width: none; padding: 0; font-size: 12px; } table { font-size: 10.5px; } .band { position: static; margin: 0; } .scroll { overflow: visible; } }
`;

function tag(name: string, content: string, ...classes: (string | false | undefined)[]): string {
  const names = classes.filter(Boolean).join(' ');
  return `<${name}${names && ` class="${names}"`}>${content}</${name}>`;
}

function each(name: string, texts: readonly string[]): string {
  return texts.map((text) => tag(name, escape(text))).join('');
}

function cellText({ text, isFormula }: Cell): string {
  const parts = isFormula ? subscriptParts(text) : [text];
  return parts.map((part, index) => (index % 2 ? tag('sub', escape(part)) : escape(part))).join('');
}

function tableOf({ caption, columns, lead, rows, remark, shares = [] }: Table): string {
  const widths = shares.map((share) => `<col style="width:${Math.round(100 * share)}%">`).join('');
  const head = columns
    .map(({ heading, isNumeric }) => tag('th', escape(heading), isNumeric && 'number'))
    .join('');
  const body = rows.map((row) =>
    tag(
      'tr',
      row.map((cell, k) => tag('td', cellText(cell), columns[k].isNumeric && 'number', cell.tone)).join(''),
    ),
  );
  const table = tag(
    'table',
    tag('caption', escape(caption) + (lead ? tag('div', cellText(lead)) : '')) +
      widths +
      tag('thead', tag('tr', head)) +
      tag('tbody', body.join('\n')),
  );
  return tag('div', table, 'scroll') + (remark ? tag('p', escape(remark), 'remark') : '');
}

function blockOf(block: Block): string {
  switch (block.kind) {
    case 'heading':
      return tag('h3', escape(block.text));
    case 'paragraph':
      return tag('p', escape(block.text));
    case 'notice':
      return tag('div', tag('strong', escape(block.title)) + each('p', block.lines), 'notice', block.tone);
    case 'list':
      return tag('ul', each('li', block.items));
    case 'facts':
      return tag(
        'table',
        block.rows
          .map(([label, value]) => tag('tr', tag('th', escape(label)) + tag('td', escape(value))))
          .join('\n'),
        'facts',
      );
    case 'figure':
      return tag('figure', block.svg + tag('figcaption', escape(block.caption)));
    case 'table':
      return tableOf(block);
  }
}

/** One file that needs no other, and runs no script. */
export function write(subject: Subject, note: Note): string {
  const { title, subtitle, verdict, front, chapters } = reportOf(subject, note);
  const band = verdict.tone === 'bad' ? `${verdict.label} · ${STAMP}` : verdict.label;
  return [
    '<!doctype html>',
    '<html lang="en-GB">',
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    tag('title', escape(`${title}: ${subtitle}`)),
    tag('style', STYLE),
    tag('header', escape(band), 'band', verdict.tone),
    '<main>',
    tag('p', escape(subtitle), 'kicker'),
    tag('h1', escape(title)),
    ...front.map(blockOf),
    tag('table', tag('tr', each('td', SIGNATURES)), 'signatures'),
    tag(
      'nav',
      chapters.map(({ title }, index) => `<a href="#chapter-${index + 1}">${escape(title)}</a>`).join(''),
    ),
    ...chapters.flatMap(({ title, blocks }, index) => [
      `<h2 id="chapter-${index + 1}">${escape(title)}</h2>`,
      ...blocks.map(blockOf),
    ]),
    '</main>',
    '</html>\n',
  ].join('\n');
}
