import { entryIndex, sparseZeros, type SparseSymmetric } from '../../linalg/sparse/symmetric';
import type { Element, Measures } from '../members/element';
import type { Form, NodalDiagonal } from '../members/forms';
import { nodalPlace } from '../members/member-ends';
import { endCoefficients, type Mesh } from './mesh';

/** Receives a term of entry (i, j) of a symmetric matrix on the unknowns, for i ≥ j alone. */
export type EntrySink = (i: number, j: number, value: number) => void;

/** The matrix C that turns unknowns into the multiples of one field's shapes, by sparse rows. */
class Links {
  readonly starts: number[] = [0];
  readonly unknowns: number[] = [];
  readonly weights: number[] = [];
  private size = 0;

  /** With the measures' rates, becomes the rate of C. */
  set(mesh: Mesh, element: Element, field: number, rates?: Measures): this {
    const { unknownAt, bases } = mesh.freedoms;
    const { frame } = rates ?? element;
    const constant = rates ? 0 : 1;
    let row = 0;
    this.size = 0;
    for (const k of endCoefficients(element, field)) {
      if (element.released && element.released[k] >= 0) {
        this.link(unknownAt[element.released[k]], constant);
      } else {
        const place = nodalPlace(element, k);
        const at = 3 * (k % 6);
        const basis = bases.size > 0 && place % 6 === 0 ? bases.get(place / 6) : undefined;
        if (!basis) for (let slot = 0; slot < 3; slot++) this.link(unknownAt[place + slot], frame[at + slot]);
        basis?.forEach(([x, y, z], slot) =>
          this.link(unknownAt[place + slot], x * frame[at] + y * frame[at + 1] + z * frame[at + 2]),
        );
      }
      this.starts[++row] = this.size;
    }
    const { count } = mesh.shapesOf(element, field);
    for (let unknown = mesh.firstInterior(element, field); row < count; unknown++) {
      this.link(unknown, constant);
      this.starts[++row] = this.size;
    }
    return this;
  }

  private link(unknown: number, weight: number): void {
    if (unknown < 0 || weight === 0) return;
    this.unknowns[this.size] = unknown;
    this.weights[this.size++] = weight;
  }
}

const [plain, turning] = [new Links(), new Links()];

/** The entries of Cᵀ·m·C or, with the measures' rates, of its rate at constant m. */
export function memberEntries(
  mesh: Mesh,
  element: Element,
  form: Form,
  sink: EntrySink,
  rates?: Measures,
): void {
  for (let field = 0; field < element.fieldCount; field++) {
    for (const { factor, matrix } of form(field, mesh.shapesOf(element, field))) {
      if (factor === 0) continue;
      plain.set(mesh, element, field);
      const other = rates ? turning.set(mesh, element, field, rates) : plain;
      for (let a = 0; a < matrix.size; a++) {
        for (let b = 0; b < matrix.size; b++) {
          const value = factor * matrix.values[a * matrix.size + b];
          if (value === 0) continue;
          addOuterProduct(plain, a, other, b, value, sink);
          if (rates) addOuterProduct(other, a, plain, b, value, sink);
        }
      }
    }
  }
}

function addOuterProduct(
  left: Links,
  a: number,
  right: Links,
  b: number,
  value: number,
  sink: EntrySink,
): void {
  for (let p = left.starts[a]; p < left.starts[a + 1]; p++) {
    const i = left.unknowns[p];
    for (let q = right.starts[b]; q < right.starts[b + 1]; q++) {
      if (i >= right.unknowns[q]) sink(i, right.unknowns[q], value * left.weights[p] * right.weights[q]);
    }
  }
}

export interface MatrixRecipe {
  /** Undefined for a member that adds nothing. */
  formOf(element: Element): Form | undefined;
  nodal?: NodalDiagonal;
}

/** The rows and columns of `held` unknowns are left at zero, so that a factor holds them. */
export function assemble(
  mesh: Mesh,
  elements: readonly Element[],
  { formOf, nodal = [] }: MatrixRecipe,
  held: readonly number[] = [],
): SparseSymmetric {
  const matrix = sparseZeros(mesh.pattern);
  const isHeld = new Uint8Array(mesh.order);
  for (const unknown of held) isHeld[unknown] = 1;
  const add: EntrySink = (i, j, value) => {
    if (!isHeld[i] && !isHeld[j]) matrix.values[entryIndex(mesh.pattern, i, j)] += value;
  };
  for (const element of elements) {
    const form = formOf(element);
    if (form) memberEntries(mesh, element, form, add);
  }

  const { freedoms } = mesh;
  for (const { place, value } of nodal) {
    const axis = place % 3;
    const links = [0, 1, 2]
      .map((slot) => place - axis + slot)
      .map((at) => ({ unknown: freedoms.unknownAt[at], weight: freedoms.direction(at)?.[axis] ?? 0 }))
      .filter(({ unknown, weight }) => unknown >= 0 && weight !== 0);
    for (const a of links) {
      for (const b of links)
        if (a.unknown >= b.unknown) add(a.unknown, b.unknown, value * a.weight * b.weight);
    }
  }
  return matrix;
}

/** aᵀ·m·b for two sets of fields of one element, as `Mesh.fieldsOf` gives them. */
export function formBetween(mesh: Mesh, element: Element, form: Form, a: number[][], b: number[][]): number {
  let total = 0;
  for (let field = 0; field < element.fieldCount; field++) {
    for (const { factor, matrix } of form(field, mesh.shapesOf(element, field))) {
      for (let i = 0; factor !== 0 && i < matrix.size; i++) {
        let row = 0;
        for (let j = 0; j < matrix.size; j++) row += matrix.values[i * matrix.size + j] * b[field][j];
        total += factor * a[field][i] * row;
      }
    }
  }
  return total;
}
