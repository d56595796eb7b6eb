import { describe, expect, test } from 'vitest';
import { matrixForms } from '../../../../../solver/design/sizing-problem/matrix-forms';
import type { Scenario } from '../../../../../solver/design/sizing-problem/scenario';
import { SizingProblem } from '../../../../../solver/design/sizing-problem/sizing-problem';
import { randomVector, seededRandom } from '../../../../../solver/linalg/random';
import { toDense } from '../../../../../solver/linalg/sparse/symmetric';
import { symmetricEigenvalues } from '../../../../../solver/linalg/symmetric-eigen';
import { fromRows } from '../../../../../solver/linalg/matrix';
import { dot, plusScaled } from '../../../../../solver/linalg/vector';
import { bar, expectClose, forceOn, pin, spatial, structureOf } from '../../mechanics/support';
import { fullTask, taskOf } from './support';

const STEP = 3e-5;
const GOALS = ['min-volume', 'min-weight', 'min-compliance', 'max-frequency'] as const;
const TASKS = ([2, 3] as const).flatMap((dimension) =>
  GOALS.map((goal, k) => ({ dimension, goal, seed: k + dimension })),
);

function difference(at: (step: number) => ArrayLike<number>) {
  return plusScaled(at(STEP), -1, at(-STEP)).map((change) => change / (2 * STEP));
}

/** Row by row, so that a large rate cannot hide an error in a small one. */
function expectRates(actual: ArrayLike<number>, expected: ArrayLike<number>, names: readonly unknown[]) {
  const wrong = Array.from(expected).flatMap((rate, row) =>
    Math.abs(actual[row] - rate) <= 2e-6 * (0.1 + Math.abs(rate)) ? [] : [[names[row], actual[row], rate]],
  );
  expect(wrong).toEqual([]);
}

describe.each(TASKS)('$goal in $dimension dimensions', ({ dimension, goal, seed }) => {
  const tolerance = { set: 'box', size: 0.1 } as const;
  const uncertainty = { areas: tolerance, modulus: tolerance, positions: tolerance };
  const task = fullTask(seed, dimension, {
    goal,
    uncertainty,
    massMatrix: seed % 2 ? 'lumped' : 'consistent',
  });
  const problem = new SizingProblem(task, { modes: 2 });
  const random = seededRandom(seed);
  const x = problem.start;
  const direction = randomVector(x.length, random);
  const rows = [...problem.rows.keys()];

  const { nodes, members } = task.structure;
  const inPlane = (value: number, k: number) => (k % 3 < dimension ? value : 0);
  const errors = () => ({
    load: spatial([...randomVector(3, random).map((value, k) => inPlane(20 * value, k))]),
    areas: randomVector(members.length, random),
    modulus: randomVector(members.length, random),
    positions: randomVector(3 * nodes.length, random).map(inPlane),
  });
  const [offset, change] = [errors(), errors()];
  const scenarioAt = (step: number): Scenario => ({
    loads: [{ node: 4, force: spatial([...plusScaled(offset.load, step, change.load)]), moment: [0, 0, 0] }],
    areas: offset.areas.map((error, k) => 1 + 0.1 * error + step * change.areas[k]),
    modulus: offset.modulus.map((error, k) => 1 + 0.1 * error + step * change.modulus[k]),
    positions: offset.positions.map((error, k) => 0.05 * error + step * change.positions[k]),
  });

  test('slopes, direct and adjoint gradients and their weighted sum all match differences', () => {
    const scenario = seed % 2 ? scenarioAt(0) : undefined;
    const at = problem.evaluate(x, scenario)!;
    const [objectiveRate, ...rates] = difference((step) => {
      const { objective, constraints } = problem.evaluate(plusScaled(x, step, direction), scenario)!;
      return [objective, ...constraints];
    });
    expectRates(at.slopes(direction), rates, problem.rows);
    expectRates(
      at.gradients(rows).map((gradient) => dot(gradient, direction)),
      rates,
      problem.rows,
    );
    expectRates(
      rows.map((row) => dot(at.gradients([row])[0], direction)),
      rates,
      problem.rows,
    );
    expectClose(dot(at.weightedGradient(1), direction), objectiveRate, 1e-6);
    const weights = randomVector(rows.length, random);
    expectClose(
      dot(at.weightedGradient(2, weights), direction),
      2 * objectiveRate + dot(weights, rates),
      1e-5,
    );
  });

  test('gradients by the scenario match differences', () => {
    const at = problem.evaluate(x, scenarioAt(0))!;
    const rates = rows.map((row) => {
      const { loads, areas, modulus, positions } = at.scenarioGradient(row);
      return (
        dot(change.load, loads.subarray(24, 27)) +
        dot(areas, change.areas) +
        dot(modulus, change.modulus) +
        dot(positions, change.positions)
      );
    });
    expectRates(
      rates,
      difference((step) => problem.evaluate(x, scenarioAt(step))!.constraints),
      problem.rows,
    );
  });
});

test.each([2, 3] as const)(
  'the derivatives of the matrix forms match differences in %d dimensions',
  (dimension) => {
    const problem = new SizingProblem(fullTask(1, dimension), { modes: 1 });
    const direction = randomVector(problem.start.length, seededRandom(7));
    const [forms, above, below] = [0, STEP, -STEP].map((step) =>
      matrixForms(problem.evaluate(plusScaled(problem.start, step, direction))!),
    );
    const { order } = forms;
    for (const pick of [
      (f: typeof forms) => f.stiffness,
      (f: typeof forms) => f.mass,
      (f: typeof forms) => f.geometric(0),
    ]) {
      const form = pick(forms);
      const rate = new Float64Array(order * order);
      direction.forEach((weight, variable) => {
        for (const { indices, values } of form.derivative(variable)) {
          const size = indices.length;
          values.forEach(
            (value, k) => (rate[indices[Math.floor(k / size)] * order + indices[k % size]] += weight * value),
          );
        }
      });
      expectClose(
        rate,
        difference((step) => toDense(pick(step > 0 ? above : below).value).data),
        1e-7,
      );
    }
    const loadRate = direction.reduce(
      (sum, weight, k) => plusScaled(sum, weight, forms.load(0).derivative(k)),
      new Float64Array(order) as Float64Array,
    );
    expectClose(
      loadRate,
      difference((step) => (step > 0 ? above : below).load(0).value),
      1e-7,
    );
  },
);

test('the couplings of a repeated eigenvalue predict how it splits', () => {
  const feet = [0, 1, 2].map((k) => [Math.cos((2 * Math.PI * k) / 3), Math.sin((2 * Math.PI * k) / 3), 0]);
  const tripod = structureOf(
    [...feet, [0, 0, 3]],
    [bar(0, 3), bar(1, 3), bar(2, 3)],
    [0, 1, 2].map(pin),
    [0, 0, 0, 1],
  );
  const task = taskOf(tripod, [forceOn(3, [0, 0, -1e5])], { moves: [{ node: 3, axis: 0, range: 1 }] });
  const problem = new SizingProblem({ ...task, limits: { ...task.limits, frequency: 50, stability: 2 } });
  const direction = Float64Array.of(1, -0.4, 0.2, 0.3);
  const at = problem.evaluate(problem.start)!;
  const moved = problem.evaluate(plusScaled(problem.start, 1e-7, direction))!;
  expect(at.spectra).toHaveLength(2);
  for (const { rows, coupling } of at.spectra) {
    expectClose(at.constraints[rows[1]], at.constraints[rows[0]]);
    const cluster = fromRows([0, 1].map((i) => [0, 1].map((j) => dot(coupling(i, j), direction))));
    const rates = [rows[1], rows[0]].map((row) => (moved.constraints[row] - at.constraints[row]) / 1e-7);
    expectClose(symmetricEigenvalues(cluster), rates, 1e-5);
  }
});
