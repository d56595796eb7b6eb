import { dot } from '../../linalg/vector';
import type { ConicEnding, ConicIterate } from '../../optimize/conic/problem';
import { solveConic } from '../../optimize/conic/solve-conic';
import type { Monitor, Step } from '../outcome';
import { coneForm } from './cone-form';
import { Cut } from './cut';
import { LinearStructure } from './linear-structure';
import { matrixForm } from './matrix-form';
import { costsOf, type Question } from './question';
import { uniformReference } from './reference';
import type { Areas, Space } from './space';

const TOLERANCE = 1e-9;
/** Candidates are priced once the error is this small; the solve goes on only if they promise less than ten times it. */
const PRICING_ERROR = 1e-4;
/** A round adds at most this share of the items in use. */
const GROWTH = 0.4;

/** The end of one solve. Its areas meet the limits only to the solver's tolerance, and none is quite zero. */
export interface Relaxed {
  ending: ConicEnding | 'no-design';
  areas: Areas;
  objective: number;
  cut(): Cut;
}

/** Solves questions on one space, and keeps the candidates that they bring in. */
export class Search {
  iterations = 0;
  /** What the monitor is shown in place of a solve's own figures. */
  shown: Pick<Step, 'phase' | 'objective' | 'bound'> | undefined;
  private bound = 0;

  constructor(
    readonly space: Space,
    public reference: Areas,
    readonly monitor: Monitor,
  ) {}

  /** Member adding: solves on the items in use, and brings in those that would improve it, until the bound is met. */
  solve(question: Question): Relaxed & { bound: number } {
    const { space } = this;
    const gap = space.task.settings.gap;
    this.bound = 0;
    for (;;) {
      const hasMore = this.reference.some((area, item) => area === 0 && space.max[item] > 0);
      let priced = false;
      const relaxed = this.solveOn(this.reference, question, 'Sizing the members', (present, error) => {
        if (priced || (hasMore && error > PRICING_ERROR)) return false;
        priced = hasMore;
        const bound = this.raiseBound(present.cut(), question);
        return (
          hasMore &&
          bound < (1 - 10 * PRICING_ERROR) * present.objective &&
          this.worthAdding(present.cut(), question).length > 0
        );
      });
      const bound = this.raiseBound(relaxed.cut(), question);
      const isSettled =
        bound >= (relaxed.ending === 'no-design' ? Infinity : (1 - gap / 4) * relaxed.objective);
      const added = isSettled || this.monitor.shouldStop() ? [] : this.worthAdding(relaxed.cut(), question);
      if (added.length === 0) return { ...relaxed, bound };
      const areas = this.reference.slice();
      const typical =
        dot(areas, space.lengths) /
        areas.reduce((total, area, item) => total + (area > 0 ? space.lengths[item] : 0), 0);
      for (const item of added) areas[item] = typical;
      this.reference = uniformReference(space, areas, question);
    }
  }

  /** One conic solve on the items that a reference uses. `isEnough` may end it early. */
  solveOn(
    reference: Areas,
    question: Question,
    phase: string,
    isEnough?: (present: Relaxed, error: number) => boolean,
  ): Relaxed {
    const { space, monitor } = this;
    const structure = new LinearStructure(space, reference, question);
    const needsMatrices = question.frequency !== undefined || structure.axes.length > 0;
    const { problem, noDesign, read } = (needsMatrices ? matrixForm : coneForm)(structure, question);
    const costs = costsOf(space, question);
    const relaxedAt = (iterate: ConicIterate, ending: Relaxed['ending']): Relaxed => {
      const { areas: raw, compliance, prices } = read(iterate);
      const areas = space.admissible(raw);
      let cut: Cut | undefined;
      if (ending === 'no-design') prices.goal = 0;
      return {
        ending,
        areas,
        objective: costs ? dot(costs, areas) : compliance,
        cut: () => (cut ??= new Cut(structure, prices)),
      };
    };
    const solution = solveConic(problem, {
      tolerance: TOLERANCE,
      shouldStop: (iterate) => {
        const present = relaxedAt(iterate, 'stopped');
        const enough = isEnough?.(present, iterate.error) ?? false;
        const isTelling = iterate.error < 0.5;
        monitor.report({
          iteration: ++this.iterations,
          ...(this.shown ?? {
            phase,
            objective: isTelling ? present.objective : undefined,
            bound: this.bound || undefined,
          }),
          design: () => ({ structure: space.structureOf(present.areas) }),
        });
        return enough || monitor.shouldStop();
      },
    });
    return relaxedAt(solution, solution.ending === noDesign ? 'no-design' : solution.ending);
  }

  private raiseBound(cut: Cut, question: Question): number {
    const bound = cut.bound(question);
    return (this.bound = bound > this.bound ? bound : this.bound);
  }

  private worthAdding(cut: Cut, question: Question): number[] {
    const { reference, space } = this;
    const merits = cut.merits(question);
    const items: number[] = [];
    let inUse = 0;
    reference.forEach((area, item) => {
      if (area > 0) inUse++;
      else if (merits[item] > 1 && space.max[item] > 0) items.push(item);
    });
    const urgency = (item: number): number => (merits[item] - 1) / space.lengths[item];
    return items.sort((a, b) => urgency(b) - urgency(a)).slice(0, Math.ceil(GROWTH * inUse));
  }
}
