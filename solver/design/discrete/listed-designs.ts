import type { Structure } from '../../mechanics/structure';
import type { Indices } from '../../optimize/unconstrained/drivers/random-search';
import { savesMaterial, variableCosts } from '../costs';
import { SizingProblem } from '../sizing-problem/sizing-problem';
import { judgeDesign, SAFE, type Judgement } from '../sizing/sizer';
import type { Task } from '../task';
import { removable, withAreas } from '../variables';

/** A design's cost is its goal times 1 + PENALTY·violation. Above 1, thinning every member is never a gain. */
const PENALTY = 3;
const MOST_PROBLEMS = 500;
/** Indices, over all the designs whose judgements are remembered. */
const MOST_REMEMBERED = 1e7;

/** For each area variable, the listed areas within its bounds, ascending. A given catalogue section keeps its own. */
export function choicesOf(task: Task): number[][] {
  const mayVanish = new Set(removable(task));
  const isGiven = (member: number): boolean => task.structure.members[member].section.shape === 'hollow';
  return task.variables.map(({ members, min, max }, variable) =>
    (members.some(isGiven) ? [min] : (task.limits.areaList ?? [])).filter((area) =>
      area === 0
        ? max === 0 || mayVanish.has(variable)
        : area >= min * (1 - SAFE) && area <= max * (1 + SAFE),
    ),
  );
}

/** The designs that a list of areas allows, by one index a variable. It keeps the best safe one that it has judged. */
export class ListedDesigns {
  readonly sizes: number[];
  best?: { indices: Indices; goal: number; cost: number };
  analyses = 0;
  leastViolation = Infinity;
  /** The volume or weight of each variable at unit area. */
  private readonly prices: number[];
  private readonly judged = new Map<string, Judgement | undefined>();
  /** By the variables that have vanished. */
  private readonly problems = new Map<string, SizingProblem>();

  constructor(
    readonly task: Task,
    readonly choices: readonly number[][],
  ) {
    this.sizes = choices.map(({ length }) => length);
    this.prices = variableCosts(task);
  }

  structureOf(indices: Indices): Structure {
    return withAreas(this.task, (variable) => this.choices[variable][indices[variable]]);
  }

  /** The task with areas free between the ends of their lists; those that are `gone` stay at 0. */
  relaxed(least: (choices: number[]) => number, gone?: readonly boolean[]): Task {
    const { task, choices } = this;
    const variables = task.variables.map(({ members }, k) =>
      gone?.[k]
        ? { members, min: 0, max: 0 }
        : { members, min: least(choices[k]), max: Math.max(...choices[k]) },
    );
    return { ...task, variables, limits: { ...task.limits, areaList: undefined } };
  }

  /** What is known of the cost without an analysis: it is no less than this. */
  floorOf(indices: Indices): number {
    if (!savesMaterial(this.task)) return 0;
    return indices.reduce((sum, index, k) => sum + this.prices[k] * this.choices[k][index], 0);
  }

  /** The penalised goal, turned so that less is better. A design too heavy to matter is not analysed. */
  cost = (indices: Indices, ceiling = Infinity): number => {
    const floor = this.floorOf(indices);
    if (floor > ceiling && floor >= (this.best?.cost ?? Infinity)) return floor;
    const judgement = this.judge(indices);
    if (!judgement) return Infinity;
    const { goal, violation } = judgement;
    const cost = this.task.goal === 'max-frequency' ? 1 / goal : goal;
    this.leastViolation = Math.min(this.leastViolation, violation);
    if (violation > SAFE) return cost * (1 + PENALTY * violation);
    if (cost < (this.best?.cost ?? Infinity) * (1 - 1e-12)) this.best = { indices, goal, cost };
    return cost;
  };

  /** Undefined for a mechanism. */
  private judge(indices: Indices): Judgement | undefined {
    const key = indices.join();
    if (this.judged.has(key)) return this.judged.get(key);
    if (this.judged.size * indices.length > MOST_REMEMBERED) this.judged.clear();
    this.analyses++;
    const gone = indices.map((index, k) => this.choices[k][index] === 0);
    const structure = this.structureOf(indices);
    const problem = gone.every(Boolean) ? undefined : this.problemWithout(gone, structure);
    const judgement = problem && judgeDesign(problem, problem.pointOf(structure));
    this.judged.set(key, judgement);
    return judgement;
  }

  private problemWithout(gone: boolean[], structure: Structure): SizingProblem {
    const key = gone.map(Number).join('');
    if (this.problems.size > MOST_PROBLEMS) this.problems.clear();
    const problem =
      this.problems.get(key) ??
      new SizingProblem({ ...this.relaxed((areas) => areas[0] || areas[1], gone), structure }, { modes: 1 });
    this.problems.set(key, problem);
    return problem;
  }
}
