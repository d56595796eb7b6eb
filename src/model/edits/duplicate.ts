import { refuse } from '../input-error';
import type { Member, Project, Vector } from '../schema';
import type { Selection } from '../selection';
import { scale } from '../vector';
import { carryAttached, type Image } from './carry';
import { MOST_NEW_MEMBERS } from './divide';
import { positionOf } from './draw';
import { numbering } from './ids';
import { pairKey } from './merge';
import { orient, reflecting, shifting, turning, type Motion, type Plane, type Turn } from './motion';
import { NodePlacer } from './node-placer';
import { applyMotion, nodesOf, spanOf } from './transform';

/** A node or member that is there already is not doubled. With `carries`, supports and loads are copied too. */
function duplicate(
  project: Project,
  selection: Selection,
  copies: number,
  motionOf: (copy: number) => Motion,
  carries: boolean,
): Project {
  if (!Number.isInteger(copies) || copies < 1)
    refuse('The number of copies must be a whole number, one or more');
  const { members } = selection;
  const originals = project.members.filter(({ id }) => members.has(id));
  const ids = [...nodesOf(project, selection)];
  if (copies * Math.max(1, originals.length, ids.length) > MOST_NEW_MEMBERS)
    refuse('That makes too many copies');
  const placer = new NodePlacer(project);
  const placed = Array.from({ length: copies }, (_, index) => {
    const motion = motionOf(index + 1);
    const nodes = new Map(ids.map((id) => [id, placer.place(motion.point(positionOf(project, id)))]));
    return { motion, nodes };
  });

  const reached = new Set(placed.flatMap(({ nodes }) => [...nodes.values()]));
  const joining = new Map<string, Member>();
  for (const member of project.members)
    if (reached.has(member.from) && reached.has(member.to)) joining.set(pairKey(member), member);
  const nextId = numbering('M', project.members);
  const added: Member[] = [];
  const images = placed.map(({ motion, nodes }): Image => {
    const standing = new Map<string, { id: string; isReversed: boolean }>();
    for (const original of originals) {
      const [from, to] = [nodes.get(original.from), nodes.get(original.to)];
      if (!from || !to || from === to) continue;
      let member = joining.get(pairKey({ from, to }));
      if (!member) {
        member = { ...orient(original, spanOf(project, original), motion), id: nextId(), from, to };
        joining.set(pairKey(member), member);
        added.push(member);
      }
      standing.set(original.id, { id: member.id, isReversed: member.from !== from });
    }
    return { motion, nodes, members: standing };
  });
  const copied =
    added.length > 0 ? { ...placer.project(), members: project.members.concat(added) } : placer.project();
  return carries ? carryAttached(copied, images) : copied;
}

export function linearArray(
  project: Project,
  selection: Selection,
  offset: Vector,
  copies: number,
  carries = false,
): Project {
  return duplicate(project, selection, copies, (count) => shifting(scale(offset, count)), carries);
}

export function copy(project: Project, selection: Selection, offset: Vector, carries = false): Project {
  return linearArray(project, selection, offset, 1, carries);
}

/** Each copy is turned by `turn.angle` from the one before. */
export function polarArray(
  project: Project,
  selection: Selection,
  turn: Turn,
  copies: number,
  carries = false,
): Project {
  return duplicate(
    project,
    selection,
    copies,
    (count) => turning({ ...turn, angle: turn.angle * count }),
    carries,
  );
}

export function mirror(
  project: Project,
  selection: Selection,
  plane: Plane,
  keepOriginal: boolean,
  carries = false,
): Project {
  const motion = reflecting(plane);
  return keepOriginal
    ? duplicate(project, selection, 1, () => motion, carries)
    : applyMotion(project, selection, motion);
}
