/** x as a smooth function of a free z that never leaves the bounds, and is a parabola where it touches one. */
export class BoundedVariables {
  constructor(
    private readonly lower: Float64Array,
    private readonly upper: Float64Array,
  ) {}

  /** x = z, l + z², u − z², or l + w·sin²(z/√w) with w = u − l. */
  toBounded(z: Float64Array): Float64Array {
    return z.map((value, i) => {
      const [l, u] = [this.lower[i], this.upper[i]];
      if (l === u) return l;
      if (l === -Infinity) return u === Infinity ? value : u - value * value;
      if (u === Infinity) return l + value * value;
      return Math.min(u, l + (u - l) * Math.sin(value / Math.sqrt(u - l)) ** 2);
    });
  }

  toFree(x: Float64Array): Float64Array {
    return x.map((value, i) => {
      const [l, u] = [this.lower[i], this.upper[i]];
      if (l === u) return 0;
      if (l === -Infinity) return u === Infinity ? value : Math.sqrt(u - value);
      if (u === Infinity) return Math.sqrt(value - l);
      return Math.sqrt(u - l) * Math.asin(Math.sqrt((value - l) / (u - l)));
    });
  }

  /** A gradient by x, as one by z. */
  chain(z: Float64Array, gradient: Float64Array): Float64Array {
    return z.map((value, i) => {
      const [l, u] = [this.lower[i], this.upper[i]];
      if (l === u) return 0;
      if (l === -Infinity) return gradient[i] * (u === Infinity ? 1 : -2 * value);
      if (u === Infinity) return gradient[i] * 2 * value;
      return gradient[i] * Math.sqrt(u - l) * Math.sin((2 * value) / Math.sqrt(u - l));
    });
  }

  /** dx/dz is 0 at a bound, which would hold x there. This moves it up to `by` inside wherever the gradient asks. */
  released(x: Float64Array, gradient: Float64Array, by: number): Float64Array {
    return x.map((value, i) => {
      const [l, u] = [this.lower[i], this.upper[i]];
      const room = Math.min(by, (u - l) / 2);
      return gradient[i] < 0 ? Math.max(value, l + room) : Math.min(value, u - room);
    });
  }
}
