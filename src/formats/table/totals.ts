import type { Heading } from './headings';
import { looksNumeric } from './numbers';
import type { Cell, Line } from './sheet';
import type { Table } from './table';

const ROUNDING = 1e-3;

/** A line such as "Total, 12, 7" whose numbers add up the columns above it. A node that is merely named so is data. */
export function isSumOfRows(table: Table, line: Line, [, ...others]: Cell[]): boolean {
  if (table.rows.length < 2 || !others.every(looksNumeric)) return false;
  const amountOf = (cell: Cell = ''): number => (looksNumeric(cell) ? table.source.numbers.read(cell)[0] : 0);
  const summed = [...table.headings.values()].filter(
    ({ key, index }) => table.kind.columns[key].quantity && looksNumeric(line.cells[index] ?? ''),
  );
  const addsUp = ({ index }: Heading): boolean => {
    const amounts = table.rows.map((row) => amountOf(row.line.cells[index]));
    const size = amounts.reduce((sum, amount) => sum + Math.abs(amount), 0);
    return (
      Math.abs(amounts.reduce((sum, amount) => sum + amount) - amountOf(line.cells[index])) <= ROUNDING * size
    );
  };
  try {
    return summed.length > 0 && summed.every(addsUp);
  } catch {
    // A number that cannot be read is refused later, with its place.
    return false;
  }
}
