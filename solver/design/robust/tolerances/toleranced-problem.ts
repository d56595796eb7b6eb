import { scale } from '../../../linalg/vector';
import type { Peak } from '../../../optimize/robust/ascent';
import type { ProductSet } from '../../../optimize/robust/product-set';
import type { UncertainEvaluation, UncertainProgramme } from '../../../optimize/robust/uncertain-programme';
import { SizingProblem, type SizingEvaluation } from '../../sizing-problem/sizing-problem';
import { compliancePlace } from '../loads/compliance';
import { loadedAt } from '../loads/judge';
import { isWorstAtCorner, worstCorners } from './corners';
import { directSlopes } from './direct-slopes';
import { ScenarioSpace } from './scenario-space';

export interface TolerancedEvaluation extends UncertainEvaluation {
  sizing: SizingEvaluation;
}

const posed = new WeakMap<SizingProblem, TolerancedProblem>();

/** The sizing problem in every scenario of its task. */
export class TolerancedProblem implements UncertainProgramme<TolerancedEvaluation> {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly space: ScenarioSpace;
  readonly set: ProductSet;
  /** The worst scenarios of the latest search, by row, and those that a method ended with. The judge tries them first. */
  peaks: readonly Peak[] = [];
  kept: readonly Float64Array[] = [];
  /** Called before each analysis. It may throw, to break off a method wherever it is. */
  interrupt?: () => void;
  /** The problem with no parameters but those of the design. */
  private fixed?: SizingProblem;

  private constructor(readonly problem: SizingProblem) {
    ({ lower: this.lower, upper: this.upper } = problem);
    this.space = new ScenarioSpace(problem.task);
    this.set = this.space.set;
  }

  /** The same one each time, so that a method and its judge share what they find. */
  static of(problem: SizingProblem): TolerancedProblem {
    const toleranced = posed.get(problem) ?? new TolerancedProblem(problem);
    posed.set(problem, toleranced);
    return toleranced;
  }

  evaluate(x: Float64Array, w: Float64Array, rows?: readonly number[]): TolerancedEvaluation | undefined {
    const { space, problem } = this;
    this.interrupt?.();
    const sizing = problem.evaluate(x, space.scenarioAt(w), rows);
    if (!sizing) return undefined;
    const { objective, constraints, spectra, weightedGradient, gradients, slopes } = sizing;
    return {
      sizing,
      objective,
      constraints,
      spectra,
      weightedGradient,
      gradients,
      slopes,
      scenarioGradient: (row) => space.gradientOf(sizing.scenarioGradient(row)),
      scenarioSlopes: (direction, rows) => directSlopes(sizing, space.scenarioAt(direction, 0), rows),
    };
  }

  evaluateFixed(x: Float64Array, w: Float64Array, rows: readonly number[]): SizingEvaluation | undefined {
    const { task } = this.problem;
    this.interrupt?.();
    this.fixed ??= new SizingProblem(
      { ...task, uncertainty: { loads: task.uncertainty.loads } },
      { epigraph: true },
    );
    return this.fixed.evaluate(x, this.space.scenarioAt(w), rows);
  }

  /** Compliance is convex in the load, with a peak on either side at least. The worst as drawn is known exactly. */
  startsOf({ sizing }: TolerancedEvaluation, row: number): Float64Array[] {
    const { task, rows } = this.problem;
    const { kind, loading } = rows[row];
    const { loads } = task.uncertainty;
    const isCompliance = kind === 'compliance' || (kind === 'goal' && task.goal === 'min-compliance');
    if (!isCompliance || loading === undefined || !loads?.size) return [];
    const { w } = compliancePlace(loading, 1).worst(loadedAt(sizing), loads.size);
    return [1, -1].map((sign) => {
      const start = this.set.centre();
      start.set(w());
      return scale(start, sign);
    });
  }

  suspects(x: Float64Array): Float64Array[] {
    const { task } = this.problem;
    if (!isWorstAtCorner(task, this.space)) return [];
    const compliance = task.limits.compliance ?? (task.goal === 'min-compliance' ? 1 : undefined);
    const watched = { ...task, limits: { ...task.limits, compliance } };
    return (
      worstCorners(watched, this.space, this.problem.structureAt(x), () => Boolean(this.interrupt?.()))?.map(
        ({ w }) => w,
      ) ?? []
    );
  }
}
