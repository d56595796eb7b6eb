import { expect, test } from 'vitest';
import { testFamily } from '../cases/reference';
import { randomStudy, solve, spaceGrid } from '../unit/solver/design/sizing/models';

testFamily('frames', ({ method, slow }) => slow && ['sqp', 'frame-nsdp'].includes(method));

test.each(Array.from({ length: 100 }, (_, k) => k + 1))('sizes random study %i', async (seed) => {
  const { file, study } = await randomStudy(seed);
  const { status, failure, check, message } = await solve(file, study, { method: 'sqp' });
  // Limits on buckling alone leave a tie with nothing to size it.
  const isIllPosed = Object.keys(study.limits).every((kind) =>
    ['memberBuckling', 'stability'].includes(kind),
  );
  if (isIllPosed && failure === 'unbounded') return;
  expect(status, message).toBe('local-optimum');
  expect(check.utilisation).toBeLessThan(1 + 1e-6);
});

test('sizes a space truss of 5,000 members', async () => {
  const limits = {
    stress: true,
    displacement: [{ node: '*', direction: 'z', max: 50 / 300 }],
    area: { min: 1e-4 },
  };
  const { status, check } = await solve(spaceGrid(25), { goal: 'min-volume', limits });
  expect(status).toBe('local-optimum');
  expect(check.utilisation).toBeCloseTo(1, 5);
});
