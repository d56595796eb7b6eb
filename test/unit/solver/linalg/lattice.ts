import { gram } from '../../../../solver/linalg/products';
import {
  addClique,
  cliqueSlots,
  patternOfCliques,
  sparseZeros,
} from '../../../../solver/linalg/sparse/symmetric';
import { randomMatrix } from './support';

/** Neighbouring points of a box lattice. */
export function latticeEdges(nx: number, ny: number, nz: number) {
  const edges: [number, number][] = [];
  for (let v = 0; v < nx * ny * nz; v++) {
    if ((v % nx) + 1 < nx) edges.push([v, v + 1]);
    if ((Math.floor(v / nx) % ny) + 1 < ny) edges.push([v, v + nx]);
    if (v + nx * ny < nx * ny * nz) edges.push([v, v + nx * ny]);
  }
  return edges;
}

/** Unit springs along the edges, and springs of stiffness `ground` at every point. */
export function springs(points: number, edges: number[][], ground = 0) {
  const a = sparseZeros(patternOfCliques(points, edges));
  for (const edge of edges) addClique(a, cliqueSlots(a.pattern, edge), [1, -1, -1, 1]);
  for (let v = 0; v < points; v++) a.values[a.pattern.starts[v]] += ground;
  return a;
}

/** A definite matrix with the pattern of a frame that has so many freedoms at a node. */
export function frameLike(points: number, edges: number[][], freedoms: number) {
  const cliques = edges.map((edge) =>
    edge.flatMap((v) => Array.from({ length: freedoms }, (_, k) => v * freedoms + k)),
  );
  const a = sparseZeros(patternOfCliques(points * freedoms, cliques));
  const elements = [1, 2, 3, 4, 5].map((seed) => gram(randomMatrix(2 * freedoms, 3 * freedoms, seed)).data);
  cliques.forEach((clique, e) => addClique(a, cliqueSlots(a.pattern, clique), elements[e % 5]));
  for (let j = 0; j < a.pattern.order; j++) a.values[a.pattern.starts[j]] += 0.01;
  return a;
}
