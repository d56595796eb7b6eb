// Free of zod, which a worker that only solves has no need to load.
export const LENGTH_UNITS = ['m', 'cm', 'mm', 'in', 'ft'] as const;
export const FORCE_UNITS = ['N', 'kN', 'MN', 'lbf', 'kip'] as const;
export const AXES = ['x', 'y', 'z'] as const;
export const FREEDOMS = ['x', 'y', 'z', 'rx', 'ry', 'rz'] as const;

export type LengthUnit = (typeof LENGTH_UNITS)[number];
export type Axis = (typeof AXES)[number];
export type Freedom = (typeof FREEDOMS)[number];
