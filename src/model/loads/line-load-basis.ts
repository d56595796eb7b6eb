// A project holds a line load in global axes, per length of member. Loading codes give snow and wind otherwise.
import { nodesById } from '../nodes';
import type { Project, Vector } from '../schema';
import { distance, dot, norm, scale, subtract, unit, zeros } from '../vector';

/** `plan`: downwards, per horizontal length. `across`: square to the member, in its upright plane. */
export type LineLoadBasis = 'plan' | 'across';

const ROUND_OFF = 1e-9;

/** From the start of each member to its end. */
export function memberAxes(project: Project): (member: string) => Vector {
  const nodes = nodesById(project);
  const members = new Map(project.members.map((member) => [member.id, member]));
  return (id) => {
    const member = members.get(id);
    const [from, to] = member ? [nodes.get(member.from), nodes.get(member.to)] : [];
    return from && to ? subtract(to.at, from.at) : zeros(project.dimension);
  };
}

/** The stored load for a size of 1, whichever way the member was drawn. Across an upright member it acts along +x. */
function unitLoad(basis: LineLoadBasis, axis: Vector): Vector {
  const none = zeros(axis.length);
  const down = none.with(-1, -1);
  const run = Math.hypot(...axis.slice(0, -1));
  if (run <= ROUND_OFF * norm(axis)) return basis === 'plan' ? none : none.with(0, 1);
  if (basis === 'plan') return scale(down, run / norm(axis));
  const along = unit(axis);
  return unit(subtract(down, scale(along, dot(down, along))));
}

export function lineLoadOf(basis: LineLoadBasis, axis: Vector, size: number): Vector {
  return unitLoad(basis, axis).map((part) => part * size || 0);
}

/** The size of a stored load on a basis; undefined where it acts another way. */
export function sizeOnBasis(basis: LineLoadBasis, axis: Vector, force: Vector): number | undefined {
  const one = unitLoad(basis, axis);
  if (norm(one) === 0) return undefined;
  const size = dot(force, one) / dot(one, one);
  return distance(force, scale(one, size)) <= ROUND_OFF * norm(force)
    ? Number(size.toPrecision(10))
    : undefined;
}
