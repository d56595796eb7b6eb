import { maxNorm } from '../../linalg/vector';
import { TWIST, type Element } from '../members/element';
import type { Vector3 } from '../structure';
import { norm3, scaled3, vectorAt } from '../vector3';
import type { Mesh } from './mesh';
import type { Model } from './model';

/** A motion whose largest translation is 1 or, if it has none, whose largest rotation is. */
export interface Shape {
  /** Six numbers a node. */
  nodes: Float64Array;
  /** By member: translations at even steps along each beam, ends included. */
  beams: Map<number, Vector3[]>;
}

/** Translations below this share of a motion's rotations are round-off. */
const MERE_SPIN = 1e-7;
const FEWEST_STEPS = 8;

/** A vector in global axes, from its components along the member's local axes. */
export function inGlobalAxes(element: Element, local: readonly number[]): Vector3 {
  const { frame } = element;
  const z = local[2] ?? 0;
  return [
    0 + local[0] * frame[0] + local[1] * frame[3] + z * frame[6],
    0 + local[0] * frame[1] + local[1] * frame[4] + z * frame[7],
    0 + local[0] * frame[2] + local[1] * frame[5] + z * frame[8],
  ];
}

/** The largest distance in a motion, rotations counted at the model's lever. */
export function extentOf(model: Model, motion: Float64Array): number {
  let most = 0;
  for (let place = 0; place < motion.length; place++)
    most = Math.max(most, Math.abs(motion[place]) * model.reachOf(place));
  return most;
}

/** Whether a free motion takes anything anywhere, rather than only turning nodes and spinning members. */
export function travels(model: Model, motion: Float64Array): boolean {
  const noise = MERE_SPIN * extentOf(model, motion);
  const moves = (place: number): boolean => place >= 0 && Math.abs(motion[place]) > noise;
  return (
    model.structure.nodes.some((_, node) => moves(6 * node) || moves(6 * node + 1) || moves(6 * node + 2)) ||
    model.live.some(({ released }) => released?.some((place, k) => k % 6 < TWIST && moves(place)))
  );
}

export function shapeOf(model: Model, motion: Float64Array, mesh: Mesh = model.mesh): Shape {
  const nodes = motion.slice(0, 6 * model.structure.nodes.length);
  let largest = 0;
  for (let at = 0; at < nodes.length; at += 6) largest = Math.max(largest, norm3(vectorAt(nodes, at)));

  const beams = new Map<number, Vector3[]>();
  for (const element of model.live) {
    if (!element.isBeam) continue;
    const steps = Math.max(FEWEST_STEPS, 2 * mesh.piecesOf(element));
    const fields = mesh.fieldsOf(element, motion).slice(0, TWIST);
    const points = Array.from({ length: steps + 1 }, (_, step) =>
      inGlobalAxes(
        element,
        fields.map((values, field) => mesh.shapesOf(element, field).valueAt(values, step / steps)),
      ),
    );
    for (const point of points) largest = Math.max(largest, norm3(point));
    beams.set(element.index, points);
  }

  const unit = largest > MERE_SPIN * extentOf(model, motion) ? largest : maxNorm(motion) || 1;
  for (const [member, points] of beams) {
    beams.set(
      member,
      points.map((point) => scaled3(point, 1 / unit)),
    );
  }
  return { nodes: nodes.map((value) => value / unit), beams };
}
