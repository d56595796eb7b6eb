/** Which studies are convex, and how large they are. Light enough to load with the table of methods. */
import type { Member } from '../../mechanics/structure';
import { CandidateSet } from '../candidates/candidate-set';
import { hasFrequency } from '../sizing/scope';
import type { AreaVariable, Task } from '../task';

const MOST_CANDIDATES = 3e6;
const MOST_CORNERS = 64;
/** With matrix inequalities, member adding tends to end with about this many bars a node. */
const BARS_PER_NODE = 14;

const candidateCounts = new WeakMap<Task, number>();

function candidateCount(task: Task): number {
  const { structure, candidates } = task;
  const count =
    candidateCounts.get(task) ?? (candidates ? new CandidateSet(structure, candidates).count().count : 0);
  candidateCounts.set(task, count);
  return count;
}

function loadCount({ goal, limits, caseCount, uncertainty: { loads } }: Task): number {
  if (goal !== 'min-compliance' && limits.compliance === undefined) return 0;
  return loads?.set === 'box' ? (caseCount || 0.5) * 2 ** loads.patterns.length : Math.max(1, caseCount);
}

/** A beam that vanishes takes its fixed-end moments with it, and all of a `fixed` section's bending stiffness. */
function isLinear({ type, section }: Member, { min, max }: AreaVariable, isLoaded: boolean): boolean {
  if (type === 'bar' || min === max) return true;
  if (section.shape === 'fixed') return min > 0;
  return (
    section.shape === 'law' && section.inertia[1] === 0 && section.inertia[2] === 0 && (min > 0 || !isLoaded)
  );
}

export function isLinearInAreas({ structure, variables, loadings }: Task): boolean {
  const loaded = new Set(loadings.flatMap(({ onMembers }) => onMembers.map(({ member }) => member)));
  return variables.every((variable) =>
    variable.members.every((m) => isLinear(structure.members[m], variable, loaded.has(m))),
  );
}

/** Why the study is not one for `compliance-sdp`, worded to follow that name. */
export function refusalOf(task: Task): string | undefined {
  const { goal, structure, variables, limits, candidates } = task;

  if (!isLinearInAreas(task)) {
    return 'cannot take beams whose stiffness or loads are not linear in their area';
  }
  if (hasFrequency(task) && structure.members.some(({ type }) => type === 'beam'))
    return 'cannot take the frequencies of beams';
  if (candidates && candidates.minArea > 0) return 'cannot take a minimum area for candidate bars';
  if (candidateCount(task) > MOST_CANDIDATES) return 'cannot take more than 3 million candidate bars';
  if (task.uncertainty.loads?.set === 'box' && loadCount(task) > MOST_CORNERS) {
    return `cannot take a box of loads with more than ${MOST_CORNERS} corners over all the cases`;
  }
  const isBounded =
    limits.volume !== undefined ||
    [...variables.map(({ max }) => max), candidates?.maxArea].every((max) => max !== Infinity);
  if ((goal === 'min-compliance' || goal === 'max-frequency') && !isBounded)
    return 'needs a volume limit, or a maximum area for every member';
  const hasPurpose =
    loadCount(task) > 0 ||
    variables.some(({ min }) => min > 0) ||
    (hasFrequency(task) && structure.masses.some((mass) => mass > 0));
  if (!hasPurpose)
    return 'needs a compliance limit, a minimum area, or a frequency with node masses: without them no member is needed';
  return undefined;
}

/** Roughly the memory, and the operations of one iteration. */
export function sizeOf(task: Task): { candidates: number; bytes: number; flops: number } {
  const { structure, variables, uncertainty } = task;
  const candidates = candidateCount(task);
  const added = Math.min(candidates, BARS_PER_NODE * structure.nodes.length);
  const order = structure.dimension * structure.nodes.length;
  const loads = loadCount(task);
  if (!hasFrequency(task) && uncertainty.loads?.set !== 'ellipsoid') {
    const factored = order * loads;
    const flops =
      1e4 * (structure.members.length + added) * loads + (candidates > 0 ? 5 : 1) * factored ** 2 * loads;
    return {
      candidates,
      bytes:
        100 * candidates +
        6000 * (structure.members.length + added) * loads +
        30 * factored ** 1.5 * loads ** 0.5,
      flops,
    };
  }
  const [areas, blocks] = [variables.length + added, loads + (hasFrequency(task) ? 1 : 0)];
  return {
    candidates,
    bytes: 100 * candidates + (50 + 2 * blocks) * areas ** 2 + 300 * blocks * order ** 2,
    flops: areas ** 3 / 3 + blocks * (50 * order ** 3 + 200 * areas ** 2),
  };
}
