import { addCombination, dotsWith } from './combinations';
import { leadingRitzVector } from './lanczos';
import { fromRows, identity, row, symmetrise } from './matrix';
import { randomVector, seededRandom } from './random';
import { symmetricEigen } from './symmetric-eigen';
import { addScaled, maxNorm, norm, scale } from './vector';

/** A symmetric matrix known by its products with several vectors at once. */
type BlockOperator = (vectors: readonly Float64Array[]) => Float64Array[];

export interface RitzPairs {
  /** Descending. */
  values: number[];
  vectors: Float64Array[];
  /** An estimate of the largest magnitude of any eigenvalue. */
  radius: number;
  converged: boolean;
}

/** A pair has converged when its residual is below these fractions of its value and of the radius together. */
const [OF_VALUE, OF_RADIUS] = [1e-9, 1e-14];
const DENSE_ORDER = 48;
/** Up to this order a single pair is first sought without restarts, in at most so many steps. */
const [UNRESTARTED_ORDER, UNRESTARTED_STEPS] = [5000, 60];

/**
 * The `count` largest eigenpairs by block Lanczos steps with thick restarts. The block is as wide as `count`,
 * so that a repeated eigenvalue is found as often as it is wanted.
 */
export function blockLanczos(
  apply: BlockOperator,
  order: number,
  count: number,
  maxSteps: number,
): RitzPairs {
  const capacity = Math.max(36, 6 * count);
  if (order <= Math.max(DENSE_ORDER, capacity + count)) return densePairs(apply, order, count);

  // On a small matrix a step costs less than a look at the Ritz pairs.
  const stride = order < 500 ? 6 : order < 5000 ? 3 : 1;
  const random = seededRandom(order);
  let space = new Subspace();
  const lead =
    count === 1 && order <= UNRESTARTED_ORDER
      ? leadingRitzVector((x) => apply([x])[0], order, Math.min(maxSteps, UNRESTARTED_STEPS), allowedResidual)
      : undefined;
  let directions = lead ? [lead.vector] : Array.from({ length: count }, () => randomVector(order, random));
  const firstLook = lead?.steps ?? 0;
  for (let step = lead?.steps ?? 1, radius = lead?.radius ?? 0, wereResiduals = true; ; step++) {
    const known = space.basis.length;
    const grew = space.extend(directions, apply);
    if (grew && (step - firstLook) % stride !== 0 && step < maxSteps && space.basis.length <= capacity) {
      directions = space.images.slice(known).map((image) => image.slice());
      wereResiduals = false;
      continue;
    }
    const { values, weights } = space.project();
    radius = Math.max(radius, maxNorm(values));
    const wanted = weights.slice(0, count);
    const vectors = wanted.map((weight) => combine(space.basis, weight));
    // The residuals of the Ritz vectors span the next Lanczos block.
    directions = wanted
      .map((weight, k) => addScaled(combine(space.images, weight), -values[k], vectors[k]))
      .filter((residual, k) => !(norm(residual) <= allowedResidual(values[k], radius)));
    const converged = directions.length === 0;
    if (converged || (!grew && wereResiduals) || step >= maxSteps)
      return { values: values.slice(0, count), vectors, radius, converged };
    wereResiduals = true;
    if (space.basis.length > capacity) space = space.restricted(values, weights.slice(0, capacity >> 1));
  }
}

function allowedResidual(value: number, radius: number): number {
  return OF_VALUE * Math.abs(value) + OF_RADIUS * radius;
}

function densePairs(apply: BlockOperator, order: number, count: number): RitzPairs {
  const unit = identity(order);
  const whole = fromRows(apply(Array.from({ length: order }, (_, i) => row(unit, i))));
  const { values, vectors } = symmetricEigen(symmetrise(whole));
  const top = [...values.keys()].reverse().slice(0, count);
  const radius = maxNorm(values);
  return {
    values: top.map((k) => values[k]),
    vectors: top.map((k) => row(vectors, k)),
    radius,
    converged: radius < Infinity,
  };
}

function combine(vectors: readonly Float64Array[], weights: Float64Array): Float64Array {
  return addCombination(new Float64Array(vectors[0].length), 1, vectors, weights);
}

/** An orthonormal basis V, its images C·V, and the rows of the lower triangle of VᵀC·V. */
class Subspace {
  readonly basis: Float64Array[] = [];
  readonly images: Float64Array[] = [];
  private readonly projection: number[][] = [];

  /** Returns whether any direction was new. */
  extend(directions: Float64Array[], apply: BlockOperator): boolean {
    const { basis, images } = this;
    for (const direction of directions) {
      const before = norm(direction);
      for (let pass = 0; pass < 2; pass++) addCombination(direction, -1, basis, dotsWith(basis, direction));
      const after = norm(direction);
      if (after > 1e-10 * before) basis.push(scale(direction, 1 / after));
    }
    const added = apply(basis.slice(images.length));
    for (const image of added) this.projection.push(dotsWith(basis.slice(0, images.push(image)), image));
    return added.length > 0;
  }

  /** The Ritz values, descending, and their vectors as weights on the basis. */
  project(): { values: number[]; weights: Float64Array[] } {
    const { values, vectors } = symmetricEigen(fromRows(this.projection, this.basis.length));
    return {
      values: [...values].reverse(),
      weights: Array.from(values, (_, k) => row(vectors, k)).reverse(),
    };
  }

  restricted(values: number[], weights: Float64Array[]): Subspace {
    const kept = new Subspace();
    weights.forEach((weight, k) => {
      kept.basis.push(combine(this.basis, weight));
      kept.images.push(combine(this.images, weight));
      kept.projection.push([...new Array<number>(k).fill(0), values[k]]);
    });
    return kept;
  }
}
