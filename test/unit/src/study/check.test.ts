import { describe, expect, test } from 'vitest';
import { compileStudy } from '../../../../src/study/compile';
import { findingsOf } from '../../../../src/study/result';
import { runStudy } from '../../../../src/study/run-study';
import { twoBars } from './two-bars';

const STRUT = -10 * Math.SQRT2;
const FULLY_STRESSED = [1e-4, Math.SQRT2 * 1e-4];
const LEAST_VOLUME = 3e-4;

/** What the check makes of a design that a method might claim. */
function judge(study, { areas = FULLY_STRESSED, forces = undefined, ...outcome } = {}, changes = {}) {
  const compiled = compileStudy(
    twoBars({ goal: 'min-volume', limits: { stress: true }, ...study }, changes),
    's',
  );
  const { structure } = compiled.task;
  const members = structure.members.map((member, index) => ({ ...member, area: areas[index] }));
  const design = { structure: { ...structure, members }, forces };
  return findingsOf(compiled, { ending: 'optimal', bound: LEAST_VOLUME, iterations: 1, design, ...outcome });
}

describe('each limit is held against a hand calculation', () => {
  const compliance = 100 / (200e6 * 0.002) + (200 * Math.SQRT2) / (200e6 * 0.004);
  const euler = (Math.PI * 200e6 * 0.004 ** 2) / 4 / 2;
  test.each([
    [{ stress: true }, 10 / 0.002 / 100e3],
    [{ memberBuckling: true }, -STRUT / euler],
    [{ compliance: 1e-4 }, compliance / 1e-4],
    [{ displacement: [{ node: '*', direction: '*', max: 1e-3 }] }, compliance / 10 / 1e-3],
    [{ volume: 0.005 }, (0.002 + 0.004 * Math.SQRT2) / 0.005],
  ])('%j', async (limits, utilisation) => {
    const { check, status } = await runStudy(twoBars({ limits }), 's');
    expect(status).toBe('analysed');
    expect(check.utilisation).toBeCloseTo(utilisation, 9);
    expect(check.ok).toBe(utilisation <= 1);
  });

  test('a displacement limit sees its own cases, and no other limit does', async () => {
    const combinations = [
      { id: 'ULS', factors: { down: 1.5 } },
      { id: 'rare', factors: { down: 3 } },
    ];
    const displacement = [{ node: 'A', direction: 'y', max: 1e-3, cases: ['rare'] }];
    const project = twoBars({ cases: ['ULS'], limits: { stress: true, displacement } }, { combinations });
    const { check } = await runStudy(project, 's');
    expect(check.limits).toMatchObject([
      { limit: 'stress', case: 'ULS', member: '1', utilisation: expect.closeTo(0.075, 9) },
      { limit: 'displacement', case: 'rare', node: 'A', utilisation: expect.closeTo(300 * compliance, 9) },
    ]);
  });
});

describe("a method's claim is not taken on trust", () => {
  test('a sound design that meets its bound is optimal, with a warning of what was not asked', () => {
    const { status, check, objective } = judge({});
    expect(status).toBe('optimal');
    expect(objective).toBeCloseTo(LEAST_VOLUME, 12);
    expect(check.warnings.join()).toMatch(/Euler load is exceeded .* in member "2"/);
  });

  test('an overstressed design fails', () => {
    const { status, bound, check } = judge({}, { areas: [0.9e-4, 2e-4] });
    expect([status, bound]).toEqual(['failed', undefined]);
    expect(check.violations).toEqual(['The stress limit is missed by 11% in member "1" under "down".']);
  });

  test.each([
    ['an open gap', 2.9e-4, 2.9e-4],
    ['no bound', undefined, undefined],
    ['a bound that the design beats', 3.1e-4, undefined],
  ])('%s is not optimal', (_, bound, kept) => {
    expect(judge({}, { bound })).toMatchObject({ status: 'feasible', bound: kept });
  });

  test('a design that has lost a member it needs fails, and names what moves', () => {
    const { status, check, mechanism } = judge({}, { areas: [1e-4, 0] });
    expect(status).toBe('failed');
    expect(check.violations[0]).toBe('The structure is a mechanism under "down": node "A" (y) can move.');
    expect(mechanism.nodes.A.map(Math.abs)).toEqual([0, 1]);
  });

  test.each([
    [{ area: { min: 1.2e-4 } }, 'Member "1" is below its minimum area.'],
    [{ area: { max: 1.2e-4 } }, 'Member "2" is above its maximum area.'],
    [{ area: { list: [1e-4, 2e-4] } }, 'Member "2" has an area that is not on the list.'],
    [{ order: [['1', '2']] }, 'Member "2" breaks an order limit.'],
  ])('a design outside %j fails', (limits, violation) => {
    expect(judge({ limits }).check.violations).toEqual([violation]);
  });

  test('plastic forces must balance the load', () => {
    const sound = judge({ theory: 'plastic' }, { forces: [[10, STRUT]] });
    expect(sound.status).toBe('optimal');
    expect(sound.cases.down.reactions.C).toEqual([expect.closeTo(10, 9), expect.closeTo(10, 9)]);
    expect(sound.check.elastic.incompatibility).toBeCloseTo(0, 9);
    expect(judge({ theory: 'plastic' }, { forces: [[9.99, STRUT]] }).check.violations[0]).toMatch(
      /fail to balance/,
    );
  });

  test('a plastic design that is not compatible says how far it is from it', () => {
    // Two bars side by side with equal areas share the load equally; the plastic forces give all to one.
    const tie = { from: 'B', to: 'A', material: 'steel' };
    const changes = {
      members: [
        { id: '1', ...tie },
        { id: '2', ...tie },
      ],
      loadCases: [{ id: 'pull', nodal: [{ node: 'A', force: [10, 0] }] }],
    };
    const { check } = judge({ theory: 'plastic' }, { areas: [1e-4, 1e-4], forces: [[10, 0]] }, changes);
    expect(check.elastic.incompatibility).toBeCloseTo(Math.SQRT1_2, 9);
    expect(check.elastic.stressUtilisation).toBeCloseTo(0.5, 9);
    expect(check.warnings[0]).toMatch(/mechanism that these loads do not drive: node "A" \(y\)/);
  });
});
