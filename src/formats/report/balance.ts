import { imbalanceOf } from '../../../solver/mechanics/statics/balance';
import { handedToEnds } from '../../../solver/mechanics/members/end-loads';
import type { Vector3 } from '../../../solver/mechanics/structure';
import { cross, plus3, vectorAt, ZERO } from '../../../solver/mechanics/vector3';
import type { Answer, Project } from '../../model/schema';
import { spatial } from '../../study/compile/vectors';
import { exportedStructure } from '../exporting/exported-structure';

/** The resultants of one case: three forces, then three moments about the origin. */
export interface Balance {
  id: string;
  loads: number[];
  reactions: number[];
  /** What is left over, as a share of the sizes of all loads and reactions. */
  error: number;
}

/** Far above any solver's tolerance, and far below any change of the loads. */
export const BALANCED = 1e-4;

/** The places, of six, that the components of a displacement or a reaction stand for. */
export function placesOf(dimension: 2 | 3): number[] {
  return dimension === 2 ? [0, 1, 5] : [0, 1, 2, 3, 4, 5];
}

function resultant(nodes: readonly Vector3[], actions: Float64Array): number[] {
  let [force, moment] = [ZERO, ZERO];
  nodes.forEach((at, node) => {
    force = plus3(force, vectorAt(actions, 6 * node));
    moment = plus3(plus3(moment, vectorAt(actions, 6 * node + 3)), cross(at, vectorAt(actions, 6 * node)));
  });
  return [...force, ...moment];
}

/** The model's loads, summed afresh, against the result's reactions. `project` is the design, with every node listed. */
export function balancesOf(project: Project, { asked, result }: Answer): Balance[] {
  const { structure, loading } = exportedStructure(project);
  const places = placesOf(project.dimension);
  // Temperature and settlement may leave nothing but round-off, which is small beside a strain of a millionth.
  const locked =
    1e-6 *
    structure.members.reduce((least, { material, area }) => Math.min(least, material.E * area), Infinity);
  return Object.entries(result.cases).map(([id, { reactions, displacements }]) => {
    const applied = handedToEnds(structure, loading(id));
    const resisted = new Float64Array(applied.length);
    const nodes = project.nodes.map(({ id: node }, index) => {
      if (Object.hasOwn(reactions, node))
        reactions[node].forEach((value, k) => (resisted[6 * index + places[k]] = value));
      const isMoved = asked.theory === 'large-displacement' && Object.hasOwn(displacements, node);
      return plus3(
        structure.nodes[index],
        isMoved ? spatial(displacements[node].slice(0, project.dimension)) : ZERO,
      );
    });
    return {
      id,
      loads: resultant(nodes, applied),
      reactions: resultant(nodes, resisted),
      error: imbalanceOf({ ...structure, nodes }, [applied, resisted], locked),
    };
  });
}
