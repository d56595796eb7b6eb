import { describe, expect, it } from 'vitest';
import { norm } from '../../../../../solver/linalg/vector';
import { isStrictlyFeasible } from '../../../../../solver/optimize/constrained/feasible-start';
import { fdipa } from '../../../../../solver/optimize/constrained/fdipa';
import { fdipaSdp } from '../../../../../solver/optimize/constrained/fdipa-sdp';
import { matrixBarrier } from '../../../../../solver/optimize/constrained/matrix-barrier';
import { sqp } from '../../../../../solver/optimize/constrained/sqp';
import type { Controls, MatrixProgramme, Optimiser } from '../../../../../solver/optimize/programme';
import { DISJOINT, programmeOf, SEMIDEFINITE, SMOOTH, type TestProblem } from './problems';

const run = (optimiser: Optimiser<MatrixProgramme>, problem: TestProblem, controls?: Controls) =>
  optimiser(programmeOf(problem), Float64Array.from(problem.start), controls);
const named = (name: string) => SMOOTH.find((problem) => problem.name === name)!;

function expectOptimum(optimiser: Optimiser<MatrixProgramme>, problem: TestProblem, controls?: Controls) {
  const solution = run(optimiser, problem, controls);
  expect(solution.ending).toBe('converged');
  expect(solution.violation).toBeLessThan(1e-8);
  expect(Math.abs(solution.objective - problem.optimum)).toBeLessThan(1e-5);
  return solution;
}

describe.each([sqp, fdipa, fdipaSdp].map((optimiser) => ({ optimiser, name: optimiser.name })))(
  '$name',
  ({ optimiser }) => {
    it.each(SMOOTH)('solves $name', (problem) => {
      expect(expectOptimum(optimiser, problem).iterations).toBeLessThan(40);
    });

    it.each(['HS12', 'HS43', 'HS113'])('solves %s from an infeasible start', (name) => {
      const problem = named(name);
      expectOptimum(optimiser, { ...problem, start: problem.start.map((value) => value + 6) });
    });

    it('returns the multipliers of Rosen and Suzuki', () => {
      const { multipliers } = run(optimiser, named('HS43'));
      [1, 0, 2].forEach((value, i) => expect(multipliers[i]).toBeCloseTo(value, 3));
    });

    it('finds the least violation of an infeasible problem', () => {
      const { ending, violation } = run(optimiser, DISJOINT);
      expect(ending).toBe('infeasible');
      expect(violation).toBeCloseTo(3, 4);
    });

    it('stops when asked', () => {
      const solution = run(optimiser, named('HS100'), { onIterate: ({ iteration }) => iteration === 3 });
      expect(solution).toMatchObject({ ending: 'stopped', iterations: 3 });
    });

    it('steps back from points where the functions do not exist', () => {
      const whole = programmeOf(named('HS12'));
      const holed = { ...whole, evaluate: (x: Float64Array) => (x[0] > 2.1 ? undefined : whole.evaluate(x)) };
      expect(optimiser(holed, Float64Array.of(0, 0)).objective).toBeCloseTo(-30, 5);
      expect(optimiser(holed, Float64Array.of(3, 0)).ending).toBe('undefined-start');
    });
  },
);

describe('the interior methods', () => {
  it.each(SEMIDEFINITE)('solve the $name semidefinite problem', (problem) => {
    const isLinear = problem.name !== 'nonlinear';
    expectOptimum((programme, start) => fdipaSdp(programme, start, { isLinear }), problem);
    expectOptimum(fdipaSdp, { ...problem, start: problem.start.map((value) => -3 * value) });
    if (isLinear) expectOptimum(matrixBarrier, problem);
  });

  it.each([
    { optimiser: fdipa, problem: named('HS113') },
    { optimiser: fdipaSdp, problem: SEMIDEFINITE[1] },
  ])('stay strictly inside $problem.name and always descend', ({ optimiser, problem }) => {
    let previous = Infinity;
    const { iterations } = run(optimiser, problem, {
      onIterate({ x, objective }) {
        expect(isStrictlyFeasible(programmeOf(problem).evaluate(x)!)).toBe(true);
        expect(objective).toBeLessThan(previous);
        previous = objective;
        return false;
      },
    });
    expect(iterations).toBeGreaterThan(3);
  });
});

describe('sqp alone', () => {
  it('takes equalities (HS71)', () => {
    expectOptimum(sqp, {
      name: 'HS71',
      f: ([a, b, c, d]) => a * d * (a + b + c) + c,
      g: [([a, b, c, d]) => 25 - a * b * c * d],
      h: [(x) => norm(x) ** 2 - 40],
      lower: [1, 1, 1, 1],
      upper: [5, 5, 5, 5],
      start: [1, 5, 5, 1],
      optimum: 17.0140173,
    });
  });

  it('keeps full steps on the example of Maratos', () => {
    const problem: TestProblem = {
      name: 'Maratos',
      f: ([a, b]) => 10 * (a * a + b * b - 1) - a,
      h: [([a, b]) => a * a + b * b - 1],
      start: [0.8, 0.6],
      optimum: -1,
    };
    expect(expectOptimum(sqp, problem).iterations).toBeLessThan(10);
  });

  it('gets past a start whose linearisation is inconsistent', () => {
    expectOptimum(sqp, {
      name: 'ring',
      f: ([a]) => a,
      g: [([a]) => 4 - a * a],
      lower: [0],
      upper: [3],
      start: [0.1],
      optimum: 2,
    });
  });
});
