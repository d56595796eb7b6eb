import type { Structure } from './structure';
import { cross, norm3, plus3, scaled3, vectorAt, ZERO } from './vector3';

/**
 * The resultant of loads and reactions (six numbers a node), in force and in moment, as a share of their
 * magnitudes. `locked` is the size of any forces that balance among themselves, as those of temperature do.
 */
export function imbalanceOf({ nodes }: Structure, vectors: readonly Float64Array[], locked: number): number {
  const actions = vectors.flatMap((vector) =>
    nodes.flatMap((at, node) => {
      const [force, moment] = [vectorAt(vector, 6 * node), vectorAt(vector, 6 * node + 3)];
      return norm3(force) + norm3(moment) === 0 ? [] : [{ at, force, moment }];
    }),
  );
  if (actions.length === 0) return 0;
  const centre = scaled3(
    actions.reduce((sum, { at }) => plus3(sum, at), ZERO),
    1 / actions.length,
  );
  const radius = nodes.reduce((most, at) => Math.max(most, norm3(plus3(at, centre, -1))), 0) || 1;

  let [netForce, netMoment, size] = [ZERO, ZERO, locked];
  for (const { at, force, moment } of actions) {
    netForce = plus3(netForce, force);
    netMoment = plus3(netMoment, plus3(moment, cross(plus3(at, centre, -1), force)));
    size += norm3(force) + norm3(moment) / radius;
  }
  return Math.max(norm3(netForce), norm3(netMoment) / radius) / size;
}
