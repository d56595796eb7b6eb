import type { BuildableSettings } from '../../model/buildable';
import { projectFromResult } from '../../model/results/project-from-result';
import type { Result } from '../../model/schema';
import { formatDigits } from '../../model/units';
import { SWAY_WARNING } from '../check/code-warnings';
import { NoDesignError } from '../no-design-error';
import { carried, checkQuestion, sectionsQuestion, type Question } from './questions';
import { describeSections } from './remarks';
import { isSound, type Runner } from './runner';
import { withYieldStrengths } from './steel';
import type { Answered, Trail } from './trail';
import { withFailingMembersGrown, withWorstLoads, worstCaseStudy } from './worst-cases';

/** Buckling factors to ask for in turn. From the last on, first-order forces always do (EN 1993-1-1, 5.2.1). */
const STABILITIES = [1.5, 2, 3, 5, 10];
const MOST_ROUNDS = 8;

function sways({ check }: Result): boolean {
  return check.warnings.some((warning) => warning.startsWith(SWAY_WARNING));
}

async function chooseSections(question: Question, runner: Runner, notes: Set<string>): Promise<Answered> {
  const phase = 'Choosing sections';
  let answer = await runner.solve(question, phase);
  const { study } = question;
  for (const stability of STABILITIES) {
    if (!isSound(answer) || !sways(answer.result) || runner.watch.shouldStop()) break;
    if (stability <= (answer.result.stability ?? 0)) continue;
    const stiffer = await runner.solve(
      { ...question, study: { ...study, limits: { ...study.limits, stability } } },
      phase,
    );
    if (!isSound(stiffer)) break;
    answer = stiffer;
  }
  const { stability = 1 } = answer.study.limits ?? {};
  if (stability !== study.limits?.stability)
    notes.add(
      `The buckling factor of the whole is held to ${formatDigits(stability)}, so that the members' buckling lengths hold.`,
    );
  return answer;
}

/** Chooses sections, holds them against the study's uncertainty, and chooses again for what they failed under. */
async function chooseRobustSections(
  start: Question,
  reached: Result,
  choose: (question: Question) => Promise<Answered>,
  runner: Runner,
): Promise<Answered> {
  const { areas, modulus, positions } = start.study.uncertainty ?? {};
  let question = withWorstLoads(start, reached, 0);
  for (let round = 1; ; round++) {
    const answer = await choose(question);
    if (!isSound(answer)) return answer;
    const project = projectFromResult(answer.project, answer.result);
    const study = worstCaseStudy(carried(project, start.study.id), reached);
    const worst = await runner.solve({ project, study }, 'Checking the worst cases', true);
    if (isSound(worst)) return answer;
    if (round === MOST_ROUNDS || runner.watch.shouldStop())
      throw new NoDesignError(`The sections fail under the study's uncertainty. ${worst.result.message}`);
    question = withWorstLoads(question, worst.result, 1);
    if (areas ?? modulus ?? positions)
      question = { ...question, project: withFailingMembersGrown(question.project, worst.result) };
  }
}

/** Steps 3 and 4, on the last design so far. */
export async function detail(
  first: Answered,
  settings: BuildableSettings,
  runner: Runner,
  trail: Trail,
): Promise<void> {
  const { steps, catalogue } = settings;
  const { notes } = trail;
  const shaped = trail.designs.at(-1);
  for (const note of shaped?.result.buildable?.notes ?? []) notes.add(note);
  const reached = shaped?.result ?? first.result;
  if (reached.mechanism)
    throw new NoDesignError(
      'The design is a mechanism, which no sections can cure. Simplify it first: that adds the braces.',
    );
  const model = shaped
    ? { ...shaped.project, studies: shaped.project.studies.slice(1) }
    : projectFromResult(first.project, first.result);
  const study = carried(model, first.study.id);
  let last: Question = { project: withYieldStrengths(model, notes), study };

  if (steps.includes('sections')) {
    const choose = (each: Question): Promise<Answered> =>
      chooseSections(sectionsQuestion(each.project, each.study, reached, settings, notes), runner, notes);
    const answer = await (study.uncertainty
      ? chooseRobustSections(last, reached, choose, runner)
      : choose(last));
    if (!isSound(answer))
      throw new NoDesignError(`No ${catalogue} sections were found. ${answer.result.message}`);
    last = { project: projectFromResult(answer.project, answer.result), study: answer.study };
    if (study.uncertainty)
      notes.add("The sections meet the first study's limits under all of its uncertainty.");
    for (const remark of describeSections(answer.result, catalogue)) notes.add(remark);
    trail.add('sections', answer, last.project);
  }
  if (steps.includes('check')) {
    const answer = await runner.solve(
      checkQuestion(last.project, last.study, settings, notes),
      'Checking the members',
      true,
    );
    trail.add('check', answer, answer.project);
    if (!isSound(answer)) throw new NoDesignError(`The design fails its check. ${answer.result.message}`);
  }
}
