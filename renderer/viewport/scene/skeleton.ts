import { Box3, MathUtils, type Vector3 } from 'three';
import { allNodes } from '../../../src/model/nodes';
import type { LiveDesign } from '../../../src/model/studies/progress';
import type { Member, Project, Result, Vector } from '../../../src/model/schema';
import type { Selection } from '../../../src/model/selection';
import { toPoint } from '../space';

export interface Joint {
  id: string;
  at: Vector3;
  /** That of its thickest bar, or 0 where none meets it. */
  radius: number;
  onGrid: boolean;
}

export interface Bar {
  id: string;
  from: Joint;
  to: Joint;
  area: number | undefined;
  /** As drawn, which is not to scale. */
  radius: number;
  /** Absent from a bar that a study added. */
  member?: Member;
}

/** The nodes and members on show, whether of the model, a result or a design in the making. */
export interface Skeleton {
  joints: readonly Joint[];
  bars: readonly Bar[];
  jointById: Map<string, Joint>;
  bounds: Box3;
}

/** The thickest bar is no fatter than these shares of the model's diagonal and of a typical bar's length. */
const THICKEST = { ofModel: 0.008, ofBar: 0.06 };

/** The radius that marks a joint which no node has taken over. */
const RETIRED = -1;

/** Radii go as √area, at their true size where that is neither a hair nor a blob. */
function thicken(bars: readonly Bar[], bounds: Box3): void {
  let [leastArea, largestArea, length] = [Infinity, 0, 0];
  for (const { from, to, area } of bars) {
    length += from.at.distanceTo(to.at);
    if (area !== undefined && area < leastArea) leastArea = area;
    if (area !== undefined && area > largestArea) largestArea = area;
  }
  // Where areas differ, few bars are the thickest, and they may be bolder.
  const areasDiffer = leastArea < largestArea / 2;
  const cap = Math.min(
    THICKEST.ofModel * bounds.min.distanceTo(bounds.max),
    THICKEST.ofBar * (length / bars.length) * (areasDiffer ? 2 : 1),
  );
  const thickest = MathUtils.clamp(Math.sqrt(largestArea / Math.PI), cap * (areasDiffer ? 0.8 : 0.4), cap);
  for (const bar of bars) {
    bar.radius = bar.area === undefined ? cap * 0.3 : thickest * Math.sqrt(bar.area / (largestArea || 1));
    // Even a bar of no area marks its ends as joined.
    const radius = Math.max(bar.radius, cap * 1e-3);
    if (radius > bar.from.radius) bar.from.radius = radius;
    if (radius > bar.to.radius) bar.to.radius = radius;
  }
}

function radiusPerRootArea({ bars }: Skeleton): number {
  const bar = bars.find(({ area }) => area);
  return bar?.area ? bar.radius / Math.sqrt(bar.area) : Infinity;
}

/** Thins a skeleton to the finest scale of thickness among it and the others. */
export function matchThickness(skeleton: Skeleton, others: readonly Skeleton[]): void {
  const factor = Math.min(...others.map(radiusPerRootArea)) / radiusPerRootArea(skeleton);
  if (factor > 0 && factor < 1)
    for (const part of [...skeleton.bars, ...skeleton.joints]) part.radius *= factor;
}

function indexed(joints: readonly Joint[]): Map<string, Joint> {
  const byId = new Map<string, Joint>();
  for (const joint of joints) byId.set(joint.id, joint);
  return byId;
}

function boundsOf(joints: readonly Joint[]): Box3 {
  const bounds = new Box3();
  for (const { at } of joints) bounds.expandByPoint(at);
  return bounds;
}

function assemble(joints: Joint[], bars: Bar[], jointById: Skeleton['jointById']): Skeleton {
  const bounds = boundsOf(joints);
  thicken(bars, bounds);
  return { joints, bars, jointById, bounds };
}

function standsAt({ at }: Joint, place: Vector): boolean {
  return at.x === place[0] && at.y === place[1] && at.z === (place.length > 2 ? place[2] : 0);
}

/**
 * An edit leaves most of a large model alone, so the joints and bars of the skeleton from before it are taken over
 * where they still hold. That skeleton is then spent.
 */
export function modelSkeleton(
  project: Pick<Project, 'nodes' | 'grids' | 'candidates' | 'members'>,
  spent?: Skeleton,
): Skeleton {
  const { joints: oldJoints = [], bars: oldBars = [], jointById = new Map<string, Joint>() } = spent ?? {};
  for (const old of oldJoints) old.radius = RETIRED;
  const made: Joint[] = [];
  const joints = allNodes(project).map(({ id, at }, index) => {
    const onGrid = index >= project.nodes.length;
    const old = oldJoints[index]?.id === id ? oldJoints[index] : jointById.get(id);
    if (old?.onGrid === onGrid && standsAt(old, at)) {
      old.radius = 0;
      return old;
    }
    const joint = { id, at: toPoint(at), radius: 0, onGrid };
    made.push(joint);
    return joint;
  });
  for (const old of oldJoints) if (old.radius === RETIRED) jointById.delete(old.id);
  for (const joint of made) jointById.set(joint.id, joint);

  const { members } = project;
  const bars: Bar[] = [];
  for (let index = 0, next = 0; index < members.length; index++) {
    const member = members[index];
    // Both lists keep their order. Counted from their ends, this is the old bar level with the member.
    const level = oldBars.length - members.length + index;
    while (next < level && oldBars[next].member !== member) next++;
    const old =
      next < oldBars.length && (next === level || oldBars[next].member === member)
        ? oldBars[next++]
        : undefined;
    if (old?.member === member && old.from.radius !== RETIRED && old.to.radius !== RETIRED) {
      bars.push(old);
      continue;
    }
    const from = jointById.get(member.from);
    const to = jointById.get(member.to);
    if (from && to) bars.push({ id: member.id, from, to, area: member.area, radius: 0, member });
  }
  return assemble(joints, bars, jointById);
}

/** The members that have not vanished. */
export function resultSkeleton(result: Result, modelMembers: readonly Member[]): Skeleton {
  const joints = Object.entries(result.nodes).map(([id, { at }]) => ({
    id,
    at: toPoint(at),
    radius: 0,
    onGrid: false,
  }));
  const jointById = indexed(joints);
  const members = new Map(modelMembers.map((member) => [member.id, member]));
  const bars: Bar[] = [];
  for (const [id, ends] of Object.entries(result.members)) {
    const from = jointById.get(ends.from);
    const to = jointById.get(ends.to);
    if (from && to && ends.area > 0)
      bars.push({ id, from, to, area: ends.area, radius: 0, member: members.get(id) });
  }
  return assemble(joints, bars, jointById);
}

/** Its bars are named by their place in the design's arrays. */
export function liveSkeleton({ ends, areas }: LiveDesign): Skeleton {
  const joints = Array.from({ length: 2 * areas.length }, (_, index) => ({
    id: '',
    at: toPoint(ends.slice(3 * index, 3 * index + 3)),
    radius: 0,
    onGrid: false,
  }));
  const bars = areas.map((area, index) => ({
    id: String(index),
    from: joints[2 * index],
    to: joints[2 * index + 1],
    area,
    radius: 0,
  }));
  return { ...assemble(joints, bars, new Map()), joints: [] };
}

/** A bar is hidden with either of its nodes. */
export function without(skeleton: Skeleton, hidden: Selection): Skeleton {
  if (hidden.nodes.size + hidden.members.size === 0) return skeleton;
  const isShown = (joint: Joint): boolean => !hidden.nodes.has(joint.id);
  const joints = skeleton.joints.filter(isShown);
  const bars = skeleton.bars.filter(
    ({ id, from, to }) => !hidden.members.has(id) && isShown(from) && isShown(to),
  );
  return { joints, bars, jointById: indexed(joints), bounds: boundsOf(joints) };
}

/** The named nodes and members, with the nodes at those members' ends. */
export function partOf(
  skeleton: Skeleton,
  { nodes, members }: Selection,
): { joints: Set<Joint>; bars: Bar[] } {
  const bars = members.size === 0 ? [] : skeleton.bars.filter(({ id }) => members.has(id));
  const joints = new Set([...nodes].flatMap((id) => skeleton.jointById.get(id) ?? []));
  for (const { from, to } of bars) joints.add(from).add(to);
  return { joints, bars };
}
