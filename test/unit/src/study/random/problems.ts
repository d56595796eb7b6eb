import { toProject } from '../../../../../src/model/read-project';
import type { Project } from '../../../../../src/model/schema';
import { runStudy } from '../../../../../src/study/run-study';
import { boundMembers, makeAwkward } from './awkward';
import { diceOf, range, sum } from './dice';
import { AXES, METRES, randomModel } from './models';
import { lengthOf, TWISTS } from './twists';

/** A project with one study, and what is known of the answer without solving it. */
export interface Problem {
  file: Project;
  truth: 'feasible' | 'infeasible' | 'mechanism' | 'unbounded';
  /** Whether the limits leave some member free to shrink, so that a feasible study may have no best design. */
  mayBeUnbounded: boolean;
  /** The goal's value for a design that meets every limit. */
  witness?: number;
  /** What a refusal has to name, where no method takes the study. */
  refusal?: RegExp;
}

const GOALS = [
  'analyse',
  'min-volume',
  'min-volume',
  'min-weight',
  'min-weight',
  'min-compliance',
  'max-frequency',
  'max-robustness',
];
const FORMS = ['truss', 'truss', 'truss', 'mixed', 'portal', 'candidates', 'grid'] as const;
const LOOSE = 1e-3;

async function analyse(drawn, study) {
  const project = toProject({ ...drawn, studies: [{ ...study, id: 'study', goal: 'analyse' }] });
  const result = await runStudy(project, 'study', { threads: 1 });
  if (result.status !== 'analysed')
    throw new Error(`a rigid structure is ${result.status}: ${result.message}`);
  return result;
}

function uncertaintyOf(dice, { dimension, free, force, bay }, goal: string, isGround: boolean) {
  const set = () => dice.pick(['box', 'ellipsoid']);
  const pattern = () => [{ node: dice.pick(free), force: dice.vector(dimension, force) }];
  const uncertainty = {};
  if (goal === 'max-robustness' || dice.chance(0.22)) {
    const isEverywhere = !isGround && free.length <= 3 && dice.chance(0.3);
    const patterns = isEverywhere ? 'all' : range(dice.whole(1, 3)).map(pattern);
    uncertainty.loads = { set: set(), size: dice.spread(0.05, 0.5) * (isEverywhere ? force : 1), patterns };
  }
  if (dice.chance(isGround || goal === 'max-robustness' ? 0.02 : 0.2)) {
    for (const source of range(2).map(() => dice.pick(['areas', 'modulus', 'positions'])))
      uncertainty[source] = {
        set: set(),
        size: source === 'positions' ? bay * dice.spread(0.002, 0.02) : dice.between(0.02, 0.12),
      };
  }
  return uncertainty;
}

/** Sizes the drawn members up until they are strong enough, then sets each other limit a little beyond their response. */
async function limitsMetBy(
  dice,
  { drawn, dimension, bay },
  wanted: string[],
  study,
  needsRobustness: boolean,
) {
  const has = (kind: string) => wanted.includes(kind);
  const place = dice.chance(0.5)
    ? { node: '*', direction: '*' }
    : { node: drawn.loadCases[0].nodal[0].node, direction: dice.pick(['*', ...AXES.slice(0, dimension)]) };
  const cases = dice.chance(0.2) ? { cases: [drawn.loadCases[0].id] } : {};
  const limits = {
    ...(has('stress') && { stress: true }),
    ...(has('code') && { code: { standard: dice.pick(['EN1993-1-1', 'AISC360']) } }),
    ...(has('memberBuckling') && { memberBuckling: true }),
    ...(has('displacement') && { displacement: [{ ...place, ...cases, max: LOOSE * bay }] }),
    ...(has('stability') && { stability: dice.pick([1, 2, 5]) }),
    ...(has('frequency') && { frequency: 1 }),
  };
  for (;;) {
    const result = await analyse(drawn, {
      ...study,
      limits,
      modes: { vibration: Number(drawn.nodes.some(({ mass }) => mass)) },
    });
    const used = (kind: string) => result.check.limits.find(({ limit }) => limit === kind)?.utilisation ?? 0;
    const worst = Math.max(used('stress'), used('code'), used('memberBuckling'), used('stability'));
    if (worst > 0.97) {
      if (drawn.members[0].area > bay ** 2) return undefined;
      for (const member of drawn.members) member.area *= 1.3 * worst;
      continue;
    }
    const slack = () => dice.spread(1.02, 2);
    if (has('displacement')) limits.displacement[0].max *= Math.max(used('displacement'), 1e-3) * slack();
    if (has('compliance')) limits.compliance = Math.abs(result.compliance) * slack();
    if (has('volume')) limits.volume = result.volume * slack();
    const frequency = has('frequency') ? 1 / used('frequency') : undefined;
    if (frequency) limits.frequency = frequency / slack();
    const robustness =
      study.uncertainty.loads && needsRobustness
        ? (await analyse(drawn, { ...study, limits })).robustness
        : undefined;
    return { limits, result: { ...result, robustness }, frequency };
  }
}

function wantedLimits(dice, goal: string, theory: string): string[] {
  const some = (chances) => Object.keys(chances).filter((kind) => dice.chance(chances[kind]));
  if (theory === 'plastic') return ['stress', ...some({ stability: 0.35, volume: 0.1 })];
  const rest = { memberBuckling: 0.2, displacement: 0.3, stability: 0.15, frequency: 0.12, compliance: 0.12 };
  if (goal === 'min-compliance')
    return ['volume', ...(dice.chance(0.6) ? [] : some({ ...rest, stress: 0.5, compliance: 0 }))];
  if (goal === 'max-frequency')
    return ['volume', 'frequency', ...(dice.chance(0.5) ? [] : some({ ...rest, stress: 0.5 }))];
  const first = dice.pick(['stress', 'stress', 'stress', 'displacement', 'compliance']);
  return [first, ...some({ ...rest, volume: goal === 'max-robustness' ? 1 : 0.1 })];
}

/** Bounds, lists, orders and moves, all of which the drawn design keeps to. */
function restrict(dice, { drawn, free, dimension, bay }, study, isGround: boolean) {
  const areas = drawn.members.map(({ area }) => area);
  const [least, most] = [Math.min(...areas), Math.max(...areas)];
  const { limits, goal, theory } = study;
  const area = {};
  if (!isGround && dice.chance(0.45)) area.min = least * dice.spread(0.003, 0.9);
  if (dice.chance(0.2)) area.max = most * dice.spread(1, 3);
  if (theory === 'elastic' && goal !== 'analyse' && dice.chance(0.1))
    area.list = [...new Set([...areas, least / 2, least / 5, ...(area.min ? [] : [0])])];
  if (Object.keys(area).length > 0) limits.area = area;
  if (goal.match(/volume|weight/) && dice.chance(0.08) && !(theory === 'plastic' && limits.volume))
    study.jointCost = 0.2 * bay;
  if (theory !== 'elastic' || isGround) return;
  const [larger, smaller] = [most, least].map((size) => drawn.members[areas.indexOf(size)]);
  if (most > least && dice.chance(0.1))
    limits.order = [[larger.group ?? larger.id, smaller.group ?? smaller.id]];
  if (goal !== 'analyse' && !area.list && dice.chance(0.15))
    study.move = [
      { node: dice.pick(free), directions: AXES.slice(dice.whole(0, 1), dimension), range: 0.2 * bay },
    ];
}

function refusalOf(
  { goal, theory, limits, uncertainty, jointCost },
  { members },
  isGround: boolean,
): RegExp | undefined {
  const hasTolerances = Object.keys(uncertainty).some((source) => source !== 'loads');
  const isMixed = goal === 'min-weight' && new Set(members.map(({ material }) => material)).size > 1;
  const causes = [
    theory === 'plastic' && limits.volume && (isMixed || jointCost) && 'a volume limit together with',
    hasTolerances && (isGround || goal === 'max-robustness') && 'tolerances|candidate bars',
    limits.area?.list && Object.keys(uncertainty).length > 0 && 'list of areas|of loads|tolerances',
    isGround &&
      uncertainty.loads &&
      !goal.match(/volume|weight/) &&
      'cannot take .*(candidate bars|of loads|limit)',
  ].filter(Boolean);
  return causes.length > 0 ? new RegExp(causes.join('|')) : undefined;
}

function mayBeUnbounded({ goal, limits }, { combinations, loadCases }, { robustness }): boolean {
  if (goal === 'max-robustness')
    return (
      robustness === undefined ||
      !(limits.stress || limits.compliance || limits.displacement?.[0].node === '*')
    );
  const holdsAll = limits.displacement?.some(
    ({ node, cases }) => node === '*' && (!cases || (loadCases.length === 1 && combinations.length === 0)),
  );
  return (
    /volume|weight/.test(goal) &&
    !(limits.stress || limits.code || limits.compliance || limits.area?.min || holdsAll)
  );
}

/** Where the drawn areas are well within a catalogue's range, its large sections meet every limit that size eases. */
function takeCatalogue(dice, { drawn, offered }, study): boolean {
  const largest = Math.max(...drawn.members.map(({ area }) => area)) * METRES[drawn.units.length] ** 2;
  const isPlain = drawn.loadCases.every(({ temperature, settlements }) => !temperature && !settlements);
  const { stress, code, memberBuckling, displacement, stability } = study.limits;
  const isFit =
    /volume|weight/.test(study.goal) && study.theory === 'elastic' && !offered.candidates && isPlain;
  if (!isFit || largest > 3e-3 || !(stress || code) || dice.chance(0.6)) return false;
  delete study.move;
  study.limits = {
    stress,
    code,
    memberBuckling,
    stability,
    displacement: displacement?.map((each) => ({ ...each, max: 3 * each.max })),
  };
  study.catalogue = dice.pick(['CHS', 'SHS', 'HSS-round', 'HSS-square']);
  study.maxSections = dice.pick([undefined, 2]);
  return true;
}

export async function randomProblem(seed: number): Promise<Problem> {
  const dice = diceOf(seed);
  const goal = dice.pick(GOALS);
  const form = dice.pick(goal === 'analyse' ? FORMS.slice(0, -2) : FORMS);
  const isGround = form === 'candidates' || form === 'grid';
  const mayYield = goal.match(/volume|weight/) && (isGround || form === 'truss');
  const theory = mayYield && dice.chance(isGround ? 0.4 : 0.15) ? 'plastic' : 'elastic';
  const model = randomModel(dice, form, theory === 'elastic');
  const { drawn, offered, free, force } = model;
  const isAwkward = seed % 3 === 0;
  if (isAwkward) makeAwkward(dice, model);
  if (isGround) for (const member of drawn.members) delete member.group;
  const uncertainty = theory === 'elastic' ? uncertaintyOf(dice, model, goal, isGround) : {};
  const wanted = wantedLimits(dice, goal, theory);
  const isSteel =
    drawn.materials.every(({ id }) => id === 'steel') && drawn.sections[0].shape !== 'rectangle';
  const isCertain = Object.keys(uncertainty).length === 0;
  if (isSteel && isCertain && theory === 'elastic' && dice.chance(0.6)) wanted.push('code');
  const massMatrix = dice.pick(['consistent', 'lumped']);
  if (wanted.includes('frequency')) {
    const carrier = dice.pick(free);
    drawn.nodes.find(({ id }) => id === carrier).mass = force * dice.spread(0.1, 3);
    // A node of a grid cannot be given a mass.
    if (form === 'grid') Object.assign(offered, { grids: [], nodes: drawn.nodes });
  }
  const met = await limitsMetBy(dice, model, wanted, { uncertainty, massMatrix }, goal === 'max-robustness');
  if (!met) return randomProblem(dice.whole(1e6, 2e6));
  const { limits, result, frequency } = met;
  if (goal === 'max-frequency') delete limits.frequency;
  const study = { id: 'study', goal, theory, massMatrix, limits, uncertainty };
  restrict(dice, model, study, isGround);

  const price = ({ material }) =>
    goal === 'min-weight' ? drawn.materials.find(({ id }) => id === material).unitWeight : 1;
  const material = sum(
    drawn.members.map((m) => price(m) * m.area * (lengthOf(drawn, m) + (study.jointCost ?? 0))),
  );
  const witness =
    { 'min-compliance': result.compliance, 'max-frequency': frequency, 'max-robustness': result.robustness }[
      goal
    ] ?? material;
  const twist = dice.pick([
    ...Array(14).fill('feasible'),
    'infeasible',
    'infeasible',
    'mechanism',
    'unbounded',
  ]);
  const truth = TWISTS[twist]?.(dice, model, study) ? twist : 'feasible';

  const fromCatalogue = truth === 'feasible' && isCertain && takeCatalogue(dice, model, study);

  const isPlain = !isGround && !fromCatalogue && !limits.area;
  if (isAwkward && truth === 'feasible' && isPlain && dice.chance(0.5)) boundMembers(dice, drawn.members);

  // The witness is no start: a design study begins with no areas, or with poor ones.
  const factor = dice.pick([undefined, 1e-3, 1, 1e3]);
  const started = (member) =>
    goal === 'analyse' ? member : { ...member, area: factor && factor * member.area * dice.spread(0.3, 3) };
  const file = {
    ...drawn,
    ...offered,
    members: (offered.members ?? drawn.members).map(started),
    studies: [study],
  };
  const text = JSON.stringify(file);
  return {
    file: JSON.parse(offered.grids?.length ? text.replaceAll('"g ', '"g:') : text),
    truth,
    mayBeUnbounded: mayBeUnbounded(study, drawn, result),
    witness: truth === 'feasible' && goal !== 'analyse' && !fromCatalogue ? witness : undefined,
    refusal: refusalOf(study, drawn, isGround),
  };
}
