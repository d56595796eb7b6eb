import type { Task } from '../../../solver/design/task';
import { InputError } from '../../model/input-error';
import { suggestion } from '../../model/validate/place';
import { placeInStudy, type CompiledStudy } from '../compile';
import { FEATURES, featuresOf, type Feature } from './features';
import type { Method } from './method';
import { illPosed } from './sizing';
import { METHODS } from './table';

const GOAL_WORDS: Record<Task['goal'], string> = {
  analyse: 'analyse a structure',
  'min-volume': 'minimise volume',
  'min-weight': 'minimise weight',
  'min-compliance': 'minimise compliance',
  'max-robustness': 'maximise robustness',
  'max-frequency': 'maximise frequency',
};

function inWords(features: readonly Feature[], type: Intl.ListFormatType): string {
  return new Intl.ListFormat('en-GB', { type }).format(features.map((feature) => FEATURES[feature].words));
}

function unhandled(method: Method, features: readonly Feature[]): Feature[] {
  return features.filter((feature) => !method.handles.includes(feature));
}

function unmet(method: Method, features: readonly Feature[]): Feature[] {
  return method.needs?.filter((feature) => !features.includes(feature)) ?? [];
}

/** Why a method cannot take a task, each reason worded to follow its name; empty when it can. */
export function refusalsOf(
  method: Method,
  task: Task,
  features: readonly Feature[] = featuresOf(task),
): string[] {
  if (!method.goals.includes(task.goal)) return [`cannot ${GOAL_WORDS[task.goal]}`];
  if (!method.theories.includes(task.theory)) return [`needs ${method.theories.join(' or ')} theory`];
  const refused = unhandled(method, features);
  const missing = unmet(method, features);
  const refusals: string[] = [];
  if (refused.length > 0) refusals.push(`cannot take ${inWords(refused, 'disjunction')}`);
  if (missing.length > 0) refusals.push(`needs ${inWords(missing, 'conjunction')}`);
  const own = refusals.length === 0 ? method.refuse?.(task) : undefined;
  return own ? [own] : refusals;
}

function namedMethod(compiled: CompiledStudy, id: string): Method {
  const place = placeInStudy(compiled, 'method');
  const ids = METHODS.map((method) => method.id);
  const method = METHODS[ids.indexOf(id)];
  if (!method) {
    throw InputError.at(
      place,
      `there is no method "${id}"${suggestion(id, ids) || `; choose from ${ids.join(', ')}`}`,
    );
  }
  const refusals = refusalsOf(method, compiled.task);
  if (refusals.length > 0) throw InputError.at(place, `${id} ${refusals.join(', and ')}`);
  return method;
}

/** Where a change of theory is all that the study needs, says so. */
function otherTheory(task: Task, features: readonly Feature[]): string {
  const theory = task.theory === 'elastic' ? 'plastic' : 'elastic';
  const changed: Task = { ...task, theory };
  const isTaken = METHODS.some(
    (method) =>
      refusalsOf(method, changed, features).length === 0 && (method.rank?.(changed) ?? Infinity) < Infinity,
  );
  return isTaken ? `. It can be solved in ${theory} theory` : '';
}

function whyNoMethod(task: Task, features: readonly Feature[]): string {
  // What the study itself lacks, such as a load, says more than what some method lacks.
  const lack = illPosed(task);
  if (lack && METHODS.some((method) => refusalsOf(method, task, features).includes(lack)))
    return `this study ${lack}`;
  const [nearest] = METHODS.filter(
    ({ goals, theories, rank }) => rank && goals.includes(task.goal) && theories.includes(task.theory),
  ).sort((a, b) => unhandled(a, features).length - unhandled(b, features).length);
  if (!nearest)
    return `no method can ${GOAL_WORDS[task.goal]} in ${task.theory} theory${otherTheory(task, features)}`;
  const refusals = refusalsOf(nearest, task, features).join(', and ') || 'runs only when it is named';
  return `no method takes this study in ${task.theory} theory; the nearest, ${nearest.id}, ${refusals}${otherTheory(task, features)}`;
}

function automaticMethod(compiled: CompiledStudy): Method {
  const { task } = compiled;
  const features = featuresOf(task);
  // The first two tests spare the wording of most refusals, which would load the locale's data.
  const [best] = METHODS.filter((method) => unhandled(method, features).length === 0)
    .filter((method) => unmet(method, features).length === 0)
    .filter((method) => refusalsOf(method, task, features).length === 0)
    .map((method) => ({ method, rank: method.rank?.(task) ?? Infinity }))
    .filter(({ rank }) => rank < Infinity)
    .sort((a, b) => a.rank - b.rank);
  if (!best) throw InputError.at(placeInStudy(compiled), whyNoMethod(task, features));
  return best.method;
}

/** The method asked for, else the study's own, else the best that honours all of the study. */
export function chooseMethod(compiled: CompiledStudy, id = compiled.study.method): Method {
  return id === undefined || id === 'auto' ? automaticMethod(compiled) : namedMethod(compiled, id);
}
