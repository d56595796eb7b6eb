import * as z from 'zod';
import type { Path } from './place';

type Schema = z.core.$ZodType;

export interface Piece {
  schema: Schema;
  value: unknown;
  path: Path;
}

const MOST_VALUES = 5000;

/** What is left of `budget` once the value's parts are counted, or any number below zero. */
function spend(value: unknown, budget: number): number {
  if (typeof value !== 'object' || value === null) return budget - 1;
  let left = budget - 1;
  if (Array.isArray(value))
    for (let at = 0; at < value.length && left >= 0; at++) left = spend(value[at], left);
  else for (const key in value) if (left >= 0) left = spend((value as Record<string, unknown>)[key], left);
  return left;
}

const isSmall = (value: unknown): boolean => spend(value, MOST_VALUES) >= 0;

function* partsOf({ schema, value, path }: Piece): Generator<Piece> {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault) {
    yield* partsOf({ schema: schema.unwrap(), value, path });
  } else if (schema instanceof z.ZodUnion) {
    const list = schema.options.find((option) => option instanceof z.ZodArray);
    if (list) yield* partsOf({ schema: list, value, path });
  } else if (Array.isArray(value)) {
    if (!(schema instanceof z.ZodArray)) return;
    for (const [index, part] of value.entries())
      yield { schema: schema.element, value: part, path: [...path, index] };
  } else if (schema instanceof z.ZodRecord) {
    for (const [key, part] of Object.entries(value as object)) {
      yield { schema: schema.keyType, value: key, path: [...path, key] };
      yield { schema: schema.valueType, value: part, path: [...path, key] };
    }
  } else if (schema instanceof z.ZodObject) {
    for (const [key, part] of Object.entries(value as object)) {
      const field = Object.hasOwn(schema.shape, key) ? schema.shape[key] : schema.def.catchall;
      if (field && !(field instanceof z.ZodNever)) yield { schema: field, value: part, path: [...path, key] };
    }
  }
}

/** Cuts a large value into small ones, each with its schema. A value that is small already gives none. */
export function* piecesOf(schema: Schema, value: unknown, path: Path = []): Generator<Piece> {
  if (isSmall(value)) return;
  for (const part of partsOf({ schema, value, path })) {
    if (isSmall(part.value)) yield part;
    else yield* piecesOf(part.schema, part.value, part.path);
  }
}
