import type { Random } from '../../linalg/random';
import { dot, norm } from '../../linalg/vector';
import { climb, type Height, type Peak } from './ascent';
import type { Imposed } from './scenario-programme';
import { leadingRows, type UncertainEvaluation, type UncertainProgramme } from './uncertain-programme';

export interface Effort {
  /** Scenarios to try before any climb. */
  known?: Iterable<Float64Array>;
  /** The same, each for the constraints that it was once the worst for. */
  earlier?: Iterable<Imposed>;
  /** Random scenarios, the best `starts` of which start a further climb for each constraint. */
  sampling?: { random: Random; count: number; starts: number };
  /** Further starts for one constraint, such as the peaks that it had at earlier designs. */
  startsOf?(row: number): readonly Float64Array[];
  /** Constraints with no prospect of passing this are not climbed. */
  floor?: number;
  /** Nor are those with no prospect of being the largest in their group. By default each is alone. */
  groupOf?(row: number): unknown;
  /** How far below its peak a climb may end. */
  level?: number;
  /** Once true, the search goes on, but with no more samples and one rough climb for each constraint near its limit. */
  isHurried?(): boolean;
  /** Constraints whose search is never cut short. */
  isSpared?(row: number): boolean;
}

/** A constraint may yet rise by this many times its first-order range, and by `CURVED` more. */
const PROSPECT = { thorough: 1.5, quick: 0.6 };
const CURVED = 0.02;
/** The cosine above which two directions are much the same. */
const ALIKE = 0.7;
/** An eigenvalue costs as much as hundreds of other constraints, so it sees only the first samples. */
const EIGENVALUE_SAMPLES = 16;
/** Up to this many constraints, a scenario tried for one counts for all but the eigenvalues. */
const FEW_ROWS = 150;
/** The `level` of a hurried search. */
export const HURRIED_LEVEL = 2e-3;

/** The effort for a last word. */
export function thoroughly(programme: UncertainProgramme, x: Float64Array, random: Random): Effort {
  const isSmall = programme.set.dimension <= 100;
  return {
    known: programme.suspects?.(x),
    sampling: { random, count: isSmall ? 100 : 30, starts: isSmall ? 2 : 1 },
  };
}

/** The highest value found for each constraint at x, and its scenario. Undefined if the functions do not exist in one. */
export function worstScenarios(
  programme: UncertainProgramme,
  x: Float64Array,
  effort: Effort = {},
): Peak[] | undefined {
  const {
    known = [],
    earlier = [],
    sampling,
    startsOf,
    floor = -Infinity,
    groupOf = (row) => row,
    isHurried = () => false,
    isSpared = () => false,
  } = effort;
  const { set } = programme;
  const nominal = programme.evaluate(x, set.centre());
  if (!nominal) return undefined;
  const survey = new Survey(programme, x, nominal, groupOf);
  const { peaks, plainRows } = survey;
  const rows = leadingRows(nominal);
  for (const w of known) survey.visit(w);
  for (const { w, rows } of earlier) survey.visitFor(rows, w);
  const starts = peaks.map((): Peak[] => []);
  for (let k = 0; sampling && k < sampling.count; k++) {
    const all = k < EIGENVALUE_SAMPLES ? rows : plainRows;
    const seen = isHurried() ? all.filter(isSpared) : all;
    const w = k % 4 === 3 ? set.draw(sampling.random) : set.drawExtreme(sampling.random);
    const values = seen.length > 0 ? survey.visit(w, seen)?.constraints : undefined;
    if (values) for (const row of seen) keepBest(starts[row], { value: values[row], w }, sampling.starts);
  }

  if (floor === Infinity) return survey.isUndefined ? undefined : peaks;

  const tangentOf = (row: number): { support: Float64Array; spread: number; linear: number } => {
    const gradient = nominal.scenarioGradient(row);
    const support = set.support(gradient);
    const spread = dot(gradient, support);
    return { support, spread, linear: nominal.constraints[row] + spread };
  };
  const tangents = rows.map((row) => {
    const own = tangentOf(row);
    // The errors may make another mode the lowest, and each mode has a peak of its own.
    const modes = nominal.spectra?.find(({ rows }) => rows[0] === row)?.rows.slice(1) ?? [];
    const rivals = modes
      .map(tangentOf)
      .filter(({ linear, spread }) => linear + PROSPECT.quick * spread > own.linear);
    const given = [...rivals.map(({ support }) => support), ...(programme.startsOf?.(nominal, row) ?? [])];
    for (const w of given) survey.visitFor([row], w);
    return { ...own, row, given };
  });
  for (const { row, support, given, spread, linear } of tangents.sort((a, b) => b.linear - a.linear)) {
    if (survey.isUndefined) break;
    const isRough = isHurried() && !isSpared(row);
    const isThorough = sampling !== undefined && !isRough;
    const prospect =
      Math.max(linear, peaks[row].value) + PROSPECT[isThorough ? 'thorough' : 'quick'] * spread + CURVED;
    if (prospect < Math.max(floor, isRough ? 0 : floor, survey.highestBeside(row))) continue;
    const climbFrom = (start: Float64Array): Peak =>
      climb(set, (w) => survey.heightOf(row, w), start, isRough ? HURRIED_LEVEL : effort.level);
    const before = peaks[row];
    // A quick search trusts a known scenario that has outdone the tangent plane.
    const first = climbFrom(!isThorough && before.value > linear ? before.w : support);
    if (before.value > first.value) climbFrom(before.w);
    for (const w of given) climbFrom(w);
    const further = [...starts[row].map(({ w }) => w), ...(startsOf?.(row) ?? [])];
    for (const w of further) if (!isHurried() || isSpared(row)) climbFrom(w);
  }
  return survey.isUndefined ? undefined : peaks;
}

/** Of two points in much the same direction only the higher is kept: they would climb the same peak. */
function keepBest(best: Peak[], peak: Peak, count: number): void {
  if (best.length === count && !(peak.value > (best.at(-1)?.value ?? Infinity))) return;
  const twin = best.findIndex(({ w }) => dot(w, peak.w) > ALIKE * norm(w) * norm(peak.w));
  if (twin < 0) best.push(peak);
  else if (peak.value > best[twin].value) best[twin] = peak;
  best.sort((a, b) => b.value - a.value).splice(count);
}

/** The record of one design's scenarios. */
class Survey {
  readonly peaks: Peak[];
  /** The constraints that are no eigenvalues. */
  readonly plainRows: number[];
  isUndefined = false;
  private readonly groups = new Map<unknown, number[]>();

  constructor(
    private readonly programme: UncertainProgramme,
    private readonly x: Float64Array,
    nominal: UncertainEvaluation,
    private readonly groupOf: (row: number) => unknown,
  ) {
    const w = programme.set.centre();
    this.peaks = Array.from(nominal.constraints, (value) => ({ value, w }));
    const eigenvalues = new Set(nominal.spectra?.flatMap(({ rows }) => rows));
    this.plainRows = [...this.peaks.keys()].filter((row) => !eigenvalues.has(row));
    for (const row of this.peaks.keys()) {
      const group = this.groups.get(groupOf(row)) ?? [];
      this.groups.set(groupOf(row), group);
      group.push(row);
    }
  }

  visit(w: Float64Array, rows?: readonly number[]): UncertainEvaluation | undefined {
    const at = this.programme.evaluate(this.x, w, rows);
    this.isUndefined ||= !at;
    for (const row of rows ?? this.peaks.keys()) {
      if (at && at.constraints[row] > this.peaks[row].value)
        this.peaks[row] = { value: at.constraints[row], w };
    }
    return at;
  }

  visitFor(rows: readonly number[], w: Float64Array): UncertainEvaluation | undefined {
    return this.visit(w, this.plainRows.length <= FEW_ROWS ? [...this.plainRows, ...rows] : rows);
  }

  heightOf(row: number, w: Float64Array): Height {
    const at = this.visitFor([row], w);
    return { value: at?.constraints[row] ?? Infinity, gradient: () => at?.scenarioGradient(row) ?? w };
  }

  highestBeside(row: number): number {
    const group = this.groups.get(this.groupOf(row)) ?? [];
    return group.reduce((most, other) => Math.max(most, this.peaks[other].value), -Infinity);
  }
}
