import { catalogueChoices, ownDimensions, sectionDimensions } from '../catalogue';
import { SERIES } from '../catalogue/series';
import type { Project } from '../schema';
import type { Report } from './place';

function checkOwn({ catalogues = [], units }: Project, report: Report): void {
  catalogues.forEach(({ id, sections }, index) => {
    if (SERIES.has(id)) report(['catalogues', index], 'a built-in series has this id too');
    else if (catalogues.findIndex((other) => other.id === id) < index)
      report(['catalogues', index], 'this id is used twice');
    const names = new Set<string>();
    sections.forEach((section, row) => {
      const path = ['catalogues', index, 'sections', row];
      if (names.has(section.name)) report(path, `the name "${section.name}" is used twice`);
      if (!ownDimensions(section, units))
        report(path, `the wall or the corners of "${section.name}" do not fit in its size`);
      names.add(section.name);
    });
  });
}

/** The project's own catalogues, and all that names a catalogue or a section of one. */
export function checkCatalogues(project: Project, report: Report): void {
  checkOwn(project, report);
  project.sections.forEach((section, index) => {
    if (section.shape !== 'catalogue' || sectionDimensions(project, section)) return;
    report(
      ['sections', index, 'name'],
      section.catalogue === undefined
        ? `"${section.name}" is no section name such as "CHS 114.3x5", "SHS 100x5" or "HSS6x6x1/4"`
        : `there is no section "${section.name}" in a catalogue "${section.catalogue}"`,
    );
  });
  // A layout gives each bar any area that it needs, which would then be reported and exported under the section's name.
  const offered = project.sections.find(({ id }) => id === project.candidates?.section);
  if (offered?.shape === 'catalogue') {
    report(
      ['candidates', 'section'],
      `"${offered.id}" has one size, and a layout must size its bars: use a tube, then choose sections with Make buildable`,
    );
  }
  const known = catalogueChoices(project).map(({ value }) => value);
  project.studies.forEach(({ catalogue }, index) => {
    if (catalogue === undefined || known.includes(catalogue)) return;
    report(
      ['studies', index, 'catalogue'],
      `there is no catalogue "${catalogue}"; choose from ${known.join(', ')}`,
    );
  });
}
