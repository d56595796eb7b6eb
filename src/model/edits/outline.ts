import { refuse } from '../input-error';
import type { Project, Vector } from '../schema';
import { cross, distance, dot, norm, subtract, unit } from '../vector';
import { positionOf } from './draw';

interface Corner {
  id: string;
  at: Vector;
}

function greatest(corners: readonly Corner[], measure: (at: Vector) => number): Vector {
  return corners.reduce((best, corner) => (measure(corner.at) > measure(best.at) ? corner : best)).at;
}

/** The corners, in order, of the smallest convex panel that holds these nodes. */
export function outlineOf(project: Project, ids: Iterable<string>): string[] {
  const corners = [...ids].map((id) => ({ id, at: positionOf(project, id) }));
  if (corners.length < 3) refuse('A panel needs three nodes or more');
  const origin = greatest(corners, (at) => distance(at, corners[0].at));
  const along = subtract(
    greatest(corners, (at) => distance(at, origin)),
    origin,
  );
  const spread = (at: Vector): Vector => cross(along, subtract(at, origin));
  const widest = spread(greatest(corners, (at) => norm(spread(at))));
  const least = 1e-9 * dot(along, along);
  if (!(norm(widest) > least)) refuse('These nodes lie in one line, so they make no panel');
  const normal = unit(widest);
  if (corners.some(({ at }) => Math.abs(dot(subtract(at, origin), normal)) > 1e-3 * norm(along))) {
    refuse('These nodes do not lie in one plane; load one flat panel at a time');
  }
  // Andrew's monotone chain.
  const across = cross(normal, along);
  const rank = ({ at }: Corner): number => Math.round(dot(subtract(at, origin), along) / least);
  const sorted = corners.toSorted((a, b) => rank(a) - rank(b) || dot(subtract(a.at, b.at), across));
  const half = (run: readonly Corner[]): Corner[] => {
    const chain: Corner[] = [];
    const turnsLeft = ([a, b]: Corner[], c: Corner): boolean =>
      dot(cross(subtract(b.at, a.at), subtract(c.at, a.at)), normal) > least;
    for (const corner of run) {
      while (chain.length >= 2 && !turnsLeft(chain.slice(-2), corner)) chain.pop();
      chain.push(corner);
    }
    return chain.slice(0, -1);
  };
  return [...half(sorted), ...half(sorted.toReversed())].map(({ id }) => id);
}
