import { buildableSettings, type Buildable, type BuildableSettings } from '../../model/buildable';
import { catalogueChoices } from '../../model/catalogue';
import { chooseStudy } from '../../model/choose-study';
import { InputError } from '../../model/input-error';
import { projectFromResult } from '../../model/project-from-result';
import type { BuildableOptions, Project, Result } from '../../model/schema';
import { buildableOptions } from '../../model/schema/buildable';
import { STEP_WORDS } from '../../model/wording/buildable';
import { hasDesign } from '../../model/wording/verdict';
import type { RunOptions } from '../run-study';
import { carried, checkQuestion, sectionsQuestion, type Question } from './questions';
import { describeSections } from './remarks';
import { isSound, Runner, StepFailure } from './runner';
import { reshape } from './shaping';
import { withUnitWeights, withYieldStrengths } from './steel';
import { Trail, type Answered } from './trail';

export interface BuildableRun extends BuildableOptions, RunOptions {
  /** The study's result for the project as it stands. Without it, the study is solved first, by `method`. */
  result?: Result;
}

function checkedSettings(project: Project, studyId: string, options: BuildableOptions): BuildableSettings {
  const parsed = buildableOptions.safeParse(options);
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues;
    throw InputError.at(String(path.at(0) ?? 'options'), message);
  }
  const settings = buildableSettings(project, chooseStudy(project, studyId), parsed.data);
  const known = catalogueChoices(project).map(({ value }) => value);
  if (!known.includes(settings.catalogue))
    throw InputError.at(
      'catalogue',
      `there is none named "${settings.catalogue}"; choose from ${known.join(', ')}`,
    );
  return settings;
}

/** Steps 3 and 4, on the last design so far. */
async function detail(
  first: Answered,
  settings: BuildableSettings,
  runner: Runner,
  trail: Trail,
): Promise<void> {
  const { steps } = settings;
  const { notes } = trail;
  const shaped = trail.designs.at(-1);
  for (const note of shaped?.result.buildable?.notes ?? []) notes.add(note);
  const reached = shaped?.result ?? first.result;
  if (reached.mechanism)
    throw new StepFailure(
      'The design is a mechanism, which no sections can cure. Simplify it first: that adds the braces.',
    );
  const model = shaped
    ? { ...shaped.project, studies: shaped.project.studies.slice(1) }
    : projectFromResult(first.project, first.result);
  let last: Question = { project: withYieldStrengths(model, notes), study: carried(model, first.study.id) };

  if (steps.includes('sections')) {
    const answer = await runner.solve(
      sectionsQuestion(last.project, last.study, reached, settings, notes),
      'Choosing sections',
    );
    if (!isSound(answer))
      throw new StepFailure(`No ${settings.catalogue} sections were found. ${answer.result.message}`);
    for (const remark of describeSections(answer.result, settings.catalogue)) notes.add(remark);
    last = { project: projectFromResult(answer.project, answer.result), study: answer.study };
    trail.add('sections', answer, last.project);
  }
  if (steps.includes('check')) {
    const answer = await runner.solve(
      checkQuestion(last.project, last.study, settings, notes),
      'Checking the members',
      true,
    );
    trail.add('check', answer, answer.project);
    if (!isSound(answer)) throw new StepFailure(`The design fails its check. ${answer.result.message}`);
  }
}

/**
 * Takes a study's design through the steps that make it buildable. A step that fails, or Stop, leaves the design of
 * the step before, with the reason. Rejects with an InputError where the request cannot be run as it stands, and with
 * an Error where no step gave a design.
 */
export async function makeBuildable(
  given: Project,
  studyId: string,
  run: BuildableRun = {},
): Promise<Buildable> {
  const { result, method, threads, onProgress, shouldStop, ...options } = run;
  const settings = checkedSettings(given, studyId, options);
  const { steps } = settings;
  const notes = new Set<string>();
  const question = {
    project: withUnitWeights({ ...given, results: [] }, notes),
    study: chooseStudy(given, studyId),
  };
  const isDetailed = steps.includes('sections') || steps.includes('check');
  // Refused now, not after the first steps have run.
  if (isDetailed) withYieldStrengths(question.project, new Set());

  const runner = new Runner({ threads, onProgress, shouldStop });
  const first = {
    ...question,
    result: result ?? (await runner.solve(question, 'Solving the study', false, method)).result,
  };
  if (!hasDesign(first.result))
    throw new StepFailure(`There is no design to start from. ${first.result.message}`);

  const trail = new Trail(first, notes);
  let failure: string | undefined;
  try {
    if (steps.includes('simplify') || steps.includes('move')) await reshape(first, settings, runner, trail);
    if (isDetailed && !(trail.designs.length > 0 && runner.watch.shouldStop()))
      await detail(first, settings, runner, trail);
  } catch (error) {
    if (trail.designs.length === 0 || !(error instanceof StepFailure || error instanceof InputError))
      throw error;
    failure = error.message;
  }
  const { designs } = trail;
  const undone = steps.at(designs.length);
  if (undone && runner.watch.shouldStop()) failure = `Stopped before the end of “${STEP_WORDS[undone]}”.`;
  return { ...designs[designs.length - 1], earlier: designs.slice(0, -1), failure };
}
