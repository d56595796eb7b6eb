import * as z from 'zod';
import { id, vector } from './fields';
import { buildableRecord } from './buildable';
import { codeCheck } from './code-check';
import { nodalLoad } from './loads';
import { limits, study } from './study';

const STATUSES = [
  'analysed',
  'optimal',
  'local-optimum',
  'feasible',
  'infeasible',
  'unstable',
  'failed',
] as const;
export type Status = (typeof STATUSES)[number];

const numbers = z.array(z.number());
const byId = <Value extends z.ZodType>(value: Value): z.ZodRecord<typeof id, Value> => z.record(id, value);

/** A motion whose largest translation is 1. `beams` holds translations at even steps along each beam, ends included. */
const shape = z.strictObject({ nodes: byId(numbers), beams: byId(z.array(numbers)).optional() });
export type Shape = z.infer<typeof shape>;

/**
 * Internal forces in local axes at the `stations` (fractions of the length; one repeats at a point load), and the
 * translation of each station in global axes. A 2D beam has `shearY` and `momentZ` alone.
 */
const beamResult = z.strictObject({
  stations: numbers,
  axial: numbers,
  shearY: numbers,
  momentZ: numbers,
  shearZ: numbers.optional(),
  momentY: numbers.optional(),
  torsion: numbers.optional(),
  deflection: z.array(numbers),
});
export type BeamResult = z.infer<typeof beamResult>;

const caseResult = z.strictObject({
  /** Empty where a plastic design has no elastic response. */
  displacements: byId(numbers),
  reactions: byId(numbers),
  axial: byId(z.number()),
  /** The normal stress of largest magnitude anywhere in the member, signed. */
  stress: byId(z.number()),
  /** Against the study's member limits or, where it has none, the material's allowable stresses. */
  utilisation: byId(z.number()),
  beams: byId(beamResult).optional(),
  /** Large displacements: the load factor against the displacement of the freedom that moves most. */
  path: z
    .strictObject({
      node: id,
      direction: z.string(),
      factors: numbers,
      displacements: numbers,
      /** The load factor at which the structure snaps through or buckles. */
      critical: z.number().optional(),
    })
    .optional(),
});
export type CaseResult = z.infer<typeof caseResult>;

const limitKind = limits.keyof();

const resultMember = z.strictObject({
  from: id,
  to: id,
  area: z.number(),
  /** The name of its catalogue section, and the catalogue where that is one of the project's own. */
  section: z.string().optional(),
  catalogue: id.optional(),
  /** The limit that keeps this member from being smaller. */
  governing: limitKind.optional(),
});

/** One limit of the study, at its worst place. */
const limitCheck = z.strictObject({
  limit: limitKind,
  utilisation: z.number(),
  case: id.optional(),
  member: id.optional(),
  node: id.optional(),
});
export type LimitCheck = z.infer<typeof limitCheck>;

const check = z.strictObject({
  ok: z.boolean(),
  utilisation: z.number(),
  violations: z.array(z.string()),
  warnings: z.array(z.string()),
  /** The theory in which the limits were judged. */
  theory: z.string(),
  limits: z.array(limitCheck),
  /** A plastic design analysed elastically. `incompatibility` is ‖q_elastic − q‖/‖q‖ in the energy norm. */
  elastic: z
    .strictObject({
      stressUtilisation: z.number(),
      incompatibility: z.number(),
      stability: z.number().optional(),
    })
    .optional(),
});
export type Check = z.infer<typeof check>;

/** The loads and the structure as built that are worst for one limit at one place. */
const worstScenario = limitCheck.extend({
  direction: z.string().optional(),
  /** On top of the case's own. */
  loads: z.array(nodalLoad).optional(),
  /** Factors on the members' areas and moduli, and the offsets of the nodes. */
  areas: byId(z.number()).optional(),
  modulus: byId(z.number()).optional(),
  positions: byId(numbers).optional(),
});
export type WorstScenario = z.infer<typeof worstScenario>;

const worstCases = z.strictObject({
  /** Of the uncertain loads: the study's own, or the robustness where that is the goal. */
  size: z.number().optional(),
  /** That of `worstCaseOf`, the worst of each limit, then the most used members and nodes: all, in a small model. */
  scenarios: z.array(worstScenario),
  /** Against the study's member limits or, where it has none, the material's allowable stresses. */
  members: byId(limitCheck.pick({ limit: true, utilisation: true, case: true })),
  /** The utilisation in seeded random scenarios. */
  sample: numbers,
  /** With tolerances: true if every scenario that can be the worst was tried, false if it was searched for. */
  exhaustive: z.boolean().optional(),
});

/** A utilisation to first order: its nominal value, and what each source of uncertainty adds to it. */
const margin = limitCheck.omit({ utilisation: true }).extend({
  nominal: z.number(),
  loads: z.number().optional(),
  areas: z.number().optional(),
  modulus: z.number().optional(),
  positions: z.number().optional(),
});

const historyPoint = z.strictObject({
  iteration: z.number(),
  seconds: z.number(),
  objective: z.number().optional(),
  bound: z.number().optional(),
});
export type HistoryPoint = z.infer<typeof historyPoint>;

export const result = z.strictObject({
  status: z.enum(STATUSES),
  /** With `failed`: the study has no best design, or the design is an estimate that misses its true worst case. */
  failure: z.enum(['unbounded', 'estimate']).optional(),
  /** One or two sentences: what was proved, or why there is no design. */
  message: z.string(),
  method: z.string(),
  minimizer: z.string().optional(),
  iterations: z.number(),
  seconds: z.number(),
  objective: z.number().optional(),
  bound: z.number().optional(),
  volume: z.number().optional(),
  weight: z.number().optional(),
  compliance: z.number().optional(),
  robustness: z.number().optional(),
  stability: z.number().optional(),
  frequencies: numbers.optional(),
  buckling: byId(numbers).optional(),
  nodes: byId(z.strictObject({ at: vector })),
  members: byId(resultMember),
  cases: byId(caseResult),
  /** The shapes of `frequencies` and `buckling`, in the same order. */
  modes: z
    .strictObject({ vibration: z.array(shape).optional(), buckling: byId(z.array(shape)).optional() })
    .optional(),
  mechanism: shape.optional(),
  /** In an infeasible study, limits that cannot hold together. */
  conflict: z.array(limitKind).optional(),
  worstCases: worstCases.optional(),
  /** Of a linearised design, the most used first. */
  margins: z.array(margin).optional(),
  /** Of a design sized under upper estimates of its worst cases. Only a proved bound is a guarantee. */
  curvatureBound: z.enum(['proved', 'estimated']).optional(),
  check,
  codeCheck: codeCheck.optional(),
  buildable: buildableRecord.optional(),
  history: z.array(historyPoint),
});
export type Result = z.infer<typeof result>;

/** A result kept with its project. It is stale once the project's fingerprint for that study differs. */
export const savedResult = z.strictObject({
  id,
  study: id,
  /** The study as it was when solved. */
  asked: study,
  label: z.string(),
  fingerprint: z.string(),
  result,
});
export type SavedResult = z.infer<typeof savedResult>;
/** A study with its result. */
export type Answer = Pick<SavedResult, 'asked' | 'result'>;
