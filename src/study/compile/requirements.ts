import type { Task } from '../../../solver/design/task';
import { hollowArea } from '../../../solver/mechanics/sections';
import { isRotation } from '../../model/freedoms';
import { materialsInUse } from '../../model/materials';
import type { Material, Project, Study } from '../../model/schema';
import type { Path, Report } from '../../model/validate/place';
import { featuresOf } from '../methods/features';
import { requireCodeScope } from './code-requirements';

export interface Context {
  project: Project;
  study: Study;
  task: Task;
  /** The study's own place. */
  path: Path;
  report: Report;
}

/** An analysis adds no candidate bars, so their material is of no account in it. */
export function materialsOf({ project, task }: Pick<Context, 'project' | 'task'>): Material[] {
  return materialsInUse(task.candidates ? project : { ...project, candidates: undefined });
}

function requireMaterialData(context: Context): void {
  const { project, study, task, report } = context;
  const require = (materials: Material[], field: keyof Material, purpose: string): void => {
    for (const material of materials.filter((entry) => entry[field] === undefined)) {
      report(
        ['materials', project.materials.indexOf(material), field],
        `is missing, and ${purpose} needs it`,
      );
    }
  };
  const used = materialsOf(context);
  if (task.limits.stress) {
    require(used, 'tension', 'a stress limit');
    require(used, 'compression', 'a stress limit');
  }
  if (task.limits.code) require(used, 'yield', 'a code check');
  if (featuresOf(task).includes('selfWeight')) require(used, 'unitWeight', 'self-weight');
  else if (task.goal === 'min-weight') require(used, 'unitWeight', 'the lightest design by weight');
  else if (study.modes?.vibration || task.limits.frequency || task.goal === 'max-frequency') {
    const hasMass =
      used.some(({ unitWeight }) => unitWeight) || task.structure.masses.some((mass) => mass > 0);
    if (!hasMass)
      report(context.path, 'frequencies need mass: give a material a unitWeight, or a node a mass');
  }
  const heated = new Set(
    task.loadings.flatMap(({ onMembers }) =>
      onMembers
        .filter(({ kind }) => kind === 'temperature')
        .map(({ member }) => project.members[member].material),
    ),
  );
  require(used.filter(({ id }) => heated.has(id)), 'expansion', 'a temperature load');
}

function requireAreas({ project, study, task, path, report }: Context): void {
  if (project.members.length === 0 && !task.candidates) {
    const hint = project.candidates
      ? 'candidate bars have no size until a design study gives them one'
      : 'draw some first';
    report(path, `the model has no members: ${hint}`);
  }
  const { min = 0, max = Infinity } = study.limits?.area ?? {};
  if (min > max) return report([...path, 'limits', 'area'], 'min is greater than max');
  if (task.goal === 'analyse') {
    task.structure.members.forEach(({ area }, index) => {
      if (Number.isNaN(area)) report(['members', index, 'area'], 'is missing, and an analysis needs it');
    });
    return;
  }
  const stocked = task.catalogue?.map(hollowArea);
  const unmet =
    stocked &&
    task.variables.find(
      ({ min, max }) => !stocked.some((area) => area >= min * (1 - 1e-9) && area <= max * (1 + 1e-9)),
    );
  if (unmet)
    return report(
      ['members', unmet.members[0]],
      `catalogue "${study.catalogue}" has no section within its bounds on area`,
    );
  for (const { members } of task.variables.filter((variable) => variable.min > variable.max)) {
    const whose =
      members.length > 1 ? 'the bounds and sections of its whole group' : 'its bounds and its section';
    report(['members', members[0]], `no area meets ${whose} in study "${study.id}"`);
  }
}

function requireQuestion({ study, task, path, report }: Context): void {
  const { goal, limits, uncertainty, caseCount } = task;
  if (goal === 'max-robustness' && !uncertainty.loads) {
    report([...path, 'uncertainty', 'loads'], 'is missing, and the most robust design needs uncertain loads');
  }
  if (goal === 'analyse') {
    for (const field of ['move', 'catalogue', 'jointCost'] as const) {
      if (study[field] && !(field === 'move' && task.moves.length === 0)) {
        report([...path, field], 'belongs to a design study: an analysis changes nothing');
      }
    }
  }
  if (study.maxSections !== undefined && study.catalogue === undefined) {
    report([...path, 'maxSections'], 'needs a catalogue to take the sections from');
  }
  const hasBeams = task.structure.members.some(({ type }) => type === 'beam');
  study.limits?.displacement?.forEach(({ cases, direction }, index) => {
    if (isRotation(direction) && !hasBeams) {
      report(
        [...path, 'limits', 'displacement', index, 'direction'],
        'pinned joints have no rotation to limit',
      );
    }
    if (cases ? cases.length === 0 : caseCount === 0 && !uncertainty.loads) {
      report(
        [...path, 'limits', 'displacement', index, 'cases'],
        'there is no load for this limit to hold under',
      );
    }
  });
  if (caseCount > 0 || uncertainty.loads) return;
  const needsLoad =
    limits.stress || limits.memberBuckling || limits.code || limits.stability || limits.compliance;
  const asksNothing =
    goal === 'analyse' && !study.modes?.vibration && !limits.frequency && task.loadings.length === 0;
  if (needsLoad || asksNothing || goal === 'min-compliance' || study.modes?.buckling) {
    report([...path, 'cases'], 'there is no load: give the study a load case');
  }
}

/** What this study needs of the model, beyond the project being valid. */
export function checkRequirements(project: Project, study: Study, task: Task, report: Report): void {
  const context = { project, study, task, report, path: ['studies', project.studies.indexOf(study)] };
  requireAreas(context);
  requireMaterialData(context);
  requireQuestion(context);
  requireCodeScope(context, materialsOf(context));
}
