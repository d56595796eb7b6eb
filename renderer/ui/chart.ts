import uPlot from 'uplot';
import { formatDigits } from '../../src/model/units';

export type Point = readonly [x: number, y: number];

export interface Series {
  label: string;
  /** In the order in which they are joined: x may turn back. */
  points: readonly Point[];
  /** Which of the theme's series colours, from 0. */
  colour: number;
  dashed?: boolean;
}

export interface Marker {
  label: string;
  at: Point;
  active?: boolean;
  onclick(): void;
}

export interface Axis {
  label: string;
  logarithmic?: boolean;
  integer?: boolean;
}

const COLOURS = 6;
const WHOLE_STEPS = [0, 1, 2, 3, 4, 5, 6].flatMap((power) => [1, 2, 5].map((step) => step * 10 ** power));

export function colourToken(colour: number): string {
  return `--series-${(colour % COLOURS) + 1}`;
}

/** Whether values span so many orders that only a logarithmic axis shows the small ones. */
export function wantsLogarithm(values: readonly number[]): boolean {
  const least = values.reduce((a, b) => Math.min(a, b), Infinity);
  return least > 0 && values.some((value) => value > 30 * least);
}

export function rangeOf(values: readonly number[], { logarithmic }: Axis, margin: number): [number, number] {
  if (values.length === 0) return [1, 10];
  const scaled = logarithmic ? values.map(Math.log) : values;
  const least = scaled.reduce((a, b) => Math.min(a, b));
  const most = scaled.reduce((a, b) => Math.max(a, b));
  // Differences below the digits shown are round-off, and must not be blown up to fill the chart.
  const shortfall = Math.max(0, (1e-3 * Math.abs(most) || Number(most === least)) - (most - least)) / 2;
  const pad = shortfall + margin * (most - least);
  return logarithmic ? [Math.exp(least - pad), Math.exp(most + pad)] : [least - pad, most + pad];
}

/** Round values on a logarithmic axis, few enough to label them all. */
function logarithmicTicks(least: number, most: number): number[] {
  const [first, last] = [Math.floor(Math.log10(least)), Math.ceil(Math.log10(most))];
  const decades = Math.log10(most / least);
  const steps = decades > 3 ? [1] : decades > 1.6 ? [1, 3] : [1, 2, 5];
  const powers = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  return powers
    .filter((power) => power % Math.ceil(decades / 5) === 0)
    .flatMap((power) => steps.map((step) => step * 10 ** power))
    .filter((tick) => tick >= least && tick <= most);
}

/** Everything but the size and the data. Colours are read at each draw, so that they follow the theme. */
export function plotOptions(
  series: readonly Omit<Series, 'points'>[],
  x: Axis,
  y: Axis,
): Omit<uPlot.Options, 'width' | 'height'> {
  const token = (name: string) => (): string =>
    getComputedStyle(document.documentElement).getPropertyValue(name);
  const font = `11px ${token('--font')()}`;
  const axis = ({ logarithmic, integer }: Axis): uPlot.Axis => ({
    font,
    labelFont: font,
    stroke: token('--text-muted'),
    grid: { stroke: token('--line'), width: 1 },
    ticks: { show: false },
    values: (_, ticks) => ticks.map((tick) => formatDigits(tick, 6)),
    ...(integer && { incrs: WHOLE_STEPS }),
    ...(logarithmic && {
      splits: (_plot, _axis, least, most) => logarithmicTicks(least, most),
      filter: (_, ticks) => ticks,
    }),
  });
  const scale = ({ logarithmic }: Axis): uPlot.Scale => ({
    time: false,
    auto: false,
    distr: logarithmic ? 3 : 1,
    range: (_, least, most) => [least, most],
  });
  return {
    // Mode 2 gives each series its own x values.
    mode: 2,
    legend: { show: false },
    cursor: { show: false },
    padding: [8, 16, 0, 0],
    scales: { x: scale(x), y: scale(y) },
    axes: [
      { ...axis(x), label: x.label, size: 20, labelSize: 16, gap: 5 },
      { ...axis(y), size: 58, space: 26 },
    ],
    series: [
      {},
      ...series.map(({ colour, dashed }) => ({
        facets: [{ scale: 'x' }, { scale: 'y' }],
        stroke: token(colourToken(colour)),
        width: 1.75,
        dash: dashed ? [5, 4] : undefined,
        paths: uPlot.paths.linear?.(),
      })),
    ],
  };
}
