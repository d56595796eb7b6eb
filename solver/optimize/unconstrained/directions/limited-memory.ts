import { addScaled, dot, scale } from '../../../linalg/vector';
import type { Step } from '../problem';
import { shifted } from '../repairs/shift';
import type { Model } from '../repairs/model';
import { isCurved } from './dense-secant';
import { negated, type Directions } from './rule';

const PAIRS = 10;
const STEPS_A_FACTOR = 7;

/** −M·g by the two-loop recursion, where M is `first` after a BFGS update with each pair. */
function twoLoops(
  g: Float64Array,
  pairs: readonly Step[],
  first: (q: Float64Array) => Float64Array,
): Float64Array {
  const q = negated(g);
  const weights = pairs.map(() => 0);
  for (let k = pairs.length - 1; k >= 0; k--) {
    const { s, y } = pairs[k];
    weights[k] = dot(s, q) / dot(s, y);
    addScaled(q, -weights[k], y);
  }
  const d = first(q);
  pairs.forEach(({ s, y }, k) => addScaled(d, weights[k] - dot(y, d) / dot(s, y), s));
  return d;
}

export const lBfgs: Directions = () => {
  let pairs: Step[] = [];
  return {
    direction({ gradient }) {
      const last = pairs.at(-1);
      return twoLoops(gradient, pairs, (q) =>
        last ? scale(q, dot(last.s, last.y) / dot(last.y, last.y)) : q,
      );
    },
    learn(step) {
      if (isCurved(step)) pairs = [...pairs, step].slice(-PAIRS);
    },
    firstTrial: 'unit',
  };
};

/** BFGS on a factorised Hessian, which is renewed every few steps. */
export const matthiesStrang: Directions = (run) => {
  let pairs: Step[] = [];
  let tangent: Model | undefined;
  let steps = 0;
  return {
    direction({ x, gradient }) {
      if (steps++ % STEPS_A_FACTOR === 0) [tangent, pairs] = [shifted(run.hessian(x)), []];
      return tangent && twoLoops(gradient, pairs, tangent.solve);
    },
    learn(step) {
      if (isCurved(step)) pairs.push(step);
    },
    firstTrial: 'unit',
  };
};
