import type { Random } from '../../../linalg/random';

/** One index into each of several lists. */
export type Indices = readonly number[];

export interface ListProblem {
  sizes: readonly number[];
  /** +∞ where there is none. A cost above `ceiling` will be turned down, so any value above that will do for it. */
  cost(indices: Indices, ceiling?: number): number;
  start: Indices;
}

/** Tries indices through the problem's cost, and yields after each round of them. */
export type Strategy = (problem: ListProblem, random: Random) => Iterable<void>;

export interface Choosing {
  ending: 'finished' | 'stopped';
  indices: Indices;
  cost: number;
  evaluations: number;
}

export function randomIndex(size: number, random: Random): number {
  return Math.floor(size * random());
}

/** Runs a strategy, and keeps the best that it ever sees. `onRound` returning true stops it. */
export function randomSearch(
  strategy: Strategy,
  problem: ListProblem,
  random: Random,
  onRound?: () => boolean,
): Choosing {
  const best = { indices: problem.start, cost: problem.cost(problem.start), evaluations: 1 };
  const cost = (indices: Indices, ceiling = Infinity): number => {
    const found = problem.cost(indices, Math.max(ceiling, best.cost));
    best.evaluations++;
    if (found < best.cost) [best.indices, best.cost] = [indices, found];
    return Number.isNaN(found) ? Infinity : found;
  };
  const rounds = strategy({ ...problem, cost }, random)[Symbol.iterator]();
  while (!rounds.next().done) if (onRound?.()) return { ending: 'stopped', ...best };
  return { ending: 'finished', ...best };
}
