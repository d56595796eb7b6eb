// The Schur matrix of a semidefinite constraint whose data are short sums of terms w·vvᵀ, v having six entries.

/** Writes scale·M·v into one lane of the panel, which has 64 bytes a freedom: four lanes for X, four for Z. */
function fillPanel(
  panel: usize,
  matrix: usize,
  order: usize,
  indices: usize,
  values: usize,
  scale: f64,
): void {
  const r0 = matrix + 8 * order * <usize>load<i32>(indices);
  const r1 = matrix + 8 * order * <usize>load<i32>(indices, 4);
  const r2 = matrix + 8 * order * <usize>load<i32>(indices, 8);
  const r3 = matrix + 8 * order * <usize>load<i32>(indices, 12);
  const r4 = matrix + 8 * order * <usize>load<i32>(indices, 16);
  const r5 = matrix + 8 * order * <usize>load<i32>(indices, 20);
  const v0 = scale * load<f64>(values);
  const v1 = scale * load<f64>(values, 8);
  const v2 = scale * load<f64>(values, 16);
  const v3 = scale * load<f64>(values, 24);
  const v4 = scale * load<f64>(values, 32);
  const v5 = scale * load<f64>(values, 40);
  for (let at: usize = 0; at < 8 * order; at += 8, panel += 64) {
    const near = v0 * load<f64>(r0 + at) + v1 * load<f64>(r1 + at) + v2 * load<f64>(r2 + at);
    store<f64>(panel, near + v3 * load<f64>(r3 + at) + v4 * load<f64>(r4 + at) + v5 * load<f64>(r5 + at));
  }
}

/** For the panel's four terms r, adds w_r·w_s·(v_rᵀXv_s)·(v_rᵀZv_s) to the sums of the owner of each term s. */
function sweepTerms(
  panel: usize,
  sums: usize,
  count: usize,
  owners: usize,
  indices: usize,
  values: usize,
  weights: usize,
): void {
  for (let s: usize = 0; s < count; s++) {
    let x0 = f64x2.splat(0);
    let x1 = x0;
    let z0 = x0;
    let z1 = x0;
    for (let pair = 0; pair < 3; pair++, indices += 8, values += 16) {
      const a = panel + ((<usize>load<i32>(indices)) << 6);
      const b = panel + ((<usize>load<i32>(indices, 4)) << 6);
      const u = v128.load64_splat(values);
      const v = v128.load64_splat(values, 8);
      x0 = f64x2.add(x0, f64x2.add(f64x2.mul(u, v128.load(a)), f64x2.mul(v, v128.load(b))));
      x1 = f64x2.add(x1, f64x2.add(f64x2.mul(u, v128.load(a, 16)), f64x2.mul(v, v128.load(b, 16))));
      z0 = f64x2.add(z0, f64x2.add(f64x2.mul(u, v128.load(a, 32)), f64x2.mul(v, v128.load(b, 32))));
      z1 = f64x2.add(z1, f64x2.add(f64x2.mul(u, v128.load(a, 48)), f64x2.mul(v, v128.load(b, 48))));
    }
    const weight = v128.load64_splat(weights + 8 * s);
    const sum = sums + ((<usize>load<i32>(owners + 4 * s)) << 5);
    v128.store(sum, f64x2.add(v128.load(sum), f64x2.mul(weight, f64x2.mul(x0, z0))));
    v128.store(sum, f64x2.add(v128.load(sum, 16), f64x2.mul(weight, f64x2.mul(x1, z1))), 16);
  }
}

/** One task adds to `taskRows` rows of the lower triangle of H, the longest rows first. */
export function addSchurRows(
  task: usize,
  thread: usize,
  taskRows: usize,
  size: usize,
  order: usize,
  h: usize,
  x: usize,
  z: usize,
  starts: usize,
  owners: usize,
  indices: usize,
  values: usize,
  weights: usize,
  work: usize,
  workBytes: usize,
): void {
  const panel = work + thread * workBytes;
  const sums = panel + 64 * order;
  const endRow = size - task * taskRows;
  const end = <usize>load<i32>(starts + 4 * endRow);
  for (let first = <usize>load<i32>(starts + 4 * (endRow - min(endRow, taskRows))); first < end; first += 4) {
    const lanes = min<usize>(4, end - first);
    for (let lane: usize = 0; lane < 4; lane++) {
      const r = first + min(lane, lanes - 1);
      fillPanel(panel + 8 * lane, x, order, indices + 24 * r, values + 48 * r, load<f64>(weights + 8 * r));
      fillPanel(panel + 32 + 8 * lane, z, order, indices + 24 * r, values + 48 * r, 1);
    }
    const columns = <usize>load<i32>(owners + 4 * (first + lanes - 1)) + 1;
    for (let at = sums; at < sums + 32 * columns; at += 16) v128.store(at, f64x2.splat(0));
    sweepTerms(panel, sums, <usize>load<i32>(starts + 4 * columns), owners, indices, values, weights);
    for (let lane: usize = 0; lane < lanes; lane++) {
      const p = <usize>load<i32>(owners + 4 * (first + lane));
      const row = h + 8 * size * p;
      for (let q: usize = 0; q <= p; q++) {
        store<f64>(row + 8 * q, load<f64>(row + 8 * q) + load<f64>(sums + 32 * q + 8 * lane));
      }
    }
  }
}
