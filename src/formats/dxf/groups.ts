// A DXF file is a list of groups: a code, which says what a value means, and that value.
import { InputError } from '../../model/input-error';
import { quoted } from '../../model/wording/names';
import { decodeAnyText, decodeAs } from '../importing/legacy-text';
import type { Notes } from '../importing/notes';

/** `position` is the line of the value or, in a binary file, its byte. */
type Visit = (code: number, value: string, position: number) => 'stop' | undefined;

const BINARY = 'AutoCAD Binary DXF\r\n\x1a\0';
const HEADER_BYTES = 4096;
const EAST_ASIAN: Record<string, string> = { 932: 'shift_jis', 936: 'gbk', 949: 'euc-kr', 950: 'big5' };

type Stored = 'Int8' | 'Int16' | 'Int32' | 'BigInt64' | 'Float64' | 'chunk';
const WIDTHS = { Int8: 1, Int16: 2, Int32: 4, BigInt64: 8, Float64: 8 };
/** How a binary file stores each range of codes. All others are text. */
// prettier-ignore
const STORED: [first: number, last: number, Stored][] = [
  [10, 59, 'Float64'], [60, 79, 'Int16'], [90, 99, 'Int32'], [110, 149, 'Float64'], [160, 169, 'BigInt64'],
  [170, 179, 'Int16'], [210, 239, 'Float64'], [270, 289, 'Int16'], [290, 299, 'Int8'], [310, 319, 'chunk'],
  [370, 389, 'Int16'], [400, 409, 'Int16'], [420, 429, 'Int32'], [440, 459, 'Int32'], [460, 469, 'Float64'],
  [1004, 1004, 'chunk'], [1010, 1059, 'Float64'], [1060, 1070, 'Int16'], [1071, 1071, 'Int32'],
];

function headOf(bytes: Uint8Array): string {
  return decodeAs('latin1', bytes.subarray(0, HEADER_BYTES));
}

export function isBinary(bytes: Uint8Array): boolean {
  return headOf(bytes).startsWith(BINARY);
}

/** Before AutoCAD 2007 text is in the code page that the header names, though many programs write UTF-8 regardless. */
function declaredEncoding(head: string): string | undefined {
  const [, page] = /ANSI_(125[0-8]|874|93[26]|949|950)/i.exec(head) ?? [];
  return page && (EAST_ASIAN[page] ?? `windows-${page}`);
}

function scanText(text: string, visit: Visit): void {
  const lineEnd = text.includes('\n') ? '\n' : '\r';
  let [at, line] = [0, 0];
  const next = (): string => {
    const found = text.indexOf(lineEnd, at);
    const end = found < 0 ? text.length : found;
    const content = text.slice(at, end).trim();
    at = end + 1;
    line++;
    return content;
  };
  while (at < text.length) {
    const code = next();
    if (code === '') continue;
    if (!/^-?\d{1,4}$/.test(code))
      throw InputError.at(
        `line ${line}`,
        `${quoted(code)} is no group code: this is not DXF, or it is damaged`,
      );
    if (visit(Number(code), next(), line)) return;
  }
}

function scanBinary(bytes: Uint8Array, decode: (text: Uint8Array) => string, visit: Visit): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = BINARY.length;
  const take = (width: number): number => {
    if (width < 1 || at + width > bytes.length) throw InputError.at(`byte ${at}`, 'the file is cut short');
    return (at += width) - width;
  };
  // Up to release 12 a code takes one byte, and 255 announces a longer one.
  const isNarrow = bytes[at + 1] !== 0 && bytes[at + 1] !== 999 >> 8;
  while (at < bytes.length) {
    let code = isNarrow ? bytes[take(1)] : 255;
    if (code === 255) code = view.getInt16(take(2), true);
    const stored = STORED.find(([first, last]) => code >= first && code <= last)?.[2];
    const start = at;
    let value = '';
    if (stored === 'chunk') take(1 + bytes[at] || 1);
    else if (stored) value = String(view[`get${stored}`](take(WIDTHS[stored]), true));
    else value = decode(bytes.subarray(take(bytes.indexOf(0, at) + 1 - at), at - 1)).trim();
    if (visit(code, value, start)) return;
  }
}

export function scanGroups(
  bytes: Uint8Array,
  encoding: string | undefined,
  notes: Notes,
  visit: Visit,
): void {
  const head = headOf(bytes);
  if (/^AC\d{4}\0/.test(head)) throw InputError.at('', 'this is a DWG drawing: save it as DXF');
  const declared = declaredEncoding(head);
  if (!isBinary(bytes)) return scanText(decodeAnyText(bytes, notes, encoding, declared), visit);
  const unicode = new TextDecoder();
  scanBinary(
    bytes,
    (text) => {
      const decoded = unicode.decode(text);
      return decoded.includes('\ufffd') ? decodeAs(encoding ?? declared ?? 'windows-1252', text) : decoded;
    },
    visit,
  );
}
