import { refuse } from '../input-error';
import { nodesById } from '../nodes';
import type { DistributedLoad, Member, PointLoad, Project } from '../schema';
import type { Selection } from '../selection';
import { tidy } from '../units';
import { between } from '../vector';
import { numbering } from './ids';
import { patch, rewrite, rewriteOptional, unlessEmpty } from './lists';
import { NodePlacer } from './node-placer';
import { followOrder, rewriteCases } from './references';

export const MOST_NEW_MEMBERS = 500_000;

/** A node on a member, at a fraction of its length. */
export interface Cut {
  node: string;
  at: number;
}

interface Piece {
  id: string;
  start: number;
  end: number;
}

function within({ start, end }: Piece, fraction: number): number {
  return Math.min(1, Math.max(0, tidy((fraction - start) / (end - start))));
}

function lineLoadOn(piece: Piece, load: DistributedLoad): DistributedLoad[] {
  const { force, endForce, span: [first, last] = [0, 1] } = load;
  const [start, end] = [Math.max(first, piece.start), Math.min(last, piece.end)];
  if (end - start < 1e-12) return [];
  const forceAt = (at: number): number[] =>
    endForce ? between(force, endForce, (at - first) / (last - first)).map(tidy) : force;
  const isWhole = start === piece.start && end === piece.end;
  return [
    patch(load, {
      member: piece.id,
      force: forceAt(start),
      endForce: endForce && forceAt(end),
      span: isWhole ? undefined : [within(piece, start), within(piece, end)],
    }),
  ];
}

function pointLoadOn(pieces: Piece[], load: PointLoad): PointLoad {
  const piece = pieces.find(({ end }) => load.at <= end) ?? pieces[0];
  return { ...load, member: piece.id, at: within(piece, load.at) };
}

function pieceOf(member: Member, { id, start, end }: Piece, from: string, to: string): Member {
  const releases = patch(member.releases ?? {}, {
    ...(start > 0 && { from: undefined }),
    ...(end < 1 && { to: undefined }),
  });
  // A beam stays continuous, so its buckling length stays. A bar gains a joint.
  const bucklingFactor =
    member.type === 'beam' ? tidy((member.bucklingFactor ?? 1) / (end - start)) : member.bucklingFactor;
  return patch(member, { id, from, to, bucklingFactor, releases: unlessEmpty(releases) });
}

/** Cuts members at existing nodes. The first piece keeps the member's id, and loads stay where they act. */
export function cutMembers(project: Project, cuts: ReadonlyMap<string, readonly Cut[]>): Project {
  const nextId = numbering('M', project.members);
  const piecesOf = new Map<string, Piece[]>();
  const members = rewrite(project.members, (member) => {
    const inner = cuts.get(member.id)?.toSorted((a, b) => a.at - b.at);
    if (!inner) return member;
    const stops = [{ node: member.from, at: 0 }, ...inner, { node: member.to, at: 1 }];
    const pieces = stops
      .slice(1)
      .map(({ at }, index) => ({ id: index === 0 ? member.id : nextId(), start: stops[index].at, end: at }));
    piecesOf.set(member.id, pieces);
    return pieces.map((piece, index) => pieceOf(member, piece, stops[index].node, stops[index + 1].node));
  });
  const loaded = rewriteCases(patch(project, { members }), ({ distributed, point, temperature }) => ({
    distributed: rewriteOptional(
      distributed,
      (load) => piecesOf.get(load.member)?.flatMap((piece) => lineLoadOn(piece, load)) ?? load,
    ),
    point: rewriteOptional(point, (load) => {
      const pieces = piecesOf.get(load.member);
      return pieces ? pointLoadOn(pieces, load) : load;
    }),
    temperature: rewriteOptional(
      temperature,
      (load) => piecesOf.get(load.member)?.map(({ id }) => ({ ...load, member: id })) ?? load,
    ),
  }));
  return followOrder(loaded, (id) => piecesOf.get(id)?.map((piece) => piece.id) ?? [id]);
}

/** Divides each selected member into equal pieces. Members that cross at a point of division are joined there. */
export function divide(project: Project, selection: Selection, pieces: number): Project {
  if (!Number.isInteger(pieces) || pieces < 2) refuse('Divide into a whole number of pieces, two or more');
  if (pieces * selection.members.size > MOST_NEW_MEMBERS) refuse('That makes too many members');
  const nodes = nodesById(project);
  const placer = new NodePlacer(project);
  const cuts = new Map<string, Cut[]>();
  for (const { id, from, to } of project.members) {
    const [start, end] = selection.members.has(id) ? [nodes.get(from), nodes.get(to)] : [];
    if (!start || !end) continue;
    const inner = Array.from({ length: pieces - 1 }, (_, index) => (index + 1) / pieces).map((at) => ({
      at,
      node: placer.place(between(start.at, end.at, at)),
    }));
    if (new Set([from, to, ...inner.map(({ node }) => node)]).size <= pieces)
      refuse(`Member "${id}" is too short to divide so finely`);
    cuts.set(id, inner);
  }
  return cutMembers(placer.project(), cuts);
}
