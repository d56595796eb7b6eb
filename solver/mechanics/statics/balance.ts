import type { Structure, Vector3 } from '../structure';
import { addVectorAt, cross, norm3, plus3, scaled3, vectorAt } from '../vector3';

/**
 * The resultant of loads and reactions (six numbers a node), in force and in moment, as a share of their
 * magnitudes. `locked` is the size of any forces that balance among themselves, as those of temperature do.
 */
export function imbalanceOf({ nodes }: Structure, vectors: readonly Float64Array[], locked: number): number {
  const actions: { at: Vector3; force: Vector3; moment: Vector3 }[] = [];
  const centre = new Float64Array(3);
  for (const vector of vectors) {
    for (let node = 0; node < nodes.length; node++) {
      let isLoaded = false;
      for (let place = 6 * node; place < 6 * node + 6; place++) isLoaded ||= vector[place] !== 0;
      if (!isLoaded) continue;
      actions.push({
        at: nodes[node],
        force: vectorAt(vector, 6 * node),
        moment: vectorAt(vector, 6 * node + 3),
      });
      addVectorAt(centre, 0, nodes[node]);
    }
  }
  if (actions.length === 0) return 0;
  const middle = scaled3(vectorAt(centre, 0), 1 / actions.length);
  const radius = nodes.reduce((most, at) => Math.max(most, norm3(plus3(at, middle, -1))), 0) || 1;

  const net = new Float64Array(6);
  let size = locked;
  for (const { at, force, moment } of actions) {
    addVectorAt(net, 0, force);
    addVectorAt(net, 3, plus3(moment, cross(plus3(at, middle, -1), force)));
    size += norm3(force) + norm3(moment) / radius;
  }
  return Math.max(norm3(vectorAt(net, 0)), norm3(vectorAt(net, 3)) / radius) / size;
}
