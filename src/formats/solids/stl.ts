import type { Vector3 } from '../../../solver/mechanics/structure';
import { cross, norm3, plus3, unit3, ZERO } from '../../../solver/mechanics/vector3';
import { cautionOf, type Note, type Subject } from '../exporting/exporter';
import { prismOf, quarterFacets } from './prism';
import { solidsOf, type Solid } from './solids';

const HEADER = 80;
const FACET = 50;
/** Seven digits are too few for a section when the model lies this many times its own size from the origin. */
const FAR = 10;

function originOf(solids: readonly Solid[]): Vector3 {
  const [{ start }] = solids;
  const size = solids.reduce(
    (most, solid) => Math.max(most, norm3(plus3(solid.start, start, -1)) + solid.member.length),
    0,
  );
  return norm3(start) > FAR * size ? start : ZERO;
}

function facetsOf({ member, start, axes, profile }: Solid, origin: Vector3, fineness: number): Buffer {
  const { points, triangles } = prismOf(profile, fineness);
  const base = plus3(start, origin, -1);
  const placed = points.map(([x, y, z]) =>
    plus3(plus3(plus3(base, axes[0], x * member.length), axes[1], y), axes[2], z),
  );
  const bytes = Buffer.alloc(FACET * triangles.length);
  triangles.forEach(([a, b, c], index) => {
    const normal = unit3(cross(plus3(placed[b], placed[a], -1), plus3(placed[c], placed[a], -1)));
    let offset = FACET * index;
    for (const vector of [normal, placed[a], placed[b], placed[c]])
      for (const value of vector) offset = bytes.writeFloatLE(value + 0, offset);
  });
  return bytes;
}

/** Binary STL in the file's own axes and unit of length: one closed shell for each member. */
export function write(subject: Subject, note: Note): Uint8Array {
  const { project, solids } = solidsOf(subject, note);
  const { length } = project.units;
  const origin = originOf(solids);
  if (origin !== ZERO)
    note(`STL keeps seven digits, so the point (${origin.join(', ')}) ${length} was moved to the origin.`);
  if (length !== 'mm')
    note(`STL has no units. Tell the program that reads this file that they are ${length}.`);

  const fineness = quarterFacets(solids.length, note);
  const facets = solids.map((solid) => facetsOf(solid, origin, fineness));
  const header = Buffer.alloc(HEADER + 4, ' ');
  header.write([`Kingpost, units: ${length}`, cautionOf(subject)].filter(Boolean).join('. '), 0, HEADER);
  header.writeUInt32LE(facets.reduce((sum, bytes) => sum + bytes.length, 0) / FACET, HEADER);
  return Buffer.concat([header, ...facets]);
}
