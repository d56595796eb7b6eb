import { seededRandom, type Random } from '../../linalg/random';
import {
  randomSearch,
  type Indices,
  type Strategy,
} from '../../optimize/unconstrained/drivers/random-search';
import { missInWords, NOT_A_PROOF } from '../limit-words';
import type { DesignMethod, Monitor, Outcome } from '../outcome';
import { hasEigenvalues } from '../sizing/scope';
import type { Task } from '../task';
import { choicesOf, ListedDesigns } from './listed-designs';

/** Members × analyses that a search may plan for. It is counted and not timed, so that a search repeats exactly. */
const WORK = 1.5e6;
const EIGENVALUE_WORK = 8;
const FEWEST_ANALYSES = 500;

/** One search among listed designs: its budget, its reports and its verdict. */
export class ListedSearch {
  phase = 'Choosing from the list';
  wasStopped = false;
  /** Whether every design has been tried or ruled out. */
  isExhaustive = false;
  /** How many designs the model's size allows for. */
  readonly budget: number;
  private readonly random: Random;

  constructor(
    readonly designs: ListedDesigns,
    readonly monitor: Monitor,
  ) {
    const { task } = designs;
    const members = task.structure.members.reduce((sum, { type }) => sum + (type === 'beam' ? 4 : 1), 10);
    const each =
      members * Math.max(1, task.loadings.length / 2) * (hasEigenvalues(task) ? EIGENVALUE_WORK : 1);
    this.budget = Math.max(
      FEWEST_ANALYSES,
      Math.round((WORK * Number(task.settings.options.effort ?? 1)) / each),
    );
    this.random = seededRandom(task.settings.seed);
  }

  /** Reports progress. True once the search must stop. */
  pause = (): boolean => {
    const { designs } = this;
    const { best } = designs;
    this.monitor.report({
      iteration: designs.analyses,
      phase: this.phase,
      objective: best?.goal,
      design: best && (() => ({ structure: designs.structureOf(best.indices) })),
    });
    return (this.wasStopped ||= this.monitor.shouldStop());
  };

  explore(strategy: Strategy, start: Indices): void {
    const { sizes, cost } = this.designs;
    randomSearch(strategy, { sizes, cost, start }, this.random, this.pause);
  }

  outcome(): Outcome {
    const { designs, isExhaustive } = this;
    const { best, analyses: iterations } = designs;
    if (!best)
      return { ending: this.wasStopped ? 'failed' : 'infeasible', iterations, reason: this.whyNone() };
    const design = { structure: designs.structureOf(best.indices) };
    if (isExhaustive) return { ending: 'optimal', bound: best.goal, design, iterations };
    const reason = `This design meets every limit with areas from the list, and is the best of ${iterations.toLocaleString('en-GB')} analysed.`;
    return { ending: 'feasible', design, iterations, reason };
  }

  private whyNone(): string {
    if (this.wasStopped) return 'Stopped before any design from the list of areas met every limit.';
    const miss = this.designs.leastViolation;
    const nearest =
      miss < Infinity
        ? `The nearest misses a limit by ${missInWords(miss)}.`
        : 'Each one tried is a mechanism.';
    return this.isExhaustive
      ? `No design from the list of areas meets every limit: all were tried. ${nearest}`
      : `No design from the list of areas was found that meets every limit. ${nearest} ${NOT_A_PROOF}`;
  }
}

/** Makes a design method of a way to search. */
export function searchList(explore: (search: ListedSearch, task: Task) => void): DesignMethod {
  return (task, monitor) => {
    const choices = choicesOf(task);
    const stranded = task.variables
      .filter((_, k) => choices[k].length === 0)
      .flatMap(({ members }) => members).length;
    if (stranded > 0) {
      const reason = `No area on the list lies within the bounds of ${stranded === 1 ? 'one member' : `${stranded} members`}.`;
      return { ending: 'infeasible', iterations: 0, conflict: ['area'], reason };
    }
    const search = new ListedSearch(new ListedDesigns(task, choices), monitor);
    explore(search, task);
    return search.outcome();
  };
}
