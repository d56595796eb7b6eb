/** Powers of length, force, temperature, angle and time. A mass stands for its weight, as it does in the file. */
export type Dimension = readonly [number, number, number, number, number];

export interface Unit {
  /** In metres, newtons, kelvin, radians and seconds. */
  size: number;
  dimension: Dimension;
}

export const STANDARD_GRAVITY = 9.80665;

const INCH = 0.0254;
const FOOT = 0.3048;
const POUND = 0.45359237 * STANDARD_GRAVITY;

const FAMILIES: [Dimension, Record<string, number>][] = [
  [[0, 0, 0, 0, 0], { '1': 1, '%': 0.01, µ: 1e-6 }],
  [[1, 0, 0, 0, 0], { m: 1, cm: 0.01, mm: 0.001, km: 1000, in: INCH, ft: FOOT, yd: 3 * FOOT }],
  [[0, 1, 0, 0, 0], { N: 1, kN: 1e3, MN: 1e6, lbf: POUND, lb: POUND, kip: 1e3 * POUND, kips: 1e3 * POUND }],
  [[0, 1, 0, 0, 0], { kg: STANDARD_GRAVITY, t: 1e3 * STANDARD_GRAVITY }],
  [[1, 1, 0, 0, 0], { J: 1, kJ: 1e3, Nm: 1, kNm: 1e3, MNm: 1e6, Nmm: 1e-3 }],
  [[-1, 1, 0, 0, 0], { plf: POUND / FOOT, klf: (1e3 * POUND) / FOOT }],
  [[-2, 1, 0, 0, 0], { Pa: 1, kPa: 1e3, MPa: 1e6, GPa: 1e9 }],
  [[-2, 1, 0, 0, 0], { psi: POUND / INCH ** 2, ksi: (1e3 * POUND) / INCH ** 2 }],
  [[-2, 1, 0, 0, 0], { psf: POUND / FOOT ** 2, ksf: (1e3 * POUND) / FOOT ** 2 }],
  [[-3, 1, 0, 0, 0], { pcf: POUND / FOOT ** 3 }],
  [[0, 0, 1, 0, 0], { K: 1, '°C': 1, '°F': 5 / 9, C: 1, F: 5 / 9 }],
  [[0, 0, 0, 1, 0], { rad: 1, mrad: 1e-3, '°': Math.PI / 180, deg: Math.PI / 180 }],
  [[0, 0, 0, 0, 1], { s: 1, min: 60, h: 3600 }],
  [[0, 0, 0, 0, -1], { Hz: 1, kHz: 1e3 }],
];

const NAMED = new Map<string, Unit>(
  FAMILIES.flatMap(([dimension, sizes]) =>
    Object.entries(sizes).map(([name, size]): [string, Unit] => [name, { size, dimension }]),
  ),
);

/** "kn" and "mpa" are plain enough, but "mN", "Mm" and "k" mean something else. */
const ANY_CASE = new Map(
  [...NAMED]
    .filter(([name]) => !['MN', 'MNm', 'mm', 'K', 't', 'Nm'].includes(name))
    .map(([name, unit]) => [name.toLowerCase(), unit]),
);

const POWERS: Record<string, number> = { '²': 2, '³': 3, '⁴': 4 };

/** The unit that a symbol such as "kN/m²", "kip-ft" or "mm^4" stands for. */
export function unitNamed(symbol: string): Unit | undefined {
  let size = 1;
  const dimension: [...Dimension] = [0, 0, 0, 0, 0];
  for (const [index, product] of symbol.split('/').entries()) {
    for (const factor of product.split(/[\s·⋅*.-]+/).filter(Boolean)) {
      const [, name, exponent = '1'] = /^(.+?)(?:\^?([2-4²³⁴]))?$/.exec(factor) ?? [];
      const unit = NAMED.get(name) ?? ANY_CASE.get(name.toLowerCase());
      if (!unit) return undefined;
      const power = (index === 0 ? 1 : -1) * (POWERS[exponent] ?? Number(exponent));
      size *= unit.size ** power;
      unit.dimension.forEach((base, axis) => (dimension[axis] += base * power));
    }
  }
  return { size, dimension };
}
