/** A square symmetric matrix on the leading shapes of a field. */
export interface ShapeMatrix {
  size: number;
  values: Float64Array;
}

/** The value, slope and curvature of a shape at ξ. */
type Shape = (xi: number) => readonly [number, number, number];

const STRAIGHT: Shape[] = [(xi) => [1 - xi, -1, 0], (xi) => [xi, 1, 0]];

/** Unit value at each end, then unit slope at each end. */
const HERMITE: Shape[] = [
  (t) => [1 - t * t * (3 - 2 * t), 6 * t * (t - 1), 12 * t - 6],
  (t) => [t * t * (3 - 2 * t), 6 * t * (1 - t), 6 - 12 * t],
  (t) => [t * (1 - t) ** 2, (1 - t) * (1 - 3 * t), 6 * t - 4],
  (t) => [t * t * (t - 1), t * (3 * t - 2), 6 * t - 2],
];

const GAUSS = [-1, 1].flatMap((side) =>
  [-1, 1].map((ring) => ({
    at: (1 + side * Math.sqrt((3 + ring * 2 * Math.sqrt(1.2)) / 7)) / 2,
    weight: (18 - ring * Math.sqrt(30)) / 72,
  })),
);

const MOST_KEPT = 64;

/**
 * The shapes of one field of a member cut into `pieces` (a power of two): those of its ends, then interior ones.
 * Interior shapes do no elastic work on the ends' shapes or on each other, so cutting changes no static result
 * and costs no precision.
 */
export class FieldShapes {
  private static readonly made: (FieldShapes | undefined)[] = [];
  readonly count: number;
  readonly endCount: number;
  readonly stiffness: ShapeMatrix;
  readonly mass: Record<'consistent' | 'lumped', ShapeMatrix>;
  private readonly shapes: Shape[];
  private readonly geometricByTerm = new Map<number, ShapeMatrix>();

  static of(bends: boolean, pieces: number): FieldShapes {
    return (FieldShapes.made[2 * pieces + (bends ? 1 : 0)] ??= new FieldShapes(bends, pieces));
  }

  private constructor(
    bends: boolean,
    private readonly pieces: number,
  ) {
    this.shapes = bends ? [...HERMITE, ...halvings(pieces)] : [...STRAIGHT, ...sines(pieces)];
    this.count = this.shapes.length;
    this.endCount = bends ? 4 : 2;
    this.stiffness = this.elasticMatrix(bends);
    const joints = Array.from({ length: pieces + 1 }, (_, k) => ({
      at: k / pieces,
      weight: (k % pieces === 0 ? 0.5 : 1) / pieces,
    }));
    this.mass = { consistent: this.sumOver(this.quadrature(0), 0), lumped: this.sumOver(joints, 0) };
  }

  valueAt(coefficients: readonly number[], xi: number): number {
    return this.shapes.reduce((sum, shape, k) => sum + coefficients[k] * shape(xi)[0], 0);
  }

  /** ∫ ⟨ξ − at⟩ⁿ/n!·ψ′ψ′ᵀ dξ for n = 0, 1 or 2: the geometric stiffness of one term of the axial force. */
  geometric(at: number, power: number): ShapeMatrix {
    const key = 2 * power + at;
    let matrix = this.geometricByTerm.get(key);
    if (!matrix) {
      const points = this.quadrature(at);
      for (const point of points) point.weight *= (point.at - at) ** power / Math.max(1, power);
      if (this.geometricByTerm.size >= MOST_KEPT) this.geometricByTerm.clear();
      this.geometricByTerm.set(key, (matrix = this.sumOver(points, 1)));
    }
    return matrix;
  }

  /** With exact entries at the ends and exact zeros, so that round-off does not strain a rigid motion. */
  private elasticMatrix(bends: boolean): ShapeMatrix {
    const { size, values } = this.sumOver(this.quadrature(0), bends ? 2 : 1);
    const exact = values.map((value, entry) => {
      const [i, j] = [Math.floor(entry / size), entry % size];
      if (Math.max(i, j) < this.endCount) return Math.round(value);
      return i === j ? value : 0;
    });
    return { size, values: exact };
  }

  private quadrature(from: number): { at: number; weight: number }[] {
    return Array.from({ length: this.pieces }, (_, piece) => {
      const start = Math.max(from, piece / this.pieces);
      const width = (piece + 1) / this.pieces - start;
      return width > 0
        ? GAUSS.map(({ at, weight }) => ({ at: start + at * width, weight: weight * width }))
        : [];
    }).flat();
  }

  private sumOver(points: { at: number; weight: number }[], derivative: 0 | 1 | 2): ShapeMatrix {
    const size = this.count;
    const values = new Float64Array(size * size);
    for (const { at, weight } of points) {
      const sample = this.shapes.map((shape) => shape(at)[derivative]);
      sample.forEach((left, i) => {
        if (left !== 0) for (let j = 0; j < size; j++) values[i * size + j] += weight * left * sample[j];
      });
    }
    return { size, values };
  }
}

/** Each halving adds a unit value and a unit slope at every new joint. Together they span all piecewise cubics. */
function halvings(pieces: number): Shape[] {
  const shapes: Shape[] = [];
  for (let parts = 2; parts <= pieces; parts *= 2) {
    for (let joint = 1; joint < parts; joint += 2) {
      for (const kind of [0, 2]) {
        shapes.push((xi) => {
          const t = xi * parts - joint;
          if (Math.abs(t) >= 1) return [0, 0, 0];
          const [value, slope, curvature] = t < 0 ? HERMITE[kind + 1](t + 1) : HERMITE[kind](t);
          return [value, slope * parts, curvature * parts * parts];
        });
      }
    }
  }
  return shapes;
}

/** Stretch and twist take the modes of a held rod, which converge far faster than straight pieces. */
function sines(pieces: number): Shape[] {
  return Array.from({ length: pieces - 1 }, (_, k): Shape => {
    const wave = (k + 1) * Math.PI;
    return (xi) => [Math.sin(wave * xi), wave * Math.cos(wave * xi), -wave * wave * Math.sin(wave * xi)];
  });
}
