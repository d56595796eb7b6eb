import { expect, test } from 'vitest';
import { runStudy } from '../../../../../src/study/run-study';
import { twoBars } from '../../../src/study/two-bars';

const atTip = [[{ node: 'A', force: [1, 0] }], [{ node: 'A', force: [0, 1] }]];
const domain = { members: [], candidates: { material: 'steel', connect: 'all' } };
const robust = (set, patterns = atTip) => ({
  goal: 'min-volume',
  limits: { stress: true },
  uncertainty: { loads: { set, size: 2, patterns } },
});

// The tie carries fx − fy and the strut √2·fy, so the volume is (tie + 2·|fy|)/σ at the worst of each.
test.each([
  ['box', 10 + 2 + 2],
  ['ellipsoid', 10 + 2 * Math.SQRT2],
])('candidates are sized for the worst load of a %s', async (set, tie) => {
  const { method, status, volume, bound, check } = await runStudy(twoBars(robust(set), domain), 's');
  expect([method, status, check.ok]).toEqual(['robust-layout', 'local-optimum', true]);
  expect(volume / ((tie + 24) / 100e3)).toBeCloseTo(1, 5);
  expect(bound / ((12 + 24) / 100e3)).toBeCloseTo(1, 3);
});

test('too many patterns are refused with what to reduce', async () => {
  const project = twoBars(robust('box', Array(13).fill(atTip[0])), domain);
  await expect(runStudy(project, 's')).rejects.toThrow('make the load uncertain at fewer nodes');
});
