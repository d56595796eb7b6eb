import { geometricForm, stiffnessForm, type Form, type MassMatrix } from '../../../mechanics/members/forms';
import { addElasticForces, noEndValues, scatter } from '../../../mechanics/members/member-ends';
import { endWeights } from '../../../mechanics/members/member-forces';
import { formBetween } from '../../../mechanics/model/assembly';
import type { Model } from '../../../mechanics/model/model';
import { bucklingModes } from '../../../mechanics/modes/buckling';
import type { Mode } from '../../../mechanics/modes/eigenmodes';
import { inertiaOf, vibrationModes } from '../../../mechanics/modes/vibration';
import type { DesignState } from '../design-state';
import { geometricOf, massOf, stiffnessOf, type VaryingMatrix } from '../member-matrices';
import type { Partials } from '../response';
import { SparseVector } from '../sparse-vector';

/** The largest μ of B·φ = μ·K·φ, descending, with φᵀKφ = 1. */
export interface Eigenvalues {
  values: readonly number[];
  modes: readonly Mode[];
  /** Of factor·φᵢᵀ(B − μ·K)φⱼ with the modes held still, which for i = j are those of factor·μᵢ. */
  partials(i: number, j: number, factor: number): Partials;
}

/** μ = 1/ω², with B the mass matrix. */
export function vibrationEigenvalues(state: DesignState, kind: MassMatrix, count: number): Eigenvalues {
  const modes = vibrationModes(state.analysis, kind, count, 1);
  const values = modes.map(({ value }) => (2 * Math.PI * value) ** -2);
  let mass: VaryingMatrix | undefined;
  return {
    values,
    modes,
    partials(i, j, factor) {
      mass ??= massOf(state, inertiaOf(state.analysis, kind));
      return {
        byParameter: pencilRates(state, mass, factor, modes[i], modes[j], (values[i] + values[j]) / 2),
      };
    },
  };
}

/** μ = 1/λ, with B = −K_G, which follows the axial forces and so the motion too. */
export function bucklingEigenvalues(state: DesignState, loading: number, count: number): Eigenvalues {
  const modes = bucklingModes(state.analysis, state.statics[loading], count, 1);
  const values = modes.map(({ value }) => 1 / value);
  return {
    values,
    modes,
    partials(i, j, factor) {
      const [a, b] = [modes[i], modes[j]];
      const vector = softeningByMotion(state.analysis.model, a, b, factor);
      const mean = (values[i] + values[j]) / 2;
      return {
        byMotion: { loading, vector },
        byParameter: pencilRates(state, geometricOf(state, loading), -factor, a, b, -mean),
      };
    },
  };
}

/** The derivative of −factor·aᵀ·K_G·b by the motion, which sets the axial forces. */
export function softeningByMotion(model: Model, a: Mode, b: Mode, factor: number): SparseVector {
  const vector = new SparseVector();
  for (const element of model.live) {
    const perForce = geometricForm({ start: 1, terms: [] }, -factor / element.length);
    const [left, right] = [a, b].map(({ mesh, motion }) => mesh.fieldsOf(element, motion));
    const axial = formBetween(a.mesh, element, perForce, left, right);
    const weights = endWeights({ axial, momentY: 0, momentZ: 0 }, { xi: 0, after: true });
    scatter(element, addElasticForces(noEndValues(), element.stiffness, weights), (place, value) =>
      vector.add(place, value),
    );
  }
  return vector;
}

/** factor·aᵀ(∂B − μ·∂K)b for each parameter. */
function pencilRates(
  state: DesignState,
  matrix: VaryingMatrix,
  factor: number,
  a: Mode,
  b: Mode,
  mu: number,
): SparseVector {
  const { mesh } = a;
  const stiffness = stiffnessOf(state);
  const vector = new SparseVector();
  for (const element of state.analysis.model.live) {
    const parameters = state.parameters.byMember[element.index];
    if (parameters.length === 0) continue;
    const pencil = (ofB: Form, ofK: Form, left: number[][], right: number[][]): number =>
      formBetween(mesh, element, ofB, left, right) - mu * formBetween(mesh, element, ofK, left, right);
    const [left, right] = [mesh.fieldsOf(element, a.motion), mesh.fieldsOf(element, b.motion)];
    for (const parameter of parameters) {
      let rate = pencil(matrix.rateOf(parameter), stiffness.rateOf(parameter), left, right);
      if (parameter.kind === 'chord') {
        const [ofB, ofK, rates] = [matrix.formOf(element), stiffnessForm(element), state.ratesBy(parameter)];
        rate += pencil(ofB, ofK, mesh.fieldsOf(element, a.motion, rates), right);
        rate += pencil(ofB, ofK, left, mesh.fieldsOf(element, b.motion, rates));
      }
      vector.add(parameter.index, factor * rate);
    }
  }
  return vector;
}
