import { splitPoint } from '../relaxation';
import { type Columns, copyBox, type TrussBox } from './box';
import type { TrussModel } from './truss-model';

/** In the model's units: keeps thin bars from counting for too much, or for nothing. */
const SMALL_AREA = 0.01;
/** A range narrower than this is lost in the programme's own tolerance. */
const NARROWEST = 1e-7;

export function undecided({ exists, upper }: TrussBox): number[] {
  return [...exists.keys()].filter((variable) => !exists[variable] && upper[variable] > 0);
}

/** The heaviest undecided variable is absent, or exists. */
export function byExistence({ costs }: TrussModel, box: TrussBox, x: Float64Array): TrussBox[] {
  const variable = undecided(box).reduce((a, b) => (costs[b] * x[b] > costs[a] * x[a] ? b : a));
  const [absent, present] = [copyBox(box), copyBox(box)];
  absent.upper[variable] = 0;
  present.exists[variable] = true;
  return [absent, present];
}

/** Splits the area or the stress of the bar that the point x models worst. Empty if no range is left to split. */
export function byRange(
  model: TrussModel,
  columns: readonly Columns[],
  box: TrussBox,
  x: Float64Array,
): TrussBox[] {
  const { task, bars, costs } = model;
  const { lower, upper } = box;
  const width = (column: number): number => upper[column] - lower[column];
  let worst = { error: -1, column: -1 };
  columns.forEach(({ stress, force }, k) => {
    const buckles = task.limits.memberBuckling && k < task.caseCount;
    const stresses = bars.map(({ variable }, m) =>
      box.exists[variable] ? Math.max(-lower[stress + m], upper[stress + m]) : 0,
    );
    const largest = Math.max(...stresses);
    bars.forEach(({ variable: a, eulerLoad }, m) => {
      if (!box.exists[a]) return;
      const [s, N] = [stress + m, force + m];
      const consider = (miss: number, column: number): void => {
        // The small second part lets wide ranges take their turn where the point shows no error.
        const doubt = miss + 1e-6 * width(a) * width(s);
        const error = (costs[a] * doubt) / (x[a] + SMALL_AREA);
        if (error > worst.error && width(column) > NARROWEST) worst = { error, column };
      };
      const isAreaWider = width(a) / (upper[a] + SMALL_AREA) > width(s) / largest;
      consider(Math.abs(x[N] - x[a] * x[s]), isAreaWider ? a : s);
      if (buckles) consider(-x[N] - eulerLoad(Math.max(0, x[a])), a);
    });
  });
  const { column } = worst;
  if (column < 0) return [];
  const straddlesZero = Math.min(-lower[column], upper[column]) > 0.1 * width(column);
  const [below, above] = [copyBox(box), copyBox(box)];
  below.upper[column] = above.lower[column] = straddlesZero
    ? 0
    : splitPoint(lower[column], upper[column], x[column], 0.5);
  return [below, above];
}
