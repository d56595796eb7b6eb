/** A part of the search space, in which nothing is below `bound`. Without a box it is closed, and only its bound is kept. */
export interface Region<Box> {
  bound: number;
  box?: Box;
}

export type OpenRegion<Box> = Required<Region<Box>>;

/** The frontier of a best-first branch and bound, for a minimum. */
export class Tree<Box> {
  /** By falling bound, so that the next to explore is the last. */
  private readonly open: OpenRegion<Box>[] = [];
  private closedBound = Infinity;

  /** Regions whose bound reaches `cutoff()` are not worth exploring. It may only fall. */
  constructor(private readonly cutoff: () => number) {}

  /** Nothing in any region, open or closed, is below this. */
  get bound(): number {
    return Math.min(this.closedBound, this.open.at(-1)?.bound ?? Infinity);
  }

  get size(): number {
    return this.open.length;
  }

  get isExhausted(): boolean {
    return !((this.open.at(-1)?.bound ?? Infinity) < this.cutoff());
  }

  /** What is left, for another tree to take over. */
  get regions(): Region<Box>[] {
    return [{ bound: this.closedBound }, ...this.open];
  }

  add(regions: readonly Region<Box>[]): void {
    const { open } = this;
    for (const { bound, box } of regions) {
      if (box === undefined || bound >= this.cutoff()) {
        this.closedBound = Math.min(this.closedBound, bound);
        continue;
      }
      let [low, high] = [0, open.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (open[middle].bound >= bound) low = middle + 1;
        else high = middle;
      }
      open.splice(low, 0, { bound, box });
    }
  }

  /** Removes the region of least bound. Until its parts are added, the tree's own bound does not cover it. */
  take(): OpenRegion<Box> | undefined {
    return this.isExhausted ? undefined : this.open.pop();
  }
}
