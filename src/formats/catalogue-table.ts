import { hollowSectionNamed, ownDimensions } from '../model/catalogue';
import { InputError } from '../model/input-error';
import type { CatalogueSection, Units } from '../model/schema';
import { convert, formatEditable, ownDisplay } from '../model/units';
import { quoted } from '../model/wording/names';
import { Notes } from './importing/notes';
import type { TableKind } from './table/headings';
import { readTables } from './table/read-tables';
import type { Row } from './table/table';

export interface ReadCatalogue {
  sections: CatalogueSection[];
  /** What was assumed or left out. */
  notes: string[];
}

const SIZE = { quantity: 'sectionSize', usual: ['mm', 'in'] } as const;

const COLUMNS = {
  name: { names: ['Name', 'Designation', 'Section', 'Profile', 'Label', 'AISC Manual Label'] },
  shape: { names: ['Shape', 'Outline', 'Type'] },
  size: { names: ['Size', 'Outside size'], ...SIZE },
  diameter: { names: ['Diameter', 'Outside diameter', 'Outer diameter', 'OD', 'D'], ...SIZE },
  side: { names: ['Side', 'Width', 'B'], ...SIZE },
  depth: { names: ['Depth', 'Height', 'Ht', 'H'], ...SIZE },
  wall: { names: ['Design wall', 'tdes', 'Wall', 'Wall thickness', 'Thickness', 't'], ...SIZE },
  radius: { names: ['Corner radius', 'Outer radius', 'ro'], ...SIZE },
  finish: { names: ['Finish', 'Process', 'Manufacture'] },
};
type Key = keyof typeof COLUMNS;

const KIND: TableKind<Key> = {
  columns: COLUMNS,
  required: [['size', 'wall'], ['diameter', 'wall'], ['side', 'wall'], ['name']],
};

function outlineIn(text = ''): CatalogueSection['outline'] | undefined {
  if (/^(chs|round|circ|pipe)/i.test(text)) return 'round';
  return /^(shs|square)/i.test(text) ? 'square' : hollowSectionNamed(text)?.outline;
}

function isHotFinished(row: Row<Key>, notes: Notes): boolean {
  const finish = row.text('finish');
  if (finish === undefined)
    notes.assumed.add('Sections with no finish are taken as cold-formed, which is conservative.');
  else if (!/hot|cold|10210|10219|A500/i.test(finish))
    row.refuse('finish', `${quoted(finish)} is neither hot-finished nor cold-formed`);
  return /hot|10210/i.test(finish ?? '') && !/cold/i.test(finish ?? '');
}

/** A row that has a name alone, as in a stock list. */
function byDesignation(row: Row<Key>, units: Units): Omit<CatalogueSection, 'name'> {
  const name = row.text('name') ?? '';
  const { outline, size, wall, outerRadius, coldFormed } =
    hollowSectionNamed(name.replaceAll(',', '.')) ??
    row.refuse(
      undefined,
      `${quoted(name)} needs a size and a wall, or a name such as CHS 114.3x5 or HSS6x6x1/4`,
    );
  const inFile = (value: number): number => convert(value, 'length', { ...units, length: 'mm' }, units);
  const corners = outline === 'square' && coldFormed && { cornerRadius: inFile(outerRadius) };
  return { outline, size: inFile(size), wall: inFile(wall), ...corners };
}

function byDimensions(row: Row<Key>, wall: number, units: Units): Omit<CatalogueSection, 'name'> {
  const [given, diameter, side, depth, cornerRadius] = (
    ['size', 'diameter', 'side', 'depth', 'radius'] as const
  ).map((key) => row.number(key, units));
  const size = given ?? diameter ?? side ?? row.refuse(undefined, 'it has a wall, but no diameter or side');
  if ([diameter, side, depth].some((other) => other !== undefined && other !== size))
    row.refuse(undefined, 'its sides differ, and a catalogue holds round and square tubes alone');
  const shape = row.text('shape');
  const stated = outlineIn(shape) ?? outlineIn(row.text('name'));
  if (!stated && shape !== undefined && !/^(hss|rhs|tube)$/i.test(shape))
    row.refuse('shape', `${quoted(shape)} is neither a round nor a square tube`);
  // The widths of angles, channels and beams go by the same headings.
  if (!stated && /^(L|[CHIUW]|IPE|HE[ABM]?|U[BC]|UPN|PFC)\s*\d/i.test(row.text('name') ?? ''))
    row.refuse(
      'name',
      'this names an open section: if it is a tube, say under Shape whether it is round or square',
    );
  const outline =
    stated ??
    (side !== undefined
      ? 'square'
      : diameter !== undefined
        ? 'round'
        : row.refuse('shape', 'say whether it is round or square'));
  if (cornerRadius !== undefined && cornerRadius < 0) row.refuse('radius', 'cannot be negative');
  return { outline, size, wall, ...(outline === 'square' && cornerRadius !== undefined && { cornerRadius }) };
}

function sectionIn(row: Row<Key>, units: Units, notes: Notes): CatalogueSection {
  const wall = row.number('wall', units);
  const found = wall === undefined ? byDesignation(row, units) : byDimensions(row, wall, units);
  const sizes = [found.size, found.wall].map((value) =>
    formatEditable(value, 'sectionSize', ownDisplay(units)),
  );
  const name = row.text('name') ?? `${found.outline === 'round' ? 'Round' : 'Square'} ${sizes.join('x')}`;
  const section = { name, ...found, ...(isHotFinished(row, notes) && { hotFinished: true }) };
  if (name === '__proto__') row.refuse('name', 'is a reserved word');
  if (!ownDimensions(section, units)) row.refuse(undefined, 'the wall or the corners do not fit in the size');
  return section;
}

/** The hollow sections in a CSV, TSV or xlsx table, in these units. */
export async function readCatalogue(
  file: { name: string; bytes: Uint8Array },
  units: Units,
): Promise<ReadCatalogue> {
  const notes = new Notes();
  const rows = (await readTables(file, [KIND], notes)).tables.flatMap((table) => table.rows);
  if (rows.length === 0)
    throw InputError.at(
      '',
      'No sections were found: the table needs the headings Diameter or Side, and Wall; or Name',
    );
  const sections = new Map<string, CatalogueSection>();
  for (const row of rows) {
    const section = sectionIn(row, units, notes);
    if (sections.has(section.name)) row.refuse(undefined, `${quoted(section.name)} is listed twice`);
    sections.set(section.name, section);
  }
  return { sections: [...sections.values()], notes: [...notes.leftOut, ...notes.assumed] };
}
