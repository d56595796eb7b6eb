import { refuse } from '../input-error';
import {
  displayUnit,
  fileUnitSize,
  quantityName,
  tidy,
  unitSymbol,
  type Display,
  type Quantity,
} from './quantities';
import { unitNamed } from './symbols';

const LONGEST = 80;
const DECIMAL = String.raw`(?:\d{1,3}(?: \d{3})+(?![\d/])|[\d.,])[\d.,]*(?:[eE][+-]?\d+)?`;
/** "2.5", "3/8", "6 1/2" or "6-1/2". */
const AMOUNT = String.raw`(?:\d+[ -])?\d+/\d+|${DECIMAL}`;
const FEET_AND_INCHES = new RegExp(String.raw`^(${AMOUNT}) ?(?:'|ft)[ -]*(${AMOUNT}) ?(?:"|in)?$`);
const AMOUNT_AND_UNIT = new RegExp(`^(${AMOUNT}) ?(.*)$`);
const MARKS: Record<string, string> = { "'": 'ft', '"': 'in' };

function normalise(text: string): string {
  return text
    .replace(/[¼-¾⅛-⅞]/g, (fraction) => ` ${fraction.normalize('NFKD')}`)
    .replace(/⁄/g, '/')
    .replace(/[−–]/g, '-')
    .replace(/[′’]/g, "'")
    .replace(/[″”]|''/g, '"')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Whether a comma in this text can only be a decimal mark. */
export function hasDecimalComma(text: string): boolean {
  return /^\s*[-−+]?(0,\d+|\d+,(\d{1,2}|\d{4,}))\s*$/.test(text);
}

function readDecimal(text: string, decimalComma: boolean): number {
  const [digits, exponent = '0'] = text.replaceAll(' ', '').split(/e/i);
  const read = (plain: string): number => Number(`${plain}e${exponent}`);
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits) && !decimalComma) {
    refuse(`"${digits}" is ambiguous: write ${digits.replace(',', '')} or ${digits.replace(',', '.')}`);
  }
  if (/^(\d+[.,]?\d*|[.,]\d+)$/.test(digits)) return read(digits.replace(',', '.'));
  if (/^\d{1,3}(,\d{3})+(\.\d*)?$/.test(digits)) return read(digits.replaceAll(',', ''));
  if (/^\d{1,3}(\.\d{3})+(,\d*)?$/.test(digits)) return read(digits.replaceAll('.', '').replace(',', '.'));
  return refuse(`"${text}" is not a number`);
}

function readAmount(text: string, decimalComma: boolean): number {
  const fraction = /^(?:(\d+)[ -])?(\d+)\/(\d+)$/.exec(text);
  if (!fraction) return readDecimal(text, decimalComma);
  const [, whole = '0', above, below] = fraction;
  if (Number(below) === 0) refuse(`"${text}" divides by zero`);
  return Number(whole) + Number(above) / Number(below);
}

function readMeasure(text: string, decimalComma: boolean): [amount: number, symbol: string] | undefined {
  const imperial = FEET_AND_INCHES.exec(text);
  if (imperial) {
    return [12 * readAmount(imperial[1], decimalComma) + readAmount(imperial[2], decimalComma), 'in'];
  }
  const [, amount, symbol] = AMOUNT_AND_UNIT.exec(text) ?? [];
  if (amount === undefined || /^[\d+*.,-]|^\/ ?\d/.test(symbol)) return undefined;
  return [readAmount(amount, decimalComma), MARKS[symbol] ?? symbol];
}

function sizeOf(symbol: string, quantity: Quantity, display: Display): number {
  const expected = displayUnit(quantity, display);
  if (symbol === '') return expected.size;
  const unit = unitNamed(symbol);
  if (unit?.dimension.every((power, axis) => power === expected.dimension[axis])) return unit.size;
  const example = unitSymbol(quantity, display);
  const wanted = quantityName(quantity) + (example && `, such as 2.5 ${example}`);
  return refuse(`"${symbol}" is ${unit ? 'the wrong unit' : 'not a known unit'}: enter ${wanted}`);
}

/** The amount in some text, with its sign, and the symbol of any unit after it. */
export function parseMeasure(text: string, decimalComma: boolean): [amount: number, symbol: string] {
  if (text.length > LONGEST) refuse('This is too long to be a number');
  const clean = normalise(text);
  if (clean === '') refuse('Enter a number');
  const [amount, symbol] =
    readMeasure(clean.replace(/^[+-] ?/, ''), decimalComma) ?? refuse(`"${text.trim()}" is not a number`);
  return [clean.startsWith('-') ? -amount : amount, symbol];
}

/**
 * What was typed, in the file's units; a bare number is in the display unit. "1,250" is refused as ambiguous
 * unless the caller knows that the text uses a `decimalComma`.
 */
export function parseQuantity(
  text: string,
  quantity: Quantity,
  display: Display,
  decimalComma = false,
): number {
  const [amount, symbol] = parseMeasure(text, decimalComma);
  const value = amount * (sizeOf(symbol, quantity, display) / fileUnitSize(quantity, display.file));
  if (!(Math.abs(value) < 1e100)) refuse(`"${normalise(text)}" is too large`);
  return tidy(value);
}
