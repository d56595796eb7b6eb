import loadHighs from 'highs';
import { CandidateSet } from '../../../../../solver/design/candidates/candidate-set';
import type { Task } from '../../../../../solver/design/task';
import { handedToEnds } from '../../../../../solver/mechanics/members/end-loads';

/** Areas are in this unit, so that they suit the simplex method's tolerances. */
const AREA = 1e-4;
const highs = loadHighs();

/** The plastic optimum on every bar at once, with reactions as unknowns, by HiGHS. Undefined if infeasible. */
export async function plasticOptimum({ structure, candidates, variables, loadings, goal, jointCost }: Task) {
  const { nodes, dimension, supports } = structure;
  const areas = variables.map(({ members, min, max }) => ({
    bars: members.map((m) => structure.members[m]),
    min,
    max,
  }));
  if (candidates) {
    new CandidateSet(structure, candidates).forEach((from, to) => {
      areas.push({
        bars: [{ from, to, material: candidates.material } as never],
        min: 0,
        max: candidates.maxArea,
      });
    });
  }
  const term = (value: number, name: string) => `${value < 0 ? '-' : '+'} ${Math.abs(value)} ${name}`;
  const objective: string[] = [];
  const rows: string[] = [];
  const bounds = areas.map(
    ({ min, max }, v) => `${min / AREA} <= a${v} <= ${max < Infinity ? max / AREA : 'inf'}`,
  );
  const chordOf = ({ from, to }) => nodes[to].map((value, axis) => value - nodes[from][axis]);
  areas.forEach(({ bars }, v) => {
    const costs = bars.map(
      (bar) =>
        (Math.hypot(...chordOf(bar)) + jointCost) * (goal === 'min-weight' ? bar.material.unitWeight : 1),
    );
    objective.push(
      term(
        costs.reduce((sum, cost) => sum + cost),
        `a${v}`,
      ),
    );
  });

  loadings.forEach((loading, k) => {
    const balance = nodes.flatMap(() => [0, 1, 2].map(() => new Map<string, number>()));
    const add = (node: number, axis: number, name: string, value: number) =>
      balance[3 * node + axis].set(name, (balance[3 * node + axis].get(name) ?? 0) + value);
    const gravity = loading.selfWeight.distributed + loading.selfWeight.lumped;
    areas.forEach(({ bars }, v) =>
      bars.forEach((bar, i) => {
        const { tension, compression, unitWeight } = bar.material;
        const q = `q${k}_${v}_${i}`;
        const length = Math.hypot(...chordOf(bar));
        bounds.push(`${q} free`);
        rows.push(`${q} - ${tension * AREA} a${v} <= 0`, `${q} + ${compression * AREA} a${v} >= 0`);
        chordOf(bar).forEach((step, axis) => {
          add(bar.to, axis, q, step / length);
          add(bar.from, axis, q, -step / length);
        });
        for (const end of [bar.from, bar.to])
          add(end, dimension - 1, `a${v}`, (gravity * unitWeight * AREA * length) / 2);
      }),
    );
    for (const { node, fixed, springs, normal } of supports) {
      const held = [0, 1, 2].filter((axis) => fixed.includes(axis as never) || springs?.[axis]);
      [...held.map((axis) => [0, 1, 2].map((c) => Number(c === axis))), ...(normal ? [normal] : [])].forEach(
        (way, r) => {
          bounds.push(`r${k}_${node}_${r} free`);
          way.forEach((value, axis) => add(node, axis, `r${k}_${node}_${r}`, value));
        },
      );
    }
    const loads = handedToEnds(structure, { ...loading, selfWeight: { distributed: 0, lumped: 0 } });
    balance.forEach((terms, e) => {
      const sum = [...terms].map(([name, value]) => term(value, name)).join(' ') || '0 a0';
      if (e % 3 < dimension) rows.push(`${sum} = ${loads[6 * Math.floor(e / 3) + (e % 3)]}`);
    });
  });
  const text = ['Minimize', objective.join(' '), 'Subject To', ...rows, 'Bounds', ...bounds, 'End'].join(
    '\n',
  );
  const { Status, ObjectiveValue } = (await highs).solve(text);
  if (Status !== 'Optimal' && Status !== 'Infeasible') throw new Error(`HiGHS ended with ${Status}.`);
  return Status === 'Optimal' ? ObjectiveValue * AREA : undefined;
}
