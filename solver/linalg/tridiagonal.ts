import type { Matrix } from './matrix';

const MAX_SWEEPS = 100;

/**
 * Implicit QL with Wilkinson shifts. `diagonal` becomes the eigenvalues, unsorted; `beside[i]` joins i and
 * i + 1, and is destroyed. Each rotation is also applied to the rows of `vectors`.
 */
export function diagonaliseTridiagonal(diagonal: Float64Array, beside: Float64Array, vectors?: Matrix): void {
  const n = diagonal.length;
  let size = 0;
  for (let i = 0; i < n; i++)
    size = Math.max(size, Math.abs(diagonal[i]), i < n - 1 ? Math.abs(beside[i]) : 0);
  const negligible = size * Number.EPSILON * 0.25;
  for (let first = 0; first < n; first++) {
    for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
      let last = first;
      while (last < n - 1 && Math.abs(beside[last]) > negligible) last++;
      if (last === first) break;
      chaseBulge(diagonal, beside, first, last, vectors);
    }
  }
}

function chaseBulge(d: Float64Array, e: Float64Array, first: number, last: number, vectors?: Matrix): void {
  const ratio = (d[first + 1] - d[first]) / (2 * e[first]);
  const root = Math.sqrt(ratio * ratio + 1);
  let g = d[last] - d[first] + e[first] / (ratio + (ratio < 0 ? -root : root));
  let sine = 1;
  let cosine = 1;
  let moved = 0;
  for (let i = last - 1; i >= first; i--) {
    const bulge = sine * e[i];
    const coupling = cosine * e[i];
    const radius = Math.sqrt(bulge * bulge + g * g);
    if (i + 1 < last) e[i + 1] = radius;
    sine = radius > 0 ? bulge / radius : 0;
    cosine = radius > 0 ? g / radius : 1;
    const below = d[i + 1] - moved;
    const mixed = (d[i] - below) * sine + 2 * cosine * coupling;
    moved = sine * mixed;
    d[i + 1] = below + moved;
    g = cosine * mixed - coupling;
    if (vectors) rotateRows(vectors, i, cosine, sine);
  }
  d[first] -= moved;
  e[first] = g;
  if (last < e.length) e[last] = 0;
}

function rotateRows({ cols, data }: Matrix, i: number, cosine: number, sine: number): void {
  for (let upper = i * cols, end = upper + cols; upper < end; upper++) {
    const x = data[upper];
    const y = data[upper + cols];
    data[upper] = cosine * x - sine * y;
    data[upper + cols] = sine * x + cosine * y;
  }
}
