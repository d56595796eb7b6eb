import type { Random } from '../../../linalg/random';
import { randomIndex, type Indices, type ListProblem, type Strategy } from '../drivers/random-search';

export interface Schedule {
  levels?: number;
  /** At each level. Default: 20 for each list. */
  moves?: number;
  /** The chance of accepting a typical rise at the first level. */
  acceptance?: number;
  /** T ← 0.9·T, or T falling to nothing in equal steps. */
  cooling?: 'geometric' | 'linear';
}

const RISES_SAMPLED = 50;

/** Moves each index by −1, 0 or 1. One always moves, and about one more: a move of all is seldom a gain. */
function neighbour(indices: Indices, sizes: readonly number[], random: Random): Indices {
  const chosen = randomIndex(sizes.length, random);
  return indices.map((index, k) => {
    if (k !== chosen && random() * sizes.length >= 1.5) return index;
    return Math.min(sizes[k] - 1, Math.max(0, index + (random() < 0.5 ? -1 : 1)));
  });
}

function* meanRise({ sizes, cost, start }: ListProblem, random: Random): Generator<void, number> {
  const rises: number[] = [];
  const here = cost(start);
  for (let sample = 0; sample < RISES_SAMPLED; sample++) {
    const rise = Math.abs(cost(neighbour(start, sizes, random)) - here);
    if (rise > 0 && rise < Infinity) rises.push(rise);
    yield;
  }
  return rises.reduce((sum, rise) => sum + rise, 0) / rises.length || 0;
}

/** Simulated annealing. Each move is a round. */
export function annealing({ levels = 100, moves, acceptance = 0.95, cooling }: Schedule = {}): Strategy {
  return function* (problem, random) {
    const { sizes, cost, start } = problem;
    const hottest = (yield* meanRise(problem, random)) / Math.log(1 / acceptance);
    let [indices, value] = [start, cost(start)];
    for (let level = 0; level < levels; level++) {
      const T = hottest * (cooling === 'linear' ? 1 - (level + 1) / levels : 0.9 ** level);
      for (let move = 0; move < (moves ?? 20 * sizes.length); move++) {
        // A rise Δ is accepted with probability exp(−Δ/T). Drawing first lets the cost be cut short.
        const ceiling = value - T * Math.log(1 - random());
        const next = neighbour(indices, sizes, random);
        const found = cost(next, ceiling);
        if (found <= ceiling) [indices, value] = [next, found];
        yield;
      }
    }
  };
}
