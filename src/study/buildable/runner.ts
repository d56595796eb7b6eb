import type { Progress } from '../../model/studies/progress';
import type { Project } from '../../model/schema';
import { hasDesign } from '../../model/wording/verdict';
import { compileStudy } from '../compile';
import { chooseMethod } from '../methods/choose';
import { runStudy, type RunOptions } from '../run-study';
import { Watch } from '../watch';
import type { Question } from './questions';
import type { Answered } from './trail';

function withStudy({ project, study }: Question): Project {
  return {
    ...project,
    results: [],
    studies: [study, ...project.studies.filter(({ id }) => id !== study.id)],
  };
}

export function isSound({ result }: Answered): boolean {
  return hasDesign(result) && result.status !== 'unstable' && result.check.ok;
}

/** Runs the studies of the steps, under one clock and one Stop. */
export class Runner {
  readonly watch: Watch;

  constructor(private readonly run: Omit<RunOptions, 'method'>) {
    this.watch = new Watch(run);
  }

  /** With `mustFinish` Stop is not passed on, as the areas of a shape are no design until they have been solved. */
  async solve(question: Question, phase: string, mustFinish = false, method?: string): Promise<Answered> {
    const { run, watch } = this;
    const project = withStudy(question);
    const onProgress = ({ iteration, design }: Progress): void =>
      run.onProgress?.({ phase, iteration, design, seconds: watch.seconds });
    onProgress({ phase, iteration: 0, seconds: 0 });
    const result = await runStudy(project, question.study.id, {
      method,
      threads: run.threads,
      onProgress: run.onProgress && onProgress,
      shouldStop: mustFinish ? undefined : run.shouldStop,
    });
    return { ...question, project, result };
  }

  /** From the given areas by one descent, where the automatic choice would try many starts. Else by that choice. */
  async size(question: Question, phase: string): Promise<Answered> {
    const isSlow = chooseMethod(compileStudy(withStudy(question), question.study.id)).id === 'multistart';
    const quick = isSlow ? await this.solve(question, phase, true, 'sqp') : undefined;
    return quick && isSound(quick) ? quick : this.solve(question, phase, !quick);
  }
}
