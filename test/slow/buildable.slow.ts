import { expect, test } from 'vitest';
import { makeBuildable } from '../../src/study/buildable';
import { runStudy } from '../../src/study/run-study';
import { expectSteelwork, layoutCase } from '../support/buildable';

test('the fine Hemp cantilever stays within 5% of its bound, and ends as steelwork', async () => {
  const project = layoutCase('hemp-cantilever-fine');
  const result = await runStudy(project, 'plastic');
  const outcome = await makeBuildable(project, 'plastic', { result });
  const [, simple, moved] = outcome.result.buildable!.steps;
  expect(simple.volume / result.bound!).toBeLessThan(1.05);
  expect(moved.volume).toBeLessThan(simple.volume);
  // No truss at all beats Hemp's 12.96489 P·d/σ.
  expect(moved.volume).toBeGreaterThan((12.96489 * 100) / 250e3);
  await expectSteelwork(outcome, /^CHS /);

  const steps = ['simplify', 'move'] as const;
  const rowAt = async (memberCost: number) =>
    (await makeBuildable(project, 'plastic', { result, steps: [...steps], memberCost })).result.buildable!
      .steps[2];
  const [light, few] = [await rowAt(0.0002), await rowAt(0.02)];
  expect(light.members).toBeGreaterThan(moved.members);
  expect(light.volume).toBeLessThan(moved.volume);
  expect(few.members).toBeLessThan(moved.members);
}, 600_000);

test.each(['stable-1', 'stable-10'])(
  'the small bridge, %s, keeps its buckling factor',
  async (id) => {
    const project = layoutCase('bridge-small');
    const outcome = await makeBuildable(project, id);
    const asked = project.studies.find((study) => study.id === id)!.limits!.stability!;
    for (const { result } of [...outcome.earlier, outcome])
      expect(result.stability).toBeGreaterThan(0.99999 * asked);
    const { bound, steps } = outcome.result.buildable!;
    expect(steps[2].volume / bound!).toBeLessThan(1.1);
    await expectSteelwork(outcome, /^CHS /);
  },
  600_000,
);
