import { kernel } from '../../../kernels/instance';
import { addressOf, withScope } from '../../../kernels/memory';
import { addProducts } from '../../../linalg/resident-vector';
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

  /** Pushes every multiplier by ±√(x/s). The Newton system projects the push, and what is left of it is the sample. */
  sample(scaling: Scaling, system: Reduced): void {
    const { bars, ratio } = scaling;
    const balanced = new Float64Array(bars.problem.space.load.length);
    withScope((scope) => {
      const [push, change] = [scope.uninitialised(ratio.length), scope.uninitialised(ratio.length)];
      const gradient = scope.uninitialised(scaling.diagonal.length);
      const sums = scope.float64(scale(this.sums, MEMORY));
      this.total *= MEMORY;
      for (let count = 0; count < SAMPLES_A_STEP; count++) {
        kernel('drawPushes')(addressOf(push), addressOf(ratio), ratio.length, ++this.samples);
        const { d } = system.solve(
          scaling.reduce(bars.addSlackGradient(push, gradient.fill(0))),
          balanced,
          false,
        );
        addProducts(push, -1, ratio, scaling.slackChange(d, change));
        kernel('addResponses')(bars.address, addressOf(push), addressOf(ratio), addressOf(sums));
        this.total++;
      }
      this.sums.set(sums);
    });
  }
}
