/** φ and φ′. Each interpolant is NaN or infinite where it has no answer. */
export interface Curve {
  value(alpha: number): number;
  slope(alpha: number): number;
}

/** The vertex of the parabola with φ(a), φ′(a) and φ(b). */
export function parabola(curve: Curve, a: number, b: number): number {
  const rise = (b - a) * curve.slope(a);
  return a + ((b - a) * rise) / (2 * (curve.value(a) - curve.value(b) + rise));
}

/** The zero of the line through φ′(a) and φ′(b). */
export function secant(curve: Curve, a: number, b: number): number {
  return b + ((b - a) * curve.slope(b)) / (curve.slope(a) - curve.slope(b));
}

/** The minimum of the cubic with both values and both slopes. */
export function cubic(curve: Curve, a: number, b: number): number {
  const [slopeA, slopeB] = [curve.slope(a), curve.slope(b)];
  const z = (3 * (curve.value(a) - curve.value(b))) / (b - a) + slopeA + slopeB;
  const w = Math.sign(b - a) * Math.sqrt(z * z - slopeA * slopeB);
  return b - ((b - a) * (slopeB + w - z)) / (slopeB - slopeA + 2 * w);
}

/** The minimum of the cubic with φ(0), φ′(0), φ(a) and φ(b). */
export function cubicByValues(curve: Curve, a: number, b: number): number {
  const bend = (t: number): number => (curve.value(t) - curve.value(0) - t * curve.slope(0)) / (t * t);
  const third = (bend(b) - bend(a)) / (b - a);
  const second = bend(a) - third * a;
  return -curve.slope(0) / (second + Math.sqrt(second * second - 3 * third * curve.slope(0)));
}

/** The vertex of the parabola through three values. */
export function vertex(curve: Curve, a: number, b: number, c: number): number {
  const p = (b - a) * (curve.value(b) - curve.value(c));
  const q = (b - c) * (curve.value(b) - curve.value(a));
  return b - ((b - a) * p - (b - c) * q) / (2 * (p - q));
}

/** The guess, kept between two fractions of the way from a to b; halfway if it is no number. */
export function keptWithin(guess: number, a: number, b: number, least: number, most: number): number {
  const fraction = (guess - a) / (b - a);
  return (
    a + (b - a) * (Number.isFinite(fraction) ? Math.min(most, Math.max(least, fraction)) : (least + most) / 2)
  );
}
