import { plusScaled, scale, unitVector } from '../../../linalg/vector';
import type { UncertainEvaluation, UncertainProgramme } from '../uncertain-programme';

/** One solve for each parameter, or one for each constraint; `fewer` takes whichever is less work. */
export type Sensitivities = 'direct' | 'adjoint' | 'fewer';

/** Of the central differences in w. */
const STEP = 1e-4;

/** A design in the nominal scenario, with the derivatives by w of its constraints. */
export class Tangents {
  constructor(
    private readonly programme: UncertainProgramme,
    private readonly x: Float64Array,
    readonly at: UncertainEvaluation,
    private readonly sensitivities: Sensitivities,
  ) {}

  /** c = ∂g/∂w, for each of the rows. */
  slopesOf(rows: readonly number[]): Float64Array[] {
    const { at, sensitivities } = this;
    const { dimension } = this.programme.set;
    const isDirect = sensitivities === 'fewer' ? dimension < rows.length : sensitivities === 'direct';
    if (!isDirect || !at.scenarioSlopes) return rows.map((row) => at.scenarioGradient(row));
    const slopes = rows.map(() => new Float64Array(dimension));
    for (let k = 0; k < dimension; k++) {
      const column = at.scenarioSlopes(unitVector(dimension, k), rows);
      slopes.forEach((c, i) => (c[k] = column[i]));
    }
    return slopes;
  }

  /** The gradient by x of cᵀw with w held still, for each of the rows: a difference of their gradients along w. */
  mixedGradients(rows: readonly number[], w: Float64Array): Float64Array[] {
    const [ahead, behind] = [STEP, -STEP].map((step) =>
      (this.programme.evaluate(this.x, scale(w.slice(), step)) ?? this.at).gradients(rows),
    );
    return ahead.map((gradient, i) => scale(plusScaled(gradient, -1, behind[i]), 1 / (2 * STEP)));
  }
}
