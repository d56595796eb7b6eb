import type { Random } from '../../linalg/random';
import { dot, norm } from '../../linalg/vector';
import { climb, type Height, type Peak } from './ascent';
import { leadingRows, type UncertainEvaluation, type UncertainProgramme } from './uncertain-programme';

export interface Effort {
  /** Scenarios to try before any climb. */
  known?: Iterable<Float64Array>;
  /** Random scenarios, the best `starts` of which start a further climb for each constraint. */
  sampling?: { random: Random; count: number; starts: number };
  /** Further starts for one constraint, such as the peaks that it had at earlier designs. */
  startsOf?(row: number): readonly Float64Array[];
  /** Constraints with no prospect of passing this are not climbed. */
  floor?: number;
  /** Nor are those with no prospect of being the largest in their group. By default each is alone. */
  groupOf?(row: number): unknown;
  shouldStop?(): boolean;
}

/** A constraint may yet rise by this many times its first-order range, and by `CURVED` more. */
const PROSPECT = 1.5;
const CURVED = 0.02;
/** The cosine above which two directions are much the same. */
const ALIKE = 0.7;

/** The effort for a last word. */
export function thoroughly(programme: UncertainProgramme, x: Float64Array, random: Random): Effort {
  return { known: programme.suspects?.(x), sampling: { random, count: 200, starts: 2 } };
}

/**
 * The highest value found for each constraint at x, and its scenario. Every scenario tried counts for every
 * constraint. Undefined if the functions do not exist in one of them.
 */
export function worstScenarios(
  programme: UncertainProgramme,
  x: Float64Array,
  { known = [], sampling, startsOf, floor = -Infinity, groupOf = (row) => row, shouldStop }: Effort = {},
): Peak[] | undefined {
  const { set } = programme;
  const nominal = programme.evaluate(x, set.centre());
  if (!nominal) return undefined;
  const survey = new Survey(programme, x, nominal, groupOf);
  const { peaks } = survey;
  const rows = leadingRows(nominal);
  for (const w of known) survey.visit(w);
  const starts = new Map(rows.map((row): [number, Peak[]] => [row, []]));
  for (let k = 0; sampling && k < sampling.count && !shouldStop?.(); k++) {
    const w = k % 4 === 3 ? set.draw(sampling.random) : set.drawExtreme(sampling.random);
    const values = survey.visit(w)?.constraints;
    if (values) starts.forEach((best, row) => keepBest(best, { value: values[row], w }, sampling.starts));
  }

  const tangents = rows.map((row) => {
    const spread = set.spread(nominal.scenarioGradient(row));
    return { row, spread, linear: nominal.constraints[row] + spread };
  });
  for (const { row, spread, linear } of tangents.sort((a, b) => b.linear - a.linear)) {
    if (survey.isUndefined || shouldStop?.()) break;
    const prospect = Math.max(linear, peaks[row].value) + PROSPECT * spread + CURVED;
    if (prospect < Math.max(floor, survey.highestBeside(row))) continue;
    const heightAt = (w: Float64Array): Height => survey.heightOf(row, w);
    const before = peaks[row];
    // A quick search trusts a known scenario that has outdone the tangent plane.
    const isWarm = !sampling && before.value > linear;
    const first = climb(set, heightAt, isWarm ? before.w : set.support(nominal.scenarioGradient(row)));
    if (before.value > first.value) climb(set, heightAt, before.w);
    for (const { w } of starts.get(row) ?? []) climb(set, heightAt, w);
    for (const w of startsOf?.(row) ?? []) climb(set, heightAt, w);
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
    for (const row of this.peaks.keys()) {
      const group = this.groups.get(groupOf(row)) ?? [];
      this.groups.set(groupOf(row), group);
      group.push(row);
    }
  }

  visit(w: Float64Array): UncertainEvaluation | undefined {
    const at = this.programme.evaluate(this.x, w);
    this.isUndefined ||= !at;
    at?.constraints.forEach((value, row) => {
      if (value > this.peaks[row].value) this.peaks[row] = { value, w };
    });
    return at;
  }

  heightOf(row: number, w: Float64Array): Height {
    const at = this.visit(w);
    return { value: at?.constraints[row] ?? Infinity, gradient: () => at?.scenarioGradient(row) ?? w };
  }

  highestBeside(row: number): number {
    const group = this.groups.get(this.groupOf(row)) ?? [];
    return group.reduce((most, other) => Math.max(most, this.peaks[other].value), -Infinity);
  }
}
