import { multiplySparse } from '../../../linalg/sparse/symmetric';
import { dot, maxNorm, plusScaled } from '../../../linalg/vector';
import { SMALLEST_STEP, type Point } from '../problem';
import type { Run } from '../run';

/** What a direction rule tells the step rule. */
interface Advice {
  /** The first α to try. */
  first: number;
  /** For the Wolfe conditions. */
  c2?: number;
  isConjugate?: boolean;
}

type Sample = Omit<Point, 'gradient'> & Partial<Point>;

/** Returns α, or 0 if it finds no better point. */
export type StepRule = (line: Line) => number;

/** φ(α) = f(x + α·d). Nothing is evaluated twice. */
export class Line {
  readonly first: number;
  /** The α at `maxStep`. */
  readonly longest: number;
  /** Steps that differ by less than this are the same. */
  readonly resolution: number;
  readonly noise: number;
  /** With no gradient at its origin, a line is searched both ways. */
  readonly isTwoSided: boolean;
  private readonly known = new Map<number, Sample>();

  constructor(
    private readonly run: Run,
    private readonly origin: Sample,
    private readonly d: Float64Array,
    readonly advice: Advice,
  ) {
    const size = maxNorm(d);
    this.longest = run.problem.maxStep / size;
    this.first = Math.min(advice.first, this.longest);
    this.resolution = (0.1 * SMALLEST_STEP * run.problem.typicalStep) / size;
    this.noise = run.noiseIn(origin.value);
    this.isTwoSided = !origin.gradient;
    this.known.set(0, origin);
  }

  at(alpha: number): Sample {
    let point = this.known.get(alpha);
    if (!point) {
      const x = plusScaled(this.origin.x, alpha, this.d);
      this.known.set(alpha, (point = { x, value: this.run.value(x) }));
    }
    return point;
  }

  point(alpha: number): Point {
    const point = this.at(alpha);
    return { ...point, gradient: (point.gradient ??= this.run.gradient(point.x)) };
  }

  value(alpha: number): number {
    return this.at(alpha).value;
  }

  /** NaN where f does not exist. */
  slope(alpha: number): number {
    return this.value(alpha) < Infinity ? dot(this.point(alpha).gradient, this.d) : NaN;
  }

  curvature(alpha: number): number {
    const { run, d } = this;
    if (run.problem.hessian) return dot(d, multiplySparse(run.hessian(this.at(alpha).x), d));
    const h = 1e-5 * (alpha || this.first);
    return (this.slope(alpha + h) - this.slope(alpha)) / h;
  }

  /** Armijo's test: φ(α) ≤ φ(0) + c₁·α·φ′(0), to round-off. */
  fallsEnough(alpha: number, c1 = 1e-4): boolean {
    return this.value(alpha) <= this.value(0) + c1 * alpha * this.slope(0) + this.noise;
  }
}
