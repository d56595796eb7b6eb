import type { Task } from '../../solver/design/task';
import { describeProblem, InputError } from '../model/input-error';
import type { MethodInfo, Plan } from '../model/studies/plan';
import type { Project } from '../model/schema';
import { compileStudy } from './compile';
import { requireCandidatesInLimit, requireRoom } from './job-size';
import { chooseMethod, refusalsOf } from './methods/choose';
import { resolveOptions } from './methods/options';
import { METHODS } from './methods/table';

function describeMethods(task: Task | undefined): MethodInfo[] {
  return METHODS.map((method) => ({
    id: method.id,
    label: method.label,
    summary: method.summary,
    options: method.options ?? [],
    refusals: task ? refusalsOf(method, task) : ['cannot run until the study is complete'],
  }));
}

export function planStudy(project: Project, studyId: string): Plan {
  let task: Task | undefined;
  try {
    const compiled = compileStudy(project, studyId);
    requireCandidatesInLimit(compiled.task);
    task = compiled.task;
    const method = chooseMethod(compiled);
    resolveOptions(compiled, method);
    const estimate = requireRoom(compiled, method);
    return { method: method.id, problems: [], methods: describeMethods(task), estimate };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { problems: error.problems.map(describeProblem), methods: describeMethods(task) };
  }
}
