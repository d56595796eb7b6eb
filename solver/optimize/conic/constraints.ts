import type { Scope } from '../../kernels/memory';
import type { Cone } from './cones/cone';
import { NonNegativeCone } from './cones/non-negative';
import { SecondOrderCones } from './cones/second-order';
import { SemidefiniteCone } from './cones/semidefinite';
import { zeroCone } from './cones/zero';
import type { Affine, ConicProblem, Multipliers } from './problem';
import { Rows } from './rows';

/** An inequality on more unknowns than this borders the Newton system, which it would otherwise fill. */
const LONG_ROW = 40;

/** A cone and its part of the vectors s and z. */
interface Placed {
  cone: Cone;
  of(whole: Float64Array): Float64Array;
}

/** Every constraint of a problem, as s = constant + G·x in one product of cones. */
export class Constraints {
  readonly unknowns: number;
  readonly size: number;
  readonly degree: number;
  readonly constant: Float64Array;
  readonly all: Placed[];
  /** The equalities and then the long inequalities, which come first in s and z. */
  readonly border: Rows;
  readonly equalities: number;
  /** The other cones, whose multipliers are eliminated from the Newton system. */
  readonly condensed: Placed[];
  private readonly secondOrder: SecondOrderCones;

  constructor(
    scope: Scope,
    private readonly problem: ConicProblem,
  ) {
    const { equalities = [], inequalities = [], secondOrder = [], semidefinite = [] } = problem;
    const unknowns = (this.unknowns = problem.cost.length);
    const long = inequalities.filter(isLong);
    this.equalities = equalities.length;
    this.border = new Rows([...equalities, ...long], unknowns);
    this.secondOrder = new SecondOrderCones(secondOrder, unknowns);
    const cones = [
      zeroCone(new Rows(equalities, unknowns)),
      new NonNegativeCone(new Rows(long, unknowns)),
      new NonNegativeCone(
        new Rows(
          inequalities.filter((row) => !isLong(row)),
          unknowns,
        ),
      ),
      this.secondOrder,
      ...semidefinite.map((inequality) => new SemidefiniteCone(scope, inequality, unknowns)),
    ];
    let size = 0;
    this.all = cones.map((cone) => {
      const [first, end] = [size, (size += cone.map.size)];
      return { cone, of: (whole) => whole.subarray(first, end) };
    });
    this.condensed = this.all.slice(2);
    this.size = size;
    this.degree = cones.reduce((total, cone) => total + cone.degree, 0);
    this.constant = new Float64Array(size);
    for (const { cone, of } of this.all) of(this.constant).set(cone.map.constant);
  }

  /** G·x */
  multiply(x: Float64Array): Float64Array {
    const out = new Float64Array(this.size);
    for (const { cone, of } of this.all) cone.map.multiply(x, of(out));
    return out;
  }

  /** Gᵀz */
  multiplyTransposed(z: Float64Array): Float64Array {
    const out = new Float64Array(this.unknowns);
    for (const { cone, of } of this.all) cone.map.addTransposed(of(z), out);
    return out;
  }

  multipliers(z: Float64Array): Multipliers {
    const [equalities, long, short, cones, ...matrices] = this.all.map(({ of }) => of(z));
    const { starts, degree } = this.secondOrder;
    let [longs, shorts] = [0, 0];
    return {
      equalities,
      inequalities: Float64Array.from(this.problem.inequalities ?? [], (row) =>
        isLong(row) ? long[longs++] : short[shorts++],
      ),
      secondOrder: Array.from({ length: degree }, (_, c) => cones.subarray(starts[c], starts[c + 1])),
      semidefinite: matrices.map((data) => ({
        rows: Math.sqrt(data.length),
        cols: Math.sqrt(data.length),
        data,
      })),
    };
  }
}

function isLong(row: Affine): boolean {
  return row.indices.length > LONG_ROW;
}
