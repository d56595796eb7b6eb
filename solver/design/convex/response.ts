/** What a design does, by ordinary analysis. */
import { vibrationModes } from '../../mechanics/modes/vibration';
import { Analysis } from '../../mechanics/statics/analysis';
import { worstCompliances } from '../robust/worst-compliance';
import type { Task } from '../task';
import type { Areas, Space } from './space';

export function analyse(space: Space, areas: Areas): Analysis {
  return new Analysis(space.structureOf(areas));
}

/** The largest over the study's cases and uncertain loads; Infinity if any drives a mechanism. */
export function complianceOf({ loadings, caseCount, uncertainty }: Task, analysis: Analysis): number {
  const cases = loadings.slice(0, caseCount).map((loading) => analysis.solve(loading));
  if (cases.some(({ driven }) => driven)) return Infinity;
  const values = uncertainty.loads
    ? worstCompliances(analysis, cases, uncertainty.loads)
    : cases.map(({ compliance }) => compliance);
  return Math.max(0, ...values);
}

/** Infinity where no mass can move. */
export function frequencyOf({ massMatrix }: Task, analysis: Analysis): number {
  return vibrationModes(analysis, massMatrix, 1)[0]?.value ?? Infinity;
}
