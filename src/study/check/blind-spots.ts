import type { Task } from '../../../solver/design/task';
import type { BeamDiagram } from '../../../solver/mechanics/members/beam-diagram';
import { memberLength } from '../../../solver/mechanics/geometry';
import type { Member, MemberLoad, Structure, Vector3 } from '../../../solver/mechanics/structure';
import { dot3, plus3 } from '../../../solver/mechanics/vector3';
import { exceeds } from '../../model/results/utilisation';
import type { CompiledStudy, Ids } from '../compile';
import { ownCases, worstOf, type Reading } from './limits';
import type { Response } from './response';
import { excess, sentence, where } from './wording';

/** Beams × cases up to which their diagrams are searched unasked. */
const MOST_DIAGRAMS = 5000;
/** A moment below this share of the member's axial force times its length is round-off. */
const NEGLIGIBLE = 1e-6;
/** Torsion is worth a warning from this share of the member's largest bending moment. */
const NOTABLE_TORSION = 0.25;

interface Diagram extends BeamDiagram {
  member: number;
  loading: number;
}

const peak = (...rows: number[][]): number => Math.max(...rows.flat().map(Math.abs));

function diagramsOf({ limits }: Task, { structure: { members }, cases }: Response): Diagram[] {
  const beams = [...members.keys()].filter((k) => members[k].type === 'beam' && members[k].area > 0);
  const isWanted = limits.stress || limits.displacement.length > 0;
  if (!isWanted || beams.length * cases.length > MOST_DIAGRAMS) return [];
  return cases.flatMap(({ beam }, loading) =>
    beam ? beams.map((member) => ({ ...beam(member), member, loading })) : [],
  );
}

/** Displacement limits hold at nodes. A beam that has one at both ends may still pass it in between. */
function sagWarnings({ limits }: Task, { members }: Structure, diagrams: Diagram[], ids: Ids): string[] {
  if (diagrams.length === 0) return [];
  const tightest = new Map<string, number>();
  for (const { node, freedom, max, loadings } of limits.displacement) {
    for (const key of loadings.map((loading) => [node, freedom, loading].join()))
      tightest.set(key, Math.min(max, tightest.get(key) ?? max));
  }
  const readings = diagrams.flatMap(({ member, loading, deflection }) =>
    [0, 1, 2].map((axis): Reading => {
      const limitAt = (node: number): number => tightest.get([node, axis, loading].join()) ?? Infinity;
      const max = Math.max(limitAt(members[member].from), limitAt(members[member].to));
      const along = deflection.map((at) => at[axis]);
      const isWorstAtEnd = peak(along) <= peak([along[0], along[along.length - 1]]);
      return { member, loading, utilisation: isWorstAtEnd ? 0 : peak(along) / max };
    }),
  );
  const use = worstOf('displacement', readings);
  if (!exceeds(use.utilisation)) return [];
  return [
    `Between nodes, the displacement limit is exceeded ${excess(use.utilisation)}${where(use, ids)}. It holds at nodes only: split the beam to limit its sag.`,
  ];
}

function actsAcross({ nodes }: Structure, { from, to }: Member, load: MemberLoad): boolean {
  if (load.kind === 'temperature' || load.lumped) return false;
  const axis = plus3(nodes[to], nodes[from], -1);
  const forces: readonly Vector3[] = load.kind === 'line' ? load.force : [load.force];
  return forces.some((f) => dot3(f, axis) ** 2 < (1 - NEGLIGIBLE) * dot3(f, f) * dot3(axis, axis));
}

/** Members that carry something that the stress limit does not count, by the words that follow their name. */
function uncounted(task: Task, structure: Structure, diagrams: Diagram[]): Record<string, number[]> {
  const { members } = structure;
  const loads = ownCases(task).flatMap((loading) => task.loadings[loading].onMembers);
  const gone = loads.filter(({ kind, member }) => kind !== 'temperature' && members[member].area === 0);
  const found: Record<string, number[]> = {
    'has vanished, so nothing carries the load along it to its ends': gone.map((l) => l.member),
  };
  const isBar = (member: number): boolean => members[member].type === 'bar' && members[member].area > 0;
  const bent = loads
    .filter((load) => isBar(load.member) && actsAcross(structure, members[load.member], load))
    .map(({ member }) => member);
  if (task.limits.code)
    found[
      'is a bar with a load across it, and the code check leaves out its bending until it is made a beam'
    ] = bent;
  if (!task.limits.stress) return found;

  const moments = diagrams
    .filter(({ loading }) => loading < task.caseCount)
    .map(({ member, axial, momentY, momentZ, torsion }) => ({
      member,
      bending: peak(momentY, momentZ),
      torsion: peak(torsion),
      axial: peak(axial) * memberLength(structure, members[member]),
    }));
  const noise = NEGLIGIBLE * moments.reduce((most, m) => Math.max(most, m.bending, m.torsion, m.axial), 0);
  const hasNoDepth = (member: number): boolean => ['law', 'fixed'].includes(members[member].section.shape);
  return {
    ...found,
    'is a bar with a load across it, and the stress limit leaves out its bending': bent,
    'bends, but its section has no depth, so the stress limit counts its axial force alone': moments
      .filter(({ member, bending }) => hasNoDepth(member) && bending > noise)
      .map(({ member }) => member),
    'is in torsion, which the stress limit leaves out': moments
      .filter(({ bending, torsion }) => torsion > noise + NOTABLE_TORSION * bending)
      .map(({ member }) => member),
  };
}

/** Nodes that the study counts on, though neither a member of the design nor a support holds them. */
function absentNodes({ task, study, ids }: CompiledStudy, structure: Structure): Record<string, number[]> {
  const { members, supports, masses } = structure;
  const held = new Uint8Array(structure.nodes.length);
  for (const { from, to, area } of members) if (area > 0) held[from] = held[to] = 1;
  for (const { node } of supports) held[node] = 1;
  const named = (study.limits?.displacement ?? []).filter(({ node }) => node !== '*');
  const vibrates = study.modes?.vibration || task.limits.frequency || task.goal === 'max-frequency';
  return {
    'has a displacement limit, but no member reaches it': named
      .map(({ node }) => ids.nodes.indexOf(node))
      .filter((node) => !held[node]),
    'has a mass, but no member reaches it, so it vibrates at 0 Hz': vibrates
      ? [...masses.keys()].filter((node) => masses[node] > 0 && !held[node])
      : [],
  };
}

/** Where a limit or a setting does less than an engineer may take it to. */
export function blindSpotWarnings(compiled: CompiledStudy, response: Response): string[] {
  const { task, ids } = compiled;
  const { structure } = response;
  const diagrams = diagramsOf(task, response);
  const named = (noun: string, names: readonly string[], faults: Record<string, number[]>): string[] =>
    Object.entries(faults).flatMap(([fault, places]) => sentence(noun, names, [...new Set(places)], fault));
  const isCostIdle = task.jointCost > 0 && task.goal !== 'min-volume' && task.goal !== 'min-weight';
  return [
    ...sagWarnings(task, structure, diagrams, ids),
    ...named('Member', ids.members, uncounted(task, structure, diagrams)),
    ...named('Node', ids.nodes, absentNodes(compiled, structure)),
    ...(isCostIdle
      ? ['The joint cost has no effect: it counts only where the goal is least volume or weight.']
      : []),
  ];
}
