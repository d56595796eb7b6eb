import { bucklingModes } from '../../mechanics/modes/buckling';
import { unlessUnconfirmed, type Mode } from '../../mechanics/modes/eigenmodes';
import { inertiaOf, vibrationModes } from '../../mechanics/modes/vibration';
import { Analysis } from '../../mechanics/statics/analysis';
import type { Statics } from '../../mechanics/statics/statics';
import type { LimitKind } from '../task';
import { forecastAt, modalEnergy, termsOf, virtualWork, type Forecast, type Shares } from './forecast';
import type { Choice, Stock } from './stock';
import { PASS, Strength } from './strength';

/** How many modes of each eigenproblem, and how many of the worst displacements, are forecast. Of the rest, those
 * whose rank is a power of two stand for their neighbours. */
const [MODES, WORST_DISPLACEMENTS] = [4, 8];
/** A response below this share of its limit needs no forecast. */
const NOTABLE = 0.3;
/** In units of a bar's analysis: a beam's, and a bar's and a subdivided beam's share in finding one mode. */
const [BEAM_WORK, BAR_MODE_WORK, BEAM_MODE_WORK] = [3, 3, 300];

/** A response of the whole structure over its limit. The ratio is `factor` times the sum of its shares, nearly. */
interface Reading {
  kind: LimitKind;
  ratio: number;
  factor: number;
  shares?: () => Shares;
  /** This mode and the next few. */
  withNext?: () => Reading[];
}

/** What all the analyses of one search share. */
export interface Workshop {
  stock: Stock;
  /** The first analysis, whose numbering serves all later ones. */
  like?: Analysis;
  /** About the number of bar forces worked out so far: a measure of time that is the same on every computer. */
  work: number;
}

/** One choice of sections, analysed with its own weight and stiffness. Each response is found when first asked for. */
export class Trial {
  readonly cost: number;
  readonly analysis: Analysis;
  readonly statics: readonly Statics[];
  readonly strength: Strength;
  readonly isMechanism: boolean;
  private readonly bars: number;
  private readonly beams: number;
  private known: { members?: number; statics?: Reading[]; modes?: Reading[]; forecasts?: Forecast[] } = {};

  constructor(
    private readonly workshop: Workshop,
    readonly choice: Choice,
  ) {
    const { stock } = workshop;
    const { loadings, caseCount, structure } = stock.task;
    this.cost = stock.costOf(choice);
    this.analysis = new Analysis(stock.structureOf(choice), workshop.like);
    workshop.like ??= this.analysis;
    this.statics = loadings.map((loading) => this.analysis.solve(loading));
    this.strength = new Strength(stock, this.statics.slice(0, caseCount));
    this.isMechanism = this.statics.some(({ driven }) => driven);
    this.beams = structure.members.filter(({ type }) => type === 'beam').length;
    this.bars = structure.members.length - this.beams;
    workshop.work += (this.bars + BEAM_WORK * this.beams) * (1 + loadings.length);
  }

  /** The largest utilisation of any member. */
  get memberUtilisation(): number {
    return (this.known.members ??= this.choice.reduce(
      (most, section, variable) => Math.max(most, this.strength.utilisation(variable, section)),
      0,
    ));
  }

  /** The cheapest tests come first. */
  get passes(): boolean {
    const holds = ({ ratio }: Reading): boolean => ratio <= PASS;
    return (
      !this.isMechanism &&
      this.staticReadings.every(holds) &&
      this.memberUtilisation <= PASS &&
      this.modeReadings.every(holds)
    );
  }

  get readings(): Pick<Reading, 'kind' | 'ratio'>[] {
    return [...this.staticReadings, ...this.modeReadings];
  }

  get utilisation(): number {
    return this.readings.reduce((most, { ratio }) => Math.max(most, ratio), this.memberUtilisation);
  }

  get forecasts(): Forecast[] {
    const { stock } = this.workshop;
    return (this.known.forecasts ??= [
      ...this.staticReadings,
      ...this.modeReadings.flatMap((reading) => reading.withNext?.() ?? reading),
    ].flatMap(({ kind, ratio, factor, shares }) => {
      if (!shares || ratio < NOTABLE) return [];
      const forecast = {
        kind,
        constant: 0,
        terms: termsOf(stock, this.choice, this.analysis, shares(), factor),
      };
      this.workshop.work += (this.bars + this.beams) / 2;
      return [{ ...forecast, constant: ratio - forecastAt(stock, forecast, this.choice) }];
    }));
  }

  private get staticReadings(): Reading[] {
    return (this.known.statics ??= [...this.displacements(), ...this.compliances()]);
  }

  private displacements(): Reading[] {
    return this.workshop.stock.task.limits.displacement
      .flatMap(({ node, freedom, max, loadings }) =>
        loadings.map((loading) => {
          const place = 6 * node + freedom;
          return { place, loading, max, signed: this.statics[loading].motion[place] / max };
        }),
      )
      .sort((a, b) => Math.abs(b.signed) - Math.abs(a.signed))
      .filter((_, rank) => rank < WORST_DISPLACEMENTS || (rank & (rank - 1)) === 0)
      .map(({ place, loading, max, signed }) => ({
        kind: 'displacement',
        ratio: Math.abs(signed),
        factor: Math.sign(signed) / max,
        shares: () => {
          const unit = new Float64Array(this.analysis.model.freedoms.places);
          unit[place] = 1;
          return virtualWork(this.statics[loading], this.analysis.flex([unit])[0], 1);
        },
      }));
  }

  private compliances(): Reading[] {
    const { limits, caseCount } = this.workshop.stock.task;
    const { compliance: limit } = limits;
    if (limit === undefined) return [];
    return this.statics.slice(0, caseCount).map((statics) => ({
      kind: 'compliance',
      ratio: statics.compliance / limit,
      factor: 1 / limit,
      shares: () => virtualWork(statics, statics.motion, 2),
    }));
  }

  /** A frame's modes are dear, so it has more than the lowest found only where that one fails. */
  private modes(
    kind: LimitKind,
    solve: (count: number) => Mode[],
    ratioOf: (value: number) => number,
    shares: (mode: Mode) => Shares,
  ): Reading[] {
    const found = (count: number): Reading[] => {
      this.workshop.work += count * (BAR_MODE_WORK * this.bars + BEAM_MODE_WORK * this.beams);
      const modes = unlessUnconfirmed(() => solve(count));
      if (!modes) return [{ kind, ratio: Infinity, factor: 0 }];
      return modes.map((mode) => {
        const ratio = ratioOf(mode.value);
        return { kind, ratio, factor: ratio, shares: mode.value > 0 ? () => shares(mode) : undefined };
      });
    };
    if (this.beams === 0) return found(MODES);
    return found(1).map((lowest) =>
      lowest.ratio > PASS ? { ...lowest, withNext: () => found(MODES) } : lowest,
    );
  }

  private get modeReadings(): Reading[] {
    const { analysis } = this;
    const { limits, caseCount, massMatrix } = this.workshop.stock.task;
    const { stability, frequency } = limits;
    return (this.known.modes ??= [
      ...this.statics.slice(0, caseCount).flatMap((statics) =>
        stability
          ? this.modes(
              'stability',
              (count) => bucklingModes(analysis, statics, count, 1),
              (value) => stability / value,
              modalEnergy,
            )
          : [],
      ),
      ...(frequency
        ? this.modes(
            'frequency',
            (count) => vibrationModes(analysis, massMatrix, count, 1),
            (value) => (frequency / value) ** 2,
            (mode) => modalEnergy(mode, inertiaOf(analysis, massMatrix).formOf),
          )
        : []),
    ]);
  }
}
