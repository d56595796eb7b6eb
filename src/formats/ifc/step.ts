// The clear-text encoding of ISO 10303-21.
import { createHash } from 'node:crypto';
import { realText } from '../exporting/real-text';

/** Written as it stands: a reference, an enumeration, an integer or a typed value. */
export interface Token {
  token: string;
}

/** A number is a real, and null an attribute that is left out. */
export type Value = Token | string | number | null | readonly Value[];

export const DERIVED: Token = { token: '*' };

const GUID_DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$';

export function enumeration(name: string): Token {
  return { token: `.${name}.` };
}

export function integer(value: number): Token {
  return { token: String(value) };
}

export function typed(type: string, value: Value): Token {
  return { token: `${type.toUpperCase()}(${encode(value)})` };
}

/** Beyond printable ASCII, a character is written as its code in four or eight hexadecimal digits. */
function quoted(text: string): string {
  const escaped = text.replace(/['\\]/g, '$&$&').replace(/[^ -~]/gu, (character) => {
    const code = /\p{Cs}/u.test(character) ? 0xfffd : (character.codePointAt(0) ?? 0);
    const bytes = code > 0xffff ? 4 : 2;
    const digits = code.toString(16).toUpperCase();
    return `\\X${bytes}\\${digits.padStart(2 * bytes, '0')}\\X0\\`;
  });
  return `'${escaped}'`;
}

export function encode(value: Value): string {
  if (value === null) return '$';
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'number') return realText(value);
  return 'token' in value ? value.token : `(${value.map(encode).join(',')})`;
}

/** A name-based UUID in IFC's 22 digits of base 64. The same names give the same GUID in every export. */
export function guidOf(...names: string[]): string {
  const bytes = createHash('sha256').update(JSON.stringify(names)).digest().subarray(0, 16);
  bytes[6] = 0x80 | (bytes[6] & 0x0f);
  bytes[8] = 0x80 | (bytes[8] & 0x3f);
  const number = BigInt(`0x${bytes.toString('hex')}`);
  return Array.from(
    { length: 22 },
    (_, k) => GUID_DIGITS[Number((number >> BigInt(126 - 6 * k)) & 63n)],
  ).join('');
}

/** The data section. */
export class StepData {
  readonly lines: string[] = [];
  private readonly shared = new Map<string, Token>();

  /** An entity that is added twice is written once. */
  add(type: string, ...attributes: Value[]): Token {
    const key = type + encode(attributes);
    const reference = this.shared.get(key) ?? this.addOwn(type, ...attributes);
    this.shared.set(key, reference);
    return reference;
  }

  /** For an entity that may have one owner only. */
  addOwn(type: string, ...attributes: Value[]): Token {
    const token = `#${this.lines.length + 1}`;
    this.lines.push(`${token}=${type.toUpperCase()}${encode(attributes)};`);
    return { token };
  }
}
