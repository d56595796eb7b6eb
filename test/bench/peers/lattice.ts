/** The layout problem of a project with one grid and one load case, read without any of Kingpost's code. */
import { readFileSync } from 'node:fs';

const gcd = (a: number, b: number): number => (b ? gcd(b, a % b) : a);

export type Lattice = ReturnType<typeof readLattice>;

export function readLattice(file: string) {
  const project = JSON.parse(readFileSync(file, 'utf8'));
  const { dimension, grids, supports, loadCases, materials, candidates } = project;
  const { min, max, divisions } = grids[0];
  let places: number[][] = [[]];
  for (const count of divisions) {
    places = places.flatMap((place) => Array.from({ length: count + 1 }, (_, index) => [...place, index]));
  }
  const nodeNamed = (id: string) => places.findIndex((place) => `${grids[0].id}:${place}` === id);
  const at = places.map((place) => place.map((i, k) => min[k] + (i * (max[k] - min[k])) / divisions[k]));

  const rowOf = new Int32Array(dimension * places.length);
  for (const { node, fix } of supports) {
    for (const axis of fix) rowOf[dimension * nodeNamed(node) + 'xyz'.indexOf(axis)] = -1;
  }
  let rows = 0;
  rowOf.forEach((mark, freedom) => mark === 0 && (rowOf[freedom] = rows++));

  const load = new Float64Array(rows);
  for (const { node, force } of loadCases[0].nodal) {
    force.forEach((value: number, k: number) => (load[rowOf[dimension * nodeNamed(node) + k]] += value));
  }
  const forceScale = Math.max(...load.map(Math.abs));

  const pairs: number[] = [];
  for (let a = 0; a < places.length; a++) {
    for (let b = 0; b < a; b++) {
      let divisor = 0;
      for (let k = 0; k < dimension; k++) divisor = gcd(divisor, Math.abs(places[a][k] - places[b][k]));
      if (candidates.overlaps || divisor === 1) pairs.push(a, b);
    }
  }

  return {
    dimension: dimension as number,
    places,
    at,
    rowOf,
    rows,
    /** The ends of every candidate. */
    pairs: Int32Array.from(pairs),
    /** Over its largest entry. */
    load: load.map((value) => value / forceScale),
    /** The volume of a unit of scaled force times length. Tension and compression are equally strong. */
    volumeScale: forceScale / materials[0].tension,
    yieldStrain: materials[0].tension / materials[0].E,
  };
}

/** A candidate's length and unit axis, and its free rows, each with the sign and direction of that end. */
export function barOf({ pairs, at, rowOf, dimension }: Lattice, bar: number) {
  const nodes = [pairs[2 * bar], pairs[2 * bar + 1]];
  const span = at[nodes[0]].map((value, k) => value - at[nodes[1]][k]);
  const length = Math.hypot(...span);
  const ends = nodes
    .flatMap((node, end) => span.map((_, k) => ({ row: rowOf[dimension * node + k], sign: end ? -1 : 1, k })))
    .filter(({ row }) => row >= 0);
  return { length, axis: span.map((value) => value / length), ends };
}
