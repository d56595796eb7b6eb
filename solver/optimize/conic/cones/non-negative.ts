import { stepToZero } from '../../centring';
import type { Rows } from '../rows';
import type { Cone } from './cone';

/** Linear inequalities, with W = diag(z/s). */
export class NonNegativeCone implements Cone {
  readonly degree: number;
  readonly cliques: Int32Array[];
  private s: Float64Array = new Float64Array();
  private z: Float64Array = new Float64Array();

  constructor(readonly map: Rows) {
    this.degree = map.size;
    this.cliques = Array.from({ length: map.size }, (_, r) => map.indicesOf(r));
  }

  start(s: Float64Array, z: Float64Array): void {
    for (let r = 0; r < s.length; r++) {
      s[r] = Math.max(1, this.map.constant[r]);
      z[r] = 1 / s[r];
    }
  }

  moveTo(s: Float64Array, z: Float64Array): boolean {
    [this.s, this.z] = [s, z];
    return s.every((value, r) => value > 0 && z[r] > 0);
  }

  weigh(ds: Float64Array, out: Float64Array): void {
    const { s, z } = this;
    for (let r = 0; r < s.length; r++) out[r] = (z[r] / s[r]) * ds[r];
  }

  addSchur(schur: Float64Array, slots: Int32Array): void {
    const { starts, values } = this.map;
    for (let r = 0, slot = 0; r < this.degree; r++) {
      for (let i = starts[r]; i < starts[r + 1]; i++) {
        const weighted = (this.z[r] / this.s[r]) * values[i];
        for (let j = starts[r]; j <= i; j++) schur[slots[slot++]] += weighted * values[j];
      }
    }
  }

  target(sigmaMu: number, ds: Float64Array, dz: Float64Array, out: Float64Array): void {
    const { s, z } = this;
    for (let r = 0; r < s.length; r++) out[r] = (sigmaMu - ds[r] * dz[r]) / s[r] - z[r];
  }

  longestStep(ds: Float64Array, dz: Float64Array): number {
    return Math.min(stepToZero(this.s, ds), stepToZero(this.z, dz));
  }
}
