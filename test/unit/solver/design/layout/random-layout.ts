import { seededRandom } from '../../../../../solver/linalg/random';

/** A small layout study with a random mix of all that the methods honour. About half are symmetric. */
export function randomLayout(seed: number, stability?: number) {
  const random = seededRandom(seed);
  const chance = (p: number) => random() < p;
  const between = (low: number, high: number) => low + (high - low) * random();
  const whole = (low: number, high: number) => Math.floor(between(low, high + 1));
  const dimension = chance(0.6) ? 2 : 3;
  const axes = ['x', 'y', 'z'].slice(0, dimension);
  const up = axes[dimension - 1];
  const divisions = dimension === 2 ? [whole(3, 6), whole(1, 3)] : [whole(2, 3), 1, whole(1, 2)];
  const max = divisions.map((steps) => steps * between(0.5, 2));
  const symmetric = chance(0.5);
  const at = (index: number[]) => `n${index.join('_')}`;
  const mirror = ([i, ...rest]: number[]) => [divisions[0] - i, ...rest];
  const anyIndex = () => divisions.map((steps) => whole(0, steps));

  let indices: number[][] = [[]];
  for (const steps of divisions) {
    indices = indices.flatMap((start) => Array.from({ length: steps + 1 }, (_, step) => [...start, step]));
  }
  const jitter = !symmetric && chance(0.4) ? 0.15 : 0;
  const nodes = indices.map((index) => ({
    id: at(index),
    at: index.map((step, axis) => ((step + jitter * between(-1, 1)) * max[axis]) / divisions[axis]),
  }));

  const feet = indices.filter((index) => index[0] === 0 && index[dimension - 1] === 0);
  const kind = whole(0, 3);
  const far = [
    { fix: axes },
    { fix: axes.slice(1) },
    { fix: axes.slice(0, -1), springs: { [up]: between(1e3, 1e5) } },
    { fix: axes.slice(1, -1), normal: axes.map((axis) => (axis === 'x' ? -0.5 : Number(axis === up))) },
  ][kind];
  const near = symmetric && kind === 2 ? far : { fix: axes };
  const supports = feet.flatMap((foot) => [
    { node: at(foot), ...near },
    { node: at(mirror(foot)), ...far },
  ]);

  const members: Record<string, unknown>[] = [];
  const joined = new Set<string>();
  for (let count = chance(0.5) ? whole(1, 5) : 0; count > 0; count--) {
    const [a, b] = [anyIndex(), anyIndex()];
    const group = chance(0.4) ? 'g' : undefined;
    const bounds = group
      ? {}
      : { minArea: chance(0.3) ? 2e-4 : undefined, maxArea: chance(0.3) ? 3e-4 : undefined };
    const material = chance(0.5) ? 'steel' : 'other';
    for (const ends of [[a, b], ...(symmetric ? [[mirror(a), mirror(b)]] : [])]) {
      const [from, to] = ends.map(at).sort();
      if (from === to || joined.has(from + to)) continue;
      joined.add(from + to);
      members.push({ id: `m${members.length}`, from, to, material, group, ...bounds });
    }
  }

  const selfWeight = chance(0.3);
  const loadCases = Array.from({ length: whole(1, 3) }, (_, index) => ({
    id: `c${index}`,
    selfWeight: selfWeight && chance(0.8),
    nodal: Array.from({ length: whole(1, 3) }).flatMap(() => {
      const place = anyIndex();
      const force = axes.map((axis) =>
        axis === up ? between(-100, 20) : chance(0.5) ? between(-40, 40) : 0,
      );
      const twin = { node: at(mirror(place)), force: [-force[0], ...force.slice(1)] };
      return [{ node: at(place), force }, ...(symmetric ? [twin] : [])];
    }),
    distributed:
      members.length > 0 && !symmetric && chance(0.4)
        ? [{ member: 'm0', force: axes.map((axis) => (axis === up ? -10 : 0)) }]
        : undefined,
  }));

  const middle = max.map((side, axis) => (axis === 0 ? [0.47 * side, 0.53 * side] : [-1, 0.2 * side]));
  return {
    format: 'kingpost',
    version: 1,
    name: `Random layout ${seed}`,
    units: { length: 'm', force: 'kN' },
    dimension,
    materials: [
      { id: 'steel', E: 210e6, tension: 250e3, compression: chance(0.5) ? 250e3 : 100e3, unitWeight: 3000 },
      { id: 'other', E: 70e6, tension: 400e3, compression: 150e3, unitWeight: 1500 },
    ],
    nodes,
    members,
    supports,
    loadCases,
    candidates: {
      material: 'steel',
      connect: 'all',
      overlaps: chance(0.4),
      maxLength: chance(0.3) ? 0.8 * Math.hypot(...max) : undefined,
      voids: chance(0.3)
        ? [{ min: middle.map(([low]) => low), max: middle.map(([, high]) => high) }]
        : undefined,
    },
    studies: [
      {
        id: 'study',
        goal: chance(0.3) ? 'min-weight' : 'min-volume',
        theory: 'plastic',
        jointCost: chance(0.3) ? between(0.05, 1) : undefined,
        limits: { stress: true, stability, area: chance(0.3) ? { max: between(3e-4, 1e-3) } : undefined },
        options: { gap: 1e-5 } as Record<string, unknown>,
      },
    ],
  };
}
