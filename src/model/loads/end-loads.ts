import type { LoadCase, Member, NodalLoad, PointLoad, Project } from '../schema';
import { add, cross, dot, norm, scale, subtract } from '../vector';
import { patch } from '../edits/lists';
import { spanOf } from '../edits/transform';
import { momentVector } from './kinds';

/** A moment across the member becomes a couple of end forces, and one about its axis stays a moment. */
function byLeverRule(project: Project, member: Member, { at, force, moment }: PointLoad): NodalLoad[] {
  const span = spanOf(project, member);
  const turn = scale(momentVector(moment), 1 / dot(span, span));
  const couple = cross(turn, span);
  const twist = dot(turn, span);
  const atEnd = (node: string, share: number, endForce: number[]): NodalLoad =>
    patch<NodalLoad>(
      { node, force: endForce },
      { moment: twist === 0 ? undefined : scale(span, twist * share) },
    );
  return [
    atEnd(member.from, 1 - at, subtract(scale(force, 1 - at), couple)),
    atEnd(member.to, at, add(scale(force, at), couple)),
  ];
}

/** The nodal loads that stand for the loads on these members, each taken as a simply supported span. */
export function endLoads(
  project: Project,
  { distributed = [], point = [] }: LoadCase,
  members: ReadonlyMap<string, Member>,
): NodalLoad[] {
  const resultants = distributed.flatMap(
    ({ member: id, force, endForce, span: [start, end] = [0, 1] }): PointLoad[] => {
      const member = members.get(id);
      if (!member) return [];
      const length = norm(spanOf(project, member)) * (end - start);
      if (!endForce) return [{ member: id, at: (start + end) / 2, force: scale(force, length) }];
      // A trapezium is two triangles, with their centroids at the third points.
      return [
        { member: id, at: (2 * start + end) / 3, force: scale(force, length / 2) },
        { member: id, at: (start + 2 * end) / 3, force: scale(endForce, length / 2) },
      ];
    },
  );
  return [...resultants, ...point]
    .flatMap((load) => {
      const member = members.get(load.member);
      return member ? byLeverRule(project, member, load) : [];
    })
    .filter(({ force, moment }) => [force, moment].flat().some(Boolean));
}
