import { describe, expect, test } from 'vitest';
import { nfda, nfdna } from '../../../../../solver/optimize/nonsmooth/nfda';
import { SMOOTH } from '../constrained/problems';
import { CONVEX, expectOptimum, maxquad, NONCONVEX, nonsmoothOf } from './problems';

describe('NFDA', () => {
  test.each(CONVEX)('minimises %s', (...problem) => expectOptimum(nfda, problem));

  test.each(SMOOTH.filter(({ name }) => name !== 'HS29'))(
    'keeps inside the constraints of $name',
    (problem) => {
      const { f, g = [], lower = [], start, optimum } = problem;
      const c = (x) => Math.max(...g.map((each) => each(x)), ...lower.map((bound, i) => bound - x[i]));
      const { objective } = nfda(nonsmoothOf(f, start, c), Float64Array.from(start), {
        onIterate: ({ x }) => void expect(c([...x])).toBeLessThan(0),
      });
      expect(objective).toBeCloseTo(optimum, 3);
    },
  );

  test('takes the limits of Maxquad as one constraint or as linear rows', () => {
    const start = new Float64Array(10);
    const c = (x) =>
      Math.max(
        ...x.map(Math.abs),
        x.reduce((a, b) => a + b),
      ) - 0.05;
    expect(nfda(nonsmoothOf(maxquad, start, c), start).objective).toBeCloseTo(-0.3681664, 4);
    const limits = {
      lower: start.map(() => -0.05),
      upper: start.map(() => 0.05),
      linear: [{ value: -0.05, slope: start.map(() => 1) }],
    };
    expect(nfda({ ...nonsmoothOf(maxquad, start), ...limits }, start).objective).toBeCloseTo(-0.3681664, 4);
  });

  test('refuses a start that is not strictly feasible', () => {
    const programme = nonsmoothOf(
      ([a]) => a,
      [1],
      ([a]) => 1 - a,
    );
    expect(nfda(programme, Float64Array.of(1)).ending).toBe('undefined-start');
  });
});

describe('NFDNA', () => {
  test.each([...CONVEX.slice(0, 10), ...NONCONVEX])('minimises %s', (...problem) =>
    expectOptimum(nfdna, problem),
  );
});
