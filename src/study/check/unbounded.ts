import { savesMaterial } from '../../../solver/design/costs';
import type { Design } from '../../../solver/design/outcome';
import { hasFrequency } from '../../../solver/design/sizing/scope';
import type { Task } from '../../../solver/design/task';
import { maxNorm } from '../../../solver/linalg/vector';
import type { Structure } from '../../../solver/mechanics/structure';
import { exceeds } from '../../model/results/utilisation';
import type { CompiledStudy } from '../compile';
import { FEATURES } from '../methods/features';
import { checkDesign, type Verdict } from '.';
import type { Response } from './response';

/** The factor on areas that tests whether anything holds them up. */
const SHRINK = 0.01;
/** Against the largest area. */
const THIN = 1e-4;
/** Displacements can cancel at the limited places, at any scale. A motion this many times the limits shows that. */
const RUNAWAY = 1000;
const ROUND_OFF = 1e-12;

const NOTHING =
  'There is no best design: nothing in the study calls for material, so every area shrinks towards zero. Add a load that the members must carry, a mass under a frequency limit, or a minimum area.';

function mayVanish({ variables, candidates, limits }: Task, { members }: Structure): boolean[] {
  const isFree = members.map(() => !limits.areaList && !candidates?.minArea);
  for (const variable of variables) for (const k of variable.members) isFree[k] &&= variable.min === 0;
  return isFree;
}

function mostStrained({ structure, cases }: Response): { member: number; strain: number } {
  let most = { member: -1, strain: 0 };
  structure.members.forEach(({ area, material }, member) => {
    for (const each of area > 0 ? cases : []) {
      const { tension, compression } = each.extremes(member);
      const strain = Math.max(tension, compression) / material.E;
      if (strain > most.strain) most = { member, strain };
    }
  });
  return most;
}

function shrunk(compiled: CompiledStudy, structure: Structure, isShrunk: (k: number) => boolean): Verdict {
  const members = structure.members.map((each, k) =>
    isShrunk(k) ? { ...each, area: SHRINK * each.area } : each,
  );
  return checkDesign(compiled, { structure: { ...structure, members } });
}

/** Whether no force acts but self-weight and what goes straight into a support. */
function carriesOnlyItself({ loadings, uncertainty, structure }: Task): boolean {
  const fixedAt = new Map(structure.supports.map(({ node, fixed }) => [node, fixed as readonly number[]]));
  const nodal = [...loadings.flatMap((each) => each.nodal), ...(uncertainty.loads?.patterns.flat() ?? [])];
  return (
    loadings.every(({ onMembers }) => onMembers.every(({ kind }) => kind === 'temperature')) &&
    nodal.every(({ node, force, moment }) =>
      [...force, ...moment].every((part, freedom) => part === 0 || fixedAt.get(node)?.includes(freedom)),
    )
  );
}

/** The largest motion, over the loosest displacement limit; 0 without one. */
function overreach({ limits }: Task, { cases }: Response): number {
  const loosest = limits.displacement.reduce((most, { max }) => Math.max(most, max), 0);
  if (loosest === 0) return 0;
  return cases.reduce((most, { displacements }) => Math.max(most, maxNorm(displacements ?? [])), 0) / loosest;
}

/** Whether the check fails only on displacements that are lost in the round-off of far larger ones. */
function missesByRoundOff(task: Task, { check, response }: Verdict): boolean {
  const missed = check.limits.filter(({ utilisation }) => exceeds(utilisation));
  const lost = ROUND_OFF * overreach(task, response);
  return (
    missed.length > 0 &&
    missed.every(({ limit, utilisation }) => limit === 'displacement' && utilisation - 1 < lost)
  );
}

/**
 * Why a study has no best design, if a design that passes its check shows that. A method then ends wherever its own
 * floor on the areas happens to lie, and that is no answer.
 */
export function whyUnbounded(
  compiled: CompiledStudy,
  { structure }: Design,
  verdict: Verdict,
): string | undefined {
  const { task, ids } = compiled;
  const { check, response } = verdict;
  if (!check.ok && !missesByRoundOff(task, verdict)) return undefined;
  const { goal, limits } = task;
  if (goal === 'max-robustness' && response.worst?.robustness === Infinity)
    return 'There is no best design: the uncertain loads bear on none of the limits, so any size of them is safe. Check where the patterns act.';
  if (goal === 'analyse' || goal === 'max-robustness') return undefined;
  const { members } = structure;
  // Where the supports take every load, no structure at all is a true answer.
  const needsItself = hasFrequency(task) || FEATURES.selfWeight.presentIn(task);
  if (members.every(({ area }) => area === 0)) return needsItself ? NOTHING : undefined;
  if (task.theory !== 'elastic' || goal === 'max-frequency') return undefined;

  const isFree = mayVanish(task, structure);
  const canAllGo = members.every(({ area }, k) => area === 0 || isFree[k]);
  if (canAllGo && carriesOnlyItself(task) && shrunk(compiled, structure, () => true).check.ok) return NOTHING;

  if (!savesMaterial(task) || limits.stress || limits.code || limits.compliance) return undefined;
  const { member, strain } = mostStrained(response);
  if (!isFree[member]) return undefined;
  const largest = members.reduce((most, { area }) => Math.max(most, area), 0);
  const isThin = (k: number): boolean => isFree[k] && members[k].area < THIN * largest;
  const passesThinner = (isShrunk: (k: number) => boolean): boolean => {
    const thinner = shrunk(compiled, structure, isShrunk);
    return thinner.check.ok && mostStrained(thinner.response).strain > (0.5 * strain) / SHRINK;
  };
  const isUnheld =
    (strain > 1 && (overreach(task, response) > RUNAWAY || passesThinner((k) => isFree[k]))) ||
    (isThin(member) && passesThinner(isThin));
  if (!isUnheld) return undefined;
  return `There is no best design: member "${ids.members[member]}" carries load, yet the limits let it shrink towards zero. Add a stress limit or a minimum area.`;
}
