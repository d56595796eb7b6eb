import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seededRandom } from '../../../../../solver/linalg/random';
import { Analysis } from '../../../../../solver/mechanics/statics/analysis';
import { toProject } from '../../../../../src/model/read-project';
import { usesIn } from '../../../../../src/study/check/uncertain';
import { compileStudy } from '../../../../../src/study/compile';
import { runStudy } from '../../../../../src/study/run-study';

/** Two free nodes, joined to each other and to every one of some scattered supports. */
function projectOf({ seed, dimension, type, uncertainty, goal, eigenvalues }) {
  const random = seededRandom(seed);
  const point = (...centre) => centre.slice(-dimension).map((value) => value + random() - 0.5);
  const feet = [point(2, -2, 0), point(2, 3, 0), point(-3, 0.5, 0)].slice(0, dimension);
  const ends = [
    ['P', 'Q'],
    ...feet.flatMap((_, k) => [
      [`F${k}`, 'P'],
      [`F${k}`, 'Q'],
    ]),
  ];
  const load = (node) => ({ node, force: point(0, 0, -0.3).map((value) => 100 * value) });
  const displacement = [{ node: '*', direction: '*', max: 0.003 }];
  return toProject({
    format: 'kingpost',
    version: 1,
    name: 'Random',
    units: { length: 'm', force: 'kN' },
    dimension,
    materials: [{ id: 'm', E: 2e8, tension: 2e5, compression: 1.5e5, unitWeight: 77 }],
    nodes: [
      { id: 'P', at: point(0, -1, 2) },
      { id: 'Q', at: point(0.5, 1.5, 3) },
      ...feet.map((at, k) => ({ id: `F${k}`, at })),
    ],
    members: ends.map(([from, to]) => ({
      id: from + to,
      from,
      to,
      type,
      material: 'm',
      area: 1e-3 * (1 + 3 * random()),
    })),
    supports: feet.map((_, k) => ({ node: `F${k}`, fix: ['x', 'y', 'z'].slice(0, dimension) })),
    loadCases: [
      { id: 'a', nodal: [load('P'), load('Q')] },
      { id: 'b', nodal: [load('Q')] },
    ],
    studies: [
      {
        id: 's',
        goal,
        limits: {
          stress: true,
          memberBuckling: true,
          displacement,
          compliance: 0.3,
          area: { min: 2e-4 },
          ...eigenvalues,
        },
        uncertainty,
      },
    ],
  });
}

/** Drawn here from the definitions, and mostly from the boundary, where the worst cases are. */
function scenarioOf({ structure, uncertainty }, random) {
  const errors = ({ set, size }, count) => {
    const w = Array.from({ length: count }, () => 2 * random() - 1);
    const reach = random() < 0.8 ? size : size * random();
    return w.map((value) => reach * (set === 'box' ? Math.sign(value) : value / Math.hypot(...w)));
  };
  const factors = (tolerance) =>
    tolerance && errors(tolerance, structure.members.length).map((error) => 1 + error);
  const { loads, areas, modulus, positions } = uncertainty;
  const { dimension, nodes } = structure;
  const offsets = positions && errors(positions, 2 * dimension);
  return {
    areas: factors(areas),
    modulus: factors(modulus),
    positions:
      offsets &&
      nodes.flatMap((_, node) =>
        [0, 1, 2].map((axis) => (node < 2 && axis < dimension ? offsets[node * dimension + axis] : 0)),
      ),
    loads:
      loads &&
      errors(loads, loads.patterns.length).flatMap((amount, k) =>
        loads.patterns[k].map((load) => ({ ...load, force: load.force.map((value) => amount * value) })),
      ),
  };
}

const tolerance = (most) =>
  fc.record({
    set: fc.constantFrom('box', 'ellipsoid'),
    size: fc.integer({ min: 1, max: 10 }).map((k) => (k * most) / 10),
  });
const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const STUDIES = fc.record({
  seed: fc.nat(),
  dimension: fc.constantFrom(2, 3),
  type: fc.constantFrom('bar', 'bar', 'beam'),
  goal: fc.constantFrom('analyse', 'analyse', 'min-volume'),
  uncertainty: fc
    .record({
      loads: sometimes(tolerance(15).map((loads) => ({ ...loads, patterns: 'all' }))),
      areas: sometimes(tolerance(0.3)),
      modulus: sometimes(tolerance(0.3)),
      positions: sometimes(tolerance(0.15)),
    })
    .filter(({ areas, modulus, positions }) => Boolean(areas ?? modulus ?? positions)),
});

async function expectNoWorseSample(study) {
  const project = projectOf(study);
  const result = await runStudy(project, 's', { threads: 1 });
  expect(result.status, result.message).toBe(study.goal === 'analyse' ? 'analysed' : 'local-optimum');
  const { task, ids } = compileStudy(project, 's', 1);
  const members = task.structure.members.map((member, k) => ({
    ...member,
    area: result.members[ids.members[k]].area,
  }));
  const drawn = new Analysis({ ...task.structure, members });
  const random = seededRandom(study.seed + 1);
  const sampled = new Map();
  for (let sample = 0; sample < 200; sample++) {
    for (const { limit, utilisation } of usesIn(task, drawn, scenarioOf(task, random)))
      sampled.set(limit, Math.max(utilisation, sampled.get(limit) ?? 0));
  }
  expect(sampled.size).toBe(result.check.limits.length);
  for (const { limit, utilisation } of result.check.limits)
    expect(sampled.get(limit), limit).toBeLessThanOrEqual(utilisation * (1 + 1e-7));
}

const numRuns = Number(process.env.KINGPOST_PROPERTY_RUNS ?? 10);

test('no sampled scenario is worse than the reported worst case', () =>
  fc.assert(fc.asyncProperty(STUDIES, expectNoWorseSample), { seed: 5, numRuns, endOnFailure: true }));

test('nor is one under limits on stability and frequency', () =>
  expectNoWorseSample({
    seed: 1,
    dimension: 2,
    type: 'bar',
    goal: 'min-volume',
    eigenvalues: { stability: 900, frequency: 150 },
    uncertainty: { areas: { set: 'box', size: 0.1 }, positions: { set: 'ellipsoid', size: 0.1 } },
  }));
