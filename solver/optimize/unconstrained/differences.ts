import { sparseZeros, type SparsePattern, type SparseSymmetric } from '../../linalg/sparse/symmetric';
import { plusScaled } from '../../linalg/vector';
import { rowsOf } from './sparse-rows';

type Gradient = (x: Float64Array) => Float64Array;

const FORWARD = Math.sqrt(Number.EPSILON);
const CENTRAL = Math.cbrt(Number.EPSILON);

/** A share of each variable's size, rounded so that x + h is exact. */
function stepsFor(x: Float64Array, share: number, typical: number): Float64Array {
  return x.map((value) => value + share * Math.max(Math.abs(value), typical) - value);
}

export function differenceGradient(
  f: (x: Float64Array) => number,
  x: Float64Array,
  typical: number,
  kind: 'forward' | 'central',
): Float64Array {
  const here = kind === 'forward' ? f(x) : NaN;
  return stepsFor(x, kind === 'forward' ? FORWARD : CENTRAL, typical).map((h, i) => {
    const ahead = f(x.with(i, x[i] + h));
    return kind === 'forward' ? (ahead - here) / h : (ahead - f(x.with(i, x[i] - h))) / (2 * h);
  });
}

/** The first group for each column in which no other column shares one of these rows with it. */
function groupColumns(rows: readonly number[][]): Int32Array {
  const rowsOfColumn = rows.map((): number[] => []);
  rows.forEach((columns, i) => columns.forEach((j) => rowsOfColumn[j].push(i)));
  const groupsInRow = rows.map(() => new Set<number>());
  return Int32Array.from(rowsOfColumn, (own) => {
    let group = 0;
    while (own.some((i) => groupsInRow[i].has(group))) group++;
    for (const i of own) groupsInRow[i].add(group);
    return group;
  });
}

/**
 * The Hessian from one gradient for each group of columns. `direct` (Curtis, Powell and Reid) groups columns with
 * no row in common, and symmetrises. `substitution` (Powell and Toint) asks that only of the lower triangle, so it
 * needs fewer groups, and unravels the entries from the last column back.
 */
export function differenceHessian(
  pattern: SparsePattern,
  kind: 'direct' | 'substitution',
): (gradient: Gradient, x: Float64Array, typical: number) => SparseSymmetric {
  const { order, starts, rows } = pattern;
  const whole = rowsOf(sparseZeros(pattern)).map(({ indices }) => indices);
  const groupOf = groupColumns(kind === 'direct' ? whole : whole.map((row, i) => row.filter((j) => j <= i)));
  const groups = groupOf.reduce((most, group) => Math.max(most, group + 1), 0);

  return (gradient, x, typical) => {
    const h = stepsFor(x, FORWARD, typical);
    const here = gradient(x);
    const changes = Array.from({ length: groups }, (_, group) =>
      plusScaled(gradient(x.map((value, j) => (groupOf[j] === group ? value + h[j] : value))), -1, here),
    );
    const hessian = sparseZeros(pattern);
    for (let j = order - 1; j >= 0; j--) {
      for (let k = starts[j + 1] - 1; k >= starts[j]; k--) {
        const i = rows[k];
        const entry = changes[groupOf[j]][i] / h[j];
        hessian.values[k] = kind === 'direct' ? (entry + changes[groupOf[i]][j] / h[i]) / 2 : entry;
        if (kind === 'substitution' && i > j) changes[groupOf[i]][j] -= entry * h[i];
      }
    }
    return hessian;
  };
}
