import type { DistributedLoad, LoadCase, Project } from '../schema';
import { add, scale } from '../vector';

type Moment = number | number[] | undefined;

function scaleMoment(moment: Moment, factor: number): Moment {
  return Array.isArray(moment) ? scale(moment, factor) : moment && moment * factor;
}

/** Uniform loads that point the same way on the same stretch of a member are drawn as one. */
function summed(loads: readonly DistributedLoad[]): DistributedLoad[] {
  const sums = new Map<unknown, DistributedLoad>();
  for (const load of loads) {
    const key = load.endForce ? load : JSON.stringify([load.member, load.span, load.force.map(Math.sign)]);
    sums.set(key, { ...load, force: add(load.force, sums.get(key)?.force ?? []) });
  }
  return [...sums.values()];
}

/** A load case, or a combination written out as one. */
export function factoredCase(
  { loadCases, combinations }: Pick<Project, 'loadCases' | 'combinations'>,
  id: string | undefined,
): LoadCase | undefined {
  const combination = combinations.find((entry) => entry.id === id);
  if (!combination) return loadCases.find((entry) => entry.id === id);
  const parts = Object.entries(combination.factors).flatMap(([name, factor]) =>
    loadCases.filter((entry) => entry.id === name && factor !== 0).map((loadCase) => ({ loadCase, factor })),
  );
  const gather = <Load>(
    pick: (loadCase: LoadCase) => Load[] | undefined,
    times: (load: Load, factor: number) => Partial<Load>,
  ): Load[] =>
    parts.flatMap(({ loadCase, factor }) =>
      (pick(loadCase) ?? []).map((load) => ({ ...load, ...times(load, factor) })),
    );
  return {
    id: combination.id,
    selfWeight: parts.some(({ loadCase }) => loadCase.selfWeight),
    nodal: gather(
      ({ nodal }) => nodal,
      ({ force, moment }, k) => ({ force: scale(force, k), moment: scaleMoment(moment, k) }),
    ),
    point: gather(
      ({ point }) => point,
      ({ force, moment }, k) => ({ force: scale(force, k), moment: scaleMoment(moment, k) }),
    ),
    distributed: summed(
      gather(
        ({ distributed }) => distributed,
        ({ force, endForce }, k) => ({ force: scale(force, k), endForce: endForce && scale(endForce, k) }),
      ),
    ),
    area: gather(
      ({ area }) => area,
      ({ force }, k) => ({ force: scale(force, k) }),
    ),
    temperature: gather(
      ({ temperature }) => temperature,
      ({ change }, k) => ({ change: change * k }),
    ),
    settlements: gather(
      ({ settlements }) => settlements,
      ({ displacement }, k) => ({
        displacement: Object.fromEntries(
          Object.entries(displacement).map(([freedom, value]) => [freedom, value * k]),
        ),
      }),
    ),
  };
}
