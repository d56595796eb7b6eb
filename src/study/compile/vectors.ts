import type { Freedom, NodalLoad, Vector3 } from '../../../solver/mechanics/structure';
import type * as model from '../../model/schema';
import { FREEDOMS } from '../../model/schema/basics';

export function spatial(vector: readonly number[], factor = 1): Vector3 {
  return [factor * vector[0], factor * vector[1], factor * (vector[2] ?? 0)];
}

/** A 2D moment turns about z. */
export function spatialMoment(moment: number | readonly number[] = 0, factor = 1): Vector3 {
  return typeof moment === 'number' ? [0, 0, factor * moment] : spatial(moment, factor);
}

export function freedomIndex(name: string): Freedom {
  return FREEDOMS.indexOf(name as model.Freedom) as Freedom;
}

export function nodalLoad(load: model.NodalLoad, node: number, factor = 1): NodalLoad {
  return { node, force: spatial(load.force, factor), moment: spatialMoment(load.moment, factor) };
}
