import { expect } from 'vitest';
import { seededRandom } from '../../../../solver/linalg/random';
import type {
  Freedom,
  Loading,
  Material,
  Member,
  MemberLoad,
  Section,
  Structure,
  Support,
  Vector3,
} from '../../../../solver/mechanics/structure';

export const STEEL: Material = {
  E: 2e8,
  G: 8e7,
  tension: 2e5,
  compression: 1.5e5,
  unitWeight: 78,
  expansion: 1.2e-5,
};
export const [AREA, INERTIA, GRAVITY] = [0.01, 2e-5, 9.80665];
export const [EA, EI] = [STEEL.E * AREA, STEEL.E * INERTIA];
export const NONE: Vector3 = [0, 0, 0];

export function bar(from: number, to: number, changes: Partial<Member> = {}): Member {
  return {
    from,
    to,
    type: 'bar',
    material: STEEL,
    section: { shape: 'circle' },
    area: AREA,
    bucklingFactor: 1,
    ...changes,
  };
}

export function beam(from: number, to: number, changes: Partial<Member> = {}): Member {
  return bar(from, to, {
    type: 'beam',
    section: { shape: 'fixed', Iz: INERTIA, Iy: INERTIA, J: 2 * INERTIA },
    ...changes,
  });
}

export const pin = (node: number): Support => ({ node, fixed: [0, 1, 2] });
export const clamp = (node: number): Support => ({ node, fixed: [0, 1, 2, 3, 4, 5] });
export const held = (node: number, ...fixed: Freedom[]): Support => ({ node, fixed });

/** In 2D or 3D, as the first point has it. */
export function structureOf(
  points: number[][],
  members: Member[],
  supports: Support[],
  masses?: number[],
): Structure {
  return {
    dimension: points[0].length as 2 | 3,
    nodes: points.map(spatial),
    masses: masses ?? points.map(() => 0),
    members,
    supports,
    gravity: GRAVITY,
  };
}

export const spatial = ([x, y, z = 0]: readonly number[]): Vector3 => [x, y, z];

export function loadingOf(changes: Partial<Loading> = {}): Loading {
  return { nodal: [], onMembers: [], settlements: [], selfWeight: { distributed: 0, lumped: 0 }, ...changes };
}

export function forceOn(node: number, force: number[], moment = NONE): Loading {
  return loadingOf({ nodal: [{ node, force: spatial(force), moment }] });
}

export function line(
  member: number,
  first: number[],
  last = first,
  span: [number, number] = [0, 1],
): MemberLoad {
  return { kind: 'line', member, span, force: [spatial(first), spatial(last)], lumped: false };
}

export function point(member: number, at: number, force: number[], moment = NONE): MemberLoad {
  return { kind: 'point', member, at, force: spatial(force), moment, lumped: false };
}

/** Equal to within a share of the largest expected magnitude. */
export function expectClose(
  actual: number | ArrayLike<number>,
  expected: number | ArrayLike<number>,
  tolerance = 1e-9,
) {
  const [found, wanted] = [actual, expected].map((side) =>
    typeof side === 'number' ? [side] : Array.from(side),
  );
  expect(found).toHaveLength(wanted.length);
  const size = wanted.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  const error = wanted.reduce((most, value, k) => Math.max(most, Math.abs(found[k] - value)), 0);
  expect(error / size, `${found.slice(0, 8)} against ${wanted.slice(0, 8)}`).toBeLessThanOrEqual(tolerance);
}

const SECTIONS: Section[] = [
  { shape: 'rectangle', ratio: 2 },
  { shape: 'tube', ratio: 12 },
  { shape: 'square' },
  { shape: 'circle' },
  { shape: 'law', inertia: [1e-3, 0.1, 2] },
  {
    shape: 'hollow',
    outline: 'square',
    size: 0.2,
    wall: 0.01,
    outerRadius: 0.015,
    innerRadius: 0.01,
    coldFormed: false,
  },
];

/** A sound, irregular frame with bars, releases, springs, an inclined roller and every kind of load. */
export function randomFrame(seed: number, dimension: 2 | 3): { structure: Structure; loading: Loading } {
  const random = seededRandom(seed);
  const signed = (size: number) => size * (2 * random() - 1);
  const vector = (size: number): Vector3 => [signed(size), signed(size), dimension === 3 ? signed(size) : 0];
  const moment = (size: number): Vector3 => (dimension === 3 ? vector(size) : [0, 0, signed(size)]);
  const layout = [
    [0, 0],
    [0, 3],
    [4, 3],
    [4, 0],
    [8, 3],
    [8, 0],
    [2, 5],
  ];
  const points = layout.map(([x, up], k) =>
    (dimension === 2 ? [x, up] : [x, 2 * (k % 3), up]).map((value) => value + signed(0.6)),
  );
  const sized = (k: number) => ({
    area: AREA * (0.5 + random()),
    section: SECTIONS[(seed + k) % SECTIONS.length],
  });
  const members = [
    beam(0, 1, sized(0)),
    beam(1, 2, { ...sized(1), releases: { from: [5], to: [] } }),
    beam(3, 2, { ...sized(2), up: [1, 1, 0] }),
    beam(4, 2, { ...sized(3), releases: { from: [3, 4], to: [0] } }),
    beam(5, 4, sized(4)),
    beam(3, 5, sized(5)),
    bar(0, 2, sized(6)),
    bar(6, 1, sized(7)),
    bar(6, 2, sized(8)),
    bar(6, 0, sized(9)),
  ];
  const normal: Vector3 = dimension === 2 ? [0.6, 0.8, 0] : [0.48, 0.36, 0.8];
  const springs = [2e3, 3e3, 1e3, 5e2, 7e2, 9e2];
  const supports = [
    clamp(0),
    clamp(3),
    { node: 5, fixed: dimension === 3 ? [1 as const] : [], normal, springs },
  ];
  const loading = loadingOf({
    nodal: [
      { node: 6, force: vector(40), moment: NONE },
      { node: 2, force: dimension === 2 ? [5, -300, 0] : [5, 5, -300], moment: moment(8) },
      { node: 5, force: vector(20), moment: NONE },
    ],
    onMembers: [
      line(1, [...vector(9)], [...vector(9)], [0.15, 0.7]),
      line(0, [...vector(4)]),
      { ...line(4, [...vector(4)], [...vector(4)]), lumped: true } as MemberLoad,
      line(6, [...vector(3)], [...vector(3)], [0.3, 1]),
      point(3, 0.35, [...vector(15)], moment(6)),
      point(6, 0.4, [...vector(5)], moment(2)),
      { kind: 'temperature', member: 6, change: 25 },
      { kind: 'temperature', member: 2, change: -15 },
    ],
    settlements: [
      { node: 3, freedom: 1, displacement: -0.002 },
      { node: 0, freedom: 5, displacement: 0.001 },
      ...(dimension === 3 ? [{ node: 5, freedom: 1 as const, displacement: 0.003 }] : []),
    ],
    selfWeight: { distributed: 1.35, lumped: 0.4 },
  });
  const masses = points.map((_, node) => (node === 6 ? 0.3 : 0));
  return { structure: structureOf(points, members, supports, masses), loading };
}

export const FRAMES = ([2, 3] as const).flatMap((dimension) =>
  [1, 2, 3, 4, 5, 6].map((seed) => ({ seed, dimension })),
);

/** The same structure with lengths times `length` and forces times `force`. */
export function inOtherUnits(structure: Structure, loading: Loading, length: number, force: number) {
  const times = (v: Vector3, factor: number) => spatial(v.map((value) => value * factor));
  const stress = force / length ** 2;
  const sectionOf = (section: Section): Section => {
    if (section.shape === 'law') {
      return { ...section, inertia: spatial(section.inertia.map((c, k) => c * length ** (2 - 2 * k))) };
    }
    if (section.shape !== 'hollow') return section;
    const [size, wall, outerRadius, innerRadius] = [
      section.size,
      section.wall,
      section.outerRadius,
      section.innerRadius,
    ].map((v) => v * length);
    return { ...section, size, wall, outerRadius, innerRadius };
  };
  const { E, G, tension, compression, unitWeight } = STEEL;
  const material = {
    ...STEEL,
    E: E * stress,
    G: G * stress,
    tension: tension * stress,
    compression: compression * stress,
    unitWeight: (unitWeight * stress) / length,
  };
  const converted = (load: MemberLoad): MemberLoad => {
    if (load.kind === 'point')
      return { ...load, force: times(load.force, force), moment: times(load.moment, force * length) };
    if (load.kind === 'temperature') return load;
    return { ...load, force: [times(load.force[0], force / length), times(load.force[1], force / length)] };
  };
  return {
    structure: {
      ...structure,
      nodes: structure.nodes.map((at) => times(at, length)),
      masses: structure.masses.map((mass) => (mass * force) / length),
      members: structure.members.map((m) => ({
        ...m,
        material,
        area: m.area * length ** 2,
        section: sectionOf(m.section),
      })),
      supports: structure.supports.map((s) => ({
        ...s,
        springs: s.springs?.map((k, i) => k * force * length ** (i < 3 ? -1 : 1)),
      })),
      gravity: structure.gravity * length,
    },
    loading: {
      ...loading,
      nodal: loading.nodal.map((load) => ({
        ...load,
        force: times(load.force, force),
        moment: times(load.moment, force * length),
      })),
      onMembers: loading.onMembers.map(converted),
      settlements: loading.settlements.map((s) => ({
        ...s,
        displacement: s.displacement * (s.freedom < 3 ? length : 1),
      })),
    },
  };
}

/** A plane structure turned about the origin. Its supports must hold all translations or none. */
export function turned(structure: Structure, angle: number): Structure {
  return { ...structure, nodes: structure.nodes.map((at) => turn(at, angle)) };
}

export function turn([x, y, z = 0]: readonly number[], angle: number): Vector3 {
  return [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle), z];
}
