import { maxNorm, plusScaled } from '../../../linalg/vector';
import { SMALLEST_STEP, type Minimizer, type Point } from '../problem';
import { Run } from '../run';
import { Line, type StepRule } from '../steps/line';

interface Direction {
  d: Float64Array;
  /** The first α to try: the last that was taken. */
  first: number;
}

/** Minimises along each direction in turn. With `patternMoves`, it is Powell's method of conjugate directions. */
export function directionSet(stepRule: () => StepRule, patternMoves: boolean): Minimizer {
  return (problem, start, controls) => {
    const run = new Run(problem, start.length, controls);
    const search = stepRule();
    const smallest = SMALLEST_STEP * problem.typicalStep;
    const directions = Array.from(start, (_, i): Direction => ({
      d: new Float64Array(start.length).with(i, 1),
      first: problem.typicalStep,
    }));
    let point: Omit<Point, 'gradient'> = { x: start, value: run.value(start) };
    if (point.value === Infinity) return run.end('undefined-start', point);

    const moveAlong = (direction: Direction): number => {
      const line = new Line(run, point, direction.d, direction);
      const alpha = search(line);
      direction.first = Math.max(Math.abs(alpha) || direction.first / 10, 10 * line.resolution);
      point = line.at(alpha);
      return alpha;
    };

    for (;;) {
      const origin = point;
      const drops = directions.map((direction) => {
        const before = point.value;
        moveAlong(direction);
        return before - point.value;
      });
      const pattern = { d: plusScaled(point.x, -1, origin.x), first: 1 };
      const sweep = maxNorm(pattern.d);
      if (patternMoves && sweep > 0) {
        const alpha = 1 + moveAlong(pattern);
        const largest = Math.max(...drops);
        // Otherwise the new set would be nearer to linear dependence than the old.
        if (alpha * alpha >= (origin.value - point.value) / largest) {
          directions.splice(drops.indexOf(largest), 1);
          directions.push(pattern);
        }
      }
      const isFine = sweep > 0 || directions.every(({ d, first }) => first * maxNorm(d) <= 2 * smallest);
      const ending =
        run.count(point.x, point.value) ?? (sweep <= smallest && isFine ? 'converged' : undefined);
      if (ending) return run.end(ending, point);
    }
  };
}
