import { describe, expect, it } from 'vitest';
import { SizingProblem } from '../../../../../solver/design/sizing-problem/sizing-problem';
import { bytesInUse } from '../../../../../solver/kernels/memory';
import { randomVector, seededRandom } from '../../../../../solver/linalg/random';
import { maxNorm, plusScaled } from '../../../../../solver/linalg/vector';
import { toProject } from '../../../../../src/model/read-project';
import { compileStudy } from '../../../../../src/study/compile';
import { randomModel, STEEL } from '../sizing/models';

function problemOf(file, study = {}) {
  const limits = {
    stress: true,
    memberBuckling: true,
    displacement: [{ node: '*', direction: '*', max: 0.01 }],
  };
  const project = toProject({ ...file, studies: [{ id: 's', goal: 'min-weight', limits, ...study }] });
  return new SizingProblem(compileStudy(project, 's', 1).task);
}

/** With weight, heat, a load across a bar, a group, a fixed area, a spring, an inclined roller and five cases. */
function richTruss(dimension) {
  const file = randomModel(dimension, { dimension, bays: 3 });
  const { members, nodes, supports, loadCases } = file;
  const vector = (...parts) => parts.slice(0, dimension);
  for (const member of members.slice(1, 4)) member.group = 'group';
  Object.assign(members[5], { minArea: 0.003, maxArea: 0.003 });
  supports.push({ node: nodes.at(-2).id, fix: [], normal: vector(1, 2, -1), springs: { x: 4e4 } });
  loadCases[0].selfWeight = true;
  loadCases.push(
    { id: 'heat', temperature: [4, 6].map((k) => ({ member: members[k].id, change: 10 * k })) },
    { id: 'snow', distributed: [{ member: members[7].id, force: vector(1, -9, 2) }] },
  );
  const combinations = [1, 2, 3, 4, 5].map((k) => ({
    id: `mix ${k}`,
    factors: { 'case 0': k / 2, heat: 3 - k, snow: k % 2 },
  }));
  return { ...file, combinations };
}

/** A bar that swings freely from the tip. */
function withMechanism() {
  const file = randomModel(4);
  file.nodes.push({ id: 'loose', at: [7, 4] });
  file.members.push({ ...file.members[0], id: 'swings', from: file.nodes.at(-2).id, to: 'loose' });
  return file;
}

function expectAlike(found, expected, share) {
  expect(maxNorm(plusScaled(found, -1, expected))).toBeLessThanOrEqual(share * (maxNorm(expected) + 1e-3));
}

describe('the programme of a plain truss', () => {
  it.each([
    ['in a plane', () => problemOf(richTruss(2), { jointCost: 0.2 }), 1],
    ['under one case', () => problemOf(richTruss(3), { cases: ['mix 1'] }), 1],
    ['in space', () => problemOf(richTruss(3)), 1],
    [
      'to a design code',
      () =>
        problemOf(
          { ...richTruss(3), materials: [{ ...STEEL, yield: 355e3 }] },
          { limits: { code: { standard: 'AISC360' } } },
        ),
      1,
    ],
    ['with a mechanism that no load drives', () => problemOf(withMechanism()), 1],
    ['with areas a million times apart', () => problemOf(randomModel(5, { dimension: 3 })), 14],
  ])('agrees with the general one %s', (_, make, spread) => {
    const problem = make();
    const random = seededRandom(1);
    const x = problem.start.map((value) => value * Math.exp(spread * (random() - 0.7)));
    const general = problem.evaluate(x);
    const rows = [...problem.rows.keys()];
    const [weights, direction] = [randomVector(rows.length, random), randomVector(x.length, random)];
    const before = bytesInUse();
    problem.quickly((programme) => {
      expect(programme).not.toBe(problem);
      programme.evaluate(problem.start).weightedGradient(1, weights);
      const at = programme.evaluate(x);
      expect(at.goal / general.goal).toBeCloseTo(1, 12);
      expect(at.objective / general.objective).toBeCloseTo(1, 12);
      expectAlike(at.constraints, general.constraints, 1e-9);
      expectAlike(at.weightedGradient(2, weights), general.weightedGradient(2, weights), 1e-7);
      expectAlike(at.slopes(direction), general.slopes(direction), 1e-7);
      const flat = (gradients) => gradients.flatMap((gradient) => [...gradient]);
      expectAlike(flat(at.gradients(rows)), flat(general.gradients(rows)), 1e-7);

      const some = Int32Array.from(rows.filter((row) => row % 3 === 1));
      const slopes = general.slopes(direction);
      const found = at.jacobian(some).times(direction, new Float64Array(some.length));
      expectAlike(
        found,
        Array.from(some, (row) => slopes[row]),
        1e-7,
      );
    });
    expect(bytesInUse()).toBe(before);
  });

  it.each([
    ['beams', () => problemOf(randomModel(1, { isFrame: true }))],
    ['a frequency limit', () => problemOf(randomModel(1), { limits: { stress: true, frequency: 1 } })],
    [
      'a node that moves',
      () => problemOf(randomModel(1), { move: [{ node: '1.0', directions: ['y'], range: 0.1 }] }),
    ],
    [
      'a load that drives a mechanism',
      () =>
        problemOf({
          ...withMechanism(),
          loadCases: [{ id: 'push', nodal: [{ node: 'loose', force: [1, 0] }] }],
        }),
    ],
  ])('is not used with %s', (_, make) => {
    const problem = make();
    expect(problem.quickly((programme) => programme)).toBe(problem);
  });
});
