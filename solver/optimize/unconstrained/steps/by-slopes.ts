import { cubic, cubicByValues, keptWithin, parabola, secant } from './interpolants';
import type { Line, StepRule } from './line';

/** An acceptable step lies between `lo` and `hi`. `hi` is Infinity until a trial proves too long. */
interface Interval {
  lo: number;
  hi: number;
  /** The latest trial, and the one before it. */
  last: number;
  before: number;
}

/** `passed`: the best point so far, but beyond the minimum. `settle`: take `lo`. */
type Verdict = 'accept' | 'short' | 'long' | 'passed' | 'settle';

interface Search {
  judge(alpha: number, interval: Interval): Verdict;
  guess(interval: Interval): number;
}

const MOST_TRIALS = 80;
/** A search for the zero of φ′ ends at this share of φ′(0). */
const FLAT = 1e-5;

function keepInterval(line: Line, { judge, guess }: Search, first = line.first): number {
  const interval = { lo: 0, hi: Infinity, last: 0, before: 0 };
  let alpha = Math.min(first, line.longest);
  for (let trial = 0; trial < MOST_TRIALS; trial++) {
    const verdict = judge(alpha, interval);
    if (verdict === 'accept' || (verdict === 'short' && alpha >= line.longest)) return alpha;
    if (verdict === 'settle') break;
    if (verdict === 'passed') interval.hi = interval.lo;
    interval[verdict === 'long' ? 'hi' : 'lo'] = alpha;
    [interval.before, interval.last] = [interval.last, alpha];
    if (Math.abs(interval.hi - interval.lo) <= 1e-9 * interval.lo + 1e-6 * line.resolution) break;
    alpha = Math.min(guess(interval), line.longest);
  }
  return interval.lo;
}

const doubleOrBisect = ({ lo, hi }: Interval): number => (hi < Infinity ? (lo + hi) / 2 : 2 * lo);

/** Seeks φ′ = 0. A guess that falls outside the interval gives way to doubling or bisection. */
function seekFlat(line: Line, guess: Search['guess']): number {
  return keepInterval(line, {
    judge(alpha) {
      if (!line.fallsEnough(alpha, 0)) return 'long';
      if (Math.abs(line.slope(alpha)) <= -FLAT * line.slope(0)) return 'accept';
      return line.slope(alpha) < 0 ? 'short' : 'long';
    },
    guess(interval) {
      const alpha = guess(interval);
      return alpha > interval.lo && alpha < interval.hi ? alpha : doubleOrBisect(interval);
    },
  });
}

export const bisection: StepRule = (line) => seekFlat(line, doubleOrBisect);

export const cubicInterpolation: StepRule = (line) =>
  seekFlat(line, ({ lo, hi }) => (hi < Infinity ? cubic(line, lo, hi) : 2 * lo));

export const newton1d: StepRule = (line) =>
  seekFlat(line, ({ last }) =>
    line.value(last) < Infinity ? last - line.slope(last) / line.curvature(last) : NaN,
  );

function backtrack(line: Line, guess: Search['guess'], first?: number): number {
  return keepInterval(
    line,
    { judge: (alpha) => (line.fallsEnough(alpha) ? 'accept' : 'long'), guess },
    first,
  );
}

export const backtracking: StepRule = (line) => backtrack(line, doubleOrBisect);

/** Shrinks by the parabola, then by cubics, each time to between a tenth and a half. */
export const interpolatedBacktracking: StepRule = (line) =>
  backtrack(line, ({ last, before }) =>
    keptWithin(before === 0 ? parabola(line, 0, last) : cubicByValues(line, before, last), 0, last, 0.1, 0.5),
  );

/** Starts from the last step, doubled if that was accepted at once. */
export function adaptiveBacktracking(): StepRule {
  let next: number | undefined;
  return (line) => {
    const first = Math.min(next ?? line.first, line.longest);
    const alpha = backtrack(line, doubleOrBisect, first);
    next = alpha === first ? 2 * alpha : alpha || undefined;
    return alpha;
  };
}

export const armijo: StepRule = (line) =>
  keepInterval(line, {
    judge(alpha, { lo, hi }) {
      // Doubling goes on only for a clear fall: within round-off it would never end.
      const holds = line.fallsEnough(alpha) && (lo === 0 || line.value(alpha) < line.value(0) - line.noise);
      if (holds) return hi < Infinity ? 'accept' : 'short';
      return lo > 0 ? 'settle' : 'long';
    },
    guess: doubleOrBisect,
  });

export const goldstein: StepRule = (line) =>
  keepInterval(line, {
    judge(alpha) {
      if (!line.fallsEnough(alpha, 0.25)) return 'long';
      return line.value(alpha) + line.noise < line.value(0) + 0.75 * alpha * line.slope(0)
        ? 'short'
        : 'accept';
    },
    guess: doubleOrBisect,
  });

export const fletcher: StepRule = (line) => {
  let behind = 0;
  return keepInterval(line, {
    judge(alpha, { lo }) {
      if (!line.fallsEnough(alpha, 0.01)) return 'long';
      behind = lo;
      return line.slope(alpha) >= 0.1 * line.slope(0) ? 'accept' : 'short';
    },
    guess({ lo, hi, last }) {
      if (last === hi) return keptWithin(parabola(line, lo, hi), lo, hi, 0.05, 0.95);
      const ahead =
        line.slope(lo) > line.slope(behind) ? secant(line, behind, lo) : Number.MAX_SAFE_INTEGER * lo;
      return Math.min(keptWithin(ahead, behind, lo, 1.05, 10), (lo + hi) / 2);
    },
  });
};

export const strongWolfe: StepRule = (line) =>
  keepInterval(line, {
    judge(alpha, { lo, hi }) {
      if (!line.fallsEnough(alpha) || line.value(alpha) > line.value(lo) + line.noise) return 'long';
      if (Math.abs(line.slope(alpha)) <= -(line.advice.c2 ?? 0.9) * line.slope(0)) return 'accept';
      return line.slope(alpha) * (hi - lo) >= 0 ? 'passed' : 'short';
    },
    guess: ({ lo, hi }) => (hi < Infinity ? keptWithin(cubic(line, lo, hi), lo, hi, 0.1, 0.9) : 2 * lo),
  });
