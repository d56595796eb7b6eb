import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../../../../solver/linalg/random';
import {
  MINIMIZER_IDS,
  STEP_RULE_IDS,
  whyUnfit,
} from '../../../../../solver/optimize/unconstrained/catalogue';
import { minimizerOf } from '../../../../../solver/optimize/unconstrained/minimizers';
import { multistart } from '../../../../../solver/optimize/unconstrained/random/multistart';
import {
  beale,
  CANTILEVER,
  helicalValley,
  himmelblau,
  rosenbrock,
  STANDARD_SET,
  sumOfSquares,
  variablyDimensioned,
} from './problems';

function run(name, problem, start, controls = {}) {
  const [minimizer, lineSearch] = name.split(' ');
  return minimizerOf({ minimizer, lineSearch })(problem, Float64Array.from(start), {
    maxIterations: 50_000,
    ...controls,
  });
}
const expectAt = (x, expected, digits) =>
  expected.forEach((value, i) => expect(x[i]).toBeCloseTo(value, digits));
const ROSENBROCK = {
  ...sumOfSquares(rosenbrock),
  gradient: ([a, b]) => Float64Array.of(400 * a * (a * a - b) + 2 * (a - 1), 200 * (b - a * a)),
};
const SHALLOW_TRUSS = {
  value: ([a, b]) =>
    1e8 * (10 * (a * a * 0.5 - 0.02 * a + b) ** 2 + 128 * (a * a * 0.5 - 0.02 * a - b / 4) ** 2 - 8e-5 * a),
  maxStep: 1e-3,
  typicalStep: 1e-4,
};

describe.each(MINIMIZER_IDS)('%s', (id) => {
  it("finds the minima of Rosenbrock's valley and of three quadratics", () => {
    expectAt(run(id, ROSENBROCK, [-1.2, 1], { tolerance: 1e-6 }).x, [1, 1], 4);
    const cantilever = run(id, CANTILEVER, [-1, -2]);
    expectAt(cantilever.x, [-1 / 3, -1 / 2], 6);
    expect(cantilever.ending).toBe('converged');
    expectAt(
      run(
        id,
        sumOfSquares(([a, b, c]) => [a + b - c, a - b + c, b + c - a]),
        [0.5, 1, 0.5],
      ).x,
      [0, 0, 0],
      6,
    );
    const byValues = { value: ([a, b]) => a * a - 4 * a + 3 * b * b - 6 * b, maxStep: 10, typicalStep: 1 };
    expectAt(run(id, byValues, [0, 0]).x, [2, 1], 6);
  });

  it('keeps to the near valley of the shallow truss, though the snapped one is lower', () => {
    expect(run(id, SHALLOW_TRUSS, [0, 0], { tolerance: 1e-2 }).value).toBeCloseTo(-3.77858, 4);
  });

  it('names its other endings', () => {
    expect(run(id, ROSENBROCK, [-1.2, 1], { onIterate: () => true })).toMatchObject({
      ending: 'stopped',
      iterations: 1,
    });
    expect(run(id, ROSENBROCK, [-1.2, 1], { maxIterations: 2 }).ending).toBe('iteration-limit');
    expect(run(id, { ...CANTILEVER, value: () => NaN }, [0, 0]).ending).toBe('undefined-start');
  });
});

describe.each(STEP_RULE_IDS)('the step rule %s', (rule) => {
  it.each(
    ['bfgs', 'newton', 'polak-ribiere', 'powell'].filter(
      (minimizer) => !whyUnfit({ minimizer, lineSearch: rule }, 2, true),
    ),
  )('serves %s, past places where f does not exist', (minimizer) => {
    const holed = { ...ROSENBROCK, value: (x) => (x[0] > 1.3 || x[1] > 1.6 ? NaN : ROSENBROCK.value(x)) };
    expectAt(run(`${minimizer} ${rule}`, holed, [-1.2, 1], { tolerance: 1e-6 }).x, [1, 1], 4);
  });
});

describe('published runs', () => {
  it.each([
    'fletcher-reeves',
    'polak-ribiere',
    'beale-powell',
    'bfgs',
    'dfp',
    'broyden-family',
    'bfgs-hessian',
    'l-bfgs',
  ])("%s solves Haftka's cantilever in two exact steps", (id) => {
    const visited = [];
    const { iterations } = run(`${id} cubic-interpolation`, CANTILEVER, [-1, -2], {
      onIterate: (x) => void visited.push(x),
    });
    expect(iterations).toBe(2);
    expectAt(visited[0], [-1.0961, -1.8077], 3);
  });

  it("ends Powell's first cycle where Haftka does", () => {
    expectAt(run('powell', CANTILEVER, [-1, -2], { maxIterations: 1 }).x, [-157 / 147, -83 / 49], 6);
  });

  it("finds Haftka's snap load", () => {
    const value = ([a, b]) =>
      1e4 * (200 * a + 50 * b - 200) ** 2 - ((195.3125 / Math.sqrt(27)) * a * b) / (a + 4 * b);
    expectAt(
      run('powell', { value, maxStep: 0.5, typicalStep: 0.01 }, [0.952381, 0.190476]).x,
      [0.8, 0.8],
      3,
    );
  });

  const HELIX = [sumOfSquares(helicalValley), [-1, 0, 0]];
  it.each([
    ['bfgs fletcher', 14, sumOfSquares(beale), [1, 1]],
    ['newton more-thuente', 12, ...HELIX],
    ['bfgs more-thuente', 16, ...HELIX],
    ['polak-ribiere more-thuente', 19, ...HELIX],
    ['fletcher-reeves more-thuente', 21, ...HELIX],
    ['bfgs fletcher', 16, ...HELIX],
    ['l-bfgs fletcher', 18, ...HELIX],
    ['l-bfgs brent', 45, ...HELIX],
    ['fletcher-reeves brent', 50, ...HELIX],
    ['polak-ribiere brent', 53, ...HELIX],
    ['nelder-mead', 176, ...HELIX],
    ['nelder-mead', 409, sumOfSquares(rosenbrock), [-1.2, 1, -1.2, 1]],
    ['nelder-mead', 159, sumOfSquares(variablyDimensioned), [0.75, 0.5, 0.25, 0]],
  ])("%s is within a factor of four of Pulkkinen's %i iterations", (name, published, problem, start) => {
    let iterations = 0;
    const enough = name === 'nelder-mead' ? 1e-13 : 1e-16;
    const { value } = run(name, problem, start, {
      tolerance: 0,
      onIterate: (_, f) => ++iterations > 0 && f < enough,
    });
    expect(value).toBeLessThan(enough);
    expect(Math.abs(Math.log(iterations / published))).toBeLessThan(Math.log(4));
  });

  it.each(['newton', 'nelder-mead'])('%s is indifferent to scale', (id) => {
    const counts = [1, 1e-3].map((a) => {
      const problem = { ...sumOfSquares(([x, y]) => [a * x, y], 1e7), typicalStep: 1 };
      return run(id, problem, [3 / a, 2.1], { tolerance: 0, onIterate: (_, f) => f < 1e-10 }).iterations;
    });
    expect(counts[1]).toBeLessThanOrEqual(3 * counts[0]);
  });
});

describe.each(STANDARD_SET)('%s', (title, residuals, start, minima, maxStep) => {
  // The Hessian of Powell's badly scaled function has a condition number of 1e18, which differences cannot resolve.
  const methods = title === 'Powell badly scaled' ? ['least-squares'] : ['newton', 'trust-region'];
  it.each(['bfgs fletcher', ...methods])('falls to %s', (name) => {
    const { value } = run(name, sumOfSquares(residuals, maxStep), start, {
      tolerance: 1e-12,
      maxIterations: 3000,
    });
    expect(Math.min(...minima.map((least) => Math.abs(value - least) / (least || 1e-5)))).toBeLessThan(1e-5);
  });
});

it("finds each of Himmelblau's minima from its own quadrant", () => {
  const minima = [
    [3, 2],
    [-2.805118, 3.131313],
    [-3.77931, -3.283186],
    [3.584428, -1.848127],
  ];
  for (const at of minima)
    expectAt(
      run(
        'newton',
        sumOfSquares(himmelblau),
        at.map((value) => 4 * Math.sign(value)),
      ).x,
      at,
      5,
    );
});

it('finds the snapped shape of the shallow truss from several starts', () => {
  const search = multistart(minimizerOf({ minimizer: 'bfgs' }), 8, 0.05, seededRandom(1));
  expect(search(SHALLOW_TRUSS, new Float64Array(2), { tolerance: 1e-2 }).x[0]).toBeCloseTo(0.0408456, 6);
});
