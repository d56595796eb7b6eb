import { cleanPoint } from '../../model/edits/node-placer';
import { InputError } from '../../model/input-error';
import type { Vector } from '../../model/schema';
import { SIZE_LIMITS } from '../../model/size-limits';
import { formatCount } from '../../model/units';
import { listed, quoted } from '../../model/wording/names';
import type { Notes } from '../importing/notes';
import {
  PAPER_SPACE,
  pointOf,
  requireFewEntities,
  type Block,
  type Drawing,
  type Entity,
} from './parse-drawing';
import { insertionOf, planeOf, type Placement } from './placement';

export interface Segment {
  ends: [Vector, Vector];
  layer: string;
  /** Whether it is the chord of a curved edge. */
  isBulged?: boolean;
  record?: string;
}

export interface Geometry {
  segments: Segment[];
  /** The points that our own export made of supports. */
  marks: { at: Vector; layer: string; record: string }[];
}

const [CLOSED, SPATIAL, MESH] = [1, 8, 16 | 64];
const EXTERNAL = 4;
const FARTHEST = 1e15;

function arrayOf({ numbers }: Entity): number[] {
  return [70, 71].map((code) => Math.max(1, Math.floor(numbers[code] ?? 1)));
}

function blockOf({ blocks }: Drawing, { type, name }: Entity): Block | undefined {
  return type === 'INSERT' ? blocks.get(name.toUpperCase()) : undefined;
}

/** Counts what expansion would give without doing it, and returns the blocks in use. */
function requireModestExpansion(drawing: Drawing, entities: Entity[]): Set<Block> {
  const known = new Map<Block, { count: number; depth: number }>();
  const measure = (list: Entity[], parents: Block[]): { count: number; depth: number } => {
    let [count, depth] = [0, 0];
    for (const entity of list) {
      const block = blockOf(drawing, entity);
      if (!block) {
        count += entity.vertices?.length ?? 1;
        continue;
      }
      const place = `block ${quoted(block.header.name)}`;
      if (parents.includes(block)) throw InputError.at(place, 'is inserted inside itself');
      if (parents.length + (known.get(block)?.depth ?? 0) >= SIZE_LIMITS.dxfBlockNesting)
        throw InputError.at(place, `blocks nest deeper than the limit of ${SIZE_LIMITS.dxfBlockNesting}`);
      const inner = known.get(block) ?? measure(block.entities, [...parents, block]);
      known.set(block, inner);
      const [columns, rows] = arrayOf(entity);
      count += columns * rows * (1 + inner.count);
      depth = Math.max(depth, 1 + inner.depth);
    }
    requireFewEntities(count);
    return { count, depth };
  };
  measure(entities, []);
  return new Set(known.keys());
}

function noteUnusedBlocks({ blocks, entities }: Drawing, used: Set<Block>, notes: Notes): void {
  const all = [...blocks.values()];
  const onPaper = all
    .filter(({ header }) => /^[*$]paper_space/i.test(header.name))
    .reduce(
      (sum, block) => sum + block.entities.length,
      entities.filter(({ numbers }) => numbers[PAPER_SPACE]).length,
    );
  if (onPaper > 0) notes.leftOut.add(`${formatCount(onPaper, 'object')} in paper space.`);
  // Those that start with * are the program's own, such as the insides of dimensions.
  const unused = all.filter(
    (block) => !used.has(block) && block.entities.length > 0 && !/^[*$]/.test(block.header.name),
  );
  if (unused.length === 0) return;
  const names = listed(unused.map(({ header }) => quoted(header.name)));
  notes.leftOut.add(`${formatCount(unused.length, 'block')} not inserted in model space: ${names}.`);
}

/** A polyline's corners in its parent's axes. Only a 3D polyline has them there already. */
function cornersOf(polyline: Entity): Vector[] {
  const { type, numbers, vertices = [] } = polyline;
  if (type === 'POLYLINE' && (numbers[70] ?? 0) & SPATIAL) return vertices.map(({ at }) => at);
  const elevation = numbers[38] ?? numbers[30];
  const plane = planeOf(polyline);
  return vertices.map(({ at: [x, y, z] }) => plane([x, y, elevation || z]));
}

/** The straight pieces of model space, with its blocks expanded. All else is counted in the notes. */
export function geometryOf(drawing: Drawing, notes: Notes): Geometry {
  const model = drawing.entities.filter(({ numbers }) => !numbers[PAPER_SPACE]);
  noteUnusedBlocks(drawing, requireModestExpansion(drawing, model), notes);
  const { segments, marks }: Geometry = { segments: [], marks: [] };
  const others = new Map<string, number>();
  const leave = (what: string): void => void others.set(what, (others.get(what) ?? 0) + 1);

  function visit(entity: Entity, outerLayer: string, place?: Placement): void {
    const { type, numbers, vertices = [], record } = entity;
    // Inside a block, layer 0 stands for the layer of the insertion.
    const layer = entity.layer === '0' ? outerLayer : entity.layer;
    const placed = (point: Vector): Vector => {
      const at = place ? place(point) : point;
      if (!at.every((value) => Math.abs(value) < FARTHEST))
        throw InputError.at(`layer ${quoted(layer)}`, `a ${type} lies more than 1e15 from the origin`);
      return place ? cleanPoint(at) : at.map((value) => value + 0);
    };
    const block = blockOf(drawing, entity);
    if (type === 'LINE') {
      const ends: Segment['ends'] = [placed(pointOf(entity, 10)), placed(pointOf(entity, 11))];
      segments.push({ ends, layer, record: place ? undefined : record });
    } else if (type === 'POLYLINE' && (numbers[70] ?? 0) & MESH) leave('POLYLINE mesh');
    else if (type === 'POLYLINE' || type === 'LWPOLYLINE') {
      if (vertices.length < 2) return leave(`${type} with fewer than two vertices`);
      const corners = cornersOf(entity).map(placed);
      const edges = (numbers[70] ?? 0) & CLOSED ? corners.length : corners.length - 1;
      for (let edge = 0; edge < edges; edge++) {
        const ends: Segment['ends'] = [corners[edge], corners[(edge + 1) % corners.length]];
        segments.push({ ends, layer, isBulged: vertices[edge].isBulged });
      }
    } else if (block && (block.entities.length > 0 || !((block.header.numbers[70] ?? 0) & EXTERNAL))) {
      const [columns, rows] = arrayOf(entity);
      for (let copy = 0; copy < columns * rows; copy++) {
        const inner = insertionOf(
          entity,
          pointOf(block.header, 10),
          copy % columns,
          Math.floor(copy / columns),
        );
        const whole: Placement = place ? (point) => place(inner(point)) : inner;
        for (const part of block.entities) visit(part, layer, whole);
      }
    } else if (type === 'INSERT') leave(`INSERT of ${quoted(entity.name)}, which is not in this file`);
    else if (type === 'POINT' && record && !place)
      marks.push({ at: placed(pointOf(entity, 10)), layer, record });
    else leave(type.slice(0, 40));
  }

  for (const entity of model) visit(entity, '0');
  if (others.size > 0) {
    const counts = [...others].sort((a, b) => b[1] - a[1]).map(([what, count]) => `${count} ${what}`);
    notes.leftOut.add(`Not straight lines: ${listed(counts, 50)}.`);
  }
  return { segments, marks };
}
