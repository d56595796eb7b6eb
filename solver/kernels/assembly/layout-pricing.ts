// Screens candidate bars by their virtual strain, two at a time.

/**
 * Lists the partners q of node p, from p + 1 to before `end`, whose bar has a ratio above min(top, floor + slope·l),
 * and returns how many. The ratio is (Σ max(T·e, −C·e) − γ·l·(sag_p + sag_q))/(l + joint), with e the virtual
 * stretch in each case. `table` has rows of `stride` bytes: x, y, z, sag, then the three displacements of each case.
 */
export function screenBars(
  p: usize,
  end: usize,
  table: usize,
  stride: usize,
  cases: usize,
  flat: bool,
  tension: f64,
  compression: f64,
  unitWeight: f64,
  joint: f64,
  top: f64,
  floor: f64,
  slope: f64,
  out: usize,
): usize {
  const own = table + 8 * p;
  const x = v128.load64_splat(own);
  const y = v128.load64_splat(own + stride);
  const z = v128.load64_splat(own + 2 * stride);
  const sag = v128.load64_splat(own + 3 * stride);
  const pull = f64x2.splat(tension);
  const push = f64x2.splat(-compression);
  const lighter = f64x2.splat(-unitWeight);
  // No bar passes with less, which spares most of them a square root.
  const lowest = f64x2.splat(max(0, slope < Infinity ? min(top, floor) : top));
  const heavy = unitWeight !== 0;
  const zero = f64x2.splat(0);
  let count: usize = 0;
  for (let q = p + 1; q < end; q += 2) {
    const other = table + 8 * q;
    const dx = f64x2.sub(v128.load(other), x);
    const dy = f64x2.sub(v128.load(other + stride), y);
    const dz = flat ? zero : f64x2.sub(v128.load(other + 2 * stride), z);
    let squared = f64x2.add(f64x2.mul(dx, dx), f64x2.mul(dy, dy));
    if (!flat) squared = f64x2.add(squared, f64x2.mul(dz, dz));
    // Both sides are multiplied by l·(l + joint), which spares a division.
    let work = zero;
    if (heavy) work = f64x2.mul(f64x2.mul(lighter, squared), f64x2.add(sag, v128.load(other + 3 * stride)));
    for (let row = 4 * stride, k: usize = 0; k < cases; k++, row += 3 * stride) {
      const u = f64x2.sub(v128.load(other + row), v128.load64_splat(own + row));
      const v = f64x2.sub(v128.load(other + row + stride), v128.load64_splat(own + row + stride));
      let stretch = f64x2.add(f64x2.mul(dx, u), f64x2.mul(dy, v));
      if (!flat) {
        const w = f64x2.sub(v128.load(other + row + 2 * stride), v128.load64_splat(own + row + 2 * stride));
        stretch = f64x2.add(stretch, f64x2.mul(dz, w));
      }
      work = f64x2.add(work, f64x2.pmax(f64x2.mul(pull, stretch), f64x2.mul(push, stretch)));
    }
    if (!v128.any_true(f64x2.gt(work, f64x2.mul(lowest, squared)))) continue;
    const length = f64x2.sqrt(squared);
    const ratio = f64x2.pmin(
      f64x2.splat(top),
      f64x2.add(f64x2.splat(floor), f64x2.mul(f64x2.splat(slope), length)),
    );
    const limit = f64x2.mul(ratio, f64x2.add(squared, f64x2.mul(f64x2.splat(joint), length)));
    const passes = i64x2.bitmask(f64x2.gt(work, limit));
    if (passes === 0) continue;
    if (passes & 1) store<i32>(out + 4 * count++, <i32>q);
    if (passes & 2 && q + 1 < end) store<i32>(out + 4 * count++, <i32>q + 1);
  }
  return count;
}
