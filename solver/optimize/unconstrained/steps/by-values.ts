import { vertex } from './interpolants';
import type { Line, StepRule } from './line';

/** a ≤ b ≤ c, with φ lowest at b. */
export type Bracket = readonly [a: number, b: number, c: number];

/** Chooses the next α inside a bracket, or ends the search with undefined. */
type Prober = (bracket: Bracket, tolerance: number) => number | undefined;

const GROWTH = (1 + Math.sqrt(5)) / 2;
const GOLDEN = 2 - GROWTH;
const PRECISION = 1e-6;
const MOST_PROBES = 100;
const FIBONACCI_PROBES = 30;

/** Grows the step until φ rises. A bracket of no width is an answer: at `maxStep`, or 0 where nothing falls. */
function bracket(line: Line): Bracket {
  const falls = (alpha: number): boolean => line.value(alpha) < line.value(0);
  const { first } = line;
  if (falls(first)) return grow(line, first);
  if (line.isTwoSided) return falls(-first / 2) ? grow(line, -first / 2) : [-first / 2, 0, first];
  // The slope says that a fall lies short of the first step.
  for (let c = first; c > 1e-3 * line.resolution; c *= GOLDEN)
    if (falls(GOLDEN * c)) return [0, GOLDEN * c, c];
  return [0, 0, 0];
}

function grow(line: Line, first: number): Bracket {
  let [a, b] = [0, first];
  for (let probe = 0; probe < MOST_PROBES && Math.abs(b) < line.longest; probe++) {
    const c = Math.sign(b) * Math.min(line.longest, Math.abs(b + GROWTH * (b - a)));
    if (line.value(c) >= line.value(b)) return b > 0 ? [a, b, c] : [c, b, a];
    [a, b] = [b, c];
  }
  return [b, b, b];
}

/** Drops the end beyond the worse of b and each probe. */
export function narrow(line: Line, [a, b, c]: Bracket, prober: Prober): number {
  for (let probe = 0; probe < MOST_PROBES; probe++) {
    const tolerance = PRECISION * Math.abs(b) + line.resolution;
    const u = c - a > 4 * tolerance ? prober([a, b, c], tolerance) : undefined;
    if (u === undefined) break;
    if (line.value(u) < line.value(b)) [a, b, c] = u < b ? [a, u, b] : [b, u, c];
    else if (u < b) a = u;
    else c = u;
  }
  return b;
}

const largerPart = ([a, b, c]: Bracket): number => (c - b > b - a ? c - b : a - b);

export const goldenProbe = (within: Bracket): number => within[1] + GOLDEN * largerPart(within);

export const bracketOnly: StepRule = (line) => bracket(line)[1];

export const goldenSection: StepRule = (line) => narrow(line, bracket(line), goldenProbe);

/** Probes at F(k−1)/F(k+1) of the interval from either end, k counting down. */
export const fibonacci: StepRule = (line) => {
  const [from, found, to] = bracket(line);
  const F = [0, 1];
  while (F.length <= FIBONACCI_PROBES + 1) F.push(F[F.length - 1] + F[F.length - 2]);
  let k = FIBONACCI_PROBES;
  const reach = (a: number, c: number): number => ((c - a) * F[k - 1]) / F[k + 1];
  const best = narrow(line, [from, from + reach(from, to), to], ([a, b, c]) => {
    const u = b - a < c - b ? c - reach(a, c) : a + reach(a, c);
    return k-- > 2 ? u : undefined;
  });
  return line.value(best) < line.value(found) ? best : found;
};

export const quadraticInterpolation: StepRule = (line) =>
  narrow(line, bracket(line), ([a, b, c], tolerance) => {
    const u = vertex(line, a, b, c);
    if (!(u > a && u < c)) return goldenProbe([a, b, c]);
    return Math.abs(u - b) > tolerance ? u : undefined;
  });

/** The parabola through the three best points, while its step is under half the one before last. */
export const brent: StepRule = (line) => {
  const start = bracket(line);
  const best = [start[1], start[0], start[2]];
  let [last, beforeLast] = [start[2] - start[0], start[2] - start[0]];
  return narrow(line, start, (within, tolerance) => {
    const [a, b, c] = within;
    const [x, w, v] = best.sort((p, q) => line.value(p) - line.value(q) || 0);
    let step = vertex(line, w, x, v) - b;
    if (b + step > a && b + step < c && Math.abs(step) < Math.abs(beforeLast) / 2) {
      beforeLast = last;
      const isCramped = Math.min(Math.abs(step), b + step - a, c - b - step) < tolerance;
      if (isCramped) step = Math.sign(largerPart(within)) * tolerance;
    } else {
      beforeLast = largerPart(within);
      step = GOLDEN * beforeLast;
    }
    last = step;
    best.push(b + step);
    return b + step;
  });
};
