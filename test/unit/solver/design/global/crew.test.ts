import { expect, it, vi } from 'vitest';
import { Crew } from '../../../../../solver/design/global/crew';
import { Explorer } from '../../../../../solver/design/global/explorer';
import { Incumbent } from '../../../../../solver/design/global/incumbent';
import { relaxationOf } from '../../../../../solver/design/global/relaxation';
import { freshBundle } from '../../../../support/bundle';
import { QUIET, randomFrame, randomTruss, taskOf } from './problems';

const bundle = freshBundle();

it.each([
  ['a truss on threads', randomTruss(2), 'subtree.worker.js', 0],
  ['a frame on threads', randomFrame(4), 'subtree.worker.js', 0],
  ['a frame when the threads cannot start', randomFrame(4), 'missing.js', 3],
])('explores %s exactly as one thread does', async (_, problem, script, doneHere) => {
  const task = taskOf(problem, 2);
  const areas = task.variables.map(() => 0.003);
  const relaxation = await relaxationOf(task, areas);
  const explorer = new Explorer(relaxation, new Incumbent(task, QUIET.shouldStop), QUIET.shouldStop);
  const subtrees = () =>
    [1e4, 2e4, 4e4].map((work) => ({
      region: { bound: 0, box: structuredClone(relaxation.root) },
      best: { goal: 10, areas },
      work,
    }));
  const spy = vi.spyOn(explorer, 'explore');
  const crew = new Crew(task, areas, explorer, new URL(script, bundle.url));
  const explored = await crew.explore(subtrees()).finally(() => crew.dismiss());
  expect(spy).toHaveBeenCalledTimes(doneHere);
  expect(explored).toEqual(subtrees().map((subtree) => explorer.explore(subtree)));
  expect(explored[2].best.goal).toBeLessThan(10);
  relaxation.dispose?.();
});
