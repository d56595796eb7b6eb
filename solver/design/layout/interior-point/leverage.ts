import { kernel } from '../../../kernels/instance';
import { addressOf, withScope } from '../../../kernels/memory';
import { scale } from '../../../linalg/vector';
import type { Reduced } from './reduced-system';
import type { Scaling } from './scaling';

const SAMPLES_A_STEP = 2;
/** What a step counts for, against the next. */
const MEMORY = 0.6;

/**
 * By area, a running estimate of its leverage w·bᵀN⁻¹b in the normal matrix N = Σ w·bbᵀ. The leverages add up to the
 * number of equations. A bar that carries force, or that alone holds a node's multipliers in place, has about 1; the
 * multipliers would hardly move without one that has little.
 */
export class Leverage {
  private readonly sums: Float64Array;
  private total = 0;
  private samples = 0;

  constructor(areaCount: number) {
    this.sums = new Float64Array(areaCount);
  }

  /** NaN before the first step. */
  of(area: number): number {
    return this.sums[area] / this.total;
  }

  /** A gradient of ±√D gives a Δy whose covariance is N⁻¹. */
  sample(scaling: Scaling, system: Reduced): void {
    const { bars, diagonal } = scaling;
    const balanced = new Float64Array(bars.problem.space.load.length);
    withScope((scope) => {
      const g = scope.uninitialised(diagonal.length);
      const sums = scope.float64(scale(this.sums, MEMORY));
      for (let count = 0; count < SAMPLES_A_STEP; count++) {
        kernel('drawPushes')(addressOf(g), addressOf(diagonal), g.length, ++this.samples);
        const { y } = system.solve(g, balanced, false);
        scaling.reduce(bars.multiplyTransposed(scope.float64(y), g));
        kernel('addResponses')(bars.address, addressOf(g), addressOf(diagonal), addressOf(sums));
      }
      this.sums.set(sums);
      this.total = MEMORY * this.total + SAMPLES_A_STEP;
    });
  }
}
