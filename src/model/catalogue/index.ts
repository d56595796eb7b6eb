import type { CatalogueSection, Project, Units } from '../schema';
import { convert } from '../units';
import { hollowSection, hollowSectionNamed, usualCornerRadius, type HollowDimensions } from './designations';
import { SERIES } from './series';

export { hollowSectionNamed, type HollowDimensions } from './designations';

type Library = Pick<Project, 'units' | 'catalogues'>;

/** A section by its name: in the project's catalogue of that id or, with none, a standard designation. */
export interface SectionName {
  name: string;
  catalogue?: string;
}

/** Undefined where its wall or corners do not fit in its size. */
export function ownDimensions(section: CatalogueSection, units: Units): HollowDimensions | undefined {
  const millimetres = (value: number): number => convert(value, 'length', units, { ...units, length: 'mm' });
  const [wall, coldFormed] = [millimetres(section.wall), !section.hotFinished];
  const { cornerRadius } = section;
  const radius = cornerRadius === undefined ? usualCornerRadius(wall, coldFormed) : millimetres(cornerRadius);
  return hollowSection(section.outline, millimetres(section.size), wall, radius, coldFormed);
}

/** In millimetres; undefined where there is no such section. */
export function sectionDimensions(
  project: Library,
  { name, catalogue }: SectionName,
): HollowDimensions | undefined {
  if (catalogue === undefined) return hollowSectionNamed(name);
  const own = project.catalogues?.find(({ id }) => id === catalogue);
  const section = own?.sections.find((entry) => entry.name === name);
  return section && ownDimensions(section, project.units);
}

/** The sections of a built-in series, or of one of the project's catalogues; undefined where there is neither. */
export function catalogueSections({ catalogues }: Library, id: string): SectionName[] | undefined {
  const names = SERIES.get(id)?.names();
  if (names) return names.map((name) => ({ name }));
  return catalogues?.find((own) => own.id === id)?.sections.map(({ name }) => ({ name, catalogue: id }));
}

/** All that a study's `catalogue` may be. */
export function catalogueChoices({ catalogues = [] }: Library): { value: string; label: string }[] {
  return [
    ...[...SERIES].map(([value, { label }]) => ({ value, label })),
    ...catalogues.map(({ id }) => ({ value: id, label: id })),
  ];
}
