import type { Element } from '../../mechanics/members/element';
import {
  axialForceOf,
  geometricForm,
  stiffnessForm,
  sumOfForms,
  type Form,
} from '../../mechanics/members/forms';
import type { MatrixRecipe } from '../../mechanics/model/assembly';
import type { Inertia } from '../../mechanics/modes/vibration';
import type { DesignState } from './design-state';
import type { Parameter } from './parameters';

/** A matrix of the structure, with the rate of each member's form by its parameters, at constant motion. */
export interface VaryingMatrix extends MatrixRecipe {
  formOf(element: Element): Form;
  rateOf(parameter: Parameter): Form;
}

export function stiffnessOf(state: DesignState): VaryingMatrix {
  return {
    nodal: state.analysis.model.springs,
    formOf: stiffnessForm,
    rateOf: (parameter) => stiffnessForm(state.ratesBy(parameter)),
  };
}

export function massOf(state: DesignState, { nodal, formOf }: Inertia): VaryingMatrix {
  return {
    nodal,
    formOf,
    rateOf: (parameter) => formOf(state.element(parameter.member), state.ratesBy(parameter)),
  };
}

export function geometricOf(state: DesignState, loading: number): VaryingMatrix {
  return {
    formOf: ({ index, length }) => geometricForm(axialForceOf(state.forces(loading, index)), 1 / length),
    rateOf(parameter) {
      const { index, length } = state.element(parameter.member);
      const rates = state.ratesBy(parameter);
      return sumOfForms(
        geometricForm(axialForceOf(state.forces(loading, index, parameter)), 1 / length),
        geometricForm(axialForceOf(state.forces(loading, index)), -rates.length / length ** 2),
      );
    },
  };
}
