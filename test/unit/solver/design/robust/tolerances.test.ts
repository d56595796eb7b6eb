import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { provedCurvature } from '../../../../../solver/design/robust/tolerances/bilevel';
import { TolerancedProblem } from '../../../../../solver/design/robust/tolerances/toleranced-problem';
import { SizingProblem } from '../../../../../solver/design/sizing-problem/sizing-problem';
import { seededRandom } from '../../../../../solver/linalg/random';
import { dot, plusScaled } from '../../../../../solver/linalg/vector';
import { readProject } from '../../../../../src/model/read-project';
import { result as resultSchema } from '../../../../../src/model/schema/result';
import { compileStudy } from '../../../../../src/study/compile';
import { runStudy } from '../../../../../src/study/run-study';

const ROOT = join(import.meta.dirname, '../../../../..');
const read = (path) => readProject(readFileSync(join(ROOT, `${path}.kingpost`)));
const [bracket, hanger, portal, stand] = [
  'test/cases/tolerances/two-bar-areas',
  'examples/methods/convex-bilevel',
  'examples/methods/robust-local-search',
  'examples/methods/scenario-generation',
].map(read);

const box = (size) => ({ set: 'box', size });
const ball = (size) => ({ set: 'ellipsoid', size });
const asking = (model, study) => ({ ...model, studies: [{ id: 's', goal: 'min-volume', ...study }] });
const solve = async (model, study, run = {}) =>
  resultSchema.parse(await runStudy(asking(model, study), 's', { threads: 1, ...run }));
const posed = (model, study) =>
  TolerancedProblem.of(new SizingProblem(compileStudy(asking(model, study), 's', 1).task));

const STRESS = { stress: true, area: { min: 1e-5 } };
const EVERY_SOURCE = {
  loads: { ...ball(5), patterns: 'all' },
  areas: box(0.05),
  modulus: ball(0.1),
  positions: box(0.03),
};

describe('derivatives by the scenario', () => {
  test.each([
    ['a space truss', stand],
    ['a frame', portal],
  ])('direct, adjoint and differences agree on %s', (_, model) => {
    const limits = {
      stress: true,
      memberBuckling: true,
      compliance: 1,
      displacement: [{ node: '*', direction: 'x', max: 0.01 }],
    };
    const programme = posed(model, { limits, uncertainty: EVERY_SOURCE });
    const random = seededRandom(3);
    const [x, w, along] = [programme.problem.start, programme.set.draw(random), programme.set.draw(random)];
    const at = programme.evaluate(x, w);
    const [ahead, behind] = [1e-4, -1e-4].map(
      (h) => programme.evaluate(x, plusScaled(w, h, along)).constraints,
    );
    const rows = [...at.constraints.keys()];
    const direct = at.scenarioSlopes(along, rows);
    for (const row of rows) {
      expect(direct[row]).toBeCloseTo((ahead[row] - behind[row]) / 2e-4, 6);
      expect(dot(at.scenarioGradient(row), along)).toBeCloseTo(direct[row], 9);
    }
  });

  test.each([
    ['areas of a truss', hanger, { stress: true }, { areas: box(0.3) }],
    ['modulus of a frame', portal, {}, { modulus: ball(0.4) }],
  ])('the proved bound exceeds the curvature in the %s', (_, model, limits, uncertainty) => {
    const displacement = [{ node: '*', direction: '*', max: 0.01 }];
    const programme = posed(model, { limits: { ...limits, displacement }, uncertainty });
    const x = programme.problem.start;
    const bounds = provedCurvature(programme, x);
    const random = seededRandom(5);
    let nearest = 0;
    for (let sample = 0; sample < 30; sample++) {
      const [w, d] = [programme.set.drawExtreme(random), programme.set.draw(random)];
      const [a, b, c] = [-1e-3, 0, 1e-3].map((h) => programme.evaluate(x, plusScaled(w, h, d)).constraints);
      bounds.forEach(([bound], row) => {
        if (bound > 0)
          nearest = Math.max(nearest, (a[row] - 2 * b[row] + c[row]) / 1e-6 / (2 * bound * dot(d, d)));
      });
    }
    expect(nearest).toBeLessThan(1);
    expect(nearest).toBeGreaterThan(0.05);
  });
});

describe('analyse', () => {
  // The tie carries 200 kN and the strut 160 kN, on 2,000 mm² each.
  test('tries every corner of a small box, and names the worst structure', async () => {
    const { check, worstCases } = await solve(bracket, {
      goal: 'analyse',
      limits: { stress: true },
      uncertainty: { areas: box(0.1) },
    });
    expect(check.utilisation).toBeCloseTo(0.5 / 0.9, 12);
    expect(worstCases.exhaustive).toBe(true);
    expect(worstCases.scenarios[0]).toMatchObject({ member: '2', areas: { 2: 0.9 } });
    expect(check.warnings.join()).not.toMatch(/exhaustive/);
  });

  test('says when it only searched', async () => {
    const { check, worstCases } = await solve(bracket, {
      goal: 'analyse',
      limits: { stress: true },
      uncertainty: { areas: ball(0.6) },
    });
    expect(check).toMatchObject({ ok: false, utilisation: expect.closeTo(0.5 / 0.4, 7) });
    expect(worstCases.exhaustive).toBe(false);
    expect(check.warnings.join()).toMatch(/not exhaustive/);
  });

  test('gives the robustness of the weakest structure as built', async () => {
    const loads = { ...box(1), patterns: [[{ node: 'A', force: [0, 1] }]] };
    const { robustness } = await solve(bracket, {
      goal: 'analyse',
      limits: { stress: true },
      uncertainty: { loads, areas: box(0.1) },
    });
    expect(robustness).toBeCloseTo(0.9 * 240 - 120, 6);
  });

  test('fails a joint between bars in line, which any misplacement sets free', async () => {
    const model = {
      ...bracket,
      nodes: [...bracket.nodes, { id: 'M', at: [2, 0] }],
      members: [
        bracket.members[0],
        { ...bracket.members[1], to: 'M' },
        { ...bracket.members[1], id: '3', from: 'M' },
      ],
    };
    const { status, message } = await solve(model, { limits: STRESS, uncertainty: { positions: box(0.01) } });
    expect([status, message]).toEqual(['infeasible', expect.stringMatching(/mechanism/)]);
  });
});

describe('a linearised design', () => {
  const method = 'linearized-robust';

  test('that misses is returned with its miss, and claims nothing', async () => {
    const result = await solve(bracket, {
      method,
      limits: STRESS,
      uncertainty: { areas: box(0.1), modulus: box(0.2) },
    });
    expect(result).toMatchObject({
      status: 'failed',
      failure: 'estimate',
      check: { ok: false, utilisation: expect.closeTo(1 / 0.99, 6) },
    });
    expect(result.message).toMatch(/missed by 1(\.0)?%/);
    expect(result.message).not.toMatch(/robust|optim/i);
    expect(result.members[2].area).toBeCloseTo(1.1e-3, 9);
    const share = (value) => expect.closeTo(value, 7);
    expect(result.margins[0]).toMatchObject({
      nominal: share(1 / 1.1),
      areas: share(0.1 / 1.1),
      modulus: share(0),
    });
  });

  test('is the same in every variant', async () => {
    const study = {
      method,
      limits: STRESS,
      uncertainty: { loads: { ...ball(30), patterns: 'all' }, modulus: box(0.1) },
    };
    const { volume } = await solve(hanger, study);
    for (const options of [
      { sensitivities: 'direct' },
      { sensitivities: 'adjoint', norms: 'cuts' },
      { norms: 'slacks' },
    ])
      expect((await solve(hanger, { ...study, options })).volume / volume).toBeCloseTo(1, 5);
  });

  test('is exact under loads alone', async () => {
    const study = { limits: STRESS, uncertainty: { loads: { ...ball(30), patterns: 'all' } } };
    const [linear, exact] = [await solve(bracket, { ...study, method }), await solve(bracket, study)];
    expect(linear.check.ok).toBe(true);
    expect(linear.volume / exact.volume).toBeCloseTo(1, 5);
  });
});

test('convex-bilevel says whether its bound is proved, and refuses a proof that it cannot give', async () => {
  const study = { method: 'convex-bilevel', limits: STRESS, uncertainty: { areas: ball(0.1) } };
  expect((await solve(bracket, study)).curvatureBound).toBe('proved');
  expect((await solve(bracket, { ...study, options: { curvature: 'sampled' } })).curvatureBound).toBe(
    'estimated',
  );
  const moved = { ...study, uncertainty: { positions: box(0.02) } };
  expect((await solve(bracket, moved)).message).toMatch(/estimated/);
  await expect(solve(bracket, { ...moved, options: { curvature: 'proved' } })).rejects.toThrow(
    /cannot prove/,
  );
});

test('the goals of stiffness and frequency are taken at their worst', async () => {
  const limits = { volume: 0.01, area: { min: 1e-4 } };
  for (const [goal, factor] of [
    ['min-compliance', 1 / 0.8],
    ['max-frequency', Math.sqrt(0.8)],
  ]) {
    const model = { ...bracket, materials: [{ ...bracket.materials[0], unitWeight: 77 }] };
    const nominal = await solve(model, { goal, limits, method: 'sqp' });
    const robust = await solve(model, { goal, limits, uncertainty: { modulus: box(0.2) } });
    expect(robust.objective / nominal.objective).toBeCloseTo(factor, 5);
  }
});

test('limits that cannot hold together are named', async () => {
  const limits = { stress: true, area: { max: 1.05e-3 } };
  const { status, conflict } = await solve(bracket, { limits, uncertainty: { areas: box(0.1) } });
  expect([status, conflict.toSorted()]).toEqual(['infeasible', ['area', 'stress']]);
});

test.each(['scenario-generation', 'convex-bilevel', 'robust-local-search', 'robust-annealing'])(
  'Stop leaves a safe design with %s',
  async (method) => {
    const study = { method, limits: STRESS, uncertainty: { areas: ball(0.1), modulus: box(0.1) } };
    const { status, check } = await solve(hanger, study, { shouldStop: () => true });
    expect([status, check.ok]).toEqual(['feasible', true]);
  },
);
