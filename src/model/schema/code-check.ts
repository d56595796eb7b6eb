import * as z from 'zod';
import { id } from './fields';

export const standard = z.enum(['EN1993-1-1', 'AISC360']);
export type Standard = z.infer<typeof standard>;

/** One line of a calculation. In `formula`, braces mark the symbols of earlier lines: "{χ}·{A}·{f_y}". */
const line = z.strictObject({
  symbol: z.string(),
  quantity: z.enum(['ratio', 'length', 'area', 'sectionModulus', 'inertia', 'force', 'moment', 'stress']),
  formula: z.string().optional(),
  note: z.string().optional(),
});

/** A calculation without its numbers, which all the members that it applies to share. */
const form = z.strictObject({ title: z.string(), clause: z.string(), lines: z.array(line) });
export type CodeForm = z.infer<typeof form>;

/** A form filled in for one member, with a value for each line. Only those that judge a case have a utilisation. */
const calculation = z.strictObject({
  form: z.int().nonnegative(),
  values: z.array(z.number()),
  case: id.optional(),
  utilisation: z.number().optional(),
});

const memberCheck = z.strictObject({
  utilisation: z.number(),
  /** The governing case; none where the member carries nothing. */
  case: id.optional(),
  /** The section first, then each check in the case that is worst for it. */
  checks: z.array(calculation),
});

export const codeCheck = z.strictObject({
  standard,
  forms: z.array(form),
  members: z.record(id, memberCheck),
  /** Where the checks are simpler than the standard, and what they take for granted. */
  assumptions: z.array(z.string()),
  notChecked: z.array(z.string()),
});
export type CodeCheck = z.infer<typeof codeCheck>;
