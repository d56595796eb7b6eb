import * as z from 'zod';
import { fraction, freedom, id, vector } from './fields';

/** A number in 2D, a vector in 3D. */
const moment = z.union([z.number(), z.array(z.number()).length(3)]);

export const nodalLoad = z.strictObject({ node: id, force: vector, moment: moment.optional() });
export type NodalLoad = z.infer<typeof nodalLoad>;

/** Force per member length, in global axes. It varies linearly to `endForce` over `span` (fractions of the length). */
const distributedLoad = z.strictObject({
  member: id,
  force: vector,
  endForce: vector.optional(),
  span: z.tuple([fraction, fraction]).optional(),
});
export type DistributedLoad = z.infer<typeof distributedLoad>;

/** A force on a member, in global axes, `at` a fraction of its length from its `from` end. */
const pointLoad = z.strictObject({
  member: id,
  at: fraction,
  force: vector,
  moment: moment.optional(),
});
export type PointLoad = z.infer<typeof pointLoad>;

/** Force per area, in global axes, on the flat panel with these corners, shared among the nodes on the panel. */
const areaLoad = z.strictObject({ corners: z.array(id).min(3), force: vector });
export type AreaLoad = z.infer<typeof areaLoad>;

/** Movements imposed on the fixed freedoms of a support. */
export const settlement = z.strictObject({ node: id, displacement: z.partialRecord(freedom, z.number()) });
export type Settlement = z.infer<typeof settlement>;

/** A uniform rise in a member's temperature, in kelvin. */
const temperatureLoad = z.strictObject({ member: id, change: z.number() });
export type TemperatureLoad = z.infer<typeof temperatureLoad>;

export const loadCase = z.strictObject({
  id,
  nodal: z.array(nodalLoad).optional(),
  distributed: z.array(distributedLoad).optional(),
  point: z.array(pointLoad).optional(),
  area: z.array(areaLoad).optional(),
  settlements: z.array(settlement).optional(),
  temperature: z.array(temperatureLoad).optional(),
  selfWeight: z.boolean().optional(),
  lumped: z.boolean().optional(),
});
export type LoadCase = z.infer<typeof loadCase>;

export const combination = z.strictObject({ id, factors: z.record(id, z.number()) });
export type Combination = z.infer<typeof combination>;
