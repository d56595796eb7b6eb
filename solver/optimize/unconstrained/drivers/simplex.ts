import { addScaled, maxNorm, plusScaled } from '../../../linalg/vector';
import { SMALLEST_STEP, type Minimizer, type Point } from '../problem';
import { Run } from '../run';

type Vertex = Omit<Point, 'gradient'>;

/** How many of the vertices stay, from their ascending values. */
type Selection = (values: number[]) => number;

export const allButWorst: Selection = (values) => values.length - 1;

/** Chen's: those at or below (f_max + f_min)/2, with η = 0. */
export const lowerHalf: Selection = (values) => {
  const middle = (values[0] + values[values.length - 1]) / 2;
  return Math.min(values.length - 1, Math.max(1, values.filter((value) => value <= middle).length));
};

/** Moves the vertices that do not stay through the centroid of the rest, and shrinks the simplex if none gains. */
export function simplex(staying: Selection): Minimizer {
  return (problem, start, controls) => {
    const run = new Run(problem, start.length, controls);
    const vertexAt = (x: Float64Array): Vertex => ({ x, value: run.value(x) });
    let vertices = [
      start,
      ...Array.from(start, (value, i) => start.with(i, value + problem.typicalStep)),
    ].map(vertexAt);
    if (vertices[0].value === Infinity) return run.end('undefined-start', vertices[0]);
    const sort = (): Vertex[] => vertices.sort((a, b) => a.value - b.value || 0);
    for (;;) {
      const kept = sort().slice(0, staying(vertices.map(({ value }) => value)));
      const centroid = new Float64Array(start.length);
      for (const { x } of kept) addScaled(centroid, 1 / kept.length, x);
      const movers = vertices.slice(kept.length);
      const moved = movers.map((vertex) => {
        const away = plusScaled(centroid, -1, vertex.x);
        const at = (t: number): Vertex => vertexAt(plusScaled(centroid, t, away));
        return replacement(at, vertex, kept, 2 * maxNorm(away) <= problem.maxStep);
      });
      const [{ x: pivot }] = kept;
      const shrunk = ({ x }: Vertex): Vertex => vertexAt(x.map((value, i) => (value + pivot[i]) / 2));
      vertices = moved.some(Boolean)
        ? [...kept, ...moved.map((vertex, k) => vertex ?? movers[k])]
        : [kept[0], ...vertices.slice(1).map(shrunk)];

      const [best] = sort();
      const size = Math.max(...vertices.map(({ x }) => maxNorm(plusScaled(x, -1, best.x))));
      const isSmall = size <= SMALLEST_STEP * problem.typicalStep + 4 * Number.EPSILON * maxNorm(best.x);
      const ending = run.count(best.x, best.value) ?? (isSmall ? 'converged' : undefined);
      if (ending) return run.end(ending, best);
    }
  };
}

/** Reflection, expansion or contraction: c + t·(c − vertex) with t = 1, 2, ½ or −½. */
function replacement(
  at: (t: number) => Vertex,
  vertex: Vertex,
  kept: Vertex[],
  mayGrow: boolean,
): Vertex | undefined {
  const reflected = at(1);
  if (reflected.value < kept[0].value && mayGrow) {
    const expanded = at(2);
    return expanded.value < reflected.value ? expanded : reflected;
  }
  if (reflected.value < kept[kept.length - 1].value) return reflected;
  const isOutside = reflected.value < vertex.value;
  const contracted = at(isOutside ? 0.5 : -0.5);
  return (isOutside ? contracted.value <= reflected.value : contracted.value < vertex.value)
    ? contracted
    : undefined;
}
