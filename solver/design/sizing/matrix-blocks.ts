import { diagonalOf, toDense } from '../../linalg/sparse/symmetric';
import type { MatrixBlock, Patch } from '../../optimize/programme';
import type { LoadForm, MatrixForm, MatrixForms } from '../sizing-problem/matrix-forms';

/** A number that is linear in the variables. */
export interface Coefficient {
  value: number;
  slope(variable: number): number;
}

export function constant(value: number): Coefficient {
  return { value, slope: () => 0 };
}

/** factor·x[index] */
export function multipleOf(x: Float64Array, index: number, factor = 1): Coefficient {
  return { value: factor * x[index], slope: (variable) => (variable === index ? factor : 0) };
}

/** D, such that D·K·D has a unit diagonal. It takes the units out of every block. */
export function unitScales({ stiffness }: MatrixForms): Float64Array {
  return diagonalOf(stiffness.value).map((entry) => (entry > 0 ? 1 / Math.sqrt(entry) : 0));
}

/** Builds the blocks G ⪯ 0 of one design. Variables from `designCount` on are not the design's own. */
export class Blocks {
  constructor(
    private readonly forms: MatrixForms,
    private readonly scales: Float64Array,
    private readonly designCount: number,
  ) {}

  /** −(K + factor·B), for a frequency (B = M) or a buckling factor (B = K_G). */
  pencil(other: MatrixForm, factor: Coefficient): MatrixBlock {
    const { order } = this.forms;
    const value = this.negatedStiffness(order);
    const whole = this.scaledPatch(
      { indices: [...this.scales.keys()], values: toDense(other.value).data },
      -1,
    );
    whole.values.forEach((entry, k) => (value[k] += factor.value * entry));
    const derivative = (p: number): Patch[] => {
      const slope = factor.slope(p);
      if (p >= this.designCount)
        return slope ? [{ ...whole, values: whole.values.map((v) => slope * v) }] : [];
      return merged(order, [
        ...this.rateOf(this.forms.stiffness, p, -1),
        ...this.rateOf(other, p, -factor.value),
      ]);
    };
    return { order, value, derivative };
  }

  /** −[K, F; Fᵀ, diag(corner)], with the loads F over √unit: each compliance over `unit` is at most its corner. */
  bordered(loads: readonly { load: LoadForm; corner: Coefficient }[], unit: number): MatrixBlock {
    const { scales } = this;
    const first = this.forms.order;
    const order = first + loads.length;
    const border = (load: Float64Array): Float64Array =>
      load.map((f, i) => (-f * scales[i]) / Math.sqrt(unit));
    const value = this.negatedStiffness(order);
    loads.forEach(({ load, corner }, k) => {
      const last = first + k;
      border(load.value).forEach((f, i) => (value[i * order + last] = value[last * order + i] = f));
      value[last * (order + 1)] = -corner.value;
    });
    const derivative = (p: number): Patch[] => {
      const patches = this.rateOf(this.forms.stiffness, p, -1);
      loads.forEach(({ load, corner }, k) => {
        if (corner.slope(p))
          patches.push({ indices: [first + k], values: Float64Array.of(-corner.slope(p)) });
        if (p >= this.designCount) return;
        border(load.derivative(p)).forEach((f, i) => {
          if (f !== 0) patches.push({ indices: [i, first + k], values: Float64Array.of(0, f, f, 0) });
        });
      });
      return merged(order, patches);
    };
    return { order, value, derivative };
  }

  /** In the leading rows of a block of this order. An unknown that is held has −1 on the diagonal. */
  private negatedStiffness(order: number): Float64Array {
    const { scales, forms } = this;
    const { data, rows: size } = toDense(forms.stiffness.value);
    const value = new Float64Array(order * order);
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++) value[i * order + j] = -scales[i] * scales[j] * data[i * size + j];
      if (value[i * (order + 1)] === 0) value[i * (order + 1)] = -1;
    }
    return value;
  }

  private rateOf(form: MatrixForm, p: number, factor: number): Patch[] {
    return p < this.designCount ? form.derivative(p).map((patch) => this.scaledPatch(patch, factor)) : [];
  }

  private scaledPatch({ indices, values }: Patch, factor: number): Patch {
    const { scales } = this;
    const size = indices.length;
    const scale = (k: number): number => scales[indices[Math.floor(k / size)]] * scales[indices[k % size]];
    return { indices, values: values.map((entry, k) => factor * scale(k) * entry) };
  }
}

/** Patches that overlap much are cheaper to use as one. */
function merged(order: number, patches: Patch[]): Patch[] {
  const indices = [...new Set(patches.flatMap((patch) => Array.from(patch.indices)))];
  const size = indices.length;
  if (1.5 * size >= patches.reduce((sum, patch) => sum + patch.indices.length, 0)) return patches;
  const slots = new Int32Array(order);
  indices.forEach((index, slot) => (slots[index] = slot));
  const values = new Float64Array(size * size);
  for (const patch of patches) {
    const own = Array.from(patch.indices, (index) => slots[index]);
    own.forEach((a, i) => own.forEach((b, j) => (values[a * size + b] += patch.values[i * own.length + j])));
  }
  return [{ indices, values }];
}
