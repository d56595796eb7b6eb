import { maxNorm, plusScaled } from '../../linalg/vector';
import type { Actions } from '../../mechanics/large-displacement/actions';
import { Energy } from '../../mechanics/large-displacement/energy';
import { Tangent } from '../../mechanics/large-displacement/stability';
import type { Truss } from '../../mechanics/large-displacement/truss';
import type { Minimizer } from '../../optimize/unconstrained/problem';

/** Shares of the load: the imbalance aimed for, and the one accepted where round-off stalls a search. */
const [AIM, ACCEPTED] = [1e-8, 5e-6];
const MOST_ITERATIONS = 100_000;
const MOST_RESTARTS = 8;
const MOST_NUDGES = 8;
/** A smooth path goes at most twice as far as its tangent says, even into a limit point. */
const LEASH = 4;

/** Finds equilibria under one loading by minimising the potential energy. */
export class Equilibria {
  /** Set once the search cannot go on. */
  ending?: 'stopped' | 'lost';
  private readonly typicalStep: number;
  private readonly maxStep: number;

  /** `onIterate` returns true to stop. */
  constructor(
    readonly truss: Truss,
    readonly actions: Actions,
    private readonly minimise: Minimizer,
    private readonly onIterate: () => boolean,
  ) {
    const { nodes } = truss.structure;
    const extents = [0, 1, 2].map((axis) =>
      maxNorm(truss.bars.map(({ from }) => nodes[from][axis] - nodes[truss.bars[0].to][axis])),
    );
    // Short steps keep to the nearest valley; but one stub of a bar must not set the pace of a whole dome.
    this.maxStep = Math.max(0.01 * truss.shortest, 0.002 * maxNorm(extents));
    this.typicalStep = this.maxStep / 10;
  }

  energy(factor: number, base: Float64Array): Energy {
    return new Energy(this.truss, this.actions, factor, base);
  }

  /** The equilibrium downhill from `from`. With the distance `expected`, it gives up on one that is much further. */
  settle(factor: number, from: Float64Array, expected?: number): Tangent | undefined {
    const { truss, typicalStep } = this;
    const load = this.actions.size / truss.meanStiffness;
    const here = new Float64Array(from.length);
    const leash = LEASH * (expected ?? Infinity) + typicalStep;
    const maxStep = Math.max(this.maxStep, 1.5 * (expected ?? 0));
    let energy = this.energy(factor, from);
    let imbalance = maxNorm(energy.gradient(here));
    for (let restart = 0; restart < MOST_RESTARTS && imbalance > AIM * factor * load; restart++) {
      const { value, gradient, hessian } = energy;
      const problem = { value, gradient, hessian, maxStep, typicalStep, terms: truss.bars.length };
      const { x, ending } = this.minimise(problem, here, {
        tolerance: AIM * factor * load,
        maxIterations: MOST_ITERATIONS,
        onIterate: (v) => {
          if (this.onIterate()) this.ending = 'stopped';
          return this.ending !== undefined || maxNorm(v) > leash;
        },
      });
      if (ending === 'iteration-limit') this.ending = 'lost';
      if (this.ending || ending === 'stopped') return undefined;
      const before = imbalance;
      energy = this.energy(factor, plusScaled(energy.base, 1, x));
      imbalance = maxNorm(energy.gradient(here));
      if (restart > 0 && imbalance > before / 2) break;
    }
    return imbalance <= ACCEPTED * Math.max(factor, 0.01) * load ? new Tangent(energy) : undefined;
  }

  /** Symmetry can hold a minimizer on a saddle. This nudges it off, harder each time, until it rests. */
  leaveSaddle(start: Tangent | undefined): Tangent | undefined {
    let at = start;
    for (let nudge = 0; at?.isSaddle && nudge < MOST_NUDGES; nudge++) {
      const { factor, base } = at.energy;
      const motion = at.weakMotion();
      at = motion && this.settle(factor, plusScaled(base, this.typicalStep * 2 ** nudge, motion));
    }
    return at?.isSaddle ? undefined : at;
  }
}
