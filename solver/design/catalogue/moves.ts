import { forecastAt, termAt } from './forecast';
import type { Choice, Stock } from './stock';
import { PASS } from './strength';
import type { Trial } from './trial';

/** New sections for some variables. */
export interface Move {
  changes: readonly (readonly [variable: number, section: number])[];
  saving: number;
  /** What it adds to each forecast. */
  effects: number[];
  /** The utilisation of the changed members under the present forces. */
  use: number;
}

/** A lighter member draws less force, so one that would fail by up to this much may pass after all. */
const NEAR_MISS = 1.5;
/** A forecast may be this far out. */
const FORECAST_SLACK = 1.01;
/** Forecasts overstate what a large change does, so in a search this small, exchanges that miss them are tried too. */
const [FEW_VARIABLES, EXCHANGE_SLACKS] = [20, [0, 0.03, 0.1, 0.25]];
/** Up to this many variables, one may grow so that another can shrink, by so many places in the stock. */
const [MOST_FOR_EXCHANGES, EXCHANGE_REACH] = [200, 12];

export function moved(choice: Choice, moves: readonly Move[]): Choice {
  const next = choice.slice();
  for (const { changes } of moves) for (const [variable, section] of changes) next[variable] = section;
  return next;
}

/** The lighter designs next to one that passes, as its forces and forecasts show them. */
export class Neighbours {
  private readonly room: number[];
  private readonly users = new Map<number, number[]>();

  constructor(
    private readonly stock: Stock,
    private readonly trial: Trial,
  ) {
    this.room = trial.forecasts.map((forecast) => PASS - forecastAt(stock, forecast, trial.choice));
    trial.choice.forEach((section, variable) => {
      if (!this.users.get(section)?.push(variable)) this.users.set(section, [variable]);
    });
  }

  /** Moves of different variables that are forecast to pass even when all are made, the best value first. */
  together(): Move[] {
    const room = [...this.room];
    const worth = ({ saving, effects }: Move): number =>
      saving / Math.max(1e-12, ...effects.map((each, k) => each / room[k]));
    const taken = new Set<number>();
    return [...this.trial.choice.keys()]
      .flatMap((variable) => this.lighter([variable]).filter(({ use }) => use <= PASS))
      .map((move) => ({ move, value: worth(move) }))
      .sort((a, b) => b.value - a.value)
      .map(({ move }) => move)
      .filter(({ changes: [[variable]], effects }) => {
        if (taken.has(variable) || effects.some((each, k) => each > room[k])) return false;
        effects.forEach((each, k) => (room[k] -= each));
        return taken.add(variable);
      });
  }

  /** What is worth an analysis for one variable: alone, with all that share its section under a cap, or in an exchange. */
  around(variable: number): Move[] {
    const sharing = this.users.get(this.trial.choice[variable]) ?? [];
    const slacks = this.trial.choice.length <= FEW_VARIABLES ? EXCHANGE_SLACKS : [0];
    const isLeader = this.stock.cap < Infinity && sharing.length > 1 && sharing[0] === variable;
    return [[variable], ...(isLeader ? [sharing] : [])].flatMap((variables) => {
      const all = this.lighter(variables);
      const fitting = all.filter(({ effects }) =>
        effects.every((each, k) => each <= this.room[k] + FORECAST_SLACK - 1),
      );
      const passing = fitting.filter(({ use }) => use <= PASS);
      const misses = fitting.filter(({ use }) => use > PASS && use < NEAR_MISS).sort((a, b) => a.use - b.use);
      const blocked = all.filter((move) => move.use <= PASS && !this.fits(move.effects));
      return [
        ...passing.slice(0, 2),
        ...passing.slice(2).slice(-1),
        ...misses.slice(0, 2),
        ...slacks.flatMap((slack) => this.exchange(blocked, slack)),
      ];
    });
  }

  private fits(effects: readonly number[], more?: readonly number[], slack = 0): boolean {
    return effects.every((each, k) => each + (more?.[k] ?? 0) <= this.room[k] + slack);
  }

  private move(variables: readonly number[], section: number): Move {
    const { sections, price } = this.stock;
    const { choice, forecasts, strength } = this.trial;
    const [old, next] = [sections[choice[variables[0]]], sections[section]];
    const sum = (of: (variable: number) => number): number =>
      variables.reduce((total, each) => total + of(each), 0);
    return {
      changes: variables.map((variable) => [variable, section] as const),
      saving: (old.area - next.area) * sum((variable) => price[variable]),
      effects: forecasts.map(({ terms }) =>
        sum((variable) => termAt(terms, variable, next) - termAt(terms, variable, old)),
      ),
      use: variables.reduce((most, variable) => Math.max(most, strength.remembered(variable, section)), 0),
    };
  }

  private mayTake(variables: readonly number[], section: number): boolean {
    const freesOne = this.users.get(this.trial.choice[variables[0]])?.length === variables.length;
    return freesOne || this.users.size < this.stock.cap || this.users.has(section);
  }

  /** For variables that share a section, the lightest first. */
  private lighter(variables: readonly number[]): Move[] {
    const { choice, strength } = this.trial;
    const moves: Move[] = [];
    const first = variables.reduce((most, variable) => Math.max(most, this.stock.first[variable]), 0);
    for (let section = first; section < choice[variables[0]]; section++) {
      if (this.mayTake(variables, section) && strength.remembered(variables[0], section) < NEAR_MISS)
        moves.push(this.move(variables, section));
    }
    return moves.filter(({ saving }) => saving > 0);
  }

  private stiffenings?: Move[];

  /** The best pair of a move that a forecast blocks and a cheaper change elsewhere that makes room for it. */
  private exchange(blocked: readonly Move[], slack: number): Move[] {
    const { choice } = this.trial;
    if (blocked.length === 0 || choice.length > MOST_FOR_EXCHANGES) return [];
    this.stiffenings ??= [...choice.entries()]
      .flatMap(([variable, present]) =>
        Array.from({ length: 2 * EXCHANGE_REACH + 1 }, (_, k) => present + k - EXCHANGE_REACH)
          .filter((section) => section >= this.stock.first[variable] && section <= this.stock.last[variable])
          .filter((section) => this.mayTake([variable], section))
          .map((section) => this.move([variable], section)),
      )
      .filter(({ use, effects }) => use <= PASS && effects.some((each) => each < 0))
      .sort((a, b) => b.saving - a.saving);
    let best: Move | undefined;
    for (const move of blocked) {
      for (const other of this.stiffenings) {
        const saving = move.saving + other.saving;
        if (saving <= (best?.saving ?? 1e-9 * move.saving)) break;
        if (
          !this.fits(move.effects, other.effects, slack) ||
          move.changes.some(([each]) => each === other.changes[0][0])
        )
          continue;
        best = { ...move, changes: [...move.changes, ...other.changes], saving };
      }
    }
    return best ? [best] : [];
  }
}
