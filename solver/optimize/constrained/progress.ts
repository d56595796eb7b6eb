import {
  type Controls,
  type Ending,
  type Evaluation,
  type Programme,
  type Solution,
  violationOf,
} from '../programme';

export interface Point<E extends Evaluation = Evaluation> {
  x: Float64Array;
  at: E;
}

/** A run that ends within this of its constraints has not failed to meet them. */
const NEARLY_FEASIBLE = 1e-6;
const PATIENCE = 12;

/** Counts and reports the iterates of a method that may leave the feasible set, and remembers the best inside it. */
export class Progress {
  private readonly history: { objective: number; violation: number }[] = [];
  private latest?: Float64Array;
  private best?: Point;

  constructor(
    private readonly programme: Programme,
    private readonly controls: Controls,
  ) {}

  /** True if the caller wants the run stopped. */
  arrive(point: Point): boolean {
    if (point.x === this.latest) return false;
    this.latest = point.x;
    const { objective } = point.at;
    const violation = this.violationAt(point);
    if (violation <= NEARLY_FEASIBLE && objective < (this.best?.at.objective ?? Infinity)) this.best = point;
    const iteration = this.history.push({ objective, violation }) - 1;
    return this.controls.onIterate?.({ iteration, x: point.x, objective, violation }) === true;
  }

  /** Whether the objective has stayed within the relative `band` for many steps, and the violation is not falling. */
  stagnant(band: number): boolean {
    if (this.history.length <= PATIENCE) return false;
    const recent = this.history.slice(-PATIENCE);
    const { objective, violation } = recent[PATIENCE - 1];
    const isLevel = recent.every(
      (past) => Math.abs(past.objective - objective) <= band * Math.abs(objective),
    );
    return isLevel && (violation <= NEARLY_FEASIBLE || violation > 0.9 * recent[0].violation);
  }

  /** A run that did not converge falls back on its best feasible iterate. */
  finish(reason: Ending, last: Point, multipliers: Float64Array): Solution {
    const point = reason === 'converged' ? last : (this.best ?? last);
    const violation = this.violationAt(point);
    const gaveUp = reason === 'stalled' || reason === 'infeasible';
    const ending = !gaveUp ? reason : violation <= NEARLY_FEASIBLE ? 'stalled' : 'infeasible';
    const iterations = Math.max(0, this.history.length - 1);
    return { ending, x: point.x, objective: point.at.objective, violation, multipliers, iterations };
  }

  private violationAt({ at }: Point): number {
    return violationOf(at.constraints, this.programme.equalityCount);
  }
}
