import type { Answer, LimitCheck, Result, Study, WorstScenario } from '../schema';

export type Place = NonNullable<Study['worstCaseOf']>;

/** A scenario governs if it comes this close to the worst. */
const NEARLY = 0.995;

export function worstOf(scenarios: readonly WorstScenario[]): WorstScenario | undefined {
  return scenarios.toSorted((a, b) => b.utilisation - a.utilisation).at(0);
}

/** The worst of those that the result lists and that agree with every field given. */
export function listedScenario(
  { worstCases }: Result,
  wanted: Partial<Omit<LimitCheck, 'utilisation'>>,
): WorstScenario | undefined {
  const fields = (['limit', 'case', 'member', 'node'] as const).filter((key) => wanted[key] !== undefined);
  return worstOf(
    worstCases?.scenarios.filter((each) => fields.every((key) => each[key] === wanted[key])) ?? [],
  );
}

/** The scenario in which a compliance that is the goal is largest. It has no limit, so its utilisation says nothing. */
export function isAim({ limit }: WorstScenario, asked: Study): boolean {
  return limit === 'compliance' && !asked.limits?.compliance;
}

/** Over the study's own limits or, where none depends on the uncertainty, the allowable stresses: as in the sample. */
export function worstUtilisation({ result, asked }: Answer): number | undefined {
  const scenarios = result.worstCases?.scenarios.filter((each) => !isAim(each, asked)) ?? [];
  const limited = scenarios.filter(({ limit }) => asked.limits?.[limit]);
  return worstOf(limited.length > 0 ? limited : scenarios)?.utilisation || undefined;
}

/** Those that decide the design, if they are loads alone. Each set of loads comes once. */
export function governingLoads(saved: Answer): WorstScenario[] {
  const { result, asked } = saved;
  const scenarios = result.worstCases?.scenarios ?? [];
  const aims = scenarios.filter((each) => isAim(each, asked));
  const limited = scenarios.filter(({ limit }) => asked.limits?.[limit]);
  const level = NEARLY * (aims.length > 0 ? 1 : Math.min(1, worstUtilisation(saved) ?? Infinity));
  const governing = [...aims, ...(aims.length + limited.length > 0 ? limited : scenarios)].filter(
    ({ utilisation, loads, areas, modulus, positions }) =>
      utilisation >= level && loads?.length && !areas && !modulus && !positions,
  );
  const byLoads = new Map<string, WorstScenario>();
  for (const scenario of governing) {
    const parts = (scenario.loads ?? []).flatMap(({ force, moment = [] }) => [force, moment].flat());
    const most = parts.reduce((a, b) => Math.max(a, Math.abs(b)), 0);
    const key = JSON.stringify([scenario.case, scenario.loads], (_, value: unknown) =>
      typeof value === 'number' ? Math.round((1e6 * value) / most) : value,
    );
    if (!byLoads.has(key)) byLoads.set(key, scenario);
  }
  return [...byLoads.values()];
}

/** What a result was held against: where robustness is the goal, the loads have the size that was found. */
export function uncertaintyMet({ result, asked: { uncertainty } }: Answer): Study['uncertainty'] {
  const size = result.worstCases?.size;
  return uncertainty?.loads && size !== undefined
    ? { ...uncertainty, loads: { ...uncertainty.loads, size } }
    : uncertainty;
}
