import type { Design } from '../../../solver/design/outcome';
import type { Task } from '../../../solver/design/task';
import { maxNorm } from '../../../solver/linalg/vector';
import type { Analysis } from '../../../solver/mechanics/statics/analysis';
import { barExtremes } from '../../../solver/mechanics/members/worst-section';
import { bucklingModes } from '../../../solver/mechanics/modes/buckling';
import { handedToEnds } from '../../../solver/mechanics/members/end-loads';
import { memberLength } from '../../../solver/mechanics/geometry';
import type { Freedom, Loading, Structure, Support } from '../../../solver/mechanics/structure';
import { netForces, reactionsTo } from './bar-forces';
import { elasticResponse, remembered } from './elastic';
import type { CaseResponse, Response } from './response';

const ALLOWED_IMBALANCE = 1e-6;

/** With no compatibility to meet, a spring can give any reaction. */
function asRigid(support: Support): Support {
  const sprung = (support.springs ?? []).flatMap((stiffness, freedom) =>
    stiffness > 0 ? [freedom as Freedom] : [],
  );
  return { ...support, fixed: [...new Set([...support.fixed, ...sprung])] };
}

function plasticCase(structure: Structure, loading: Loading, forces: ArrayLike<number>): CaseResponse {
  const { members } = structure;
  const axial = Float64Array.from(members, ({ area }, index) => (area > 0 ? forces[index] : 0));
  const loads = handedToEnds(structure, loading);
  const net = netForces(structure, loads, axial);
  const reactions = reactionsTo(net, { ...structure, supports: structure.supports.map(asRigid) });
  const unbalanced = maxNorm(net.map((force, index) => force + reactions[index]));
  return {
    axial,
    reactions,
    imbalance: unbalanced === 0 ? 0 : unbalanced / (maxNorm(loads) || maxNorm(axial)),
    allowedImbalance: ALLOWED_IMBALANCE,
    extremes: (member) => barExtremes(axial[member], members[member].area),
  };
}

/**
 * By the lower-bound theorem a design carries its load if some forces balance it within the members' strength, so the
 * method's own forces are tested for that. Displacements and compliance are those of the design analysed elastically.
 */
export function plasticResponse(task: Task, { structure, forces }: Design, analysis: Analysis): Response {
  if (!forces) throw new Error('a plastic design came without its forces');
  const elastic = elasticResponse(task, structure, analysis);
  const cases = task.loadings.map((loading, index) => ({
    ...plasticCase(structure, loading, forces[index]),
    displacements: elastic.cases[index]?.displacements,
  }));
  return {
    structure,
    cases,
    compliance: elastic.compliance,
    mechanism: elastic.mechanism && { shape: elastic.mechanism.shape },
    buckling: remembered((loading, count) => bucklingModes(analysis, cases[loading].axial, count)),
    vibration: elastic.vibration,
    elastic,
  };
}

/** ‖q_elastic − q‖/‖q‖ in the energy norm Σ q²·l/(E·A), at its worst over the cases: 0 for a compatible design. */
export function incompatibility({ structure, cases }: Response, elastic: Response): number {
  const ratios = cases.map(({ axial }, loading) => {
    let [difference, whole] = [0, 0];
    structure.members.forEach((member, index) => {
      if (member.area === 0) return;
      const flexibility = memberLength(structure, member) / (member.material.E * member.area);
      difference += flexibility * (elastic.cases[loading].axial[index] - axial[index]) ** 2;
      whole += flexibility * axial[index] ** 2;
    });
    return whole > 0 ? Math.sqrt(difference / whole) : 0;
  });
  return Math.max(0, ...ratios);
}
