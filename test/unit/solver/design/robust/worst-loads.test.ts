import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../../../solver/linalg/random';
import { drawFrom, supportOf } from '../../../../../solver/optimize/worst-case/uncertainty-set';
import { result as resultSchema } from '../../../../../src/model/schema/result';
import { worstCaseQuestion } from '../../../../../src/model/results/worst-case-question';
import { runStudy } from '../../../../../src/study/run-study';
import { twoBars } from '../../../src/study/two-bars';
import { randomMast, withStudy } from './random-mast';

const LIMITS = {
  stress: true,
  memberBuckling: true,
  displacement: [{ node: '*', direction: '*', max: 30 }],
  compliance: 1e6,
};
const analyse = (file, study) => runStudy(withStudy(file, { goal: 'analyse', ...study }), 's');
const used = ({ check }, kind) => check.limits.find(({ limit }) => limit === kind).utilisation;

/** An ordinary analysis, with a load case for each scenario. */
function replay(file, limits, scenarios) {
  const loadCases = scenarios.map(({ case: id, loads }, k) => {
    const own = file.loadCases.find((each) => each.id === id);
    return { ...own, id: String(k), nodal: [...own.nodal, ...loads] };
  });
  return analyse({ ...file, loadCases }, { limits });
}

/** Loads on the boundary of the set, where a convex response is worst. */
function sampled({ set, size, patterns }, count, seed) {
  const random = seededRandom(seed);
  return Array.from({ length: count }, (_, k) => {
    const w = supportOf(set, drawFrom('ellipsoid', patterns.length, random));
    const loads = patterns.flatMap((pattern, i) =>
      pattern.map(({ node, force }) => ({ node, force: force.map((part) => size * w[i] * part) })),
    );
    return { case: 'ab'[k % 2], loads };
  });
}

describe.each(['ellipsoid', 'box'])('over a random %s', (set) => {
  const kinds = [2, 3].flatMap((dimension) => ['bar', 'beam'].map((type) => ({ dimension, type })));
  const models = kinds.flatMap((kind) => [3, 4].map((seed) => ({ ...kind, seed })));

  test.each(models)(
    'no load is worse than the worst case, and that is reached: %j',
    async ({ seed, ...kind }) => {
      const { file, size, patterns } = randomMast(seed, kind);
      const loads = { set, size: 3 * size, patterns: patterns(seed - 1) };
      const found = await analyse(file, { limits: LIMITS, uncertainty: { loads } });
      const { scenarios, members, sample } = resultSchema.parse(found).worstCases;

      const tried = await replay(file, LIMITS, sampled(loads, 40, seed));
      for (const { limit, utilisation } of tried.check.limits)
        expect(utilisation).toBeLessThanOrEqual(used(found, limit) * (1 + 1e-8));
      for (const { utilisation } of Object.values(tried.cases))
        for (const id in members)
          expect(utilisation[id]).toBeLessThanOrEqual(members[id].utilisation * (1 + 1e-8));
      expect(Math.max(...sample)).toBeLessThanOrEqual(found.check.utilisation * (1 + 1e-8));

      const reached = await replay(file, LIMITS, scenarios);
      for (const { limit, utilisation } of reached.check.limits)
        expect(utilisation / used(found, limit)).toBeCloseTo(1, 7);
      for (const id in members) {
        const worst = Math.max(...Object.values(reached.cases).map(({ utilisation }) => utilisation[id]));
        expect(worst / members[id].utilisation).toBeCloseTo(1, 7);
      }
    },
  );

  test.each(kinds)('loads of the reported robustness just use up a limit: %j', async (kind) => {
    const { file, size } = randomMast(6, { ...kind, storeys: 1 });
    const at = (given) =>
      analyse(file, { limits: LIMITS, uncertainty: { loads: { set, size: given, patterns: 'all' } } });
    const { robustness } = await at(size);
    expect(robustness).toBeGreaterThan(0);
    expect((await at(robustness)).check.utilisation).toBeCloseTo(1, 7);
  });

  test.each([2, 7])(
    'no load of %i patterns buckles the structure sooner than the worst case',
    async (count) => {
      const { file, size, patterns } = randomMast(count);
      const [limits, loads] = [{ stability: 2 }, { set, size: 10 * size, patterns: patterns(count) }];
      const found = await analyse(file, { limits, uncertainty: { loads } });
      expect((await replay(file, limits, sampled(loads, 60, 1))).stability).toBeGreaterThanOrEqual(
        found.stability * (1 - 1e-7),
      );
      expect(
        (await replay(file, limits, found.worstCases.scenarios.slice(0, 1))).stability / found.stability,
      ).toBeCloseTo(1, 6);
    },
  );
});

describe('the check under uncertain loads', () => {
  const uncertainty = { loads: { set: 'ellipsoid', size: 5, patterns: 'all' } };

  test('gives the worst load of a tie by statics', async () => {
    const { worstCases, robustness } = await runStudy(
      twoBars({ limits: { stress: true }, uncertainty }),
      's',
    );
    const { member, loads, utilisation } = worstCases.scenarios[0];
    expect(member).toBe('1');
    expect(utilisation).toBeCloseTo((10 + 5 * Math.SQRT2) / 200, 12);
    expect(loads[0].force[0]).toBeCloseTo(5 / Math.SQRT2, 12);
    expect(loads[0].force[1]).toBeCloseTo(-5 / Math.SQRT2, 12);
    expect(robustness).toBeCloseTo(190 / Math.SQRT2, 8);
  });

  test('fails a structure that only its nominal load spares', async () => {
    const loads = { ...uncertainty.loads, size: 140 };
    const { check } = await runStudy(twoBars({ limits: { stress: true }, uncertainty: { loads } }), 's');
    expect(check.ok).toBe(false);
    expect(check.violations[0]).toContain('member "1"');
  });

  test('gives no robustness to a member that is fully used already', async () => {
    const loadCases = [{ id: 'down', nodal: [{ node: 'A', force: [0, -200] }] }];
    expect(
      (await runStudy(twoBars({ limits: { stress: true }, uncertainty }, { loadCases }), 's')).robustness,
    ).toBe(0);
  });

  test('says when stability rests on a search, and not when a bound settles it', async () => {
    const { file, size } = randomMast(1);
    const at = (stability) =>
      analyse(file, {
        limits: { stability },
        uncertainty: { loads: { set: 'ellipsoid', size: 10 * size, patterns: 'all' } },
      });
    const clear = await at(1);
    expect(clear.check.warnings.join()).not.toContain('not proved');
    expect((await at(0.999 * clear.stability)).check.warnings.join()).toContain('not proved');
  });

  test('keeps the result of a large model small, and finds any other member on demand', async () => {
    const { file, size } = randomMast(2, { storeys: 40 });
    const project = withStudy(file, {
      goal: 'analyse',
      uncertainty: { loads: { set: 'box', size, patterns: 'all' } },
    });
    const result = await runStudy(project, 's');
    const { scenarios, members } = result.worstCases;
    expect(Object.keys(members)).toHaveLength(200);
    const member = Object.keys(members).find((id) => !scenarios.some((each) => each.member === id));
    const question = worstCaseQuestion(project, project.studies[0], result, { member });
    const [first] = (await runStudy(question.project, question.studyId)).worstCases.scenarios;
    expect(first.member).toBe(member);
    expect(first.utilisation).toBeCloseTo(members[member].utilisation, 9);
  });
});
