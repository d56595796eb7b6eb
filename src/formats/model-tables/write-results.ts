import { freedomsOf } from '../../model/freedoms';
import { peakOf } from '../../model/numbers';
import { entry } from '../../model/results/reading';
import type { BeamResult, CaseResult, Project, Units } from '../../model/schema';
import { ownDisplay, toDisplay, unitSymbol, type Quantity } from '../../model/units';
import { fileUnitSize } from '../../model/units/quantities';
import { listed } from '../../model/wording/names';
import { studyName } from '../../model/wording/study';
import { verdictOf } from '../../model/wording/verdict';
import type { ExportedMember } from '../exporting/exported-model';
import { answerOf, type Subject } from '../exporting/exporter';
import { headingIn, rounded, writtenTable, type WrittenColumn, type WrittenTable } from './written-table';

/** With more cases than this, the forces stand only in their own table. */
const MOST_FORCE_COLUMNS = 100;
/** In metres: pieces that differ by less are cut alike. */
const CUTTING_STEP = 1e-4;

const BEAM_FORCES: [keyof Omit<BeamResult, 'stations' | 'deflection'>, string, Quantity][] = [
  ['axial', 'N', 'force'],
  ['shearY', 'Vy', 'force'],
  ['shearZ', 'Vz', 'force'],
  ['torsion', 'T', 'moment'],
  ['momentY', 'My', 'moment'],
  ['momentZ', 'Mz', 'moment'],
];

function figure<Item>(
  name: string,
  quantity: Quantity,
  units: Units,
  value: (item: Item) => number | undefined,
): WrittenColumn<Item> {
  return [headingIn(name, quantity, units), (item) => rounded(value(item))];
}

function massColumn<Item>(units: Units, weight: (item: Item) => number | undefined): WrittenColumn<Item> {
  const display = ownDisplay(units);
  return [
    `Mass [${unitSymbol('weight', display)}]`,
    (item) => {
      const value = weight(item);
      return rounded(value && toDisplay(value, 'weight', display));
    },
  ];
}

/** Undefined where any one is unknown, since a part of a total would mislead. */
function total(
  members: readonly ExportedMember[],
  value: (member: ExportedMember) => number | undefined,
): number | undefined {
  const sum = members.reduce((so, member) => so + (value(member) ?? NaN), 0);
  return Number.isNaN(sum) ? undefined : sum;
}

function groupedBy(
  members: readonly ExportedMember[],
  describe: (member: ExportedMember) => unknown[],
): ExportedMember[][] {
  const groups = new Map<string, ExportedMember[]>();
  for (const member of members) {
    const key = JSON.stringify(describe(member));
    if (!groups.get(key)?.push(member)) groups.set(key, [member]);
  }
  return [...groups.values()];
}

const sectionOf = ({ profile, section }: ExportedMember): string | undefined => profile ?? section;

/** The columns that follow a member's own. */
export function memberFigures({ project: { units }, design }: Subject): WrittenColumn<ExportedMember>[] {
  const cases = Object.keys(design?.result.cases ?? {});
  return [
    figure('Length', 'length', units, ({ length }) => length),
    massColumn(units, ({ weight }) => weight),
    ...(cases.length > MOST_FORCE_COLUMNS ? [] : cases).map((id, index) =>
      figure<ExportedMember>(`Axial force ${id}`, 'force', units, ({ axial }) => axial[index]),
    ),
  ];
}

function cutList(units: Units, members: readonly ExportedMember[]): WrittenTable {
  const steps = ({ length }: ExportedMember): number =>
    Math.round((length * fileUnitSize('length', units)) / CUTTING_STEP);
  const order = members.toSorted((a, b) => (b.area ?? 0) - (a.area ?? 0) || b.length - a.length);
  const pieces = groupedBy(order, (member) => [
    member.material,
    sectionOf(member),
    member.area?.toPrecision(6),
    steps(member),
  ]);
  return writtenTable('Cut list', pieces, [
    ['Section', ([first]) => sectionOf(first)],
    ['Material', ([{ material }]) => material],
    figure('Area', 'area', units, ([{ area }]) => area),
    figure('Length between nodes', 'length', units, ([{ length }]) => length),
    ['Count', ({ length }) => length],
    figure('Total length', 'length', units, (group) => total(group, ({ length }) => length)),
    massColumn(units, (group) => total(group, ({ weight }) => weight)),
    [
      'Members',
      (group) =>
        listed(
          group.map(({ id }) => id),
          200,
        ),
    ],
  ]);
}

function massSummary(units: Units, members: ExportedMember[]): WrittenTable {
  const groups = groupedBy(members, (member) => [member.material, sectionOf(member)]);
  return writtenTable(
    'Mass summary',
    [...groups, members],
    [
      ['Material', (group) => (group === members ? 'Total' : group[0].material)],
      ['Section', (group) => (group === members ? undefined : sectionOf(group[0]))],
      ['Count', ({ length }) => length],
      figure('Total length', 'length', units, (group) => total(group, ({ length }) => length)),
      figure('Volume', 'volume', units, (group) => total(group, ({ area, length }) => area && area * length)),
      massColumn(units, (group) => total(group, ({ weight }) => weight)),
    ],
  );
}

function memberForces(
  units: Units,
  members: readonly ExportedMember[],
  cases: [string, CaseResult][],
): WrittenTable {
  const rows = cases.flatMap(([name, result]) =>
    members.map(({ id }) => ({
      name,
      id,
      result,
      beam: entry(result.beams, id),
    })),
  );
  type Entry = (typeof rows)[number];

  const picks: [string, (values: number[]) => number | undefined][] = [
    ['at start', (values) => values[0]],
    ['at end', (values) => values.at(-1)],
    ['largest', peakOf],
  ];
  return writtenTable('Member forces', rows, [
    ['Case', ({ name }) => name],
    ['Member', ({ id }) => id],
    figure('Axial force', 'force', units, ({ id, result }) => result.axial[id]),
    figure('Stress', 'stress', units, ({ id, result }) => result.stress[id]),
    figure('Utilisation', 'ratio', units, ({ id, result }) => entry(result.utilisation, id)),
    ...BEAM_FORCES.flatMap(([key, symbol, quantity]) =>
      picks.map(([where, pick]) =>
        figure<Entry>(`${symbol} ${where}`, quantity, units, ({ beam }) => beam?.[key] && pick(beam[key])),
      ),
    ),
  ]);
}

function nodeVectors(
  { units, dimension }: Project,
  cases: [string, CaseResult][],
  [title, field, along, about]: [string, 'reactions' | 'displacements', Quantity, Quantity],
): WrittenTable {
  const rows = cases.flatMap(([name, result]) =>
    Object.entries(result[field]).map(([node, values]) => ({ name, node, values })),
  );
  return writtenTable(title, rows, [
    ['Case', ({ name }) => name],
    ['Node', ({ node }) => node],
    ...freedomsOf(dimension).map((freedom, index) =>
      figure<(typeof rows)[number]>(
        `${title.slice(0, -1)} ${freedom}`,
        index < dimension ? along : about,
        units,
        ({ values }) => values[index],
      ),
    ),
  ]);
}

/** The tables travel without the window that showed the result, so they say themselves what it is worth. */
export function verdictCell(subject: Subject): string | undefined {
  const answer = answerOf(subject);
  if (!answer) return undefined;
  const { asked, result } = answer;
  const nominal = asked.uncertainty ? ' Forces and displacements are nominal, without the uncertainty.' : '';
  return `${studyName(asked)}: ${verdictOf(result).label}. ${result.message}${nominal}`;
}

export function resultTables(
  { design }: Subject,
  project: Project,
  members: ExportedMember[],
): WrittenTable[] {
  const cases = Object.entries(design?.result.cases ?? {});
  return [
    memberForces(project.units, members, cases),
    nodeVectors(project, cases, ['Reactions', 'reactions', 'force', 'moment']),
    nodeVectors(project, cases, ['Displacements', 'displacements', 'length', 'rotation']),
    cutList(project.units, members),
    massSummary(project.units, members),
  ];
}
