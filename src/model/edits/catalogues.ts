import { catalogueChoices } from '../catalogue';
import { refuse } from '../input-error';
import type { CatalogueSection, Project, Section } from '../schema';
import { freeId, requireFreeId } from './ids';
import { patch, rewrite, unlessEmpty } from './lists';

const takenIds = (project: Project): { id: string }[] =>
  catalogueChoices(project).map(({ value }) => ({ id: value }));

const isFrom = (section: Section, id: string): section is Extract<Section, { shape: 'catalogue' }> =>
  section.shape === 'catalogue' && section.catalogue === id;

export function addCatalogue(
  project: Project,
  name: string,
  sections: CatalogueSection[],
): { project: Project; id: string } {
  const id = freeId(name, takenIds(project));
  return { project: { ...project, catalogues: [...(project.catalogues ?? []), { id, sections }] }, id };
}

/** The model's sections follow `renames`. One whose entry has gone is a reason to refuse. */
export function setCatalogueSections(
  project: Project,
  id: string,
  entries: CatalogueSection[],
  renames: ReadonlyMap<string, string> = new Map(),
): Project {
  if (entries.length === 0) refuse('A catalogue needs at least one section');
  const sections = rewrite(project.sections, (section) => {
    if (!isFrom(section, id)) return section;
    const name = renames.get(section.name) ?? section.name;
    if (!entries.some((entry) => entry.name === name))
      refuse(`The model’s section "${section.id}" is "${name}" of this catalogue`);
    return patch(section, { name });
  });
  const catalogues = project.catalogues?.map((own) => (own.id === id ? { id, sections: entries } : own));
  return patch(project, { catalogues, sections });
}

export function renameCatalogue(project: Project, id: string, name: string): Project {
  if (name === id) return project;
  requireFreeId(
    name,
    takenIds(project).some((other) => other.id === name),
  );
  return patch(project, {
    catalogues: project.catalogues?.map((own) => (own.id === id ? { ...own, id: name } : own)),
    sections: rewrite(project.sections, (section) =>
      isFrom(section, id) ? { ...section, catalogue: name } : section,
    ),
    studies: rewrite(project.studies, (study) =>
      study.catalogue === id ? { ...study, catalogue: name } : study,
    ),
  });
}

export function removeCatalogue(project: Project, id: string): Project {
  const section = project.sections.find((each) => isFrom(each, id));
  if (section) refuse(`The model’s section "${section.id}" comes from this catalogue`);
  const study = project.studies.find(({ catalogue }) => catalogue === id);
  if (study) refuse(`The study "${study.name ?? study.id}" chooses from this catalogue`);
  return patch(project, {
    catalogues: unlessEmpty(project.catalogues?.filter((own) => own.id !== id) ?? []),
  });
}
