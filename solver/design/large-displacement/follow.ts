import { maxNorm } from '../../linalg/vector';
import type { LoadPath } from '../../mechanics/large-displacement/load-path';
import { Tangent } from '../../mechanics/large-displacement/stability';
import { hasSnapped, isSmooth, predicted } from './continuity';
import type { Equilibria } from './equilibrium';

/** The longest step, as a share of the factor aimed for. */
const LONGEST = 0.1;
/** Shares of the present factor: the step at which halving ends, and the one that then crosses the difficulty. */
const [FINEST, CROSSING] = [2e-5, 2e-3];
const LEAST_FACTOR = 1e-12;
/** A mechanism has no tangent to follow until this much of the load has stiffened it. */
const TAKING_UP = 1e-3;
const MOST_TRIALS = 3000;

/** Raises the load from nothing. A step that may hide a snap or a bifurcation is halved until that is located. */
export class PathFollower {
  readonly path: LoadPath;
  private at: Tangent;

  constructor(private equilibria: Equilibria) {
    this.at = new Tangent(equilibria.energy(0, new Float64Array(equilibria.truss.unknowns.length)));
    this.path = { ending: 'reached', factors: [0], motions: [this.at.energy.motion], stableTo: 0 };
  }

  get factor(): number {
    return this.at.energy.factor;
  }

  load(): void {
    const isSlack = this.at.weakMotion() !== undefined;
    const isReached = (!isSlack || this.takeUp()) && this.raise(1, isSlack ? TAKING_UP : LONGEST);
    this.path.ending = isReached ? 'reached' : (this.equilibria.ending ?? 'lost');
  }

  /** Goes on past the load, only to learn how far off the first critical point is. */
  lookAhead(equilibria: Equilibria, end: number): void {
    this.equilibria = equilibria;
    this.raise(end, LONGEST * end);
  }

  private raise(end: number, firstStep: number): boolean {
    const { path } = this;
    let [step, mayGrow] = [firstStep, true];
    for (let trial = 0; this.factor < end; trial++) {
      if (this.equilibria.ending || trial >= MOST_TRIALS) return false;
      if (end > 1 && path.critical !== undefined) break;
      const next = this.factor + step > end - 1e-9 ? end : this.factor + step;
      const finest = LEAST_FACTOR + this.factor * (path.critical === undefined ? FINEST : CROSSING);
      const found = path.snap === undefined ? this.smoothStep(next) : this.anyStep(next);
      if (found) {
        this.arrive(found);
        [step, mayGrow] = [mayGrow ? Math.min(2 * step, LONGEST * end) : step, true];
      } else if (next - this.factor > finest) {
        [step, mayGrow] = [(next - this.factor) / 2, false];
      } else {
        const crossing = Math.max(4 * finest, CROSSING * this.factor);
        if (!this.cross(Math.min(end, this.factor + crossing))) return false;
        step = path.snap === undefined ? crossing : LONGEST;
      }
    }
    return true;
  }

  private arrive(at: Tangent): void {
    const { path } = this;
    const { factor, motion } = at.energy;
    this.at = at;
    path.stableTo = path.critical ?? factor;
    if (factor > 1) return;
    path.factors.push(factor);
    path.motions.push(motion);
  }

  /** The next equilibrium, if it is surely stable and on the same branch. */
  private smoothStep(factor: number): Tangent | undefined {
    const { equilibria, at } = this;
    const loaded = equilibria.energy(factor, at.energy.base);
    const ahead = predicted(at, loaded);
    if (this.path.critical === undefined && at.findsSaddle(loaded.hessian(ahead))) return undefined;
    const found = equilibria.settle(factor, at.energy.base, maxNorm(ahead));
    return found && !found.isSaddle && isSmooth(equilibria, at, found, loaded, ahead) ? found : undefined;
  }

  private anyStep(factor: number): Tangent | undefined {
    return this.equilibria.leaveSaddle(this.equilibria.settle(factor, this.at.energy.base));
  }

  private takeUp(): boolean {
    const first = this.equilibria.settle(TAKING_UP, this.at.energy.base);
    if (first?.isSaddle) this.path.critical = this.path.snap = 0;
    const found = this.equilibria.leaveSaddle(first);
    if (found) this.arrive(found);
    return found !== undefined;
  }

  /** Steps over the place that halving has located, and names what is there. */
  private cross(factor: number): boolean {
    const { equilibria, at, path } = this;
    const loaded = equilibria.energy(factor, at.energy.base);
    const isForetold = at.findsSaddle(loaded.hessian(predicted(at, loaded)));
    if (isForetold) path.critical ??= this.factor;
    if (isForetold && factor > 1) return true;

    const first = equilibria.settle(factor, at.energy.base);
    const found = equilibria.leaveSaddle(first);
    const isSnap = found && hasSnapped(equilibria, at, found);
    if (!found || equilibria.ending) return false;
    if (isSnap || isForetold || first?.isSaddle) {
      path.critical ??= this.factor;
      if (factor <= 1) path[isSnap ? 'snap' : 'bifurcation'] ??= this.factor;
    }
    this.arrive(found);
    return true;
  }
}
