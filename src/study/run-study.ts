import { availableParallelism } from 'node:os';
import { setThreads } from '../../solver/kernels/team';
import type { Project, Result } from '../model/schema';
import { compileStudy } from './compile';
import { requireCandidatesInLimit, requireRoom } from './job-size';
import { chooseMethod } from './methods/choose';
import { resolveOptions } from './methods/options';
import { findingsOf } from './result';
import { Watch, type Watcher } from './watch';

export interface RunOptions extends Watcher {
  /** Overrides the study's own; "auto" lets the product choose. */
  method?: string;
  /** Default: every core. */
  threads?: number;
  /** The result goes straight to `JSON.stringify`, and its beam diagrams can be read in no other way. */
  onlyAsJson?: boolean;
}

/** Solves one study and checks the answer. Rejects with an InputError where the study cannot be run as it stands. */
export async function runStudy(project: Project, studyId: string, run: RunOptions = {}): Promise<Result> {
  const { threads = availableParallelism() } = run;
  const compiled = compileStudy(project, studyId, threads);
  const { task, study } = compiled;
  const watch = new Watch(run, study.options?.timeLimit);
  requireCandidatesInLimit(task);
  const method = chooseMethod(compiled, run.method);
  const { options, unused } = resolveOptions(compiled, method);
  requireRoom(compiled, method);
  setThreads(threads);

  const solve = await method.load();
  const outcome = await solve({ ...task, settings: { ...task.settings, options } }, watch);
  const { status, message, ...findings } = findingsOf(
    compiled,
    outcome,
    () => watch.shouldStop(),
    run.onlyAsJson,
  );
  findings.check.warnings.push(...unused.map((key) => `The option "${key}" has no effect on ${method.id}.`));
  return {
    status,
    message,
    method: outcome.method ?? method.id,
    minimizer: outcome.minimizer,
    iterations: outcome.iterations,
    seconds: watch.seconds,
    conflict: outcome.conflict && [...outcome.conflict],
    ...findings,
    history: watch.history,
  };
}
