import { dot } from '../../linalg/vector';
import { vectorAt } from '../../mechanics/vector3';
import type { Design, DesignMethod, Monitor, Outcome } from '../outcome';
import type { Task } from '../task';
import { rescaledElastically } from './elastic/rescale';
import { sizeElastically } from './elastic/size-elastically';
import { type Ground, groundOf } from './problem/ground';
import { momentOnPin } from './reasons';
import { Run } from './run';
import { searchLayout } from './search';
import { bareDesign, designOf, type Solution } from './solution';
import { tidy } from './tidy';

/** The lightest plastic truss: a linear programme or, with a stability limit, a semidefinite one. */
export const plasticLayout: DesignMethod = (task, monitor) =>
  solve(task, monitor, (run, rough) => tidy(run, rough));

/** The lightest elastic, stable truss near the plastic one, whose bound it keeps. */
export const elasticLayout: DesignMethod = (task, monitor) =>
  solve(task, monitor, sizeElastically, 'local-optimum');

function solve(
  task: Task,
  monitor: Monitor,
  finish: (run: Run, rough: Solution) => Solution | undefined,
  unproved: Outcome['ending'] = 'feasible',
): Outcome {
  const moment = momentOnPin(task);
  if (moment) return { ending: 'infeasible', iterations: 0, reason: moment };
  const ground = groundOf(task);
  if (carriesNothing(ground)) return leastAreas(task, ground);

  const run = new Run(task, monitor, ground.unit.objective);
  const { ending, best: rough, reason, conflict } = searchLayout(run, ground);
  if (ending === 'infeasible') return { ending, iterations: run.iterations, reason, conflict };
  const best = rough && finish(run, rough);
  const { iterations } = run;
  const bound = run.bound > 0 ? run.bound * ground.unit.objective : undefined;
  const found = best && finalDesign(task, best);
  if (!found) {
    const why = run.wasStopped ? 'The search was stopped before it had' : 'The search ended without';
    return { ending: 'failed', iterations, bound, reason: `${why} a design that meets the limits.` };
  }
  const { design, factor } = found;
  if (run.closes(factor * best.cost)) return { ending: 'optimal', design, bound, iterations };
  return { ending: run.wasStopped ? 'feasible' : unproved, design, bound, iterations };
}

function finalDesign(task: Task, solution: Solution): { design: Design; factor: number } | undefined {
  const design = designOf(task, solution);
  const isElasticByPlastic = task.theory === 'elastic' && task.limits.stability === undefined;
  return isElasticByPlastic ? rescaledElastically(task, design) : { design, factor: 1 };
}

function carriesNothing({ cases, loaded, free, listed, hasSelfWeight }: Ground): boolean {
  const needsBars = (node: number): boolean =>
    cases.some(({ forces }) =>
      free[node].some((direction) => dot(direction, vectorAt(forces, 3 * node)) !== 0),
    );
  const mustExist = listed.some(({ min }) => min > 0);
  return !loaded.some(needsBars) && !(mustExist && (hasSelfWeight || loaded.length > 0));
}

function leastAreas(task: Task, { listed, jointCost, unit }: Ground): Outcome {
  const least = new Map(task.variables.flatMap(({ members, min }) => members.map((member) => [member, min])));
  const cost = listed.reduce(
    (sum, { bars, min }) =>
      bars.reduce((all, bar) => all + min * bar.material.price * (bar.length + jointCost), sum),
    0,
  );
  const design = bareDesign(task, (member) => least.get(member) ?? 0);
  return { ending: 'optimal', design, bound: cost * unit.objective, iterations: 0 };
}
