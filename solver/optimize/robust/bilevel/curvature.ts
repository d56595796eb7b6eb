import { zeros, type Matrix } from '../../../linalg/matrix';
import type { Random } from '../../../linalg/random';
import { partOf, type ProductSet } from '../product-set';
import type { UncertainEvaluation, UncertainProgramme } from '../uncertain-programme';

/**
 * For each constraint, λ̄ by parameter, such that 2·diag(λ̄) − ∂²g/∂w² is positive semidefinite all over the set. The
 * parameters of a ball share one value.
 */
export type CurvatureBounds = readonly Float64Array[];

const STEP = 1e-5;
const SAMPLES = 40;
const SAFETY = 1.5;

/** The evaluations a short step along each axis of w, taken towards the centre. */
function neighbours(
  programme: UncertainProgramme,
  x: Float64Array,
  w: Float64Array,
  visit: (at: UncertainEvaluation, axis: number, step: number) => void,
): boolean {
  return w.every((value, axis) => {
    const step = value > 0 ? -STEP : STEP;
    const at = programme.evaluate(x, w.with(axis, value + step));
    if (at) visit(at, axis, step);
    return at !== undefined;
  });
}

/** What the bound adds to a constraint at w: λ̄·(1 − wᵀw) for a ball, Σ λ̄ₖ·(1 − wₖ²) for a box. */
export function chargeOf({ blocks }: ProductSet, bound: Float64Array, w: Float64Array): number {
  let charge = 0;
  for (const block of blocks) {
    const [own, part] = [partOf(bound, block), partOf(w, block)];
    if (block.set === 'ellipsoid') charge += own[0];
    part.forEach((value, k) => (charge += own[k] * ((block.set === 'box' ? 1 : 0) - value * value)));
  }
  return charge;
}

/** An estimate, and no proof: Gershgorin's bound on the Hessians at the centre and at random extremes, with half again. */
export function sampledCurvature(
  programme: UncertainProgramme,
  x: Float64Array,
  random: Random,
  shouldStop?: () => boolean,
): CurvatureBounds | undefined {
  const { set } = programme;
  let bounds: Float64Array[] | undefined;
  for (let sample = 0; sample <= SAMPLES && !(bounds && shouldStop?.()); sample++) {
    const w = sample === 0 ? set.centre() : set.drawExtreme(random);
    const here = programme.evaluate(x, w);
    if (!here) return undefined;
    const slopes = Array.from(here.constraints, (_, row) => here.scenarioGradient(row));
    const largest = (bounds ??= slopes.map(() => set.centre()));
    const exists = neighbours(programme, x, w, (at, axis, step) => {
      slopes.forEach((slope, row) => {
        const disc = at.scenarioGradient(row).reduce((sum, value, j) => {
          const entry = (value - slope[j]) / step;
          return sum + (j === axis ? entry : Math.abs(entry));
        }, 0);
        largest[row][axis] = Math.max(largest[row][axis], (SAFETY * disc) / 2);
      });
    });
    if (!exists) return undefined;
  }
  return bounds?.map((bound) =>
    set.assemble((block) => {
      const part = partOf(bound, block);
      return block.set === 'box' ? part : part.fill(part.reduce((a, b) => Math.max(a, b)));
    }),
  );
}

/** ∂²g/∂w² and, by rows of w, ∂²g/∂w∂x. */
export function secondDerivatives(
  programme: UncertainProgramme,
  x: Float64Array,
  w: Float64Array,
  row: number,
  first: { byScenario: Float64Array; byDesign: Float64Array },
): { ww: Matrix; wx: Matrix } {
  const [ww, wx] = [zeros(w.length), zeros(w.length, x.length)];
  neighbours(programme, x, w, (at, axis, step) => {
    const rates = (after: Float64Array, before: Float64Array): Float64Array =>
      after.map((value, j) => (value - before[j]) / step);
    ww.data.set(rates(at.scenarioGradient(row), first.byScenario), axis * w.length);
    wx.data.set(rates(at.gradients([row])[0], first.byDesign), axis * x.length);
  });
  return { ww, wx };
}
