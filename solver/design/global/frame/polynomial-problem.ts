import type { Entry } from '../../../optimize/conic/problem';
import type { PolynomialInequality } from '../../../optimize/global/moments';
import type { FrameModel } from './frame-model';

type Term = PolynomialInequality['terms'][number];

const BINOMIALS = [[1], [1, 1], [1, 2, 1], [1, 3, 3, 1]];

/**
 * The stiffest frame as a polynomial programme on [−1, 1]ⁿ: the free areas, then the compliance c between 0 and
 * `ceiling`. For each case, [[K(a), −f(a)], [−f(a)ᵀ, c]] ⪰ 0 says that c is at least its compliance.
 */
export class PolynomialProblem {
  readonly count: number;
  readonly inequalities: PolynomialInequality[];
  private readonly free: number[];
  private readonly max: Float64Array;

  /** `ceiling` is a compliance, in the task's units, that some design is known to keep. */
  constructor(
    private readonly model: FrameModel,
    private readonly ceiling: number,
  ) {
    const { min, lengths, order, task, units } = model;
    this.max = model.max.slice();
    model.fitToVolume(min, this.max);
    this.free = [...min.keys()].filter((item) => this.max[item] > min[item]);
    this.count = this.free.length + 1;

    const stiffness = model.stiffness.flatMap(({ item, power, entries }) =>
      this.expand(item, power, entries),
    );
    // The last row is scaled so that c has a range of 0 to 2.
    const lastScale = Math.sqrt((2 * units.goal) / ceiling);
    const compliance = [[], [this.count - 1]].map((monomial): Term => ({
      monomial,
      entries: [[order, order, 1]],
    }));
    const cases = model.loads.map((loads) => {
      const coupling = loads.flatMap((load = new Float64Array(0), item) =>
        this.expand(
          item,
          1,
          [...load].flatMap((value, i): Entry[] => (value === 0 ? [] : [[order, i, -lastScale * value]])),
        ),
      );
      return { order: order + 1, terms: [...stiffness, ...coupling, ...compliance] };
    });
    const linear = (item: number, factor: number): Term[] => this.expand(item, 1, [[0, 0, factor]]);
    const volume = [
      ...linear(min.length - 1, 1),
      ...[...lengths].flatMap((length, item) => linear(item, -length)),
    ];
    const ordered = task.limits.order.map(([larger, smaller]) => [
      ...linear(larger, 1),
      ...linear(smaller, -1),
    ]);
    const scalars = [volume, ...ordered].filter((terms) => terms.some(({ monomial }) => monomial.length > 0));
    this.inequalities = [...cases, ...scalars.map((terms) => ({ order: 1, terms }))];
  }

  /** In the task's units. */
  complianceAt(last: number): number {
    return (this.ceiling * (last + 1)) / 2;
  }

  /** By item, in the task's units. */
  areasAt(x: Float64Array): Float64Array {
    const { min, units } = this.model;
    const areas = min.slice();
    this.free.forEach((item, i) => (areas[item] += ((this.max[item] - min[item]) * (x[i] + 1)) / 2));
    return areas.map((area) => area * units.area);
  }

  /** area^power·matrix, with area = middle + half·x. */
  private expand(item: number, power: number, entries: readonly Entry[]): Term[] {
    const [a0, a1] = [this.model.min[item], this.max[item]];
    const variable = this.free.indexOf(item);
    const [middle, half] = variable < 0 ? [a0, 0] : [(a0 + a1) / 2, (a1 - a0) / 2];
    return BINOMIALS[power].flatMap((binomial, degree) => {
      const factor = binomial * middle ** (power - degree) * half ** degree;
      const scaled = entries.flatMap(([i, j, value]): Entry[] =>
        factor * value === 0 ? [] : [[i, j, factor * value]],
      );
      return scaled.length === 0
        ? []
        : { monomial: new Array<number>(degree).fill(variable), entries: scaled };
    });
  }
}
