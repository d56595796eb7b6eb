import { scale, sum } from '../../../linalg/vector';
import { nodesAround, Space, type Unit } from '../problem/space';
import { Subproblem } from '../problem/subproblem';
import type { Run } from '../run';
import { cheaperOf, type Solution } from '../solution';
import { prunings, tidy } from '../tidy';
import { Barrier, type Feasible } from './barrier';

/** A start gives every bar this share of the mean area more, so that none begins on its limit. */
const PADDING = 0.01;
const MU_FACTOR = 4;
/** μ falls once the Newton decrement is below this, or after so many steps. */
const CENTRED = 2;
const STEPS_FOR_EACH_MU = 30;
/** The barrier's share of the cost: at most this at the start, and this share of the study's gap at the end. */
const FIRST_GAP = 0.1;
const SHARE_OF_GAP = 0.05;
const MOST_PRUNINGS = 4;
/** Newton's matrix is dense: this many bars beyond those of the plastic design take a few seconds. */
const MOST_SPARE = 500;

/**
 * The elastic problem is not convex, so it is started twice from the plastic optimum: on its bars alone, and with the
 * idle bars between its nodes, which may be what makes it compatible. An idle bar limits the strain along it however
 * thin it is, so each result is pruned and sized again.
 */
export function sizeElastically(run: Run, rough: Solution): Solution | undefined {
  const plastic = tidy(run, rough);
  if (plastic.problem.space.stability.length === 0) return plastic;
  run.phase = 'Making the design compatible';
  let best: Solution | undefined;
  for (const [from, units] of [
    [plastic, plastic.problem.units],
    [rough, withSpareBars(plastic, rough)],
    [rough, rough.problem.units],
  ] as const) {
    if (best && (units === rough.problem.units || run.closes(best.cost) || run.stopped)) break;
    const sized = minimise(run, from, units, PADDING);
    best = cheaperOf(best, sized && pruned(run, sized));
  }
  return best;
}

function withSpareBars(plastic: Solution, { problem, z }: Solution): Unit[] {
  const { ground, symmetry } = problem.space;
  const used = new Set(plastic.problem.units);
  const nodes = nodesAround(ground, symmetry, plastic.problem.units);
  const spare = problem.units
    .map((unit, v) => ({ unit, cost: unit.cost * z[v] }))
    .filter(({ unit }) => !used.has(unit))
    .map((entry) => ({
      ...entry,
      inside: Number(entry.unit.bars.every(({ from, to }) => nodes[from] && nodes[to])),
    }))
    .filter(({ inside }) => inside || problem.units.length <= used.size + MOST_SPARE)
    .sort((a, b) => b.cost - a.cost);
  return [...used, ...spare.slice(0, MOST_SPARE).map(({ unit }) => unit)];
}

function pruned(run: Run, sized: Solution): Solution {
  const { gap } = run.task.settings;
  let best = sized;
  for (let round = 0; round < MOST_PRUNINGS && !run.stopped; round++) {
    const { length: before } = best.problem.units;
    const limit = run.closes(best.cost) ? run.bound * (1 + gap) : best.cost * (1 + gap / MOST_PRUNINGS);
    let leaner: Solution | undefined;
    for (const units of prunings(best, (gap * best.cost) / before)) {
      const trial = units.length < before ? minimise(run, best, units, PADDING / 100) : undefined;
      if (trial && trial.cost <= limit) leaner = trial;
      if (leaner) break;
    }
    if (!leaner) break;
    best = leaner;
  }
  return best;
}

/** Forces stay as they are when all areas grow together, so some multiple of a sound layout is safe. */
function safeMultiple(barrier: Barrier, areas: Float64Array, margin: number): Feasible | undefined {
  for (let extra = margin; extra < 1e4; extra *= 2) {
    if (barrier.feasibleAt(scale(areas.slice(), 1 + extra)))
      return barrier.feasibleAt(scale(areas.slice(), 1 + 2 * extra));
  }
  return undefined;
}

function minimise(run: Run, from: Solution, units: readonly Unit[], padding: number): Solution | undefined {
  const { ground, symmetry } = from.problem.space;
  const problem = new Subproblem(Space.around(ground, symmetry, units, true), units);
  const barrier = new Barrier(problem);
  const areaOf = new Map(from.problem.units.map((unit, v) => [unit, from.z[v]]));
  const given = Float64Array.from(units, (unit) => areaOf.get(unit) ?? 0);
  const pad = (padding * sum(given)) / units.length;
  let at = safeMultiple(
    barrier,
    given.map((area) => area + pad),
    padding,
  );
  if (!at) return undefined;

  const lastMu = (SHARE_OF_GAP * Math.min(1e-4, run.task.settings.gap) * from.cost) / barrier.degree;
  let mu = Math.max(lastMu, Math.min(at.cost - from.cost, FIRST_GAP * from.cost) / barrier.degree);
  let duals = barrier.central(at, mu);
  for (let steps = 1; !run.stopped; steps++) {
    run.countIteration({ problem, z: at.state.z }, at.cost);
    const next = barrier.step(at, duals, mu);
    if (next) ({ at, duals } = next);
    else duals = barrier.central(at, mu);
    if (next && next.decrement > CENTRED && steps < STEPS_FOR_EACH_MU) continue;
    if (mu === lastMu) break;
    [mu, steps] = [Math.max(lastMu, mu / MU_FACTOR), 0];
  }
  return { problem, z: at.state.z, cost: at.cost, mu };
}
