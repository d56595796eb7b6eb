import { randomNormal, type Random } from '../../../linalg/random';

export interface State {
  y: Float64Array;
  energy: number;
}

/** An energy that is the worst over the scenarios found so far, and so rises as more are found. */
export interface Landscape {
  lower: Float64Array;
  upper: Float64Array;
  /** The first standard deviation of a proposal, by variable. */
  reach: Float64Array;
  /** May move y to a better point. Undefined if there is no energy, or once it is known to be above `ceiling`. */
  stateAt(y: Float64Array, ceiling: number): State | undefined;
  /** Looks for worse scenarios at y. */
  explore(y: Float64Array): void;
}

export interface Schedule {
  random: Random;
  /** The last temperature over the first. Default 1e-4. */
  cooling?: number;
  /** After each temperature. Returning true stops the run. */
  onStage?(best: State, stage: number): boolean | undefined;
  /** Asked before each proposal. */
  shouldStop?(): boolean;
}

const COOLING_STEP = 0.9;
const FIRST_PROPOSALS = 20;

/** Simulated annealing on a worst-case energy. Undefined if the start has no energy. */
export function anneal(
  landscape: Landscape,
  start: Float64Array,
  { random, cooling = 1e-4, onStage, shouldStop }: Schedule,
): (State & { ending: 'frozen' | 'stopped'; stages: number }) | undefined {
  const { lower, upper, reach } = landscape;
  landscape.explore(start);
  const first = landscape.stateAt(start, Infinity);
  if (!first) return undefined;
  let [current, best, spread] = [first, first, 1];
  const proposal = (): Float64Array =>
    current.y.map((y, i) =>
      Math.min(upper[i], Math.max(lower[i], y + spread * reach[i] * randomNormal(random))),
    );

  // Hot enough to accept half of the first uphill moves.
  const changes = Array.from({ length: FIRST_PROPOSALS }, () =>
    landscape.stateAt(proposal(), Infinity),
  ).flatMap((state) => (state ? Math.abs(state.energy - first.energy) : []));
  const hottest = changes.reduce((sum, change) => sum + change, 0) / changes.length / Math.LN2;
  const proposals = Math.max(30, 10 * start.length);
  let stages = 0;
  for (let T = hottest; T > cooling * hottest; T *= COOLING_STEP) {
    let accepted = 0;
    for (let count = 0; count < proposals; count++) {
      if (shouldStop?.()) return { ...best, ending: 'stopped', stages };
      // Metropolis's rule, with the chance drawn first so that a hopeless proposal can be given up early.
      const ceiling = current.energy - T * Math.log(1 - random());
      const state = landscape.stateAt(proposal(), ceiling);
      if (!state || state.energy > ceiling) continue;
      current = state;
      accepted++;
      if (state.energy < best.energy) best = state;
    }
    if (accepted > 0.4 * proposals) spread = Math.min(1, 1.3 * spread);
    else if (accepted < 0.2 * proposals) spread *= 0.7;

    for (const { y } of new Set([current, best])) landscape.explore(y);
    [current, best] = [current, best].map(
      ({ y }) => landscape.stateAt(y, Infinity) ?? { y, energy: Infinity },
    );
    if (current.energy < best.energy) best = current;
    if (onStage?.(best, ++stages)) return { ...best, ending: 'stopped', stages };
  }
  return { ...best, ending: 'frozen', stages };
}
