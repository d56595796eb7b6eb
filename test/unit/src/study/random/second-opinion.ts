import { denseTruss } from './dense-truss';
import { diceOf, distance, range, sum } from './dice';
import { AXES } from './models';

const SLACK = 1e-4;
const SCENARIOS = 12;

/** The nominal scenario, those that the result calls the worst, and some on the edge of the uncertainty. */
function scenariosOf(file, result) {
  const { uncertainty, goal } = file.studies[0];
  if (Object.keys(uncertainty).length === 0) return [{}];
  const dice = diceOf(1);
  const edge = ({ set, size }, count: number) =>
    dice.vector(count, size).map((part) => (set === 'box' ? Math.sign(part) * size : part));
  const members = Object.keys(result.members).filter((id) => result.members[id].area > 0);
  const free = Object.keys(result.nodes).filter((id) => !file.supports.some(({ node }) => node === id));
  const factors = (block) =>
    block && Object.fromEntries(edge(block, members.length).map((error, k) => [members[k], 1 + error]));
  const { loads, areas, modulus, positions } = uncertainty;
  const unit = (axis: number) => range(file.dimension).map((k) => Number(k === axis));
  const patterns =
    loads?.patterns === 'all'
      ? free.flatMap((node) => range(file.dimension).map((axis) => [{ node, force: unit(axis) }]))
      : loads?.patterns;
  const drawn = range(SCENARIOS).map(() => {
    const offsets = positions && edge(positions, file.dimension * free.length);
    const size = goal === 'max-robustness' ? result.robustness : loads?.size;
    return {
      areas: factors(areas),
      modulus: factors(modulus),
      positions: offsets && Object.fromEntries(free.map((id) => [id, offsets.splice(0, file.dimension)])),
      loads:
        loads &&
        edge({ ...loads, size }, patterns.length).flatMap((times, k) =>
          patterns[k].map(({ node, force }) => ({ node, force: force.map((part) => times * part) })),
        ),
    };
  });
  return [{}, ...(result.worstCases?.scenarios.slice(0, 4) ?? []), ...drawn];
}

function* limitsBroken(file, result, scenario) {
  const { limits, theory, massMatrix, goal, uncertainty, catalogue } = file.studies[0];
  const truss = denseTruss(file, result, scenario);
  const frequency = goal === 'max-frequency' ? result.objective : limits.frequency;
  if (frequency && !truss.vibratesAbove(frequency * (1 - SLACK), massMatrix)) yield 'frequency';
  const own = (file.combinations.length > 0 ? file.combinations : file.loadCases).map(({ id }) => id);
  for (const id of Object.keys(result.cases)) {
    const elastic = truss.solve(id, scenario.loads);
    const reported = truss.bars.map((bar) => result.cases[id].axial[bar.id]);
    const forces = theory === 'plastic' ? reported : elastic.forces;
    if ((theory === 'plastic' ? truss.imbalanceOf(id, forces) : elastic.imbalance) > SLACK) yield 'balance';
    const isNominal = Object.keys(scenario).length === 0;
    if (isNominal && forces.some((force, k) => !(Math.abs(force - reported[k]) <= SLACK * elastic.size)))
      yield 'forces';
    for (const { node, direction, max, cases = own } of limits.displacement ?? []) {
      const moves = (cases.includes(id) ? (node === '*' ? Object.keys(result.nodes) : [node]) : []).flatMap(
        (each) => elastic.motion(each).filter((_, axis) => direction === '*' || direction === AXES[axis]),
      );
      if (truss.isRigid && moves.some((move) => Math.abs(move) > max * (1 + SLACK))) yield 'displacement';
    }
    if (!own.includes(id)) continue;
    const noise = 1e-9 * elastic.size;
    const exceeds = (force: number, capacity: number) => force > capacity * (1 + SLACK) + noise;
    for (const [k, { A, material, euler }] of truss.bars.entries()) {
      if (
        limits.stress &&
        (exceeds(forces[k], A * material.tension) || exceeds(-forces[k], A * material.compression))
      )
        yield 'stress';
      if (limits.code && exceeds(Math.abs(forces[k]), A * material.yield)) yield 'code';
      if (/volume|weight/.test(goal) && !limits.area?.min && Math.abs(forces[k]) > 10 * A * material.E)
        yield 'a hair carries load';
      if (limits.memberBuckling && !catalogue && exceeds(-forces[k], euler)) yield 'member buckling';
    }
    if (limits.stability && !truss.isStable(forces, limits.stability * (1 - SLACK))) yield 'stability';
    const compliance = goal === 'min-compliance' ? result.objective : limits.compliance;
    if (elastic.compliance > compliance * (1 + SLACK)) yield 'compliance';
  }
  if (
    goal === 'max-frequency' &&
    Object.keys(uncertainty).length === 0 &&
    truss.vibratesAbove(frequency * 1.01, massMatrix)
  )
    yield 'frequency';
}

function* rulesBroken(file, { members, nodes, volume }) {
  const { limits } = file.studies[0];
  const { min = 0, max = Infinity, list } = limits.area ?? {};
  const all = Object.values(members);
  const own = sum(all.map(({ from, to, area }) => area * distance(nodes[from].at, nodes[to].at)));
  if (Math.abs(own - volume) > 1e-9 * own || own > limits.volume * (1 + SLACK)) yield 'volume';
  if (all.some(({ area }) => area < min * (1 - SLACK) || area > max * (1 + SLACK))) yield 'area bounds';
  if (list && all.some(({ area }) => !list.some((listed) => Math.abs(listed - area) <= SLACK * area)))
    yield 'area list';
  const isOutside = ({ id, minArea = 0, maxArea = Infinity }) =>
    members[id].area < minArea * (1 - SLACK) || members[id].area > maxArea * (1 + SLACK);
  if (file.members.some(isOutside)) yield 'member bounds';
  const areaOf = (name: string) =>
    members[file.members.find(({ id, group }) => id === name || group === name).id].area;
  if (file.members.some(({ id, group }) => group && members[id].area !== areaOf(group))) yield 'groups';
  if (limits.order?.some(([larger, smaller]) => areaOf(larger) < areaOf(smaller) * (1 - SLACK)))
    yield 'order';
}

/** What is wrong with a design that the product calls safe. Responses are worked out again for trusses only. */
export function secondOpinion(file, result): string[] {
  const isTruss = file.members.every(({ type }) => type !== 'beam');
  const scenarios = isTruss ? scenariosOf(file, result) : [];
  return [
    ...new Set([
      ...rulesBroken(file, result),
      ...scenarios.flatMap((each) => [...limitsBroken(file, result, each)]),
    ]),
  ];
}
