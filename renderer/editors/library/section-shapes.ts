import type { Section, Units } from '../../../src/model/schema';
import { convert, METRES_AND_NEWTONS } from '../../../src/model/units';
import { units } from '../../state/units.svelte';

/** A section of this shape with plausible proportions. */
export function firstSection(id: string, shape: Section['shape'], file: Units): Section {
  const inertia = convert(1e-5, 'inertia', METRES_AND_NEWTONS, file);
  switch (shape) {
    case 'rectangle':
      return { id, shape, ratio: 2 };
    case 'tube':
      return { id, shape, ratio: 25 };
    case 'catalogue':
      return { id, shape, name: 'CHS 114.3x5' };
    case 'fixed':
      return { id, shape, Iz: inertia, Iy: inertia, J: 2 * inertia };
    case 'law':
      return { id, shape, inertia: [0, 1, 0] };
    default:
      return { id, shape };
  }
}

/** The dimensions that an area gives a section, such as "Ø 114.3 × 5 mm". */
export function describeSize(section: Section | undefined, area: number): string | undefined {
  const sizes = (...values: number[]): string =>
    `${values.map((value) => units.number(value, 'sectionSize', 3)).join(' × ')} ${units.symbol('sectionSize')}`;
  if (!section || section.shape === 'circle') return `Ø ${sizes(Math.sqrt((4 * area) / Math.PI))}`;
  if (section.shape === 'square') return sizes(Math.sqrt(area), Math.sqrt(area));
  if (section.shape === 'rectangle')
    return sizes(Math.sqrt(area / section.ratio), Math.sqrt(area * section.ratio));
  if (section.shape !== 'tube') return undefined;
  // A = π·t·(D − t), with D = ratio·t.
  const wall = Math.sqrt(area / (Math.PI * (section.ratio - 1)));
  return `Ø ${sizes(section.ratio * wall, wall)}`;
}
