import type { Statics } from '../../../mechanics/statics/statics';
import { spreadOf, supportOf } from '../../../optimize/worst-case/uncertainty-set';
import type { Limit } from '../../sizing-problem/response';
import type { Where } from '../worst-case';
import type { Influence } from './influence';

/** One design, analysed under its nominal loadings. */
export interface Loaded {
  statics: readonly Statics[];
  influence: Influence;
  /** See `spreadOf`. In utilisation for each unit of size. */
  rounding?: number;
  /** A beam's utilisation that cannot reach this may be understated, which saves searching for its worst fibre. */
  floor?: number;
}

/** The worst that loads of a given size can do at one place. */
export interface Peak {
  utilisation: number;
  /** The load that does it, as a point of the unit set. */
  w(): Float64Array;
  /** Given where the search is not exact. */
  bound?: number;
}

/** A utilisation that is linear in the load: nominal + size·cᵀw, at worst nominal + size·spread. */
export interface LinearPeak extends Peak {
  c: Float64Array;
  spread: number;
  /** The same response as a constraint of the sizing problem, for its derivatives. */
  limit(): Limit;
}

/** A place serves every design that has the same members. */
export interface Place<Found extends Peak = Peak> extends Where {
  loading: number;
  worst(design: Loaded, size: number): Found;
  /** The utilisation under one load. Given where that costs far less than finding the worst. */
  under?(design: Loaded, size: number, w: Float64Array): number;
}

export function linearPeak(
  { influence: { set }, rounding }: Loaded,
  size: number,
  nominal: number,
  c: Float64Array,
  limit: () => Limit,
): LinearPeak {
  const spread = spreadOf(set, c, rounding);
  return { utilisation: nominal + size * spread, c, spread, w: () => supportOf(set, c, rounding), limit };
}
