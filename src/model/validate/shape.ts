import * as z from 'zod';
import { InputError } from '../input-error';
import { project, type Project } from '../schema/project';
import { piecesOf } from './pieces';
import { collectProblems, MOST_PROBLEMS, suggestion, type Path } from './place';

const MOST_UNKNOWN_FIELDS = 10;
/** From this many pieces on, compiling their schemas repays its time. */
const LEAST_COMPILED_PIECES = 1000;

const KINDS: Record<string, string> = {
  array: 'a list',
  tuple: 'a list',
  object: 'an object',
  record: 'an object',
  string: 'text in quotes',
  number: 'a finite number',
  int: 'a whole number',
  boolean: 'true or false',
};

function shown(value: unknown): string {
  if (typeof value === 'object' && value !== null) return KINDS[Array.isArray(value) ? 'array' : 'object'];
  return typeof value === 'string' ? JSON.stringify(value.slice(0, 40)) : String(value);
}

function oneOf(choices: readonly unknown[], given: unknown): string {
  const list = choices.map(shown).join(', ');
  if (given === undefined) return `is missing; give ${choices.length > 1 ? 'one of ' : ''}${list}`;
  return `must be ${choices.length > 1 ? 'one of ' : ''}${list}, not ${shown(given)}`;
}

function outOfRange(issue: z.core.$ZodRawIssue, side: 'least' | 'most', limit: number | bigint): string {
  if (issue.origin === 'string') return 'must not be empty';
  if (Array.isArray(issue.input)) {
    return `needs ${issue.exact ? 'exactly' : `at ${side}`} ${limit} entries, and has ${issue.input.length}`;
  }
  const strictly = side === 'least' ? 'greater than' : 'less than';
  return `must be ${issue.inclusive ? `at ${side}` : strictly} ${limit}, not ${shown(issue.input)}`;
}

function causeOf(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case 'invalid_type':
      if (issue.input === undefined) return 'is missing';
      return `must be ${KINDS[issue.expected] ?? issue.expected}, not ${shown(issue.input)}`;
    case 'invalid_value':
      return oneOf(issue.values, issue.input);
    case 'too_small':
      return outOfRange(issue, 'least', issue.minimum);
    case 'too_big':
      return outOfRange(issue, 'most', issue.maximum);
    case 'unrecognized_keys': {
      const known = issue.inst instanceof z.ZodObject ? Object.keys(issue.inst.shape) : [];
      return issue.keys
        .slice(0, MOST_UNKNOWN_FIELDS)
        .map((key) => `unknown field ${shown(key)}${suggestion(key, known)}`)
        .join(' and ');
    }
    case 'invalid_union':
      if (!issue.discriminator || !Array.isArray(issue.options)) return `cannot be ${shown(issue.input)}`;
      return oneOf(issue.options, Reflect.get(issue.input as object, issue.discriminator));
    default:
      return undefined;
  }
}

/** Where a value has the type of just one branch of a union, that branch's faults say more than the union's. */
function innermost(issue: z.core.$ZodIssue): z.core.$ZodIssue[] {
  if (issue.code !== 'invalid_union') return [issue];
  const entered = issue.errors.filter((faults) => faults.every(({ path }) => path.length > 0));
  if (entered.length !== 1) return [issue];
  return entered[0].flatMap((inner) => innermost({ ...inner, path: [...issue.path, ...inner.path] }));
}

function faultsOf(error: z.ZodError, within: Path): { path: Path; message: string }[] {
  return error.issues
    .flatMap(innermost)
    .map(({ path, message }) => ({ path: [...within, ...path], message }));
}

const compiledSchemas = new Map<z.core.$ZodType, z.core.$ZodType>();

/** The same schema as generated code, where that may run: in the window it may not. */
function compiled(schema: z.core.$ZodType): z.core.$ZodType {
  if (z.config().jitless) return schema;
  const found = compiledSchemas.get(schema) ?? z.compile(schema);
  compiledSchemas.set(schema, found);
  return found;
}

/** The value as a project with its defaults filled in, if every field has its type and range. */
export function requireShape(value: unknown): Project {
  const faults: ReturnType<typeof faultsOf> = [];
  let count = 0;
  // Zod gathers every fault, and a million of them would exhaust the stack or the memory.
  for (const piece of piecesOf(project, value)) {
    const schema = ++count < LEAST_COMPILED_PIECES ? piece.schema : compiled(piece.schema);
    if (z.validate(schema, piece.value)) continue;
    const { error } = z.safeParse(piece.schema, piece.value, { error: causeOf });
    if (error) faults.push(...faultsOf(error, piece.path));
    if (faults.length >= MOST_PROBLEMS) break;
  }
  if (faults.length === 0) {
    // A small project is read sooner than code is generated for it.
    const parsed = project.safeParse(value, { error: causeOf, jitless: count === 0 });
    if (parsed.success) return parsed.data;
    faults.push(...faultsOf(parsed.error, []));
  }
  throw new InputError(
    collectProblems(value, (report) => faults.forEach(({ path, message }) => report(path, message))),
  );
}
