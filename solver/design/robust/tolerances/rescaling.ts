import { seededRandom } from '../../../linalg/random';
import { undefinedStart } from '../../../optimize/endings';
import type { Ending, Solution } from '../../../optimize/programme';
import { KeptScenarios } from '../../../optimize/robust/search/kept-scenarios';
import { thoroughly } from '../../../optimize/robust/worst-scenarios';
import type { SizingProblem } from '../../sizing-problem/sizing-problem';
import { scaleToFit } from '../../sizing/scaling';
import { SAFE, type Judge } from '../../sizing/sizer';
import { judgementOf } from './judges';
import { TolerancedProblem } from './toleranced-problem';

const MOST_AUDITS = 4;
/** Constraints this near their limits are taken to govern. */
const GOVERNING = -0.01;

/** What local search and annealing share: the scenarios that they keep, and scaling a design to fit them. */
export class Rescaling {
  readonly toleranced: TolerancedProblem;
  readonly kept: KeptScenarios;

  constructor(readonly problem: SizingProblem) {
    this.toleranced = TolerancedProblem.of(problem);
    this.kept = new KeptScenarios(this.toleranced);
  }

  /** Each constraint at its worst over the kept scenarios; undefined as soon as `isHopeless` says so of those so far. */
  worstAt(x: Float64Array, isHopeless?: (worst: Worst) => boolean): Worst | undefined {
    let worst: Worst | undefined;
    // The nominal scenario, which is first, is the least likely to be hopeless.
    for (const w of this.kept.list.toReversed()) {
      const at = this.toleranced.evaluate(x, w);
      if (!at) return undefined;
      const before = worst?.values;
      const values = before
        ? at.constraints.map((value, row) => Math.max(value, before[row]))
        : at.constraints;
      worst = { objective: at.objective, values, slope: worst?.slope ?? (() => at.weightedGradient(1)) };
      if (isHopeless?.(worst)) return undefined;
    }
    return worst;
  }

  /** Scales the areas until the worst kept scenario is just met, and makes any bound on the goal tight. */
  readonly restore = (x: Float64Array): Float64Array => {
    const { problem } = this;
    const judge: Judge = (_, trial) => {
      const worst = this.worstAt(trial);
      return worst && judgementOf(problem, worst.objective, worst.values);
    };
    const fitted = scaleToFit(problem, judge, x, 0);
    const worst = problem.variables.at(-1)?.kind === 'bound' ? this.worstAt(fitted) : undefined;
    if (!worst) return fitted;
    const above = worst.values.filter((_, row) => problem.rows[row].kind === 'goal');
    return fitted.with(-1, worst.objective + Math.max(...above));
  };

  /** Audits a design with thorough searches, and scales it to what they find. */
  finish(found: Float64Array, ending: Ending, iterations: number): Solution {
    const { toleranced, kept, problem } = this;
    const random = seededRandom(problem.task.settings.seed);
    let x = found;
    for (let audit = 0; audit < MOST_AUDITS; audit++) {
      if (!kept.explore(x, ending === 'stopped' ? {} : thoroughly(toleranced, x, random))) break;
      const isSettled = audit > 0 && this.worstAt(x)?.values.every((value) => value <= SAFE / 100);
      if (isSettled) break;
      x = this.restore(x);
    }
    const worst = this.worstAt(x);
    if (!worst) return undefinedStart(x);
    toleranced.kept = [...kept.list];
    const { objective, values } = worst;
    const { violation } = judgementOf(problem, objective, values);
    const multipliers = values.map((value) => Number(value > GOVERNING));
    return { ending, x, objective, violation, multipliers, iterations };
  }
}

export interface Worst {
  objective: number;
  values: Float64Array;
  /** The gradient of the objective. */
  slope(): Float64Array;
}
