import { sectionDimensions } from '../catalogue';
import { refuse } from '../input-error';
import { presetMaterial } from '../materials';
import type { Material, Project, Section } from '../schema';
import { formatCount, systemOf } from '../units';
import { freeId } from './ids';
import { patch, rewrite } from './lists';

export function addMaterial(project: Project, material: Material): { project: Project; id: string } {
  const id = freeId(material.id, project.materials);
  return { project: { ...project, materials: [...project.materials, { ...material, id }] }, id };
}

export function addSection(project: Project, section: Section): { project: Project; id: string } {
  const id = freeId(section.id, project.sections);
  return { project: { ...project, sections: [...project.sections, { ...section, id }] }, id };
}

export function usualSteel({ units }: Pick<Project, 'units'>): Material {
  return presetMaterial(systemOf(units) === 'US' ? 'a992' : 's355', units);
}

/** The project with at least one material. */
export function withMaterial(project: Project): Project {
  return project.materials.length > 0 ? project : { ...project, materials: [usualSteel(project)] };
}

/** Replaces the material that has this one's id. */
export function setMaterial(project: Project, material: Material): Project {
  return patch(project, {
    materials: rewrite(project.materials, (old) => (old.id === material.id ? material : old)),
  });
}

/** Replaces the section that has this one's id. */
export function setSection(project: Project, section: Section): Project {
  if (section.shape === 'catalogue' && !sectionDimensions(project, section))
    refuse('Enter a section such as CHS 114.3x5, SHS 100x5 or HSS6x6x1/4');
  if (section.shape === 'law' && !section.inertia.some(Boolean)) refuse('One factor must be more than 0');
  return patch(project, {
    sections: rewrite(project.sections, (old) => (old.id === section.id ? section : old)),
  });
}

/** Who uses a material or a section, in words; empty if nothing does. */
export function usersOf({ members, candidates }: Project, key: 'material' | 'section', id: string): string {
  const count = members.filter((member) => member[key] === id).length;
  return [count > 0 && formatCount(count, 'member'), candidates?.[key] === id && 'the candidate bars']
    .filter(Boolean)
    .join(' and ');
}

/** Gives the users of one material or section another. */
export function reassign(
  project: Project,
  key: 'material' | 'section',
  old: string,
  next: string | undefined,
): Project {
  const change = <Part extends { material: string; section?: string }>(part: Part): Part =>
    part[key] === old ? patch(part, { [key]: next } as Partial<Part>) : part;
  return patch(project, {
    members: rewrite(project.members, change),
    candidates: project.candidates && change(project.candidates),
  });
}

export function removeMaterial(project: Project, id: string, replacement?: string): Project {
  const materials = project.materials.filter((material) => material.id !== id);
  const users = usersOf(project, 'material', id);
  if (users && !materials.some((material) => material.id === replacement)) {
    refuse(`"${id}" is the material of ${users}; give them another first`);
  }
  return reassign({ ...project, materials }, 'material', id, replacement);
}

/** Its users take the replacement or, with none, become solid round bars. */
export function removeSection(project: Project, id: string, replacement?: string): Project {
  return reassign(
    { ...project, sections: project.sections.filter((section) => section.id !== id) },
    'section',
    id,
    replacement,
  );
}
