import { withFreedom } from '../freedoms';
import { refuse } from '../input-error';
import type { Freedom, Support, Vector } from '../schema';
import { AXES } from '../schema/basics';
import { add, dot, norm, scale, unit, zeros } from '../vector';
import { patch, unlessEmpty } from './lists';
import { PARALLEL, type Motion } from './motion';
import { cleanPoint } from './node-placer';

/** The axes that lie in the span of these orthonormal directions, and a direction in it that is none of them. */
function axesIn(directions: readonly Vector[]): { whole: number[]; oblique?: Vector } {
  const shadows = AXES.map((_, axis) =>
    directions.reduce((sum, along) => add(sum, scale(along, along[axis])), zeros(3)),
  );
  const isWhole = (shadow: Vector): boolean => 1 - dot(shadow, shadow) < PARALLEL ** 2;
  const oblique = shadows.find((shadow) => !isWhole(shadow) && norm(shadow) > 0.5);
  return { whole: [0, 1, 2].filter((axis) => isWhole(shadows[axis])), oblique: oblique && unit(oblique) };
}

/** The support as it stands once turned or reflected. One held direction that leaves the axes becomes an inclined roller. */
export function turnSupport(support: Support, { direction }: Motion, dimension: number): Support {
  if (!direction) return support;
  const turned: Support = { node: support.node, fix: [] };
  let normal = support.normal && cleanPoint(direction(support.normal));
  const springs: Support['springs'] = {};
  for (const prefix of ['', 'r'] as const) {
    const freedoms = AXES.map((axis): Freedom => `${prefix}${axis}`);
    const stiffnesses = freedoms.map((freedom) =>
      support.fix.includes(freedom) ? Infinity : (support.springs?.[freedom] ?? 0),
    );
    // Axes of one stiffness hold every direction between them alike, so only their span matters.
    for (const stiffness of new Set(stiffnesses.filter(Boolean))) {
      const directions = [0, 1, 2]
        .filter((axis) => stiffnesses[axis] === stiffness)
        .map((axis) => direction(zeros(3).with(axis, 1)));
      const { whole, oblique } = axesIn(directions);
      for (const axis of whole) {
        if (stiffness === Infinity) turned.fix = withFreedom(turned.fix, freedoms[axis], true);
        else springs[freedoms[axis]] = stiffness;
      }
      if (!oblique) continue;
      if (prefix || stiffness < Infinity || normal || whole.length + 1 < directions.length) {
        refuse(`The support at "${support.node}" cannot be turned off the axes. Copy without supports`);
      }
      normal = cleanPoint(oblique.slice(0, dimension));
    }
  }
  return patch(turned, { springs: unlessEmpty(springs), normal });
}
