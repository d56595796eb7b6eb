import { addScaled, dot } from '../../../linalg/vector';
import type { DesignState } from '../../sizing-problem/design-state';
import { bucklingEigenvalues } from '../../sizing-problem/limits/eigenvalues';
import { complianceOver } from '../../sizing-problem/limits/stiffness';
import type { Response } from '../../sizing-problem/response';
import type { Influence } from './influence';
import type { Place } from './place';

/** Buckling modes may trade places within a step, so a cut limits several. */
const MODES = 3;

/** A limit that is not linear in the load, imposed at one load. */
export interface Cut {
  place: Place;
  /** What the place's response is divided by: a compliance, or the inverse of a buckling factor. */
  unit: number;
  /** Whether it bounds the goal rather than a limit. */
  isGoal: boolean;
  w: Float64Array;
}

export function rowsIn({ place }: Cut): number {
  return place.kind === 'stability' ? MODES : 1;
}

/** The utilisations of a cut, in a state that carries its load. */
export function responsesOf({ place: { kind, loading }, unit }: Cut, state: DesignState): Response[] {
  if (kind !== 'stability') return [complianceOver(state, loading, unit)];
  const { values, partials } = bucklingEigenvalues(state, loading, MODES);
  return Array.from({ length: MODES }, (_, rank) => ({
    value: (values[rank] ?? 0) / unit,
    partials: () => (rank < values.length ? partials(rank, rank, 1 / unit) : {}),
  }));
}

/** How fast a cut's response grows with the size of its load. */
export function growthOf({ w }: Cut, response: Response, influence: Influence): number {
  const { byMotion, byLoad } = response.partials();
  const c = byMotion ? influence.on(byMotion.vector) : new Float64Array(w.length);
  return dot(byLoad ? addScaled(c, 1, influence.workOn(byLoad)) : c, w);
}
