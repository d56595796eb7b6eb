import { addScaled, appended, dot } from '../../../linalg/vector';
import { unlessUnconfirmed } from '../../../mechanics/modes/eigenmodes';
import type { Evaluation, Programme } from '../../../optimize/programme';
import type { Row } from '../../sizing-problem/response';
import type { SizingEvaluation, SizingProblem } from '../../sizing-problem/sizing-problem';
import { growthOf, responsesOf, rowsIn, type Cut } from './cuts';
import { loadsAt } from './influence';
import { loadedAt, loadsOf } from './judge';
import { linearPlaces, type LinearPlace } from './linear-places';
import { gradientIn, Reloaded } from './reloaded';

/** One step seldom takes a utilisation from below this to 1, nor past another of its member that is twice as high. */
const OUT_OF_REACH = 0.1;
const OUTRANKED = 0.5;

interface WorstCaseSettings {
  /** What 1 in the last variable stands for: a size of the loads, or a compliance. */
  unit: number;
  cuts: readonly Cut[];
  /** See `Loaded`. */
  rounding: number;
}

interface OwnRow {
  value: number;
  /** By the sizing problem's variables, and by the last one. */
  gradient(): [Float64Array, number];
}

/**
 * A sizing problem with each limit at its worst load. Limits that are linear in the load have it in closed form, and
 * the others hold at their cuts. One more variable is the robustness, or the bound on compliance, where that is the
 * goal. The sizing problem's rows keep their places, but those that loads bear on are switched off.
 */
export class WorstCaseProblem implements Programme {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly rows: readonly Row[];
  private readonly places: readonly LinearPlace[];
  private readonly isKept: readonly boolean[];
  /** The objective's rate by the last variable; 0 if it is the sizing problem's own. */
  private readonly aim: number;

  constructor(
    private readonly problem: SizingProblem,
    private readonly settings: WorstCaseSettings,
  ) {
    const { task, rows } = problem;
    this.aim = task.goal === 'max-robustness' ? -1 : Number(task.goal === 'min-compliance');
    this.lower = appended(problem.lower, 0);
    this.upper = appended(problem.upper, Infinity);
    this.places = linearPlaces(task, problem.structureAt(problem.start));
    const kept = ['volume', 'order', 'frequency', ...(task.goal === 'max-frequency' ? ['goal'] : [])];
    this.isKept = rows.map(({ kind }) => kept.includes(kind));
    const ofCuts = settings.cuts.flatMap((cut) =>
      Array.from({ length: rowsIn(cut) }, (): Row => (cut.isGoal ? { kind: 'goal' } : cut.place)),
    );
    this.rows = [...rows, ...this.places, ...ofCuts];
  }

  sizeAt(z: Float64Array): number {
    return this.aim < 0 ? z[z.length - 1] * this.settings.unit : loadsOf(this.problem.task).size;
  }

  evaluate(z: Float64Array): Evaluation | undefined {
    const nominal = this.problem.evaluate(z.subarray(0, -1));
    const own = nominal && unlessUnconfirmed(() => this.ownRows(nominal, z));
    if (!nominal || !own?.every(({ value }) => Number.isFinite(value))) return undefined;
    const { aim, isKept } = this;
    const first = isKept.length;
    const constraints = new Float64Array(this.rows.length).map((_, row) =>
      row >= first ? own[row - first].value : isKept[row] ? nominal.constraints[row] : -1,
    );
    const known: Float64Array[] = [];
    const gradientOf = (row: number): Float64Array =>
      (known[row] ??=
        row >= first
          ? appended(...own[row - first].gradient())
          : appended(isKept[row] ? nominal.gradients([row])[0] : new Float64Array(z.length - 1), 0));
    const inReach = this.rowsInReach(constraints);
    return {
      objective: aim === 0 ? nominal.objective : aim * z[z.length - 1],
      constraints,
      gradients: (rows) => rows.map(gradientOf),
      weightedGradient(objectiveWeight, weights) {
        const kept = weights?.slice(0, first).map((weight, row) => (isKept[row] ? weight : 0));
        const sum = appended(
          nominal.weightedGradient(aim === 0 ? objectiveWeight : 0, kept),
          aim * objectiveWeight,
        );
        weights?.forEach(
          (weight, row) => row >= first && weight !== 0 && addScaled(sum, weight, gradientOf(row)),
        );
        return sum;
      },
      slopes(direction, rows = inReach) {
        const slopes = new Float64Array(constraints.length);
        const kept = rows.filter((row) => isKept[row]);
        if (kept.length > 0) slopes.set(nominal.slopes(direction.subarray(0, -1), kept));
        for (const row of rows) if (row >= first) slopes[row] = dot(gradientOf(row), direction);
        return slopes;
      },
      spectra: nominal.spectra
        .filter(({ rows }) => isKept[rows[0]])
        .map((spectrum) => ({ ...spectrum, coupling: (i, j) => appended(spectrum.coupling(i, j), 0) })),
    };
  }

  private ownRows(nominal: SizingEvaluation, z: Float64Array): OwnRow[] {
    const { unit, cuts, rounding } = this.settings;
    const design = loadedAt(nominal, rounding);
    const { influence } = design;
    const [size, last] = [this.sizeAt(z), z[z.length - 1]];
    const perLast = this.aim < 0 ? unit : 0;
    const stateUnder = (loading: number, w: Float64Array): Reloaded =>
      new Reloaded(nominal.state, loading, loadsAt(influence.loads, w, size));
    const closed = this.places.map((place): OwnRow => {
      const { utilisation, spread, w, limit } = place.worst(design, size);
      return {
        value: utilisation - 1,
        gradient: () => [gradientIn(stateUnder(place.loading, w()), limit().at), perLast * spread],
      };
    });
    const atCuts = cuts.flatMap((cut) => {
      const state = stateUnder(cut.place.loading, cut.w);
      return responsesOf(cut, state).map((response): OwnRow => ({
        value: response.value - (cut.isGoal ? last : 1),
        gradient: () => [
          gradientIn(state, () => response),
          cut.isGoal ? -1 : perLast && perLast * growthOf(cut, response, influence),
        ],
      }));
    });
    return [...closed, ...atCuts];
  }

  /** Each gradient costs a load case of its own, so a step is tested only against rows that it might reach. */
  private rowsInReach(constraints: Float64Array): number[] {
    const highest = new Map<number | undefined, number>();
    this.rows.forEach(({ member }, row) =>
      highest.set(member, Math.max(highest.get(member) ?? 0, constraints[row] + 1)),
    );
    return [...this.rows.keys()].filter((row) => {
      const { member } = this.rows[row];
      if (row < this.isKept.length) return this.isKept[row];
      const rival = member === undefined ? 0 : Math.min(1, highest.get(member) ?? 0);
      return constraints[row] + 1 > Math.max(OUT_OF_REACH, OUTRANKED * rival);
    });
  }
}
