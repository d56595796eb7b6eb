import type { Vector3 } from '../../../solver/mechanics/structure';
import { formatCount } from '../../model/units';
import type { Note } from '../exporting/exporter';
import type { Outline, Profile } from './profile';

/** A closed mesh in a member's local axes, from x = 0 to x = 1. Triangles run anticlockwise, seen from outside. */
interface Prism {
  points: Vector3[];
  normals: Vector3[];
  triangles: [number, number, number][];
}

/** A point of an outline, with the outward normal there. */
interface Vertex {
  y: number;
  z: number;
  normal: Vector3;
}

/** Facets to a quarter circle, by the most members that get so many. */
const FINENESS = [
  { members: 3000, facets: 8 },
  { members: 12_000, facets: 4 },
  { members: Infinity, facets: 2 },
];

export function quarterFacets(members: number, note: Note): number {
  const { facets } = FINENESS.find((row) => members <= row.members) ?? FINENESS[0];
  if (facets < FINENESS[0].facets)
    note(
      `With ${formatCount(members, 'member')}, circles have only ${4 * facets} sides, to keep the file small.`,
    );
  return facets;
}

/** From +y towards +z. Points coincide at sharp corners and where a circle has no flats. */
function ring({ depth, width, radius }: Outline, facets: number): Vertex[] {
  const flat = (size: number): number => (size / 2 - radius > 1e-9 * size ? size / 2 - radius : 0);
  const SIGNS = [1, -1, -1, 1];
  return SIGNS.flatMap((signY, quarter) =>
    Array.from({ length: facets + 1 }, (_, step): Vertex => {
      const angle = (Math.PI / 2) * (quarter + step / facets);
      // Rounded, so that two quarters end in the very same point.
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)].map((part) => Number(part.toFixed(12)));
      return {
        y: signY * flat(depth) + radius * cos,
        z: (quarter < 2 ? 1 : -1) * flat(width) + radius * sin,
        normal: [0, cos, sin],
      };
    }),
  );
}

export function prismOf({ outer, inner }: Profile, facets: number): Prism {
  const prism: Prism = { points: [], normals: [], triangles: [] };
  const steps = outer.radius > 0 || inner?.radius ? facets : 1;
  const outside = ring(outer, steps);
  const inside = ring(inner ?? { depth: 0, width: 0, radius: 0 }, steps);

  /** Joins two rings, each at its own x, leaving out triangles that have no area. */
  function band(rings: [Vertex[], Vertex[]], xs: [number, number], normal: (at: Vertex) => Vector3): void {
    const [a, b] = rings.map((vertices, side) =>
      vertices.map((vertex) => {
        prism.normals.push(normal(vertex));
        return prism.points.push([xs[side], vertex.y, vertex.z]) - 1;
      }),
    );
    const differ = (i: number, j: number): boolean =>
      prism.points[i].some((value, axis) => value !== prism.points[j][axis]);
    a.forEach((_, k) => {
      const next = (k + 1) % a.length;
      if (differ(a[k], a[next])) prism.triangles.push([a[k], a[next], b[next]]);
      if (differ(b[k], b[next])) prism.triangles.push([a[k], b[next], b[k]]);
    });
  }

  band([outside, outside], [0, 1], ({ normal }) => normal);
  band([outside, inside], [1, 1], () => [1, 0, 0]);
  if (inner) band([inside, inside], [1, 0], ({ normal }) => [0, -normal[1], -normal[2]]);
  band([inside, outside], [0, 0], () => [-1, 0, 0]);
  return prism;
}
