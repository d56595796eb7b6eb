import type { Vector3 } from 'three';
import { addGrid, addMember, addNode, addVoid, copy, move } from '../../src/model/edits';
import type { Box, Project } from '../../src/model/schema';
import type { Selection } from '../../src/model/selection';
import type { Inspected } from '../state/workspace.svelte';
import type { Drawing, Pen } from '../viewport/render/drawing';
import { drawBox } from '../viewport/scene/regions';
import { partOf, type Skeleton } from '../viewport/scene/skeleton';
import { toVector, type Dimension } from '../viewport/space';

export interface Pick {
  prompt: string;
  /** Holds the point to this axis through the one before. */
  along?: number;
}

export interface ToolScene {
  dimension: Dimension;
  skeleton: Skeleton;
  selection: Selection;
  /** Whether copies take supports and loads. */
  carries: boolean;
}

/** A list of picks, and the one edit that they add up to. */
export interface PickTool {
  /** Names the undo step. */
  label: string;
  /** What to pick after these points, or undefined once they are enough. */
  next(points: readonly Vector3[], scene: ToolScene): Pick | undefined;
  /** The last point is the pointer's. */
  preview?(drawing: Drawing, points: readonly Vector3[], pen: Pen, scene: ToolScene): void;
  edit(project: Project, points: readonly Vector3[], scene: ToolScene): Project;
  /** What of the edited project to open in the inspector. */
  made?(project: Project): Inspected;
  /** After the edit: start afresh, go on from the last point or from the first, or hand back to selection. */
  then: 'repeat' | 'from-last' | 'from-first' | 'stop';
}

function prompts(...list: string[]): PickTool['next'] {
  return ({ length }) => (length < list.length ? { prompt: list[length] } : undefined);
}

export const NODE_TOOL: PickTool = {
  label: 'Draw node',
  next: prompts('Pick a place for the node'),
  edit: (project, [at]) => addNode(project, toVector(at, project.dimension)).project,
  then: 'repeat',
};

export function memberTool(type: 'bar' | 'beam'): PickTool {
  return {
    label: `Draw ${type}`,
    next: prompts(`Pick the start of the ${type}`, 'Pick its other end; Esc ends the chain'),
    preview: (drawing, points, pen) => drawing.path(points, { ...pen, width: 2.5 }),
    edit(project, points) {
      const [from, to] = points.map((point) => toVector(point, project.dimension));
      return addMember(project, from, to, { type: type === 'beam' ? type : undefined }).project;
    },
    then: 'from-last',
  };
}

/** In 3D, two corners that lie in one plane are followed by a depth. */
function boxTool(
  noun: string,
  add: (project: Project, box: Box) => Project,
  made: PickTool['made'],
): PickTool {
  return {
    label: `Draw ${noun}`,
    next(points, scene) {
      const [first, second] = points;
      if (points.length !== 2)
        return prompts(`Pick a corner of the ${noun}`, 'Pick the opposite corner')(points, scene);
      const flat = [2, 1, 0].find(
        (axis) => axis < scene.dimension && first.getComponent(axis) === second.getComponent(axis),
      );
      return scene.dimension === 3 && flat !== undefined
        ? { prompt: 'Pick or type its depth', along: flat }
        : undefined;
    },
    preview: (drawing, points, pen) =>
      drawBox(drawing, points[0], points[points.length - 1], pen, { ...pen, opacity: 0.06 }),
    edit(project, points) {
      const [min, max] = [points[0], points[points.length - 1]].map((point) =>
        toVector(point, project.dimension),
      );
      return add(project, { min, max });
    },
    made,
    then: 'stop',
  };
}

export const DOMAIN_TOOL = boxTool(
  'design domain',
  (project, box) => addGrid(project, box).project,
  ({ grids }) => ({ kind: 'grid', id: grids.at(-1)?.id }),
);
export const VOID_TOOL = boxTool('void', addVoid, () => ({ kind: 'candidates' }));

export function drawShifted(
  drawing: Drawing,
  offset: Vector3,
  pen: Pen,
  { skeleton, selection }: Omit<ToolScene, 'dimension' | 'carries'>,
): void {
  const { joints, bars } = partOf(skeleton, selection);
  for (const { from, to } of bars)
    drawing.stroke(from.at.clone().add(offset), to.at.clone().add(offset), pen);
  for (const { at } of joints) drawing.dot(at.clone().add(offset), { ...pen, width: 5 });
}

function shiftTool(label: string, shift: typeof copy, then: PickTool['then']): PickTool {
  return {
    label,
    next: prompts(`Pick the point to ${label.toLowerCase()} from`, 'Pick where it goes'),
    preview(drawing, [from, to], pen, scene) {
      if (!to) return;
      drawing.stroke(from, to, { ...pen, style: 'dashed' });
      drawShifted(drawing, to.clone().sub(from), pen, scene);
    },
    edit: (project, [from, to], { selection, carries }) =>
      shift(project, selection, toVector(to.clone().sub(from), project.dimension), carries),
    then,
  };
}

export const MOVE_TOOL = shiftTool('Move', move, 'stop');
export const COPY_TOOL = shiftTool('Copy', copy, 'from-first');
