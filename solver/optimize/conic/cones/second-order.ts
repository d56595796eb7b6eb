import type { Affine } from '../problem';
import { Rows } from '../rows';
import type { Cone } from './cone';

/**
 * All the second-order cones, in the Nesterov–Todd scaling W = η²·(2·w·wᵀ − J), J = diag(1, −1, …, −1).
 * Each is the range `first` to `end` of the vectors.
 */
export class SecondOrderCones implements Cone {
  readonly map: Rows;
  readonly degree: number;
  readonly cliques: number[][] = [];
  /** Where each cone's rows start. */
  readonly starts: Int32Array;
  /** For each entry of G, the place of its unknown in the cone's clique. */
  private readonly places: Int32Array;
  private readonly w: Float64Array;
  private readonly eta: Float64Array;
  private s: Float64Array = new Float64Array();
  private z: Float64Array = new Float64Array();

  constructor(cones: readonly (readonly Affine[])[], unknowns: number) {
    const map = (this.map = new Rows(cones.flat(), unknowns));
    this.degree = cones.length;
    this.starts = new Int32Array(cones.length + 1);
    this.places = new Int32Array(map.indices.length);
    this.w = new Float64Array(map.size);
    this.eta = new Float64Array(cones.length);
    const placeOf = new Int32Array(unknowns);
    cones.forEach((rows, c) => {
      this.starts[c + 1] = this.starts[c] + rows.length;
      const clique: number[] = [];
      for (let k = map.starts[this.starts[c]]; k < map.starts[this.starts[c + 1]]; k++) {
        const index = map.indices[k];
        if (clique[placeOf[index]] !== index) placeOf[index] = clique.push(index) - 1;
        this.places[k] = placeOf[index];
      }
      this.cliques.push(clique);
    });
  }

  start(s: Float64Array, z: Float64Array): void {
    this.forEach((first) => (s[first] = z[first] = 1));
  }

  moveTo(s: Float64Array, z: Float64Array): boolean {
    [this.s, this.z] = [s, z];
    this.forEach((first, end, c) => {
      const sSize = hyperbolicNorm(s, first, end);
      const zSize = hyperbolicNorm(z, first, end);
      const twoGamma = Math.sqrt(2 + (2 * dotOver(s, z, first, end)) / (sSize * zSize));
      for (let i = first; i < end; i++)
        this.w[i] = (z[i] / zSize + (i === first ? s[i] : -s[i]) / sSize) / twoGamma;
      this.eta[c] = s[first] > 0 && z[first] > 0 ? Math.sqrt(zSize / sSize) : NaN;
    });
    return this.eta.every((eta) => eta > 0 && eta < Infinity);
  }

  weigh(ds: Float64Array, out: Float64Array): void {
    const { w, eta } = this;
    this.forEach((first, end, c) => {
      const along = 2 * dotOver(w, ds, first, end);
      for (let i = first; i < end; i++)
        out[i] = eta[c] * eta[c] * (along * w[i] + (i === first ? -ds[i] : ds[i]));
    });
  }

  addSchur(schur: Float64Array, slots: Int32Array): void {
    const { starts, values } = this.map;
    const { places, w, cliques } = this;
    const gw = new Float64Array(cliques.reduce((most, clique) => Math.max(most, clique.length), 0));
    let slot = 0;
    this.forEach((first, end, c) => {
      const squared = this.eta[c] ** 2;
      const order = cliques[c].length;
      for (let i = 0; i < order; i++) gw[i] = 0;
      for (let r = first; r < end; r++) {
        for (let k = starts[r]; k < starts[r + 1]; k++) {
          gw[places[k]] += w[r] * values[k];
          const weighted = (r === first ? -squared : squared) * values[k];
          const row = slot + ((places[k] * (places[k] + 1)) >> 1);
          for (let q = starts[r]; q < starts[r + 1]; q++) {
            if (places[q] <= places[k]) schur[slots[row + places[q]]] += weighted * values[q];
          }
        }
      }
      for (let i = 0; i < order; i++)
        for (let j = 0; j <= i; j++) schur[slots[slot++]] += 2 * squared * gw[i] * gw[j];
    });
  }

  /** With R² = W and λ = R·s: R·u − z, where λ∘u = σμ·e − (R·ds)∘(R⁻¹·dz). */
  target(sigmaMu: number, ds: Float64Array, dz: Float64Array, out: Float64Array): void {
    const [lambda, a, b] = [this.root(this.s, 1), this.root(ds, 1), this.root(dz, -1)];
    const u = new Float64Array(out.length);
    this.forEach((first, end) => {
      for (let i = first + 1; i < end; i++) u[i] = -(a[first] * b[i] + b[first] * a[i]);
      const head = sigmaMu - dotOver(a, b, first, end);
      u[first] =
        (lambda[first] * head - dotOver(lambda, u, first + 1, end)) / hyperbolicNorm(lambda, first, end) ** 2;
      for (let i = first + 1; i < end; i++) u[i] = (u[i] - u[first] * lambda[i]) / lambda[first];
    });
    const scaled = this.root(u, 1);
    for (let i = 0; i < out.length; i++) out[i] = scaled[i] - this.z[i];
  }

  longestStep(ds: Float64Array, dz: Float64Array): number {
    let fastest = 0;
    this.forEach((first, end) => {
      fastest = Math.max(fastest, approachRate(this.s, ds, first, end), approachRate(this.z, dz, first, end));
    });
    return 1 / fastest;
  }

  /** R·x or R⁻¹·x, with R = η·[w₀, w₁ᵀ; w₁, I + w₁·w₁ᵀ/(1 + w₀)]. */
  private root(x: Float64Array, power: 1 | -1): Float64Array {
    const { w } = this;
    const out = new Float64Array(x.length);
    this.forEach((first, end, c) => {
      const eta = power > 0 ? this.eta[c] : 1 / this.eta[c];
      const tail = dotOver(w, x, first + 1, end);
      out[first] = eta * (w[first] * x[first] + power * tail);
      const along = power * x[first] + tail / (1 + w[first]);
      for (let i = first + 1; i < end; i++) out[i] = eta * (x[i] + along * w[i]);
    });
    return out;
  }

  private forEach(visit: (first: number, end: number, cone: number) => void): void {
    for (let c = 0; c < this.degree; c++) visit(this.starts[c], this.starts[c + 1], c);
  }
}

function dotOver(x: Float64Array, y: Float64Array, first: number, end: number): number {
  let sum = 0;
  for (let i = first; i < end; i++) sum += x[i] * y[i];
  return sum;
}

/** √(xᵀJ·x) */
function hyperbolicNorm(x: Float64Array, first: number, end: number): number {
  const tail = Math.sqrt(dotOver(x, x, first + 1, end));
  return Math.sqrt((x[first] - tail) * (x[first] + tail));
}

/** 1/t for the t at which x + t·d leaves the cone, from the hyperbolic rotation that takes x to e. */
function approachRate(x: Float64Array, d: Float64Array, first: number, end: number): number {
  const size = hyperbolicNorm(x, first, end);
  const head = (x[first] * d[first] - dotOver(x, d, first + 1, end)) / size;
  const along = (head + d[first]) / (x[first] + size);
  let squares = 0;
  for (let i = first + 1; i < end; i++) squares += (d[i] - along * x[i]) ** 2;
  return (Math.sqrt(squares) - head) / size;
}
