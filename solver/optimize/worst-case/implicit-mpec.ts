import { maxNorm } from '../../linalg/vector';
import { Lagrangian } from '../constrained/augmented-lagrangian';
import { BoundedVariables } from '../constrained/bounded-variables';
import { endedAt, undefinedStart } from '../endings';
import type { Controls, Ending, Solution } from '../programme';
import { minimizerOf } from '../unconstrained/minimizers';
import { Complementarity, SMOOTHINGS, type BoxProgramme } from './complementarity';

const [MOST_ROUNDS, STEPS_IN_ROUND] = [14, 1000];
/** The penalty grows by `GROWTH` when the residual fails to fall by as much. */
const [GROWTH, LARGEST_PENALTY] = [4, 640];
/** The factor by which a size may change in one round: without it, the first round can collapse one onto its floor. */
const REACH = 3;
const RESIDUAL = 1e-6;

export interface MpecControls extends Controls {
  smoothing?: keyof typeof SMOOTHINGS;
  /** A safe point near one that the rounds reach; undefined if there is none. The best of these is returned. */
  repair(x: Float64Array): Float64Array | undefined;
}

/** Kanno's implicit reformulation of the worst-case programme, solved by an augmented Lagrangian with L-BFGS inside. */
export function implicitMpec(
  programme: BoxProgramme,
  start: Float64Array,
  controls: MpecControls,
): Solution & { reached: Float64Array } {
  const { smoothing = 'fischer-burmeister', tolerance = RESIDUAL, onIterate, repair } = controls;
  const first = programme.evaluate(start);
  if (!first) return { ...undefinedStart(start), reached: start };
  const n = start.length;
  const mpec = new Complementarity(programme, SMOOTHINGS[smoothing], start, first);
  let v = mpec.start;
  const lower = v.map((_, i) => programme.lower[i] ?? -Infinity).with(-1, -1);
  const upper = v.map((_, i) => programme.upper[i] ?? Infinity).with(-1, 1);
  const L = new Lagrangian({
    lower,
    upper,
    equalityCount: mpec.equalityCount,
    evaluate: (point) => mpec.evaluate(point),
  });
  L.multipliers = new Float64Array(L.at(v)?.constraints.length ?? 0);
  // The light weight of their equations leaves ζ, λ and τ little curvature; L-BFGS sees them in a unit that restores it.
  const stretch = 1 / (2 * mpec.weight);
  const stretched = (y: Float64Array, by = stretch): Float64Array =>
    y.map((value, i) => (i < n || i === y.length - 1 ? value : by * value));
  const minimise = minimizerOf({ minimizer: 'l-bfgs' });

  let best = { x: start, objective: first.objective, violation: Infinity };
  const keep = (x: Float64Array | undefined): void => {
    const objective = x && programme.evaluate(x)?.objective;
    if (x && objective !== undefined && (best.violation > 0 || objective < best.objective))
      best = { x, objective, violation: 0 };
  };
  let [iterations, lastResidual] = [0, Infinity];
  const finish = (ending: Ending): Solution & { reached: Float64Array } => ({
    ...endedAt({ ...best, iteration: iterations }, ending),
    reached: v.slice(0, n),
  });
  keep(repair(start));

  for (let round = 0; round < MOST_ROUNDS; round++) {
    const from = v;
    const variables = new BoundedVariables(
      lower.map((bound, i) => (bound > 0 ? Math.max(bound, from[i] / REACH) : bound)),
      upper.map((bound, i) => (lower[i] > 0 ? Math.min(bound, from[i] * REACH) : bound)),
    );
    const found = minimise(
      {
        value: (y) => L.value(variables.toBounded(stretched(y))),
        gradient: (y) =>
          stretched(variables.chain(stretched(y), L.gradient(variables.toBounded(stretched(y))))),
        maxStep: 0.5,
        typicalStep: 0.05,
      },
      stretched(variables.toFree(variables.released(v, L.gradient(v), 1e-3 / (round + 1))), 1 / stretch),
      {
        tolerance: Math.max(1e-8, 1e-4 / GROWTH ** round),
        maxIterations: STEPS_IN_ROUND,
        onIterate: () => onIterate?.({ ...best, iteration: ++iterations }),
      },
    );
    v = variables.toBounded(stretched(found.x));
    const at = L.at(v);
    if (!at) return finish('stalled');
    const residual = maxNorm(L.errors(at));
    L.multipliers = L.nextMultipliers(at);
    keep(repair(v.slice(0, n)));
    if (found.ending === 'stopped') return finish('stopped');
    const isHeldBack = from.some(
      (value, i) => lower[i] > 0 && Math.abs(Math.log(v[i] / value)) > 0.99 * Math.log(REACH),
    );
    if (residual <= tolerance && !isHeldBack) return finish('converged');
    if (residual > lastResidual / GROWTH) L.penalty = Math.min(LARGEST_PENALTY, GROWTH * L.penalty);
    lastResidual = residual;
  }
  return finish('iteration-limit');
}
