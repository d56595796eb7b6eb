/** The design that a solve starts from. It says which items take part, and what size to expect of each. */
import { dot, sum } from '../../linalg/vector';
import { Analysis } from '../../mechanics/statics/analysis';
import { braces, type Consequence, consequenceOf } from './mechanisms';
import type { Question } from './question';
import { analyse, complianceOf, frequencyOf } from './response';
import type { Areas, Space } from './space';

/** With more candidates than this, a search starts on the short ones. */
const FEW_CANDIDATES = 400;
/** Takes in the diagonals of square cells. */
const NEIGHBOUR_REACH = 1.5;

type Obstacle = Extract<Consequence, { reason: string }>;

/** Equal areas on the members and the first candidates, braced where that is possible and rid of what must vanish. */
export function firstReference(space: Space, question: Question): Areas | Obstacle {
  const inUse = firstItems(space);
  const meanLength = dot(inUse, space.lengths) / (sum(inUse) || 1);
  for (let round = 1; ; round++) {
    const areas = space.admissible(inUse, (meanLength / 100) ** 2);
    const analysis = analyse(space, areas);
    const added = braces(space, areas, analysis, 2 * round);
    for (const item of added) inUse[item] = 1;
    if (added.length > 0) continue;
    const consequence = consequenceOf(space, areas, analysis, question);
    if (consequence.kind === 'harmless') return uniformReference(space, areas, question);
    if (consequence.kind !== 'must-vanish') return consequence;
    space.forbid(consequence.items);
    if (space.isEmpty) return { kind: 'infeasible', reason: 'Members that must stay form a mechanism.' };
  }
}

function firstItems(space: Space): Float64Array {
  const { firstCandidate, ground, lengths } = space;
  const inUse = new Float64Array(ground + 1).fill(1, 0, ground);
  if (ground - firstCandidate <= FEW_CANDIDATES) return inUse;
  const shortest = new Float64Array(space.task.structure.nodes.length).fill(Infinity);
  for (let item = firstCandidate; item < ground; item++) {
    const [{ from, to }] = space.membersOf(item);
    for (const node of [from, to]) shortest[node] = Math.min(shortest[node], lengths[item]);
  }
  for (let item = firstCandidate; item < ground; item++) {
    const [{ from, to }] = space.membersOf(item);
    if (lengths[item] > NEIGHBOUR_REACH * Math.max(shortest[from], shortest[to])) inUse[item] = 0;
  }
  return inUse;
}

/** One area for all the items that these areas use, at about the size that the question calls for. */
export function uniformReference(space: Space, areas: Areas, question: Question): Areas {
  const { task, lengths } = space;
  const inUse = areas.map((area) => (area > 0 ? 1 : 0));
  const totalLength = dot(inUse, lengths) || 1;
  const affordable = (question.volume ?? Infinity) / totalLength;
  if (question.goal === 'min-compliance') {
    const largest = space.max.reduce(
      (most, max, item) => (lengths[item] > 0 ? Math.max(most, max) : most),
      0,
    );
    return space.admissible(inUse, Math.min(affordable, largest));
  }

  // Without their own weight and mass, stiffness is in proportion to area.
  const present = dot(areas, lengths) / totalLength;
  const structure = space.structureOf(inUse.map((used) => used * present));
  const members = structure.members.map((member) => ({
    ...member,
    material: { ...member.material, unitWeight: 0 },
  }));
  const weightless = new Analysis({ ...structure, members });
  const needs = [
    question.compliance ? complianceOf(task, weightless) / question.compliance : 0,
    question.frequency ? (question.frequency / frequencyOf(task, weightless)) ** 2 : 0,
  ];
  const needed = present * Math.max(...needs.filter(Number.isFinite), 0);
  return space.admissible(
    inUse,
    Math.min(affordable, needed || dot(space.min, lengths) / totalLength || present),
  );
}
