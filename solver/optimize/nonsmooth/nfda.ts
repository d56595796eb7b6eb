import { norm, plusScaled } from '../../linalg/vector';
import { endedAt, undefinedStart } from '../endings';
import type { Controls, Solution } from '../programme';
import { CuttingPlanes, heightAt, planeOf } from './cutting-planes';
import type { NonsmoothProgramme } from './programme';

const TOLERANCE = 1e-4;
/** The share of the way to the nearest plane that a step goes, without and with a nonsmooth constraint. */
const [MU, CONSTRAINED_MU] = [0.75, 0.8];
const CUTS_PER_VARIABLE = 5;
/** NFDNA shortens a step by this factor until its cut is safe, and starts afresh after this many serious steps. */
const [SHORTEN, FRESH_START] = [0.8, 20];
const MOST_SHORTENINGS = 120;

interface NonsmoothControls extends Controls {
  /** Keeps t_max at 1, so that a long step cannot leave the basin of a function that is unbounded below. */
  shortSteps?: boolean;
}

type Functions = NonNullable<ReturnType<NonsmoothProgramme['evaluate']>>;

/** The point v = (x, z), kept strictly above the graph of f and inside the cuts. */
class Epigraph {
  readonly planes: CuttingPlanes;
  v: Float64Array;
  seriousSteps = 0;

  constructor(
    programme: NonsmoothProgramme,
    start: Float64Array,
    public at: Functions,
    private readonly isConvex: boolean,
  ) {
    const { value } = at.objective;
    this.planes = new CuttingPlanes(programme);
    this.v = Float64Array.of(...start, value + 0.1 * Math.max(1, Math.abs(value)));
    this.forget();
  }

  get x(): Float64Array {
    return this.v.subarray(0, -1);
  }

  /** Keeps only the cuts at the present point. */
  forget(): void {
    this.planes.cuts = [];
    this.cutAt(this.v, this.at);
  }

  cutAt(point: Float64Array, { objective, constraint }: Functions): void {
    this.planes.cuts.push(planeOf(objective, point, -1));
    if (constraint) this.planes.cuts.push(planeOf(constraint, point, 0));
  }

  /** Whether the cut at a trial point leaves room to go half way down to the graph. A convex function's always does. */
  admits(trial: Float64Array, there: Functions): boolean {
    return this.isConvex || heightAt(planeOf(there.objective, trial, -1), this.midpoint()) <= 0;
  }

  /** Moves to a trial point above the graph or, if f is higher there, straight down. */
  stepTo(trial: Float64Array, there: Functions, mu: number): void {
    const { planes } = this;
    const [z, f] = [this.v[trial.length - 1], this.at.objective.value];
    if (there.constraint || there.objective.value <= f) [this.v, this.at] = [trial, there];
    else this.v = this.v.with(-1, z - mu * (z - f));
    this.seriousSteps++;
    planes.cuts = planes.cuts.slice(-CUTS_PER_VARIABLE * this.x.length * (there.constraint ? 2 : 1));
    if (this.isConvex) return this.cutAt(trial, there);
    const midpoint = this.midpoint();
    planes.cuts =
      this.seriousSteps % FRESH_START === 0 ? [] : planes.cuts.filter((cut) => heightAt(cut, midpoint) <= 0);
    this.cutAt(this.v, this.at);
  }

  private midpoint(): Float64Array {
    return this.v.with(-1, (this.v[this.v.length - 1] + this.at.objective.value) / 2);
  }
}

function descend(
  programme: NonsmoothProgramme,
  start: Float64Array,
  controls: NonsmoothControls,
  isConvex: boolean,
): Solution {
  const { tolerance = TOLERANCE, maxIterations = 2000 + 100 * start.length, shortSteps } = controls;
  const first = programme.evaluate(start);
  const run = first && new Epigraph(programme, start, first, isConvex);
  if (!run?.planes.isInside(run.v) || !((run.at.constraint?.value ?? -1) < 0)) return undefinedStart(start);
  const mu = run.at.constraint ? CONSTRAINED_MU : MU;
  let tMax = 1;
  /** The serious step at which NFDNA last doubted a minimum, since old cuts can fake one. */
  let doubted = -1;

  for (let iteration = 0; ; iteration++) {
    const iterate = { iteration, x: run.x, objective: run.at.objective.value, violation: 0 };
    if (controls.onIterate?.(iterate)) return endedAt(iterate, 'stopped');
    if (iteration >= maxIterations) return endedAt(iterate, 'iteration-limit');

    const found = run.planes.direction(run.v);
    if (!found || (norm(found.d0) <= tolerance && found.leastMultiplier >= -tolerance)) {
      if (isConvex || doubted === run.seriousSteps) return endedAt(iterate, found ? 'converged' : 'stalled');
      doubted = run.seriousSteps;
      run.forget();
      continue;
    }

    let t = Math.min(tMax, mu * found.room);
    for (let shortenings = 0; ; shortenings++, t *= SHORTEN) {
      if (shortenings > MOST_SHORTENINGS) return endedAt(iterate, 'stalled');
      const trial = plusScaled(run.v, t, found.d);
      const there = programme.evaluate(trial.subarray(0, -1));
      if (!there) continue;
      const isSerious = trial[start.length] > there.objective.value && (there.constraint?.value ?? -1) < 0;
      if (isSerious) {
        run.stepTo(trial, there, mu);
        if (t === tMax && !shortSteps) tMax *= 2;
      } else if (run.admits(trial, there)) run.cutAt(trial, there);
      else continue;
      break;
    }
  }
}

/**
 * The nonsmooth feasible directions algorithm of Herskovits, Freire, Tanaka and Canelas, for a convex f. With a convex
 * constraint it is Tanaka's NFDCA. The start must be strictly feasible, and so is every iterate.
 */
export function nfda(
  programme: NonsmoothProgramme,
  start: Float64Array,
  controls: NonsmoothControls = {},
): Solution {
  return descend(programme, start, controls, true);
}

/** Tanaka's variant for a locally Lipschitz f under linear limits. It ends at a stationary point. */
export function nfdna(
  programme: NonsmoothProgramme,
  start: Float64Array,
  controls: NonsmoothControls = {},
): Solution {
  return descend(programme, start, controls, false);
}
