import { maxNorm } from '../../../linalg/vector';
import { isTruss } from '../../../mechanics/geometry';
import { hasSelfWeight } from '../../../mechanics/loading';
import { addNodalLoads, handedToEnds } from '../../../mechanics/members/end-loads';
import { noEndValues, scatter } from '../../../mechanics/members/member-ends';
import { Model } from '../../../mechanics/model/model';
import type { Structure } from '../../../mechanics/structure';
import { affine } from '../../../optimize/conic/affine';
import type { Affine } from '../../../optimize/conic/problem';
import { solveConic } from '../../../optimize/conic/solve-conic';
import { variableCosts } from '../../costs';
import { loadingsOf } from '../../sizing-problem/scenario';
import type { Task } from '../../task';

/** Member forces, over all cases and patterns, up to which the bound is worth its time. */
const MOST_FORCES = 3000;

function applies({ goal, structure, limits, moves, loadings, uncertainty }: Task): boolean {
  const forces = structure.members.length * (loadings.length + (uncertainty.loads?.patterns.length ?? 0));
  return (
    limits.stress &&
    (goal === 'max-robustness'
      ? limits.volume !== undefined
      : goal === 'min-volume' || goal === 'min-weight') &&
    moves.length === 0 &&
    forces <= MOST_FORCES &&
    isTruss(structure) &&
    !loadings.some(hasSelfWeight)
  );
}

/** The equations of equilibrium with every member there. A spring can take any force, so its node has none. */
function equilibriumOf(structure: Structure): { model: Model; rows: [number, number][][] } {
  const supports = structure.supports.map((support) =>
    support.springs ? { node: support.node, fixed: [0, 1, 2] as const } : support,
  );
  const model = new Model({
    ...structure,
    supports,
    members: structure.members.map((bar) => ({ ...bar, area: 1 })),
  });
  const rows = Array.from({ length: model.freedoms.count }, (): [number, number][] => []);
  for (const element of model.elements) {
    const pull = new Float64Array(model.freedoms.places);
    scatter(element, noEndValues().with(0, -1).with(6, 1), (place, value) => (pull[place] += value));
    model.freedoms
      .reduce(pull)
      .forEach((value, row) => value !== 0 && rows[row].push([element.index, value]));
  }
  return { model, rows };
}

/**
 * A proved bound on the goal of a truss under stress limits. Elastic forces are an affine function q + Y·w of the
 * uncertain load; letting them be any such function in equilibrium, with no other limit, leaves a cone programme.
 * `found` is a safe design and `goal` its value: they set the units, and cap the unknowns of any better one.
 */
export function affineBound(
  task: Task,
  found: Structure,
  goal: number,
  shouldStop: () => boolean,
): number | undefined {
  const { loads } = task.uncertainty;
  if (!loads || !applies(task) || !(goal > 0 && goal < Infinity)) return undefined;
  const { structure, variables, limits } = task;
  const { model, rows } = equilibriumOf(structure);
  const isRobustness = task.goal === 'max-robustness';
  const area = maxNorm(found.members.map((member) => member.area));
  const force =
    area * maxNorm(structure.members.flatMap(({ material }) => [material.tension, material.compression]));

  const magnitudes: number[] = [];
  const unknown = (most: number): number => magnitudes.push(most) - 1;
  // Each is a share of the volume limit, or of the goal found.
  const [costs, budget] = isRobustness
    ? [variableCosts({ ...task, jointCost: 0 }), limits.volume ?? NaN]
    : [variableCosts(task), goal];
  const prices = costs.map((cost) => (area * cost) / budget);
  const [equalities, inequalities, secondOrder]: [Affine[], Affine[], Affine[][]] = [[], [], []];
  const areaOf: number[] = [];
  variables.forEach(({ members, min, max }, k) => {
    unknown(Math.min(max / area, 1 / prices[k]));
    inequalities.push(affine(-min / area, [k, 1]));
    if (max < Infinity) inequalities.push(affine(max / area, [k, -1]));
    for (const member of members) areaOf[member] = k;
  });
  if (!magnitudes.every(Number.isFinite)) return undefined;
  // The size as a multiple of the one found. A bound beyond its cap is no proof, and no use.
  const MOST_GAIN = 10;
  const size = isRobustness ? unknown(MOST_GAIN) : undefined;
  if (size !== undefined) inequalities.push(affine(1, ...prices.map((price, k) => [k, -price] as const)));

  const forcesFor = (load: Float64Array, factor: number, by?: number): number[] => {
    const forces = areaOf.map((k) => unknown(magnitudes[k]));
    model.freedoms.reduce(load).forEach((value, row) => {
      const terms = rows[row].map(([member, cosine]) => [forces[member], cosine] as const);
      const demand = (-factor * value) / force;
      if (terms.length === 0) return;
      equalities.push(by === undefined ? affine(demand, ...terms) : affine(0, [by, demand], ...terms));
    });
    return forces;
  };
  const { loadings, cases } = loadingsOf(task);
  const nominal = cases.map((k) => forcesFor(handedToEnds(model.structure, loadings[k]), 1));
  const policy = loads.patterns.map((pattern) =>
    forcesFor(
      addNodalLoads(new Float64Array(model.freedoms.places), pattern),
      isRobustness ? goal : loads.size,
      size,
    ),
  );
  structure.members.forEach(({ material }, member) => {
    const k = areaOf[member];
    const parts = policy.map((forces) => forces[member]);
    const spreads = (loads.set === 'box' ? parts.map((part) => [part]) : [parts]).map((group) => {
      const spread = unknown(magnitudes[k]);
      if (group.length > 1) secondOrder.push([spread, ...group].map((index) => affine(0, [index, 1])));
      else for (const sign of [1, -1]) inequalities.push(affine(0, [spread, 1], [group[0], sign]));
      return [spread, -1] as const;
    });
    for (const forces of nominal) {
      inequalities.push(affine(0, [k, (material.tension * area) / force], [forces[member], -1], ...spreads));
      inequalities.push(
        affine(0, [k, (material.compression * area) / force], [forces[member], 1], ...spreads),
      );
    }
  });

  const cost = magnitudes.map((_, k) => (size === undefined ? (prices[k] ?? 0) : -Number(k === size)));
  const { bound } = solveConic(
    { cost, equalities, inequalities, secondOrder, magnitudes },
    { shouldStop, tolerance: 1e-9 },
  );
  const share = isRobustness ? -bound : bound;
  return share > 0 && share < MOST_GAIN ? share * goal : undefined;
}
