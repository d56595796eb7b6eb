import type { Design } from '../../../solver/design/outcome';
import type { Task } from '../../../solver/design/task';
import { addScaled, dot, maxNorm, plusScaled } from '../../../solver/linalg/vector';
import type { Analysis } from '../../../solver/mechanics/statics/analysis';
import { barExtremes } from '../../../solver/mechanics/members/worst-section';
import { chordOf } from '../../../solver/mechanics/geometry';
import { actionsOf, isLoadedBy, type Actions } from '../../../solver/mechanics/large-displacement/actions';
import { Energy } from '../../../solver/mechanics/large-displacement/energy';
import type { LoadPath } from '../../../solver/mechanics/large-displacement/load-path';
import { runawayMotion, Tangent } from '../../../solver/mechanics/large-displacement/stability';
import { relativeMotion, Truss } from '../../../solver/mechanics/large-displacement/truss';
import type { Shape } from '../../../solver/mechanics/model/shape';
import type { Structure } from '../../../solver/mechanics/structure';
import { dot3, norm3, plus3, vectorAt } from '../../../solver/mechanics/vector3';
import { netForces, reactionsTo } from './bar-forces';
import { elasticResponse } from './elastic';
import type { CaseResponse, Response } from './response';

const ALLOWED_IMBALANCE = 1e-5;

/** Forces from the displacements alone, and their balance with the loads on the deformed shape. */
function deformedCase(structure: Structure, actions: Actions, path: LoadPath): CaseResponse {
  const displacements = path.motions[path.motions.length - 1];
  const axial = Float64Array.from(structure.members, (member, index) => {
    const [chord, delta] = [chordOf(structure, member), relativeMotion(member, displacements)];
    const lengthening = dot3(delta, plus3(delta, chord, 2)) / (norm3(plus3(chord, delta)) + norm3(chord));
    return (member.material.E * member.area * (lengthening - actions.growth[index])) / norm3(chord);
  });
  const sprung = new Float64Array(displacements.length);
  for (const { node, springs = [] } of structure.supports) {
    springs.forEach((stiffness, k) => (sprung[6 * node + k] = -stiffness * displacements[6 * node + k]));
  }
  const nodes = structure.nodes.map((at, node) => plus3(at, vectorAt(displacements, 6 * node)));
  const net = addScaled(netForces({ ...structure, nodes }, actions.loads, axial), 1, sprung);
  const held = reactionsTo(net, structure);
  const unbalanced = maxNorm(plusScaled(net, 1, held));
  return {
    displacements,
    axial,
    reactions: plusScaled(held, 1, sprung),
    imbalance: unbalanced && unbalanced / actions.size,
    allowedImbalance: ALLOWED_IMBALANCE,
    extremes: (member) => barExtremes(axial[member], structure.members[member].area),
    path,
  };
}

/** How the structure moves off at the end of its path, if it does not rest there. */
function instability(structure: Structure, actions: Actions, path: LoadPath): Shape | undefined {
  const truss = new Truss(structure, isLoadedBy(actions));
  const base = truss.reduce(plusScaled(path.motions[path.motions.length - 1], -1, actions.settled));
  const motion =
    path.ending === 'reached'
      ? new Tangent(new Energy(truss, actions, 1, base)).weakMotion()
      : runawayMotion(truss, actions);
  if (!motion) return undefined;
  const nodes = truss.expand(motion);
  const largest = structure.nodes.reduce((most, _, k) => Math.max(most, norm3(vectorAt(nodes, 6 * k))), 0);
  return { nodes: nodes.map((value) => value / largest), beams: new Map() };
}

/** The ends of the method's load paths, each tested for equilibrium and stability. Modes stay the linear ones. */
export function deformedResponse(task: Task, { structure, paths }: Design, analysis: Analysis): Response {
  if (!paths) throw new Error('a large-displacement analysis came without its load paths');
  const actions = task.loadings.map((loading) => actionsOf(structure, loading));
  let linear: Response | undefined;
  const asDrawn = (): Response => (linear ??= elasticResponse(task, structure, analysis));
  const response: Response = {
    structure,
    cases: [],
    compliance: NaN,
    buckling: (loading, count) => (analysis.isMechanism ? [] : asDrawn().buckling(loading, count)),
    vibration: (count) => asDrawn().vibration(count),
    slack: analysis.mechanism,
  };
  for (const [loading, path] of paths.entries()) {
    const shape = instability(structure, actions[loading], path);
    if (shape) return { ...response, mechanism: { shape, drivenBy: loading } };
    if (path.ending !== 'reached') return { ...response, unfinished: { loading, path } };
  }
  const cases = paths.map((path, loading) => deformedCase(structure, actions[loading], path));
  const works = cases
    .slice(0, task.caseCount)
    .map(({ displacements = [] }, loading) => dot(displacements, actions[loading].loads));
  return { ...response, cases, compliance: works.length > 0 ? Math.max(...works) : NaN };
}
