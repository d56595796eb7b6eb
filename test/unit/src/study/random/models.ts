import { distance, range } from './dice';

export const METRES = { m: 1, cm: 0.01, mm: 0.001, in: 0.0254, ft: 0.3048 };
const NEWTONS = { N: 1, kN: 1e3, MN: 1e6, lbf: 4.4482216152605, kip: 4448.2216152605 };
/** Modulus, strength and unit weight, in N and m. */
const MATERIALS = { steel: [210e9, 235e6, 77e3], aluminium: [70e9, 160e6, 27e3], timber: [11e9, 20e6, 5e3] };
export const AXES = ['x', 'y', 'z'];

/** A strip of triangles or tetrahedra, rigid with pinned joints: each node is tied to the two or three before it. */
function strip(dice, dimension: number, isRegular: boolean) {
  const corners =
    dimension === 2
      ? [[0], [0.9]]
      : [
          [0, 0],
          [1, 0],
          [0.5, 0.9],
        ];
  const count = dimension + dice.whole(1, dimension === 2 ? 5 : 3);
  const points = range(count).map((k) =>
    [Math.floor(k / dimension), ...corners[k % dimension]].map(
      (at) => at + (isRegular ? 0 : dice.between(-0.2, 0.2)),
    ),
  );
  const ties = range(count)
    .slice(dimension)
    .flatMap((k) => range(dimension).map((back) => [k - back - 1, k]));
  const spare = range(count)
    .slice(dimension + 1)
    .filter(() => dice.chance(0.5))
    .map((k) => [k - dimension - 1, k]);
  return { points, pairs: [...ties, ...spare], held: range(dimension) };
}

/** Columns clamped at their feet, joined at their heads, and perhaps a ridge. Rigid only through its joints. */
function portal(dice, dimension: number, isRegular: boolean) {
  const plan =
    dimension === 2
      ? range(dice.whole(2, 3)).map((k) => [1.3 * k])
      : [
          [0, 0],
          [1.3, 0],
          [0.6, 1.1],
        ];
  const n = plan.length;
  const places = [...plan.map((at) => [...at, 0]), ...plan.map((at) => [...at, 1])];
  const pairs = [...range(n).map((k) => [k, n + k]), ...range(n - 1).map((k) => [n + k, n + k + 1])];
  if (dice.chance(0.5)) {
    places.push([0.65, ...plan[0].slice(1), 1.4]);
    pairs.splice(n, 1, [n, 2 * n], [2 * n, n + 1]);
  }
  const points = places.map((at) => at.map((value) => value + (isRegular ? 0 : dice.between(-0.12, 0.12))));
  return { points, pairs, held: range(n) };
}

function supportsOf(dice, { dimension, nodes, area, bay, materials }, held: number[], isClamped: boolean) {
  const axes = AXES.slice(0, dimension);
  const turns = dimension === 2 ? ['rz'] : ['rx', 'ry', 'rz'];
  const supports = held.map((k) => ({
    node: nodes[k].id,
    fix: isClamped ? [...axes, ...turns] : axes,
  }));
  const [node, up] = [nodes.at(-1).id, axes.at(-1)];
  if (nodes.length < held.length + 2 || dice.chance(0.55)) return supports;
  const stiffness = (dice.spread(0.01, 10) * materials[0].E * area) / bay;
  const props = [
    { fix: [up] },
    { fix: [], springs: { [up]: stiffness } },
    { fix: [], normal: dice.vector(dimension, 1) },
  ];
  return [...supports, { node, ...dice.pick(props) }];
}

function loadCasesOf(dice, { dimension, members, free, force, bay, supports }, isStrained: boolean) {
  const some = (most: number, make) => range(dice.whole(1, most)).map(make);
  const vector = (size: number) =>
    dice.chance(0.3)
      ? range(dimension).map((k) => (k === dimension - 1 ? -size : 0))
      : dice.vector(dimension, size);
  return range(dice.pick([1, 1, 2, 3])).map((k) => ({
    id: `case ${k + 1}`,
    nodal: some(2, () => ({ node: dice.pick(free), force: vector(force * dice.spread(0.2, 2)) })),
    ...(dice.chance(0.2) && { selfWeight: true }),
    ...(members.length > 0 &&
      dice.chance(0.2) && {
        distributed: some(2, () => ({ member: dice.pick(members).id, force: vector(force / bay) })),
      }),
    ...(isStrained && dice.chance(0.06) && { temperature: [{ member: dice.pick(members).id, change: 8 }] }),
    ...(isStrained &&
      dice.chance(0.06) && { settlements: [{ node: supports[0].node, displacement: { y: -5e-5 * bay } }] }),
  }));
}

function membersOf(dice, { materials, area, dimension }, pairs: number[][], form: string) {
  const groups = dice.chance(0.3) ? dice.whole(2, 4) : 0;
  const areas = pairs.map(() => area * dice.spread(0.5, 2));
  return pairs.map((pair, k) => {
    const [from, to] = dice.chance(0.3) ? pair.toReversed() : pair;
    const isBeam = form === 'portal' || (form === 'mixed' && dice.chance(0.6));
    const isHinged = form === 'mixed' && isBeam && dice.chance(0.3);
    return {
      id: `M${k}`,
      from: `N${from}`,
      to: `N${to}`,
      material: dice.pick(materials).id,
      section: 'section',
      area: areas[groups ? k % groups : k],
      ...(groups > 0 && { group: `G${k % groups}` }),
      ...(isBeam && { type: 'beam' }),
      ...(isHinged && { releases: { [dice.pick(['from', 'to'])]: dimension === 2 ? ['rz'] : ['ry', 'rz'] } }),
    };
  });
}

/** A lattice held along one face, with every bar a candidate and perhaps a void that leaves a way round. */
function domain(dice, dimension: number, bay: number, material: string) {
  const divisions = dimension === 2 ? [dice.whole(2, 4), dice.whole(1, 3)] : [dice.whole(1, 2), 1, 1];
  const steps = divisions.map(() => bay * dice.between(0.7, 1.3));
  const indices = divisions.reduce(
    (all, n) => all.flatMap((at) => range(n + 1).map((k) => [...at, k])),
    [[]],
  );
  const corner = (share: number) => steps.map((step, k) => step * (share + (k === 0 ? 1 : 0)));
  const hasVoid = dimension === 2 && divisions[1] > 1 && dice.chance(0.4);
  return {
    grids: [
      { id: 'g', min: steps.map(() => 0), max: steps.map((step, k) => step * divisions[k]), divisions },
    ],
    candidates: {
      material,
      section: 'section',
      connect: 'all',
      ...(hasVoid && { voids: [{ min: corner(0.3), max: corner(0.7) }] }),
      ...(dice.chance(0.3) && { maxLength: 2.4 * bay }),
    },
    lattice: indices.map((at) => ({ id: `g:${at}`, at: at.map((k, axis) => k * steps[axis]), index: at })),
    isInVoid: (a, b) =>
      hasVoid &&
      a.index[0] + b.index[0] === 3 &&
      a.index[1] + b.index[1] === 1 &&
      a.index[0] !== b.index[0] &&
      a.index[1] !== b.index[1],
  };
}

/**
 * A small rigid structure of the given form, as `drawn`. Where there are candidates, `file` leaves its members to be
 * found among them; otherwise the two are the same.
 */
export function randomModel(
  dice,
  form: 'truss' | 'mixed' | 'portal' | 'candidates' | 'grid',
  isElastic: boolean,
) {
  const dimension = dice.pick([2, 2, 3]);
  const units = { length: dice.pick(Object.keys(METRES)), force: dice.pick(Object.keys(NEWTONS)) };
  const [metres, newtons] = [METRES[units.length], NEWTONS[units.force]];
  const bay = dice.spread(0.003, 80) / metres;
  const area = (bay / dice.spread(15, 60)) ** 2;
  const isGround = form === 'candidates' || form === 'grid';
  const kinds = new Set(
    range(isGround || dice.chance(0.7) ? 1 : 2).map(() => dice.pick(Object.keys(MATERIALS))),
  );
  const materials = [...kinds].map((id: string) => {
    const [E, strength, weight] = MATERIALS[id].map((value) => (value * metres ** 2) / newtons);
    const compression = strength * dice.pick([1, 1, 0.6]);
    return {
      id,
      E,
      tension: strength,
      compression,
      yield: strength,
      unitWeight: weight * metres,
      expansion: 12e-6,
    };
  });
  const force = materials[0].tension * area * dice.spread(0.02, 0.3) * (form === 'portal' ? 0.03 : 1);
  const section = dice.pick([
    { shape: 'circle' },
    { shape: 'square' },
    { shape: 'rectangle', ratio: 2 },
    { shape: 'tube', ratio: 20 },
  ]);
  const head = {
    format: 'kingpost',
    version: 1,
    name: 'Random',
    units,
    dimension,
    materials,
    sections: [{ id: 'section', ...section }],
  };
  const scales = { dimension, materials, bay, area, force };

  let nodes, members, supports, offered;
  if (form === 'grid') {
    const { grids, candidates, lattice, isInVoid } = domain(dice, dimension, bay, materials[0].id);
    nodes = lattice.map(({ id, at }) => ({ id: id.replace(':', ' '), at }));
    const isNear = (a, b) =>
      distance(a.index, b.index) < 1.5 && a.index[0] + b.index[0] > 0 && !isInVoid(a, b);
    members = lattice.flatMap((a, i) =>
      lattice.flatMap((b, j) =>
        i < j && isNear(a, b)
          ? {
              id: `M${i}-${j}`,
              from: nodes[i].id,
              to: nodes[j].id,
              material: materials[0].id,
              section: 'section',
              area,
            }
          : [],
      ),
    );
    supports = nodes
      .filter(({ at }) => at[0] === 0)
      .map(({ id }) => ({ node: id, fix: AXES.slice(0, dimension) }));
    offered = { nodes: [], grids, candidates };
  } else {
    const { points, pairs, held } = (form === 'portal' ? portal : strip)(dice, dimension, dice.chance(0.25));
    const origin = dice.vector(dimension, dice.pick([0, 0, 100]) * bay);
    nodes = points.map((at, k) => ({ id: `N${k}`, at: at.map((value, axis) => origin[axis] + bay * value) }));
    members = membersOf(dice, scales, pairs, form);
    supports = supportsOf(dice, { ...scales, nodes }, held, form === 'portal');
    offered = isGround && {
      candidates: { material: materials[0].id, section: 'section', connect: 'all', overlaps: true },
    };
  }
  const free = nodes.map(({ id }) => id).filter((id) => !supports.some(({ node }) => node === id));
  const kept = isGround ? members.slice(0, form === 'grid' ? 0 : dice.pick([0, 0, 2])) : members;
  const loadCases = loadCasesOf(dice, { ...scales, members: kept, free, supports }, isElastic && !isGround);
  const factors = () => Object.fromEntries(loadCases.map(({ id }) => [id, dice.pick([1, 1.35, 1.5, -0.7])]));
  const combinations =
    loadCases.length > 1 && dice.chance(0.3)
      ? range(2).map((k) => ({ id: `ULS ${k + 1}`, factors: factors() }))
      : [];
  const drawn = { ...head, nodes, members, supports, loadCases, combinations };
  return { drawn, offered: offered ? { ...offered, members: kept } : {}, free, ...scales };
}
