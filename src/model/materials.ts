import type { Material, Project, Units } from './schema';
import { convert, METRES_AND_NEWTONS, type Quantity } from './units';

interface MaterialPreset {
  label: string;
  /** In metres and newtons. */
  material: Material;
}

/** In pascals. */
const KSI = convert(1, 'stress', { length: 'in', force: 'kip' }, METRES_AND_NEWTONS);

function steel(id: string, label: string, E: number, strength: number): MaterialPreset {
  const strengths = { tension: strength, compression: strength, yield: strength };
  return { label, material: { id, E, poisson: 0.3, ...strengths, unitWeight: 77e3, expansion: 12e-6 } };
}

/** Allowable stresses are characteristic strengths, with no partial factor. */
export const MATERIAL_PRESETS = {
  s235: steel('S235', 'Steel S235', 210e9, 235e6),
  s275: steel('S275', 'Steel S275', 210e9, 275e6),
  s355: steel('S355', 'Steel S355', 210e9, 355e6),
  a36: steel('A36', 'Steel A36', 29e3 * KSI, 36 * KSI),
  a992: steel('A992', 'Steel A992', 29e3 * KSI, 50 * KSI),
  aluminium: {
    label: 'Aluminium 6061-T6',
    material: {
      id: '6061-T6',
      E: 70e9,
      poisson: 0.3,
      tension: 240e6,
      compression: 240e6,
      yield: 240e6,
      unitWeight: 26.5e3,
      expansion: 23e-6,
    },
  },
  timber: {
    label: 'Timber C24',
    material: {
      id: 'C24',
      E: 11e9,
      G: 0.69e9,
      tension: 14.5e6,
      compression: 21e6,
      unitWeight: 4.12e3,
      expansion: 5e-6,
    },
  },
  glulam: {
    label: 'Glulam GL24h',
    material: {
      id: 'GL24h',
      E: 11.5e9,
      G: 0.65e9,
      tension: 19.2e6,
      compression: 24e6,
      unitWeight: 4.12e3,
      expansion: 5e-6,
    },
  },
} satisfies Record<string, MaterialPreset>;

export type MaterialPresetId = keyof typeof MATERIAL_PRESETS;

const DIMENSIONED = [
  ['E', 'modulus'],
  ['G', 'modulus'],
  ['tension', 'stress'],
  ['compression', 'stress'],
  ['yield', 'stress'],
  ['unitWeight', 'unitWeight'],
] as const satisfies [keyof Material, Quantity][];

export function convertMaterial(material: Material, from: Units, to: Units): Material {
  const converted = { ...material };
  for (const [key, quantity] of DIMENSIONED) {
    const value = material[key];
    if (value !== undefined) converted[key] = convert(value, quantity, from, to);
  }
  return converted;
}

export function presetMaterial(preset: MaterialPresetId, units: Units): Material {
  return convertMaterial(MATERIAL_PRESETS[preset].material, METRES_AND_NEWTONS, units);
}

/** The preset whose values a material has, whatever its name. */
export function presetOf(material: Material, units: Units): MaterialPresetId | undefined {
  const keys = [...DIMENSIONED.map(([key]) => key), 'poisson', 'expansion'] as const;
  return (Object.keys(MATERIAL_PRESETS) as MaterialPresetId[]).find((id) => {
    const preset = presetMaterial(id, units);
    return keys.every(
      (key) => Math.abs((material[key] ?? 0) - (preset[key] ?? 0)) <= 1e-9 * (preset[key] ?? 0),
    );
  });
}

export function materialsInUse({ materials, members, candidates }: Project): Material[] {
  const used = new Set([...members, ...(candidates ? [candidates] : [])].map(({ material }) => material));
  return materials.filter(({ id }) => used.has(id));
}
