import { readFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { prove } from '../../../../../solver/design/global/proof';
import { LinearProgramme } from '../../../../../solver/optimize/global/linear-programme';
import { changeUnits } from '../../../../../src/model/edits/change-units';
import { toProject } from '../../../../../src/model/read-project';
import { runStudy } from '../../../../../src/study/run-study';
import { Watch } from '../../../../../src/study/watch';
import { solve } from '../sizing/models';
import { enumerate, QUIET, randomFrame, randomTruss, taskOf } from './problems';

const reference = (path: string) => JSON.parse(readFileSync(`test/cases/${path}.kingpost`, 'utf8'));
const fan = reference('sizing/singular-5-bar');
const tenBar = reference('sizing/ten-bar');
const cantilever = reference('frames/cantilever-5');
const lightest = (limits) => ({ goal: 'min-volume', limits });
const STIFFEST = { goal: 'min-compliance', limits: { volume: 0.1 } };
const PROVE = { method: 'branch-and-bound' };

describe('the lightest truss', () => {
  it('needs one programme where that is exact', async () => {
    const task = taskOf({ file: tenBar, study: { ...lightest({ stress: true }), cases: ['I'] } });
    const areas = task.variables.map(() => 10);
    const proof = await prove(task, QUIET, { best: { goal: 42_000, areas }, reference: areas });
    expect(proof).toMatchObject({ ending: 'exhausted', regions: 1 });
    expect(proof.bound).toBeCloseTo(15_840, 3);
  });

  it.each([
    ['every', () => true],
    ['every third', (call: number) => call % 3 === 0],
  ])('keeps an honest bound when %s programme fails', async (_, fails) => {
    const task = taskOf(randomTruss(2));
    const known = enumerate(task);
    const { minimise } = LinearProgramme.prototype;
    let calls = 0;
    const spy = vi.spyOn(LinearProgramme.prototype, 'minimise').mockImplementation(function (cost) {
      return fails(calls++) ? { ending: 'failed' } : minimise.call(this, cost);
    });
    const best = { goal: 2 * known.goal, areas: known.areas.map(() => Math.max(...known.areas)) };
    const proof = await prove(task, QUIET, { best, reference: best.areas }).finally(() => spy.mockRestore());
    expect(proof.bound / known.goal).toBeCloseTo(fails(1) ? 0 : 1, 3);
  });

  it('proves that limits conflict', async () => {
    const { status, message } = await solve(fan, lightest({ stress: true, volume: 0.0019 }), PROVE);
    expect([status, message]).toEqual(['infeasible', expect.stringMatching(/^Proved: no choice/)]);
  });

  it('proves the same in other units', async () => {
    const project = changeUnits(toProject(fan), { length: 'mm', force: 'N' });
    const { status, bound } = await runStudy(project, 'buckling', { ...PROVE, threads: 1 });
    expect(status).toBe('optimal');
    expect(bound / 5_003_913).toBeCloseTo(1, 3);
  });

  it('bounds the stresses of a case that has only a displacement limit', async () => {
    const { file } = randomTruss(2);
    const displacement = [{ node: 'P', direction: 'y', max: 4e-4, cases: ['case 1'] }];
    const study = { ...lightest({ stress: true, displacement, area: { min: 1e-5 } }), cases: ['case 0'] };
    const { status, objective } = await solve(file, study, PROVE);
    expect(status).toBe('optimal');
    expect(objective / enumerate(taskOf({ file, study })).goal).toBeCloseTo(1, 3);
  });
});

it.each([
  ['branch-and-bound', fan, lightest({ stress: true, memberBuckling: true }), 0.005003913],
  ['branch-and-bound', cantilever, STIFFEST, 77.1864],
  ['moment-sos', cantilever, STIFFEST, 77.1864],
])('%s leaves a safe design and a true bound when stopped', async (method, file, study, optimum) => {
  const spy = vi.spyOn(Watch.prototype, 'report');
  const shouldStop = () => spy.mock.calls.filter(([{ bound }]) => bound).length >= 3;
  const result = await solve(file, study, { method, shouldStop }).finally(() => spy.mockRestore());
  expect(result).toMatchObject({ status: 'feasible', check: { ok: true } });
  expect(result.bound).toBeGreaterThan(0);
  expect(result.bound).toBeLessThan(optimum);
});

it.each([
  [fan, lightest({ stress: true, stability: 2 }), PROVE, 'cannot take a stability limit'],
  [cantilever, lightest({ compliance: 100 }), PROVE, 'cannot take beams in the lightest design'],
  [fan, { ...STIFFEST, limits: { volume: 1, stress: true } }, PROVE, 'a stress limit in the stiffest design'],
  [
    reference('frames/cantilever-150'),
    STIFFEST,
    { method: 'moment-sos' },
    'cannot fit the relaxation of order 1',
  ],
  [
    reference('frames/ten-beam'),
    { ...STIFFEST, options: { order: 6 } },
    { method: 'moment-sos' },
    'of order 6',
  ],
])('refuses what it cannot prove, by name: %#', async (file, study, run, words) => {
  await expect(solve(file, study, run)).rejects.toThrow(words);
});

it.each([1, 3, 5])('finds with moments what chord branching finds on frame %i', async (seed) => {
  const { file, study } = randomFrame(seed);
  const chords = await solve(file, study, PROVE);
  const moments = await solve(file, { ...study, options: { order: 2 } }, { method: 'moment-sos' });
  expect(moments.objective / chords.objective).toBeCloseTo(1, 3);
  expect(moments.bound / chords.objective).toBeGreaterThan(0.9);
});

it('falls back on a local optimum with its bound, the same each time, when no proof was asked for', async () => {
  const file = reference('frames/cantilever-7');
  const [first, second] = [await solve(file, STIFFEST), await solve(file, STIFFEST, { threads: 2 })];
  expect(first).toMatchObject({ status: 'local-optimum', method: 'sqp', bound: second.bound });
  expect(first.bound / first.objective).toBeGreaterThan(0.9);
});
