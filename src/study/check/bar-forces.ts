import { memberLength } from '../../../solver/mechanics/geometry';
import type { Structure } from '../../../solver/mechanics/structure';
import { freeDirections } from '../../../solver/mechanics/supports';

/** Six numbers a node: its loads plus the pull of its bars. */
export function netForces(structure: Structure, loads: Float64Array, axial: Float64Array): Float64Array {
  const net = loads.slice();
  structure.members.forEach((member, index) => {
    const perLength = axial[index] / memberLength(structure, member);
    for (let axis = 0; axis < 3; axis++) {
      const pull = perLength * (structure.nodes[member.to][axis] - structure.nodes[member.from][axis]);
      net[6 * member.from + axis] += pull;
      net[6 * member.to + axis] -= pull;
    }
  });
  return net;
}

/** Each support takes the net force at its node, but for the part along its free directions. */
export function reactionsTo(net: Float64Array, { supports, dimension }: Structure): Float64Array {
  const reactions = new Float64Array(net.length);
  for (const support of supports) {
    const at = 6 * support.node;
    for (let axis = 0; axis < 3; axis++) reactions[at + axis] = -net[at + axis];
    for (const free of freeDirections(support, dimension)) {
      const along = free[0] * net[at] + free[1] * net[at + 1] + free[2] * net[at + 2];
      for (let axis = 0; axis < 3; axis++) reactions[at + axis] += along * free[axis];
    }
    for (const freedom of support.fixed) if (freedom >= 3) reactions[at + freedom] = -net[at + freedom];
  }
  return reactions;
}
