import type { LoadPath } from '../../../solver/mechanics/large-displacement/load-path';
import { formatDigits } from '../../model/units';
import type { CompiledStudy, Ids } from '../compile';
import type { Response } from './response';
import { describeMotion } from './wording';

const times = (factor: number): string => `${formatDigits(factor, 4)} times the load`;

/** Every snap and bifurcation on the way to the full load. */
export function criticalWarnings({ cases }: Response, ids: Ids): string[] {
  return cases.flatMap(({ path }, loading) => {
    const { snap = Infinity, bifurcation = Infinity } = path ?? {};
    const under = `Under "${ids.loadings[loading]}" the structure`;
    const warnings: string[] = [];
    if (snap < 1) {
      warnings.push(
        `${under} snaps through at ${times(snap)}. The figures are those of the shape after the snap, at rest and still elastic.`,
      );
    }
    if (bifurcation < 1) {
      warnings.push(
        `${under} buckles (a bifurcation) at ${times(bifurcation)}. The figures are those of one buckled shape; there may be others.`,
      );
    }
    return warnings;
  });
}

/** What else the reader of a large-displacement analysis should know. */
export function pathWarnings({ task, study, ids }: CompiledStudy, { slack }: Response): string[] {
  if (task.theory !== 'large-displacement') return [];
  const warnings: string[] = [];
  if (slack) {
    warnings.push(
      `As drawn, the structure is a mechanism: ${describeMotion(slack, ids)}. It is stiff only under load, as a chain or a net is.`,
    );
  }
  if (study.modes?.buckling || study.modes?.vibration || task.limits.stability) {
    warnings.push(
      'The modes, with their factors and frequencies, are those of linear theory on the shape as drawn.',
    );
  }
  return warnings;
}

export function whyUnfinished({ ending, factors, snap }: LoadPath, loading: string): string {
  const place = `${times(factors[factors.length - 1])} under "${loading}"`;
  const snapped = snap === undefined ? '' : ` The structure snaps through at ${times(snap)}.`;
  return ending === 'stopped'
    ? `The analysis was stopped at ${place}.${snapped}`
    : `No stable equilibrium was found beyond ${place}.${snapped} The structure may be at its limit there, or another minimizer may get further.`;
}
