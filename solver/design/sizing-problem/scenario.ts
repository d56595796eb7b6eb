import { chordOf, upOf } from '../../mechanics/geometry';
import { UNLOADED } from '../../mechanics/loading';
import type { Loading, NodalLoad, Structure } from '../../mechanics/structure';
import { plus3, unit3, vectorAt } from '../../mechanics/vector3';
import type { Task } from '../task';

/** One way in which the structure as built, and its loads, may differ from the drawing. */
export interface Scenario {
  /** Added to every loading. */
  loads?: readonly NodalLoad[];
  /** A factor on each member's area, and on its E and G. */
  areas?: ArrayLike<number>;
  modulus?: ArrayLike<number>;
  /** Three offsets for each node. */
  positions?: ArrayLike<number>;
}

/** The derivatives of one response by a scenario. Those of a tolerance that the task lacks are 0. */
export interface ScenarioGradient {
  /** By the force and the moment at each node: six numbers a node. */
  loads: Float64Array;
  areas: Float64Array;
  modulus: Float64Array;
  positions: Float64Array;
}

export function asBuilt(drawn: Structure, { areas, modulus, positions }: Scenario): Structure {
  if (!areas && !modulus && !positions) return drawn;
  const members = drawn.members.map((member, index) => {
    const { material } = member;
    const stiffer = modulus?.[index] ?? 1;
    return {
      ...member,
      area: member.area * (areas?.[index] ?? 1),
      material: { ...material, E: material.E * stiffer, G: material.G * stiffer },
      // A column that is out of plumb still faces the way it was drawn.
      up: upOf(member, unit3(chordOf(drawn, member))),
    };
  });
  const nodes = positions
    ? drawn.nodes.map((at, node) => plus3(at, vectorAt(positions, 3 * node)))
    : drawn.nodes;
  return { ...drawn, nodes, members };
}

export function withScenarioLoads(loading: Loading, { loads }: Scenario): Loading {
  return loads ? { ...loading, nodal: [...loading.nodal, ...loads] } : loading;
}

/** The task's loadings, and which are its cases. Uncertain loads with no case act in an empty one, added last. */
export function loadingsOf(task: Task): { loadings: readonly Loading[]; cases: readonly number[] } {
  const { loadings, caseCount, uncertainty } = task;
  if (caseCount === 0 && uncertainty.loads)
    return { loadings: [...loadings, UNLOADED], cases: [loadings.length] };
  return { loadings, cases: Array.from({ length: caseCount }, (_, index) => index) };
}
