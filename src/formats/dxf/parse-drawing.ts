// The `dxf-parser` package is not used here: it drops unknown entities uncounted, loses the elevation of a POLYLINE,
// and never returns from one that lacks its SEQEND.
import { InputError } from '../../model/input-error';
import type { Vector } from '../../model/schema';
import { SIZE_LIMITS } from '../../model/size-limits';
import { quoted } from '../../model/wording/names';
import type { Notes } from '../importing/notes';
import { isBinary, scanGroups } from './groups';
import { APPLICATION } from './member-record';

interface Vertex {
  at: Vector;
  isBulged: boolean;
}

export interface Entity {
  type: string;
  layer: string;
  /** Of a block, a layer, or the block that is inserted. */
  name: string;
  /** By group code. */
  numbers: Partial<Record<number, number>>;
  vertices?: Vertex[];
  /** The extended data that our own export attaches. */
  record?: string;
}

export interface Block {
  header: Entity;
  entities: Entity[];
}

export interface Drawing {
  insertionUnits?: number;
  /** Model space and the first paper layout. */
  entities: Entity[];
  /** By name in upper case, as are the layers that are off or frozen. */
  blocks: Map<string, Block>;
  hiddenLayers: Set<string>;
}

const MEASURED = new Set(['LINE', 'LWPOLYLINE', 'POLYLINE', 'VERTEX', 'INSERT', 'POINT', 'BLOCK', 'LAYER']);
const NUMBERS = new Set([10, 20, 30, 11, 21, 31, 38, 41, 42, 43, 44, 45, 50, 62, 70, 71, 210, 220, 230]);
export const PAPER_SPACE = 67;
const SPLINE_CONTROL_POINT = 16;
const FROZEN = 1;

export function requireFewEntities(count: number): void {
  if (count <= SIZE_LIMITS.dxfEntities) return;
  const limit = SIZE_LIMITS.dxfEntities.toLocaleString('en');
  throw InputError.at(
    '',
    `with its blocks expanded, the drawing has more than the limit of ${limit} entities`,
  );
}

export function pointOf({ numbers }: Entity, code: number): Vector {
  return [numbers[code] ?? 0, numbers[code + 10] ?? 0, numbers[code + 20] ?? 0];
}

function unescaped(text: string): string {
  return text.replace(/\\U\+([\dA-F]{4})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

class DrawingBuilder {
  readonly drawing: Drawing = { entities: [], blocks: new Map(), hiddenLayers: new Set() };
  section?: string;
  hasSection = false;
  #entity?: Entity;
  #target?: Entity[];
  #variable = '';
  #application = '';
  #isEmbedded = false;
  #count = 0;

  constructor(private readonly positionWord: string) {}

  take(code: number, value: string, position: number): void {
    const entity = this.#entity;
    if (code === 0) return this.#begin(value.toUpperCase());
    if (entity?.type === 'SECTION' && code === 2 && this.section === '') {
      this.section = value.toUpperCase();
      this.#target = this.section === 'ENTITIES' ? this.drawing.entities : undefined;
    } else if (this.section === 'HEADER') {
      if (code === 9) this.#variable = value;
      else if (code === 70 && this.#variable === '$INSUNITS') this.drawing.insertionUnits = Number(value);
    } else if (entity && !this.#isEmbedded) this.#describe(entity, code, value, position);
  }

  #begin(type: string): void {
    if (this.#entity) this.#finish(this.#entity);
    if (type === 'SECTION') [this.section, this.hasSection] = ['', true];
    if (type === 'ENDSEC') this.section = undefined;
    if (type === 'ENDSEC' || type === 'ENDBLK') this.#target = undefined;
    this.#entity = { type, layer: '0', name: '', numbers: {} };
    [this.#application, this.#isEmbedded] = ['', false];
  }

  #describe(entity: Entity, code: number, value: string, position: number): void {
    if (code === 8) entity.layer = unescaped(value) || '0';
    else if (code === 2) entity.name = unescaped(value);
    else if (code === 101) this.#isEmbedded = true;
    else if (code === 1001) this.#application = value;
    else if (code === 1000 && this.#application === APPLICATION)
      entity.record = (entity.record ?? '') + value;
    else if (code === PAPER_SPACE) entity.numbers[code] = Number(value);
    else if (NUMBERS.has(code) && MEASURED.has(entity.type)) {
      // A program in a foreign locale may write decimal commas, and DXF has no thousands marks to mistake them for.
      const number = Number(value.replace(',', '.') || NaN);
      if (!Number.isFinite(number))
        throw InputError.at(
          `${this.positionWord} ${position}`,
          `${quoted(value)} in a ${entity.type} is not a number`,
        );
      if (entity.type === 'LWPOLYLINE') this.#extendPolyline(entity, code, number);
      entity.numbers[code] = number;
    }
  }

  #extendPolyline(entity: Entity, code: number, number: number): void {
    const last = entity.vertices?.at(-1);
    if (code === 10) {
      requireFewEntities(++this.#count);
      (entity.vertices ??= []).push({ at: [number, 0, 0], isBulged: false });
    } else if (last && code === 20) last.at[1] = number;
    else if (last && code === 42) last.isBulged = number !== 0;
  }

  #finish(entity: Entity): void {
    const { type, name, numbers } = entity;
    const flags = numbers[70] ?? 0;
    const previous = this.#target?.at(-1);
    requireFewEntities(++this.#count);
    if (type === 'LAYER' && (flags & FROZEN || (numbers[62] ?? 0) < 0)) {
      this.drawing.hiddenLayers.add(name.toUpperCase());
    } else if (type === 'BLOCK' && this.section === 'BLOCKS') {
      this.#target = [];
      this.drawing.blocks.set(name.toUpperCase(), { header: entity, entities: this.#target });
    } else if (type === 'VERTEX' && previous?.type === 'POLYLINE') {
      if (flags & SPLINE_CONTROL_POINT) return;
      (previous.vertices ??= []).push({ at: pointOf(entity, 10), isBulged: Boolean(numbers[42]) });
    } else if (type !== 'SECTION' && type !== 'SEQEND') this.#target?.push(entity);
  }
}

export function parseDrawing(bytes: Uint8Array, encoding: string | undefined, notes: Notes): Drawing {
  const builder = new DrawingBuilder(isBinary(bytes) ? 'byte' : 'line');
  let hasEnded = false;
  scanGroups(bytes, encoding, notes, (code, value, position) => {
    builder.take(code, value, position);
    hasEnded = code === 0 && value === 'EOF';
    return hasEnded ? 'stop' : undefined;
  });
  if (!builder.hasSection) throw InputError.at('', 'this is not DXF: it has no section');
  if (!hasEnded && builder.section !== undefined)
    throw InputError.at('', `the file is cut short, inside its section ${quoted(builder.section)}`);
  return builder.drawing;
}
