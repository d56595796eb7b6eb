/** A dense matrix by rows: entry (i, j) is data[i·cols + j]. The vector operations apply to `data`. */
export interface Matrix {
  readonly rows: number;
  readonly cols: number;
  readonly data: Float64Array;
}

export function zeros(rows: number, cols = rows): Matrix {
  return { rows, cols, data: new Float64Array(rows * cols) };
}

export function identity(order: number, diagonal = 1): Matrix {
  return addToDiagonal(zeros(order), diagonal);
}

export function fromRows(rows: readonly ArrayLike<number>[], cols = rows[0]?.length ?? 0): Matrix {
  const a = zeros(rows.length, cols);
  rows.forEach((values, i) => a.data.set(values, i * cols));
  return a;
}

export function copyMatrix({ rows, cols, data }: Matrix): Matrix {
  return { rows, cols, data: data.slice() };
}

/** A view, not a copy. */
export function row({ cols, data }: Matrix, i: number): Float64Array {
  return data.subarray(i * cols, (i + 1) * cols);
}

export function transpose({ rows, cols, data }: Matrix): Matrix {
  const t = zeros(cols, rows);
  for (let i = 0; i < rows; i++) for (let j = 0; j < cols; j++) t.data[j * rows + i] = data[i * cols + j];
  return t;
}

/** A ← (A + Aᵀ)/2. Returns A. */
export function symmetrise(a: Matrix): Matrix {
  const { rows: n, data } = a;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) data[i * n + j] = data[j * n + i] = (data[i * n + j] + data[j * n + i]) / 2;
  }
  return a;
}

/** Copies the lower triangle onto the upper. Returns A. */
export function mirrorLower(a: Matrix): Matrix {
  const { rows: n, data } = a;
  for (let i = 0; i < n; i++) for (let j = 0; j < i; j++) data[j * n + i] = data[i * n + j];
  return a;
}

/** A += shift·I. Returns A. */
export function addToDiagonal(a: Matrix, shift: number): Matrix {
  for (let i = 0; i < a.rows; i++) a.data[i * a.cols + i] += shift;
  return a;
}

export function trace(a: Matrix): number {
  let total = 0;
  for (let i = 0; i < a.rows; i++) total += a.data[i * a.cols + i];
  return total;
}
