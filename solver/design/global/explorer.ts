import { type OpenRegion, type Region, Tree } from '../../optimize/global/tree';
import type { Found, Incumbent } from './incumbent';
import type { Relaxation } from './relaxation';

export interface Subtree {
  region: OpenRegion<unknown>;
  best: Found | undefined;
  /** How much work to give it; see `Relaxation.work`. */
  work: number;
}

export interface Explored {
  regions: Region<unknown>[];
  best: Found | undefined;
  count: number;
}

/** Takes regions from a tree and puts their parts back. Each thread has one. */
export class Explorer {
  constructor(
    readonly relaxation: Relaxation,
    readonly incumbent: Incumbent,
    readonly shouldStop: () => boolean,
  ) {}

  get work(): number {
    return this.relaxation.work + this.incumbent.work;
  }

  /** Explores the region of least bound; false if there is none, or no leave to go on. */
  step(tree: Tree<unknown>, workLimit: number): boolean {
    const isOver = (): boolean => this.work > workLimit || this.shouldStop();
    const region = isOver() ? undefined : tree.take();
    if (region) tree.add(this.relaxation.divide(region, this.incumbent, isOver));
    return region !== undefined;
  }

  /** The answer depends on the subtree alone, and so not on which thread takes it. */
  explore({ region, best, work }: Subtree): Explored {
    const { relaxation, incumbent } = this;
    relaxation.forget();
    incumbent.best = best;
    const tree = new Tree(() => incumbent.cutoff);
    tree.add([region]);
    const workLimit = this.work + work;
    let count = 0;
    while (this.work < workLimit && this.step(tree, Infinity)) count++;
    return { regions: tree.regions, best: incumbent.best, count };
  }
}
