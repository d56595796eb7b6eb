import { undefinedStart } from '../../endings';
import type { Solution } from '../../programme';
import { marginsAt, type Margin } from '../linearised/linearised-robust';
import { multipliersByRow } from '../scenario-programme';
import type { UncertainProgramme } from '../uncertain-programme';
import { chargeOf, type CurvatureBounds } from './curvature';
import {
  sequentialBilevel,
  type BilevelControls,
  type BilevelSolution,
  type Estimate,
} from './sequential-bilevel';

/** `isCovered`: the bounds that were used are no less than those at the returned design, and every estimate holds. */
interface SafeSolution extends Solution, Pick<BilevelSolution, 'estimates'> {
  isCovered: boolean;
}

const MOST_ROUNDS = 12;
/** Room for a bound to grow with the design before another round is needed. */
const HEADROOM = 1.05;
/** Growth that adds less than this to an estimate is round-off in a sampled bound. */
const NEGLIGIBLE = 1e-7;
/** A constraint whose linear estimate is above this at the start of a round takes part in it. */
const NEAR = -0.2;

/**
 * Minimises under the Lagrangian estimates of the worst cases, which err on the safe side. The curvature bounds are
 * held while it solves, found again at the answer, and raised until they cover it. A constraint is left out only if
 * its linear estimate g + ‖∂g/∂w‖* + λ̄, which is higher still, holds. Bounds that do not depend on x are used as given.
 */
export function convexBilevel(
  programme: UncertainProgramme,
  start: Float64Array,
  curvature: CurvatureBounds | ((x: Float64Array) => CurvatureBounds | undefined),
  controls: BilevelControls = {},
): SafeSolution {
  const { set } = programme;
  const centre = set.centre();
  const headroom = typeof curvature === 'function' ? HEADROOM : 1;
  let solution: BilevelSolution = { ...undefinedStart(start), estimates: [] };
  let iterations = 0;
  for (let round = 0; ; round++) {
    const { x, ending } = solution;
    const isOver =
      round > 0 && (ending === 'stopped' || ending === 'undefined-start' || ending === 'infeasible');
    const margins = marginsAt(programme, x);
    const bounds = isOver ? undefined : typeof curvature === 'function' ? curvature(x) : curvature;
    const end = (isCovered: boolean): SafeSolution => {
      const rows = solution.estimates.map(({ row }) => row);
      const multipliers = multipliersByRow(margins?.length ?? 0, rows, solution.multipliers);
      return { ...solution, multipliers, iterations, isCovered };
    };
    if (!margins || !bounds) return end(false);

    const held = new Map(solution.estimates.map((estimate) => [estimate.row, estimate]));
    const linear = (row: number): number => margins[row].value + chargeOf(set, bounds[row], centre);
    const isCovered = margins.every(({ row }) => {
      const used = held.get(row)?.bound;
      const growth = used && bounds[row].map((bound, k) => Math.max(0, bound - used[k]));
      return linear(row) <= 0 || (growth && chargeOf(set, growth, centre) <= NEGLIGIBLE);
    });
    if (round > 0 && isCovered) return end(solution.violation <= 1e-6);
    if (round >= MOST_ROUNDS) return { ...end(false), ending: 'iteration-limit' };

    const estimateOf = ({ row, w }: Margin): Estimate => {
      // The first design may be far from the answer, so its bounds are forgotten; later ones only grow.
      const used = round > 1 ? held.get(row)?.bound : undefined;
      const bound = bounds[row].map((value, k) => Math.max(headroom * value, used?.[k] ?? 0));
      return { row, bound, w: held.get(row)?.w ?? w };
    };
    const estimates = margins.filter(({ row }) => held.has(row) || linear(row) > NEAR).map(estimateOf);
    // A run that crosses a constraint which was left out starts again with it.
    for (let crossed: Margin[] | undefined; crossed?.length !== 0;) {
      estimates.push(...(crossed ?? []).map(estimateOf));
      const taking = new Set(estimates.map(({ row }) => row));
      crossed = [];
      solution = sequentialBilevel(programme, x, estimates, {
        ...controls,
        onIterate(iterate) {
          if (controls.onIterate?.({ ...iterate, iteration: iterations + iterate.iteration })) return true;
          crossed =
            marginsAt(programme, iterate.x)?.filter(({ row, value }) => !taking.has(row) && value > 0) ?? [];
          return crossed.length > 0;
        },
      });
      iterations += solution.iterations;
    }
  }
}
