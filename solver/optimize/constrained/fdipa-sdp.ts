import { lu, luSolve } from '../../linalg/lu';
import { addToDiagonal, copyMatrix, identity, type Matrix } from '../../linalg/matrix';
import { multiply } from '../../linalg/products';
import { symmetricEigenvalues } from '../../linalg/symmetric-eigen';
import { addScaled, dot, norm, plusScaled, scale } from '../../linalg/vector';
import type { Controls, Ending, MatrixProgramme, Programme, Solution } from '../programme';
import { blocksOf } from './blocks';
import {
  deflect,
  hasLevelled,
  MAX_ITERATIONS,
  nextHessian,
  searchInside,
  TOLERANCE,
} from './feasible-directions';
import { fromFeasibleStart, isStrictlyFeasible } from './feasible-start';
import { Inequalities, type Jacobian } from './interior';
import { LyapunovBlock } from './lyapunov-block';
import type { Point } from './progress';

interface SdpControls extends Controls {
  /** The objective and every constraint are linear in x, so there is no curvature to learn. */
  isLinear?: boolean;
}

const XI = 0.8;
const LINEAR_HESSIAN = 1e-6;
const SHORT_STEP = 0.01;
/** The μ of the multiplier μ·I, which commutes with G and so is sure to give descent. */
const COMMUTING = 1e-4;

/** The first derivatives at one point. Each scalar constraint counts as a block of order 1. */
interface Model {
  g: Float64Array;
  gradient: Float64Array;
  a: Jacobian;
  blocks: LyapunovBlock[];
}

interface Multipliers {
  scalars: Float64Array;
  blocks: Matrix[];
}

/** The feasible direction method of Aroztegui, Herskovits, Roche and Bazán for nonlinear semidefinite programmes. */
export function fdipaSdp(
  programme: MatrixProgramme,
  start: Float64Array,
  controls: SdpControls = {},
): Solution {
  return fromFeasibleStart(descend, programme, start, controls);
}

function descend(programme: Programme, start: Point, controls: SdpControls): Solution {
  const { tolerance = TOLERANCE, maxIterations = MAX_ITERATIONS, isLinear = false } = controls;
  const inequalities = new Inequalities(programme);
  const modelAt = ({ x, at }: Point): Model => ({
    g: inequalities.values(x, at),
    gradient: at.weightedGradient(1),
    a: inequalities.jacobian(x, at),
    blocks: blocksOf(at).map((block) => new LyapunovBlock(block, x.length)),
  });
  let point = start;
  let model = modelAt(point);
  let b = identity(point.x.length, isLinear ? LINEAR_HESSIAN : 1);
  let lambda = uniform(model, 1);
  let lambda0 = uniform(model, 0);
  let failures = 0;
  const objectives: number[] = [];
  const finish = (ending: Ending): Solution => ({
    ending,
    x: point.x,
    objective: point.at.objective,
    violation: 0,
    multipliers: lambda0.scalars.slice(0, point.at.constraints.length),
    iterations: objectives.length - 1,
  });

  for (;;) {
    const { x, at } = point;
    const iteration = objectives.push(at.objective) - 1;
    if (controls.onIterate?.({ iteration, x, objective: at.objective, violation: 0 }))
      return finish('stopped');

    const newton = directions(model, b, lambda);
    if (!newton) return finish('stalled');
    const { d0, d1 } = newton;
    lambda0 = newton.lambda0;
    const lagrangian = lagrangianGradient(model, lambda0);
    const lowest = lambda0.blocks.map((block) => symmetricEigenvalues(block)[0]);
    const isDual =
      lowest.every((value) => -value < tolerance) && lambda0.scalars.every((value) => -value < tolerance);
    if (isDual && norm(lagrangian) < tolerance && complementarity(model, lambda0) < tolerance)
      return finish('converged');
    if (hasLevelled(objectives)) return finish('stalled');
    if (iteration >= maxIterations) return finish('iteration-limit');

    const { d } = deflect(d0, d1, model.gradient, XI);
    const slope = dot(d, model.gradient);
    const next =
      slope < 0 &&
      searchInside(programme, inequalities, point, { d, slope }, (_, to) => isStrictlyFeasible(to));
    if (!next) {
      if (++failures > 2) return finish('stalled');
      lambda = uniform(model, failures === 1 ? 1 : COMMUTING);
      continue;
    }

    [point, model, failures] = [next, modelAt(next), 0];
    if (!isLinear) {
      b = nextHessian(
        b,
        plusScaled(next.x, -1, x),
        addScaled(lagrangianGradient(model, lambda0), -1, lagrangian),
      );
    }
    const least = 0.01 * Math.min(1, dot(d0, d0));
    lambda =
      next.t < SHORT_STEP
        ? uniform(model, 1)
        : {
            scalars: lambda0.scalars.map((value) => Math.max(value, least)),
            blocks: lambda0.blocks.map((block, k) =>
              addToDiagonal(copyMatrix(block), Math.max(0, least - lowest[k])),
            ),
          };
  }
}

/** The descent direction d₀ with its multipliers, and the inward direction d₁. H is not symmetric. */
function directions(
  { g, gradient, a, blocks }: Model,
  b: Matrix,
  lambda: Multipliers,
): { d0: Float64Array; d1: Float64Array; lambda0: Multipliers } | undefined {
  const w = lambda.scalars.map((value, i) => value / -g[i]);
  const h = a.addNormalMatrix(copyMatrix(b), w);
  const outwards = a.combine(w);
  blocks.forEach((block, k) => {
    block.addTo(h, lambda.blocks[k]);
    addScaled(outwards, 1, block.pair(block.solve(lambda.blocks[k])));
  });
  const factor = lu(h);
  if (!factor) return undefined;
  const d0 = scale(luSolve(factor, gradient), -1);
  const lambda0 = {
    scalars: a.times(d0).map((value, i) => w[i] * value),
    blocks: blocks.map((block, k) => block.multiplierFor(lambda.blocks[k], d0)),
  };
  return { d0, d1: scale(luSolve(factor, outwards), -1), lambda0 };
}

function uniform({ g, blocks }: Model, value: number): Multipliers {
  return { scalars: g.map(() => value), blocks: blocks.map((block) => identity(block.g.rows, value)) };
}

function lagrangianGradient({ gradient, a, blocks }: Model, lambda: Multipliers): Float64Array {
  const total = addScaled(a.combine(lambda.scalars), 1, gradient);
  blocks.forEach((block, k) => addScaled(total, 1, block.pair(lambda.blocks[k])));
  return total;
}

/** ‖Λ·G‖ */
function complementarity({ g, blocks }: Model, lambda: Multipliers): number {
  const ofBlocks = blocks.map((block, k) => norm(multiply(lambda.blocks[k], block.g).data));
  return Math.hypot(norm(lambda.scalars.map((value, i) => value * g[i])), ...ofBlocks);
}
