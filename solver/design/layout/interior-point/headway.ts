import type { Point } from './interior-point';

/** Counts the iterates since one took a tenth off the absolute error. */
export class Headway {
  best: Point | undefined;
  idle = 0;

  note(point: Point): void {
    const gains = !this.best || point.error * point.cost < 0.9 * this.best.error * this.best.cost;
    if (gains) this.best = point;
    this.idle = gains ? 0 : this.idle + 1;
  }
}
