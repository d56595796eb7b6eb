/** a·b + c, rounded once where the build and the processor allow. */
export function multiplyAdd(a: v128, b: v128, c: v128): v128 {
  return ASC_FEATURE_RELAXED_SIMD ? f64x2.relaxed_madd(a, b, c) : f64x2.add(f64x2.mul(a, b), c);
}

export function dot(x: usize, y: usize, length: usize): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  const end = x + 8 * length;
  for (const whole = x + 8 * (length & ~3); x !== whole; x += 32, y += 32) {
    even = f64x2.add(even, f64x2.mul(v128.load(x), v128.load(y)));
    odd = f64x2.add(odd, f64x2.mul(v128.load(x, 16), v128.load(y, 16)));
  }
  even = f64x2.add(even, odd);
  let sum = f64x2.extract_lane(even, 0) + f64x2.extract_lane(even, 1);
  for (; x !== end; x += 8, y += 8) sum += load<f64>(x) * load<f64>(y);
  return sum;
}

/** y += factor·x */
export function addScaled(y: usize, factor: f64, x: usize, length: usize): void {
  const scale = f64x2.splat(factor);
  for (const whole = x + 8 * (length & ~1); x !== whole; x += 16, y += 16) {
    v128.store(y, f64x2.add(v128.load(y), f64x2.mul(scale, v128.load(x))));
  }
  if (length & 1) store<f64>(y, load<f64>(y) + factor * load<f64>(x));
}
