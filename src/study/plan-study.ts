import type { Task } from '../../solver/design/task';
import { describeProblem, InputError } from '../model/input-error';
import type { Estimate, MethodInfo, Plan } from '../model/plan';
import type { Project } from '../model/schema';
import { formatCount } from '../model/units';
import { compileStudy } from './compile';
import { chooseMethod, refusalsOf } from './methods/choose';
import { resolveOptions } from './methods/options';
import { METHODS } from './methods/table';

/** About what a sparse factor and the results take for each member of a space frame. */
const BYTES_PER_MEMBER = 10_000;
const LARGE_ANALYSIS = 30_000;
const LARGE_DESIGN = 500;

function plainEstimate({ structure: { nodes, members }, goal }: Task): Estimate {
  return {
    size: `${formatCount(nodes.length, 'node')}, ${formatCount(members.length, 'member')}`,
    bytes: BYTES_PER_MEMBER * members.length,
    large: members.length > (goal === 'analyse' ? LARGE_ANALYSIS : LARGE_DESIGN),
  };
}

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
    task = compiled.task;
    const method = chooseMethod(compiled);
    resolveOptions(compiled, method);
    const estimate = (method.estimate ?? plainEstimate)(task);
    return { method: method.id, problems: [], methods: describeMethods(task), estimate };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { problems: error.problems.map(describeProblem), methods: describeMethods(task) };
  }
}
