import type { Combination, LoadCase, NodalLoad } from '../../model/schema';
import { quoted } from '../../model/wording/names';
import type { Row } from '../table/table';
import {
  AREA_LOADS,
  COMBINATIONS,
  LINE_LOADS,
  LOAD_CASES,
  NODAL_LOADS,
  POINT_LOADS,
  SETTLEMENTS,
  TEMPERATURES,
  type KeyOf,
} from './kinds';
import { flagOf, Names, needText, type Reading } from './reading';

type NodalRow = Row<KeyOf<typeof NODAL_LOADS>>;

const UNNAMED_CASE = 'Load 1';
const NONE = [0, 0, 0];

/** Ids parted by spaces or, where one has a space in it, a JSON list. */
function cornersOf(reading: Reading, row: Row<KeyOf<typeof AREA_LOADS>>): string[] {
  const text = needText(row, 'corners');
  let ids: unknown[] = text.split(/[\s,;]+/);
  try {
    if (text.startsWith('[')) ids = JSON.parse(text) as unknown[];
  } catch {
    row.refuse('corners', `${quoted(text)} is no list of nodes`);
  }
  return ids.map((id) => reading.nodes.need(row, 'corners', typeof id === 'string' ? id : ''));
}

function readCombinations(reading: Reading, cases: Names): void {
  const combinations = new Map<string, Combination>();
  for (const row of reading.rows(COMBINATIONS)) {
    const id = needText(row, 'combination');
    const combination =
      combinations.get(id) ?? reading.from(row, { id, factors: {} as Combination['factors'] });
    combinations.set(id, combination);
    const factor = reading.needNumber(row, 'factor');
    if (factor === 0 && row.text('case') === undefined) continue;
    const name = cases.need(row, 'case');
    if (Object.hasOwn(combination.factors, name))
      row.refuse('case', `${quoted(name)} is in this combination already`);
    combination.factors[name] = factor;
  }
  reading.project.combinations = [...combinations.values()];
}

export function readLoads(reading: Reading, besideNodes: Map<Row, string>): void {
  const { project, notes, nodes, members } = reading;
  const names = new Names('load case');
  const cases = new Map<string, LoadCase>();
  for (const row of reading.rows(LOAD_CASES)) {
    const id = names.add(needText(row, 'case'), row);
    const [selfWeight, lumped] = (['selfWeight', 'lumped'] as const).map(
      (key) => flagOf(row, key) || undefined,
    );
    cases.set(id, reading.from(row, { id, selfWeight, lumped }));
  }

  type Lists = Required<Omit<LoadCase, 'id' | 'selfWeight' | 'lumped'>>;
  function add<List extends keyof Lists, Key extends string>(
    row: Row<Key | 'case'>,
    list: List,
    load: Lists[List][number],
  ): void {
    // An empty cell could mean the case above, or none.
    const name = row.table.has('case') ? needText(row, 'case') : UNNAMED_CASE;
    if (!row.table.has('case')) notes.assumed.add(`Loads with no case are in ${quoted(UNNAMED_CASE)}.`);
    const id = names.find(name) ?? names.add(name);
    const loadCase = cases.get(id) ?? reading.from<LoadCase, Key | 'case'>(row, { id });
    cases.set(id, loadCase);
    ((loadCase[list] ??= []) as unknown[]).push(reading.from(row, load));
  }

  const nodal = (row: NodalRow, node: string): NodalLoad => ({
    node,
    force: reading.vector(row, 'force') ?? NONE,
    moment: reading.vector(row, 'moment'),
  });
  for (const [row, node] of besideNodes) {
    const load = nodal(row as NodalRow, node);
    if ([load.force, load.moment].flat().some(Boolean)) add(row, 'nodal', load);
  }
  for (const row of reading.rows(NODAL_LOADS)) add(row, 'nodal', nodal(row, nodes.need(row, 'node')));
  for (const row of reading.rows(LINE_LOADS)) {
    const [start, end] = (['start', 'end'] as const).map((key) => row.number(key, reading.units));
    if (!reading.isComplete) notes.assumed.add('Line loads act along the global axes, per length of member.');
    add(row, 'distributed', {
      member: members.need(row, 'member'),
      force: reading.vector(row, 'force') ?? NONE,
      endForce: reading.vector(row, 'end'),
      span: (start ?? end) === undefined ? undefined : [start ?? 0, end ?? 1],
    });
  }
  for (const row of reading.rows(POINT_LOADS)) {
    add(row, 'point', {
      member: members.need(row, 'member'),
      at: reading.needNumber(row, 'at'),
      force: reading.vector(row, 'force') ?? NONE,
      moment: reading.vector(row, 'moment'),
    });
  }
  for (const row of reading.rows(AREA_LOADS))
    add(row, 'area', { corners: cornersOf(reading, row), force: reading.vector(row, 'force') ?? NONE });
  for (const row of reading.rows(SETTLEMENTS))
    add(row, 'settlements', { node: nodes.need(row, 'node'), displacement: reading.byFreedom(row, 'move') });
  for (const row of reading.rows(TEMPERATURES))
    add(row, 'temperature', {
      member: members.need(row, 'member'),
      change: reading.needNumber(row, 'change'),
    });

  if (cases.size > 0 || reading.isComplete) project.loadCases = [...cases.values()];
  readCombinations(reading, names);
}
