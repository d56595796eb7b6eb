import { toDisplay, unitSymbol, type Display, type Quantity } from './quantities';

const READING_DIGITS = 4;
const EDITING_DIGITS = 7;
/** A comma would read as a decimal mark in half the world. */
const THOUSANDS = '\u202f';

/** To so many significant digits, though whole digits are never rounded away. */
export function formatDigits(value: number, digits = READING_DIGITS): string {
  if (Number.isNaN(value)) return '–';
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '-∞';
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  if (size !== 0 && (size < 1e-4 || size >= 1e9)) return rounded.toExponential().replace('+', '');
  return String(size >= 10 ** digits ? Math.round(value) : rounded);
}

/** For reading, without its unit. */
export function formatNumber(value: number, quantity: Quantity, display: Display, digits?: number): string {
  return formatDigits(toDisplay(value, quantity, display), digits).replace(/(?<=^-?)\d{5,}/, (whole) =>
    whole.replace(/\B(?=(\d{3})+$)/g, THOUSANDS),
  );
}

/** For a column of figures: every one to the decimals that give the largest its digits. */
export function formatAligned(value: number, largest: number, quantity: Quantity, display: Display): string {
  const decimals = READING_DIGITS - 1 - Math.floor(Math.log10(toDisplay(largest, quantity, display)));
  if (!(decimals >= 0 && decimals <= EDITING_DIGITS)) return formatNumber(value, quantity, display);
  return toDisplay(value, quantity, display)
    .toFixed(decimals)
    .replace(/^-(?=[0.]+$)/, '');
}

/** For a field or a spreadsheet: more digits, and no grouping. */
export function formatEditable(
  value: number,
  quantity: Quantity,
  display: Display,
  digits = EDITING_DIGITS,
): string {
  return formatDigits(toDisplay(value, quantity, display), digits);
}

export function formatQuantity(value: number, quantity: Quantity, display: Display, digits?: number): string {
  const symbol = unitSymbol(quantity, display);
  const gap = ['', '°', '%'].includes(symbol) ? '' : ' ';
  return formatNumber(value, quantity, display, digits) + gap + symbol;
}

/** Words a value in the file's units, with its unit or without. */
export interface Wording {
  format(value: number, quantity: Quantity, digits?: number): string;
  number(value: number, quantity: Quantity, digits?: number): string;
}

export function wordingFor(display: Display): Wording {
  return {
    format: (value, quantity, digits) => formatQuantity(value, quantity, display, digits),
    number: (value, quantity, digits) => formatNumber(value, quantity, display, digits),
  };
}

/** "1 node", "1,200 nodes". */
export function formatCount(count: number, noun: string): string {
  return `${formatWhole(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function formatBytes(bytes: number): string {
  return bytes < 1e9
    ? `${Math.max(1, Number((bytes / 1e6).toPrecision(2)))} MB`
    : `${(bytes / 1e9).toFixed(1)} GB`;
}

/** The first use of a locale costs more than solving a small study, so whole numbers do without. */
export function formatWhole(count: number): string {
  if (!Number.isSafeInteger(count)) return count.toLocaleString('en');
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
