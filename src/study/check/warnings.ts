import { exceeds } from '../../model/results/utilisation';
import type { Check } from '../../model/schema';
import { formatDigits } from '../../model/units';
import type { CompiledStudy } from '../compile';
import { leastBucklingFactor, memberUse } from './limits';
import { incompatibility } from './plastic';
import type { Response } from './response';
import { describeMotion, excess, where } from './wording';

/** An elastic excess below this says nothing about a plastic design but that it was solved to a finite gap. */
const NOTABLE_EXCESS = 1e-3;

/** What the study did not ask about, and an engineer would want to know. */
export function unaskedWarnings(
  { task, ids }: CompiledStudy,
  response: Response,
  stability?: number,
): string[] {
  const warnings: string[] = [];
  const { limits } = task;
  if (response.mechanism) {
    warnings.push(
      `The design is a mechanism that these loads do not drive: ${describeMotion(response.mechanism.shape, ids)}. Any other load needs bracing.`,
    );
  }
  if (!limits.stress && !limits.code) {
    const use = memberUse('stress', task, response);
    if (exceeds(use.utilisation)) {
      warnings.push(
        `The allowable stress is exceeded ${excess(use.utilisation)}${where(use, ids)}. The study sets no stress limit.`,
      );
    }
  }
  if (!limits.memberBuckling && !limits.code) {
    const use = memberUse('memberBuckling', task, response);
    if (exceeds(use.utilisation)) {
      warnings.push(
        `The Euler load is exceeded ${excess(use.utilisation)}${where(use, ids)}. The study sets no member buckling limit.`,
      );
    }
  }
  if (!limits.stability && stability !== undefined && exceeds(1 / stability)) {
    warnings.push(
      `The structure buckles as a whole before the load is reached: its buckling factor is ${formatDigits(stability, 3)}. The study sets no stability limit.`,
    );
  }
  return warnings;
}

/** How a plastic design fares when its members must also fit together elastically. */
export function elasticComparison(
  { task, ids }: CompiledStudy,
  plastic: Response,
): { elastic?: Check['elastic']; warnings: string[] } {
  const { elastic } = plastic;
  if (!elastic) return { warnings: [] };
  if (elastic.cases.length < task.caseCount) {
    return { warnings: ['The design could not be analysed elastically, so its displacements are unknown.'] };
  }
  const warnings: string[] = [];
  const stress = memberUse('stress', task, elastic);
  if (stress.utilisation > 1 + NOTABLE_EXCESS) {
    warnings.push(
      `Analysed elastically, this plastic design exceeds the allowable stress ${excess(stress.utilisation)}${where(stress, ids)}. It relies on yielding to share the load.`,
    );
  }
  const { stability } = task.limits;
  const factor = stability && leastBucklingFactor(task, elastic);
  if (stability && factor !== undefined && stability / factor > 1 + NOTABLE_EXCESS) {
    const cause = factor === 0 ? ': a joint that only tension holds in place loses that tension' : '';
    warnings.push(
      `With elastic forces the buckling factor is ${formatDigits(factor)}, short of the ${stability} asked for${cause}. Solve in elastic theory for a design that is stable before it yields.`,
    );
  }
  return {
    elastic: {
      stressUtilisation: stress.utilisation,
      incompatibility: incompatibility(plastic, elastic),
      stability: Number.isFinite(factor) ? factor : undefined,
    },
    warnings,
  };
}
