import type { SparseSymmetric } from '../../linalg/sparse/symmetric';
import { addScaled, dot, scale } from '../../linalg/vector';
import { scaled3, vectorAt } from '../vector3';
import type { Actions } from './actions';
import type { Bar, Truss } from './truss';

/** By the bar's place in the truss. */
interface BarStates {
  /** Three numbers a bar. */
  chords: Float64Array;
  lengths: Float64Array;
  /** The length less the unstressed length, and how much of that the last motion added. */
  stretches: Float64Array;
  gains: Float64Array;
}

/** l − L = (2cᵀΔ + ΔᵀΔ)/(l + L), which loses no digits however small Δ is. */
function moved(bars: readonly Bar[], from: Omit<BarStates, 'gains'>, motion: Float64Array): BarStates {
  const [chords, lengths, stretches] = [from.chords.slice(), from.lengths.slice(), from.stretches.slice()];
  const gains = new Float64Array(bars.length);
  for (let k = 0; k < bars.length; k++) {
    let square = 0;
    let change = 0;
    for (let axis = 0; axis < 3; axis++) {
      const delta = motion[6 * bars[k].to + axis] - motion[6 * bars[k].from + axis];
      change += delta * (2 * chords[3 * k + axis] + delta);
      square += (chords[3 * k + axis] += delta) ** 2;
    }
    lengths[k] = Math.sqrt(square);
    stretches[k] += gains[k] = change / (lengths[k] + from.lengths[k]);
  }
  return { chords, lengths, stretches, gains };
}

/**
 * Π = Σ (EA/2L)(l − L − α·ΔT·L)² + Σ ½ku² − fᵀu at one load factor, over the mean EA/L. It is a function of a
 * further displacement v from `base`, and is measured from there, so that small gains do not drown in round-off.
 */
export class Energy {
  /** Six numbers a node at v = 0, settlements included. */
  readonly motion: Float64Array;
  private readonly states: BarStates;

  constructor(
    readonly truss: Truss,
    private readonly actions: Actions,
    readonly factor: number,
    readonly base: Float64Array,
  ) {
    const { bars } = truss;
    this.motion = addScaled(truss.expand(base), factor, actions.settled);
    const drawn = {
      chords: new Float64Array(3 * bars.length),
      lengths: new Float64Array(bars.map(({ length }) => length)),
      stretches: new Float64Array(bars.map(({ member }) => -factor * actions.growth[member])),
    };
    bars.forEach(({ chord }, k) => drawn.chords.set(chord, 3 * k));
    this.states = moved(bars, drawn, this.motion);
  }

  /** The elastic strain at v = 0, by the bar's place in the truss. */
  strain(bar: number): number {
    return this.states.stretches[bar] / this.truss.bars[bar].length;
  }

  value = (v: Float64Array): number => {
    const { bars, springs, meanStiffness } = this.truss;
    const further = this.truss.expand(v);
    const { gains, stretches } = moved(bars, this.states, further);
    let energy = -this.factor * dot(this.actions.loads, further);
    for (let k = 0; k < bars.length; k++)
      energy += bars[k].stiffness * gains[k] * (stretches[k] - gains[k] / 2);
    for (const { place, stiffness } of springs) {
      energy += stiffness * further[place] * (this.motion[place] + further[place] / 2);
    }
    return energy / meanStiffness;
  };

  gradient = (v: Float64Array): Float64Array => {
    const { bars, springs, meanStiffness } = this.truss;
    const further = this.truss.expand(v);
    const { chords, lengths, stretches } = moved(bars, this.states, further);
    const forces = scale(this.actions.loads.slice(), -this.factor);
    for (let k = 0; k < bars.length; k++) {
      const { from, to, stiffness } = bars[k];
      const perLength = (stiffness * stretches[k]) / lengths[k];
      for (let axis = 0; axis < 3; axis++) {
        forces[6 * to + axis] += perLength * chords[3 * k + axis];
        forces[6 * from + axis] -= perLength * chords[3 * k + axis];
      }
    }
    for (const { place, stiffness } of springs)
      forces[place] += stiffness * (this.motion[place] + further[place]);
    return scale(this.truss.reduce(forces), 1 / meanStiffness);
  };

  /** The tangent stiffness: (EA/L)·eeᵀ + (N/l)·(I − eeᵀ) for each bar. */
  hessian = (v: Float64Array): SparseSymmetric => {
    const { chords, lengths, stretches } = moved(this.truss.bars, this.states, this.truss.expand(v));
    return this.truss.assemble(({ stiffness }, k) => ({
      e: scaled3(vectorAt(chords, 3 * k), 1 / lengths[k]),
      along: stiffness,
      across: (stiffness * stretches[k]) / lengths[k],
    }));
  };
}
