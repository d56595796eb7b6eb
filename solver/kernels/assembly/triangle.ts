// Square matrices by rows, of which only the lower triangle is touched.
import { addScaled, dot } from './shared/vector';

export function clearBytes(address: usize, bytes: usize): void {
  memory.fill(address, 0, bytes);
}

export function clearLower(a: usize, order: usize): void {
  const zero = f64x2.splat(0);
  for (let i: usize = 0; i < order; i++, a += 8 * order) {
    for (let j: usize = 0; j < i; j += 2) v128.store(a + 8 * j, zero);
    store<f64>(a + 8 * i, 0);
  }
}

/** x ← L⁻¹x */
export function substituteForward(l: usize, order: usize, x: usize): void {
  for (let i: usize = 0; i < order; i++, l += 8 * order) {
    store<f64>(x + 8 * i, (load<f64>(x + 8 * i) - dot(l, x, i)) / load<f64>(l + 8 * i));
  }
}

/** x ← L⁻ᵀx */
export function substituteBackward(l: usize, order: usize, x: usize): void {
  for (let i = order; i-- > 0;) {
    const row = l + 8 * order * i;
    const value = load<f64>(x + 8 * i) / load<f64>(row + 8 * i);
    store<f64>(x + 8 * i, value);
    addScaled(x, -value, row, i);
  }
}
