import type { Study } from '../../src/model/schema';
import { tidy } from '../../src/model/units';
import { varyStudy, withoutMethod } from '../studies/study-edits';

/** Whether the study still asks for a design once its uncertainty is taken away. */
export function hasNominalDesign(study: Study | undefined): study is Study {
  return study?.uncertainty !== undefined && study.goal !== 'analyse' && study.goal !== 'max-robustness';
}

export function nominalStudy(study: Study): Study {
  return varyStudy(withoutMethod(study), (draft) => (draft.uncertainty = undefined));
}

/** Every size of the uncertainty, times one factor. */
export function scaledUncertainty(study: Study, factor: number): Study {
  if (factor === 0) return nominalStudy(study);
  return varyStudy(study, (draft) => {
    for (const block of Object.values(draft.uncertainty ?? {})) block.size = tidy((block.size ?? 1) * factor);
  });
}
