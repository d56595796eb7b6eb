import type { Task } from '../../../solver/design/task';
import type { Structure } from '../../../solver/mechanics/structure';
import type { BeamResult, CaseResult } from '../../model/schema';
import { reportable } from '../check';
import { memberLimitsOf, memberUtilisations } from '../check/member-limits';
import type { CaseResponse } from '../check/response';
import type { Naming } from './naming';
import { pathResult } from './path';

/** Beams × loadings above which diagrams are brief: in full, each takes 3 kB. */
const MOST_FULL_DIAGRAMS = 5000;

function beamResults(
  task: Task,
  structure: Structure,
  { beam }: CaseResponse,
  naming: Naming,
  onlyAsJson: boolean,
): CaseResult['beams'] {
  const { members, dimension } = structure;
  const beams = [...members.keys()].filter(
    (member) => members[member].type === 'beam' && members[member].area > 0,
  );
  if (!beam || beams.length === 0) return undefined;
  const isBrief = beams.length * task.loadings.length > MOST_FULL_DIAGRAMS;
  const diagram = (member: number): BeamResult => {
    const {
      stations,
      axial,
      shearY,
      momentZ,
      shearZ,
      momentY,
      torsion,
      deflection: shifts,
    } = beam(member, isBrief);
    const deflection = shifts.map((at) => naming.point(at));
    return dimension === 2
      ? { stations, axial, shearY, momentZ, deflection }
      : { stations, axial, shearY, momentZ, deflection, shearZ, momentY, torsion };
  };
  if (!onlyAsJson) return naming.byMember(diagram, beams);
  // Diagrams are most of a large result. Each is then made as it is written, and none is kept.
  const deferred = (member: number): unknown => ({ toJSON: () => diagram(member) });
  return naming.byMember(deferred, beams) as CaseResult['beams'];
}

export function caseResult(
  task: Task,
  structure: Structure,
  response: CaseResponse,
  naming: Naming,
  onlyAsJson = false,
): CaseResult {
  const asked = memberLimitsOf(task);
  const utilisations = (asked.length > 0 ? asked : (['stress'] as const)).map((kind) =>
    memberUtilisations(kind, task, structure, response),
  );
  const stress = (member: number): number => {
    if (structure.members[member].area === 0) return 0;
    const { tension, compression } = response.extremes(member);
    return compression > tension ? -compression : tension;
  };
  return {
    displacements: response.displacements ? naming.vectors(response.displacements) : {},
    reactions: naming.vectors(
      response.reactions,
      structure.supports.map(({ node }) => node),
    ),
    axial: naming.byMember((member) => response.axial[member] + 0),
    stress: naming.byMember(stress),
    utilisation: naming.byMember((member) =>
      reportable(utilisations.reduce((most, values) => Math.max(most, values[member]), -Infinity)),
    ),
    beams: beamResults(task, structure, response, naming, onlyAsJson),
    path: response.path && pathResult(response.path, naming.ids),
  };
}
