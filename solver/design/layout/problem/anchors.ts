import type { Structure } from '../../../mechanics/structure';

export interface Anchor {
  node: number;
  axis: 0 | 1 | 2;
}

/**
 * The only restraint along an axis takes no force where the loads along it cancel: it just stops the whole structure
 * from sliding, and could as well be anywhere. So a span on a pin and a roller can still be symmetric.
 */
export function anchorsOf(
  { supports, dimension }: Structure,
  cases: readonly { forces: Float64Array; gravity: number }[],
): Anchor[] {
  const axes = ([0, 1, 2] as const).slice(0, dimension);
  return axes.flatMap((axis) => {
    const holding = supports.filter(
      ({ fixed, springs, normal }) => fixed.includes(axis) || springs?.[axis] || normal?.[axis],
    );
    const [only] = holding;
    if (holding.length !== 1 || only.springs || only.normal) return [];
    const cancel = cases.every(({ forces, gravity }) => {
      let [total, size] = [0, 0];
      for (let c = axis; c < forces.length; c += 3)
        [total, size] = [total + forces[c], size + Math.abs(forces[c])];
      return Math.abs(total) <= 1e-14 * size && (gravity === 0 || axis < dimension - 1);
    });
    return cancel ? [{ node: only.node, axis }] : [];
  });
}
