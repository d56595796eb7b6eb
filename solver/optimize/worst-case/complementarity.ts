import { addScaled, dot, norm, plusScaled, scale } from '../../linalg/vector';
import type { Evaluation, Programme } from '../programme';

/** A programme with further limits nominal(x) + c(x)ᵀζ ≤ 1, each to hold for all |ζₚ| ≤ 1. Its own are inequalities. */
export type BoxProgramme = Programme<BoxEvaluation>;

interface BoxEvaluation extends Pick<
  Evaluation,
  'objective' | 'constraints' | 'weightedGradient' | 'gradients'
> {
  limits: readonly BoxLimit[];
}

export interface BoxLimit {
  nominal: number;
  c: Float64Array;
  /** Of weight·nominal + vᵀc, by x. */
  gradient(weight: number, v: Float64Array): Float64Array;
}

/** φ(y, z, ρ), which is 0 where y, z ≥ 0 and y·z = ρ², and its three derivatives. */
type Smoothing = (y: number, z: number, rho: number) => [number, number, number, number];

export const SMOOTHINGS = {
  'fischer-burmeister'(y, z, rho) {
    const root = Math.sqrt(y * y + z * z + 2 * rho * rho) || Number.MIN_VALUE;
    return [y + z - root, 1 - y / root, 1 - z / root, (-2 * rho) / root];
  },
  chks(y, z, rho) {
    const root = Math.sqrt((y - z) ** 2 + 4 * rho * rho) || Number.MIN_VALUE;
    return [y + z - root, 1 - (y - z) / root, 1 + (y - z) / root, (-4 * rho) / root];
  },
} satisfies Record<string, Smoothing>;

const rootMeanSquare = (c: Float64Array): number => norm(c) / Math.sqrt(c.length) || 1;

/**
 * The worst ζ of each limit as unknowns, tied by the optimality conditions of its linear programme:
 * λ − τ = c/rms(c), φ(1 − ζ, λ, ρ) = φ(1 + ζ, τ, ρ) = 0, and mean(y·z) = e^ρ − 1, which ρ = 0 alone can meet.
 * The variables are x, then (ζ, λ, τ) for each limit, then ρ.
 */
export class Complementarity {
  readonly start: Float64Array;
  readonly equalityCount: number;
  /** On the lower-level equations, so that together their squares count for a few tenths of one limit's. */
  readonly weight: number;
  private readonly pairs: number;

  constructor(
    private readonly programme: BoxProgramme,
    private readonly phi: Smoothing,
    x: Float64Array,
    { limits }: BoxEvaluation,
  ) {
    const parts = limits.flatMap(({ c }) => {
      const unit = [...scale(c.slice(), 1 / rootMeanSquare(c))];
      return [...unit.map(() => 0), ...unit.map((v) => Math.max(v, 0)), ...unit.map((v) => Math.max(-v, 0))];
    });
    this.pairs = (2 * parts.length) / 3;
    this.equalityCount = parts.length + 1;
    this.weight = Math.sqrt(0.2 / this.pairs);
    const product = parts.reduce((total, part) => total + part, 0) / this.pairs;
    this.start = Float64Array.from([...x, ...parts, Math.log(1 + product)]);
  }

  evaluate(v: Float64Array): Evaluation | undefined {
    const { phi, weight, pairs } = this;
    const n = this.programme.lower.length;
    const at = this.programme.evaluate(v.subarray(0, n));
    if (!at) return undefined;
    const own = at.constraints.length;
    // Each equation has the place among the equalities that its variable has after x.
    const shift = own + at.limits.length - n;
    const [last, rho] = [v.length - 1, v[v.length - 1]];
    const constraints = new Float64Array(shift + v.length);
    constraints.set(at.constraints);
    constraints[shift + last] = 1 - Math.exp(rho);
    at.limits.forEach(({ nominal, c }, j) => {
      const [k, first, rms] = [c.length, n + 3 * j * c.length, rootMeanSquare(c)];
      constraints[own + j] = nominal + dot(c, v.subarray(first)) - 1;
      for (let p = 0, i = first; p < k; p++, i++) {
        const [zeta, lambda, tau] = [v[i], v[i + k], v[i + 2 * k]];
        constraints[shift + i] = weight * (lambda - tau - c[p] / rms);
        constraints[shift + i + k] = weight * phi(1 - zeta, lambda, rho)[0];
        constraints[shift + i + 2 * k] = weight * phi(1 + zeta, tau, rho)[0];
        constraints[shift + last] += ((1 - zeta) * lambda + (1 + zeta) * tau) / pairs;
      }
    });

    const weightedGradient = (
      objectiveWeight: number,
      m: Float64Array = constraints.map(() => 0),
    ): Float64Array => {
      const gradient = new Float64Array(v.length);
      const byX = gradient.subarray(0, n);
      byX.set(at.weightedGradient(objectiveWeight, m.subarray(0, own)));
      const mean = m[shift + last] / pairs;
      gradient[last] = -m[shift + last] * Math.exp(rho);
      at.limits.forEach(({ c, gradient: pullBack }, j) => {
        const [k, first, rms] = [c.length, n + 3 * j * c.length, rootMeanSquare(c)];
        const balance = m.subarray(shift + first, shift + first + k);
        const byC = scale(plusScaled(balance, -dot(balance, c) / (k * rms * rms), c), -weight / rms);
        addScaled(byX, 1, pullBack(m[own + j], addScaled(byC, m[own + j], v.subarray(first))));
        for (let p = 0, i = first; p < k; p++, i++) {
          gradient[i] = m[own + j] * c[p];
          for (const [side, z] of [
            [-1, i + k],
            [1, i + 2 * k],
          ]) {
            const y = 1 + side * v[i];
            const [, byY, byZ, byRho] = phi(y, v[z], rho);
            const pull = weight * m[shift + z];
            gradient[i] += side * (pull * byY + mean * v[z]);
            gradient[z] = pull * byZ + mean * y - side * weight * balance[p];
            gradient[last] += pull * byRho;
          }
        }
      });
      return gradient;
    };
    const gradients = (rows: readonly number[]): Float64Array[] =>
      rows.map((index) =>
        weightedGradient(
          0,
          constraints.map((_, i) => Number(i === index)),
        ),
      );
    return { objective: at.objective, constraints, weightedGradient, gradients };
  }
}
