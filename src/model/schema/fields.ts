import * as z from 'zod';
import { AXES, FORCE_UNITS, FREEDOMS, LENGTH_UNITS } from './basics';

// Ids become keys of plain objects in results, where this one name would be swallowed.
export const id = z
  .string()
  .min(1)
  .refine((text) => text !== '__proto__', 'is a reserved word');
export const positive = z.number().positive();
export const nonNegative = z.number().nonnegative();
export const fraction = z.number().min(0).max(1);
export const axis = z.enum(AXES);
export const freedom = z.enum(FREEDOMS);

/** As many components as the project has dimensions. */
export const vector = z.array(z.number()).min(2).max(3);
export type Vector = z.infer<typeof vector>;

export const box = z.strictObject({ min: vector, max: vector });
export type Box = z.infer<typeof box>;

export const units = z.strictObject({ length: z.enum(LENGTH_UNITS), force: z.enum(FORCE_UNITS) });
export type Units = z.infer<typeof units>;
