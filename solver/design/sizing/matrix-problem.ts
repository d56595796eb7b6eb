import { addNodalLoads } from '../../mechanics/members/end-loads';
import { eigenvalueOf } from '../../mechanics/modes/vibration';
import type { MatrixBlock, MatrixEvaluation, MatrixProgramme } from '../../optimize/programme';
import { savesMaterial } from '../costs';
import { type LoadForm, matrixForms, type MatrixForms } from '../sizing-problem/matrix-forms';
import type { SizingEvaluation, SizingProblem } from '../sizing-problem/sizing-problem';
import { Blocks, type Coefficient, constant, multipleOf, unitScales } from './matrix-blocks';
import { judgeDesign } from './sizer';

const AS_BLOCKS = new Set(['goal', 'compliance', 'frequency', 'stability']);
/** The goal's variable starts this much on the safe side. */
const GOAL_MARGIN = 1.2;

/**
 * The sizing problem with compliance, frequency and stability as matrix inequalities, which have no kinks.
 * The design's variables come first. Then, where the goal is compliance or frequency, t: the compliance or ω² over
 * its value at the start. Then a multiplier s for each block that has both a nominal and an uncertain load.
 */
export class MatrixProblem implements MatrixProgramme {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly start: Float64Array;
  private readonly designCount: number;
  private readonly scalarRows: number[];
  private readonly scales: Float64Array;
  /** The goal at the start, in the task's units. */
  private readonly firstGoal: number;

  /** `weight` multiplies the objective. The start must be one that can be analysed. */
  constructor(
    private readonly problem: SizingProblem,
    start: Float64Array,
    private readonly weight: number,
  ) {
    const { task, variables, rows } = problem;
    this.designCount = variables.filter(({ kind }) => kind !== 'bound').length;
    this.scalarRows = [...rows.keys()].filter((row) => !AS_BLOCKS.has(rows[row].kind));
    this.scales = unitScales(matrixForms(problem.evaluate(start) as SizingEvaluation));
    this.firstGoal = judgeDesign(problem, start)?.goal || 1;

    const t = savesMaterial(task) ? [] : [task.goal === 'max-frequency' ? 1 / GOAL_MARGIN : GOAL_MARGIN];
    const allowances = Number(task.goal === 'min-compliance') + Number(task.limits.compliance !== undefined);
    const extra = [
      ...t,
      ...new Array<number>(task.uncertainty.loads ? allowances * task.caseCount : 0).fill(0.5),
    ];
    const design = (vector: Float64Array): Float64Array => vector.subarray(0, this.designCount);
    this.start = Float64Array.from([...design(start), ...extra]);
    this.lower = Float64Array.from([...design(problem.lower), ...extra.map(() => -Infinity)]);
    this.upper = Float64Array.from([...design(problem.upper), ...extra.map(() => Infinity)]);
  }

  /** The sizing problem's own point. */
  pointAt(x: Float64Array): Float64Array {
    return this.problem.start.map((_, i) => (i < this.designCount ? x[i] : 1));
  }

  /** The sizing problem's own objective, for a value of this one's. */
  objectiveOf(value: number): number {
    const { task, reference } = this.problem;
    const t = Math.abs(value) / this.weight;
    if (savesMaterial(task)) return t;
    return (
      (task.goal === 'max-frequency' ? 1 / (t * eigenvalueOf(this.firstGoal)) : t * this.firstGoal) /
      reference
    );
  }

  evaluate(x: Float64Array): MatrixEvaluation | undefined {
    const { problem, designCount, scalarRows, weight } = this;
    const at = problem.evaluate(this.pointAt(x));
    if (!at) return undefined;
    const sign = savesMaterial(problem.task) ? 0 : problem.task.goal === 'max-frequency' ? -1 : 1;
    const widen = (gradient: Float64Array): Float64Array =>
      x.map((_, i) => (i < designCount ? gradient[i] : 0));
    return {
      objective: weight * (sign ? sign * x[designCount] : at.objective),
      constraints: Float64Array.from(scalarRows, (row) => at.constraints[row]),
      weightedGradient(objectiveWeight, weights) {
        const all = new Float64Array(at.constraints.length);
        weights?.forEach((value, k) => (all[scalarRows[k]] = value));
        const gradient = widen(at.weightedGradient(sign ? 0 : weight * objectiveWeight, all));
        if (sign) gradient[designCount] = sign * weight * objectiveWeight;
        return gradient;
      },
      gradients: (rows) => at.gradients(rows.map((k) => scalarRows[k])).map(widen),
      blocks: this.blocksAt(x, at),
    };
  }

  private blocksAt(x: Float64Array, at: SizingEvaluation): MatrixBlock[] {
    const { task } = this.problem;
    const { goal, limits } = task;
    const forms = matrixForms(at);
    const build = new Blocks(forms, this.scales, this.designCount);
    const cases = Array.from({ length: task.caseCount }, (_, loading) => loading);
    const blocks: MatrixBlock[] = [];

    let nextMultiplier = this.designCount + Number(!savesMaterial(task));
    const patterns = uncertainLoads(at, forms);
    const boundCompliance = (tau: Coefficient, unit: number): void => {
      if (cases.length === 0)
        blocks.push(
          build.bordered(
            patterns.map((load) => ({ load, corner: tau })),
            unit,
          ),
        );
      for (const loading of cases) {
        // The S-lemma: the worst case over f + Q·e is at most τ if some s lets f have τ − s, and Q have s·I.
        const s = patterns.length > 0 ? multipleOf(x, nextMultiplier++) : constant(0);
        const rest = { value: tau.value - s.value, slope: (p: number) => tau.slope(p) - s.slope(p) };
        const loads = [
          { load: forms.load(loading), corner: rest },
          ...patterns.map((load) => ({ load, corner: s })),
        ];
        blocks.push(build.bordered(loads, unit));
      }
    };
    if (goal === 'min-compliance') boundCompliance(multipleOf(x, this.designCount), this.firstGoal);
    if (limits.compliance !== undefined) boundCompliance(constant(1), limits.compliance);
    if (goal === 'max-frequency') {
      blocks.push(build.pencil(forms.mass, multipleOf(x, this.designCount, -eigenvalueOf(this.firstGoal))));
    }
    if (limits.frequency !== undefined)
      blocks.push(build.pencil(forms.mass, constant(-eigenvalueOf(limits.frequency))));
    for (const loading of cases) {
      if (limits.stability !== undefined)
        blocks.push(build.pencil(forms.geometric(loading), constant(limits.stability)));
    }
    return blocks;
  }
}

/** The columns of Q: each pattern of uncertain load, times the size of the ellipsoid. */
function uncertainLoads({ problem, state }: SizingEvaluation, { order }: MatrixForms): LoadForm[] {
  const { patterns = [], size = 0 } = problem.task.uncertainty.loads ?? {};
  const { freedoms } = state.analysis.model;
  const none = new Float64Array(order);
  return patterns.map((pattern) => {
    const value = new Float64Array(order);
    value.set(freedoms.reduce(addNodalLoads(new Float64Array(freedoms.places), pattern)));
    return { value: value.map((force) => size * force), derivative: () => none };
  });
}
