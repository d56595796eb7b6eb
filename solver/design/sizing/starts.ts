import { type Random, randomNormal } from '../../linalg/random';
import { AXES, plus3 } from '../../mechanics/vector3';
import type { Structure } from '../../mechanics/structure';
import type { Task } from '../task';
import { withAreas } from '../variables';

/** Every area alike; the problem guesses how large. */
export function evenStart(task: Task): Structure {
  return withAreas(task, () => NaN);
}

/** Areas spread log-normally about `area`, and nodes anywhere in the middle half of their ranges. */
export function randomStart(task: Task, area: number, random: Random): Structure {
  const nodes = [...task.structure.nodes];
  for (const { node, axis, range } of task.moves)
    nodes[node] = plus3(nodes[node], AXES[axis], (random() - 0.5) * range);
  return { ...withAreas(task, () => area * Math.exp(1.2 * randomNormal(random))), nodes };
}
