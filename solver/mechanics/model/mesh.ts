import { patternOfCliques, type SparsePattern } from '../../linalg/sparse/symmetric';
import { slopeOf, STRETCH, TWIST, type Element, type Measures } from '../members/element';
import { FieldShapes } from '../members/field-shapes';
import { gather, nodalPlace } from '../members/member-ends';
import type { Freedoms } from './freedoms';

interface Subdivision {
  /** By member, how many pieces a beam is cut into: a power of two. Bars are never cut. */
  pieces: Uint8Array;
  /** Whether the stretch and the twist are subdivided too, or only the bending. */
  allFields: boolean;
}

const MOST_KEPT = 4;

/** Entries up to which a pattern, with its ordering, is worth holding on to. */
const LARGEST_SHARED = 1e6;
let latest: SparsePattern | undefined;

/** Restarts, the check and live analysis all mesh the same structure again. The same object keeps its ordering. */
function shared(pattern: SparsePattern): SparsePattern {
  const bytes = ({ buffer, byteOffset, byteLength }: Int32Array): Buffer =>
    Buffer.from(buffer, byteOffset, byteLength);
  const isSame = (part: 'starts' | 'rows'): boolean =>
    latest !== undefined && bytes(latest[part]).equals(bytes(pattern[part]));
  if (latest && isSame('starts') && isSame('rows')) return latest;
  latest = pattern.rows.length <= LARGEST_SHARED ? pattern : undefined;
  return pattern;
}

const STRAIGHT_ENDS = [0, 1, 2, 3].map((field) => [field, 6 + field]);
const BENT_ENDS = STRAIGHT_ENDS.map((ends, field) => [...ends, slopeOf(field), 6 + slopeOf(field)]);

function bends(element: Element, field: number): boolean {
  return element.isBeam && field !== STRETCH && field !== TWIST;
}

/** The element's coefficients that multiply the end shapes of a field. */
export function endCoefficients(element: Element, field: number): readonly number[] {
  return bends(element, field) ? BENT_ENDS[field] : STRAIGHT_ENDS[field];
}

/**
 * The freedoms, followed by the interior shapes of subdivided beams, and the pattern of every matrix on them.
 * It depends on how members are joined, but not on their sizes or positions.
 */
export class Mesh {
  readonly order: number;
  readonly pattern: SparsePattern;
  private readonly interiorStarts: Int32Array;
  private readonly finer = new Map<string, Mesh>();

  constructor(
    readonly freedoms: Freedoms,
    private readonly elements: readonly Element[],
    private readonly subdivision?: Subdivision,
  ) {
    this.interiorStarts = new Int32Array(4 * freedoms.released.length);
    let interiors = 0;
    for (const element of elements) {
      for (let field = 0; field < element.fieldCount; field++) {
        const { count, endCount } = this.shapesOf(element, field);
        this.interiorStarts[4 * element.index + field] = interiors;
        interiors += count - endCount;
      }
    }
    this.order = freedoms.count + interiors;
    this.pattern = shared(patternOfCliques(this.order, this.cliques()));
  }

  subdivided(subdivision: Subdivision): Mesh {
    if (!this.elements.some((element) => element.isBeam)) return this;
    const key = `${subdivision.allFields} ${subdivision.pieces.join()}`;
    let mesh = this.finer.get(key);
    if (!mesh) {
      if (this.finer.size >= MOST_KEPT) this.finer.clear();
      this.finer.set(key, (mesh = new Mesh(this.freedoms, this.elements, subdivision)));
    }
    return mesh;
  }

  piecesOf({ index }: Element): number {
    return this.subdivision?.pieces[index] ?? 1;
  }

  shapesOf(element: Element, field: number): FieldShapes {
    const isBent = bends(element, field);
    const isCut = isBent || (element.isBeam && this.subdivision?.allFields);
    return FieldShapes.of(isBent, isCut ? this.piecesOf(element) : 1);
  }

  /** The unknown of a field's first interior shape. */
  firstInterior(element: Element, field: number): number {
    return this.freedoms.count + this.interiorStarts[4 * element.index + field];
  }

  /** For each field, the multiples of its shapes in a motion or, with the measures' rates, their rates. */
  fieldsOf(element: Element, motion: Float64Array, rates?: Measures): number[][] {
    const ends = gather(element, motion, rates);
    const fields: number[][] = [];
    for (let field = 0; field < element.fieldCount; field++) {
      const { count, endCount } = this.shapesOf(element, field);
      const values = endCoefficients(element, field).map((k) => ends[k]);
      const start = this.freedoms.places + this.interiorStarts[4 * element.index + field];
      for (let k = 0; k < count - endCount; k++) values.push(rates ? 0 : motion[start + k]);
      fields.push(values);
    }
    return fields;
  }

  /** The unknowns that move these coefficients of an element. */
  private unknownsBehind(element: Element, coefficients: readonly number[]): number[] {
    const { unknownAt } = this.freedoms;
    const unknowns: number[] = [];
    let lastStart = -1;
    for (const k of coefficients) {
      const start = nodalPlace(element, k);
      if (element.released && element.released[k] >= 0) unknowns.push(unknownAt[element.released[k]]);
      else if (start !== lastStart) {
        unknowns.push(unknownAt[start], unknownAt[start + 1], unknownAt[start + 2]);
        lastStart = start;
      }
    }
    return unknowns;
  }

  private *cliques(): Generator<ArrayLike<number>> {
    const all = Array.from({ length: 12 }, (_, k) => k);
    for (const element of this.elements) {
      yield this.unknownsBehind(element, element.isBeam ? all : STRAIGHT_ENDS[STRETCH]);
      for (let field = 0; element.isBeam && field < element.fieldCount; field++) {
        const { count, endCount } = this.shapesOf(element, field);
        if (count === endCount) continue;
        const clique = this.unknownsBehind(element, endCoefficients(element, field));
        for (let k = 0; k < count - endCount; k++) clique.push(this.firstInterior(element, field) + k);
        yield clique;
      }
    }
    for (const node of this.freedoms.bases.keys())
      yield this.freedoms.unknownAt.subarray(6 * node, 6 * node + 3);
  }
}
