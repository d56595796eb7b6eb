import type { Measures } from '../../../mechanics/members/element';
import type { NodalLoad } from '../../../mechanics/structure';
import { DesignState } from '../../sizing-problem/design-state';
import type { Parameter } from '../../sizing-problem/parameters';
import type { Response } from '../../sizing-problem/response';
import { withScenarioLoads } from '../../sizing-problem/scenario';
import { adjointGradient, single } from '../../sizing-problem/sensitivities';

/** The same design with further loads in one loading: one more solve, and no new factor. */
export class Reloaded extends DesignState {
  constructor(
    private readonly base: DesignState,
    loading: number,
    loads: readonly NodalLoad[],
  ) {
    const { parameters, x, scenario, drawn, analysis, statics } = base;
    const solved = analysis.solve(withScenarioLoads(statics[loading].loading, { loads }));
    super(parameters, x, scenario, drawn, analysis, statics.with(loading, solved));
  }

  override ratesBy(parameter: Parameter): Measures {
    return this.base.ratesBy(parameter);
  }
}

/** By x. At a worst load this is the gradient of the worst case too, as that load may be held still (Danskin). */
export function gradientIn(state: DesignState, response: (state: DesignState) => Response): Float64Array {
  return adjointGradient(state, single(response(state).partials()));
}
