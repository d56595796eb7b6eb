import { lu, luSolve, type LuFactor } from '../../linalg/lu';
import { row, transpose, type Matrix } from '../../linalg/matrix';
import { multiplyVector } from '../../linalg/products';
import { addScaled, dot, norm, plusScaled, scale, sum } from '../../linalg/vector';
import { affine, sparseDot } from '../conic/affine';
import type { Affine, MatrixInequality } from '../conic/problem';
import { solveConic } from '../conic/solve-conic';
import { combinePatches } from '../constrained/blocks';
import { endedAt, undefinedStart } from '../endings';
import type { Controls, Patch, Solution } from '../programme';

/** |dᵀu − centre| ≤ 1, for the solution u under one of the loads. */
export interface Band {
  load: number;
  d: Float64Array;
  centre: number;
}

/** Find the x for which K(x)·u = f + P·ζ keeps u within every band for the largest ball ‖ζ‖ ≤ α. */
export interface RobustnessProgramme {
  lower: Float64Array;
  upper: Float64Array;
  /** Each at least 0. */
  linear: readonly Affine[];
  /** K(x) = constant + Σ xᵢ·terms[i] */
  constant: Matrix;
  terms: readonly (readonly Patch[])[];
  /** Square and invertible. */
  P: Matrix;
  loads: readonly Float64Array[];
  bands: readonly Band[];
}

/** The weight c of the step's squared length, and the length ε that ends the run: both without units. */
const [C, EPSILON] = [1e-3, 1e-3];
/** A gain in t that the semidefinite programme is too coarse to resolve. */
const NO_GAIN = 1e-7;
const MOST_STEPS = 200;

interface State {
  alpha: number;
  /** K⁻¹P by columns, and K⁻¹f for each load. */
  U: Float64Array[];
  u: Float64Array[];
  /** For each band, the nominal response n and its rates c by ζ. */
  responses: { n: number; c: Float64Array }[];
}

/** Step 1: with x fixed, the largest α has a closed form. */
function stateAt(
  { constant, terms, P, loads, bands }: RobustnessProgramme,
  x: Float64Array,
): State | undefined {
  const K = combinePatches(P.rows, terms, x);
  addScaled(K.data, 1, constant.data);
  const factor = lu(K);
  if (!factor) return undefined;
  const columns = transpose(P);
  const U = Array.from({ length: P.cols }, (_, k) => luSolve(factor, row(columns, k)));
  const u = loads.map((f) => luSolve(factor, f));
  const responses = bands.map(({ load, d, centre }) => ({
    n: dot(d, u[load]) - centre,
    c: Float64Array.from(U, (column) => dot(d, column)),
  }));
  const alpha = responses.reduce((least, { n, c }) => Math.min(least, (1 - Math.abs(n)) / norm(c)), Infinity);
  return alpha > 0 && alpha < Infinity ? { alpha, U, u, responses } : undefined;
}

/** The rate by each xᵢ of the linearised RᵀR, R = P⁻¹[K, −f], after the congruence: S + Sᵀ, S = P⁻¹Kᵢ·[K⁻¹P, u/α]. */
function stiffnessTerms(
  { terms }: RobustnessProgramme,
  inverse: LuFactor,
  { alpha, U }: State,
  u: Float64Array,
  unit: number,
): MatrixInequality['terms'] {
  const columns = [...U, scale(u.slice(), 1 / alpha)];
  return terms.map((patches, variable) => {
    const rate = combinePatches(u.length, [patches], [unit]);
    const entries: [number, number, number][] = [];
    columns.forEach((motion, j) => {
      luSolve(inverse, multiplyVector(rate, motion)).forEach(
        (value, i) => value !== 0 && entries.push([i, j, i === j ? 2 * value : value]),
      );
    });
    return { variable, entries };
  });
}

/**
 * Step 2, in the unknowns Δx/unit, Δt/t and each Δρ/ρ. The congruence with T = [[αK⁻¹P, K⁻¹f], [0, 1]] turns the
 * S-lemma's G/t into diag(I, −1) + (ρ/t)·(eeᵀ − qqᵀ), q = (αc, n), whatever the units.
 */
function bestStep(
  programme: RobustnessProgramme,
  inverse: LuFactor,
  x: Float64Array,
  state: State,
  shouldStop: () => boolean,
): { step: Float64Array; gain: number; length: number } | undefined {
  const { lower, upper, linear, bands, P } = programme;
  const { alpha, responses } = state;
  const [order, t, unit] = [P.rows, x.length, sum(x) / x.length];
  const byLoad = state.u.map((u) => stiffnessTerms(programme, inverse, state, u, unit));
  const all = [...Array(order + 1).keys()];
  const reached = [...bands.keys()].filter((l) => norm(responses[l].c) > 0);
  const semidefinite = reached.map((l, k): MatrixInequality => {
    const { n, c } = responses[l];
    const spread = alpha * norm(c);
    const rho = 1 / (spread * (Math.abs(n) + spread));
    const outer = [{ indices: all, values: [...scale(c.slice(), alpha), n], weight: -rho }];
    return {
      order: order + 1,
      constant: { entries: all.map((i) => [i, i, i < order ? 1 : rho - 1]), outer },
      terms: [
        ...byLoad[bands[l].load],
        { variable: t, entries: [[order, order, -1]] },
        { variable: t + 1 + k, entries: [[order, order, rho]], outer },
      ],
    };
  });
  const s = t + 1 + reached.length;
  const one = (index: number, value: number, constant = 0): Affine => affine(constant, [index, value]);
  const inequalities = [
    ...[...x.keys()].map((i) => one(i, 1, (x[i] - lower[i]) / unit)),
    ...[...x.keys()].filter((i) => upper[i] < Infinity).map((i) => one(i, -1, (upper[i] - x[i]) / unit)),
    ...reached.map((_, k) => one(t + 1 + k, 1, 1)),
    ...linear.map(({ indices, values, constant }) => ({
      indices,
      values: scale(Float64Array.from(values), unit),
      constant: constant + sparseDot({ indices, values }, x),
    })),
  ];
  // s ≥ ‖Δ‖² as a cone: ‖(s − 1, 2Δ)‖ ≤ s + 1.
  const secondOrder = [[one(s, 1, 1), one(s, 1, -1), ...Array.from({ length: s }, (_, i) => one(i, 2))]];
  const cost = new Float64Array(s + 1).with(t, -1).with(s, C / 2);
  const found = solveConic({ cost, inequalities, secondOrder, semidefinite }, { shouldStop });
  if (found.ending === 'infeasible' || found.ending === 'unbounded') return undefined;
  return { step: scale(found.x.slice(0, t), unit), gain: found.x[t], length: norm(found.x.subarray(0, s)) };
}

/**
 * The sequential semidefinite programming of Kanno and Takewaki; the objective is α. The term that each step leaves out
 * of RᵀR is semidefinite, so α never falls and there is no line search. The start needs α > 0.
 */
export function sequentialSdp(
  programme: RobustnessProgramme,
  start: Float64Array,
  controls: Controls & { shouldStop?(): boolean } = {},
): Solution {
  const { tolerance = EPSILON, maxIterations = MOST_STEPS, shouldStop = () => false } = controls;
  const { lower, upper } = programme;
  const inverse = lu(programme.P);
  let [x, state, isStill] = [start, stateAt(programme, start), false];
  if (!inverse || !state) return undefinedStart(start);
  for (let iteration = 0; ; iteration++) {
    const iterate = { iteration, x, objective: state.alpha, violation: 0 };
    if (controls.onIterate?.(iterate)) return endedAt(iterate, 'stopped');
    if (isStill) return endedAt(iterate, 'converged');
    if (iteration >= maxIterations) return endedAt(iterate, 'iteration-limit');
    const found = bestStep(programme, inverse, x, state, shouldStop);
    if (shouldStop()) return endedAt(iterate, 'stopped');
    if (!found) return endedAt(iterate, 'stalled');
    isStill = found.length <= tolerance || found.gain <= NO_GAIN;
    const next: Float64Array = plusScaled(x, 1, found.step).map((value, i) =>
      Math.min(upper[i], Math.max(lower[i], value)),
    );
    const there = stateAt(programme, next);
    if (!there || there.alpha < state.alpha) return endedAt(iterate, isStill ? 'converged' : 'stalled');
    [x, state] = [next, there];
  }
}
