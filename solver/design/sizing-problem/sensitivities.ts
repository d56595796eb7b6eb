import { addScaled } from '../../linalg/vector';
import type { DesignState } from './design-state';
import type { Partials } from './response';
import type { ScenarioGradient } from './scenario';

/** Responses with a weight each. Those of weight 0 are never asked for their partial derivatives. */
interface WeightedSum {
  weights: ArrayLike<number>;
  partialsOf(term: number): Partials;
}

export function single(partials: Partials): WeightedSum {
  return { weights: [1], partialsOf: () => partials };
}

/** Right-hand sides are solved together, this many at a time. */
const BATCH = 32;

function zeroMotion(state: DesignState): Float64Array {
  return new Float64Array(state.analysis.model.freedoms.places);
}

/** The total derivative of a sum by the parameters, its own by x, and the adjoint motion of each loading in it. */
function pullBack(
  state: DesignState,
  { weights, partialsOf }: WeightedSum,
): { total: Float64Array; direct: Float64Array; adjoints: Float64Array[] } {
  const total = new Float64Array(state.parameters.all.length);
  const direct = new Float64Array(state.x.length);
  const adjointLoads: (Float64Array | undefined)[] = [];
  for (let term = 0; term < weights.length; term++) {
    const weight = weights[term];
    if (weight === 0) continue;
    const { byMotion, byParameter, byVariable } = partialsOf(term);
    byParameter?.addTo(total, weight);
    byVariable?.addTo(direct, weight);
    byMotion?.vector.addTo((adjointLoads[byMotion.loading] ??= zeroMotion(state)), weight);
  }
  const loadings = [...adjointLoads.keys()].filter((loading) => adjointLoads[loading]);
  const adjoints = state.analysis.flex(adjointLoads.filter((load) => load !== undefined));
  loadings.forEach((loading, k) => {
    state.pseudoLoadsOf(loading).forEach((load, parameter) => (total[parameter] += load.dot(adjoints[k])));
  });
  return { total, direct, adjoints };
}

/** The gradient of a weighted sum of responses, by one adjoint solve for each loading. */
export function adjointGradient(state: DesignState, sum: WeightedSum): Float64Array {
  const { total, direct: gradient } = pullBack(state, sum);
  for (const { index, drivers } of state.parameters.all) {
    for (const { variable, weight } of drivers) gradient[variable] += weight * total[index];
  }
  return gradient;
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
  return responses.map((partials, row) => gradients[row] ?? adjointGradient(state, single(partials)));
}

function explicitGradient(state: DesignState, { byParameter, byVariable }: Partials): Float64Array {
  const gradient = new Float64Array(state.x.length);
  byVariable?.addTo(gradient, 1);
  byParameter?.forEach((parameter, rate) => {
    for (const { variable, weight } of state.parameters.all[parameter].drivers) {
      gradient[variable] += weight * rate;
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
  const { total, adjoints } = pullBack(state, single(partials));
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
