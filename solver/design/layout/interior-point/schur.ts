import { addressOf, withScope } from '../../../kernels/memory';
import { runTasks, threadCount } from '../../../kernels/team';
import { resident } from '../../../linalg/blocked';
import type { Matrix } from '../../../linalg/matrix';
import type { StabilityBlock } from './stability-block';

/** As in the kernel: a term has six entries whatever the dimension, and a panel has four terms. */
const ENTRIES = 6;
const PANEL = 4;
const TASK_ROWS = 32;

/** Receives a bar's share of one direction: so much area, and so much force in the block's case. */
type AddBar = (bar: number, area: number, force: number) => void;

/**
 * H_pq += (X·S_p·Z)•S_q on the lower triangle, where S_p is the change of the block along direction p. Each S_p is
 * a short sum of terms w·vvᵀ, so that an entry costs O(1): Σ w_r·w_s·(v_rᵀ·X·v_s)·(v_rᵀ·Z·v_s).
 */
export function addSchurEntries(
  H: Matrix,
  block: StabilityBlock,
  X: Matrix,
  Z: Matrix,
  describe: (direction: number, add: AddBar) => void,
): void {
  const { rows, freedoms, factors, order } = block;
  const { width, bars } = block.problem;
  const dimension = width / 2;
  withScope((scope) => {
    const most = (2 * dimension - 1) * bars.length;
    const starts = scope.int32(H.rows + 1);
    const owners = scope.int32(most);
    const indices = scope.int32(ENTRIES * most);
    const values = scope.float64(ENTRIES * most);
    const weights = scope.float64(most);
    let count = 0;
    let direction = 0;
    const addTerm = (bar: number, r: number, weight: number): void => {
      for (let e = 0; e < width; e++) {
        indices[ENTRIES * count + e] = Math.max(0, freedoms[width * bar + e]);
        values[ENTRIES * count + e] = rows[width * (dimension * bar + r) + e];
      }
      owners[count] = direction;
      weights[count++] = weight;
    };
    const add: AddBar = (bar, area, force) => {
      if (area !== 0) addTerm(bar, 0, area * factors.elastic[bar]);
      if (force !== 0) for (let r = 1; r < dimension; r++) addTerm(bar, r, force * factors.geometric[bar]);
    };
    for (; direction < H.rows; direction++) {
      describe(direction, add);
      starts[direction + 1] = count;
    }
    const workBytes = 8 * PANEL * (2 * order + H.rows);
    const work = scope.reserve(workBytes * threadCount());
    const arrays = [
      H.data,
      resident(scope, X).data,
      resident(scope, Z).data,
      starts,
      owners,
      indices,
      values,
    ];
    const args = [TASK_ROWS, H.rows, order, ...arrays.map(addressOf), addressOf(weights), work, workBytes];
    runTasks('addSchurRows', Math.ceil(H.rows / TASK_ROWS), args, 14 * count * (count + 2 * order));
  });
}
