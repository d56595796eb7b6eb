import * as z from 'zod';
import { axis, freedom, id, nonNegative, positive } from './fields';
import { standard } from './code-check';
import { nodalLoad } from './loads';

export const GOALS = [
  'analyse',
  'min-volume',
  'min-weight',
  'min-compliance',
  'max-robustness',
  'max-frequency',
] as const;
const THEORIES = ['elastic', 'plastic', 'large-displacement'] as const;
export type Goal = (typeof GOALS)[number];
export type Theory = (typeof THEORIES)[number];

const displacementLimit = z.strictObject({
  node: id,
  direction: z.enum([...freedom.options, '*']),
  max: positive,
  cases: z.array(id).optional(),
});
export type DisplacementLimit = z.infer<typeof displacementLimit>;

export const limits = z.strictObject({
  stress: z.boolean().optional(),
  memberBuckling: z.boolean().optional(),
  code: z
    .strictObject({
      standard,
      gammaM0: positive.optional(),
      gammaM1: positive.optional(),
    })
    .optional(),
  stability: positive.optional(),
  displacement: z.array(displacementLimit).optional(),
  volume: positive.optional(),
  compliance: positive.optional(),
  frequency: positive.optional(),
  area: z
    .strictObject({
      min: nonNegative.optional(),
      max: positive.optional(),
      list: z.array(nonNegative).min(1).optional(),
    })
    .optional(),
  order: z.array(z.tuple([id, id])).optional(),
});
export type Limits = z.infer<typeof limits>;
export type LimitKind = keyof Limits;

const set = z.enum(['ellipsoid', 'box']);
const relativeTolerance = z.strictObject({ set, size: nonNegative.lt(1) });

export const uncertainty = z.strictObject({
  loads: z
    .strictObject({
      set,
      size: nonNegative.optional(),
      patterns: z.union([z.literal('all'), z.array(z.array(nodalLoad)).min(1)]),
    })
    .optional(),
  areas: relativeTolerance.optional(),
  modulus: relativeTolerance.optional(),
  positions: z.strictObject({ set, size: nonNegative }).optional(),
});
export type Uncertainty = z.infer<typeof uncertainty>;

export const move = z.strictObject({ node: id, directions: z.array(axis).min(1), range: positive });
export type Move = z.infer<typeof move>;

/** The settings common to all methods. Any other must be declared by the method that runs. */
export const options = z
  .object({ timeLimit: positive.optional(), gap: positive.lt(1).optional(), seed: z.int().optional() })
  .catchall(z.union([z.number(), z.string(), z.boolean()]));

const modeCount = z.int().min(0).max(200);

export const study = z.strictObject({
  id,
  /** Shown in place of the id. */
  name: z.string().optional(),
  goal: z.enum(GOALS),
  method: z.string().optional(),
  cases: z.array(id).optional(),
  theory: z.enum(THEORIES).optional(),
  massMatrix: z.enum(['consistent', 'lumped']).optional(),
  limits: limits.optional(),
  uncertainty: uncertainty.optional(),
  /** Puts the worst case of this member or node first in the result, however large the model. */
  worstCaseOf: z.strictObject({ member: id.optional(), node: id.optional() }).optional(),
  move: z.array(move).optional(),
  jointCost: nonNegative.optional(),
  /** A built-in series, or the id of one of the project's catalogues. */
  catalogue: z.string().optional(),
  /** The most different sections that may be taken from it. */
  maxSections: z.int().min(1).optional(),
  modes: z.strictObject({ buckling: modeCount.optional(), vibration: modeCount.optional() }).optional(),
  options: options.optional(),
});
export type Study = z.infer<typeof study>;
