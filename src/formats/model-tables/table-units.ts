import type { Units } from '../../model/schema';
import { FORCE_UNITS, LENGTH_UNITS } from '../../model/schema/basics';
import { units as unitsSchema } from '../../model/schema/fields';
import { METRES_AND_NEWTONS, type Quantity } from '../../model/units';
import { fileUnitSymbol } from '../../model/units/quantities';
import { listed, quoted } from '../../model/wording/names';
import { guessLength, unitsNamedIn, usualForce } from '../importing/defaults';
import type { Notes } from '../importing/notes';
import { sizeOfUnit } from '../table/headings';
import type { Table } from '../table/table';
import { MEMBERS, NODES, PROJECT } from './kinds';
import { rowsOf } from './reading';

const MOST_TITLES = 200;

/** The first of these units that a heading of this quantity names. */
function headedUnit<Unit extends string>(
  tables: readonly Table[],
  quantity: Quantity,
  choices: readonly Unit[],
): Unit | undefined {
  return tables
    .flatMap(({ headings, kind }) =>
      [...headings.values()].filter(({ key }) => kind.columns[key].quantity === quantity),
    )
    .flatMap(({ unit }) =>
      unit ? choices.filter((choice) => sizeOfUnit(choice, quantity) === sizeOfUnit(unit, quantity)) : [],
    )[0];
}

function farthestCoordinate(tables: readonly Table[]): number {
  const keys = ['at', 'from', 'to'].flatMap((prefix) => ['x', 'y', 'z'].map((axis) => `${prefix}.${axis}`));
  return rowsOf<string>(tables, NODES, MEMBERS).reduce(
    (most, row) => Math.max(most, ...keys.map((key) => Math.abs(row.number(key, METRES_AND_NEWTONS) ?? 0))),
    0,
  );
}

/** From our own table of the project, or else from the headings, the titles, and last the size. */
export function unitsOfTables(tables: readonly Table[], titles: string[], notes: Notes): Units {
  const [own] = rowsOf(tables, PROJECT);
  if (own) {
    const stated = unitsSchema.safeParse({ length: own.text('length'), force: own.text('force') }).data;
    return (
      stated ??
      own.refuse(
        undefined,
        `the units must be one of ${LENGTH_UNITS.join(', ')} and one of ${FORCE_UNITS.join(', ')}`,
      )
    );
  }
  const titled = unitsNamedIn(
    titles
      .slice(0, MOST_TITLES)
      .map((title) => title.slice(0, 500))
      .join('\n'),
  );
  const length =
    headedUnit(tables, 'length', LENGTH_UNITS) ??
    titled.length ??
    guessLength(farthestCoordinate(tables), notes);
  return { length, force: headedUnit(tables, 'force', FORCE_UNITS) ?? titled.force ?? usualForce(length) };
}

export function noteBareColumns(tables: readonly Table[], units: Units, notes: Notes): void {
  const bare = tables.flatMap(({ headings, kind }) =>
    [...headings.values()].flatMap(({ key, text, unit }) => {
      const { quantity, usual } = kind.columns[key];
      const symbol = quantity && !unit && !usual && fileUnitSymbol(quantity, units);
      return symbol ? `${quoted(text)} in ${symbol}` : [];
    }),
  );
  if (bare.length > 0)
    notes.assumed.add(`Columns with no unit were read as ${listed([...new Set(bare)], 50)} (--units).`);
}
