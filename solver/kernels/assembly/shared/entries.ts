// Entries of arrays that are known by their address.

export function at(vector: usize, i: usize): f64 {
  return load<f64>(vector + (i << 3));
}

export function put(vector: usize, i: usize, value: f64): void {
  store<f64>(vector + (i << 3), value);
}

export function add(vector: usize, i: usize, value: f64): void {
  put(vector, i, at(vector, i) + value);
}

/** Of an Int32Array. */
export function index(list: usize, i: usize): usize {
  return load<usize>(list + (i << 2));
}
