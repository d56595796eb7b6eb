import type { LoadCase } from '../schema';
import { FREEDOMS } from '../schema/basics';
import { add } from '../vector';
import { LOAD_KINDS, loadsOf, momentVector, targetOf, type Load } from './kinds';

function componentsOf(load: Load): number[] {
  if ('change' in load) return [load.change];
  if ('displacement' in load) return FREEDOMS.map((freedom) => load.displacement[freedom] ?? 0);
  const endForce = ('endForce' in load && load.endForce) || load.force;
  return [...load.force, ...endForce, ...momentVector('moment' in load ? load.moment : 0)];
}

function placeOf(load: Load): string {
  return JSON.stringify([targetOf(load), 'at' in load && load.at, 'span' in load && load.span]);
}

/** The loads of a case by place, and what they add up to there. */
function piles(loads: readonly Load[]): Map<string, { loads: Load[]; sum: number[] }> {
  const byPlace = new Map<string, { loads: Load[]; sum: number[] }>();
  for (const load of loads) {
    const { loads: earlier = [], sum = [] } = byPlace.get(placeOf(load)) ?? {};
    byPlace.set(placeOf(load), { loads: [...earlier, load], sum: add(componentsOf(load), sum) });
  }
  return byPlace;
}

/** For an envelope: the cases, less each load that another case outdoes at the same place and in the same direction. */
export function heaviestLoads(cases: readonly LoadCase[]): readonly LoadCase[] {
  if (cases.length < 2) return cases;
  const kept = cases.map(({ id }): LoadCase => ({ id }));
  for (const kind of LOAD_KINDS) {
    const heaviest = new Map<string, { size: number; loads: Load[]; index: number }>();
    cases.forEach((loadCase, index) => {
      for (const [place, { loads, sum }] of piles(loadsOf(loadCase, kind))) {
        const size = Math.hypot(...sum);
        const key = `${place} ${sum.map((part) => Math.round((1000 * part) / size))}`;
        if (size > (heaviest.get(key)?.size ?? 0)) heaviest.set(key, { size, loads, index });
      }
    });
    for (const { loads, index } of heaviest.values()) ((kept[index][kind] ??= []) as Load[]).push(...loads);
  }
  return kept;
}
