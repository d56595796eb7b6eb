/** A point in the plane of a panel. */
export type Point = readonly [number, number];

/** Positive anticlockwise. The moments are ∫x dA and ∫y dA. */
export function polygonMoments(polygon: readonly Point[]): { area: number; moments: Point } {
  let [area, x, y] = [0, 0, 0];
  polygon.forEach(([x0, y0], index) => {
    const [x1, y1] = polygon[(index + 1) % polygon.length];
    const triangle = (x0 * y1 - x1 * y0) / 2;
    area += triangle;
    x += (triangle * (x0 + x1)) / 3;
    y += (triangle * (y0 + y1)) / 3;
  });
  return { area, moments: [x, y] };
}

/** The part of a polygon that is nearer to the origin than to the point (dx, dy). */
function nearerPart(polygon: readonly Point[], dx: number, dy: number): Point[] {
  const beyond = ([x, y]: Point): number => x * dx + y * dy - (dx * dx + dy * dy) / 2;
  const part: Point[] = [];
  polygon.forEach((a, index) => {
    const b = polygon[(index + 1) % polygon.length];
    const [sideA, sideB] = [beyond(a), beyond(b)];
    if (sideA <= 0) part.push(a);
    if (sideA <= 0 === sideB <= 0) return;
    const t = sideA / (sideA - sideB);
    part.push([a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])]);
  });
  return part;
}

/** The area of each point's Voronoi cell in the polygon. Coincident points share theirs. */
function cellAreas(polygon: readonly Point[], points: readonly Point[]): number[] {
  const order = points.map((_, index) => index).sort((a, b) => points[a][0] - points[b][0]);
  const areas = new Array<number>(points.length);
  order.forEach((index, rank) => {
    const [x, y] = points[index];
    let cell = polygon.map((corner): Point => [corner[0] - x, corner[1] - y]);
    // A point can cut the cell only from within twice the cell's radius; `reach` is that distance squared.
    let reach = Infinity;
    let sharers = 1;
    const cutBy = (other: number | undefined): boolean => {
      if (other === undefined) return false;
      const [dx, dy] = [points[other][0] - x, points[other][1] - y];
      if (dx === 0 && dy === 0) sharers++;
      else if (dx * dx + dy * dy < reach) {
        cell = nearerPart(cell, dx, dy);
        reach = 4 * cell.reduce((most, [u, v]) => Math.max(most, u * u + v * v), 0);
      }
      return dx * dx < reach;
    };
    for (let step = 1, left = true, right = true; left || right; step++) {
      left &&= cutBy(order[rank - step]);
      right &&= cutBy(order[rank + step]);
    }
    areas[index] = Math.max(0, polygonMoments(cell).area) / sharers;
  });
  return areas;
}

const MOST_TILTS = 50;

/**
 * The least change wᵢ ← wᵢ(1 + λ·(xᵢ − x̄)) that brings the centre x̄ of the weights to the centroid. It keeps their
 * sum, and is taken in parts where the whole would turn a weight negative.
 */
function balance(weights: number[], points: readonly Point[], centroid: Point): number[] {
  for (let tilt = 1; ; tilt++) {
    const sum = (term: (point: Point) => number): number =>
      points.reduce((total, point, index) => total + weights[index] * term(point), 0);
    const total = sum(() => 1);
    const [cx, cy] = [sum(([x]) => x) / total, sum(([, y]) => y) / total];
    const [xx, xy, yy] = [
      sum(([x]) => (x - cx) ** 2),
      sum(([x, y]) => (x - cx) * (y - cy)),
      sum(([, y]) => (y - cy) ** 2),
    ];
    const [ex, ey] = [total * (centroid[0] - cx), total * (centroid[1] - cy)];
    const determinant = xx * yy - xy * xy;
    const changes = points.map(
      ([x, y]) => ((yy * ex - xy * ey) * (x - cx) + (xx * ey - xy * ex) * (y - cy)) / determinant,
    );
    const deepest = changes.reduce((least, change) => Math.min(least, change), 0);
    const step = deepest > -1 || tilt === MOST_TILTS ? 1 : -0.9 / deepest;
    weights = weights.map((weight, index) => weight * (1 + step * changes[index]));
    if (step === 1) return weights;
  }
}

/** Areas that add up to that of an anticlockwise polygon, and have its centroid. Its corners must be among the points. */
export function tributaryAreas(polygon: readonly Point[], points: readonly Point[]): number[] {
  const { area, moments } = polygonMoments(polygon);
  const cells = cellAreas(polygon, points);
  const total = cells.reduce((sum, cell) => sum + cell, 0);
  const weights = cells.map((cell) => (cell * area) / total);
  return balance(weights, points, [moments[0] / area, moments[1] / area]);
}
