/** Triangular solves with a supernodal factor, in place, on vectors in the order of elimination. */
import { kernel } from '../../kernels/instance';
import { addressOf, type Scope, withScope } from '../../kernels/memory';
import { panelLength, type Symbolic } from './symbolic';

/** Right-hand sides that go through the kernels together. */
const BATCH = 32;

export function substitute(
  symbolic: Symbolic,
  factor: Float64Array,
  direction: 'forward' | 'backward',
  vectors: readonly Float64Array[],
): void {
  if (vectors.length === 1 || vectors.length * factor.length < 4000) {
    for (const x of vectors) (direction === 'forward' ? forward : backward)(symbolic, factor, x);
    return;
  }
  for (let first = 0; first < vectors.length; first += BATCH) {
    substituteBatch(symbolic, factor, direction === 'forward', vectors.slice(first, first + BATCH));
  }
}

/** Substitution in place, on the kernels, for a factor that lies in their memory. */
export class ResidentSubstitution {
  private readonly shapes: number;
  private readonly rows: Int32Array;
  private readonly work: Float64Array;

  constructor(
    scope: Scope,
    private readonly symbolic: Symbolic,
    private readonly factor: Float64Array,
  ) {
    const shapes = scope.int32(2 * symbolic.supernodes.length);
    symbolic.supernodes.forEach(({ width, height }, s) => {
      shapes[2 * s] = width;
      shapes[2 * s + 1] = height;
    });
    this.shapes = addressOf(shapes);
    this.rows = scope.int32(symbolic.rows);
    this.work = scope.uninitialised(symbolic.permutation.length);
  }

  substitute(direction: 'forward' | 'backward', x: Float64Array): void {
    this.work.set(x);
    this.run(`${direction}Factor`, this.work);
    x.set(this.work);
  }

  solve(x: Float64Array, lanes: number): void {
    if (lanes > 1) return this.run('solveFactor', x, lanes);
    this.run('forwardFactor', x);
    this.run('backwardFactor', x);
  }

  /** On a vector, or a table of them, that lies in the kernels' memory. */
  run(name: 'forwardFactor' | 'backwardFactor' | 'solveFactor', x: Float64Array, lanes = 1): void {
    const { factor, rows } = this;
    const atEnd = Number(name === 'backwardFactor');
    kernel(name)(
      addressOf(factor) + atEnd * factor.byteLength,
      this.shapes,
      this.symbolic.supernodes.length,
      addressOf(rows) + atEnd * rows.byteLength,
      addressOf(x),
      8 * lanes,
    );
  }
}

function forward({ supernodes, rows }: Symbolic, l: Float64Array, x: Float64Array): void {
  for (const { first, width, height, rowStart, valueStart } of supernodes) {
    const single = height - ((height - width) & ~3);
    let k = valueStart;
    for (let i = 0; i < single; i++) {
      const row = rows[rowStart + i];
      let rest = x[row];
      for (let p = first, end = first + Math.min(i, width); p < end; p++) rest -= l[k++] * x[p];
      x[row] = i < width ? rest / l[k++] : rest;
    }
    // Four rows at a time, whose sums do not wait for each other.
    for (let at = rowStart + single; at < rowStart + height; at += 4, k += 3 * width) {
      let a = x[rows[at]];
      let b = x[rows[at + 1]];
      let c = x[rows[at + 2]];
      let d = x[rows[at + 3]];
      for (let p = first; p < first + width; p++, k++) {
        const known = x[p];
        a -= l[k] * known;
        b -= l[k + width] * known;
        c -= l[k + 2 * width] * known;
        d -= l[k + 3 * width] * known;
      }
      x[rows[at]] = a;
      x[rows[at + 1]] = b;
      x[rows[at + 2]] = c;
      x[rows[at + 3]] = d;
    }
  }
}

/** The entry at `imposed`, if any, keeps its value. */
export function backward(
  { supernodes, rows }: Symbolic,
  l: Float64Array,
  x: Float64Array,
  imposed = -1,
): void {
  for (let s = supernodes.length - 1; s >= 0; s--) {
    const { first, width, height, rowStart, valueStart } = supernodes[s];
    let i = height - 1;
    let start = valueStart + panelLength(supernodes[s]);
    for (; i - 3 >= width; i -= 4) {
      start -= 4 * width;
      const a = x[rows[rowStart + i - 3]];
      const b = x[rows[rowStart + i - 2]];
      const c = x[rows[rowStart + i - 1]];
      const d = x[rows[rowStart + i]];
      if (a === 0 && b === 0 && c === 0 && d === 0) continue;
      for (let p = first, k = start; p < first + width; p++, k++)
        x[p] = x[p] - l[k + 3 * width] * d - l[k + 2 * width] * c - l[k + width] * b - l[k] * a;
    }
    for (; i >= 0; i--) {
      start -= Math.min(i + 1, width);
      const row = rows[rowStart + i];
      if (i < width && row !== imposed) x[row] /= l[start + i];
      const value = x[row];
      if (value === 0) continue;
      for (let p = first, k = start, end = first + Math.min(i, width); p < end; p++) x[p] -= l[k++] * value;
    }
  }
}

function substituteBatch(
  symbolic: Symbolic,
  factor: Float64Array,
  forwards: boolean,
  vectors: Float64Array[],
): void {
  const { supernodes, permutation } = symbolic;
  const order = permutation.length;
  const stride = 4 * Math.ceil(vectors.length / 4);
  const run = kernel(forwards ? 'forwardSupernode' : 'backwardSupernode');
  withScope((scope) => {
    const x = scope.float64(order * stride);
    vectors.forEach((vector, r) => {
      for (let i = 0; i < order; i++) x[i * stride + r] = vector[i];
    });
    const rows = addressOf(scope.int32(symbolic.rows));
    const panel = scope.uninitialised(
      supernodes.reduce((most, node) => Math.max(most, panelLength(node)), 0),
    );
    const [panelAddress, xAddress] = [addressOf(panel), addressOf(x)];
    for (const node of forwards ? supernodes : supernodes.toReversed()) {
      const length = panelLength(node);
      panel.set(factor.subarray(node.valueStart, node.valueStart + length));
      run(
        panelAddress + (forwards ? 0 : 8 * length),
        rows + 4 * node.rowStart,
        node.width,
        node.height,
        xAddress,
        8 * stride,
      );
    }
    vectors.forEach((vector, r) => {
      for (let i = 0; i < order; i++) vector[i] = x[i * stride + r];
    });
  });
}
