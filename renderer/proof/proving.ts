import type { Plan } from '../../src/model/studies/plan';
import type { Project, Result, SavedResult, Study } from '../../src/model/schema';
import { withoutMethod } from '../studies/study-edits';

const PROVER = 'branch-and-bound';

/** The study as a proof runs it. */
export function proofOf(study: Study): Study {
  return { ...withoutMethod(study), method: PROVER };
}

/** Whether a result is a design that might yet be bettered. */
export function isUnproved({ asked, result }: SavedResult): boolean {
  const isDesign = result.status === 'local-optimum' || result.status === 'feasible';
  return asked.goal !== 'analyse' && isDesign;
}

/** Why the study cannot be proved, worded to follow a method's name. Undefined until there is a plan. */
export function obstaclesIn(plan: Plan | undefined): string[] | undefined {
  return plan?.methods.find(({ id }) => id === PROVER)?.refusals;
}

/** The model with a result's areas, for a search to start from. Members that have vanished stay, with no area. */
export function startingFrom(project: Project, { members }: Result): Project {
  return {
    ...project,
    members: project.members.map((member) =>
      member.area === members[member.id]?.area ? member : { ...member, area: members[member.id]?.area },
    ),
  };
}
