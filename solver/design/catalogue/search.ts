import type { Monitor } from '../outcome';
import type { Forecast } from './forecast';
import { moved, Neighbours, type Move } from './moves';
import { resize } from './resize';
import type { Choice, Stock } from './stock';
import { PASS } from './strength';
import { Trial, type Workshop } from './trial';

/** Rounds in which sections may change freely, and then those in which they may only grow. */
const [FREE_ROUNDS, GROWING_ROUNDS] = [20, 60];
/** Modes take turns, so their forecasts are kept for this many rounds, while the cost stays within this share. */
const [MEMORY, SIMILAR] = [3, 0.15];
/** The free rounds are over once two of them change the cost by less than this share. */
const SETTLED = 0.004;
/** Each time that growth misses a limit on the whole structure, it aims this much further below; more, once work is short. */
const TIGHTENING = 0.002;

export class SectionSearch implements Workshop {
  like: Workshop['like'];
  work = 0;
  analyses = 0;
  /** The cheapest design that passes, and the one that fails by least. */
  best?: Trial;
  nearest?: Trial;

  constructor(
    readonly stock: Stock,
    private readonly monitor: Monitor,
  ) {}

  analyse(choice: Choice, phase: string): Trial {
    const trial = new Trial(this, choice);
    if (this.stock.isWithinCap(choice)) {
      if (trial.cost < (this.best?.cost ?? Infinity) && trial.passes) this.best = trial;
      else if (!this.best && (!this.nearest || trial.utilisation < this.nearest.utilisation))
        this.nearest = trial;
    }
    const shown = this.best ?? trial;
    this.monitor.report({
      iteration: ++this.analyses,
      phase,
      objective: this.best?.cost,
      design: () => ({ structure: shown.analysis.structure }),
    });
    return trial;
  }

  /**
   * Analyses and resizes until the choice repeats or the work is used up. If that one fails, sections then only grow, which must end.
   * Returns the cheapest design on the way that passes.
   */
  settle(start: Trial, mostWork: number): Trial | undefined {
    const { stock } = this;
    const earlier: { cost: number; modal: Forecast[] }[] = [];
    const seen = new Set<string>();
    let [trial, growth, misses] = [start, 0, 0];
    let found: Trial | undefined;
    for (let round = 0; growth <= GROWING_ROUNDS; round++) {
      const passes = stock.isWithinCap(trial.choice) && trial.passes;
      if (passes && trial.cost < (found?.cost ?? Infinity)) found = trial;
      if (this.monitor.shouldStop()) break;
      const isSettled =
        earlier.length > 1 &&
        earlier.slice(-2).every(({ cost }) => Math.abs(cost / trial.cost - 1) < SETTLED);
      if (
        growth > 0 ||
        isSettled ||
        round >= FREE_ROUNDS ||
        this.work > mostWork ||
        seen.has(trial.choice.join())
      )
        growth++;
      if (growth > 0 && (passes || trial.cost >= (found?.cost ?? Infinity))) break;
      if (growth > 0 && trial.readings.some(({ ratio }) => ratio > PASS)) misses++;
      seen.add(trial.choice.join());

      const modal = earlier
        .filter(({ cost }) => Math.abs(cost / trial.cost - 1) < SIMILAR)
        .flatMap((each) => each.modal);
      const forecasts = [...trial.forecasts, ...modal];
      earlier.push({
        cost: trial.cost,
        modal: trial.forecasts.filter(({ kind }) => kind === 'stability' || kind === 'frequency'),
      });
      if (earlier.length > MEMORY) earlier.shift();
      const choice = resize({
        stock,
        strength: trial.strength,
        forecasts,
        target: PASS - Math.min(0.2, TIGHTENING * misses * (this.work > mostWork ? misses : 1)),
        floor: growth > 0 ? trial.choice : stock.first,
      });
      const isSame = choice.every((section, variable) => section === trial.choice[variable]);
      if (isSame && growth > 0) break;
      if (!isSame) trial = this.analyse(choice, growth > 0 ? 'Strengthening' : 'Choosing sections');
    }
    return found;
  }

  /** Takes lighter neighbours while they pass. `isComplete` if it ran out of those before it ran out of work. */
  descend(start: Trial, mostWork: number): { trial: Trial; isComplete: boolean } {
    const { stock } = this;
    let trial = start;
    const isOver = (): boolean => this.work > mostWork || this.monitor.shouldStop();
    const accepts = (moves: readonly Move[]): boolean => {
      const choice = moved(trial.choice, moves);
      if (isOver() || !stock.isWithinCap(choice)) return false;
      const next = this.analyse(choice, 'Trying lighter sections');
      if (next.passes) trial = next;
      return next.passes;
    };
    const takeWhatPasses = (moves: readonly Move[]): void => {
      if (moves.length === 0 || isOver() || accepts(moves) || moves.length === 1) return;
      takeWhatPasses(moves.slice(0, moves.length >> 1));
      takeWhatPasses(moves.slice(moves.length >> 1));
    };

    takeWhatPasses(new Neighbours(stock, trial).together());
    const order = [...stock.price.keys()].sort((a, b) => stock.price[b] - stock.price[a]);
    let neighbours = new Neighbours(stock, trial);
    for (let [next, idle] = [0, 0]; idle < order.length; next++) {
      const hasMoved = neighbours.around(order[next % order.length]).some((move) => accepts([move]));
      if (isOver()) return { trial, isComplete: false };
      if (hasMoved) neighbours = new Neighbours(stock, trial);
      idle = hasMoved ? 0 : idle + 1;
    }
    return { trial, isComplete: true };
  }
}
