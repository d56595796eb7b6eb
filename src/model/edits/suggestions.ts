import { boundsOf } from '../geometry/bounds';
import { allNodes } from '../nodes';
import type { Box, Project } from '../schema';
import { convert, systemOf, tidy } from '../units';
import { between, subtract, zeros } from '../vector';

/** The box round the model, with some depth given to any side that has none. */
function roomOf(project: Project): Box {
  const origin = zeros(project.dimension);
  const { min, max } = boundsOf(allNodes(project)) ?? { min: origin, max: origin };
  const [first, length] = systemOf(project.units) === 'US' ? ([20, 'ft'] as const) : ([6, 'm'] as const);
  const longest =
    Math.max(...subtract(max, min)) || convert(first, 'length', { ...project.units, length }, project.units);
  return {
    min,
    max: max.map((high, axis) => (high > min[axis] ? high : tidy(high + longest / (axis === 0 ? 1 : 2)))),
  };
}

/** Somewhere to start a design domain: over the model or, if it has one already, beside that. */
export function suggestedDomain(project: Project): Box {
  const { min, max } = roomOf(project);
  const last = project.grids.at(-1);
  if (!last) return { min, max };
  const width = last.max[0] - last.min[0] || max[0] - min[0];
  return {
    min: last.min.with(0, tidy(max[0] + width / 4)),
    max: last.max.with(0, tidy(max[0] + 1.25 * width)),
  };
}

/** Somewhere to start a void: the middle third of the model. */
export function suggestedVoid(project: Project): Box {
  const { min, max } = roomOf(project);
  return { min: between(min, max, 1 / 3).map(tidy), max: between(min, max, 2 / 3).map(tidy) };
}
