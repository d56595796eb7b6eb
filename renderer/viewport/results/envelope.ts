import { entry } from '../../../src/model/results/reading';
import type { CaseResult, Result } from '../../../src/model/schema';

/** The one case named, or all of them for the envelope. */
export function casesOf(result: Result, id: string | undefined): CaseResult[] {
  return id === undefined ? Object.values(result.cases) : [result.cases[id]];
}

export interface Extremes {
  min: number;
  max: number;
}

export type MemberFigure = 'axial' | 'stress' | 'utilisation';

/** Over the cases, and along a beam. */
export function extremesOf(
  cases: readonly CaseResult[],
  figure: MemberFigure,
  member: string,
): Extremes | undefined {
  let [min, max] = [Infinity, -Infinity];
  for (const result of cases) {
    const value = entry(result[figure], member);
    // A stressed member with no utilisation has no allowable stress to be measured against.
    if (figure === 'utilisation' && value === 0 && entry(result.stress, member)) return undefined;
    if (value === undefined) continue;
    const along = (figure === 'axial' && entry(result.beams, member)?.axial) || [];
    [min, max] = [Math.min(min, value, ...along), Math.max(max, value, ...along)];
  }
  return min <= max ? { min, max } : undefined;
}

/** The value of larger magnitude, with its sign. Compression wins a tie, as it may also buckle the member. */
export function governingOf({ min, max }: Extremes): number {
  return max > -min * (1 + 1e-9) ? max : min;
}

/** Straight between stations. A station that repeats is a jump. */
export interface Curve {
  stations: readonly number[];
  values: readonly number[];
}

function valueAt({ stations, values }: Curve, station: number, side: 'before' | 'after'): number {
  const exact = side === 'before' ? stations.indexOf(station) : stations.lastIndexOf(station);
  if (exact >= 0) return values[exact];
  const next = stations.findIndex((other) => other > station);
  const fraction = (station - stations[next - 1]) / (stations[next] - stations[next - 1]);
  return values[next - 1] + fraction * (values[next] - values[next - 1]);
}

/** The greatest and the least of curves along one member, at the stations of them all. */
export function envelopeOf(curves: readonly Curve[]): Curve[] {
  if (curves.length <= 1) return [...curves];
  const all = [...new Set(curves.flatMap(({ stations }) => stations))].sort((a, b) => a - b);
  return [Math.max, Math.min].map((extreme) => {
    const [stations, values]: number[][] = [[], []];
    for (const station of all) {
      const sides = (['before', 'after'] as const).map((side) =>
        extreme(...curves.map((curve) => valueAt(curve, station, side))),
      );
      for (const value of new Set(sides)) {
        stations.push(station);
        values.push(value);
      }
    }
    return { stations, values };
  });
}
