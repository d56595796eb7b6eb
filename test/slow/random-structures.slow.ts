import { expect, test } from 'vitest';
import { attempt, faultsOf, judge, report } from '../unit/src/study/random/judge';
import { randomProblem } from '../unit/src/study/random/problems';

/** KINGPOST_SEEDS=FIRST-LAST runs others. */
const [first, last = first] = (process.env.KINGPOST_SEEDS ?? '1-300').split('-').map(Number);
const seeds = Array.from({ length: last - first + 1 }, (_, k) => first + k);

test.each(seeds)('random structure %i ends in a safe design or a true reason', async (seed) => {
  expect(report(await judge(seed))).toEqual([]);
});

// Its worst cases are a far corner of a box of loads, and the errors that make its second mode the lowest.
test('a frame under tolerances with several worst cases passes its check', async () => {
  const problem = await randomProblem(337);
  const run = await attempt(problem, 'auto', 120);
  expect([run.ending, ...faultsOf(problem, run)]).toEqual(['local-optimum']);
});
