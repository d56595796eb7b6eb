import type { Support, Vector3 } from './structure';
import { across, AXES, cross, dot3, norm3, plus3, unit3, ZERO } from './vector3';

/** The part of an inclined roller's normal that the fixed axes do not hold already, if there is any. */
function extraNormal({ normal, fixed }: Support): Vector3 | undefined {
  if (!normal) return undefined;
  const part = (axis: 0 | 1 | 2): number => (fixed.includes(axis) ? 0 : normal[axis]);
  const extra: Vector3 = [part(0), part(1), part(2)];
  return norm3(extra) > 1e-9 ? extra : undefined;
}

/** An orthonormal basis of the translations that a support allows. Springs allow all. */
export function freeDirections(support: Support | undefined, dimension: 2 | 3): Vector3[] {
  const isFixed = (axis: number): boolean => support?.fixed.some((freedom) => freedom === axis) ?? false;
  const axes = AXES.filter((_, axis) => axis < dimension && !isFixed(axis));
  const extra = support && extraNormal(support);
  if (!extra) return axes;
  if (axes.length <= 1) return [];
  const normal = unit3(extra);
  const flattest = axes.reduce((a, b) => (Math.abs(dot3(b, normal)) < Math.abs(dot3(a, normal)) ? b : a));
  const first = unit3(across(flattest, normal));
  return axes.length === 2 ? [first] : [first, cross(normal, first)];
}

/** The translation when a fixed axis settles by 1: an inclined roller makes the node slide as well. */
export function unitSettlement(support: Support | undefined, axis: number): Vector3 {
  const extra = support && extraNormal(support);
  if (!extra) return AXES[axis];
  return plus3(AXES[axis], extra, -(support.normal ?? ZERO)[axis] / dot3(extra, extra));
}

/** In plastic theory a spring takes any force, as a fixed support does. */
export function withSpringsFixed(support: Support): Support {
  const sprung = ([0, 1, 2] as const).filter(
    (axis) => support.springs?.[axis] && !support.fixed.includes(axis),
  );
  return { ...support, fixed: [...support.fixed, ...sprung] };
}
