import type { Freedom } from '../../mechanics/structure';
import type { LimitKind } from '../task';
import type { DesignState } from './design-state';
import type { SectionCheck } from './limits/section-limit';
import type { SparseVector } from './sparse-vector';

/** What a constraint is, and where. `loading` is an index into the task's. */
export interface Row {
  kind: LimitKind | 'goal';
  member?: number;
  node?: number;
  loading?: number;
}

/** The partial derivatives of a response, each with the rest held still. */
export interface Partials {
  /** By the motion in one loading. */
  byMotion?: { loading: number; vector: SparseVector };
  /** By the loads of that loading, at every place. */
  byLoad?: Float64Array;
  /** By the parameters of the members as built. */
  byParameter?: SparseVector;
  /** By x itself: for what is measured on the drawing. */
  byVariable?: SparseVector;
}

export interface Response {
  /** Not finite where the response does not exist. */
  value: number;
  partials(): Partials;
}

/** A response that must not be positive. */
export interface Limit {
  row: Row;
  at(state: DesignState): Response;
  /** What it is made of, where that is a check of the row's member, or `factor` times a freedom of its node, less 1. */
  check?: SectionCheck;
  freedom?: Freedom;
  factor?: number;
}

/** What a response is measured against. A constraint is response/unit − 1, or − x[bound] if there is a `bound`. */
export interface Allowance {
  kind: Row['kind'];
  unit: number;
  bound?: number;
}
