import type { Task } from '../../../solver/design/task';
import type { Analysis } from '../../../solver/mechanics/statics/analysis';
import { bucklingModes, isStableTo } from '../../../solver/mechanics/modes/buckling';
import { demandOf } from '../../../solver/mechanics/codes/demand';
import type { Mode } from '../../../solver/mechanics/modes/eigenmodes';
import type { Statics } from '../../../solver/mechanics/statics/statics';
import type { Structure } from '../../../solver/mechanics/structure';
import { vibrationModes } from '../../../solver/mechanics/modes/vibration';
import type { CaseResponse, Response } from './response';

/** Past this, round-off has eaten too many digits of the solution. */
const ALLOWED_IMBALANCE = 1e-4;

/** The limits, the warnings and the result all ask for modes. Those found already serve for any smaller count. */
export function remembered(solve: Response['buckling']): Response['buckling'] {
  const known = new Map<number, { count: number; modes: Mode[] }>();
  return (loading, count) => {
    let found = known.get(loading);
    if (!found || found.count < count) known.set(loading, (found = { count, modes: solve(loading, count) }));
    return found.modes.slice(0, count);
  };
}

export function caseResponse(statics: Statics): CaseResponse {
  const { displacements, reactions, axial, imbalance, compliance } = statics;
  return {
    compliance,
    displacements,
    reactions,
    axial,
    imbalance,
    allowedImbalance: ALLOWED_IMBALANCE,
    extremes: (member) => statics.extremes(member),
    beam: (member, brief) => statics.beam(member, brief),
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
  const vibration = remembered((_, count) => vibrationModes(analysis, task.massMatrix, count));
  return {
    structure,
    compliance: driven || compliances.length === 0 ? NaN : Math.max(...compliances),
    cases: driven ? [] : solved.map(caseResponse),
    mechanism: driven ? { shape: driven, drivenBy } : analysis.mechanism && { shape: analysis.mechanism },
    buckling: remembered((loading, count) => bucklingModes(analysis, solved[loading], count)),
    isStableTo: (loading, factor) => isStableTo(analysis, solved[loading], factor),
    vibration: (count) => vibration(0, count),
  };
}
