import { InputError } from '../../model/input-error';
import { parseMeasure } from '../../model/units/parse';
import { quoted } from '../../model/wording/names';
import type { Notes } from '../importing/notes';
import type { Cell } from './sheet';

export type DecimalMark = 'point' | 'comma';

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** "1,250" and "1.250": the mark may part either thousands or decimals. */
const TWO_WAYS = /^([+\-−–]? ?[1-9]\d{0,2})([.,])(\d{3})(?![\d.,]|e[+-]?\d)/i;
const SWISS_THOUSANDS = /(?<=\d)['’](?=\d{3}(?!\d))/g;
const LONGEST = 80;

/** Whether a cell starts as a number does and has no word in it, which sets data apart from headings. */
export function looksNumeric(cell: Cell): boolean {
  return typeof cell === 'number' || /^[(+\-−]?[.,]?\d[\d\s.,'’)]*(e[+-]?\d+)?$/i.test(cell);
}

function markShownBy(cell: Cell): DecimalMark | undefined {
  if (typeof cell === 'number' || TWO_WAYS.test(cell)) return undefined;
  const marks = /^[(+\-−–]? ?[\d\s.,'’]*/.exec(cell)?.[0].match(/[.,](?=\d)/g);
  if (!marks) return undefined;
  const isRepeated = marks.length > 1 && marks[0] === marks.at(-1);
  return (marks.at(-1) === ',') === isRepeated ? 'point' : 'comma';
}

/** Reads the numbers of one file, whose other numbers say what the mark in "1,250" means. */
export class NumberReader {
  readonly #shown = new Set<DecimalMark>();
  #firstGrouped?: string;

  constructor(
    private readonly notes: Notes,
    private readonly delimiter?: string,
    private readonly given?: DecimalMark,
  ) {}

  observe(cell: Cell): void {
    const mark = markShownBy(cell);
    if (mark) this.#shown.add(mark);
  }

  /** The amount, and any unit that follows it. */
  read(cell: Cell): [amount: number, symbol: string] {
    if (typeof cell === 'number') return [cell, ''];
    if (cell.length > LONGEST) throw InputError.at('', `${quoted(cell)} is not a number`);
    const text = cell
      .replace(/[＋-９]/g, (wide) => wide.normalize('NFKC'))
      .replace(/^'|^="(.*)"$/, '$1')
      .replace(/^\((.*)\)$|^([\d.,]+)-$/, '-$1$2')
      .replace(SWISS_THOUSANDS, '')
      .replace(TWO_WAYS, (_, whole: string, mark: string, rest: string) =>
        this.#isDecimal(cell, mark) ? `${whole}.${rest}` : whole + rest,
      );
    return PLAIN.test(text) ? [Number(text), ''] : parseMeasure(text, true);
  }

  #isDecimal(cell: string, written: string): boolean {
    const mark = written === ',' ? 'comma' : 'point';
    if (this.given) return this.given === mark;
    // Semicolons part the columns where the comma is the decimal mark.
    const isUsual = this.#shown.size === 0 && mark === 'point' && this.delimiter !== ';';
    if (isUsual && this.delimiter !== ',')
      this.notes.assumed.add(
        'The point is the decimal mark. If it parts thousands, set the decimal mark (--decimal comma).',
      );
    if (isUsual || (this.#shown.size === 1 && this.#shown.has(mark))) return true;
    if (this.#shown.size === 1) {
      this.#firstGrouped ??= cell;
      this.notes.assumed.add(
        `The ${mark} in numbers such as ${quoted(this.#firstGrouped)} parts thousands, since others have a decimal ${[...this.#shown][0]} (--decimal).`,
      );
      return false;
    }
    throw InputError.at(
      '',
      `${quoted(cell)} is ambiguous, as its ${mark} may part thousands or decimals: set the decimal mark (--decimal point or --decimal comma)`,
    );
  }
}
