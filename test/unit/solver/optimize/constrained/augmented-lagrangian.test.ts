import { expect, it } from 'vitest';
import { augmentedLagrangian } from '../../../../../solver/optimize/constrained/augmented-lagrangian';
import { MINIMIZER_IDS } from '../../../../../solver/optimize/unconstrained/catalogue';
import { DISJOINT, programmeOf, SMOOTH } from './problems';

const run = (problem, choice, controls) =>
  augmentedLagrangian(choice)(programmeOf(problem), Float64Array.from(problem.start), controls);
const named = (name) => SMOOTH.find((problem) => problem.name === name);

it.each(SMOOTH)('solves $name', (problem) => {
  const { ending, violation, objective } = run(problem);
  expect(ending).toBe('converged');
  expect(violation).toBeLessThan(1e-8);
  expect(Math.abs(objective - problem.optimum)).toBeLessThan(1e-5);
});

it.each(MINIMIZER_IDS)('returns the multipliers of Rosen and Suzuki with %s inside', (minimizer) => {
  const { objective, multipliers } = run(named('HS43'), { minimizer });
  expect(objective).toBeCloseTo(-44, 4);
  [1, 0, 2].forEach((value, i) => expect(multipliers[i]).toBeCloseTo(value, 1));
});

it('meets equalities, leaves the bounds that it starts on, and never evaluates outside them', () => {
  const [lower, upper] = [
    [1, 1, 1, 1],
    [5, 5, 5, 5],
  ];
  const whole = programmeOf({
    name: 'HS71',
    f: ([a, b, c, d]) => a * d * (a + b + c) + c,
    g: [([a, b, c, d]) => 25 - a * b * c * d],
    h: [(x) => x.reduce((sum, each) => sum + each * each, -40)],
    lower,
    upper,
    start: [1, 5, 5, 1],
  });
  const evaluate = (x) => (
    expect(x.every((value) => value >= 1 && value <= 5)).toBe(true),
    whole.evaluate(x)
  );
  const { ending, objective } = augmentedLagrangian()({ ...whole, evaluate }, Float64Array.of(1, 5, 5, 1));
  expect(ending).toBe('converged');
  expect(objective).toBeCloseTo(17.0140173, 6);
});

it('names its other endings', () => {
  expect(run(DISJOINT).ending).toBe('infeasible');
  expect(run(named('HS100'), undefined, { onIterate: ({ iteration }) => iteration === 3 })).toMatchObject({
    ending: 'stopped',
    iterations: 3,
  });
  const nowhere = { ...programmeOf(DISJOINT), evaluate: () => undefined };
  expect(augmentedLagrangian()(nowhere, Float64Array.from(DISJOINT.start)).ending).toBe('undefined-start');
});
