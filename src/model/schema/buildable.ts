import * as z from 'zod';
import { standard } from './code-check';
import { GOALS } from './study';

export const BUILDABLE_STEPS = ['simplify', 'move', 'sections', 'check'] as const;
export type BuildableStep = (typeof BUILDABLE_STEPS)[number];

const GROUPINGS = ['none', 'mirror', 'chords'] as const;
export type Grouping = (typeof GROUPINGS)[number];

export const MEMBER_COST = { least: 0.0002, usual: 0.001, most: 0.05 };

export const buildableOptions = z.strictObject({
  /** They run in the order of `BUILDABLE_STEPS`. Default: all that apply. */
  steps: z.array(z.enum(BUILDABLE_STEPS)).min(1).optional(),
  /** The share of the weight that one member fewer is worth. */
  memberCost: z.number().min(MEMBER_COST.least).max(MEMBER_COST.most).optional(),
  catalogue: z.string().optional(),
  maxSections: z.int().min(1).optional(),
  /** Which members share a section, besides the project's own groups. Default: mirror images. */
  grouping: z.enum(GROUPINGS).optional(),
  standard: standard.optional(),
  /** Whether to add self-weight where no case of the study has it. Default: true. */
  selfWeight: z.boolean().optional(),
});
export type BuildableOptions = z.infer<typeof buildableOptions>;

const row = z.strictObject({
  step: z.enum(['start', ...BUILDABLE_STEPS]),
  members: z.int(),
  joints: z.int(),
  /** How many different catalogue sections it has, where all its members have one. */
  sections: z.int().optional(),
  volume: z.number(),
  weight: z.number().optional(),
  /** The value of the first study's goal, where the step still measures it. */
  objective: z.number().optional(),
  /** Of the independent check. */
  ok: z.boolean(),
  utilisation: z.number(),
  mechanism: z.boolean(),
});
export type BuildableRow = z.infer<typeof row>;

/** How a design came from a raw one. The goal and the proved bound are those of the study that it began with. */
export const buildableRecord = z.strictObject({
  goal: z.enum(GOALS),
  bound: z.number().optional(),
  steps: z.array(row),
  /** What was assumed, added or left undone. */
  notes: z.array(z.string()),
});
export type BuildableRecord = z.infer<typeof buildableRecord>;
