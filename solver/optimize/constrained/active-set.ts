import { identity, type Matrix, row, transpose } from '../../linalg/matrix';
import { solveLowerRows } from '../../linalg/cholesky';
import { addScaled, dot } from '../../linalg/vector';

/** How a normal n stands to the active normals N, in the metric of H. */
export interface Resolution {
  /** Jᵀn */
  coordinates: Float64Array;
  /** The step that changes nᵀd and keeps the active constraints as they are. */
  step: Float64Array;
  /** nᵀ·step; 0 where n depends on the active normals. */
  reach: number;
  /** The part of n that the active normals span, as their coefficients. */
  shares: Float64Array;
}

const DEPENDENT = 1e-22;

/** The factors of Goldfarb and Idnani: J·Jᵀ = H⁻¹ and JᵀN = [R; 0], kept up as normals join and leave N. */
export class ActiveSet {
  /** The columns of J. */
  private readonly basis: Float64Array[];
  /** The columns of R. */
  private readonly triangle: Float64Array[] = [];

  constructor(choleskyFactor: Matrix) {
    const inverse = transpose(solveLowerRows(choleskyFactor, identity(choleskyFactor.rows)));
    this.basis = Array.from({ length: inverse.rows }, (_, i) => row(inverse, i));
  }

  /** `normal` is a vector, or ±1 on one axis. */
  resolve(normal: Float64Array | { axis: number; sign: number }): Resolution {
    const { basis, triangle } = this;
    const [n, q] = [basis.length, triangle.length];
    const coordinates = new Float64Array(n);
    if (normal instanceof Float64Array) for (let i = 0; i < n; i++) coordinates[i] = dot(basis[i], normal);
    else for (let i = 0; i < n; i++) coordinates[i] = normal.sign * basis[i][normal.axis];

    const step = new Float64Array(n);
    let reach = 0;
    for (let i = q; i < n; i++) {
      if (coordinates[i] !== 0) addScaled(step, coordinates[i], basis[i]);
      reach += coordinates[i] ** 2;
    }
    if (reach <= DEPENDENT * dot(coordinates, coordinates)) reach = 0;

    const shares = coordinates.slice(0, q);
    for (let i = q - 1; i >= 0; i--) {
      const column = triangle[i];
      const share = (shares[i] /= column[i]);
      for (let k = 0; k < i; k++) shares[k] -= share * column[k];
    }
    return { coordinates, step, reach, shares };
  }

  /** One reflection turns the normal's free coordinates onto the first of them. */
  add({ coordinates, step, reach }: Resolution): void {
    const { basis, triangle } = this;
    const q = triangle.length;
    const pivot = (coordinates[q] > 0 ? -1 : 1) * Math.sqrt(reach);
    const column = coordinates.slice(0, q + 1);
    column[q] = pivot;
    triangle.push(column);

    const mirror = addScaled(step, -pivot, basis[q]);
    const factor = 1 / (pivot * coordinates[q] - reach);
    addScaled(basis[q], factor * (coordinates[q] - pivot), mirror);
    for (let i = q + 1; i < basis.length; i++) {
      if (coordinates[i] !== 0) addScaled(basis[i], factor * coordinates[i], mirror);
    }
  }

  /** Plane rotations make R triangular again. */
  remove(position: number): void {
    const { basis, triangle } = this;
    triangle.splice(position, 1);
    for (let i = position; i < triangle.length; i++) {
      const length = Math.hypot(triangle[i][i], triangle[i][i + 1]);
      const [cos, sin] = [triangle[i][i] / length, triangle[i][i + 1] / length];
      for (let k = i; k < triangle.length; k++) {
        const column = triangle[k];
        const upper = column[i];
        column[i] = cos * upper + sin * column[i + 1];
        column[i + 1] = cos * column[i + 1] - sin * upper;
      }
      const [first, second] = [basis[i], basis[i + 1]];
      for (let k = 0; k < first.length; k++) {
        const upper = first[k];
        first[k] = cos * upper + sin * second[k];
        second[k] = cos * second[k] - sin * upper;
      }
    }
  }

  /** The shortest step, in the metric of H, with Nᵀd = −residuals. */
  cancel(residuals: ArrayLike<number>): Float64Array {
    const step = new Float64Array(this.basis.length);
    const weights = new Float64Array(this.triangle.length);
    this.triangle.forEach((column, i) => {
      let rest = -residuals[i];
      for (let k = 0; k < i; k++) rest -= column[k] * weights[k];
      weights[i] = rest / column[i];
      addScaled(step, weights[i], this.basis[i]);
    });
    return step;
  }
}
