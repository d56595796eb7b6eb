import { likeMembers } from '../../../solver/design/buildable/groups';
import { hasSelfWeight, type BuildableSettings } from '../../model/buildable';
import { freeId, numbering } from '../../model/edits/ids';
import { patch } from '../../model/edits/lists';
import type { Limits, Member, Project, Result, Study } from '../../model/schema';
import { caseIdsOf } from '../../model/studies/study-cases';
import { numberingOf } from '../compile/numbering';
import { compileProperties } from '../compile/properties';
import { compileStructure } from '../compile/structure';

/** On permanent actions that do harm: EN 1990, and ASCE 7 for load and resistance factor design. */
const WEIGHT_FACTORS = { 'EN1993-1-1': 1.35, AISC360: 1.2 };

/** A model and the study to run on it. */
export interface Question {
  project: Project;
  study: Study;
}

/** The study for a model whose members and joints are settled: what chose them, and how, no longer applies. */
function settledStudy(study: Study, id: string, name: string): Study {
  const options = study.options?.seed === undefined ? undefined : { seed: study.options.seed };
  return patch(study, { id, name, options, method: undefined, move: undefined, worstCaseOf: undefined });
}

/** The study as it stands in a model made from its design, where some of its references may have gone. */
export function carried(project: Project, studyId: string): Study {
  return project.studies.find(({ id }) => id === studyId) as Study;
}

/** The first study's own question. `leastArea` keeps the braces, which that question alone would let vanish. */
export function sizingQuestion(project: Project, first: Study, leastArea: number): Question {
  const study = settledStudy(first, freeId('simplified', project.studies), 'Simplified');
  if (study.catalogue !== undefined) return { project, study };
  const { area = {} } = study.limits ?? {};
  const limits = { ...study.limits, area: { ...area, min: Math.max(area.min ?? 0, leastArea) } };
  return { project, study: { ...study, limits } };
}

/** Each case is kept, and joined by a copy that has the factored weight: one of the two is the worse for any member. */
function withOwnWeight(
  { project, study }: Question,
  settings: BuildableSettings,
  notes: Set<string>,
): Question {
  if (hasSelfWeight(project, study)) return { project, study };
  const own = caseIdsOf(project, study);
  if (!settings.selfWeight || own.length === 0) {
    notes.add('Self-weight is in no case of the study, and was not added.');
    return { project, study };
  }
  const factor = WEIGHT_FACTORS[settings.standard];
  notes.add(
    `The loads are taken as factored. Each case is checked as it is, and with ${factor} × self-weight added.`,
  );
  const weight = {
    id: freeId('self-weight', [...project.loadCases, ...project.combinations]),
    selfWeight: true,
  };
  const loadCases = [...project.loadCases, weight];
  const combinations = [...project.combinations];
  for (const id of own) {
    const factors = project.combinations.find((combination) => combination.id === id)?.factors ?? { [id]: 1 };
    const name = freeId(`${id} + self-weight`, [...loadCases, ...combinations]);
    combinations.push({ id: name, factors: { ...factors, [weight.id]: factor } });
  }
  const added = combinations.slice(project.combinations.length).map(({ id }) => id);
  // A study that names no cases would otherwise turn to the new combinations.
  const studies = project.studies.map((other) => ({ ...other, cases: caseIdsOf(project, other) }));
  return {
    project: { ...project, loadCases, combinations, studies },
    study: { ...study, cases: [...own, ...added] },
  };
}

/** The study's limits in elastic theory, with the code's and with the stability that buckling lengths count on. */
function codeQuestion(question: Question, settings: BuildableSettings, notes: Set<string>): Question {
  const { study } = question;
  const { code, stability = 0, volume, area, order } = study.limits ?? {};
  if (study.theory === 'plastic')
    notes.add('Sections are chosen and checked in elastic theory, not plastic.');

  if (area?.list) notes.add('The catalogue takes the place of the list of areas.');
  if (order) notes.add('The order limits do not hold for the sections.');
  if (study.uncertainty)
    notes.add('The code check covers the listed cases at the nominal sizes, not all of the uncertainty.');
  const isSpent = volume !== undefined && !['min-volume', 'min-weight', 'analyse'].includes(study.goal);
  if (isSpent)
    notes.add('The volume limit does not hold for the sections: they are the lightest that perform as well.');
  const limits = patch<Limits>(study.limits ?? {}, {
    code: code?.standard === settings.standard ? code : { standard: settings.standard },
    stability: Math.max(1, stability),
    order: undefined,
    volume: isSpent ? undefined : volume,
    area: area && patch(area, { list: undefined }),
  });
  const elastic = patch(study, { limits, theory: undefined, uncertainty: undefined, jointCost: undefined });
  return withOwnWeight({ ...question, study: elastic }, settings, notes);
}

/** Groups members of one make. Those in a group of the user's are left as they are. */
function grouped(project: Project, withChords: boolean): Project {
  const structure = compileStructure(project, numberingOf(project), compileProperties(project));
  const members = [...project.members];

  const makeOf = ({ material, type, minArea, maxArea }: Member): string =>
    JSON.stringify([material, type, minArea, maxArea]);
  const nextGroup = numbering(
    'G',
    members.flatMap(({ id, group = id }) => [{ id }, { id: group }]),
  );
  for (const set of likeMembers(structure, withChords)) {
    const free = set.filter((index) => members[index].group === undefined);
    const alike = free.filter((index) => makeOf(members[index]) === makeOf(members[free[0]]));
    const group = alike.length > 1 ? nextGroup() : undefined;
    if (group) for (const index of alike) members[index] = { ...members[index], group };
  }
  return { ...project, members };
}

/** The lightest sections. Where the first goal was another, what `reached` gave of it becomes a limit. */
export function sectionsQuestion(
  project: Project,
  first: Study,
  reached: Result,
  settings: BuildableSettings,
  notes: Set<string>,
): Question {
  const { catalogue, maxSections, grouping } = settings;
  const model = grouping === 'none' ? project : grouped(project, grouping === 'chords');
  const settled = settledStudy(first, freeId('sections', project.studies), 'Sections');
  const question = codeQuestion({ project: model, study: settled }, settings, notes);
  const { goal, limits } = question.study;
  const study = patch(question.study, {
    goal: goal === 'min-volume' ? goal : 'min-weight',
    catalogue,
    maxSections,
    limits: patch(limits ?? {}, {
      ...(goal === 'min-compliance' && { compliance: reached.objective }),
      ...(goal === 'max-frequency' && { frequency: reached.objective }),
    }),
  });
  return { ...question, study };
}

/** An analysis of the model as it stands, in which any mechanism counts as unstable. */
export function checkQuestion(
  project: Project,
  last: Study,
  settings: BuildableSettings,
  notes: Set<string>,
): Question {
  const settled = settledStudy(last, freeId('code check', project.studies), 'Code check');
  const question = codeQuestion({ project, study: settled }, settings, notes);
  return {
    ...question,
    study: patch(question.study, { goal: 'analyse', catalogue: undefined, maxSections: undefined }),
  };
}
