import { memberLength } from '../../mechanics/geometry';
import type { Structure } from '../../mechanics/structure';
import { AXES, norm3, plus3 } from '../../mechanics/vector3';
import type { Task } from '../task';
import { withAreas } from '../variables';

/** An entry of x: one of the task's area variables, one of its moves, or the bound on a goal of several parts. */
export type Variable =
  { kind: 'area'; variable: number } | { kind: 'move'; move: number } | { kind: 'bound' };

/** The scaled variables x, and the structures that they stand for. */
export class DesignSpace {
  readonly variables: readonly Variable[];
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The task's own areas, or a guess where it has none, with no node moved. */
  readonly start: Float64Array;
  /** An area is x·areaScale, and a move is x·lengthScale. */
  readonly areaScale: number;
  readonly lengthScale: number;
  /** The index in x of each of the task's area variables, and of each member's area; −1 where it is fixed. */
  readonly indexOfArea: Int32Array;
  readonly indexOfMember: Int32Array;

  /** An area that may vanish stays above `floor` times the scale. */
  constructor(
    readonly task: Task,
    floor: number,
    hasBound: boolean,
  ) {
    const { structure, moves } = task;
    const lengths = task.variables.map(({ members, max }) =>
      max === 0
        ? 0
        : members.reduce((sum, member) => sum + memberLength(structure, structure.members[member]), 0),
    );
    const present = task.variables.reduce(
      (count, { members, max }) => count + (max > 0 ? members.length : 0),
      0,
    );
    const totalLength = lengths.reduce((sum, length) => sum + length, 0);
    this.lengthScale = totalLength / present || 1;
    const areas = startingAreas(task, totalLength, this.lengthScale);
    this.areaScale = areas.reduce((sum, area, k) => sum + area * lengths[k], 0) / totalLength || 1;

    const entries: { variable: Variable; lower: number; upper: number; start: number }[] = [];
    this.indexOfArea = new Int32Array(task.variables.length).fill(-1);
    this.indexOfMember = new Int32Array(structure.members.length).fill(-1);
    task.variables.forEach(({ members, min, max }, variable) => {
      if (min === max) return;
      this.indexOfArea[variable] = entries.length;
      for (const member of members) this.indexOfMember[member] = entries.length;
      const upper = max / this.areaScale;
      const lower = min > 0 ? min / this.areaScale : Math.min(floor, upper / 2);
      const start = Math.max(lower, areas[variable] / this.areaScale);
      entries.push({ variable: { kind: 'area', variable }, lower, upper, start });
    });
    moves.forEach(({ range }, move) => {
      const upper = range / this.lengthScale;
      if (range > 0) entries.push({ variable: { kind: 'move', move }, lower: -upper, upper, start: 0 });
    });
    if (hasBound) entries.push({ variable: { kind: 'bound' }, lower: -Infinity, upper: Infinity, start: 1 });

    this.variables = entries.map(({ variable }) => variable);
    this.lower = new Float64Array(entries.map(({ lower }) => lower));
    this.upper = new Float64Array(entries.map(({ upper }) => upper));
    this.start = new Float64Array(entries.map(({ start }) => start));
  }

  areaAt(x: Float64Array, variable: number): number {
    const { min, max } = this.task.variables[variable];
    const index = this.indexOfArea[variable];
    // Scaling there and back must not take an area past its bound by a last digit.
    if (index < 0 || x[index] === min / this.areaScale) return min;
    return x[index] === this.upper[index] ? max : x[index] * this.areaScale;
  }

  structureAt(x: Float64Array): Structure {
    const { moves } = this.task;
    const structure = withAreas(this.task, (variable) => this.areaAt(x, variable));
    if (moves.length === 0) return structure;
    const nodes = [...structure.nodes];
    this.variables.forEach((variable, index) => {
      if (variable.kind !== 'move') return;
      const { node, axis } = moves[variable.move];
      nodes[node] = plus3(nodes[node], AXES[axis], x[index] * this.lengthScale);
    });
    return { ...structure, nodes };
  }

  /** The point within the bounds that is nearest to a structure with the task's nodes and members. */
  pointOf(structure: Structure): Float64Array {
    return this.start.map((start, index) => {
      const variable = this.variables[index];
      let value = start;
      if (variable.kind === 'area') {
        value = structure.members[this.task.variables[variable.variable].members[0]].area / this.areaScale;
      } else if (variable.kind === 'move') {
        const { node, axis } = this.task.moves[variable.move];
        value = (structure.nodes[node][axis] - this.task.structure.nodes[node][axis]) / this.lengthScale;
      }
      return Math.min(this.upper[index], Math.max(this.lower[index], Number.isNaN(value) ? start : value));
    });
  }
}

/** A group starts at its largest given area. One with none starts at the mean of the others, or at a guess. */
function startingAreas(task: Task, totalLength: number, meanLength: number): number[] {
  const given = task.variables.map(({ members }) =>
    members.reduce((most, member) => Math.max(most, task.structure.members[member].area || 0), 0),
  );
  const known = given.filter((area, k) => area > 0 && task.variables[k].max > 0);
  const usual =
    known.reduce((sum, area) => sum + area, 0) / known.length || guessArea(task, totalLength, meanLength);
  return task.variables.map(({ min, max }, k) => Math.min(max, Math.max(min, given[k] || usual)));
}

function guessArea({ limits, loadings, structure }: Task, totalLength: number, meanLength: number): number {
  if (limits.volume !== undefined) return limits.volume / totalLength;
  const load = loadings.reduce(
    (most, { nodal }) =>
      Math.max(
        most,
        nodal.reduce((sum, { force }) => sum + norm3(force), 0),
      ),
    0,
  );
  const strength = structure.members.reduce(
    (least, { material }) => Math.min(least, material.tension, material.compression, material.E / 1000),
    Infinity,
  );
  return load / strength || (meanLength / 50) ** 2;
}
