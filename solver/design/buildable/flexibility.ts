import { dot } from '../../linalg/vector';
import type { Vector3 } from '../../mechanics/structure';
import { dot3, unit3 } from '../../mechanics/vector3';
import { chordOf, type Ends, type Truss } from './truss';

/** Every freedom has a spring this weak beside bars of unit stiffness, so that a mechanism has a finite flexibility. */
export const WEAK = 1e-8;

type Strain = { unknown: number; cosine: number }[];

/** The inverse of WEAK·I + Σ b·bᵀ over the bars, kept up to date as they are added. */
export class Flexibility {
  private readonly first = new Map<number, number>();
  private readonly order: number;
  private readonly values: Float64Array;

  constructor(
    private readonly truss: Truss,
    private readonly freedoms: ReadonlyMap<number, readonly Vector3[]>,
  ) {
    let order = 0;
    for (const [joint, directions] of freedoms) {
      this.first.set(joint, order);
      order += directions.length;
    }
    this.order = order;
    this.values = new Float64Array(order * order);
    for (let i = 0; i < order; i++) this.values[i * order + i] = 1 / WEAK;
  }

  /** The sum of the squared bar forces under a unit load on each freedom in turn. A free motion adds 1/WEAK. */
  get trace(): number {
    let trace = 0;
    for (let i = 0; i < this.order; i++) trace += this.values[i * this.order + i];
    return trace;
  }

  /** The sum of the squared bar forces under a unit pull between two joints. */
  between(pair: Ends): number {
    const strain = this.strainOf(pair);
    let sum = 0;
    for (const a of strain)
      for (const b of strain) sum += a.cosine * b.cosine * this.values[a.unknown * this.order + b.unknown];
    return sum;
  }

  /** What adding a bar (sign 1) or removing it (−1) would do to the trace. */
  effectOf(pair: Ends, sign: 1 | -1): number {
    const motion = this.motionUnder(pair);
    return (-sign * dot(motion, motion)) / Math.max(WEAK, 1 + sign * this.between(pair));
  }

  /** Sherman and Morrison's update. */
  change(pair: Ends, sign: 1 | -1): void {
    const { order, values } = this;
    const motion = this.motionUnder(pair);
    const pivot = sign + this.between(pair);
    for (let i = 0; i < order; i++) {
      const factor = motion[i] / pivot;
      if (factor !== 0) for (let j = 0; j < order; j++) values[i * order + j] -= factor * motion[j];
    }
  }

  private motionUnder(pair: Ends): Float64Array {
    const { order, values } = this;
    const motion = new Float64Array(order);
    for (const { unknown, cosine } of this.strainOf(pair))
      for (let j = 0; j < order; j++) motion[j] += cosine * values[unknown * order + j];
    return motion;
  }

  private strainOf(pair: Ends): Strain {
    const axis = unit3(chordOf(this.truss, pair));
    return [pair.from, pair.to].flatMap((joint, end) =>
      (this.freedoms.get(joint) ?? []).map((direction, k) => ({
        unknown: (this.first.get(joint) as number) + k,
        cosine: (2 * end - 1) * dot3(axis, direction),
      })),
    );
  }
}
