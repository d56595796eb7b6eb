import {
  buildableSettings,
  isSteelwork,
  type Buildable,
  type BuildableSettings,
} from '../../model/buildable';
import { catalogueChoices } from '../../model/catalogue';
import { chooseStudy } from '../../model/studies/choose-study';
import { InputError } from '../../model/input-error';
import type { BuildableOptions, Project, Result } from '../../model/schema';
import { buildableOptions } from '../../model/schema/buildable';
import { STEP_WORDS } from '../../model/wording/buildable';
import { hasDesign } from '../../model/wording/verdict';
import type { RunOptions } from '../run-study';
import { NoDesignError } from '../no-design-error';
import { detail } from './detailing';
import { Runner } from './runner';
import { reshape } from './shaping';
import { withUnitWeights, withYieldStrengths } from './steel';
import { Trail } from './trail';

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

/**
 * Takes a study's design through the steps that make it buildable. A step that fails, or Stop, leaves the design of
 * the step before, with the reason. Rejects with an InputError where the request cannot be run as it stands, and
 * with a NoDesignError where no step gave a design.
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
  else if (!isSteelwork(given))
    notes.add('No sections were chosen or checked: those steps need steel with a yield strength.');

  const runner = new Runner({ threads, onProgress, shouldStop });
  const first = {
    ...question,
    result: result ?? (await runner.solve(question, 'Solving the study', false, method)).result,
  };
  if (!hasDesign(first.result))
    throw new NoDesignError(`There is no design to start from. ${first.result.message}`);

  const trail = new Trail(first, notes);
  let failure: string | undefined;
  try {
    if (steps.includes('simplify') || steps.includes('move')) await reshape(first, settings, runner, trail);
    if (isDetailed && !(trail.designs.length > 0 && runner.watch.shouldStop()))
      await detail(first, settings, runner, trail);
  } catch (error) {
    if (trail.designs.length === 0 || !(error instanceof NoDesignError || error instanceof InputError))
      throw error;
    failure = error.message;
  }
  const { designs } = trail;
  const undone = steps.at(designs.length);
  if (undone && runner.watch.shouldStop()) failure = `Stopped before the end of “${STEP_WORDS[undone]}”.`;
  return { ...designs[designs.length - 1], earlier: designs.slice(0, -1), failure };
}
