import type { SparseSymmetric } from '../../linalg/sparse/symmetric';
import { STRETCH, type Element } from '../../mechanics/members/element';
import { geometricForm } from '../../mechanics/members/forms';
import { gather } from '../../mechanics/members/member-ends';
import { assemble, memberEntries, type EntrySink } from '../../mechanics/model/assembly';
import type { Mesh } from '../../mechanics/model/mesh';
import { USUAL_PIECES } from '../../mechanics/modes/subdivision';
import { inertiaOf } from '../../mechanics/modes/vibration';
import type { Patch } from '../../optimize/programme';
import type { DesignState } from './design-state';
import type { SizingEvaluation } from './evaluation';
import { geometricOf, massOf, stiffnessOf, type VaryingMatrix } from './member-matrices';
import { motionRates } from './sensitivities';

export interface MatrixForm {
  value: SparseSymmetric;
  /** By an entry of x. */
  derivative(variable: number): Patch[];
}

export interface LoadForm {
  value: Float64Array;
  derivative(variable: number): Float64Array;
}

/** The matrices of one design on its unknowns, in the task's units. Each is made when it is first asked for. */
export interface MatrixForms {
  order: number;
  /** Unknowns held because nothing resists them. Their rows and columns are zero in every form. */
  held: readonly number[];
  readonly stiffness: MatrixForm;
  readonly mass: MatrixForm;
  /** K_G. Its derivative includes that of the axial forces. */
  geometric(loading: number): MatrixForm;
  /** The applied loads f, without temperature and settlements. Without those two, compliance is fᵀK⁻¹f. */
  load(loading: number): LoadForm;
}

/** Beams are subdivided as far as the task's frequency and stability need. */
export function matrixForms({ state, problem: { task } }: SizingEvaluation): MatrixForms {
  const { model, freeMotions } = state.analysis;
  const vibrates = task.goal === 'max-frequency' || task.limits.frequency !== undefined;
  const mesh =
    vibrates || task.limits.stability !== undefined
      ? model.mesh.subdivided({
          pieces: new Uint8Array(model.elements.length).fill(USUAL_PIECES),
          allFields: vibrates,
        })
      : model.mesh;
  const made: { stiffness?: MatrixForm; mass?: MatrixForm } = {};
  return {
    order: mesh.order,
    held: freeMotions.held,
    get stiffness() {
      return (made.stiffness ??= matrixForm(state, mesh, stiffnessOf(state)));
    },
    get mass() {
      return (made.mass ??= matrixForm(
        state,
        mesh,
        massOf(state, inertiaOf(state.analysis, task.massMatrix)),
      ));
    },
    geometric: (loading) => geometricMatrixForm(state, mesh, loading),
    load: (loading) => loadForm(state, mesh, loading),
  };
}

function matrixForm(state: DesignState, mesh: Mesh, matrix: VaryingMatrix): MatrixForm {
  const { model, freeMotions } = state.analysis;
  const held = new Set(freeMotions.held);
  return {
    value: assemble(mesh, model.live, matrix, freeMotions.held),
    derivative: (variable) =>
      state.parameters.byVariable[variable].flatMap(({ parameter, weight }) => {
        const element = state.element(parameter.member);
        if (element.area === 0) return [];
        return patchOf(held, weight, (sink) => {
          memberEntries(mesh, element, matrix.rateOf(parameter), sink);
          if (parameter.kind === 'chord') {
            memberEntries(mesh, element, matrix.formOf(element), sink, state.ratesBy(parameter));
          }
        });
      }),
  };
}

function geometricMatrixForm(state: DesignState, mesh: Mesh, loading: number): MatrixForm {
  const { model, freeMotions } = state.analysis;
  const held = new Set(freeMotions.held);
  const { value, derivative } = matrixForm(state, mesh, geometricOf(state, loading));
  const perForce = (element: Element): Patch =>
    patchOf(held, 1 / element.length, (sink) =>
      memberEntries(mesh, element, geometricForm({ start: 1, terms: [] }, 1), sink),
    );
  const unitPatches = model.live.map(perForce);
  return {
    value,
    derivative(variable) {
      const [motionRate] = motionRates(state, loading, [variable]);
      const throughForces = model.live.map((element, k): Patch => {
        const c = gather(element, motionRate);
        const forceRate = element.stiffness[STRETCH] * (c[6 + STRETCH] - c[STRETCH]);
        return {
          indices: unitPatches[k].indices,
          values: unitPatches[k].values.map((entry) => entry * forceRate),
        };
      });
      return [...derivative(variable), ...throughForces];
    },
  };
}

function loadForm(state: DesignState, mesh: Mesh, loading: number): LoadForm {
  const { model, freeMotions } = state.analysis;
  const onUnknowns = (forces: Float64Array): Float64Array => {
    const vector = new Float64Array(mesh.order);
    vector.set(model.freedoms.reduce(forces));
    for (const unknown of freeMotions.held) vector[unknown] = 0;
    return vector;
  };
  return {
    value: onUnknowns(state.statics[loading].applied),
    derivative(variable) {
      const rate = new Float64Array(model.freedoms.places);
      for (const { parameter, weight } of state.parameters.byVariable[variable]) {
        state.loadRate(loading, parameter, (place, value) => (rate[place] += weight * value));
      }
      return onUnknowns(rate);
    },
  };
}

function patchOf(held: ReadonlySet<number>, factor: number, write: (sink: EntrySink) => void): Patch {
  const indices: number[] = [];
  const slotOf = (unknown: number): number => {
    const slot = indices.indexOf(unknown);
    return slot >= 0 ? slot : indices.push(unknown) - 1;
  };
  const entries: [number, number, number][] = [];
  write((i, j, value) => held.has(i) || held.has(j) || entries.push([slotOf(i), slotOf(j), factor * value]));
  const size = indices.length;
  const values = new Float64Array(size * size);
  for (const [i, j, value] of entries) {
    values[i * size + j] += value;
    if (i !== j) values[j * size + i] += value;
  }
  return { indices, values };
}
