import { printParseErrorCode, visit } from 'jsonc-parser';
import { InputError } from '../input-error';
import { SIZE_LIMITS } from '../size-limits';

const LONGEST_SHOWN = 30;
const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [
  ...'"\\,:[]{}',
].map((character) => character.charCodeAt(0));

function placeAt(text: string, offset: number): string {
  let [line, start] = [1, 0];
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', start)) {
    line++;
    start = end + 1;
  }
  return `line ${line}, column ${offset - start + 1}`;
}

/** Counts the fields, and refuses what is over a limit before JSON.parse spends memory on it. */
export function measureJson(text: string): { fields: number } {
  const { nesting, entries, values } = SIZE_LIMITS;
  const refuse = (offset: number, cause: string): never => {
    throw InputError.at(placeAt(text, offset), cause);
  };
  const commas = new Int32Array(nesting + 1);
  let [depth, fields, count] = [0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      for (at++; at < text.length && text.charCodeAt(at) !== QUOTE; at++)
        if (text.charCodeAt(at) === BACKSLASH) at++;
    } else if (code === COLON) fields++;
    else if (code === CLOSE_LIST || code === CLOSE_OBJECT) depth = Math.max(0, depth - 1);
    else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      if (++depth > nesting) refuse(at, `nested more than ${nesting} levels deep`);
      commas[depth] = 0;
      count++;
    } else if (code === COMMA) {
      if (++commas[depth] >= entries)
        refuse(at, `a list or object is over the limit of ${entries.toLocaleString('en')} entries`);
      if (++count > values) refuse(at, `the file is over the limit of ${values.toLocaleString('en')} values`);
    }
  }
  return { fields };
}

/** NaN where a field has the one name that copying an object would lose. */
function countFields(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  let count = 0;
  if (Array.isArray(value)) for (let at = 0; at < value.length; at++) count += countFields(value[at]);
  else {
    for (const key in value)
      count += key === '__proto__' ? NaN : 1 + countFields((value as Record<string, unknown>)[key]);
  }
  return count;
}

/** A slow scan that knows lines and columns, run only when something may be wrong. */
function throwFirstFault(text: string): void {
  const open: Set<string>[] = [];
  const fail = (line: number, column: number, cause: string): never => {
    throw InputError.at(`line ${line + 1}, column ${column + 1}`, cause);
  };
  const begin = (): void => void open.push(new Set());
  const end = (): void => void open.pop();
  visit(
    text,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(key, _offset, _length, line, column) {
        const keys = open[open.length - 1];
        if (keys.has(key)) fail(line, column, `the field "${key}" is given twice`);
        if (key === '__proto__') fail(line, column, '"__proto__" is a reserved word');
        keys.add(key);
      },
      onError(code, offset, length, line, column) {
        const words = printParseErrorCode(code).replace(/(?<=.)[A-Z]/g, ' $&');
        const found = text.slice(offset, offset + Math.min(length, LONGEST_SHOWN));
        fail(line, column, `not valid JSON: ${words.toLowerCase()}${found && ` at ${found}`}`);
      },
    },
    { disallowComments: true },
  );
}

/** JSON.parse, with faults named by place. A repeated field is a fault: one of its values would be lost. */
export function readJson(text: string): unknown {
  if (text.trim() === '') throw InputError.at('', 'the file is empty');
  const { fields } = measureJson(text);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throwFirstFault(text);
    throw InputError.at('', `not valid JSON: ${(error as Error).message}`);
  }
  if (countFields(value) !== fields) throwFirstFault(text);
  return value;
}
