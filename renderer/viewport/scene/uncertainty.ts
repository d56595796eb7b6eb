import { Vector3 } from 'three';
import { largest } from '../../../src/model/numbers';
import type { Project, Uncertainty } from '../../../src/model/schema';
import { AXES } from '../../../src/model/schema/basics';
import type { Loads } from '../../../src/model/loads/node-loads';
import type { Colour, Palette } from '../palette';
import { Drawing } from '../render/drawing';
import { scaled, stepped, toPoint, UNIT, ZERO } from '../space';
import { drawArrow, steps } from './glyphs';
import type { Joint, Skeleton } from './skeleton';
import type { Style } from './style';

/** In pixels. Neither is to scale. */
const RADIUS = { loads: 19, positions: 7.5 };
/** Past these counts of nodes a shape is drawn smaller, and then as a spot. */
const [CROWD, THRONG] = [40, 400];
const ROUND = steps(0, 2 * Math.PI, 32);
const CORNERS = [
  [1, 1],
  [-1, 1],
  [-1, -1],
  [1, -1],
  [1, 1],
];

export const strayColour = ({ series }: Palette): Colour => series[2];
export const offColour = ({ series }: Palette): Colour => series[3];

/**
 * At most three half-axes for the set of all Σ ζᵢ·gᵢ. For a ball of ζ they are the columns of a Cholesky factor of
 * Σ gᵢ·gᵢᵀ, which span the same ellipsoid. For a box of more than three, they are those of the box around it.
 */
export function halfAxesOf(set: Loads['set'], forces: readonly Vector3[]): Vector3[] {
  const sum = (term: (force: Vector3) => Vector3, list = forces): Vector3 =>
    list.reduce((total, force) => total.add(term(force)), new Vector3());
  const noise = 1e-6 * largest(forces, (force) => force.length());
  if (set === 'box') {
    const around = (): Vector3[] =>
      UNIT.map((axis) => sum((force) => scaled(axis, Math.abs(force.dot(axis)))));
    return (forces.length > 3 ? around() : [...forces]).filter((axis) => axis.length() > noise);
  }
  const columns: Vector3[] = [];
  for (const axis of UNIT) {
    const outer = (vector: Vector3): Vector3 => scaled(vector, vector.dot(axis));
    const column = sum(outer).sub(sum(outer, columns));
    if (column.dot(axis) > noise ** 2) columns.push(column.divideScalar(Math.sqrt(column.dot(axis))));
  }
  return columns;
}

function drawSet(drawing: Drawing, at: Vector3, set: Loads['set'], axes: Vector3[], colour: Colour): void {
  if (axes.length === 1) {
    for (const sign of [1, -1]) drawArrow(drawing, at, ZERO, scaled(axes[0], sign), { colour, slim: true });
    return;
  }
  const isSolid = axes.length === 3;
  const rim = set === 'box' ? CORNERS : ROUND.map((angle) => [Math.cos(angle), Math.sin(angle)]);
  for (const first of isSolid ? [0, 1, 2] : [0]) {
    const [u, v, w] = [0, 1, 2].map((next) => axes[(first + next) % 3] ?? ZERO);
    for (const side of isSolid && set === 'box' ? [1, -1] : [0]) {
      const outline = rim.map(([a, b]) => stepped(scaled(w, side), u, a).addScaledVector(v, b));
      drawing.symbolFace(at, outline.slice(1), { colour, opacity: isSolid ? 0.06 : 0.14 });
      drawing.symbolPath(at, outline, { colour, width: 1.1, opacity: 0.85 });
    }
  }
}

function drawSets(
  drawing: Drawing,
  set: Loads['set'],
  spans: ReadonlyMap<Joint, readonly Vector3[]>,
  radius: number,
  colour: Colour,
): void {
  const shapes = [...spans].map(([joint, vectors]) => [joint.at, halfAxesOf(set, vectors)] as const);
  const most = largest(shapes, ([, axes]) => largest(axes, (axis) => axis.length()));
  const pixels = radius * (spans.size > CROWD ? 0.6 : 1) * (set === 'box' ? 0.8 : 1);
  for (const [at, axes] of shapes) {
    if (axes.length === 0) continue;
    if (spans.size > THRONG) drawing.dot(at, { colour, opacity: 0.25, width: pixels });
    else
      drawSet(
        drawing,
        at,
        set,
        axes.map((axis) => scaled(axis, pixels / most)),
        colour,
      );
  }
}

/** At each node, the shape within which its extra load lies, and a smaller one for where it may be built. */
export function drawUncertainty(
  { loads, positions }: Uncertainty,
  supports: Project['supports'],
  { joints, jointById }: Skeleton,
  { dimension, palette }: Pick<Style, 'dimension' | 'palette'>,
): Drawing {
  const drawing = new Drawing();
  const held = new Map(supports.map((support) => [support.node, support]));
  const axes = UNIT.slice(0, dimension);
  if (loads) {
    const spans = new Map<Joint, Vector3[]>();
    if (loads.patterns === 'all') {
      for (const joint of joints) {
        const { fix = [], normal } = held.get(joint.id) ?? {};
        const free = axes.filter((_, axis) => !fix.includes(AXES[axis]));
        spans.set(joint, normal ? free.map((axis) => axis.clone().projectOnPlane(toPoint(normal))) : free);
      }
    } else {
      for (const { node, force } of loads.patterns.flat()) {
        const joint = jointById.get(node);
        if (joint) spans.set(joint, [...(spans.get(joint) ?? []), toPoint(force)]);
      }
    }
    drawSets(drawing, loads.set, spans, RADIUS.loads, strayColour(palette));
  }
  if (positions) {
    const spans = new Map(joints.filter(({ id }) => !held.has(id)).map((joint) => [joint, axes]));
    drawSets(drawing, positions.set, spans, RADIUS.positions, offColour(palette));
  }
  return drawing;
}
