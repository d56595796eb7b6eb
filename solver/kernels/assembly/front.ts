// The fronts of a sparse factor: square, by rows, lower triangle only. Triangles and panels are packed by rows.

/** Adds a child's Schur complement to the rows and columns of the front that `places` names. */
export function addToFront(front: usize, height: usize, triangle: usize, order: usize, places: usize): void {
  for (let i: usize = 0; i < order; i++) {
    const row = front + 8 * height * load<u32>(places + 4 * i);
    for (let j: usize = 0; j <= i; j++, triangle += 8) {
      const target = row + 8 * load<u32>(places + 4 * j);
      store<f64>(target, load<f64>(target) + load<f64>(triangle));
    }
  }
}

/** Packs what lies after the first `width` rows and columns. */
export function takeComplement(front: usize, height: usize, width: usize, triangle: usize): void {
  for (let i = width; i < height; i++) {
    const row = front + 8 * height * i;
    for (let j = width; j <= i; j++, triangle += 8) store<f64>(triangle, load<f64>(row + 8 * j));
  }
}

// Substitution with a supernode, whose entries start at `panel`. Each row of X holds
// `bytes` of right-hand sides, a multiple of 32.

export function forwardSupernode(
  panel: usize,
  rows: usize,
  width: usize,
  height: usize,
  x: usize,
  bytes: usize,
): void {
  const own = x + bytes * load<u32>(rows);
  for (let i: usize = 0; i < height; i++) {
    const count = min(i, width);
    const target = x + bytes * load<u32>(rows + 4 * i);
    const diagonal = f64x2.splat(i < width ? load<f64>(panel + 8 * i) : 1);
    for (let side: usize = 0; side < bytes; side += 32) {
      let left = v128.load(target + side);
      let right = v128.load(target + side, 16);
      for (let p: usize = 0, known = own + side; p < count; p++, known += bytes) {
        const entry = v128.load64_splat(panel + 8 * p);
        left = f64x2.sub(left, f64x2.mul(entry, v128.load(known)));
        right = f64x2.sub(right, f64x2.mul(entry, v128.load(known, 16)));
      }
      v128.store(target + side, f64x2.div(left, diagonal));
      v128.store(target + side, f64x2.div(right, diagonal), 16);
    }
    panel += 8 * min(i + 1, width);
  }
}

/** Here `panel` is where its entries end. */
export function backwardSupernode(
  panel: usize,
  rows: usize,
  width: usize,
  height: usize,
  x: usize,
  bytes: usize,
): void {
  const own = x + bytes * load<u32>(rows);
  for (let i = height; i-- > 0;) {
    panel -= 8 * min(i + 1, width);
    const count = min(i, width);
    const source = x + bytes * load<u32>(rows + 4 * i);
    const diagonal = f64x2.splat(i < width ? load<f64>(panel + 8 * i) : 1);
    for (let side: usize = 0; side < bytes; side += 32) {
      const left = f64x2.div(v128.load(source + side), diagonal);
      const right = f64x2.div(v128.load(source + side, 16), diagonal);
      v128.store(source + side, left);
      v128.store(source + side, right, 16);
      for (let p: usize = 0, target = own + side; p < count; p++, target += bytes) {
        const entry = v128.load64_splat(panel + 8 * p);
        v128.store(target, f64x2.sub(v128.load(target), f64x2.mul(entry, left)));
        v128.store(target, f64x2.sub(v128.load(target, 16), f64x2.mul(entry, right)), 16);
      }
    }
  }
}
