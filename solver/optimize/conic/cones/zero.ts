import type { Rows } from '../rows';
import type { Cone } from './cone';

/** Equalities: s stays 0 and z is free. They have no W, and always border the Newton system. */
export function zeroCone(map: Rows): Cone {
  return {
    map,
    degree: 0,
    cliques: [],
    start: () => undefined,
    moveTo: () => true,
    weigh: () => undefined,
    addSchur: () => undefined,
    target: () => undefined,
    longestStep: () => Infinity,
  };
}
