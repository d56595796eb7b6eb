import type { Random } from '../../linalg/random';
import { dot, norm, scale } from '../../linalg/vector';
import { drawFrom, supportOf, type UnitSet } from '../worst-case/uncertainty-set';

export interface Block {
  set: UnitSet;
  dimension: number;
}

/** Unit balls and boxes that vary independently. A point lists the blocks' entries one block after another. */
export class ProductSet<B extends Block = Block> {
  readonly blocks: readonly (B & { first: number })[];
  readonly dimension: number = 0;

  constructor(blocks: readonly B[]) {
    const placed: (B & { first: number })[] = [];
    for (const block of blocks) {
      placed.push({ ...block, first: this.dimension });
      this.dimension += block.dimension;
    }
    this.blocks = placed;
  }

  centre(): Float64Array {
    return new Float64Array(this.dimension);
  }

  /** The point with the largest cᵀw. */
  support(c: Float64Array): Float64Array {
    return this.assemble((block) => supportOf(block.set, partOf(c, block)));
  }

  /** That largest cᵀw: the sum of the blocks' dual norms. */
  spread(c: Float64Array): number {
    return dot(c, this.support(c));
  }

  nearest(w: Float64Array): Float64Array {
    return this.assemble((block) => {
      const part = partOf(w, block);
      if (block.set === 'box') return part.map((value) => Math.max(-1, Math.min(1, value)));
      return scale(part.slice(), 1 / Math.max(1, norm(part)));
    });
  }

  /** Uniform in the set. */
  draw(random: Random): Float64Array {
    return this.assemble(({ set, dimension }) => drawFrom(set, dimension, random));
  }

  /** On the surface of every ball, and at a corner of every box. */
  drawExtreme(random: Random): Float64Array {
    return this.support(this.draw(random));
  }

  assemble(part: (block: B & { first: number }) => ArrayLike<number>): Float64Array {
    const w = this.centre();
    for (const block of this.blocks) w.set(part(block), block.first);
    return w;
  }
}

/** A view of one block's entries. */
export function partOf(w: Float64Array, { first, dimension }: Block & { first: number }): Float64Array {
  return w.subarray(first, first + dimension);
}
