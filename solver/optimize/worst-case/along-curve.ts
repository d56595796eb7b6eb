/** A curve, and points whose convex hull with `at(from)` and `at(to)` holds the part of it between those two. */
export interface Curve {
  at(t: number): number[];
  hull(from: number, to: number): number[][];
}

/** It may return any value up to `floor` in place of one that is below it. */
type ConvexFunction = (point: readonly number[], floor: number) => number;

const TOLERANCE = 1e-9;
/** Reached only where the function is all but level along the curve. */
const MOST_SPLITS = 120;

/** The unit circle by its angle, in pieces of less than half a turn: the tangents at their ends meet outside them. */
export const CIRCLE: Curve = {
  at: (angle) => [Math.cos(angle), Math.sin(angle)],
  hull(from, to) {
    const [middle, reach] = [(from + to) / 2, 1 / Math.cos((to - from) / 2)];
    return [[reach * Math.cos(middle), reach * Math.sin(middle)]];
  },
};

/** A polynomial curve of degree three at most lies within its Bézier points. */
export function cubicCurve(at: Curve['at']): Curve {
  return {
    at,
    hull(from, to) {
      const [a, b, c, d] = [from, (2 * from + to) / 3, (from + 2 * to) / 3, to].map(at);
      return [
        a.map((_, i) => (-5 * a[i] + 18 * b[i] - 9 * c[i] + 2 * d[i]) / 6),
        a.map((_, i) => (2 * a[i] - 9 * b[i] + 18 * c[i] - 5 * d[i]) / 6),
      ];
    },
  };
}

/**
 * The global maximum of a convex function along a curve from the first of `knots` to the last, by branch and bound:
 * on each piece it is no higher than at the corners of the hull. Pieces that cannot pass `floor` are left alone.
 */
export function maximumAlong(
  curve: Curve,
  f: ConvexFunction,
  knots: readonly number[],
  floor = -Infinity,
): { value: number; at: number } {
  let best = { value: -Infinity, at: knots[0] };
  const level = (): number => Math.max(floor, best.value);
  const visit = (at: number): void => {
    const value = f(curve.at(at), level());
    if (value > best.value) best = { value, at };
  };
  const piece = (from: number, to: number): { from: number; to: number; bound: number } => ({
    from,
    to,
    bound: curve.hull(from, to).reduce((most, point) => Math.max(most, f(point, level())), -Infinity),
  });
  knots.forEach(visit);
  const open = knots.slice(1).map((to, k) => piece(knots[k], to));
  for (let split = 0; split < MOST_SPLITS; split++) {
    const highest = open.reduce((top, { bound }, k) => (bound > open[top].bound ? k : top), 0);
    const { from, to, bound } = open[highest];
    if (!(bound > level() + TOLERANCE * Math.abs(level()))) break;
    const middle = (from + to) / 2;
    visit(middle);
    open.splice(highest, 1, piece(from, middle), piece(middle, to));
  }
  return best;
}
