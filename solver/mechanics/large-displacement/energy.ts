import type { SparseSymmetric } from '../../linalg/sparse/symmetric';
import { addScaled, dot, scale } from '../../linalg/vector';
import type { Vector3 } from '../structure';
import { addVectorAt, dot3, norm3, plus3, scaled3 } from '../vector3';
import type { Actions } from './actions';
import { relativeMotion, type Truss } from './truss';

interface BarState {
  chord: Vector3;
  length: number;
  /** The length less the unstressed length. */
  stretch: number;
}

/** l − L = (2cᵀΔ + ΔᵀΔ)/(l + L), which loses no digits however small Δ is. */
function moved({ chord, length, stretch }: BarState, delta: Vector3): BarState & { gain: number } {
  const next = plus3(chord, delta);
  const reached = norm3(next);
  const gain = (2 * dot3(chord, delta) + dot3(delta, delta)) / (reached + length);
  return { chord: next, length: reached, stretch: stretch + gain, gain };
}

/**
 * Π = Σ (EA/2L)(l − L − α·ΔT·L)² + Σ ½ku² − fᵀu at one load factor, over the mean EA/L. It is a function of a
 * further displacement v from `base`, and is measured from there, so that small gains do not drown in round-off.
 */
export class Energy {
  /** Six numbers a node at v = 0, settlements included. */
  readonly motion: Float64Array;
  private readonly states: BarState[];

  constructor(
    readonly truss: Truss,
    private readonly actions: Actions,
    readonly factor: number,
    readonly base: Float64Array,
  ) {
    this.motion = addScaled(truss.expand(base), factor, actions.settled);
    this.states = truss.bars.map((bar) =>
      moved(
        { chord: bar.chord, length: bar.length, stretch: -factor * actions.growth[bar.member] },
        relativeMotion(bar, this.motion),
      ),
    );
  }

  /** The elastic strain at v = 0, by the bar's place in the truss. */
  strain(bar: number): number {
    return this.states[bar].stretch / this.truss.bars[bar].length;
  }

  value = (v: Float64Array): number => {
    const { truss, states } = this;
    const further = truss.expand(v);
    let energy = -this.factor * dot(this.actions.loads, further);
    truss.bars.forEach((bar, k) => {
      const { gain } = moved(states[k], relativeMotion(bar, further));
      energy += bar.stiffness * gain * (states[k].stretch + gain / 2);
    });
    for (const { place, stiffness } of truss.springs) {
      energy += stiffness * further[place] * (this.motion[place] + further[place] / 2);
    }
    return energy / truss.meanStiffness;
  };

  gradient = (v: Float64Array): Float64Array => {
    const { truss, states } = this;
    const further = truss.expand(v);
    const forces = scale(this.actions.loads.slice(), -this.factor);
    truss.bars.forEach((bar, k) => {
      const { chord, length, stretch } = moved(states[k], relativeMotion(bar, further));
      addVectorAt(forces, 6 * bar.to, chord, (bar.stiffness * stretch) / length);
      addVectorAt(forces, 6 * bar.from, chord, (-bar.stiffness * stretch) / length);
    });
    for (const { place, stiffness } of truss.springs) {
      forces[place] += stiffness * (this.motion[place] + further[place]);
    }
    return scale(truss.reduce(forces), 1 / truss.meanStiffness);
  };

  /** The tangent stiffness: (EA/L)·eeᵀ + (N/l)·(I − eeᵀ) for each bar. */
  hessian = (v: Float64Array): SparseSymmetric => {
    const further = this.truss.expand(v);
    return this.truss.assemble((bar, k) => {
      const { chord, length, stretch } = moved(this.states[k], relativeMotion(bar, further));
      return {
        e: scaled3(chord, 1 / length),
        along: bar.stiffness,
        across: (bar.stiffness * stretch) / length,
      };
    });
  };
}
