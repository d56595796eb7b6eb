import { patternOfCliques, type SparsePattern, type SparseSymmetric } from '../../linalg/sparse/symmetric';
import { maxNorm } from '../../linalg/vector';
import { differenceGradient, differenceHessian } from './differences';
import { type Controls, type Ending, type Minimum, type Point, type Problem } from './problem';

/** Iterations in a row that may better neither f nor ‖g‖ before a run counts as stalled. */
const MOST_IDLE = 30;
/** The share of f that is round-off, for each so many terms. */
const [NOISE, FEW_TERMS] = [1e-14, 100];

export function fullPattern(order: number): SparsePattern {
  return patternOfCliques(order, [Int32Array.from({ length: order }, (_, i) => i)]);
}

/** What every driver shares: the problem's functions, completed and counted, and the stopping rule. */
export class Run {
  private iterations = 0;
  private readonly evaluations = { values: 0, gradients: 0, hessians: 0 };
  private readonly record = { value: Infinity, gradient: Infinity, idle: 0 };
  private differenced?: ReturnType<typeof differenceHessian>;

  constructor(
    readonly problem: Problem,
    readonly order: number,
    private readonly controls: Controls = {},
  ) {}

  value = (x: Float64Array): number => {
    this.evaluations.values++;
    const value = this.problem.value(x);
    return Number.isNaN(value) ? Infinity : value;
  };

  gradient = (x: Float64Array): Float64Array => {
    const { problem } = this;
    this.evaluations.gradients++;
    return (
      problem.gradient?.(x) ??
      differenceGradient(this.value, x, problem.typicalStep, problem.differences?.gradient ?? 'central')
    );
  };

  hessian(x: Float64Array): SparseSymmetric {
    const { problem } = this;
    this.evaluations.hessians++;
    if (problem.hessian) return problem.hessian(x);
    this.differenced ??= differenceHessian(
      problem.pattern ?? fullPattern(this.order),
      problem.differences?.hessian ?? 'direct',
    );
    return this.differenced(this.gradient, x, problem.typicalStep);
  }

  /** Undefined where f does not exist. */
  pointAt(x: Float64Array): Point | undefined {
    const value = this.value(x);
    return value < Infinity ? { x, value, gradient: this.gradient(x) } : undefined;
  }

  /** Values that differ from this one by no more are the same. */
  noiseIn(value: number): number {
    return NOISE * Math.max(1, (this.problem.terms ?? 0) / FEW_TERMS) * Math.abs(value);
  }

  isStationary({ gradient }: Point): boolean {
    return maxNorm(gradient) <= (this.controls.tolerance ?? 1e-8);
  }

  /** Counts an iteration that ended at x. Returns the reason to go no further, if there is one. */
  count(x: Float64Array, value: number): Ending | undefined {
    this.iterations++;
    if (this.controls.onIterate?.(x, value)) return 'stopped';
    return this.iterations >= (this.controls.maxIterations ?? 10_000) ? 'iteration-limit' : undefined;
  }

  /** The same for a method with gradients. */
  arriveAt(point: Point): Ending | undefined {
    const { record } = this;
    const gradient = maxNorm(point.gradient);
    const isBetter = point.value + this.noiseIn(point.value) < record.value || gradient < record.gradient;
    record.idle = isBetter ? 0 : record.idle + 1;
    record.value = Math.min(record.value, point.value);
    record.gradient = Math.min(record.gradient, gradient);
    const ending = this.count(point.x, point.value);
    if (ending !== 'stopped' && this.isStationary(point)) return 'converged';
    return ending ?? (record.idle >= MOST_IDLE ? 'stalled' : undefined);
  }

  end(ending: Ending, { x, value }: Pick<Point, 'x' | 'value'>): Minimum {
    return { ending, x, value, iterations: this.iterations, evaluations: this.evaluations };
  }
}
