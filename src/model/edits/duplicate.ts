import type { Member, Project, Vector } from '../schema';
import type { Selection } from '../selection';
import { scale } from '../vector';
import { MOST_NEW_MEMBERS } from './divide';
import { positionOf } from './draw';
import { numbering } from './ids';
import { refuse } from './lists';
import { pairKey } from './merge';
import { orient, reflecting, shifting, turning, type Motion, type Plane, type Turn } from './motion';
import { NodePlacer } from './node-placer';
import { applyMotion, nodesOf, spanOf } from './transform';

/** Copies nodes and members, but not supports or loads. A node or member that is there already is not doubled. */
function duplicate(
  project: Project,
  selection: Selection,
  copies: number,
  motionOf: (copy: number) => Motion,
): Project {
  if (!Number.isInteger(copies) || copies < 1)
    refuse('The number of copies must be a whole number, one or more');
  const originals = project.members.filter(({ id }) => selection.members.has(id));
  const ids = [...nodesOf(project, selection)];
  if (copies * Math.max(1, originals.length, ids.length) > MOST_NEW_MEMBERS)
    refuse('That makes too many copies');
  const placer = new NodePlacer(project);
  const reached = new Set<string>();
  const made: Member[] = [];
  for (let count = 1; count <= copies; count++) {
    const motion = motionOf(count);
    const images = new Map(ids.map((id) => [id, placer.place(motion.point(positionOf(project, id)))]));
    for (const image of images.values()) reached.add(image);
    for (const member of originals) {
      const [from, to] = [images.get(member.from), images.get(member.to)];
      if (from && to && from !== to)
        made.push({ ...orient(member, spanOf(project, member), motion), from, to });
    }
  }
  const joined = new Set(
    project.members.filter(({ from, to }) => reached.has(from) && reached.has(to)).map(pairKey),
  );
  const nextId = numbering('M', project.members);
  const added = made
    .filter((member) => !joined.has(pairKey(member)) && joined.add(pairKey(member)))
    .map((member) => ({ ...member, id: nextId() }));
  return added.length > 0
    ? { ...placer.project(), members: project.members.concat(added) }
    : placer.project();
}

export function linearArray(project: Project, selection: Selection, offset: Vector, copies: number): Project {
  return duplicate(project, selection, copies, (count) => shifting(scale(offset, count)));
}

export function copy(project: Project, selection: Selection, offset: Vector): Project {
  return linearArray(project, selection, offset, 1);
}

/** Each copy is turned by `turn.angle` from the one before. */
export function polarArray(project: Project, selection: Selection, turn: Turn, copies: number): Project {
  return duplicate(project, selection, copies, (count) => turning({ ...turn, angle: turn.angle * count }));
}

export function mirror(project: Project, selection: Selection, plane: Plane, keepOriginal: boolean): Project {
  const motion = reflecting(plane);
  return keepOriginal
    ? duplicate(project, selection, 1, () => motion)
    : applyMotion(project, selection, motion);
}
