import { factorSparse, type SparseFactor } from '../../linalg/sparse/factor';
import { diagonalOf, multiplySparse, shiftSparse, type SparseSymmetric } from '../../linalg/sparse/symmetric';
import { dot, maxNorm, scale } from '../../linalg/vector';
import { AXES } from '../vector3';
import type { Actions } from './actions';
import type { Energy } from './energy';
import type { Truss } from './truss';

const ROUND_OFF = 1e-13;
const MOTIONS_COMPARED = 20;

/** The tangent stiffness at an equilibrium, and what it says of stability. */
export class Tangent {
  /** The largest unbalanced force, in the units of the energy's gradient. */
  readonly imbalance: number;
  /** Of K + δI, where δ is the stiffness that round-off and the imbalance could account for. */
  readonly factor: SparseFactor;
  private readonly matrix: SparseSymmetric;
  private readonly doubt: number;

  constructor(readonly energy: Energy) {
    const here = new Float64Array(energy.base.length);
    this.imbalance = maxNorm(energy.gradient(here));
    this.matrix = energy.hessian(here);
    this.doubt =
      ROUND_OFF * Math.max(1, maxNorm(diagonalOf(this.matrix))) +
      (10 * this.imbalance) / energy.truss.shortest;
    this.factor = shiftedFactor(this.matrix, this.doubt);
  }

  /** Whether some motion releases energy. */
  get isSaddle(): boolean {
    return this.factor.held.length > 0;
  }

  /** Whether another tangent, near this one, is that of a saddle. */
  findsSaddle(other: SparseSymmetric): boolean {
    return shiftedFactor(other, this.doubt).held.length > 0;
  }

  /** A motion that releases energy or, failing that, costs none; its largest entry is 1. Undefined if stable. */
  weakMotion(): Float64Array | undefined {
    const factor = this.isSaddle ? this.factor : shiftedFactor(this.matrix, -this.doubt);
    const [weakest] = factor.held
      .slice(0, MOTIONS_COMPARED)
      .map((row) => factor.nullVector(row))
      .map((x) => ({ x, stiffness: dot(x, multiplySparse(this.matrix, x)) / dot(x, x) }))
      .sort((a, b) => a.stiffness - b.stiffness);
    return weakest && scale(weakest.x, 1 / maxNorm(weakest.x));
  }
}

function shiftedFactor(matrix: SparseSymmetric, shift: number): SparseFactor {
  return factorSparse(shiftSparse(matrix, shift), { tolerance: 0 });
}

/**
 * A translation of a part that no support resists and the loads drive: the only way for Π to have no minimum.
 * Such translations are all that stays free when every bar resists in all directions.
 */
export function runawayMotion(truss: Truss, { loads, size }: Actions): Float64Array | undefined {
  const stiffness = truss.meanStiffness;
  const factor = factorSparse(truss.assemble(() => ({ e: AXES[0], along: stiffness, across: stiffness })));
  const forces = truss.reduce(loads);
  return factor.held.map((row) => factor.nullVector(row)).find((x) => Math.abs(dot(x, forces)) > 1e-8 * size);
}
