import { sum } from '../../linalg/vector';
import type { Outcome } from '../outcome';
import { braced, withNeighbours } from './adding/first-bars';
import { type Added, addMembers, type Goal } from './adding/member-adding';
import type { Ground } from './problem/ground';
import { nodesAround, Space, type Unit } from './problem/space';
import { findSymmetry } from './problem/find-symmetry';
import { Symmetry } from './problem/symmetry';
import { isCandidate, listedUnits } from './problem/units';
import { neverStable, noPathFrom, tooWeak } from './reasons';
import type { Run } from './run';
import { activeUnits } from './tidy';

/** The search closes this share of the study's gap, and leaves the rest for tidying. */
const SHARE_OF_GAP = 0.7;
/** Rounding allows no less. */
const TIGHTEST_GAP = 1e-10;
/** The stages that lead up to a stable layout close a tenth of its gap, within these limits. */
const LEADING_GAPS = { least: 1e-4, most: 5e-4 };
/** A bound this many times the cost of carrying the load once across the model proves that nothing can. */
const HOPELESS = 1e8;
/** Fewer nodes than this, after symmetry, are solved at once rather than on the plastic layout's nodes first. */
const FEW_NODES = 60;

export type Found = Added & Pick<Outcome, 'reason' | 'conflict'>;

/**
 * Without stability, member adding on the linear programme. With it, that comes first, for a bound and the main bars;
 * then a stable design on its nodes alone, which is quick and nearly the best; then the whole problem.
 */
export function searchLayout(run: Run, ground: Ground): Found {
  const { task } = run;
  const { symmetry: wanted = true } = task.settings.options;
  const symmetry = wanted ? findSymmetry(ground) : new Symmetry(ground.nodes.length, []);
  const listed = listedUnits(ground, symmetry);
  const everyNode = new Uint8Array(ground.nodes.length).fill(1);
  const gap = Math.max(TIGHTEST_GAP, SHARE_OF_GAP * task.settings.gap);
  const leadingGap = Math.min(LEADING_GAPS.most, Math.max(LEADING_GAPS.least, gap / 10));
  const ceiling = ceilingOf(ground, listed);
  const stage = (phase: string, on: Ground, seeds: readonly Unit[], goal: Omit<Goal, 'ceiling'>): Found => {
    run.phase = phase;
    const among = goal.among ?? everyNode;
    const { units, unbalancedNode } = braced(on, symmetry, withNeighbours(on, symmetry, seeds, among), among);
    if (unbalancedNode === undefined) {
      return addMembers(run, Space.around(on, symmetry, units), units, { ...goal, ceiling });
    }
    return { ending: 'infeasible', reason: noPathFrom(task, unbalancedNode) };
  };
  const seedsOf = ({ best }: Found): Unit[] => [
    ...listed,
    ...(best ? activeUnits(best, 10).filter(isCandidate) : []),
  ];

  const stable = ground.kappa > 0;
  const plastic = stage('Finding the load paths', { ...ground, kappa: 0 }, listed, {
    gap: stable ? leadingGap : gap,
  });
  if (plastic.ending === 'infeasible') return plastic.reason ? plastic : { ...plastic, ...tooWeak(ground) };
  if (!stable) return plastic;

  let last = plastic;
  const among = nodesAround(ground, symmetry, seedsOf(plastic));
  const isLarge = ground.nodes.length > FEW_NODES * symmetry.images.length;
  if (ground.candidates && plastic.best && isLarge && sum(among) < 0.7 * among.length) {
    const quick = stage('Bracing the load paths', ground, seedsOf(plastic), {
      gap: leadingGap,
      among,
    });
    if (quick.best && (quick.ending === 'stopped' || run.closes(quick.best.cost, SHARE_OF_GAP))) return quick;
    if (quick.best) last = quick;
  }
  const known = last === plastic ? undefined : last.best;
  const whole = stage('Finding the lightest stable layout', ground, seedsOf(last), { gap, known });
  return whole.ending === 'infeasible' ? { ...whole, ...neverStable(ground) } : whole;
}

function ceilingOf({ candidates, jointCost, kappa }: Ground, listed: readonly Unit[]): number {
  const materials = listed.flatMap(({ bars }) => bars.map(({ material }) => material));
  if (candidates) materials.push(candidates.material);
  const dearest = materials.reduce(
    (most, { tension, compression, modulus, price }) =>
      Math.max(most, price * (1 / Math.min(tension, compression) + kappa / modulus)),
    0,
  );
  return HOPELESS * listed.reduce((total, { cost, min }) => total + cost * min, dearest * (1 + jointCost));
}
