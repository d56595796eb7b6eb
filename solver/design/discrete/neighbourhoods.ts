import type { Indices } from '../../optimize/unconstrained/drivers/random-search';
import type { ListedDesigns } from './listed-designs';

type Move = readonly (readonly [variable: number, by: number])[];

const REACH = [1, 2, 3];

/** One size down or up; then one down for another up; then two down for one up, or one down for two up. */
function* moves(count: number, level: number): Generator<Move> {
  for (let i = 0; i < count; i++) {
    if (level === 0) for (const by of [-1, 1, -2]) yield [[i, by]];
    for (let j = 0; j < count && level > 0; j++) {
      if (i === j) continue;
      if (level === 1)
        for (const down of REACH)
          for (const up of REACH)
            yield [
              [i, -down],
              [j, up],
            ];
      for (let k = j + 1; k < count && level === 2; k++) {
        if (k !== i)
          for (const by of [1, -1, 2, -2])
            yield [
              [i, by],
              [j, -Math.sign(by)],
              [k, -Math.sign(by)],
            ];
      }
    }
  }
}

/** Improves the best safe design by small moves, until none is a gain. It yields after each design that it tries. */
export function* descend(designs: ListedDesigns): Generator<void> {
  const { sizes } = designs;
  for (let level = 0; level <= 2 && designs.best;) {
    const before = designs.best;
    for (const move of moves(sizes.length, level)) {
      const indices = [...designs.best.indices];
      for (const [variable, by] of move) indices[variable] += by;
      if (move.every(([k]) => indices[k] >= 0 && indices[k] < sizes[k])) designs.cost(indices, 0);
      yield;
    }
    level = designs.best === before ? level + 1 : 0;
  }
}

/** Every design that the lists allow. */
export function* everyDesign(sizes: readonly number[], chosen: Indices = []): Generator<Indices> {
  if (chosen.length === sizes.length) yield chosen;
  else
    for (let index = 0; index < sizes[chosen.length]; index++) yield* everyDesign(sizes, [...chosen, index]);
}
