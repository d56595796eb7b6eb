import { printParseErrorCode, visit } from 'jsonc-parser';
import { InputError } from './input-error';

/** A project nests about ten levels deep. */
const MAX_DEPTH = 64;

function countKeys(value: unknown, depth = 0): number {
  if (typeof value !== 'object' || value === null) return 0;
  if (depth > MAX_DEPTH) return NaN;
  const parts: unknown[] = Array.isArray(value) ? value : Object.values(value);
  let count = Array.isArray(value) ? 0 : parts.length;
  for (const part of parts) count += countKeys(part, depth + 1);
  return count;
}

/** A slow scan that knows lines and columns, run only when something may be wrong. */
function throwFirstFault(text: string): void {
  const open: Set<string>[] = [];
  const fail = (line: number, column: number, cause: string): never => {
    throw InputError.at(`line ${line + 1}, column ${column + 1}`, cause);
  };
  const begin = (_offset: number, _length: number, line: number, column: number): void => {
    if (open.push(new Set()) > MAX_DEPTH) fail(line, column, `nested more than ${MAX_DEPTH} levels deep`);
  };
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
        keys.add(key);
      },
      onError(code, _offset, _length, line, column) {
        const words = printParseErrorCode(code).replace(/(?<=.)[A-Z]/g, ' $&');
        fail(line, column, `not valid JSON: ${words.toLowerCase()}`);
      },
    },
    { disallowComments: true },
  );
}

/** JSON.parse, with faults named by place. A repeated field is a fault: one of its values would be lost. */
export function readJson(text: string): unknown {
  if (text.trim() === '') throw InputError.at('', 'the file is empty');
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throwFirstFault(text);
    throw InputError.at('', `not valid JSON: ${(error as Error).message}`);
  }
  if (countKeys(value) !== (text.match(/"\s*:/g)?.length ?? 0)) throwFirstFault(text);
  return value;
}
