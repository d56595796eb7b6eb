import { describe, expect, test } from 'vitest';
import { twoBarFile } from '../two-bars';
import { attempt, faultsOf, judge, report } from './judge';
import type { Problem } from './problems';

/** Quick ones among the first seeds, with every goal. The whole run is in test/slow. */
const SEEDS = [3, 4, 10, 11, 15, 17, 18, 23, 27, 30, 34, 38, 42, 43];
/** Each once failed: a design for frequency alone under uncertain loads, and a layout with too little volume. */
const MENDED = [289, 332];

test.each([...SEEDS, ...MENDED])(
  'random structure %i ends in a safe design or a true reason',
  async (seed) => {
    expect(report(await judge(seed))).toEqual([]);
  },
);

describe('the judge', () => {
  const study = { id: 'study', goal: 'min-volume', limits: { stress: true }, uncertainty: {} };
  const sections = [{ id: 'section', shape: 'circle' }];
  const problem: Problem = {
    file: twoBarFile({ sections, combinations: [], studies: [study] }),
    truth: 'feasible',
    mayBeUnbounded: false,
    witness: 4e-4,
  };
  const asking = (changes) => ({
    ...problem,
    file: { ...problem.file, studies: [{ ...study, ...changes }] },
  });
  const limited = (limits) => asking({ limits });
  const faultsAfter = async (tamper, judged = problem) => {
    const run = await attempt(problem, 'auto', 30);
    tamper(run);
    return [...faultsOf(judged, run)];
  };

  test('passes the true answer', async () => {
    expect(await faultsAfter(() => undefined)).toEqual([]);
  });

  test.each([
    ['second opinion: stress', ({ result }) => (result.members[1].area *= 0.999)],
    ['second opinion: forces', ({ result }) => (result.cases.down.axial[1] *= 1.001)],
    ['second opinion: balance', ({ result }) => (result.members[2].area = 0)],
    ['false bound', ({ result }) => (result.bound = result.objective = 5e-4)],
    ['optimal without proof', ({ result }) => delete result.bound],
    ['falsely infeasible', (run) => (run.ending = 'infeasible')],
    ['falsely unbounded', (run) => (run.ending = 'unbounded')],
    ['failed', (run) => (run.ending = 'failed')],
  ])('finds "%s"', async (fault, tamper) => {
    expect(await faultsAfter(tamper)).toContain(fault);
  });

  // The tip sinks by 1.5 mm, and does 0.015 kN·m of work.
  test.each([
    ['displacement', limited({ displacement: [{ node: 'A', direction: 'y', max: 0.00149 }] })],
    ['compliance', limited({ compliance: 0.0149 })],
    ['member buckling', limited({ memberBuckling: true })],
    ['stability', limited({ stability: 1e4 })],
    ['frequency', limited({ frequency: 1e4 })],
    ['stress', asking({ uncertainty: { areas: { set: 'box', size: 0.01 } } })],
  ])('finds a broken limit on %s', async (limit, stricter) => {
    expect(await faultsAfter(() => undefined, stricter)).toEqual([`second opinion: ${limit}`]);
  });
});
