import { produce } from 'immer';
import { InputError } from '../../src/model/input-error';
import { nodesById } from '../../src/model/nodes';
import type { Project, Study } from '../../src/model/schema';
import { studyName } from '../../src/model/wording/study';

/** Changes a draft of a study in place. */
export type StudyRecipe = (draft: Study) => unknown;

const CONTAINERS = ['limits', 'uncertainty', 'modes', 'options'] as const;

/** A setting that is switched off leaves nothing behind, so that the study is again the one that was solved. */
function dropUnset(fields: object): void {
  for (const [key, value] of Object.entries(fields)) {
    if (value === undefined || (Array.isArray(value) && value.length === 0 && key !== 'cases')) {
      Reflect.deleteProperty(fields, key);
    } else if (typeof value === 'object' && !Array.isArray(value)) dropUnset(value);
  }
}

export function varyStudy(study: Study, recipe: StudyRecipe): Study {
  return produce(study, (draft) => {
    recipe(draft);
    dropUnset(draft);
    for (const key of CONTAINERS) {
      if (Object.keys(draft[key] ?? {}).length === 0) Reflect.deleteProperty(draft, key);
    }
  });
}

/** Puts the study in place of the one with its id, or else last. */
export function withStudy(project: Project, study: Study): Project {
  const index = project.studies.findIndex(({ id }) => id === study.id);
  if (project.studies[index] === study) return project;
  return {
    ...project,
    studies: index < 0 ? [...project.studies, study] : project.studies.with(index, study),
  };
}

export function withoutStudy(project: Project, studyId: string): Project {
  return {
    ...project,
    studies: project.studies.filter(({ id }) => id !== studyId),
    results: project.results.filter(({ study }) => study !== studyId),
  };
}

/** The least number from 1 that is not taken. */
function firstFree(isTaken: (number: number) => boolean): number {
  let number = 1;
  while (isTaken(number)) number++;
  return number;
}

/** The same question under a new id, and under a name that no study has. */
export function copyOfStudy({ studies }: Project, study: Omit<Study, 'id'>, name: string): Study {
  const numbered = (number: number): string => (number === 1 ? name : `${name} ${number}`);
  return {
    ...study,
    id: `study-${firstFree((number) => studies.some(({ id }) => id === `study-${number}`))}`,
    name: numbered(firstFree((number) => studies.some((other) => studyName(other) === numbered(number)))),
  };
}

/** Only the options that every method takes. */
export function withoutMethod(study: Study): Study {
  return varyStudy(study, (draft) => {
    const { timeLimit, gap, seed } = draft.options ?? {};
    draft.method = undefined;
    draft.options = { timeLimit, gap, seed } as Study['options'];
  });
}

export function requireNode(project: Project, text: string): string {
  const id = [text, text.trim()].find((name) => nodesById(project).has(name));
  if (id === undefined) throw InputError.at('', `There is no node "${text}"`);
  return id;
}

export function requireMemberOrGroup({ members }: Project, text: string): string {
  const id = [text, text.trim()].find((name) =>
    members.some(({ id, group }) => id === name || group === name),
  );
  if (id === undefined) throw InputError.at('', `There is no member or group "${text}"`);
  return id;
}
