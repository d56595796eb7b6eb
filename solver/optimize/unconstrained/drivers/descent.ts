import { dot, maxNorm, plusScaled } from '../../../linalg/vector';
import type { DirectionRule, Directions } from '../directions/rule';
import type { Minimizer, Point, Step } from '../problem';
import { Run } from '../run';
import { Line, type StepRule } from '../steps/line';

export function stepBetween(from: Point, to: Point, d?: Float64Array): Step {
  const s = plusScaled(to.x, -1, from.x);
  return { d: d ?? s, s, y: plusScaled(to.gradient, -1, from.gradient), from, to };
}

/** A direction rule and a step rule in turn. Where they fail to move, the direction rule starts afresh. */
export function descent(directions: Directions, stepRule: () => StepRule): Minimizer {
  return (problem, start, controls) => {
    const run = new Run(problem, start.length, controls);
    let point = run.pointAt(start);
    if (!point) return run.end('undefined-start', { x: start, value: Infinity });
    if (run.isStationary(point)) return run.end('converged', point);
    let [rule, search] = [directions(run), stepRule()];
    let last: Step | undefined;
    for (;;) {
      const step = advance(run, rule, search, point, last);
      if (!step && !last) return run.end('stalled', point);
      last = step;
      if (!step) {
        [rule, search] = [directions(run), stepRule()];
        continue;
      }
      point = step.to;
      const ending = run.arriveAt(point);
      if (ending) return run.end(ending, point);
      rule.learn?.(step);
    }
  };
}

function advance(
  run: Run,
  rule: DirectionRule,
  search: StepRule,
  from: Point,
  last?: Step,
): Step | undefined {
  const d = rule.direction(from);
  if (!d || !(dot(from.gradient, d) < 0 && maxNorm(d) < Infinity)) return undefined;
  const first = firstTrial(rule, dot(from.gradient, d), last) ?? run.problem.typicalStep / maxNorm(d);
  const line = new Line(run, from, d, { first, c2: rule.c2, isConjugate: rule.isConjugate });
  const step = stepBetween(from, line.point(search(line)), d);
  return maxNorm(step.s) > 0 ? step : undefined;
}

function firstTrial({ firstTrial: kind }: DirectionRule, slope: number, last?: Step): number | undefined {
  if (kind === 'unit') return 1;
  if (!last) return undefined;
  const change = last.to.value - last.from.value;
  return kind === 'drop' && change < 0 ? (2 * change) / slope : dot(last.from.gradient, last.s) / slope;
}
