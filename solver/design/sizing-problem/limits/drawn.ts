import { chordOf, memberLength } from '../../../mechanics/geometry';
import type { Member, Structure } from '../../../mechanics/structure';
import type { DesignSpace } from '../design-space';
import type { DesignState } from '../design-state';
import type { Limit, Response } from '../response';
import { SparseVector } from '../sparse-vector';

/** Σ weight·(L + jointCost)·A */
export function materialIn(
  structure: Structure,
  weightOf: (member: Member) => number,
  jointCost: number,
): number {
  return structure.members.reduce(
    (sum, member) => sum + weightOf(member) * (memberLength(structure, member) + jointCost) * member.area,
    0,
  );
}

/** The same, of the members as drawn. */
export function materialUsed(
  state: DesignState,
  weightOf: (member: Member) => number,
  jointCost = 0,
): Response {
  const { drawn, parameters } = state;
  return {
    value: materialIn(drawn, weightOf, jointCost),
    partials() {
      const lengths = drawn.members.map((member) => memberLength(drawn, member));
      const byVariable = new SparseVector();
      for (const { member: k, kind, axis, drivers } of parameters.all) {
        const member = drawn.members[k];
        const rate =
          kind === 'area'
            ? lengths[k] + jointCost
            : (member.area * chordOf(drawn, member)[axis]) / lengths[k];
        for (const { variable, weight } of drivers)
          byVariable.add(variable, weight * weightOf(member) * rate);
      }
      return { byVariable };
    },
  };
}

/** The difference of the two areas over the scale. Fixed areas that are in order need no limit. */
export function orderLimits(space: DesignSpace): Limit[] {
  return space.task.limits.order.flatMap(([larger, smaller]) => {
    const excess = (x: Float64Array): number =>
      (space.areaAt(x, smaller) - space.areaAt(x, larger)) / space.areaScale;
    const byVariable = new SparseVector();
    if (space.indexOfArea[larger] >= 0) byVariable.add(space.indexOfArea[larger], -1);
    if (space.indexOfArea[smaller] >= 0) byVariable.add(space.indexOfArea[smaller], 1);
    if (larger === smaller || (byVariable.isEmpty && excess(space.start) <= 0)) return [];
    return {
      row: { kind: 'order', member: space.task.variables[larger].members[0] },
      at: ({ x }: DesignState) => ({ value: excess(x), partials: () => ({ byVariable }) }),
    };
  });
}
