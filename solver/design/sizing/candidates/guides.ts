import { isTruss } from '../../../mechanics/geometry';
import { UNLOADED, withoutSelfWeight } from '../../../mechanics/loading';
import type { Loading, Material, NodalLoad } from '../../../mechanics/structure';
import { AXES, ZERO } from '../../../mechanics/vector3';
import type { Task } from '../../task';
import { hasFrequency } from '../scope';

/** A plastic truss problem whose answer suggests which bars to use. */
interface Guide {
  task: Task;
  /** Every design of the study is a design of the guide too, so the guide's bound holds for the study's material. */
  isRelaxation: boolean;
}

/** Strength under the study's cases, where it has a stress limit; stiffness under any other loads, and the masses. */
export function guidesFor(task: Task): Guide[] {
  const { loadings, caseCount, limits, structure, moves } = task;
  const guides: Guide[] = [];
  if (limits.stress) {
    const isRelaxation = isTruss(structure) && moves.length === 0;
    guides.push({ task: asPlasticTruss(task, loadings.slice(0, caseCount)), isRelaxation });
  }
  const others = loadings.slice(limits.stress ? caseCount : 0);
  for (const cases of [others, hasFrequency(task) ? inertialLoads(task) : []]) {
    if (cases.length > 0)
      guides.push({ task: atEqualStrain(asPlasticTruss(task, cases)), isRelaxation: false });
  }
  return guides;
}

/** Temperature and settlements cause forces that balance among themselves, which plastic theory ignores. */
function asPlasticTruss(task: Task, cases: readonly Loading[]): Task {
  const { structure, candidates, limits, goal } = task;
  const loadings = cases.map((loading) => ({
    ...loading,
    nodal: loading.nodal.map((load) => ({ ...load, moment: ZERO })),
    onMembers: loading.onMembers.filter(({ kind }) => kind !== 'temperature'),
    settlements: [],
  }));
  return {
    ...task,
    goal: goal === 'min-weight' ? goal : 'min-volume',
    theory: 'plastic',
    structure: {
      ...structure,
      members: structure.members.map((member) => ({ ...member, type: 'bar', releases: undefined })),
    },
    loadings,
    caseCount: loadings.length,
    candidates: candidates && { ...candidates, minArea: 0 },
    limits: { stress: true, memberBuckling: false, stability: limits.stability, displacement: [], order: [] },
    moves: [],
  };
}

/** With one strain allowed in every bar, the lightest truss is also the stiffest. Its areas have no scale. */
function atEqualStrain(task: Task): Task {
  const { structure, candidates, variables, loadings, limits } = task;
  const strained = <Part extends { material: Material }>(part: Part): Part => {
    const strength = part.material.E / 1000;
    return { ...part, material: { ...part.material, tension: strength, compression: strength } };
  };
  return {
    ...task,
    structure: { ...structure, members: structure.members.map(strained) },
    candidates: candidates && { ...strained(candidates), maxArea: Infinity },
    variables: variables.map(({ members }) => ({ members, min: 0, max: Infinity })),
    loadings: loadings.map(withoutSelfWeight),
    limits: { ...limits, stability: undefined },
  };
}

/** The masses' weight along each axis in turn. */
function inertialLoads({ structure: { masses, dimension, gravity } }: Task): Loading[] {
  if (!masses.some((mass) => mass > 0)) return [];
  return AXES.slice(0, dimension).map(([x, y, z]) => {
    const nodal = masses.flatMap((mass, node): NodalLoad[] => {
      const weight = mass * gravity;
      return mass > 0 ? [{ node, force: [weight * x, weight * y, weight * z], moment: ZERO }] : [];
    });
    return { ...UNLOADED, nodal };
  });
}
