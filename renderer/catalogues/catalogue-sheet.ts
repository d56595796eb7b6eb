import { ownDimensions } from '../../src/model/catalogue';
import { setCatalogueSections } from '../../src/model/edits/catalogues';
import { numbering, requireName } from '../../src/model/edits/ids';
import { patch } from '../../src/model/edits/lists';
import { refuse } from '../../src/model/input-error';
import type { Catalogue, CatalogueSection, Project } from '../../src/model/schema';
import type { Sheet, TextColumn } from '../tables/sheet';
import { numberField, renamesOf, textField } from '../tables/sheets/columns';

const named = (sections: readonly CatalogueSection[]): { id: string }[] =>
  sections.map(({ name }) => ({ id: name }));

/** A column with two choices, of which the first letters will do. */
function eitherOr(
  label: string,
  choices: readonly [string, string],
  isSecond: (section: CatalogueSection) => boolean,
  change: (isSecond: boolean) => Partial<CatalogueSection>,
): TextColumn<CatalogueSection> {
  return {
    label,
    choices,
    width: 110,
    read: (section) => choices[Number(isSecond(section))],
    write(section, text = '') {
      const index = choices.findIndex((choice) => choice.startsWith(text.toLowerCase().replace(' ', '-')));
      return index < 0 ? refuse(`Enter ${choices.join(' or ')}`) : patch(section, change(index === 1));
    },
  };
}

export function catalogueSheet(project: Project, { id, sections }: Catalogue): Sheet<CatalogueSection> {
  const dimension = { quantity: 'sectionSize', required: true, range: { above: 0 } } as const;
  return {
    noun: 'section',
    rows: sections,
    columns: [
      textField<CatalogueSection>('name', { label: 'Name', width: 150 }, requireName),
      eitherOr(
        'Shape',
        ['round', 'square'],
        ({ outline }) => outline === 'square',
        (isSquare) => ({ outline: isSquare ? 'square' : 'round' }),
      ),
      numberField<CatalogueSection>('size', { label: 'Size', ...dimension }),
      numberField<CatalogueSection>('wall', { label: 'Wall', ...dimension }),
      eitherOr(
        'Finish',
        ['cold-formed', 'hot-finished'],
        ({ hotFinished = false }) => hotFinished,
        (isHot) => ({ hotFinished: isHot || undefined }),
      ),
      numberField<CatalogueSection>('cornerRadius', {
        label: 'Corner radius',
        quantity: 'sectionSize',
        absent: 'standard',
        range: { min: 0 },
      }),
    ],
    target: () => ({}),
    editing: {
      project,
      isKeyed: true,
      maker() {
        const nextName = numbering('Tube ', named(sections));
        return () => ({ name: nextName(), outline: 'round', size: 0, wall: 0 });
      },
      check: (section) =>
        ownDimensions(section, project.units) ?? refuse('The wall or the corners do not fit in the size'),
      store: (rows) => setCatalogueSections(project, id, rows, renamesOf(named(sections), named(rows))),
      remove: (indices) =>
        setCatalogueSections(
          project,
          id,
          sections.filter((_, index) => !indices.has(index)),
        ),
    },
  };
}
