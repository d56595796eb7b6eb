import { unlessEmpty } from '../../model/edits/lists';
import type { Freedom, Member, Vector } from '../../model/schema';
import { AXES } from '../../model/schema/basics';
import { formatCount } from '../../model/units';
import { distance } from '../../model/vector';
import { listed, quoted } from '../../model/wording/names';
import { assumeArea, noteAssumedType, requireFewMembers } from '../importing/defaults';
import { Joints, namer } from '../importing/joints';
import type { Row } from '../table/table';
import { MEMBERS, NODES, type KeyOf } from './kinds';
import { Library } from './read-library';
import { defined, freedomsIn, needText, type Reading } from './reading';

type MemberRow = Row<KeyOf<typeof MEMBERS>>;

const ENDS = ['from', 'to'] as const;
const FARTHEST = 1e15;
/** Of a member's length: ends that were rounded for print still agree with their nodes. */
const SAME_END = 1e-3;

/** Only z may be empty, as it is in a plane model. */
function pointOf<Key extends string>(reading: Reading, row: Row<Key>, prefix: 'at' | 'from' | 'to'): Vector {
  return AXES.map((axis) => {
    const key = `${prefix}.${axis}` as Key;
    const value = row.number(key, reading.units);
    if (value === undefined && row.table.has(key)) {
      if (axis !== 'z') row.refuse(key, 'needs a number');
      reading.notes.assumed.add('An empty z is 0.');
    }
    if (Math.abs(value ?? 0) >= FARTHEST) row.refuse(key, 'is more than 1e15 from the origin');
    return value ?? 0;
  });
}

/** Gives the id of each row's node, for the supports and loads that may stand beside it. */
export function readNodes(reading: Reading): Map<Row<KeyOf<typeof NODES>>, string> {
  const { project, notes, units } = reading;
  const ids = new Map<Row<KeyOf<typeof NODES>>, string>();
  for (const row of reading.rows(NODES)) {
    const isNamed = row.table.has('node');
    if (!isNamed) notes.assumed.add('The nodes have no names, and are numbered from 1 in their order.');
    const id = reading.nodes.add(isNamed ? needText(row, 'node') : String(ids.size + 1), row);
    project.nodes.push(
      reading.from(row, { id, at: pointOf(reading, row, 'at'), mass: row.number('mass', units) }),
    );
    ids.set(row, id);
  }
  return ids;
}

/** The nodes of each member: by name where there is a table of nodes, and otherwise by the coordinates of its ends. */
function endsOf(reading: Reading, rows: MemberRow[]): string[][] {
  const { project, notes } = reading;
  const hasNodes = project.nodes.length > 0;
  const isByName = ({ table }: MemberRow): boolean =>
    table.has('from') && table.has('to') && (hasNodes || !table.has('from.x'));
  const placed = new Map(
    rows
      .filter((row) => !isByName(row))
      .map((row) => [row, ENDS.map((end) => ({ at: pointOf(reading, row, end), name: row.text(end) }))]),
  );
  const joints = new Joints([
    ...project.nodes.map(({ id, at }) => ({ at, name: id })),
    ...[...placed.values()].flat(),
  ]);
  for (const node of project.nodes) joints.keep(node);
  const places = new Map(project.nodes.map(({ id, at }) => [id, at]));
  const strayed: string[] = [];

  const ends = rows.map((row) => {
    const points = placed.get(row);
    if (points) {
      return points.map((point, index) => {
        const { id } = joints.join(point);
        if (point.name !== undefined && point.name !== id)
          row.refuse(
            ENDS[index],
            `node ${quoted(point.name)} has two positions, or shares one with another node`,
          );
        return id;
      });
    }
    if (!hasNodes)
      row.refuse(
        undefined,
        'the members name their nodes, but no table of nodes was found: add one with the headings Node, X and Y, or import both files together',
      );
    const ids = ENDS.map((end) => reading.nodes.need(row, end));
    const at = ids.map((id) => places.get(id) ?? []);
    const tolerance = SAME_END * distance(at[0], at[1]);
    if (ENDS.some((end, index) => distance(reading.vector(row, end) ?? at[index], at[index]) > tolerance))
      strayed.push(row.place);
    return ids;
  });
  if (strayed.length > 0)
    notes.leftOut.add(`End coordinates that differ from the table of nodes: ${listed(strayed)}.`);
  for (const node of joints.nodes) {
    reading.nodes.add(node.id);
    project.nodes.push(node);
  }
  return ends;
}

function typeOf(row: MemberRow): Member['type'] {
  const text = row.text('type') ?? '';
  if (/^(bar|truss|pinned|rod|fachwerk(stab)?)$/i.test(text)) return 'bar';
  return /^(beam|frame|rigid|column|balken)$/i.test(text) ? 'beam' : undefined;
}

function releasesOf(row: MemberRow, key: 'releasesFrom' | 'releasesTo'): Freedom[] | undefined {
  const text = row.text(key);
  if (text === undefined) return undefined;
  return unlessEmpty(
    freedomsIn(text) ?? row.refuse(key, `${quoted(text)} is no list of freedoms such as "ry rz"`),
  );
}

export function readMembers(reading: Reading, usualType: 'bar' | 'beam' | undefined): void {
  const { project, notes, units } = reading;
  const rows = reading.rows(MEMBERS);
  requireFewMembers(rows.length);
  const library = new Library(reading);
  const ends = endsOf(reading, rows);
  const nameOf = namer(
    'M',
    rows.map((row) => row.text('member')),
  );
  const untyped = rows.filter((row) => !typeOf(row));
  // Nobody lists second moments or releases for bars.
  const type =
    usualType ?? (untyped.some(({ table }) => table.has('Iz') || table.has('releasesFrom')) ? 'beam' : 'bar');

  project.members = rows.map((row, index) => {
    const section = library.sectionOf(row);
    const releases = defined({ from: releasesOf(row, 'releasesFrom'), to: releasesOf(row, 'releasesTo') });
    return reading.from<Member, KeyOf<typeof MEMBERS>>(row, {
      id: reading.members.add(row.text('member') ?? nameOf(), row),
      from: ends[index][0],
      to: ends[index][1],
      material: library.materialOf(row),
      type: (typeOf(row) ?? type) === 'beam' ? 'beam' : undefined,
      section,
      area: row.number('area', units) ?? library.areaOf(section),
      group: row.text('group'),
      minArea: row.number('minArea', units),
      maxArea: row.number('maxArea', units),
      bucklingFactor: row.number('bucklingFactor', units),
      up: reading.vector(row, 'up'),
      releases: unlessEmpty(releases),
    });
  });

  const unknown = new Set(untyped.flatMap((row) => row.text('type') ?? []));
  if (unknown.size > 0)
    notes.leftOut.add(`Types that are neither bar nor beam: ${listed([...unknown].map(quoted))}.`);
  noteAssumedType(untyped.length, type, notes);
  if (reading.isComplete) return;
  const sized = project.members.filter(
    ({ area, section }) => area !== undefined && library.isProfile(section),
  );
  if (sized.length > 0)
    notes.assumed.add(
      `The catalogue section, not the area given, sizes ${formatCount(sized.length, 'member')}.`,
    );
  assumeArea(
    project.members.filter(({ area, section }) => area === undefined && !library.isProfile(section)),
    project,
    notes,
  );
}
