import { describe, expect, test } from 'vitest';
import { identity, zeros } from '../../solver/linalg/matrix';
import { addScaled, dot, norm, unitVector } from '../../solver/linalg/vector';
import { sqp } from '../../solver/optimize/constrained/sqp';
import { convexBilevel } from '../../solver/optimize/robust/bilevel/convex-bilevel';
import { linearisedRobust, marginsAt } from '../../solver/optimize/robust/linearised/linearised-robust';
import { carriedBack, carriedForward, integrate } from '../../solver/optimize/robust/linearised/trajectory';
import { ProductSet } from '../../solver/optimize/robust/product-set';
import { inScenario } from '../../solver/optimize/robust/uncertain-programme';
import { programmeOf, vector } from '../unit/solver/optimize/robust/problems';

describe('batch distillation (Diehl, Bock and Kostina)', () => {
  // The states: the reboiler's content, x₀ to x₆, the distillate, its purity, and α.
  const [M0, X0, MD, XD, ALPHA, STATES] = [0, 1, 8, 9, 10, 11];
  const [V, HOLDUP, INTERVALS] = [100, 0.1, 15];
  /** Time runs from 0 to 1, finely at first, where the pure trays meet the feed. */
  const TIMES = [
    ...Array.from({ length: 40 }, (_, k) => (k / 40) ** 2 / INTERVALS),
    ...Array.from({ length: 14 * 12 + 1 }, (_, k) => (1 + k / 12) / INTERVALS),
  ];

  function rates(z, L) {
    const x = (i) => z[X0 + i];
    const y = (i) => (x(i) * (1 + z[ALPHA])) / (x(i) + z[ALPHA]);
    const rate = new Float64Array(STATES);
    rate[M0] = L - V;
    rate[X0] = (L * x(1) - V * y(0) + (V - L) * x(0)) / z[M0];
    for (let i = 1; i <= 5; i++) rate[X0 + i] = (L * (x(i + 1) - x(i)) + V * (y(i - 1) - y(i))) / HOLDUP;
    rate[X0 + 6] = (V * (y(5) - x(6))) / HOLDUP;
    rate[MD] = V - L;
    rate[XD] = ((V - L) * (x(6) - z[XD])) / z[MD];
    return rate;
  }

  function jacobian(z, L) {
    const [J, rate, alpha] = [zeros(STATES), rates(z, L), z[ALPHA]];
    const add = (i, j, value) => (J.data[i * STATES + j] += value);
    const vapour = (row, i, weight) => {
      const x = z[X0 + i];
      add(row, X0 + i, (weight * alpha * (1 + alpha)) / (x + alpha) ** 2);
      add(row, ALPHA, (weight * x * (x - 1)) / (x + alpha) ** 2);
    };
    add(X0, M0, -rate[X0] / z[M0]);
    add(X0, X0, (V - L) / z[M0]);
    add(X0, X0 + 1, L / z[M0]);
    vapour(X0, 0, -V / z[M0]);
    for (let i = 1; i <= 6; i++) {
      vapour(X0 + i, i - 1, V / HOLDUP);
      add(X0 + i, X0 + i, -(i < 6 ? L : V) / HOLDUP);
      if (i < 6) add(X0 + i, X0 + i + 1, L / HOLDUP);
      if (i < 6) vapour(X0 + i, i, -V / HOLDUP);
    }
    add(XD, X0 + 6, (V - L) / z[MD]);
    add(XD, XD, -(V - L) / z[MD]);
    add(XD, MD, -rate[XD] / z[MD]);
    return J;
  }

  /** The variables are the 16 refluxes over 5, and T. The objective is over 50, and the purity in per cent. */
  function evaluate(point, w) {
    const [reflux, T] = [point.slice(0, 16).map((value) => 5 * value), point[16]];
    const control = (time) => {
      const k = Math.floor(time * INTERVALS);
      const share = time * INTERVALS - k;
      const R = (1 - share) * reflux[k] + share * reflux[k + 1];
      return { k, share, R, L: (V * R) / (1 + R) };
    };
    const dynamics = {
      rate: (z, time) => rates(z, control(time).L).map((value) => T * value),
      jacobian(z, time) {
        const J = jacobian(z, control(time).L);
        return { ...J, data: J.data.map((value) => T * value) };
      },
    };
    const start = vector(100, 0.5 + 0.05 * w[1], 1, 1, 1, 1, 1, 1, 0.1, 1, 0.2 + 0.1 * w[0]);
    const path = integrate(dynamics, start, TIMES);
    if (!path || !(path.end[MD] < 100)) return undefined;
    const adjoints = [];
    const adjointOf = (state) => (adjoints[state] ??= carriedBack(path, unitVector(STATES, state)));
    const gradientOf = (state, weight) => {
      const gradient = new Float64Array(17);
      path.steps.forEach(({ time, length, z }, step) => {
        const [{ k, share, R, L }, lambda] = [control(time), adjointOf(state).inSteps[step]];
        const rate = dot(lambda, rates(z, L));
        // The rates are linear in L.
        const byReflux = (5 * T * (dot(lambda, rates(z, L + 1)) - rate) * V) / (1 + R) ** 2;
        gradient[k] += weight * length * (1 - share) * byReflux;
        gradient[k + 1] += weight * length * share * byReflux;
        gradient[16] += weight * length * rate;
      });
      return gradient;
    };
    return {
      end: path.end,
      objective: (T - path.end[MD]) / 50,
      constraints: vector(100 * (0.99 - path.end[XD])),
      weightedGradient(first, weights) {
        const gradient = addScaled(gradientOf(MD, -first / 50), first / 50, unitVector(17, 16));
        return weights?.[0] ? addScaled(gradient, weights[0], gradientOf(XD, -100)) : gradient;
      },
      gradients: (rows) => rows.map(() => gradientOf(XD, -100)),
      scenarioGradient: () => vector(-10 * adjointOf(XD).start[ALPHA], -5 * adjointOf(XD).start[X0]),
      scenarioSlopes: ([a, b]) => [
        -100 * carriedForward(path, new Float64Array(STATES).with(ALPHA, 0.1 * a).with(X0, 0.05 * b))[XD],
      ],
    };
  }

  const column = {
    lower: new Float64Array(17).with(16, 0.1),
    upper: new Float64Array(17).fill(3),
    set: new ProductSet([{ set: 'ellipsoid', dimension: 2 }]),
    evaluate,
  };
  const start = new Float64Array(17).fill(0.4).with(16, 1.4);

  function expectFigures({ x, objective }, expected) {
    const { end } = evaluate(x, vector(0, 0));
    const [direct, adjoint] = ['direct', 'adjoint'].map(
      (sensitivities) => marginsAt(column, x, { sensitivities })[0].c,
    );
    direct.forEach((value, k) => expect(value).toBeCloseTo(adjoint[k], 8));
    const figures = [50 * objective, x[16], end[MD], end[XD], direct[0] / -10, direct[1] / -5];
    [0.01, 0.01, 0.02, 1e-4, 3e-3, 1e-2].forEach((tolerance, k) =>
      expect(Math.abs(figures[k] - expected[k]), `figure ${k}: ${figures[k]}`).toBeLessThan(tolerance),
    );
  }

  test('nominal', () => {
    expectFigures(
      sqp(inScenario(column, vector(0, 0)), start),
      [-49.7255, 1.28, 51.005, 0.99, -0.089, 1.471],
    );
  });

  test('robust to first order, and far from robust in truth', () => {
    const solution = linearisedRobust(column, start);
    expectFigures(solution, [-48.74, 1.396, 50.137, 0.9981, -0.054, 0.121]);
    expect(evaluate(solution.x, vector(0, -1)).end[XD]).toBeCloseTo(0.911, 2);
  });
});

describe('elastic rope (Houska and Diehl), with unit masses', () => {
  const [POINTS, STEPS_A_SECOND] = [11, 100];

  /** The position and the velocity of the last point after 10 s, by Runge–Kutta. A state is x, y, ẋ, ẏ by point. */
  function swing(accelerations, w) {
    const [z, trial, ...k] = Array.from({ length: 6 }, () => new Float64Array(4 * POINTS));
    for (let i = 1; i < POINTS; i++) z[4 * i + 1] = z[4 * i - 3] - 1 - (9.81 * (POINTS - i)) / 10;
    const rate = (s, out, acceleration) => {
      for (let i = 0; i < 4 * POINTS; i += 4) {
        out[i] = s[i + 2];
        out[i + 1] = s[i + 3];
        out[i + 2] = 0;
        out[i + 3] = -9.81;
        if (i === 0) continue;
        const dx = s[i] - s[i - 4];
        const dy = s[i + 1] - s[i - 3];
        const pull = (10 + w[i / 4 - 1]) * (1 - 1 / Math.sqrt(dx * dx + dy * dy));
        out[i + 2] -= pull * dx;
        out[i + 3] -= pull * dy;
        out[i - 2] += pull * dx;
        out[i - 1] += pull * dy;
      }
      out[2] = acceleration;
      out[3] = 0;
    };
    const h = 1 / STEPS_A_SECOND;
    for (let step = 0; step < 10 * STEPS_A_SECOND; step++) {
      for (let stage = 0; stage < 4; stage++) {
        const [before, length] = [k[Math.max(0, stage - 1)], stage === 0 ? 0 : stage === 3 ? h : h / 2];
        for (let i = 0; i < z.length; i++) trial[i] = z[i] + length * before[i];
        rate(trial, k[stage], accelerations[Math.floor(step / STEPS_A_SECOND)]);
      }
      for (let i = 0; i < z.length; i++) z[i] += (h / 6) * (k[0][i] + 2 * k[1][i] + 2 * k[2][i] + k[3][i]);
    }
    return [z.at(-4), z.at(-2)];
  }

  const rope = programmeOf({
    n: 10,
    blocks: [{ set: 'ellipsoid', dimension: 10 }],
    values(x, w) {
      const [position, velocity] = swing(x, w);
      return [dot(x, x), 5 - position, velocity - 1];
    },
  });

  test('nominal, conservative and exact', () => {
    const nominal = sqp(inScenario(rope, rope.set.centre()), new Float64Array(10).fill(0.1));
    expect(nominal.objective).toBeCloseTo(0.074057, 5);
    for (const [bound, objective, sizes] of [
      [0.05, 0.07934, [0.515, 0.253]],
      [0.01, 0.077251, [1, 1]],
    ]) {
      const bounds = [0, 1].map(() => new Float64Array(10).fill(bound));
      const solution = convexBilevel(rope, nominal.x, bounds, { hessian: () => identity(10, 2) });
      expect(solution.objective).toBeCloseTo(objective, 5);
      sizes.forEach((size, i) => expect(norm(solution.estimates[i].w)).toBeCloseTo(size, 2));
    }
  });
});
