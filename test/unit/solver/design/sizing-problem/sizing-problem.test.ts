import { expect, test } from 'vitest';
import { SizingProblem } from '../../../../../solver/design/sizing-problem/sizing-problem';
import { Analysis } from '../../../../../solver/mechanics/statics/analysis';
import { bucklingModes } from '../../../../../solver/mechanics/modes/buckling';
import { memberLength, volumeOf } from '../../../../../solver/mechanics/geometry';
import { eulerLoad } from '../../../../../solver/mechanics/euler-load';
import { vibrationModes } from '../../../../../solver/mechanics/modes/vibration';
import {
  bar,
  expectClose,
  forceOn,
  FRAMES,
  inOtherUnits,
  pin,
  STEEL,
  structureOf,
} from '../../mechanics/support';
import { fullTask, taskOf } from './support';

test.each(FRAMES)(
  'the limits of frame $seed in $dimension dimensions agree with its analysis',
  ({ seed, dimension }) => {
    const task = fullTask(seed, dimension);
    const problem = new SizingProblem(task);
    const { constraints } = problem.evaluate(problem.start)!;
    const worst = (kind: string, loading?: number, member?: number) =>
      1 +
      Math.max(
        ...constraints.filter((_, k) => {
          const row = problem.rows[k];
          return row.kind === kind && row.loading === loading && row.member === member;
        }),
      );

    const structure = problem.structureAt(problem.start);
    const analysis = new Analysis(structure);
    const statics = analysis.solve(task.loadings[0]);
    structure.members.forEach((member, k) => {
      const { tension, compression, compressiveForce } = statics.extremes(k);
      expectClose(
        1 + worst('stress', 0, k),
        1 + Math.max(tension / STEEL.tension, compression / STEEL.compression),
      );
      const euler = eulerLoad(member, memberLength(structure, member), dimension);
      expectClose(1 + Math.max(0, worst('memberBuckling', 0, k)), 1 + compressiveForce / euler);
    });
    expectClose(worst('stability', 0), 2 / bucklingModes(analysis, statics, 1)[0].value, 1e-8);
    expectClose(worst('frequency'), (2 / vibrationModes(analysis, 'consistent', 1)[0].value) ** 2, 1e-8);
    expectClose(worst('compliance', 0), statics.compliance / 3);
    expectClose(worst('volume'), volumeOf(structure) / 0.5);
    expect(new Set(problem.rows.filter(({ loading }) => loading === 2).map(({ kind }) => kind))).toEqual(
      new Set(['displacement']),
    );
  },
);

test.each(['min-weight', 'min-compliance', 'max-frequency'] as const)(
  '%s has the same numbers in any units',
  (goal) => {
    const task = fullTask(2, 3, { goal });
    const [length, force] = [1000, 0.2];
    const converted = task.loadings.map((loading) => inOtherUnits(task.structure, loading, length, force));
    const other = {
      ...task,
      structure: converted[0].structure,
      loadings: converted.map(({ loading }) => loading),
      variables: task.variables.map((v) => ({ ...v, min: v.min * length ** 2, max: v.max * length ** 2 })),
      moves: task.moves.map((move) => ({ ...move, range: move.range * length })),
      jointCost: task.jointCost * length,
      limits: {
        ...task.limits,
        volume: 0.5 * length ** 3,
        compliance: 3 * length * force,
        displacement: task.limits.displacement.map((d) => ({
          ...d,
          max: d.max * (d.freedom < 3 ? length : 1),
        })),
      },
    };
    const [first, second] = [task, other].map((each) => {
      const problem = new SizingProblem(each);
      const at = problem.evaluate(problem.start)!;
      expectClose(at.objective, 1);
      return [
        ...problem.start,
        ...problem.lower.filter(Number.isFinite),
        ...at.constraints,
        ...at.weightedGradient(
          1,
          at.constraints.map(() => 0.01),
        ),
      ];
    });
    expectClose(second, first, 1e-7);
  },
);

const fan = structureOf(
  [
    [0, 0],
    [1, 0],
    [2, 0],
    [1, 1],
  ],
  [0, 2, 3].map((node) => bar(node, 1, { area: NaN })),
  [0, 2, 3].map(pin),
);
const withoutThird = [Infinity, Infinity, 0].map((max, member) => ({ members: [member], min: 0, max }));

test('a vanished member has no variable and no limit, and its mechanism matters only if driven', () => {
  const limits = { stress: true, memberBuckling: false, displacement: [], order: [] };
  const along = new SizingProblem(taskOf(fan, [forceOn(1, [10, 0])], { variables: withoutThird, limits }));
  expect(along.rows.map(({ member }) => member)).toEqual([0, 0, 1, 1]);
  expectClose(along.evaluate(along.start)!.constraints[0], 5 / (along.areaScale * STEEL.tension) - 1);
  const across = new SizingProblem(taskOf(fan, [forceOn(1, [10, 1])], { variables: withoutThird, limits }));
  expect(across.evaluate(across.start)).toBeUndefined();
});

test('a point and its structure map to each other, and the goal is in the task’s units', () => {
  const problem = new SizingProblem(fullTask(3, 2, { jointCost: 0 }));
  const x = problem.start.map((value, k) => value + 0.01 * k);
  expectClose(problem.pointOf(problem.structureAt(x)), x);
  expectClose(problem.evaluate(x)!.goal, volumeOf(problem.structureAt(x)));
});

test('uncertain loads act even where the study has no case', () => {
  const uncertainty = { loads: { set: 'box', size: 1, patterns: [] } } as const;
  const problem = new SizingProblem(taskOf(fan, [], { goal: 'min-compliance', uncertainty }));
  const { goal } = problem.evaluate(problem.start, { loads: forceOn(1, [0, 4]).nodal })!;
  expectClose(goal, 16 / (STEEL.E * problem.areaScale));
});
