import { addScaled, dot } from '../../../linalg/vector';
import type { Step } from '../problem';
import { negated, type Directions } from './rule';

const CONJUGATE = { firstTrial: 'drop', c2: 0.1, isConjugate: true } as const;

export const steepestDescent: Directions = () => ({
  direction: ({ gradient }) => negated(gradient),
  firstTrial: 'slope',
  c2: 0.1,
});

/** d₊ = −g₊ + β·d */
function conjugate(beta: (step: Step, count: number) => number): Directions {
  return () => {
    let last: Step | undefined;
    let count = 0;
    return {
      ...CONJUGATE,
      direction: ({ gradient }) =>
        last ? addScaled(negated(gradient), beta(last, count), last.d) : negated(gradient),
      learn(step) {
        last = step;
        count++;
      },
    };
  };
}

export const fletcherReeves = conjugate(({ from, to, d }, count) =>
  count % d.length === 0 ? 0 : dot(to.gradient, to.gradient) / dot(from.gradient, from.gradient),
);

export const polakRibiere = conjugate(({ from, to, y }) =>
  Math.max(0, dot(to.gradient, y) / dot(from.gradient, from.gradient)),
);

/** Beale's third term keeps the directions conjugate to the one at the last restart; Powell's tests call for those. */
export const bealePowell: Directions = () => {
  let last: Step | undefined;
  let restart: Step | undefined;
  let since = 0;
  return {
    ...CONJUGATE,
    learn: (step) => void (last = step),
    direction({ gradient: g }) {
      if (!last) return negated(g);
      const withTerm = (sum: Float64Array, { d, y }: Step): Float64Array =>
        addScaled(sum, dot(g, y) / dot(d, y), d);
      const twoTerms = withTerm(negated(g), last);
      const size = dot(g, g);
      if (restart && ++since < g.length && Math.abs(dot(g, last.from.gradient)) < 0.2 * size) {
        const threeTerms = withTerm(twoTerms.slice(), restart);
        if (Math.abs(dot(threeTerms, g) / size + 1) <= 0.2) return threeTerms;
      }
      [restart, since] = [last, 0];
      return twoTerms;
    },
  };
};
