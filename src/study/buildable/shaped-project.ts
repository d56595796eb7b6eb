import type { Shape } from '../../../solver/design/buildable/reshaping';
import type { Brief } from '../../../solver/design/buildable/site';
import { NEW, starsOf } from '../../../solver/design/buildable/truss';
import type { Member as SolverMember, Structure } from '../../../solver/mechanics/structure';
import { numbering } from '../../model/edits/ids';
import { patch, unlessEmpty } from '../../model/edits/lists';
import { rewriteCases } from '../../model/edits/references';
import { allNodes } from '../../model/nodes';
import { projectFromResult } from '../../model/results/project-from-result';
import type { Member, Node, Project, Result } from '../../model/schema';
import { shareAreaLoad } from '../../model/loads/share-area-load';
import type { CompiledStudy } from '../compile';
import { compileProperties } from '../compile/properties';
import { spatial } from '../compile/vectors';

/** New bars are the candidates or, where there are none, of the material of the largest member. */
function newBarOf({ candidates, members }: Project, result: Result): Pick<Member, 'material' | 'section'> {
  if (candidates)
    return { material: candidates.material, ...(candidates.section && { section: candidates.section }) };
  const area = ({ id }: Member): number => result.members[id]?.area ?? 0;
  return { material: members.reduce((a, b) => (area(b) > area(a) ? b : a)).material };
}

/** The result's design, numbered as the task is, with the candidates in use last. */
export function structureOf({ project, task, ids }: CompiledStudy, result: Result): Structure {
  const numbers = new Map(ids.nodes.map((id, node) => [id, node]));
  const [places, areas] = [new Map(Object.entries(result.nodes)), new Map(Object.entries(result.members))];
  const own = task.structure.members.map((member, index) => ({
    ...member,
    area: areas.get(ids.members[index])?.area ?? 0,
  }));
  for (const id of ids.members) areas.delete(id);
  const added = [...areas.values()].map(({ from, to, area }): SolverMember => {
    if (!task.candidates || !numbers.has(from) || !numbers.has(to))
      throw new Error(`The result is not one of "${project.name}" as it stands: solve the study again.`);
    const { material, section } = task.candidates;
    const ends = { from: numbers.get(from) as number, to: numbers.get(to) as number };
    return { ...ends, type: 'bar', material, section, area, bucklingFactor: 1 };
  });
  const nodes = task.structure.nodes.map((at, node) => spatial(places.get(ids.nodes[node])?.at ?? [...at]));
  return { ...task.structure, nodes, members: [...own, ...added] };
}

/** Whatever any load case or limit of the project names has to stay. */
export function briefOf(
  { project, study, ids }: CompiledStudy,
  result: Result,
): Omit<Brief, 'memberCost' | 'stability'> {
  const { loadCases, grids, members, sections } = project;
  const patterns = study.uncertainty?.loads?.patterns;
  const named = new Set(
    [
      ...loadCases.flatMap(({ nodal = [], settlements = [] }) => [...nodal, ...settlements]),
      ...loadCases.flatMap(({ area = [] }) => area.flatMap((load) => shareAreaLoad(project, load))),
      ...(Array.isArray(patterns) ? patterns.flat() : []),
      ...(study.limits?.displacement ?? []),
    ].map(({ node }) => node),
  );
  const loaded = new Set(
    loadCases
      .flatMap(({ distributed = [], point = [], temperature = [] }) => [
        ...distributed,
        ...point,
        ...temperature,
      ])
      .map(({ member }) => member),
  );
  for (const { id, from, to } of members) if (loaded.has(id)) named.add(from).add(to);
  const isGiven = ({ section }: Member): boolean =>
    study.catalogue === undefined &&
    sections.some(({ id, shape }) => id === section && shape === 'catalogue');
  return {
    domain: grids.map(({ min, max }) => ({ min: spatial(min), max: spatial(max) })),
    material: compileProperties(project).material(newBarOf(project, result).material),
    nodes: [...ids.nodes.keys()].filter((node) => named.has(ids.nodes[node])),
    members: [...members.keys()].filter(
      (index) => loaded.has(members[index].id) || members[index].minArea || isGiven(members[index]),
    ),
  };
}

/** An area load is shared among the nodes on its panel, so it would change as joints come and go. */
function withAreaLoadsAtNodes(project: Project, notes: Set<string>): Project {
  return rewriteCases(project, ({ id, nodal = [], area = [] }) => {
    if (area.length === 0) return {};
    notes.add(`In "${id}", nodal loads now stand for the area loads.`);
    return {
      area: undefined,
      nodal: unlessEmpty([...nodal, ...area.flatMap((load) => shareAreaLoad(project, load))]),
    };
  });
}

/**
 * The shape as a model. Listed, loaded and supported nodes keep their ids, and so do drawn members: further pieces of
 * one have its properties under new ids. No bar is thinner than `leastArea`.
 */
export function shapedProject(
  compiled: CompiledStudy,
  result: Result,
  { joints, bars }: Shape,
  leastArea: number,
  notes: Set<string>,
): Project {
  const { project, task, ids } = compiled;
  const named = new Set([
    ...briefOf(compiled, result).nodes,
    ...task.structure.supports.map(({ node }) => node),
  ]);
  const byPlace = (a: number, b: number): number =>
    joints[a].at.reduce((order, value, axis) => order || value - joints[b].at[axis], 0);
  const [nextNode, nextMember] = [numbering('N', project.nodes), numbering('M', project.members)];
  const fresh: Node[] = [];
  const places: Result['nodes'] = {};
  const idOf = new Map<number, string>();
  for (const joint of [...starsOf(bars).keys()].sort(byPlace)) {
    const { node } = joints[joint];
    const at = joints[joint].at.slice(0, project.dimension);
    const isNamed = node !== NEW && (node < project.nodes.length || named.has(node));
    const id = isNamed ? ids.nodes[node] : nextNode();
    if (!isNamed) fresh.push({ id, at });
    places[id] = { at };
    idOf.set(joint, id);
  }

  const newBar = newBarOf(project, result);
  const added: Member[] = [];
  const sized: Result['members'] = {};
  const ordered = bars
    .map((bar) =>
      bar.member === NEW && byPlace(bar.from, bar.to) > 0 ? { ...bar, from: bar.to, to: bar.from } : bar,
    )
    .sort((a, b) => byPlace(a.from, b.from) || byPlace(a.to, b.to));
  for (const { member, area, ...bar } of ordered) {
    const ends = { from: idOf.get(bar.from) as string, to: idOf.get(bar.to) as string };
    const isFirst = member !== NEW && !Object.hasOwn(sized, ids.members[member]);
    const id = isFirst ? ids.members[member] : nextMember();
    if (!isFirst) added.push({ ...(member === NEW ? newBar : project.members[member]), id, ...ends });
    sized[id] = { ...ends, area: Math.max(area, leastArea) };
  }
  const loaded = withAreaLoadsAtNodes(project, notes);
  const whole = patch(loaded, {
    nodes: [...allNodes(project), ...fresh],
    grids: [],
    members: [...project.members, ...added],
  });
  return projectFromResult(whole, { ...result, nodes: places, members: sized });
}
