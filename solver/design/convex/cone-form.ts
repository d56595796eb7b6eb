import { sum } from '../../linalg/vector';
import { sparseDot, Sum } from '../../optimize/conic/affine';
import type { ConicIterate, SparseVector } from '../../optimize/conic/problem';
import { type Formulation, goalWeight, openOrders } from './formulation';
import type { LinearStructure } from './linear-structure';
import { costsOf, type Question } from './question';

/**
 * Known loads and no frequency: a second-order cone programme in the displacements v and weights α of the loads,
 *
 *   maximise the least, over the area bounds, of  goal + Σ (2·fᵀv − Σ area·e − α·compliance) + the priced linear limits
 *   subject to  e·α ≥ ‖bᵀv‖²  for each member and load.
 *
 * The areas are its multipliers, and its Newton matrix is as sparse as a stiffness matrix.
 */
export function coneForm(structure: LinearStructure, question: Question): Formulation {
  const { space, reference, items, pieces, order, loadings, complianceUnit } = structure;
  const count = items.length;
  const costs = costsOf(space, question);
  const goal = goalWeight(structure, question);
  const cost = new Array<number>(order * loadings.length).fill(0);
  const positive: Sum[] = [];
  const unknown = (price: number): number => cost.push(price) - 1;
  const multiplier = (price: number): number => {
    positive.push(new Sum().add(cost.length, 1));
    return unknown(price);
  };

  // The slope of the Lagrangian along each area, in units of its reference.
  const slopes: Sum[] = [];
  for (const item of items) slopes[item] = new Sum(goal * (costs?.[item] ?? 0) * reference[item]);
  const weights = loadings.map(() => multiplier(costs ? count : 0));
  const secondOrder: Sum[][] = [];
  for (const { item, strains, loads } of pieces) {
    loads.forEach((load, k) => slopes[item].addAll(load, 2 * count * reference[item], k * order));
    for (let k = 0; k < loadings.length && strains.length > 0; k++) {
      const energy = unknown(0);
      slopes[item].add(energy, -1);
      secondOrder.push([
        ...[0.5, -0.5].map((half) => new Sum().add(energy, 0.5).add(weights[k], half)),
        ...strains.map((strain) => new Sum().addAll(strain, Math.sqrt(count * reference[item]), k * order)),
      ]);
    }
  }
  const { volume } = question;
  const volumePrice = volume === undefined ? -1 : multiplier(count);
  for (const item of volume ? items : [])
    slopes[item].add(volumePrice, (count * space.lengths[item] * reference[item]) / (volume ?? 1));
  const orders = openOrders(structure).map(({ place, larger, smaller }) => {
    const price = multiplier(0);
    slopes[larger].add(price, -1);
    slopes[smaller].add(price, reference[smaller] / reference[larger]);
    return { place, larger, price };
  });

  const free = items.filter((item) => space.min[item] < space.max[item]);
  for (const item of items) {
    const [low, high, slope] = [
      space.min[item] / reference[item],
      space.max[item] / reference[item],
      slopes[item],
    ];
    slope.indices.forEach((index, k) => (cost[index] -= low * slope.values[k]));
    if (low < high && high < Infinity) slope.add(multiplier(1), 1 / (high - low));
  }
  const budget = costs ? [] : [weights.reduce((row, weight) => row.add(weight, -1), new Sum(1))];

  const read = ({ x, multipliers }: ConicIterate): ReturnType<Formulation['read']> => {
    const { inequalities } = multipliers();
    const areas = space.min.slice();
    free.forEach((item, k) => (areas[item] += inequalities[k] * reference[item]));
    const alphas = weights.map((weight) => Math.max(x[weight], 1e-14));
    const motions = loadings.map((_, k) => x.slice(k * order, (k + 1) * order).map((v) => -v));
    const orderPrices = space.task.limits.order.map(() => 0);
    for (const { place, larger, price } of orders)
      orderPrices[place] = Math.max(0, x[price]) / count / reference[larger];
    const prices = {
      compliance: sum(alphas),
      energy: (strain: SparseVector) =>
        motions.reduce((total, v, k) => total + sparseDot(strain, v) ** 2 / alphas[k], 0),
      motions,
      axesWork: 0,
      volume: volume ? Math.max(0, x[volumePrice]) / volume : 0,
      goal: goal / count,
      order: orderPrices,
    };
    return { areas, compliance: (costs ? 1 : inequalities[free.length] / count) * complianceUnit, prices };
  };
  const inequalities = [...free.map((item) => slopes[item]), ...budget, ...positive];
  return { problem: { cost, inequalities, secondOrder }, noDesign: 'unbounded', read };
}
