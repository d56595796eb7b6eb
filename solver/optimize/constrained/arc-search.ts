import { addScaled, maxNorm } from '../../linalg/vector';
import { type Evaluation, type Programme, withinBounds } from '../programme';
import { valueAt } from './linearisation';
import type { Point } from './progress';
import { LARGEST_FACTOR, stepBounds } from './sizes';
import type { Step } from './sqp-subproblem';

const SUFFICIENT_DECREASE = 1e-4;
const SHORTEST_STEP = 1e-5;

/** Backtracks along the arc x + t·d + t²·correction; the correction bends the step back onto curved constraints. */
export function searchArc(
  programme: Programme,
  from: Point,
  step: Step,
  merit: (at: Evaluation) => number,
  slope: number,
): Point | undefined {
  const present = merit(from.at);
  const roundOff = 1e-14 * Math.abs(present);
  const box = stepBounds(programme, from.x, () => 2 * LARGEST_FACTOR);
  let correction: Float64Array | undefined;
  for (let t = 1; t >= SHORTEST_STEP;) {
    const along = step.d.map((d, i) =>
      Math.min(box.upper[i], Math.max(box.lower[i], t * d + t * t * (correction?.[i] ?? 0))),
    );
    const x = withinBounds(programme, addScaled(along, 1, from.x));
    const at = programme.evaluate(x);
    const change = at ? merit(at) - present : Infinity;
    if (at && change <= SUFFICIENT_DECREASE * t * Math.min(slope, 0) + roundOff) return { x, at };
    if (at && t === 1 && !correction) {
      correction = step.correct((row) => valueAt(at, row));
      if (maxNorm(correction) > 0 && maxNorm(correction) <= maxNorm(step.d)) continue;
      correction.fill(0);
    }
    const parabola = (-slope * t) / (2 * (change - slope * t));
    t *= parabola > 0.2 ? Math.min(parabola, 0.5) : 0.2;
  }
  return undefined;
}
