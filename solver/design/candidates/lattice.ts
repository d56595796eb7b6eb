import type { Vector3 } from '../../mechanics/structure';

/** Beyond this many steps along an axis, a line can miss a lattice point by less than the tolerance. */
const MOST_STEPS = 10_000;

/** Three whole-number coordinates a node, where all the nodes lie on one rectangular lattice. */
export function latticeSteps(nodes: readonly Vector3[], tolerance: number): Int32Array | undefined {
  const steps = new Int32Array(3 * nodes.length);
  for (let axis = 0; axis < 3; axis++) {
    const sorted = Float64Array.from(nodes, (at) => at[axis]).sort();
    const side = sorted[sorted.length - 1] - sorted[0];
    if (!(side > tolerance)) continue;
    let least = side;
    for (let i = 1; i < sorted.length; i++) {
      const gap = sorted[i] - sorted[i - 1];
      if (gap > tolerance) least = Math.min(least, gap);
    }
    const count = Math.round(side / least);
    if (count > MOST_STEPS) return undefined;
    for (let node = 0; node < nodes.length; node++) {
      const offset = nodes[node][axis] - sorted[0];
      const step = Math.round((offset * count) / side);
      if (Math.abs(offset - (step * side) / count) > tolerance) return undefined;
      steps[3 * node + axis] = step;
    }
  }
  return steps;
}

function gcd(a: number, b: number): number {
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

/** A line between lattice points passes through others only where its steps share a factor. */
export function crossesLatticePoint(steps: Int32Array, from: number, to: number): boolean {
  let factor = 0;
  for (let axis = 0; axis < 3 && factor !== 1; axis++) {
    factor = gcd(Math.abs(steps[3 * to + axis] - steps[3 * from + axis]), factor);
  }
  return factor > 1;
}
