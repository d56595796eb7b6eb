import { addScaled } from '../../linalg/vector';
import type { DesignState } from './design-state';
import type { Partials } from './response';
import type { ScenarioGradient } from './scenario';

export interface Term {
  weight: number;
  partials: Partials;
}

/** Right-hand sides are solved together, this many at a time. */
const BATCH = 32;

function zeroMotion(state: DesignState): Float64Array {
  return new Float64Array(state.analysis.model.freedoms.places);
}

/** The total derivative of a weighted sum by the parameters, and the adjoint motion of each loading that it needs. */
function pullBack(
  state: DesignState,
  terms: readonly Term[],
): { total: Float64Array; adjoints: Float64Array[] } {
  const total = new Float64Array(state.parameters.all.length);
  const adjointLoads = new Map<number, Float64Array>();
  for (const { weight, partials } of terms) {
    partials.byParameter?.addTo(total, weight);
    if (!partials.byMotion) continue;
    const { loading, vector } = partials.byMotion;
    const load = adjointLoads.get(loading) ?? zeroMotion(state);
    adjointLoads.set(loading, load);
    vector.addTo(load, weight);
  }
  const adjoints = state.analysis.flex([...adjointLoads.values()]);
  [...adjointLoads.keys()].forEach((loading, k) => {
    state.pseudoLoadsOf(loading).forEach((load, parameter) => (total[parameter] += load.dot(adjoints[k])));
  });
  return { total, adjoints };
}

function byVariables(state: DesignState, byParameter: Float64Array, terms: readonly Term[]): Float64Array {
  const gradient = new Float64Array(state.x.length);
  for (const { index, drivers } of state.parameters.all) {
    for (const { variable, weight } of drivers) gradient[variable] += weight * byParameter[index];
  }
  for (const { weight, partials } of terms) partials.byVariable?.addTo(gradient, weight);
  return gradient;
}

/** The gradient of a weighted sum of responses, by one adjoint solve for each loading. */
export function adjointGradient(state: DesignState, terms: readonly Term[]): Float64Array {
  return byVariables(state, pullBack(state, terms).total, terms);
}

/** ∂u/∂x in one loading, for each of some entries of x. */
export function motionRates(
  state: DesignState,
  loading: number,
  variables: readonly number[],
): Float64Array[] {
  const pseudoLoads = state.pseudoLoadsOf(loading);
  const loads = variables.map((variable) => {
    const load = zeroMotion(state);
    for (const { parameter, weight } of state.parameters.byVariable[variable]) {
      pseudoLoads[parameter.index].addTo(load, weight);
    }
    return load;
  });
  return state.analysis.flex(loads);
}

/** The gradient of each response: in each loading by a solve for each variable or for each response, whichever is fewer. */
export function gradientsOf(state: DesignState, responses: readonly Partials[]): Float64Array[] {
  const variables = [...state.x.keys()];
  const gradients: Float64Array[] = [];
  const byLoading = new Map<number, number[]>();
  responses.forEach(({ byMotion }, k) => {
    if (!byMotion) return;
    const others = byLoading.get(byMotion.loading);
    if (others) others.push(k);
    else byLoading.set(byMotion.loading, [k]);
  });

  for (const [loading, rows] of byLoading) {
    if (rows.length <= variables.length) continue;
    for (const row of rows) gradients[row] = explicitGradient(state, responses[row]);
    for (let first = 0; first < variables.length; first += BATCH) {
      const rates = motionRates(state, loading, variables.slice(first, first + BATCH));
      for (const row of rows) {
        rates.forEach(
          (rate, k) => (gradients[row][first + k] += responses[row].byMotion?.vector.dot(rate) ?? 0),
        );
      }
    }
  }
  return responses.map(
    (partials, row) => gradients[row] ?? adjointGradient(state, [{ weight: 1, partials }]),
  );
}

function explicitGradient(state: DesignState, { byParameter, byVariable }: Partials): Float64Array {
  const gradient = new Float64Array(state.x.length);
  byVariable?.addTo(gradient, 1);
  byParameter?.indices.forEach((parameter, k) => {
    for (const { variable, weight } of state.parameters.all[parameter].drivers) {
      gradient[variable] += weight * byParameter.values[k];
    }
  });
  return gradient;
}

/** The rate of each response along a direction of x, by one solve for each loading. */
export function slopesOf(
  state: DesignState,
  responses: readonly Partials[],
  direction: Float64Array,
): Float64Array {
  const changes = new Float64Array(state.parameters.all.length);
  for (const { index, drivers } of state.parameters.all) {
    for (const { variable, weight } of drivers) changes[index] += weight * direction[variable];
  }
  const motions = state.analysis.flex(
    state.statics.map((_, loading) => {
      const load = zeroMotion(state);
      state.pseudoLoadsOf(loading).forEach((vector, parameter) => vector.addTo(load, changes[parameter]));
      return load;
    }),
  );
  const slopes = new Float64Array(responses.length);
  responses.forEach(({ byMotion, byParameter, byVariable }, row) => {
    if (byMotion) slopes[row] += byMotion.vector.dot(motions[byMotion.loading]);
    if (byParameter) slopes[row] += byParameter.dot(changes);
    if (byVariable) slopes[row] += byVariable.dot(direction);
  });
  return slopes;
}

export function scenarioGradientOf(state: DesignState, partials: Partials): ScenarioGradient {
  const { nodes, members } = state.drawn;
  const { total, adjoints } = pullBack(state, [{ weight: 1, partials }]);
  const loads = adjoints[0] ?? zeroMotion(state);
  if (partials.byLoad) addScaled(loads, 1, partials.byLoad);
  const gradient = {
    loads: loads.subarray(0, 6 * nodes.length),
    areas: new Float64Array(members.length),
    modulus: new Float64Array(members.length),
    positions: new Float64Array(3 * nodes.length),
  };
  const { areas, modulus } = state.scenario;
  for (const { index, member, kind, axis } of state.parameters.all) {
    const { area, from, to } = members[member];
    if (kind === 'area') gradient.areas[member] = (total[index] * area) / (areas?.[member] ?? 1);
    else if (kind === 'modulus') gradient.modulus[member] = total[index] / (modulus?.[member] ?? 1);
    else {
      gradient.positions[3 * to + axis] += total[index];
      gradient.positions[3 * from + axis] -= total[index];
    }
  }
  return gradient;
}
