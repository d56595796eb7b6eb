import { describeProblem, InputError, type Problem } from '../input-error';
import type { Project } from '../schema';
import { panelArea } from '../loads/share-area-load';
import { validateProject } from '../validate';
import { checkEssentials, checkLooseNodes } from './completeness';
import { checkCoincidentNodes, checkDoubledMembers, checkPassedNodes } from './geometry';
import type { ModelCheck } from './model-check';

export type { ModelCheck };

/** The culprit is the entry of a list that the problem's path leads to, or what that entry is on. */
function checkOf(project: Project, problem: Problem): ModelCheck {
  const check: ModelCheck = { severity: 'error', message: describeProblem(problem), nodes: [], members: [] };
  const [list, ...keys] = problem.path ?? [];
  let part: unknown = list && Reflect.get(project, list);
  for (const key of keys) {
    part = Reflect.get(Object(part), key);
    const { id, node, member } = Object(part) as Partial<Record<string, string>>;
    if (id && (list === 'nodes' || list === 'members')) check[list].push(id);
    if (node && node !== '*') check.nodes.push(node);
    if (member) check.members.push(member);
  }
  return check;
}

function checkPanels(project: Project): ModelCheck[] {
  return project.loadCases.flatMap(({ id, area = [] }) =>
    area.flatMap((load): ModelCheck[] => {
      try {
        panelArea(project, load);
        return [];
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return [
          { severity: 'error', message: `In "${id}", ${error.message}`, nodes: load.corners, members: [] },
        ];
      }
    }),
  );
}

function checkValidity(project: Project): ModelCheck[] {
  return validateProject(project).map((problem) => checkOf(project, problem));
}

/** Each is brief even on a large model, so that a page can attend to its user between them. */
export const CHECKS: readonly ((project: Project) => ModelCheck[])[] = [
  checkValidity,
  checkPanels,
  checkEssentials,
  checkCoincidentNodes,
  checkPassedNodes,
  checkDoubledMembers,
  checkLooseNodes,
];
