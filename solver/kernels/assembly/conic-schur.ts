// The tables are laid out by solver/optimize/conic/cones/matrix-schur.ts. A list of sparse vectors is the
// address of three addresses: starts, indices and values.

/**
 * One row of the packed lower triangle H[i][j] = tr(Fⱼ·T), T = Z·Fᵢ·S⁻¹ = Σ p·qᵀ with p = Z·u and q = S⁻¹·w.
 * The scratch holds, for each row of T, the pairs (p, q) side by side; then T + Tᵀ at the places in use.
 */
export function conicSchurRow(
  task: usize,
  thread: usize,
  count: usize,
  order: usize,
  z: usize,
  inverse: usize,
  headers: usize,
  places: usize,
  weights: usize,
  factors: usize,
  entries: usize,
  scratch: usize,
  scratchBytes: usize,
  out: usize,
): void {
  const i = count - 1 - task;
  const first: usize = load<u32>(headers + 16 * i);
  const rank: usize = load<u32>(headers + 16 * i, 8);
  const stride = 16 * rank;
  const pairs = scratch + thread * scratchBytes;
  const sums = pairs + order * stride;
  for (let r: usize = 0; r < rank; r++) {
    combineRows(pairs + 16 * r, stride, z, order, factors, 2 * (first + r));
    combineRows(pairs + 16 * r + 8, stride, inverse, order, factors, 2 * (first + r) + 1);
  }
  sumAtPlaces(sums, places, load<u32>(headers + 16 * i, 12), pairs, stride);

  const row = out + 4 * i * (i + 1);
  for (let j: usize = 0; j <= i; j++) {
    let sum = inline.always(gatherDot(entries, j, sums));
    const start: usize = load<u32>(headers + 16 * j);
    const end = start + load<u32>(headers + 16 * j, 4);
    for (let v = start; v < end; v++) {
      sum += load<f64>(weights + 8 * v) * inline.always(quadraticForm(factors, 2 * v, pairs, stride));
    }
    store<f64>(row + 8 * j, sum);
  }
}

/** Writes a symmetric matrix times one vector of a list, with a stride. */
function combineRows(to: usize, stride: usize, matrix: usize, order: usize, list: usize, v: usize): void {
  const starts = load<usize>(list) + 4 * v;
  const end = load<usize>(starts, 4);
  for (let p: usize = 0; p < order; p++) store<f64>(to + p * stride, 0);
  for (let k = load<usize>(starts); k < end; k++) {
    const row = matrix + 8 * order * load<usize>(load<usize>(list, 4) + 4 * k);
    const value = load<f64>(load<usize>(list, 8) + 8 * k);
    for (let p: usize = 0, at = to; p < order; p++, at += stride)
      store<f64>(at, load<f64>(at) + value * load<f64>(row + 8 * p));
  }
}

function sumAtPlaces(sums: usize, places: usize, count: usize, pairs: usize, stride: usize): void {
  for (let e: usize = 0; e < count; e++) {
    const row = pairs + stride * load<usize>(places + 8 * e);
    const column = pairs + stride * load<usize>(places + 8 * e, 4);
    let sum = f64x2.splat(0);
    for (let r: usize = 0; r < stride; r += 16) {
      const pair = v128.load(column + r);
      sum = f64x2.add(sum, f64x2.mul(v128.load(row + r), v128.shuffle<f64>(pair, pair, 1, 0)));
    }
    store<f64>(sums + 8 * e, f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1));
  }
}

function gatherDot(list: usize, v: usize, x: usize): f64 {
  const starts = load<usize>(list) + 4 * v;
  const indices = load<usize>(list, 4);
  const values = load<usize>(list, 8);
  const end = load<usize>(starts, 4);
  let sum: f64 = 0;
  for (let k = load<usize>(starts); k < end; k++)
    sum += load<f64>(values + 8 * k) * load<f64>(x + 8 * load<usize>(indices + 4 * k));
  return sum;
}

/** vᵀT·v = Σ (vᵀp)·(vᵀq) */
function quadraticForm(list: usize, v: usize, pairs: usize, stride: usize): f64 {
  const starts = load<usize>(list) + 4 * v;
  const indices = load<usize>(list, 4);
  const values = load<usize>(list, 8);
  const end = load<usize>(starts, 4);
  let sum: f64 = 0;
  for (let r = pairs; r < pairs + stride; r += 16) {
    let both = f64x2.splat(0);
    for (let k = load<usize>(starts); k < end; k++) {
      const pair = v128.load(r + stride * load<usize>(indices + 4 * k));
      both = f64x2.add(both, f64x2.mul(v128.load64_splat(values + 8 * k), pair));
    }
    sum += f64x2.extract_lane(both, 0) * f64x2.extract_lane(both, 1);
  }
  return sum;
}
