import type { Variation } from '../../mechanics/members/element';
import { AXES, ZERO } from '../../mechanics/vector3';
import type { DesignSpace } from './design-space';

/**
 * Something about one member that can change: its drawn area, the logarithm of its moduli, or one component of the
 * vector between its ends. Responses are differentiated by these, and the chain rule does the rest.
 */
export interface Parameter {
  index: number;
  member: number;
  kind: 'area' | 'modulus' | 'chord';
  axis: number;
  /** Its derivative by each entry of x on which it depends. */
  drivers: readonly { variable: number; weight: number }[];
}

export interface Parameters {
  all: readonly Parameter[];
  byMember: readonly (readonly Parameter[])[];
  /** For each entry of x, the parameters that it drives. */
  byVariable: readonly (readonly { parameter: Parameter; weight: number }[])[];
}

/** Those that the variables or the task's tolerances can change. */
export function parametersOf(space: DesignSpace): Parameters {
  const { structure, moves, uncertainty } = space.task;
  const movers = new Map<number, number>();
  space.variables.forEach((variable, index) => {
    if (variable.kind === 'move')
      movers.set(3 * moves[variable.move].node + moves[variable.move].axis, index);
  });

  const all: Parameter[] = [];
  const byVariable = space.variables.map((): { parameter: Parameter; weight: number }[] => []);
  const byMember = structure.members.map(({ from, to }, member) => {
    const first = all.length;
    const add = (
      kind: Parameter['kind'],
      axis: number,
      isUncertain: boolean,
      links: [number, number][],
    ): void => {
      const drivers = links
        .filter(([variable]) => variable >= 0)
        .map(([variable, weight]) => ({ variable, weight }));
      if (drivers.length === 0 && !isUncertain) return;
      const parameter = { index: all.length, member, kind, axis, drivers };
      all.push(parameter);
      for (const { variable, weight } of drivers) byVariable[variable].push({ parameter, weight });
    };
    add('area', 0, uncertainty.areas !== undefined, [[space.indexOfMember[member], space.areaScale]]);
    add('modulus', 0, uncertainty.modulus !== undefined, []);
    for (let axis = 0; axis < structure.dimension; axis++) {
      add('chord', axis, uncertainty.positions !== undefined, [
        [movers.get(3 * to + axis) ?? -1, space.lengthScale],
        [movers.get(3 * from + axis) ?? -1, -space.lengthScale],
      ]);
    }
    return all.slice(first);
  });
  return { all, byMember, byVariable };
}

/** What a unit change in a parameter does to the member as built, whose area is `areaFactor` times the drawn one. */
export function variationOf({ kind, axis }: Parameter, areaFactor: number): Variation {
  return {
    area: kind === 'area' ? areaFactor : 0,
    modulus: kind === 'modulus' ? 1 : 0,
    chord: kind === 'chord' ? AXES[axis] : ZERO,
  };
}
