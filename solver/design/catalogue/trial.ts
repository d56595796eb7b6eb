import { Analysis } from '../../mechanics/analysis';
import { bucklingModes } from '../../mechanics/buckling';
import { unlessUnconfirmed, type Mode } from '../../mechanics/eigenmodes';
import type { Statics } from '../../mechanics/statics';
import { inertiaOf, vibrationModes } from '../../mechanics/vibration';
import type { LimitKind } from '../task';
import { forecastAt, modalEnergy, termsOf, virtualWork, type Forecast, type Shares } from './forecast';
import type { Choice, Stock } from './stock';
import { PASS, Strength } from './strength';

/** How many modes of each eigenproblem, and how many displacements, are forecast. */
const [MODES, DISPLACEMENTS] = [4, 10];
/** A response below this share of its limit needs no forecast. */
const NOTABLE = 0.3;
/** In the work of an analysis, what a beam and an eigenproblem count for. */
const [BEAM_WORK, EIGEN_WORK] = [3, 12];

/** A response of the whole structure over its limit. The ratio is `factor` times the sum of its shares, nearly. */
interface Reading {
  kind: LimitKind;
  key?: string;
  ratio: number;
  factor: number;
  shares?: () => Shares;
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
  private readonly size: number;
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
    this.size = structure.members.reduce((sum, { type }) => sum + (type === 'beam' ? BEAM_WORK : 1), 0);
    workshop.work += this.size * (1 + loadings.length);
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
    return !this.isMechanism && this.staticReadings.every(holds) && this.memberUtilisation <= PASS && this.modeReadings.every(holds);
  }

  get readings(): Pick<Reading, 'kind' | 'ratio'>[] {
    return [...this.staticReadings, ...this.modeReadings];
  }

  get utilisation(): number {
    return this.readings.reduce((most, { ratio }) => Math.max(most, ratio), this.memberUtilisation);
  }

  get forecasts(): Forecast[] {
    const { stock } = this.workshop;
    return (this.known.forecasts ??= [...this.staticReadings, ...this.modeReadings].flatMap(
      ({ kind, key, ratio, factor, shares }) => {
        if (!shares || ratio < NOTABLE) return [];
        const forecast = { kind, key, constant: 0, terms: termsOf(stock, this.analysis, shares(), factor) };
        this.workshop.work += this.size;
        return [{ ...forecast, constant: ratio - forecastAt(stock, forecast, this.choice) }];
      },
    ));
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
      .slice(0, DISPLACEMENTS)
      .map(({ place, loading, max, signed }) => ({
        kind: 'displacement',
        key: [place, loading, max, signed > 0].join(),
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
    return this.statics.slice(0, caseCount).map((statics, loading) => ({
      kind: 'compliance',
      key: String(loading),
      ratio: statics.compliance / limit,
      factor: 1 / limit,
      shares: () => virtualWork(statics, statics.motion, 2),
    }));
  }

  private get modeReadings(): Reading[] {
    if (this.known.modes) return this.known.modes;
    const { analysis, workshop } = this;
    const { limits, caseCount, massMatrix } = workshop.stock.task;
    const read = (kind: LimitKind, solve: () => Mode[], ratioOf: (value: number) => number, shares: (mode: Mode) => Shares): Reading[] => {
      workshop.work += EIGEN_WORK * this.size;
      const modes = unlessUnconfirmed(solve);
      if (!modes) return [{ kind, ratio: Infinity, factor: 0 }];
      return modes.map((mode) => {
        const ratio = ratioOf(mode.value);
        return { kind, ratio, factor: ratio, shares: mode.value > 0 ? () => shares(mode) : undefined };
      });
    };
    const { stability, frequency } = limits;
    const buckling = stability
      ? this.statics.slice(0, caseCount).flatMap((statics) =>
          read('stability', () => bucklingModes(analysis, statics, MODES, 1), (value) => stability / value, modalEnergy),
        )
      : [];
    const vibration = frequency
      ? read(
          'frequency',
          () => vibrationModes(analysis, massMatrix, MODES, 1),
          (value) => (frequency / value) ** 2,
          (mode) => modalEnergy(mode, inertiaOf(analysis, massMatrix).formOf),
        )
      : [];
    return (this.known.modes = [...buckling, ...vibration]);
  }
}
