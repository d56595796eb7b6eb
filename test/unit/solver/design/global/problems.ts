import { expect } from 'vitest';
import { Explorer } from '../../../../../solver/design/global/explorer';
import { areasOf, Incumbent } from '../../../../../solver/design/global/incumbent';
import { prove } from '../../../../../solver/design/global/proof';
import { relaxationOf } from '../../../../../solver/design/global/relaxation';
import { isSafe, Search } from '../../../../../solver/design/sizing/search';
import { SQP } from '../../../../../solver/design/sizing/sqp';
import { evenStart, randomStart } from '../../../../../solver/design/sizing/starts';
import { removable, without } from '../../../../../solver/design/variables';
import { seededRandom } from '../../../../../solver/linalg/random';
import { Tree } from '../../../../../solver/optimize/global/tree';
import { toProject } from '../../../../../src/model/read-project';
import { compileStudy } from '../../../../../src/study/compile';
import { model, randomModel } from '../sizing/models';

export const QUIET = { report() {}, shouldStop: () => false };

export function taskOf({ file, study }, threads = 1) {
  return compileStudy(toProject({ ...file, studies: [{ id: 'study', ...study }] }), 'study', threads).task;
}

/** Four or five bars that hold one node, or two in a plane, under a seeded mix of loads and limits. */
export function randomTruss(seed: number) {
  const random = seededRandom(seed);
  const chance = (share: number) => random() < share;
  const dimension = chance(0.3) ? 3 : 2;
  const vector = (size: number) => Array.from({ length: dimension }, () => size * (2 * random() - 1));
  const free = dimension === 2 && chance(0.4) ? ['P', 'Q'] : ['P'];
  const anchors = ['A', 'B', 'C', 'D'];
  const nodes = [
    ...free.map((id, k) => ({ id, at: vector(0.2).with(0, 1.5 * k) })),
    ...anchors.map((id) => ({ id, at: vector(2).with(-1, 1 + random()) })),
  ];
  const ends = anchors.map((id, k) => [id, free[k % free.length]]).concat(free.length > 1 ? [free] : []);
  const members = ends.map(([from, to]) => ({ id: from + to, from, to, material: 'steel', section: 'tube' }));
  if (chance(0.25)) for (const member of members.slice(0, 2)) Object.assign(member, { group: 'pair' });
  const loadCases = Array.from({ length: 2 + Math.floor(2 * random()) }, (_, k) => ({
    id: `case ${k}`,
    nodal: [{ node: free[k % free.length], force: vector(30) }],
    selfWeight: k === 0 && chance(0.3),
  }));
  const supports = anchors.map((node) => ({ node, fix: ['x', 'y', 'z'].slice(0, dimension) }));
  if (chance(0.15)) supports.push({ node: 'P', fix: [], springs: { x: 5e3 } });
  const limits = {
    stress: true,
    memberBuckling: chance(0.5),
    ...(chance(0.4) && { displacement: [{ node: '*', direction: '*', max: 0.002 }] }),
    ...(chance(0.15) && { compliance: 0.04 }),
    ...(chance(0.2) && { area: { min: 2e-5 } }),
    ...(chance(0.15) && { order: [[members[2].id, members[3].id]] }),
  };
  const study = { goal: chance(0.5) ? 'min-volume' : 'min-weight', limits };
  return { file: model({ dimension, nodes, members, supports, loadCases }), study };
}

const SECTIONS = [
  { shape: 'tube', ratio: 20 },
  { shape: 'rectangle', ratio: 3 },
  { shape: 'law', inertia: [1e-4, 0.5, 40] },
];

/** The stiffest frame of three to six members, under a seeded mix of sections, loads and limits. */
export function randomFrame(seed: number) {
  const random = seededRandom(-seed);
  const chance = (share: number) => random() < share;
  const dimension = chance(0.25) ? 3 : 2;
  const file = randomModel(seed, { dimension, isFrame: true, bays: 1 });
  const { members, loadCases, supports, nodes } = file;
  file.sections = [{ id: 'tube', ...SECTIONS[seed % SECTIONS.length] }];
  if (chance(0.4)) loadCases[0].selfWeight = true;
  if (chance(0.3))
    loadCases[0].distributed = [{ member: members[0].id, force: [0, -20, 5].slice(0, dimension) }];
  if (chance(0.2)) supports.push({ node: nodes.at(-1).id, fix: [], springs: { y: 2e3 } });
  if (chance(0.2)) members[1].releases = { from: ['rz'], to: [] };
  if (dimension === 3) for (const member of members.slice(3)) member.group = 'rest';
  const limits = {
    volume: 0.03,
    ...(chance(0.3) && { area: { min: 2e-4, max: 8e-3 } }),
    ...(chance(0.3) && { order: [[members[1].id, members[0].id]] }),
  };
  return { file, study: { goal: 'min-compliance', limits } };
}

/** The best of several local searches on every set of members. */
export function enumerate(task) {
  const search = new Search(QUIET);
  const random = seededRandom(1);
  const optional = removable(task);
  let best;
  for (let mask = 0; mask < 2 ** optional.length; mask++) {
    const kept = without(
      task,
      optional.filter((_, bit) => mask & (1 << bit)),
    );
    const first = kept && search.descend(kept, SQP, evenStart(task));
    if (!first) continue;
    // One set of beams can have several local optima of its own.
    const length = task.goal === 'min-compliance' ? 16 : 2;
    const others = Array.from({ length }, () =>
      search.descend(kept, SQP, randomStart(task, first.problem.areaScale, random)),
    );
    for (const trial of [first, ...others].filter(isSafe)) {
      if (!best || trial.goal < best.goal) best = { goal: trial.goal, areas: areasOf(task, trial) };
    }
  }
  return best;
}

/** Finds no designs, so that a bound that is too high cannot hide behind a good one. */
class Blind extends Incumbent {
  override descendFrom() {}
}

export async function expectAgreement(problem) {
  const task = taskOf(problem);
  const known = enumerate(task);
  const reference = known.areas.map(() => Math.max(...known.areas));
  const poor = { goal: 3 * known.goal, areas: reference };

  const bounds = [];
  const monitor = { ...QUIET, report: ({ bound = 0 }) => void bounds.push(bound) };
  const proof = await prove(task, monitor, { best: poor, reference, workLimit: 2e7 });
  expect(proof.ending).toBe('exhausted');
  expect(proof.best.goal / known.goal).toBeCloseTo(1, 3);
  expect(proof.bound / proof.best.goal).toBeGreaterThan(1 - 1e-4);
  expect(Math.max(...bounds) / known.goal).toBeLessThan(1 + 1e-5);

  const blind = new Blind(task, QUIET.shouldStop);
  blind.offer({ ...poor, goal: 1.01 * known.goal });
  const relaxation = await relaxationOf(task, reference);
  const explorer = new Explorer(relaxation, blind, QUIET.shouldStop);
  const tree = new Tree(() => blind.cutoff);
  tree.add([{ bound: 0, box: relaxation.root }]);
  for (let step = 0; step < 2 * proof.regions + 10; step++) explorer.step(tree, Infinity);
  relaxation.dispose?.();
  expect(tree.bound / known.goal).toBeLessThan(1 + 1e-5);
}
