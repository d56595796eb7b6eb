import type { HollowSection, Material, Section } from '../../../solver/mechanics/structure';
import { sectionDimensions, type HollowDimensions, type SectionName } from '../../model/catalogue';
import type * as model from '../../model/schema';
import { convert } from '../../model/units';

const DEFAULT_POISSON = 0.3;
const SOLID_CIRCLE: Section = { shape: 'circle' };

function compileMaterial(material: model.Material): Material {
  const { E, poisson = DEFAULT_POISSON, tension = Infinity, compression = Infinity } = material;
  const { G = E / (2 * (1 + poisson)), unitWeight = 0, expansion = 0 } = material;
  return { E, G, tension, compression, yield: material.yield, unitWeight, expansion };
}

export function compileHollow(dimensions: HollowDimensions, units: model.Units): HollowSection {
  const scale = convert(1, 'length', { length: 'mm', force: 'N' }, units);
  const { size, wall, outerRadius, innerRadius } = dimensions;
  return {
    ...dimensions,
    shape: 'hollow',
    size: scale * size,
    wall: scale * wall,
    outerRadius: scale * outerRadius,
    innerRadius: scale * innerRadius,
  };
}

export function compileNamed(project: model.Project, { name, catalogue }: SectionName): HollowSection {
  const dimensions = sectionDimensions(project, { name, catalogue }) as HollowDimensions;
  return { ...compileHollow(dimensions, project.units), name, catalogue };
}

function compileSection({ id: _id, ...section }: model.Section, project: model.Project): Section {
  if (section.shape === 'fixed') return { ...section, Iy: section.Iy ?? section.Iz, J: section.J ?? 0 };
  if (section.shape !== 'catalogue') return section;
  return compileNamed(project, section);
}

/** Members that name the same material or section share one object. */
export interface Properties {
  material(id: string): Material;
  section(id: string | undefined): Section;
}

export function compileProperties(project: model.Project): Properties {
  const { materials, sections } = project;
  const materialsById = new Map(materials.map((entry) => [entry.id, compileMaterial(entry)]));
  const sectionsById = new Map(sections.map((entry) => [entry.id, compileSection(entry, project)]));
  return {
    material: (id) => materialsById.get(id) as Material,
    section: (id) => (id === undefined ? SOLID_CIRCLE : (sectionsById.get(id) as Section)),
  };
}
