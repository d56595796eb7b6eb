import type { Task } from '../../../solver/design/task';
import type { Analysis } from '../../../solver/mechanics/analysis';
import { bucklingModes } from '../../../solver/mechanics/buckling';
import { demandOf } from '../../../solver/mechanics/codes/demand';
import type { Mode } from '../../../solver/mechanics/eigenmodes';
import type { Statics } from '../../../solver/mechanics/statics';
import type { Structure } from '../../../solver/mechanics/structure';
import { vibrationModes } from '../../../solver/mechanics/vibration';
import type { CaseResponse, Response } from './response';

/** Past this, round-off has eaten too many digits of the solution. */
const ALLOWED_IMBALANCE = 1e-4;

/** The limits, the warnings and the result all ask for modes; each eigenproblem is solved once. */
export function remembered<Keys extends number[]>(
  solve: (...keys: Keys) => Mode[],
): (...keys: Keys) => Mode[] {
  const known = new Map<string, Mode[]>();
  return (...keys) => {
    const modes = known.get(keys.join()) ?? solve(...keys);
    known.set(keys.join(), modes);
    return modes;
  };
}

export function caseResponse(statics: Statics): CaseResponse {
  const { displacements, reactions, axial, imbalance } = statics;
  return {
    displacements,
    reactions,
    axial,
    imbalance,
    allowedImbalance: ALLOWED_IMBALANCE,
    extremes: (member) => statics.extremes(member),
    beam: (member) => statics.beam(member),
    demand(member) {
      const { length, isBeam } = statics.analysis.model.elements[member];
      return demandOf(statics.forces(member), length, isBeam);
    },
  };
}

export function elasticResponse(task: Task, structure: Structure, analysis: Analysis): Response {
  const solved = task.loadings.map((loading) => analysis.solve(loading));
  const drivenBy = solved.findIndex(({ driven }) => driven);
  const driven = solved[drivenBy]?.driven;
  const compliances = solved.slice(0, task.caseCount).map(({ compliance }) => compliance);
  return {
    structure,
    compliance: driven || compliances.length === 0 ? NaN : Math.max(...compliances),
    cases: driven ? [] : solved.map(caseResponse),
    mechanism: driven ? { shape: driven, drivenBy } : analysis.mechanism && { shape: analysis.mechanism },
    buckling: remembered((loading, count) => bucklingModes(analysis, solved[loading], count)),
    vibration: remembered((count) => vibrationModes(analysis, task.massMatrix, count)),
  };
}
