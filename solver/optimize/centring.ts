/** Mehrotra's σ: aim at σ·μ, given the μ that the predictor alone would reach. */
export function mehrotraCentring(mu: number, predictedMu: number): number {
  return Math.min(1, Math.max(0, predictedMu / mu)) ** 3;
}

/** The largest t with x + t·dx ≥ 0, or Infinity. */
export function stepToZero(x: ArrayLike<number>, dx: ArrayLike<number>): number {
  let step = Infinity;
  for (let i = 0; i < x.length; i++) if (dx[i] < 0) step = Math.min(step, -x[i] / dx[i]);
  return step;
}
