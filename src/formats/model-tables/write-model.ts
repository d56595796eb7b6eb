import { freedomsOf } from '../../model/freedoms';
import { allNodes } from '../../model/nodes';
import type { Freedom, LoadCase, Project, Section, Vector } from '../../model/schema';
import { AXES, FREEDOMS } from '../../model/schema/basics';
import { exportedModel, type ExportedMember } from '../exporting/exported-model';
import type { Note, Subject } from '../exporting/exporter';
import type { TableKind } from '../table/headings';
import type { Cell } from '../table/sheet';
import * as kinds from './kinds';
import { memberFigures, resultTables, verdictCell } from './write-results';
import { columnsOf, writtenTable, type WrittenColumn, type WrittenTable } from './written-table';

type Fill<Item> = WrittenColumn<Item>[1];

function byAxis<Item>(
  prefix: string,
  vector: (item: Item) => readonly (number | undefined)[] | undefined,
): Record<string, Fill<Item>> {
  return Object.fromEntries(
    AXES.map((axis, index) => [`${prefix}.${axis}`, (item: Item) => vector(item)?.[index]]),
  );
}

function byFreedom<Item>(
  prefix: string,
  cell: (item: Item, freedom: Freedom) => Cell | undefined,
): Record<string, Fill<Item>> {
  return Object.fromEntries(
    FREEDOMS.map((freedom) => [`${prefix}.${freedom}`, (item: Item) => cell(item, freedom)]),
  );
}

/** Cells that each hold the field of the same name. */
function fields<Item>(...keys: (keyof Item & string)[]): Record<string, Fill<Item>> {
  return Object.fromEntries(keys.map((key) => [key, (item: Item) => item[key] as Cell | undefined]));
}

type Tabulate = <Item>(
  title: string,
  kind: TableKind,
  items: readonly Item[],
  cells: Record<string, Fill<NoInfer<Item>>>,
  more?: WrittenColumn<NoInfer<Item>>[],
) => WrittenTable;

function structureTables(project: Project, members: ExportedMember[], table: Tabulate): WrittenTable[] {
  const { dimension, supports, materials, sections, catalogues = [] } = project;
  const freedoms = freedomsOf(dimension);
  const law = (section: Section, index: number): number | undefined =>
    section.shape === 'law' ? section.inertia[index] : undefined;
  const users = new Map<string | undefined, number>();
  for (const { section } of members) users.set(section, (users.get(section) ?? 0) + 1);
  const entries = catalogues.flatMap(({ id, sections: list }) =>
    list.map((entry) => ({ catalogue: id, ...entry })),
  );
  return [
    table('Nodes', kinds.NODES, allNodes(project), {
      node: ({ id }) => id,
      ...byAxis('at', ({ at }) => at),
      ...fields('mass'),
    }),
    table('Supports', kinds.SUPPORTS, supports, {
      ...fields('node'),
      ...byFreedom('fix', ({ fix }, freedom) =>
        freedoms.includes(freedom) ? Number(fix.includes(freedom)) : undefined,
      ),
      ...byFreedom('spring', ({ springs }, freedom) => springs?.[freedom]),
      ...byAxis('normal', ({ normal }) => normal),
    }),
    table('Materials', kinds.MATERIALS, materials, {
      material: ({ id }) => id,
      ...fields('E', 'poisson', 'G', 'tension', 'compression', 'yield', 'unitWeight', 'expansion'),
    }),
    table(
      'Sections',
      kinds.SECTIONS,
      sections,
      {
        section: ({ id }) => id,
        ...fields<Record<string, unknown>>('shape', 'name', 'catalogue', 'ratio', 'Iz', 'Iy', 'J'),
        c1: (section) => law(section, 0),
        c2: (section) => law(section, 1),
        c3: (section) => law(section, 2),
      },
      [['Members', ({ id }) => users.get(id) ?? 0]],
    ),
    table('Catalogues', kinds.CATALOGUES, entries, {
      ...fields('catalogue', 'name', 'outline', 'size', 'wall', 'cornerRadius'),
      hotFinished: ({ hotFinished }) => (hotFinished === undefined ? undefined : Number(hotFinished)),
    }),
  ];
}

function loadTables({ loadCases, combinations }: Project, table: Tabulate): WrittenTable[] {
  const all = <Load>(list: (loadCase: LoadCase) => Load[] | undefined): (Load & { case: string })[] =>
    loadCases.flatMap((loadCase) => (list(loadCase) ?? []).map((load) => ({ ...load, case: loadCase.id })));
  const force = byAxis<{ force: Vector }>('force', (load) => load.force);
  const moment = byAxis<{ moment?: number | Vector }>('moment', (load) =>
    typeof load.moment === 'number' ? [undefined, undefined, load.moment] : load.moment,
  );
  const factors = combinations.flatMap(({ id, factors: all }) => {
    const entries: [string | undefined, number][] = Object.entries(all);
    return (entries.length > 0 ? entries : [[undefined, 0] as const]).map(([name, factor]) => ({
      combination: id,
      case: name,
      factor,
    }));
  });
  return [
    table('Load cases', kinds.LOAD_CASES, loadCases, {
      case: ({ id }) => id,
      selfWeight: ({ selfWeight = false }) => Number(selfWeight),
      lumped: ({ lumped }) => (lumped ? 1 : undefined),
    }),
    table(
      'Nodal loads',
      kinds.NODAL_LOADS,
      all(({ nodal }) => nodal),
      { ...fields('case', 'node'), ...force, ...moment },
    ),
    table(
      'Line loads',
      kinds.LINE_LOADS,
      all(({ distributed }) => distributed),
      {
        ...fields('case', 'member'),
        ...force,
        ...byAxis('end', ({ endForce }) => endForce),
        start: ({ span }) => span?.[0],
        end: ({ span }) => span?.[1],
      },
    ),
    table(
      'Point loads',
      kinds.POINT_LOADS,
      all(({ point }) => point),
      { ...fields('case', 'member', 'at'), ...force, ...moment },
    ),
    table(
      'Area loads',
      kinds.AREA_LOADS,
      all(({ area }) => area),
      {
        ...fields('case'),
        corners: ({ corners }) =>
          corners.some((id) => /[\s,;[]/.test(id)) ? JSON.stringify(corners) : corners.join(' '),
        ...force,
      },
    ),
    table(
      'Settlements',
      kinds.SETTLEMENTS,
      all(({ settlements }) =>
        settlements?.filter(({ displacement }) => Object.keys(displacement).length > 0),
      ),
      {
        ...fields('case', 'node'),
        ...byFreedom('move', ({ displacement }, freedom) => displacement[freedom]),
      },
    ),
    table(
      'Temperatures',
      kinds.TEMPERATURES,
      all(({ temperature }) => temperature),
      fields('case', 'member', 'change'),
    ),
    table('Combinations', kinds.COMBINATIONS, factors, fields('combination', 'case', 'factor')),
  ];
}

/** The members first, then all else that the import needs to rebuild the model, then what was worked out from it. */
export function modelTables(subject: Subject, note: Note): WrittenTable[] {
  const { project, members } = exportedModel(subject);
  const { units } = project;
  if (project.candidates) note('Tables cannot hold candidate bars, and list the nodes of a grid one by one.');
  const table: Tabulate = (title, kind, items, cells, more = []) =>
    writtenTable(title, items, [...columnsOf(kind, units, cells), ...more]);
  return [
    table(
      'Members',
      kinds.MEMBERS,
      members,
      {
        member: ({ id }) => id,
        ...fields('from', 'to'),
        type: ({ type }) => type ?? 'bar',
        ...fields('material', 'section'),
        profile: ({ profile, section }) => (profile === section ? undefined : profile),
        ...fields('group'),
        ...byAxis('from', ({ ends }) => ends[0]),
        ...byAxis('to', ({ ends }) => ends[1]),
        ...fields('area', 'minArea', 'maxArea', 'bucklingFactor'),
        ...byAxis('up', ({ up }) => up),
        releasesFrom: ({ releases }) => releases?.from?.join(' ') || undefined,
        releasesTo: ({ releases }) => releases?.to?.join(' ') || undefined,
      },
      memberFigures(subject),
    ),
    ...structureTables(project, members, table),
    ...loadTables(project, table),
    ...resultTables(subject, project, members),
    table(
      'Project',
      kinds.PROJECT,
      [{ ...project, ...units, verdict: verdictCell(subject) }],
      fields('name', 'dimension', 'length', 'force', 'notes', 'verdict'),
    ),
  ].filter(({ rows }) => rows.length > 0);
}
