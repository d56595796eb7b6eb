import { crossesBox } from '../../../solver/design/candidates/boxes';
import type { Task } from '../../../solver/design/task';
import { memberLength } from '../../../solver/mechanics/geometry';
import type { Section, Structure } from '../../../solver/mechanics/structure';
import { exceeds, TOLERANCE } from '../../model/results/utilisation';
import type { Ids } from '../compile';
import { sentence } from './wording';

const differ = (a: number, b: number): boolean => a !== b && exceeds(Math.max(a / b, b / a));
const above = (value: number, limit: number): boolean => value > limit && exceeds(value / limit);

function crossesVoid({ candidates }: Task, structure: Structure, index: number): boolean {
  const { nodes, members, dimension } = structure;
  const member = members[index];
  const margin = TOLERANCE * memberLength(structure, member);
  return (
    candidates?.voids.some((box) =>
      crossesBox(nodes[member.from], nodes[member.to], box, dimension, margin),
    ) ?? false
  );
}

/** Members that break each rule on what a design may be, by the words that follow their name. */
function offenders(task: Task, structure: Structure): Record<string, number[]> {
  const { variables, limits, candidates } = task;
  const { members } = structure;
  const area = (member: number): number => members[member].area;
  const all = members.map((_, member) => member);
  const added = all.slice(task.structure.members.length).filter(area);
  const bounds = candidates
    ? [...variables, { members: added, min: candidates.minArea, max: candidates.maxArea }]
    : variables;
  const given = new Set(
    variables.flatMap((variable) =>
      variable.members.some((m) => members[m].section.shape === 'hollow') ? variable.members : [],
    ),
  );
  const stocked = task.catalogue && new Set<Section>(task.catalogue);
  const isListed = (member: number): boolean =>
    given.has(member) || (limits.areaList?.some((listed) => !differ(listed, area(member))) ?? true);
  return {
    'has no valid area': all.filter((member) => !(area(member) >= 0 && area(member) < Infinity)),
    'is below its minimum area': bounds.flatMap(({ members, min }) =>
      members.filter((m) => above(min, area(m))),
    ),
    'is above its maximum area': bounds.flatMap(({ members, max }) =>
      members.filter((m) => above(area(m), max)),
    ),
    'has an area that is not on the list': limits.areaList
      ? [...task.structure.members.keys(), ...added].filter((m) => !isListed(m))
      : [],
    'has no section of the catalogue': stocked ? all.filter((m) => !stocked.has(members[m].section)) : [],
    'differs in section from its group': stocked
      ? variables.flatMap(({ members: group }) =>
          group.filter((m) => members[m].section !== members[group[0]].section),
        )
      : [],
    'differs in area from its group': variables.flatMap(({ members }) =>
      members.filter((member) => differ(area(member), area(members[0]))),
    ),
    'breaks an order limit': limits.order
      .map((pair) => pair.map((variable) => variables[variable].members[0]))
      .filter(([larger, smaller]) => above(area(smaller), area(larger)))
      .map(([, smaller]) => smaller),
    'is longer than candidate bars may be': added.filter((member) =>
      above(memberLength(structure, members[member]), candidates?.maxLength ?? Infinity),
    ),
    'crosses a void': added.filter((member) => crossesVoid(task, structure, member)),
  };
}

function strayNodes({ structure, moves }: Task, { nodes }: Structure): number[] {
  const ranges = new Map(moves.map(({ node, axis, range }) => [3 * node + axis, range]));
  return [...structure.nodes.keys()].filter((node) =>
    structure.nodes[node].some((start, axis) =>
      above(Math.abs(nodes[node][axis] - start), ranges.get(3 * node + axis) ?? 0),
    ),
  );
}

/** Ways in which a design is not one that the study allows, whatever it does under load. */
export function designSpaceViolations(task: Task, structure: Structure, ids: Ids): string[] {
  const { maxSections = Infinity } = task;
  const count = new Set(structure.members.map(({ section }) => section)).size;
  return [
    ...(count > maxSections
      ? [`The design has ${count} different sections, and may have ${maxSections}.`]
      : []),
    ...Object.entries(offenders(task, structure)).flatMap(([fault, members]) =>
      sentence('Member', ids.members, members, fault),
    ),
    ...sentence('Node', ids.nodes, strayNodes(task, structure), 'has moved out of its range'),
  ];
}
