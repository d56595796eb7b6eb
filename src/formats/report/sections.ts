import { sectionProperties } from '../../../solver/mechanics/sections';
import type { Section } from '../../../solver/mechanics/structure';
import { materialsInUse } from '../../model/materials';
import { SHAPES } from '../../model/wording/shapes';
import { compileProperties } from '../../study/compile/properties';
import type { ExportedMember } from '../exporting/exported-model';
import { profileOf, sizeWords } from '../solids/profile';
import type { Block, Maybe, Source } from './document';
import { table, type Column } from './table';

/** Members alike in section, area and material. `mark` is how the table of members refers to them. */
interface Size {
  mark: string;
  section: Section;
  members: ExportedMember[];
}

export function sizesOf({ project }: Source, members: readonly ExportedMember[]): Size[] {
  const properties = compileProperties(project);
  const sizes = new Map<string, Size>();
  for (const member of members.toSorted((a, b) => (b.area ?? 0) - (a.area ?? 0))) {
    const key = JSON.stringify([member.section, member.area?.toPrecision(5), member.material]);
    const size = sizes.get(key) ?? {
      mark: `S${sizes.size + 1}`,
      section: properties.section(member.section),
      members: [],
    };
    sizes.set(key, size);
    size.members.push(member);
  }
  return [...sizes.values()];
}

function sectionWords({ display }: Source, { section, members: [{ profile: name, area }] }: Size): string {
  if (section.shape === 'hollow') return name ?? '';
  const profile = profileOf(section, area ?? 0);
  return `${SHAPES[section.shape].label}${profile ? ` ${sizeWords(profile, display)}` : area === undefined ? ', not sized' : ''}`;
}

export function sectionsTable(source: Source, sizes: readonly Size[], hasBeams: boolean): Maybe<Block> {
  const property = (name: 'Iz' | 'Iy' | 'J'): Column<Size> => [
    name,
    ({ section, members: [{ area }] }) => area && sectionProperties(section, area)[name],
    'inertia',
    'varied',
  ];
  const total = ({ members }: Size, key: 'length' | 'weight'): number | undefined =>
    members.reduce((sum, member) => sum + (member[key] ?? 0), 0) || undefined;
  const isSpatial = source.project.dimension === 3;
  return table(source, 'Sections, the largest first. Sizes are width × depth × wall', sizes, [
    ['Mark', ({ mark }) => mark],
    ['Section', (size) => sectionWords(source, size)],
    ['Material', ({ members }) => members[0].material],
    ['A', ({ members }) => members[0].area, 'area', 'varied'],
    property('Iz'),
    isSpatial && property('Iy'),
    isSpatial && hasBeams && property('J'),
    ['Count', ({ members }) => members.length, 'ratio', 'given'],
    ['Length', (size) => total(size, 'length'), 'length'],
    ['Mass', (size) => total(size, 'weight'), 'weight'],
  ]);
}

export function materialsTable(source: Source): Maybe<Block> {
  const { project } = source;

  const properties = compileProperties(project);
  return table(source, 'Materials', materialsInUse(project), [
    ['Material', ({ id }) => id],
    ['E', ({ E }) => E, 'modulus', 'varied'],
    ['G', ({ id }) => properties.material(id).G, 'modulus', 'varied'],
    ['Yield', (material) => material.yield, 'stress', 'varied'],
    ['Allowable tension', ({ tension }) => tension, 'stress', 'varied'],
    ['Allowable compression', ({ compression }) => compression, 'stress', 'varied'],
    ['Unit weight', ({ unitWeight }) => unitWeight, 'unitWeight', 'varied'],
    ['Expansion', ({ expansion }) => expansion, 'expansion', 'varied'],
  ]);
}
