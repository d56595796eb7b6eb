import type { Task } from '../../../solver/design/task';
import type { Loading } from '../../../solver/mechanics/structure';

interface Definition {
  /** Completes "cannot take …" and "needs …". */
  words: string;
  presentIn(task: Task): boolean;
}

const inSomeLoading =
  (test: (loading: Loading) => boolean) =>
  (task: Task): boolean =>
    task.loadings.some(test);

/** Everything that a study or its model can ask of a method. */
export const FEATURES = {
  beams: { words: 'beams', presentIn: (t) => t.structure.members.some((m) => m.type === 'beam') },
  springs: { words: 'spring supports', presentIn: (t) => t.structure.supports.some((s) => s.springs) },
  inclinedRollers: {
    words: 'inclined rollers',
    presentIn: (t) => t.structure.supports.some((s) => s.normal),
  },
  selfWeight: {
    words: 'self-weight',
    presentIn: inSomeLoading(({ selfWeight }) => selfWeight.distributed !== 0 || selfWeight.lumped !== 0),
  },
  memberLoads: {
    words: 'loads along members',
    presentIn: inSomeLoading(({ onMembers }) => onMembers.some((load) => load.kind !== 'temperature')),
  },
  temperature: {
    words: 'temperature loads',
    presentIn: inSomeLoading(({ onMembers }) => onMembers.some((load) => load.kind === 'temperature')),
  },
  settlements: {
    words: 'settlements',
    presentIn: inSomeLoading(({ settlements }) => settlements.length > 0),
  },
  candidates: { words: 'candidate bars', presentIn: (t) => t.candidates !== undefined },
  groups: { words: 'groups', presentIn: (t) => t.variables.some((v) => v.members.length > 1) },
  minArea: {
    words: 'a minimum area',
    presentIn: (t) => t.variables.some((v) => v.min > 0) || (t.candidates?.minArea ?? 0) > 0,
  },
  maxArea: {
    words: 'a maximum area',
    presentIn: (t) =>
      t.variables.some((v) => v.max < Infinity) || (t.candidates?.maxArea ?? Infinity) < Infinity,
  },
  areaList: { words: 'a list of areas', presentIn: (t) => t.limits.areaList !== undefined },
  order: { words: 'order limits', presentIn: (t) => t.limits.order.length > 0 },
  stress: { words: 'a stress limit', presentIn: (t) => t.limits.stress },
  memberBuckling: { words: 'a member buckling limit', presentIn: (t) => t.limits.memberBuckling },
  code: { words: 'a design code limit', presentIn: (t) => t.limits.code !== undefined },
  stability: { words: 'a stability limit', presentIn: (t) => t.limits.stability !== undefined },
  displacement: { words: 'displacement limits', presentIn: (t) => t.limits.displacement.length > 0 },
  volume: { words: 'a volume limit', presentIn: (t) => t.limits.volume !== undefined },
  compliance: { words: 'a compliance limit', presentIn: (t) => t.limits.compliance !== undefined },
  frequency: { words: 'a frequency limit', presentIn: (t) => t.limits.frequency !== undefined },
  moves: { words: 'moving nodes', presentIn: (t) => t.moves.length > 0 },
  jointCost: { words: 'a joint cost', presentIn: (t) => t.jointCost > 0 },
  catalogue: { words: 'a section catalogue', presentIn: (t) => t.catalogue !== undefined },
  loadEllipsoid: {
    words: 'an ellipsoid of loads',
    presentIn: (t) => t.uncertainty.loads?.set === 'ellipsoid',
  },
  loadBox: { words: 'a box of loads', presentIn: (t) => t.uncertainty.loads?.set === 'box' },
  tolerances: {
    words: 'tolerances on areas, modulus or positions',
    presentIn: ({ uncertainty }) =>
      Boolean(uncertainty.areas ?? uncertainty.modulus ?? uncertainty.positions),
  },
} satisfies Record<string, Definition>;

export type Feature = keyof typeof FEATURES;

export function featuresOf(task: Task): Feature[] {
  return (Object.keys(FEATURES) as Feature[]).filter((feature) => FEATURES[feature].presentIn(task));
}
