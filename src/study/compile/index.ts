import type { Candidates, Move, Task } from '../../../solver/design/task';
import { nodesReached } from '../../../solver/mechanics/geometry';
import { catalogueSections } from '../../model/catalogue';
import { InputError } from '../../model/input-error';
import { allNodes } from '../../model/nodes';
import type { Project, Study } from '../../model/schema';
import { caseIdsOf } from '../../model/studies/study-cases';
import { validateProject } from '../../model/validate';
import { collectProblems, placeOf } from '../../model/validate/place';
import { compileLimits } from './limits';
import { compileLoading } from './loadings';
import { numberingOf, type Numbering } from './numbering';
import { compileNamed, compileProperties, type Properties } from './properties';
import { checkRequirements } from './requirements';
import { compileStructure } from './structure';
import { compileUncertainty } from './uncertainty';
import { compileVariables } from './variables';
import { freedomIndex, spatial } from './vectors';

const DEFAULT_GAP = 1e-4;
const DEFAULT_SEED = 1;

/** The project's id for each index of the task. */
export interface Ids {
  nodes: readonly string[];
  members: readonly string[];
  loadings: readonly string[];
}

export interface CompiledStudy {
  project: Project;
  study: Study;
  task: Task;
  ids: Ids;
}

function compileCandidates(
  { candidates }: Project,
  study: Study,
  properties: Properties,
): Candidates | undefined {
  if (!candidates || study.goal === 'analyse') return undefined;
  return {
    material: properties.material(candidates.material),
    section: properties.section(candidates.section),
    maxLength: candidates.maxLength ?? Infinity,
    overlaps: candidates.overlaps ?? false,
    voids: (candidates.voids ?? []).map(({ min, max }) => ({ min: spatial(min), max: spatial(max) })),
    minArea: study.limits?.area?.min ?? 0,
    maxArea: study.limits?.area?.max ?? Infinity,
  };
}

/** Where two entries name one coordinate, the wider range holds. */
function compileMoves({ move = [] }: Study, numbering: Numbering): Move[] {
  const moves = new Map<number, Move>();
  for (const { node: id, directions, range } of move.toSorted((a, b) => a.range - b.range)) {
    const node = numbering.node(id);
    for (const axis of directions.map(freedomIndex))
      moves.set(3 * node + axis, { node, axis: axis as Move['axis'], range });
  }
  return [...moves.values()];
}

function compileTask(project: Project, study: Study, threads: number): Pick<CompiledStudy, 'task' | 'ids'> {
  const numbering = numberingOf(project);
  const properties = compileProperties(project);
  const structure = compileStructure(project, numbering, properties);
  const candidates = compileCandidates(project, study, properties);
  const variables = compileVariables(project, study, structure);
  const inPlay = candidates ? [...structure.nodes.keys()] : nodesReached(structure, structure.members);
  const caseIds = [...new Set(caseIdsOf(project, study))];
  const serviceIds = study.limits?.displacement?.flatMap(({ cases = [] }) => cases) ?? [];
  const loadingIds = [...new Set([...caseIds, ...serviceIds])];
  const { gap = DEFAULT_GAP, seed = DEFAULT_SEED, timeLimit: _timeLimit, ...options } = study.options ?? {};
  const task: Task = {
    goal: study.goal,
    theory: study.theory ?? 'elastic',
    structure,
    loadings: loadingIds.map((id) => compileLoading(project, id, numbering)),
    caseCount: caseIds.length,
    massMatrix: study.massMatrix ?? 'consistent',
    variables,
    candidates,
    limits: compileLimits(project, study, { numbering, variables, nodesInPlay: inPlay, loadingIds, caseIds }),
    uncertainty: compileUncertainty(study, structure, numbering, inPlay),
    moves: compileMoves(study, numbering),
    jointCost: study.jointCost ?? 0,
    catalogue:
      study.catalogue === undefined
        ? undefined
        : catalogueSections(project, study.catalogue)?.map((name) => compileNamed(project, name)),
    maxSections: study.maxSections,
    settings: { gap, seed, threads, options },
  };
  const idsOf = (entries: readonly { id: string }[]): string[] => entries.map(({ id }) => id);
  return {
    task,
    ids: { nodes: idsOf(allNodes(project)), members: idsOf(project.members), loadings: loadingIds },
  };
}

/** The study as numbers, or an InputError that lists what the project lacks for it. */
export function compileStudy(project: Project, studyId: string, threads = 1): CompiledStudy {
  const study = project.studies.find(({ id }) => id === studyId);
  if (!study) {
    const known = project.studies.map(({ id }) => `"${id}"`).join(', ') || 'none';
    throw InputError.at('studies', `there is no study "${studyId}"; the project has ${known}`);
  }
  const invalid = validateProject(project);
  if (invalid.length > 0) throw new InputError(invalid);
  const { task, ids } = compileTask(project, study, threads);
  const lacking = collectProblems(project, (report) => checkRequirements(project, study, task, report));
  if (lacking.length > 0) throw new InputError(lacking);
  return { project, study, task, ids };
}

export function placeInStudy({ project, study }: CompiledStudy, ...path: string[]): string {
  return placeOf(project, ['studies', project.studies.indexOf(study), ...path]);
}
