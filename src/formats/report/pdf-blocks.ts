import type { Content, ContentText, CustomTableLayout } from 'pdfmake/interfaces';
import { subscriptParts } from '../../model/wording/code-check';
import { INK, textWidth } from '../picture/ink';
import type { Block, Cell, Table } from './document';
import { TEXT_WIDTH } from './figure';
import { WASH } from './look';

/** Makes any text fit to set: see `spellingOut`. */
export type Spell = (text: string) => string;

const TABLE_SIZE = 7.5;
/** pdfmake sets a subscript at 0.58 of the size that it is given. */
const SUBSCRIPT_SIZE = 10;
const PADDING = 4;
/** The eye loses its row across wider gaps, so a table of few columns is narrower than the page. */
const MOST_SPARE = 40;
/** A table of at most so many rows stays on one page. */
const SHORT = 14;
/** pdfmake loses what will not fit on one page of a part that may not break, so a long text must be free to. */
const LONG_TEXT = 300;

const RULED: CustomTableLayout = {
  hLineWidth: (row) => (row === 0 ? 0 : 0.4),
  vLineWidth: () => 0,
  hLineColor: () => WASH.rule,
  paddingLeft: () => PADDING,
  paddingRight: () => PADDING,
  paddingTop: () => 1.5,
  paddingBottom: () => 1,
};

/** Each column as wide as its text, with what is left shared out. Where they do not fit, the widest give way. */
function widthsOf({ columns, rows, shares }: Table, spell: Spell): number[] {
  const room = TEXT_WIDTH - 2 * PADDING * columns.length;
  if (shares) return shares.map((share) => share * room);
  const wanted = columns.map(({ heading }, k) => {
    const words = spell(heading)
      .split(' ')
      .map((word) => 1.15 * textWidth(word, TABLE_SIZE));
    return 3 + Math.max(...words, ...rows.map((row) => textWidth(spell(row[k].text), TABLE_SIZE)));
  });
  let left = room;
  const widths = [...wanted];
  [...wanted.keys()]
    .sort((a, b) => wanted[a] - wanted[b])
    .forEach((k, done) => {
      widths[k] = Math.min(wanted[k], left / (wanted.length - done));
      left -= widths[k];
    });
  const spare = Math.min(left, Math.max(MOST_SPARE * widths.length, left - TEXT_WIDTH / 3));
  return widths.map((width) => width + spare / widths.length);
}

function cellOf({ text, tone, isFormula }: Cell, spell: Spell): ContentText {
  const parts = isFormula
    ? subscriptParts(spell(text)).map((part, k) => ({
        text: part,
        sub: k % 2 === 1,
        fontSize: k % 2 ? SUBSCRIPT_SIZE : TABLE_SIZE,
      }))
    : spell(text);
  return { text: parts, color: tone && INK[tone], bold: tone === 'bad' };
}

function isBrief(block: Block): boolean {
  if (block.kind === 'figure') return block.caption.length < LONG_TEXT;
  if (block.kind === 'table') return block.rows.length <= SHORT && hasBriefRows(block);
  return JSON.stringify(block).length < 6 * LONG_TEXT;
}

function hasBriefRows({ caption, columns, rows }: Table): boolean {
  const texts = [caption, ...columns.map(({ heading }) => heading), ...rows.flat().map(({ text }) => text)];
  return texts.every((text) => text.length < LONG_TEXT && text.split('\n').length < 4);
}

/** The caption is a row of the head, so that it repeats on each page and is never left behind. */
function tableOf(table: Table, spell: Spell): Content {
  const { caption, lead, columns, rows, remark } = table;
  const alignment = (k: number): 'right' | 'left' => (columns[k].isNumeric ? 'right' : 'left');
  const title = {
    stack: [{ text: spell(caption), color: INK.muted }, ...(lead ? [cellOf(lead, spell)] : [])],
    colSpan: columns.length,
    margin: [-PADDING, 0, 0, 1] as [number, number, number, number],
    border: [false, false, false, false] as [boolean, boolean, boolean, boolean],
  };
  const body = [
    [title, ...columns.slice(1).map(() => '')],
    columns.map(({ heading }, k) => ({
      text: spell(heading).replace(/ (?=\[[^[]*\]$)/, '\n'),
      bold: true,
      fillColor: WASH.heading,
      alignment: alignment(k),
    })),
    ...rows.map((row) => row.map((cell, k) => ({ ...cellOf(cell, spell), alignment: alignment(k) }))),
  ];
  const paging = hasBriefRows(table)
    ? { headerRows: 2, keepWithHeaderRows: Math.min(3, rows.length), dontBreakRows: true }
    : {};
  return {
    stack: [
      { table: { body, widths: widthsOf(table, spell), ...paging }, layout: RULED },
      ...(remark ? [{ text: remark, color: INK.warn, marginTop: 2 }] : []),
    ],
    fontSize: TABLE_SIZE,
    margin: [0, 3, 0, 8],
  };
}

function contentOf(block: Block, spell: Spell): Content {
  switch (block.kind) {
    case 'heading':
      return { text: spell(block.text), bold: true, fontSize: 10, margin: [0, 8, 0, 4] };
    case 'paragraph':
      return { text: spell(block.text), marginBottom: 5 };
    case 'list':
      return { ul: block.items.map((item) => ({ text: spell(item), marginBottom: 2 })), marginBottom: 5 };
    case 'facts': {
      const body = block.rows.map(([label, value]) => [
        { text: spell(label), color: INK.muted },
        spell(value),
      ]);
      return body.length > 0
        ? { table: { widths: [160, TEXT_WIDTH - 160 - 4 * PADDING], body }, layout: RULED, marginBottom: 8 }
        : [];
    }
    case 'notice': {
      const { title, lines, tone } = block;
      const stack = [
        { text: spell(title), bold: true, fontSize: 12, color: INK[tone] },
        ...lines.map((line) => ({ text: spell(line), marginTop: 3 })),
      ];
      return {
        table: {
          widths: [TEXT_WIDTH - 11],
          body: [[{ stack, fillColor: WASH[tone], margin: [5, 5, 5, 5] }]],
        },
        layout: { hLineWidth: () => 0, vLineWidth: (k) => (k === 0 ? 3 : 0), vLineColor: () => INK[tone] },
        margin: [0, 3, 0, 7],
      };
    }
    case 'figure':
      return {
        stack: [
          { svg: spell(block.svg), width: TEXT_WIDTH },
          { text: spell(block.caption), fontSize: TABLE_SIZE, color: INK.muted },
        ],
        margin: [0, 2, 0, 10],
      };
    case 'table':
      return tableOf(block, spell);
  }
}

/** Headings stay on the page of what follows them, where that is short enough to keep whole. */
export function setBlocks(blocks: readonly Block[], spell: Spell, above: Content[] = []): Content[] {
  let headings = above;
  return blocks.flatMap((block): Content[] => {
    const content = [...headings, contentOf(block, spell)];
    headings = block.kind === 'heading' && isBrief(block) ? content : [];
    return headings.length > 0 ? [] : [{ stack: content, unbreakable: isBrief(block) }];
  });
}
