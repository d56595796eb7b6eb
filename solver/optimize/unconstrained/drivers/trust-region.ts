import { dot, maxNorm, norm, plusScaled, scale } from '../../../linalg/vector';
import type { Curvatures } from '../curvatures';
import { negated } from '../directions/rule';
import { SMALLEST_STEP, type Minimizer, type Point } from '../problem';
import type { Model, Repair } from '../repairs/model';
import { Run } from '../run';
import { stepBetween } from './descent';

/** The corners of a path from 0 on which the model falls, and the distance grows, all the way. */
type Path = (g: Float64Array, model: Model) => Float64Array[];

const cauchyPoint = (g: Float64Array, model: Model): Float64Array =>
  scale(g.slice(), -dot(g, g) / model.form(g));

export const dogleg: Path = (g, model) => [cauchyPoint(g, model), model.solve(negated(g))];

export const doubleDogleg: Path = (g, model) => {
  const [cauchy, newton] = dogleg(g, model);
  const gamma = dot(g, cauchy) / dot(g, newton);
  return [cauchy, scale(newton.slice(), 0.2 + 0.8 * gamma), newton];
};

/** Where a path leaves the radius, or its end. */
function cut(corners: Float64Array[], radius: number): Float64Array {
  let inside: Float64Array = new Float64Array(corners[0].length);
  for (const corner of corners) {
    if (norm(corner) > radius) {
      const leg = plusScaled(corner, -1, inside);
      const [b, room] = [dot(inside, leg), radius * radius - dot(inside, inside)];
      return plusScaled(inside, room && room / (b + Math.sqrt(b * b + dot(leg, leg) * room)), leg);
    }
    inside = corner;
  }
  return inside;
}

export function trustRegion(curvatures: Curvatures, repair: Repair, path: Path): Minimizer {
  return (problem, start, controls) => {
    const run = new Run(problem, start.length, controls);
    const curvature = curvatures(run);
    let point = run.pointAt(start);
    if (!point) return run.end('undefined-start', { x: start, value: Infinity });
    if (run.isStationary(point)) return run.end('converged', point);
    let radius = Math.min(problem.maxStep, 10 * problem.typicalStep);

    /** Shrinks the radius until a step gains a tenth of what the model promises. */
    const advance = (from: Point, model: Model): Point | undefined => {
      const corners = path(from.gradient, model);
      const noise = run.noiseIn(from.value);
      while (radius > 1e-6 * SMALLEST_STEP * problem.typicalStep) {
        const whole = cut(corners, radius);
        const s = scale(whole.slice(), Math.min(1, problem.maxStep / maxNorm(whole)));
        const x = plusScaled(from.x, 1, s);
        const value = run.value(x);
        const rho = (from.value - value + noise) / (-dot(from.gradient, s) - model.form(s) / 2 + noise);
        if (!(rho >= 0.25)) radius = norm(s) / 4;
        else if (rho > 0.75 && norm(s) > 0.99 * radius) radius *= 2;
        if (rho > 0.1) return { x, value, gradient: run.gradient(x) };
      }
      return undefined;
    };

    for (;;) {
      const model = repair(curvature.at(point.x));
      const next: Point | undefined = model && advance(point, model);
      if (!next) return run.end('stalled', point);
      curvature.learn?.(stepBetween(point, next));
      point = next;
      const ending = run.arriveAt(point);
      if (ending) return run.end(ending, point);
    }
  };
}
