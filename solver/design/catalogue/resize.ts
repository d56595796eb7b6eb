import { addScaled } from '../../linalg/vector';
import { forecastAt, termAt, type Forecast } from './forecast';
import { choosePalette } from './palette';
import type { Choice, Stock } from './stock';
import { PASS, type Strength } from './strength';

/** The next choice, for forces that stay as they are. */
interface Resizing {
  stock: Stock;
  strength: Strength;
  forecasts: readonly Forecast[];
  /** What the forecasts must stay below. */
  target: number;
  /** The lightest section that each variable may take. */
  floor: Choice;
}

interface Answer {
  choice: Choice;
  multipliers: number[];
  cost: number;
  excess: number;
}

/** Steps in which the multipliers' proportions change, and steps in all. */
const [BALANCING_STEPS, MOST_STEPS] = [20, 40];
const [FIRST_GAIN, FINEST_STEP] = [3, 2e-3];
/** In multiples of the heaviest design's cost: the price of a failing section, and of one outside a variable's bounds. */
const [FAILING, FORBIDDEN] = [10, 1e4];
/** Factors on the multipliers with which a palette is picked, in turn, until one can meet the forecasts. */
const BOOSTS = [1, 2, 4, 16, 256];

/** The terms of cost + Σ multiplier·forecast, which is a sum over the variables. */
function lagrangian({ stock, forecasts }: Resizing, multipliers: readonly number[]): Float64Array {
  const terms = new Float64Array(4 * stock.price.length);
  stock.price.forEach((price, variable) => (terms[4 * variable + 3] = price));
  forecasts.forEach((forecast, k) => addScaled(terms, multipliers[k], forecast.terms));
  return terms;
}

/** For each variable, the passing section of least Lagrangian; where none passes, the one that fails by least. */
function cheapest(
  { stock, strength, floor }: Resizing,
  terms: Float64Array,
  offered: readonly number[],
): Choice {
  return floor.map((lightest, variable) => {
    const last = stock.last[variable];
    const at = 4 * variable;
    // With no negative term, the one that grows with the area is a floor under all that follow.
    const perArea =
      Math.min(terms[at], terms[at + 1], terms[at + 2], terms[at + 3]) >= 0 ? terms[at + 3] : -Infinity;
    let best = -1;
    let least = Infinity;
    for (const section of offered) {
      if (perArea * stock.sections[section].area >= least) break;
      if (section < lightest || section > last) continue;
      const value = termAt(terms, variable, stock.sections[section]);
      if (value < least && strength.passes(variable, section)) [best, least] = [section, value];
    }
    if (best >= 0) return best;
    const within = offered.filter((section) => section >= lightest && section <= last);
    const use = (section: number): number => strength.remembered(variable, section);
    return within.reduce((a, b) => (use(b) < use(a) ? b : a), within[0] ?? lightest);
  });
}

const isBetter = (a: Answer, b: Answer): boolean =>
  a.excess < b.excess || (a.excess === b.excess && a.cost < b.cost);

/**
 * Lagrangian relaxation. The multipliers' common scale seeks the point at which the worst forecast is just met, by steps
 * that halve at each overshoot. Meanwhile their proportions shift towards the forecasts that are worst.
 */
function meetForecasts(problem: Resizing, offered: readonly number[]): Answer {
  const { stock, forecasts, target } = problem;
  const answerAt = (multipliers: number[]): Answer & { ratios: number[] } => {
    const choice = cheapest(problem, lagrangian(problem, multipliers), offered);
    const ratios = forecasts.map((forecast) => forecastAt(stock, forecast, choice));
    return {
      choice,
      multipliers,
      ratios,
      cost: stock.costOf(choice),
      excess: Math.max(target, ...ratios) - target,
    };
  };
  let best = answerAt(forecasts.map(() => 0));
  if (best.excess === 0) return best;
  let weights = forecasts.map(() => 1);
  let [scale, step, last] = [best.cost, 0, Infinity];
  let gain = FIRST_GAIN;
  for (
    let round = 0;
    round < MOST_STEPS && (round < BALANCING_STEPS || Math.abs(step) > FINEST_STEP);
    round++
  ) {
    const total = weights.reduce((sum, weight) => sum + weight);
    const answer = answerAt(weights.map((weight) => (scale * weight) / total));
    if (isBetter(answer, best)) best = answer;
    const side = answer.excess > 0 ? 1 : -1;
    step = step === 0 ? side : step * side > 0 ? side * Math.min(2, 1.3 * Math.abs(step)) : -step / 2;
    scale *= Math.exp(step);
    if (round >= BALANCING_STEPS) continue;
    // The gain falls whenever the worst forecast draws away from the weighted mean.
    const worst = Math.max(...answer.ratios);
    const lags = answer.ratios.map((ratio) => (worst - ratio) / Math.max(worst, target));
    const spread = lags.reduce((sum, lag, k) => sum + (lag * weights[k]) / total, 0);
    [gain, last] = [gain * (spread > last ? 0.6 : 1.3), spread];
    weights = weights.map((weight, k) => weight * Math.exp(-Math.min(1, gain * lags[k])));
  }
  return best;
}

function paletteFor(problem: Resizing, multipliers: readonly number[]): number[] {
  const { stock, strength, floor } = problem;
  const terms = lagrangian(problem, multipliers);
  const unit = stock.costOf(stock.last) + multipliers.reduce((sum, each) => sum + each, 0);
  const costs = Array.from(floor, (lightest, variable) => {
    const row = new Float64Array(stock.sections.length).fill(FORBIDDEN * unit);
    for (let section = lightest; section <= stock.last[variable]; section++) {
      const use = strength.remembered(variable, section);
      row[section] =
        use <= PASS ? termAt(terms, variable, stock.sections[section]) : FAILING * unit * (2 - 1 / use);
    }
    return row;
  });
  return choosePalette(costs, stock.cap);
}

export function resize(problem: Resizing): Choice {
  const { stock } = problem;
  const free = meetForecasts(problem, [...stock.sections.keys()]);
  if (stock.isWithinCap(free.choice)) return free.choice;
  let best: Answer | undefined;
  let { multipliers } = free;
  for (const boost of BOOSTS) {
    const answer = meetForecasts(
      problem,
      paletteFor(
        problem,
        multipliers.map((each) => boost * each),
      ),
    );
    if (!best || isBetter(answer, best)) best = answer;
    if (best.excess === 0) break;
    if (multipliers.every((each) => each === 0))
      multipliers = multipliers.map(() => free.cost / multipliers.length);
  }
  return (best ?? free).choice;
}
