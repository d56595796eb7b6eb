import { seededRandom } from '../../../../../solver/linalg/random';

const G = 9.80665;

/**
 * A convex study on a jittered lattice, with a random mix of features. `length` and `force` are the file's units
 * for one metre and one kilonewton. Limits are set by a rough estimate, so some studies have no design.
 */
export function randomStudy(seed: number, units = { length: 'm', force: 'kN' }, length = 1, force = 1) {
  const random = seededRandom(seed);
  const chance = (p: number) => random() < p;
  const pick = <T>(list: T[]) => list[Math.floor(random() * list.length)];
  const dimension = chance(0.35) ? 3 : 2;
  const counts = dimension === 2 ? [pick([3, 4, 6]), pick([2, 3]), 1] : [pick([2, 3]), 2, 2];
  const jitter = pick([0, 0.3]);
  const cells = Array.from({ length: counts[0] * counts[1] * counts[2] }, (_, v) => [
    Math.floor(v / (counts[1] * counts[2])),
    Math.floor(v / counts[2]) % counts[1],
    v % counts[2],
  ]);
  const nodes = cells.map((cell, v) => ({
    id: `n${v}`,
    at: cell.slice(0, dimension).map((i) => (i + jitter * random()) * length),
    mass: undefined as number | undefined,
  }));
  const free = nodes.filter((_, v) => cells[v][0] > 0);
  const load = (size: number) => ({
    node: pick(free).id,
    force: nodes[0].at.map(() => size * force * (2 * random() - 1)),
  });

  const hasCandidates = chance(0.25);
  const hasGroups = chance(0.3);
  const members = cells
    .flatMap((a, i) =>
      cells.slice(0, i).flatMap((b, j) => (a.every((c, k) => Math.abs(c - b[k]) <= 1) ? [[i, j]] : [])),
    )
    .filter(() => !hasCandidates || chance(0.2))
    .map(([i, j], m) => ({
      id: `m${m}`,
      from: `n${i}`,
      to: `n${j}`,
      material: chance(0.2) ? 'aluminium' : 'steel',
      group: hasGroups && chance(0.5) ? pick(['a', 'b', 'c']) : undefined,
    }));
  const axes = ['x', 'y', 'z'].slice(0, dimension);
  const supports: object[] = nodes
    .filter((_, v) => cells[v][0] === 0)
    .map(({ id }) => ({ node: id, fix: axes }));
  if (chance(0.25)) supports.push({ node: pick(free).id, fix: [], springs: { y: (2e4 * force) / length } });
  const selfWeight = chance(0.3);
  const loadCases = Array.from({ length: pick([1, 1, 2, 3]) }, (_, k) => ({
    id: `c${k}`,
    nodal: [load(50), load(10)],
    selfWeight,
  }));

  const goal = pick(['min-volume', 'min-weight', 'min-compliance', 'max-frequency']);
  const hasFrequency = goal === 'max-frequency' || chance(0.35);
  if (hasFrequency && chance(0.8)) pick(free).mass = 1000 * G * 1e-3 * force;
  const needsVolume = goal === 'min-compliance' || goal === 'max-frequency';
  const ungrouped = members.filter(({ group }) => !group);
  const limits = {
    volume: needsVolume || chance(0.2) ? 0.03 * length ** 3 : undefined,
    compliance: goal === 'min-compliance' ? undefined : pick([0.3, 3]) * force * length,
    frequency: hasFrequency && goal !== 'max-frequency' ? pick([3, 10, 25]) : undefined,
    area: {
      min: !hasCandidates && chance(0.3) ? pick([1e-8, 5e-5]) * length ** 2 : undefined,
      max: chance(0.3) ? 1.5e-3 * length ** 2 : undefined,
    },
    order:
      chance(0.25) && ungrouped.length > 2
        ? [0, 1].map((k) => [ungrouped.at(k - 3)!.id, ungrouped.at(k - 2)!.id])
        : undefined,
  };
  const uncertainty = chance(0.35)
    ? { loads: { set: pick(['ellipsoid', 'box']), size: 0.5, patterns: [[load(20)], [load(20)]] } }
    : undefined;
  const material = (id: string, E: number, unitWeight: number) => ({
    id,
    E: (E * force) / length ** 2,
    unitWeight: (unitWeight * force) / length ** 3,
  });
  return {
    format: 'kingpost',
    version: 1,
    name: `Study ${seed}`,
    units,
    dimension,
    materials: [material('steel', 210e6, 77), material('aluminium', 70e6, 27)],
    nodes,
    members,
    candidates: hasCandidates ? { material: 'steel', connect: 'all' } : undefined,
    supports,
    loadCases,
    studies: [
      {
        id: 'study',
        goal,
        limits,
        uncertainty,
        cases: uncertainty && chance(0.4) ? [] : undefined,
        massMatrix: pick(['consistent', 'lumped']),
      },
    ],
  };
}
