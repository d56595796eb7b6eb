import { describe, expect, it } from 'vitest';
import { randomStudy, solve, STEEL } from './models';

const times = (vector, factor) => vector.map((value) => value * factor);

/** The same study with every vector turned, and the nodes shifted. */
function rotated({ file, study }) {
  const [cos, sin] = [Math.cos(0.7), Math.sin(0.7)];
  const turn = ([x, y, ...z]) => [cos * x - sin * y, sin * x + cos * y, ...z];
  const turnLoads = (loads) => loads?.map((load) => ({ ...load, force: turn(load.force) }));
  const nodes = file.nodes.map((node) => ({ ...node, at: turn(node.at).map((value) => value + 30) }));
  const loadCases = file.loadCases.map((each) => ({
    ...each,
    nodal: turnLoads(each.nodal),
    distributed: turnLoads(each.distributed),
  }));
  return { file: { ...file, nodes, loadCases }, study, factor: 1 };
}

function renumbered({ file, study }) {
  const members = file.members.map((member) => ({ ...member, from: member.to, to: member.from })).reverse();
  return {
    file: { ...file, members, nodes: file.nodes.toReversed(), loadCases: file.loadCases.toReversed() },
    study,
    factor: 1,
  };
}

/** From m and kN to mm and N: lengths and forces both grow a thousandfold. */
function inMillimetres({ file, study }) {
  const scaled = (record, factors) => ({
    ...record,
    ...Object.fromEntries(
      Object.entries(factors).flatMap(([key, factor]) =>
        record[key] === undefined ? [] : [[key, record[key] * factor]],
      ),
    ),
  });
  const limits = scaled(study.limits, { volume: 1e9, compliance: 1e6 });
  limits.area &&= scaled(limits.area, { min: 1e6, max: 1e6 });
  limits.displacement &&= limits.displacement.map((limit) => scaled(limit, { max: 1e3 }));
  return {
    file: {
      ...file,
      units: { length: 'mm', force: 'N' },
      materials: [scaled(STEEL, { E: 1e-3, tension: 1e-3, compression: 1e-3, unitWeight: 1e-6 })],
      nodes: file.nodes.map((node) => ({ ...scaled(node, { mass: 1e3 }), at: times(node.at, 1e3) })),
      members: file.members.map((member) => scaled(member, { area: 1e6 })),
      loadCases: file.loadCases.map((each) => ({
        ...each,
        nodal: each.nodal.map((load) => ({ ...load, force: times(load.force, 1e3) })),
      })),
    },
    study: { ...study, limits, move: study.move?.map((move) => scaled(move, { range: 1e3 })) },
    factor: { 'min-volume': 1e9, 'min-weight': 1e3, 'min-compliance': 1e6, 'max-frequency': 1 }[study.goal],
  };
}

/** Weight, moves and displacement limits are tied to the axes, so they do not turn with the model. */
function withoutAxes({ file, study }) {
  const loadCases = file.loadCases.map((each) => ({ ...each, selfWeight: false }));
  const limits = { ...study.limits, displacement: undefined, stress: true };
  return { file: { ...file, loadCases }, study: { ...study, limits, move: undefined } };
}

describe.each([
  ...[1, 2, 3, 4, 5, 6, 7, 8].map((seed) => ({ seed, method: 'sqp' })),
  { seed: 2, method: 'fdipa' },
  { seed: 2, method: 'fdipa-sdp' },
])('$method on random study $seed', ({ seed, method }) => {
  it.each([inMillimetres, renumbered, rotated].map((change) => ({ change, name: change.name })))(
    'gives the same answer when $name',
    async ({ change }) => {
      const drawn = await randomStudy(seed);
      const original = change === rotated ? withoutAxes(drawn) : drawn;
      const changed = change(original);
      const before = await solve(original.file, original.study, { method });
      const after = await solve(changed.file, changed.study, { method });
      expect([before.status, after.status]).toEqual(['local-optimum', 'local-optimum']);
      expect(after.objective / changed.factor / before.objective).toBeCloseTo(1, 5);
      expect(Math.max(before.check.utilisation, after.check.utilisation)).toBeLessThan(1 + 1e-6);
    },
  );
});
