import { unlessEmpty } from '../../model/edits/lists';
import { freedomsOf } from '../../model/freedoms';
import type { Freedom, Support } from '../../model/schema';
import { AXES, FREEDOMS } from '../../model/schema/basics';
import { quoted } from '../../model/wording/names';
import { plainName } from '../table/headings';
import type { Row } from '../table/table';
import { SUPPORTS, TITLED_SUPPORTS, type KeyOf } from './kinds';
import { flagOf, freedomsIn, type Reading } from './reading';

type SupportRow = Row<KeyOf<typeof SUPPORTS>>;

function namedFreedoms({ notes }: Reading, row: SupportRow, isPlane: boolean): Freedom[] {
  const text = row.text('fix');
  if (text === undefined) return [];
  const word = plainName(text);
  if (/^(free|none|no|false|0|)$/.test(word)) return [];
  if (/^(fixed|fix|clamped|encastre|all)$/.test(word)) return [...freedomsOf(isPlane ? 2 : 3)];
  if (/^(pin|pinned|hinge|hinged|yes|true|1)$/.test(word)) {
    if (!/^(pin|hinge)/.test(word)) notes.assumed.add(`A support marked ${quoted(text)} is pinned.`);
    return AXES.slice(0, isPlane ? 2 : 3);
  }
  if (word === 'roller') {
    notes.assumed.add(`A roller holds ${isPlane ? 'y' : 'z'} alone.`);
    return [isPlane ? 'y' : 'z'];
  }
  return (
    freedomsIn(text) ??
    row.refuse('fix', `${quoted(text)} is not pinned, fixed, roller, or a list of freedoms such as "x y"`)
  );
}

function flaggedFreedoms({ notes }: Reading, row: SupportRow): Freedom[] {
  const { table } = row;
  const flagged = FREEDOMS.filter((freedom) => flagOf(row, `fix.${freedom}`));
  const isPlain = flagged.every((freedom) =>
    /fix|restr|support/i.test(table.headings.get(`fix.${freedom}`)?.text ?? ''),
  );
  if (isPlain) return flagged;
  notes.assumed.add('In a support, 1 means held and 0 free.');
  if (table.has('fix') || AXES.some((axis) => table.has(`fix.${axis}`))) return flagged;
  notes.assumed.add(
    'With no other column of restraints, Rx, Ry and Rz hold movement along their axes, not rotation.',
  );
  return flagged.map((freedom) => freedom.slice(1) as Freedom);
}

function supportOf(reading: Reading, row: SupportRow, node: string, isPlane: boolean): Support {
  const held = [...namedFreedoms(reading, row, isPlane), ...flaggedFreedoms(reading, row)];
  return reading.from(row, {
    node,
    fix: FREEDOMS.filter((freedom) => held.includes(freedom)),
    springs: unlessEmpty(reading.byFreedom(row, 'spring')),
    normal: reading.vector(row, 'normal'),
  });
}

/** Those in columns beside the nodes, then those in tables of their own. */
export function readSupports(reading: Reading, besideNodes: Map<Row, string>, isPlane: boolean): void {
  reading.project.supports = [
    ...[...besideNodes]
      .map(([row, node]) => supportOf(reading, row as SupportRow, node, isPlane))
      .filter(
        ({ fix, springs = {}, normal }) => fix.length > 0 || normal || Object.values(springs).some(Boolean),
      ),
    ...reading
      .rows(SUPPORTS, TITLED_SUPPORTS)
      .map((row) => supportOf(reading, row, reading.nodes.need(row, 'node'), isPlane)),
  ];
}
