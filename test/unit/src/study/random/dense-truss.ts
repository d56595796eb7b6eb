import { distance, range, sum } from './dice';
import { AXES, METRES } from './models';

/** A truss solver that shares no code with the product: dense matrices, straight from the file and the result. */

type Matrix = number[][];
const dot = (a: number[], b: number[]) => sum(a.map((value, k) => value * b[k]));
const square = (n: number): Matrix => range(n).map(() => Array(n).fill(0));

/** Symmetric elimination on the largest pivot, with the matrix scaled by `diagonal`. It ends where only noise is left. */
function eliminate(matrix: Matrix, diagonal: number[], noise: number) {
  const scale = diagonal.map((value) => (value > 0 ? value ** -0.5 : 1));
  const a = matrix.map((row, i) => row.map((value, j) => value * scale[i] * scale[j]));
  const left = new Set(range(a.length));
  const steps: { pivot: number; row: number[] }[] = [];
  while (left.size > 0) {
    const pivot = [...left].reduce((best, i) => (a[i][i] > a[best][best] ? i : best));
    if (!(a[pivot][pivot] > noise)) break;
    left.delete(pivot);
    const row = a[pivot].map((value, j) => (left.has(j) || j === pivot ? value : 0));
    for (const i of left) for (const j of left) a[i][j] -= (row[i] * row[j]) / row[pivot];
    steps.push({ pivot, row });
  }
  return {
    isSemidefinite: [...left].every((i) => [...left].every((j) => Math.abs(a[i][j]) <= 10 * noise)),
    solve(load: number[]) {
      const b = load.map((value, i) => value * scale[i]);
      for (const { pivot, row } of steps)
        row.forEach((value, j) => j !== pivot && (b[j] -= (value * b[pivot]) / row[pivot]));
      const x = b.map(() => 0);
      for (const { pivot, row } of steps.toReversed()) x[pivot] = (b[pivot] - dot(row, x)) / row[pivot];
      return x.map((value, i) => value * scale[i]);
    },
  };
}

/** Orthonormal directions in which a node can move. */
function freeDirections(dimension: number, support): number[][] {
  const unit = (axis: number) => range(dimension).map((k) => Number(k === axis));
  const held = [
    ...range(dimension)
      .filter((k) => support?.fix.includes(AXES[k]))
      .map(unit),
    ...(support?.normal ? [support.normal] : []),
  ];
  const basis: number[][] = [];
  for (const vector of [...held, ...range(dimension).map(unit)]) {
    const rest = basis.reduce((v, b) => v.map((value, k) => value - dot(v, b) * b[k]), vector);
    if (Math.hypot(...rest) > 1e-6) basis.push(rest.map((value) => value / Math.hypot(...rest)));
  }
  return basis.slice(held.length);
}

function leastInertia({ shape, ratio }, dimension: number): number {
  if (shape === 'tube') return (1 + (1 - 2 / ratio) ** 2) / (1 - (1 - 2 / ratio) ** 2) / (4 * Math.PI);
  if (shape === 'rectangle') return (dimension === 2 ? ratio : 1 / ratio) / 12;
  return shape === 'circle' ? 1 / (4 * Math.PI) : 1 / 12;
}

/** The design of a result as built: `errors` holds factors on areas and moduli, and offsets of nodes, by id. */
export function denseTruss(file, { nodes, members }, errors = {}) {
  const { dimension } = file;
  const at = (id: string) => nodes[id].at.map((value, k) => value + (errors.positions?.[id]?.[k] ?? 0));
  const supportAt = (id: string) => file.supports.find(({ node }) => node === id);
  const bars = Object.entries(members)
    .filter(([, { area }]) => area > 0)
    .map(([id, { from, to, area }]) => {
      const given = file.members.find((member) => member.id === id) ?? file.candidates;
      const material = file.materials.find((each) => each.id === given.material);
      const length = distance(at(from), at(to));
      const axis = at(to).map((value, k) => (value - at(from)[k]) / length);
      const [A, E] = [area * (errors.areas?.[id] ?? 1), material.E * (errors.modulus?.[id] ?? 1)];
      const euler =
        (Math.PI ** 2 * E * leastInertia(file.sections[0], dimension) * A ** 2) /
        (length * (given.bucklingFactor ?? 1)) ** 2;
      return {
        id,
        from,
        to,
        material,
        length,
        axis,
        A,
        k: (E * A) / length,
        euler,
        weight: material.unitWeight * A * length,
      };
    });
  const loaded = file.loadCases.flatMap(({ nodal = [] }) => nodal.map(({ node }) => node));
  const ids = [...new Set([...Object.keys(nodes), ...loaded, ...file.nodes.map(({ id }) => id)])];
  const freedoms = ids.flatMap((node) =>
    freeDirections(dimension, supportAt(node)).map((along) => ({ node, along })),
  );
  const n = freedoms.length;
  const rowOf = (id: string, vector: number[]) =>
    freedoms.map(({ node, along }) => (node === id ? dot(along, vector) : 0));
  const across = ({ from, to }, vector: number[], sign = -1) => {
    const start = rowOf(from, vector);
    return rowOf(to, vector).map((value, i) => value + sign * start[i]);
  };
  const add = (matrix: Matrix, factor: number, row: number[]) =>
    row.forEach((a, i) => a !== 0 && row.forEach((b, j) => (matrix[i][j] += factor * a * b)));
  const units = range(dimension).map((axis) => range(dimension).map((k) => Number(k === axis)));
  const stretches = bars.map((bar) => across(bar, bar.axis));
  const K = square(n);
  bars.forEach(({ k }, index) => add(K, k, stretches[index]));
  const springs = file.supports.flatMap(({ node, springs = {} }) =>
    Object.entries<number>(springs).map(([axis, k]) => ({ k, row: rowOf(node, units[AXES.indexOf(axis)]) })),
  );
  for (const { k, row } of springs) add(K, k, row);
  const diagonal = freedoms.map(({ node }) =>
    sum(K.map((row, i) => (freedoms[i].node === node ? row[i] : 0))),
  );
  const factor = eliminate(K, diagonal, 1e-13);
  const staysSemidefinite = (change: Matrix) => {
    const sizes = diagonal.map((value, i) => value + Math.abs(change[i][i]));
    return eliminate(
      K.map((row, i) => row.map((value, j) => value + change[i][j])),
      sizes,
      1e-10,
    ).isSemidefinite;
  };

  /** Nodal forces, and each bar's stretch that needs no force, of a case or a combination. */
  function actionsOf(id: string, extra) {
    const factors = file.combinations.find((each) => each.id === id)?.factors ?? { [id]: 1 };
    const [load, slack, settled] = [Array(n).fill(0), bars.map(() => 0), {}];
    let size = 0;
    const apply = (node: string, force: number[], times: number) => {
      size += Math.abs(times) * Math.hypot(...force);
      rowOf(node, force).forEach((value, i) => (load[i] += times * value));
    };
    for (const { node, force } of extra) apply(node, force, 1);
    for (const {
      id,
      nodal = [],
      distributed = [],
      temperature = [],
      settlements = [],
      selfWeight,
    } of file.loadCases) {
      const times = factors[id] ?? 0;
      for (const { node, force } of nodal) apply(node, force, times);
      for (const { member, force } of distributed) {
        const { from, to } = members[member];
        for (const end of [from, to]) apply(end, force, (times * distance(at(from), at(to))) / 2);
      }
      for (const { node, displacement } of settlements)
        settled[node] = (settled[node] ?? 0) + times * displacement.y;
      bars.forEach((bar, k) => {
        for (const end of selfWeight ? [bar.from, bar.to] : [])
          apply(end, units[dimension - 1], (-times * bar.weight) / 2);
        for (const { member, change } of temperature)
          if (member === bar.id) slack[k] += times * change * bar.material.expansion * bar.length;
      });
    }
    bars.forEach(
      ({ from, to, axis }, k) => (slack[k] -= axis[1] * ((settled[to] ?? 0) - (settled[from] ?? 0))),
    );
    return { load, slack, settled, size: size + sum(bars.map(({ k }, index) => Math.abs(k * slack[index]))) };
  }

  /** The share of the load that these bar forces leave unbalanced. Without `u`, springs take whatever reaches them. */
  function imbalance({ load, size }, forces: number[], u?: number[]) {
    let rest = load.map((value, i) => value - sum(forces.map((force, k) => force * stretches[k][i])));
    for (const { k, row } of springs) {
      const force = u ? k * dot(row, u) : dot(row, rest);
      rest = rest.map((value, i) => value - force * row[i]);
    }
    return Math.hypot(...rest) / (size || 1);
  }

  return {
    bars,
    imbalanceOf: (id: string, forces: number[]) => imbalance(actionsOf(id, []), forces),
    solve(id: string, extra = []) {
      const actions = actionsOf(id, extra);
      const { load, slack, settled } = actions;
      const u = factor.solve(
        load.map((value, i) => value + sum(bars.map(({ k }, b) => k * slack[b] * stretches[b][i]))),
      );
      const forces = bars.map(({ k }, b) => k * (dot(stretches[b], u) - slack[b]));
      return {
        forces,
        size: actions.size,
        imbalance: imbalance(actions, forces, u),
        compliance: slack.some(Boolean) ? undefined : dot(load, u),
        motion: (node: string) =>
          units.map((unit, axis) => dot(rowOf(node, unit), u) + (axis === 1 ? (settled[node] ?? 0) : 0)),
      };
    },
    isRigid: eliminate(
      K.map((row, i) => row.with(i, row[i] - 1e-10 * diagonal[i])),
      diagonal,
      1e-13,
    ).isSemidefinite,
    isStable(forces: number[], times: number) {
      const G = square(n);
      bars.forEach((bar, k) => {
        for (const unit of units) add(G, (times * forces[k]) / bar.length, across(bar, unit));
        add(G, (-times * forces[k]) / bar.length, stretches[k]);
      });
      return staysSemidefinite(G);
    },
    vibratesAbove(hertz: number, massMatrix: string) {
      const perWeight = -((2 * Math.PI * hertz) ** 2) / (9.80665 / METRES[file.units.length]);
      const M = square(n);
      for (const unit of units) {
        for (const { id, mass = 0 } of file.nodes) add(M, perWeight * mass, rowOf(id, unit));
        for (const bar of bars) {
          add(M, (perWeight * bar.weight) / 4, across(bar, unit, 1));
          add(M, (perWeight * bar.weight) / (massMatrix === 'lumped' ? 4 : 12), across(bar, unit));
        }
      }
      return staysSemidefinite(M);
    },
  };
}
