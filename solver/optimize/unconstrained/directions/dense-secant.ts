import { identity, row, type Matrix } from '../../../linalg/matrix';
import { multiplyVector } from '../../../linalg/products';
import { addScaled, dot, norm, plusScaled, scale } from '../../../linalg/vector';
import type { Step } from '../problem';
import { negated, type Directions } from './rule';

/** Changes M ≈ G⁻¹ so that M·y = s. */
type Update = (M: Matrix, step: Step) => void;

/** Whether a step has met enough curvature for an update to stay positive definite. */
export function isCurved({ s, y }: Step): boolean {
  return dot(s, y) > 1e-10 * norm(s) * norm(y);
}

/** M += factor·vvᵀ */
function addOuter(M: Matrix, factor: number, v: Float64Array): void {
  for (let i = 0; i < v.length; i++) addScaled(row(M, i), factor * v[i], v);
}

function denseSecant(update: Update, c2?: number): Directions {
  return ({ order }) => {
    const M = identity(order);
    return {
      direction: ({ gradient }) => negated(multiplyVector(M, gradient)),
      learn: (step) => update(M, step),
      firstTrial: 'unit',
      c2,
    };
  };
}

export const sr1 = denseSecant((M, { s, y }) => {
  const v = plusScaled(s, -1, multiplyVector(M, y));
  if (Math.abs(dot(v, y)) > 1e-8 * norm(v) * norm(y)) addOuter(M, 1 / dot(v, y), v);
});

/** M₊ = ρ·(M − MyyᵀM/yᵀMy + θ·(yᵀMy)·vvᵀ) + ssᵀ/sᵀy, with v = s/sᵀy − My/yᵀMy. */
function family(theta: number, rho: (sy: number, yMy: number) => number = () => 1): Update {
  return (M, step) => {
    const { s, y } = step;
    const My = multiplyVector(M, y);
    const [sy, yMy] = [dot(s, y), dot(y, My)];
    if (!isCurved(step) || !(yMy > 0)) return;
    addOuter(M, -1 / yMy, My);
    addOuter(M, theta * yMy, addScaled(scale(s.slice(), 1 / sy), -1 / yMy, My));
    scale(M.data, rho(sy, yMy));
    addOuter(M, 1 / sy, s);
  };
}

export const dfp = denseSecant(family(0), 0.1);
export const bfgs = denseSecant(family(1));
export const broydenFamily = denseSecant(family(0.5));
/** The member of Huang's family that scales the old M to the curvature just met. */
export const huang = denseSecant(family(1, (sy, yMy) => sy / yMy));
