import { cubic, parabola, secant, type Curve } from './interpolants';
import type { StepRule } from './line';

const C1 = 1e-3;
const MOST_TRIALS = 60;
/** The share of the way to the far end that a step may go, and to which two trials must shrink the interval. */
const REACH = 0.66;
const [LEAST_GROWTH, MOST_GROWTH] = [1.1, 4];

/** The four cases, from the best point `lo`, the trial t and the far end `hi`, which is undefined until found. */
function nextTrial(curve: Curve, lo: number, t: number, hi: number | undefined, isHigher: boolean): number {
  const distance = (alpha: number): number => Math.abs(alpha - t);
  const [byCubic, bySecant] = [cubic(curve, lo, t), secant(curve, lo, t)];
  if (isHigher) {
    const byParabola = parabola(curve, lo, t);
    return Math.abs(byCubic - lo) < Math.abs(byParabola - lo) ? byCubic : (byCubic + byParabola) / 2;
  }
  if (curve.slope(t) * curve.slope(lo) < 0)
    return distance(byCubic) >= distance(bySecant) ? byCubic : bySecant;
  const furthest = hi ?? t + MOST_GROWTH * (t - lo);
  if (Math.abs(curve.slope(t)) > Math.abs(curve.slope(lo)))
    return hi === undefined ? furthest : cubic(curve, hi, t);

  const beyond = (byCubic - t) * (t - lo) > 0 ? byCubic : furthest;
  const [near, far] = distance(beyond) < distance(bySecant) ? [beyond, bySecant] : [bySecant, beyond];
  if (hi === undefined) return Math.min(furthest, Math.max(t + LEAST_GROWTH * (t - lo), far));
  return distance(near) < REACH * distance(hi) ? near : t + REACH * (hi - t);
}

export const moreThuente: StepRule = (line) => {
  const c2 = line.advice.isConjugate ? 0.05 : 0.1;
  // ψ(α) = φ(α) − c₁·α·φ′(0) stands for φ until a trial has fallen enough and φ is rising there.
  let tilt = C1 * line.slope(0);
  const curve: Curve = { value: (a) => line.value(a) - tilt * a, slope: (a) => line.slope(a) - tilt };
  let [lo, t] = [0, line.first];
  let hi: number | undefined;
  const widths = [Infinity, Infinity];
  for (let trial = 0; trial < MOST_TRIALS; trial++) {
    if (line.fallsEnough(t, C1)) {
      const slope = line.slope(t);
      if (Math.abs(slope) <= -c2 * line.slope(0) || (slope < 0 && t >= line.longest)) return t;
      if (slope > 0) tilt = 0;
    }
    const isHigher = curve.value(t) > curve.value(lo) + line.noise;
    const next = nextTrial(curve, lo, t, hi, isHigher);
    if (isHigher) hi = t;
    else [lo, hi] = [t, curve.slope(t) * (lo - t) < 0 ? lo : hi];

    if (hi === undefined) {
      t = Math.min(next > lo ? next : 2 * lo, line.longest);
      continue;
    }
    const width = Math.abs(hi - lo);
    if (width <= 1e-9 * lo + 1e-6 * line.resolution) break;
    t = (next - lo) * (hi - next) > 0 && width < REACH * widths[widths.length - 2] ? next : (lo + hi) / 2;
    widths.push(width);
  }
  return lo;
};
