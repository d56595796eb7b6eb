import { type Matrix, row } from '../../linalg/matrix';
import { eigenvalueOf } from '../../mechanics/modes/vibration';
import { sparseDot, Sum } from '../../optimize/conic/affine';
import { quadraticForm } from '../../optimize/conic/cones/matrix-map';
import type { Entry, MatrixInequality, SparseVector, SymmetricTerm } from '../../optimize/conic/problem';
import type { Prices } from './cut';
import { type Formulation, goalWeight, openOrders } from './formulation';
import type { LinearStructure, Piece } from './linear-structure';
import { costsOf, type Question } from './question';

/**
 * A frequency limit or an ellipsoid of loads: a semidefinite programme in the areas, with K − ω²·M ⪰ 0 and, for each
 * load f, [K, Q, f; Qᵀ, s·I, 0; fᵀ, 0, t − s] ⪰ 0. Without an ellipsoid Q, s is absent; without a load, s = t.
 */
export function matrixForm(structure: LinearStructure, question: Question): Formulation {
  const { space, reference, items, loadings, axes, order, complianceUnit } = structure;
  const costs = costsOf(space, question);
  const goal = goalWeight(structure, question);
  const free = items.filter((item) => space.min[item] < space.max[item]);
  const unknownOf = new Map(free.map((item, j) => [item, j]));
  const cost = free.map((item) => goal * (costs?.[item] ?? 0) * reference[item]);
  const t = costs ? undefined : cost.push(goal * complianceUnit) - 1;

  const addArea = (sum: Sum, item: number, factor: number): Sum => {
    const unknown = unknownOf.get(item);
    if (unknown !== undefined) return sum.add(unknown, factor * reference[item]);
    sum.constant += factor * reference[item];
    return sum;
  };
  const orders = openOrders(structure);
  const inequalities = orders.map(({ larger, smaller }) =>
    addArea(addArea(new Sum(), larger, 1 / reference[larger]), smaller, -1 / reference[larger]),
  );
  const { volume, frequency } = question;
  if (volume)
    inequalities.push(
      items.reduce((sum, item) => addArea(sum, item, -space.lengths[item] / volume), new Sum(1)),
    );
  for (const item of free) {
    inequalities.push(addArea(new Sum(-space.min[item] / reference[item]), item, 1 / reference[item]));
    if (space.max[item] < Infinity) inequalities.push(addArea(new Sum(1), item, -1 / space.max[item]));
  }

  /** K and the pieces' own entries, bordered by `extra` rows. A term with no variable is constant. */
  const inequality = (
    extra: number,
    entriesOf: (piece: Piece) => readonly Entry[],
    border: Part[],
  ): MatrixInequality => {
    const ofPieces = structure.pieces.map((piece) => ({
      variable: unknownOf.get(piece.item),
      outer: piece.strains.map((strain) => ({ ...strain, weight: reference[piece.item] })),
      entries: entriesOf(piece).map(([i, j, value]): Entry => [i, j, value * reference[piece.item]]),
    }));
    const parts = [...ofPieces, ...border];
    const constants = parts.filter(({ variable }) => variable === undefined);
    return {
      order: order + extra,
      constant: {
        entries: constants.flatMap((part) => part.entries ?? []),
        outer: constants.flatMap((part) => part.outer ?? []),
      },
      terms: parts.flatMap(({ variable, ...term }) => (variable === undefined ? [] : { ...term, variable })),
      typical: { outer: ofPieces.flatMap((part) => part.outer), entries: diagonal(order, extra, 1) },
    };
  };
  const loadRow = order + axes.length;
  const ellipsoid = { entries: axes.flatMap((axis, k) => inRow(order + k, axis)) };
  const semidefinite = loadings.map((_, k) => {
    const border: Part[] = [ellipsoid, { variable: t, entries: diagonal(loadRow, 1, 1) }];
    const s = [...diagonal(order, axes.length, 1), ...diagonal(loadRow, 1, -1)];
    if (axes.length > 0) border.push({ variable: cost.push(0) - 1, entries: s });
    return inequality(
      axes.length + 1,
      ({ loads }) => (loads.length > 0 ? inRow(loadRow, loads[k]) : []),
      border,
    );
  });
  if (loadings.length === 0 && axes.length > 0) {
    semidefinite.push(
      inequality(axes.length, () => [], [
        ellipsoid,
        { variable: t, entries: diagonal(order, axes.length, 1) },
      ]),
    );
  }
  const loaded = semidefinite.length;
  if (frequency) {
    semidefinite.push(
      inequality(0, ({ mass }) => mass.map(([i, j, value]) => [i, j, -eigenvalueOf(frequency) * value]), []),
    );
  }

  return {
    problem: { cost, inequalities, semidefinite },
    noDesign: 'infeasible',
    read({ x, multipliers }) {
      const { inequalities: rows, semidefinite: matrices } = multipliers();
      const areas = space.min.slice();
      free.forEach((item, j) => (areas[item] = x[j] * reference[item]));
      const orderPrices = space.task.limits.order.map(() => 0);
      orders.forEach(({ place, larger }, k) => (orderPrices[place] = rows[k] / reference[larger]));
      const prices = {
        ...loadPrices(structure, matrices.slice(0, loaded)),
        modes: matrices[loaded],
        volume: volume ? rows[orders.length] / volume : 0,
        goal,
        order: orderPrices,
      };
      return { areas, compliance: (t === undefined ? 1 : x[t]) * complianceUnit, prices };
    },
  };
}

type Part = SymmetricTerm & { variable?: number };

function diagonal(first: number, count: number, value: number): Entry[] {
  return Array.from({ length: count }, (_, k) => [first + k, first + k, value]);
}

function inRow(i: number, { indices, values }: SparseVector): Entry[] {
  return Array.from(indices, (j, k) => [i, j, values[k]]);
}

function loadPrices(
  { order, axes, loadings }: LinearStructure,
  matrices: Matrix[],
): Pick<Prices, 'compliance' | 'energy' | 'motions' | 'axesWork'> {
  const loadRow = order + axes.length;
  let [compliance, axesWork] = [0, 0];
  for (const z of matrices) {
    // Since 0 ≤ s ≤ t, the weights on s and on t − s come to at most the larger of them on t.
    const onAxes = axes.reduce((total, _, k) => total + row(z, order + k)[order + k], 0);
    compliance += Math.max(onAxes, loadings.length > 0 ? row(z, loadRow)[loadRow] : 0);
    axes.forEach((axis, k) => (axesWork += sparseDot(axis, row(z, order + k))));
  }
  return {
    compliance,
    axesWork,
    energy: (strain) => matrices.reduce((total, z) => total + quadraticForm(strain, z), 0),
    motions: loadings.map((_, k) => row(matrices[k], loadRow)),
  };
}
