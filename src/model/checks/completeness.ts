import { remove } from '../edits/remove';
import { LOAD_KINDS, loadsOf, type Load } from '../loads/kinds';
import { allNodes } from '../nodes';
import type { LoadCase, Project } from '../schema';
import { selectionOf } from '../selection';
import { formatCount } from '../units';
import { naming, type ModelCheck } from './model-check';

function general(severity: ModelCheck['severity'], message: string): ModelCheck {
  return { severity, message, nodes: [], members: [] };
}

function acts(load: Load): boolean {
  if ('change' in load) return load.change !== 0;
  if ('displacement' in load) return Object.values(load.displacement).some(Boolean);
  return [load.force, 'moment' in load && load.moment, 'endForce' in load && load.endForce]
    .flat()
    .some(Boolean);
}

function isLoaded(loadCase: LoadCase): boolean {
  return loadCase.selfWeight === true || LOAD_KINDS.some((kind) => loadsOf(loadCase, kind).some(acts));
}

export function checkEssentials(project: Project): ModelCheck[] {
  const { members, candidates, supports, loadCases, studies, materials } = project;
  if (members.length === 0 && !(candidates && allNodes(project).length > 1)) {
    return [general('error', 'There is no structure yet. Draw members or a design domain.')];
  }
  const checks: ModelCheck[] = [];
  if (supports.length === 0)
    checks.push(general('error', 'Nothing is supported. Select a node and give it a support.'));
  const needsNoLoad = studies.some(
    ({ goal, limits, modes, uncertainty }) =>
      goal === 'max-frequency' || limits?.frequency || modes?.vibration || uncertainty?.loads,
  );
  if (!needsNoLoad && !loadCases.some(isLoaded))
    checks.push(general('warning', 'Nothing is loaded. Select a node or a member and add a load.'));
  if (loadCases.some(({ selfWeight }) => selfWeight)) {
    const weightless = new Set(
      materials.filter(({ unitWeight }) => unitWeight === undefined).map(({ id }) => id),
    );
    const ids = members.filter(({ material }) => weightless.has(material)).map(({ id }) => id);
    const message = `Self-weight is missing on ${formatCount(ids.length, 'member')} whose material has no unit weight: ${naming(ids)}`;
    if (ids.length > 0) checks.push({ ...general('warning', message), members: ids });
  }
  return checks;
}

/** Candidate bars can reach any node, so nothing is loose in a model that has them. */
export function checkLooseNodes(project: Project): ModelCheck[] {
  if (project.candidates || project.members.length === 0) return [];
  const joined = new Set<string>();
  for (const { from, to } of project.members) joined.add(from).add(to);
  const loaded = new Set(
    project.loadCases.flatMap(({ nodal = [], area = [] }) => [
      ...nodal.filter(acts).map(({ node }) => node),
      ...area.flatMap(({ corners }) => corners),
    ]),
  );
  const adrift = [...loaded].filter((id) => !joined.has(id));
  const idle = project.nodes.map(({ id }) => id).filter((id) => !joined.has(id) && !loaded.has(id));
  const checks: ModelCheck[] = [
    {
      severity: 'warning',
      message: `${formatCount(adrift.length, 'loaded node')} that no member reaches: ${naming(adrift)}`,
      nodes: adrift,
      members: [],
    },
    {
      severity: 'warning',
      message: `${formatCount(idle.length, 'loose node')} that no member reaches: ${naming(idle)}`,
      nodes: idle,
      members: [],
      fix: { label: 'Delete loose nodes', edit: (model) => remove(model, selectionOf({ nodes: idle })) },
    },
  ];
  return checks.filter(({ nodes }) => nodes.length > 0);
}
