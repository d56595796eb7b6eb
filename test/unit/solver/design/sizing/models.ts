import { seededRandom } from '../../../../../solver/linalg/random';
import { toProject } from '../../../../../src/model/read-project';
import { runStudy } from '../../../../../src/study/run-study';
import { PLANE_IN_KN_AND_M } from '../../../../support/project-file';

export const STEEL = {
  id: 'steel',
  E: 210e6,
  tension: 235e3,
  compression: 200e3,
  unitWeight: 77,
  expansion: 12e-6,
};

export function model(parts) {
  return {
    ...PLANE_IN_KN_AND_M,
    name: 'Test',
    materials: [STEEL],
    sections: [{ id: 'tube', shape: 'tube', ratio: 20 }],
    ...parts,
  };
}

export function solve(file, study, run = {}) {
  return runStudy(toProject({ ...file, studies: [{ id: 'study', ...study }] }), 'study', {
    threads: 1,
    ...run,
  });
}

/** An irregular cantilever of some bays: a braced truss, or a frame with a few braces. */
export function randomModel(seed: number, { dimension = 2, isFrame = false, bays = 2 } = {}) {
  const random = seededRandom(seed);
  const corners =
    dimension === 2
      ? [[0], [1.5]]
      : [
          [0, 0],
          [1.5, 0],
          [0.7, 1.4],
        ];
  const id = (bay: number, corner: number) => `${bay}.${corner % corners.length}`;
  const nodes = [];
  const members = [];
  const join = (from: string, to: string, type: string) =>
    members.push({
      id: `${from}-${to}`,
      from,
      to,
      type,
      material: 'steel',
      section: 'tube',
      area: 0.002 * (0.5 + random()),
    });
  for (let bay = 0; bay <= bays; bay++) {
    corners.forEach((corner, k) => {
      const at = [2 * bay, ...corner].map((value) => value + 0.6 * (random() - 0.5));
      nodes.push({ id: id(bay, k), at, ...(bay > 0 && { mass: 2 + 8 * random() }) });
      if (bay === 0) return;
      const type = isFrame ? 'beam' : 'bar';
      join(id(bay - 1, k), id(bay, k), type);
      if (dimension === 3 || k === 0) join(id(bay, k), id(bay, k + 1), type);
      if (!isFrame || random() < 0.3) join(id(bay - 1, k), id(bay, k + 1), 'bar');
      if (dimension === 3 && !isFrame && random() < 0.5) join(id(bay - 1, k + 1), id(bay, k), 'bar');
    });
  }
  const free = nodes.slice(corners.length);
  const force = () => Array.from({ length: dimension }, () => 100 * (random() - 0.5));
  const loadCases = Array.from({ length: 1 + Math.floor(3 * random()) }, (_, k) => ({
    id: `case ${k}`,
    nodal: [free.at(-1), free[Math.floor(random() * free.length)]].map((node) => ({
      node: node.id,
      force: force(),
    })),
  }));
  const fix = dimension === 2 ? ['x', 'y', 'rz'] : ['x', 'y', 'z', 'rx', 'ry', 'rz'];
  const supports = corners.map((_, k) => ({ node: id(0, k), fix: isFrame ? fix : fix.slice(0, dimension) }));
  return model({ dimension, nodes, members, supports, loadCases });
}

/** A seeded model and study with a mix of limits, each set so that the model as drawn meets it. */
export async function randomStudy(seed: number, bays = 2) {
  const random = seededRandom(-seed);
  const chance = (share: number) => random() < share;
  const [dimension, isFrame] = [chance(0.4) ? 3 : 2, chance(0.35)];
  const file = randomModel(seed, { dimension, isFrame, bays });
  const { members, loadCases, nodes } = file;
  if (chance(0.3)) loadCases[0].selfWeight = true;
  if (isFrame && chance(0.5))
    loadCases[0].distributed = [{ member: members[0].id, force: [0, -20, 5].slice(0, dimension) }];
  if (chance(0.3))
    for (const member of members.slice(1, 4)) Object.assign(member, { group: 'group', area: 0.002 });

  const drawn = await solve(file, {
    goal: 'analyse',
    limits: { stress: true, memberBuckling: true },
    modes: { buckling: 1, vibration: 1 },
  });
  const growth = 1.2 * Math.max(1, drawn.check.utilisation);
  for (const member of members) member.area *= growth;
  const safe = await solve(file, { goal: 'analyse', modes: { buckling: 1, vibration: 1 } });
  const sway = Object.values(safe.cases).flatMap(({ displacements }) =>
    Object.values(displacements).flatMap((motion) => motion.slice(0, dimension).map(Math.abs)),
  );
  const goal = ['min-volume', 'min-weight', 'min-volume', 'min-compliance', 'max-frequency'][
    Math.floor(5 * random())
  ];
  const isStiffness = goal === 'min-compliance' || goal === 'max-frequency';
  const limits = {
    ...(chance(0.6) && { stress: true }),
    ...(chance(0.4) && { memberBuckling: true }),
    ...(chance(0.3) && safe.stability && { stability: Math.min(3, 0.9 * safe.stability) }),
    ...(chance(0.4) && { displacement: [{ node: '*', direction: '*', max: 1.1 * Math.max(...sway) }] }),
    ...(chance(0.25) && goal !== 'min-compliance' && { compliance: 1.1 * safe.compliance }),
    ...(chance(0.3) && goal !== 'max-frequency' && { frequency: 0.9 * safe.frequencies[0] }),
  };
  if (!isStiffness && Object.keys(limits).every((kind) => kind === 'stability')) limits.stress = true;
  const [larger, smaller] = members.slice(-2).sort((a, b) => b.area - a.area);
  Object.assign(limits, {
    ...(isStiffness && { volume: 1.05 * safe.volume }),
    ...(chance(0.5) && { area: { min: 1e-4, ...(chance(0.5) && { max: 0.0033 * growth }) } }),
    ...(chance(0.2) && !larger.group && !smaller.group && { order: [[larger.id, smaller.id]] }),
  });
  const move = chance(0.2) ? [{ node: nodes.at(-2).id, directions: ['x', 'y'], range: 0.4 }] : undefined;
  // The search starts far from the design that is known to be safe.
  const misjudged = 10 ** (4 * random() - 2);
  for (const member of members)
    member.area = seed % 3 === 0 ? undefined : member.area * misjudged * (0.2 + random());
  return { file, study: { goal, limits, move }, safe };
}

/** A double-layer roof on its edges, under full, one-sided and lateral loads: 8·bays² bars, no two loads alike. */
export function spaceGrid(bays: number) {
  const random = seededRandom(bays);
  const [nodes, members, supports, top] = [[], [], [], []];
  const join = (from: string, to: string) =>
    members.push({ id: `${from}-${to}`, from, to, material: 'steel', section: 'tube' });
  for (let i = 0; i <= bays; i++) {
    for (let j = 0; j <= bays; j++) {
      const [upper, lower] = [`t${i},${j}`, `b${i},${j}`];
      nodes.push({ id: upper, at: [2 * i, 2.2 * j, bays / 10] });
      if (i % bays === 0 || j % bays === 0)
        supports.push({ node: upper, fix: i % bays === 0 && j % bays === 0 ? ['x', 'y', 'z'] : ['z'] });
      else top.push({ node: upper, i });
      if (i < bays) join(upper, `t${i + 1},${j}`);
      if (j < bays) join(upper, `t${i},${j + 1}`);
      if (i === bays || j === bays) continue;
      nodes.push({ id: lower, at: [2 * i + 1, 2.2 * j + 1.1, 0] });
      for (const [di, dj] of [
        [0, 0],
        [1, 0],
        [0, 1],
        [1, 1],
      ])
        join(lower, `t${i + di},${j + dj}`);
      if (i < bays - 1) join(lower, `b${i + 1},${j}`);
      if (j < bays - 1) join(lower, `b${i},${j + 1}`);
    }
  }
  const loadCases = [
    { id: 'full', nodal: top.map(({ node }) => ({ node, force: [0, 0, -10 - 4 * random()] })) },
    { id: 'drift', nodal: top.map(({ node, i }) => ({ node, force: [0, 0, i < bays / 2 ? -16 : -4] })) },
    { id: 'wind', nodal: top.map(({ node }) => ({ node, force: [1.5, 0.5, 6 * random()] })) },
  ];
  return model({ dimension: 3, nodes, members, supports, loadCases });
}
