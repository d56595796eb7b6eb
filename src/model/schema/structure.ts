import * as z from 'zod';
import { box, freedom, id, nonNegative, positive, vector } from './fields';

export const material = z.strictObject({
  id,
  E: positive,
  poisson: z.number().gt(-1).max(0.5).optional(),
  G: positive.optional(),
  tension: positive.optional(),
  compression: positive.optional(),
  yield: positive.optional(),
  unitWeight: nonNegative.optional(),
  /** Strain per kelvin. */
  expansion: z.number().optional(),
});
export type Material = z.infer<typeof material>;

export const section = z.discriminatedUnion('shape', [
  z.strictObject({ id, shape: z.literal('circle') }),
  z.strictObject({ id, shape: z.literal('square') }),
  z.strictObject({ id, shape: z.literal('rectangle'), ratio: positive }),
  z.strictObject({ id, shape: z.literal('tube'), ratio: z.number().min(2) }),
  z.strictObject({ id, shape: z.literal('law'), inertia: z.tuple([nonNegative, nonNegative, nonNegative]) }),
  z.strictObject({
    id,
    shape: z.literal('fixed'),
    Iz: positive,
    Iy: positive.optional(),
    J: positive.optional(),
  }),
  z.strictObject({ id, shape: z.literal('catalogue'), name: z.string(), catalogue: id.optional() }),
]);
export type Section = z.infer<typeof section>;

const catalogueSection = z.strictObject({
  name: id,
  outline: z.enum(['round', 'square']),
  /** The outside diameter or side, and the wall to design with. */
  size: positive,
  wall: positive,
  /** Outside. By default that of EN 10219-2 or, if hot-finished, of EN 10210-2. */
  cornerRadius: nonNegative.optional(),
  /** By default cold-formed, which has the lower buckling curve. */
  hotFinished: z.boolean().optional(),
});
export type CatalogueSection = z.infer<typeof catalogueSection>;

/** The user's own list of hollow sections. */
export const catalogue = z.strictObject({ id, sections: z.array(catalogueSection).min(1) });
export type Catalogue = z.infer<typeof catalogue>;

export const node = z.strictObject({ id, at: vector, mass: nonNegative.optional() });
export type Node = z.infer<typeof node>;

export const member = z.strictObject({
  id,
  from: id,
  to: id,
  material: id,
  type: z.enum(['bar', 'beam']).optional(),
  section: id.optional(),
  area: nonNegative.optional(),
  group: id.optional(),
  minArea: nonNegative.optional(),
  maxArea: positive.optional(),
  bucklingFactor: positive.optional(),
  up: vector.optional(),
  releases: z.strictObject({ from: z.array(freedom).optional(), to: z.array(freedom).optional() }).optional(),
});
export type Member = z.infer<typeof member>;

export const grid = z.strictObject({
  id,
  min: vector,
  max: vector,
  divisions: z.array(z.int().nonnegative()).min(2).max(3),
});
export type Grid = z.infer<typeof grid>;

export const candidates = z.strictObject({
  material: id,
  connect: z.literal('all'),
  section: id.optional(),
  maxLength: positive.optional(),
  overlaps: z.boolean().optional(),
  voids: z.array(box).optional(),
});
export type Candidates = z.infer<typeof candidates>;

export const support = z.strictObject({
  node: id,
  fix: z.array(freedom).default([]),
  springs: z.partialRecord(freedom, nonNegative).optional(),
  /** An inclined roller: the node is also held along this direction. */
  normal: vector.optional(),
});
export type Support = z.infer<typeof support>;
