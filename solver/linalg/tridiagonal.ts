/** Turns a pair x, y at i and i + 1 into cosine·x − sine·y, sine·x + cosine·y. */
type Rotate = (i: number, cosine: number, sine: number) => void;

const MAX_SWEEPS = 100;

/**
 * Implicit QL with Wilkinson shifts. `diagonal` becomes the eigenvalues, unsorted; `beside[i]` joins i and
 * i + 1, and is destroyed. Applied to the rows of I, the rotations give the eigenvectors.
 */
export function diagonaliseTridiagonal(diagonal: Float64Array, beside: Float64Array, rotate?: Rotate): void {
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
      chaseBulge(diagonal, beside, first, last, rotate);
    }
  }
}

function chaseBulge(d: Float64Array, e: Float64Array, first: number, last: number, rotate?: Rotate): void {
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
    rotate?.(i, cosine, sine);
  }
  d[first] -= moved;
  e[first] = g;
  if (last < e.length) e[last] = 0;
}
