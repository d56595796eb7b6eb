import { cholesky, choleskySolve } from '../../linalg/cholesky';
import { fromRows, row as rowOf, zeros } from '../../linalg/matrix';
import { gram, multiplyVector, combineRows } from '../../linalg/products';
import { symmetricEigen } from '../../linalg/symmetric-eigen';
import { addScaled, dot, norm, scale } from '../../linalg/vector';
import type { Evaluation, Spectrum } from '../programme';
import type { LinearRow } from './quadratic';

/** A constraint to first order: one of the programme's, or vᵀ·G·v ≤ 0 for a mix v of a spectrum's vectors. */
export interface ConstraintRow extends LinearRow {
  index: number;
  cut?: { spectrum: number; vector: Float64Array };
}

/** Eigenvalues above this may trade places within a step, so their coupling counts. */
const NEAR_ACTIVE = -0.3;
const VIOLATED = 1e-10;
const MOST_CUT_ROUNDS = 40;

/** The constraints about one point, with gradients fetched only for those that a step runs into. */
export class Linearisation {
  readonly rows: ConstraintRow[] = [];
  readonly objectiveGradient: Float64Array;
  /** The gradients fetched so far. */
  private readonly held = new Map<number, Float64Array>();
  private readonly couplings = new Map<string, Float64Array>();
  private cutRounds = 0;

  /** The working set starts with the equalities and the `likely` constraints; with all, if there are no slopes. */
  constructor(
    private readonly at: Evaluation,
    private readonly firstEquality: number,
    likely: readonly number[],
  ) {
    this.objectiveGradient = at.weightedGradient(1);
    const first = at.slopes ? firstEquality : 0;
    const indices = [...new Set(likely)].filter((i) => i < first).sort((a, b) => a - b);
    for (let i = first; i < at.constraints.length; i++) indices.push(i);
    this.fetch(indices);
  }

  /** Adds and returns rows that exceed `allowance` after the step d. */
  separate(d: Float64Array, allowance: number): ConstraintRow[] {
    const known = this.rows.length;
    const { constraints, spectra = [] } = this.at;
    const slopes = this.at.slopes?.(d);
    if (slopes) {
      const crossed = crossedRows(constraints, slopes, allowance + VIOLATED, this.held);
      crossed.sort((a, b) => constraints[b] + slopes[b] - (constraints[a] + slopes[a]));
      this.fetch(crossed.slice(0, 10 + d.length));
    }
    if (this.rows.length === known && this.cutRounds++ < MOST_CUT_ROUNDS) {
      spectra.forEach((_, spectrum) => this.cut(spectrum, d, allowance));
    }
    return this.rows.slice(known);
  }

  /** The gradient here of Σ multiplier·row, for rows that were made at another point. */
  gradientOf(active: readonly { row: ConstraintRow; multiplier: number }[]): Float64Array {
    let weights: Float64Array | undefined;
    const total = new Float64Array(this.objectiveGradient.length);
    for (const { row, multiplier } of active) {
      const mix = row.cut && mixAt(this.at, row.cut);
      const normal = this.held.get(row.index);
      if (row.cut && mix) addScaled(total, multiplier, this.normalOf(row.cut.spectrum, mix));
      else if (normal) addScaled(total, multiplier, normal);
      else (weights ??= new Float64Array(this.at.constraints.length))[row.index] += multiplier;
    }
    return weights ? addScaled(total, 1, this.at.weightedGradient(0, weights)) : total;
  }

  private fetch(indices: number[]): void {
    if (indices.length === 0) return;
    const normals = this.at.gradients(indices);
    for (let k = 0; k < indices.length; k++) {
      const index = indices[k];
      const normal = normals[k];
      const offset = this.at.constraints[index];
      this.held.set(index, normal);
      this.rows.push({
        index,
        normal,
        offset,
        equality: index >= this.firstEquality,
        cut: this.modeOf(index),
      });
    }
  }

  private modeOf(index: number): ConstraintRow['cut'] {
    if (!this.at.spectra) return undefined;
    for (const [spectrum, { rows, vectors }] of this.at.spectra.entries()) {
      const mode = rows.indexOf(index);
      if (mode < 0 || this.at.constraints[index] <= NEAR_ACTIVE) continue;
      return { spectrum, vector: vectors[mode] };
    }
    return undefined;
  }

  /** The linearised matrix must stay negative semidefinite: each eigenvector that breaks this gives a row. */
  private cut(spectrum: number, d: Float64Array, allowance: number): void {
    const { rows, vectors } = this.spectrum(spectrum);
    const values = nearActiveValues(this.at, rows);
    const count = values.length;
    if (count < 2) return;
    const predicted = zeros(count);
    for (let i = 0; i < count; i++) {
      for (let j = 0; j <= i; j++) {
        predicted.data[i * count + j] = (i === j ? values[i] : 0) + dot(this.coupling(spectrum, i, j), d);
      }
    }
    const eigen = symmetricEigen(predicted);
    eigen.values.forEach((value, k) => {
      if (value - allowance <= 10 * VIOLATED) return;
      const mix = rowOf(eigen.vectors, k);
      const vector = combineRows(fromRows(vectors.slice(0, count)), mix);
      const normal = this.normalOf(spectrum, mix);
      this.rows.push({ index: rows[0], normal, offset: rayleigh(values, mix), cut: { spectrum, vector } });
    });
  }

  private normalOf(spectrum: number, mix: Float64Array): Float64Array {
    const normal = new Float64Array(this.objectiveGradient.length);
    for (let i = 0; i < mix.length; i++) {
      for (let j = 0; j <= i; j++) {
        addScaled(normal, (i === j ? 1 : 2) * mix[i] * mix[j], this.coupling(spectrum, i, j));
      }
    }
    return normal;
  }

  private coupling(spectrum: number, i: number, j: number): Float64Array {
    const key = `${spectrum} ${i} ${j}`;
    const gradient = this.couplings.get(key) ?? this.spectrum(spectrum).coupling(i, j);
    this.couplings.set(key, gradient);
    return gradient;
  }

  private spectrum(index: number): Spectrum {
    return (this.at.spectra as readonly Spectrum[])[index];
  }
}

function crossedRows(
  constraints: Float64Array,
  slopes: Float64Array,
  allowance: number,
  held: ReadonlyMap<number, unknown>,
): number[] {
  const rows: number[] = [];
  for (let i = 0; i < slopes.length; i++)
    if (constraints[i] + slopes[i] > allowance && !held.has(i)) rows.push(i);
  return rows;
}

/** The value of a row's constraint at another point. */
export function valueAt(at: Evaluation, { index, cut }: ConstraintRow): number {
  const mix = cut && mixAt(at, cut);
  if (!cut || !mix || !at.spectra) return at.constraints[index];
  return rayleigh(nearActiveValues(at, at.spectra[cut.spectrum].rows), mix);
}

function nearActiveValues({ constraints }: Evaluation, rows: readonly number[]): number[] {
  return rows.map((i) => constraints[i]).filter((value) => value > NEAR_ACTIVE);
}

function rayleigh(values: readonly number[], mix: Float64Array): number {
  return values.reduce((total, value, i) => total + value * mix[i] ** 2, 0);
}

/** A cut's vector as a unit mix of the near-active eigenvectors at another point, by least squares. */
function mixAt(at: Evaluation, cut: NonNullable<ConstraintRow['cut']>): Float64Array | undefined {
  const spectrum = at.spectra?.[cut.spectrum];
  if (!spectrum) return undefined;
  const basis = fromRows(spectrum.vectors.slice(0, nearActiveValues(at, spectrum.rows).length));
  const factor = basis.cols === cut.vector.length ? cholesky(gram(basis)) : undefined;
  const mix = factor && choleskySolve(factor, multiplyVector(basis, cut.vector));
  return mix && norm(mix) > 0 ? scale(mix, 1 / norm(mix)) : undefined;
}
