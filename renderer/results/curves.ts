import type { HistoryPoint } from '../../src/model/schema';
import { units } from '../state/units.svelte';
import { wantsLogarithm, type Axis, type Point, type Series } from '../ui/chart';
import type { Figure } from '../../src/model/wording/figures';

type Measure = Omit<Figure, 'value'>;

export function axisLabel({ label, quantity }: Measure): string {
  const symbol = units.symbol(quantity);
  return symbol ? `${label} (${symbol})` : label;
}

export function axisFor(measure: Measure, series: readonly Series[]): Axis {
  const values = series.flatMap(({ points }) => points.map(([, y]) => y));
  return { label: axisLabel(measure), logarithmic: wantsLogarithm(values) };
}

/** In display units, without the steps that have no value. */
export function curveOf(
  history: readonly HistoryPoint[],
  along: 'iteration' | 'seconds',
  valueOf: (point: HistoryPoint) => number | undefined,
  { quantity }: Pick<Measure, 'quantity'>,
): Point[] {
  return history.flatMap((point) => {
    const value = valueOf(point) ?? NaN;
    return Number.isFinite(value) ? [[point[along], units.toDisplay(value, quantity)] as const] : [];
  });
}
