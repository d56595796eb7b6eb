import { describe, expect, test } from 'vitest';
import { Analysis } from '../../../../solver/mechanics/statics/analysis';
import { imbalanceOf } from '../../../../solver/mechanics/statics/balance';
import { handedToEnds } from '../../../../solver/mechanics/members/end-loads';
import type { Loading, Member, MemberLoad, Structure, Support } from '../../../../solver/mechanics/structure';
import {
  AREA,
  bar,
  beam,
  clamp,
  EA,
  EI,
  expectClose,
  forceOn,
  FRAMES,
  held,
  line,
  loadingOf,
  pin,
  point,
  randomFrame,
  STEEL,
  structureOf,
} from './support';

const L = 6;
const span = (supports: Support[], changes: Partial<Member> = {}) =>
  structureOf(
    [
      [0, 0],
      [L, 0],
    ],
    [beam(0, 1, changes)],
    supports,
  );
const simple = span([pin(0), held(1, 1)]);
const clamped = span([clamp(0), clamp(1)]);
const under = (structure: Structure, ...onMembers: MemberLoad[]) =>
  solve(structure, loadingOf({ onMembers }));

function solve(structure: Structure, loading: Loading) {
  const statics = new Analysis(structure).solve(loading);
  expect(statics.driven).toBeUndefined();
  expect(statics.imbalance).toBeLessThan(1e-10);
  return statics;
}

describe('beams', () => {
  test('a triangular load peaks at L/√3, and the stations find it and the deepest sag', () => {
    const { stations, momentZ, deflection } = under(simple, line(0, [0, 0], [0, -9])).beam(0);
    const most = Math.max(...momentZ);
    expectClose(most, (9 * L * L) / (9 * Math.sqrt(3)));
    expectClose(stations[momentZ.indexOf(most)], 1 / Math.sqrt(3), 1e-6);
    const xi = Math.sqrt(1 - Math.sqrt(8 / 15));
    expectClose(
      Math.min(...deflection.map(([, y]) => y)),
      (-9 * L ** 4 * xi * (7 - 10 * xi ** 2 + 3 * xi ** 4)) / (360 * EI),
    );
  });

  test('a point load on a clamped beam has a station on each side', () => {
    const [a, b] = [0.3 * L, 0.7 * L];
    const statics = under(clamped, point(0, 0.3, [10, -20]));
    expectClose(
      [statics.reactions[5], statics.reactions[11]],
      [(20 * a * b * b) / L ** 2, (-20 * a * a * b) / L ** 2],
    );
    const { stations, shearY, axial, deflection } = statics.beam(0);
    const before = stations.indexOf(0.3);
    expect(stations[before + 1]).toBe(0.3);
    expectClose(shearY[before + 1] - shearY[before], 20);
    expectClose([axial[before], axial[before + 1]], [7, -3]);
    expectClose(deflection[before], [(7 * a) / EA, (-20 * a ** 3 * b ** 3) / (3 * EI * L ** 3), 0]);
    expectClose([statics.extremes(0).tensileForce, statics.extremes(0).compressiveForce], [7, 3]);
  });

  test('a couple along a beam is carried by a pair of reactions', () => {
    const statics = under(simple, point(0, 0.25, [0, 0], [0, 0, 12]));
    expectClose([statics.reactions[1], statics.reactions[7]], [2, -2]);
    const { momentZ } = statics.beam(0);
    expectClose([Math.max(...momentZ), Math.min(...momentZ)], [3, -9]);
  });

  test('releases change the fixed-end forces', () => {
    const hinged = under(span([clamp(0), clamp(1)], { releases: { from: [], to: [5] } }), line(0, [0, -8]));
    expectClose(hinged.reactions, [0, 30, 0, 0, 0, 36, 0, 18, 0, 0, 0, 0]);
    const sliding = under(span([clamp(0), clamp(1)], { releases: { from: [0], to: [1] } }), line(0, [2, -8]));
    expectClose(sliding.reactions, [0, 48, 0, 0, 0, 96, -12, 0, 0, 0, 0, 48]);
  });

  test('a lumped load brings no fixed-end moments', () => {
    const { reactions } = under(clamped, { ...line(0, [0, 0], [0, -3]), lumped: true } as MemberLoad);
    expectClose(reactions, [0, 3, 0, 0, 0, 0, 0, 6, 0, 0, 0, 0]);
  });

  test('a settlement bends a clamped beam, and heat compresses it', () => {
    const settled = solve(
      clamped,
      loadingOf({ settlements: [{ node: 1, freedom: 1, displacement: -0.01 }] }),
    );
    expectClose([settled.reactions[1], settled.reactions[5]], [(0.12 * EI) / L ** 3, (0.06 * EI) / L ** 2]);
    const heat: MemberLoad = { kind: 'temperature', member: 0, change: 30 };
    expectClose(under(clamped, heat).axial, [-EA * STEEL.expansion * 30]);
    expectClose(under(simple, heat).displacements[6], L * STEEL.expansion * 30);
  });

  test('the worst section of a beam bent both ways lies between its stations of peak moment', () => {
    const section = { shape: 'circle' } as const;
    const structure = structureOf(
      [
        [0, 0, 0],
        [L, 0, 0],
      ],
      [beam(0, 1, { section })],
      [held(0, 0, 1, 2, 3), held(1, 1, 2)],
    );
    const statics = under(structure, line(0, [0, 0, -4]), line(0, [0, 0, 0], [0, 9, 0]));
    const moments = Array.from({ length: 20001 }, (_, k) => k / 20000).map((xi) =>
      Math.hypot(2 * L * L * xi * (1 - xi), 1.5 * L * L * xi * (1 - xi * xi)),
    );
    const modulus = AREA ** 1.5 / (4 * Math.sqrt(Math.PI));
    expectClose(statics.extremes(0).tension, Math.max(...moments) / modulus, 1e-8);
  });
});

describe('supports', () => {
  test('an inclined roller reacts along its normal and slides across it', () => {
    const statics = under(
      span([pin(0), { node: 1, fixed: [], normal: [-0.6, 0.8, 0] }]),
      point(0, 0.5, [0, -16]),
    );
    expectClose(statics.reactions.subarray(6, 9), [-6, 8, 0]);
    expectClose(statics.displacements.subarray(6, 8), [(-6 * L) / EA, (-4.5 * L) / EA]);
  });

  test('a spring is counted once, even where no member reaches', () => {
    const springs = [EA / L, 0, 0, 0, 0, 0];
    const structure = structureOf(
      [
        [0, 0],
        [L, 0],
        [9, 9],
      ],
      [bar(0, 1)],
      [pin(0), { node: 1, fixed: [1], springs }, { node: 2, fixed: [], springs }],
    );
    expect(new Analysis(structure).mechanism).toBeUndefined();
    expectClose(solve(structure, forceOn(1, [10, 3])).reactions.subarray(0, 8), [-5, 0, 0, 0, 0, 0, -5, -3]);
    expectClose(solve(structure, forceOn(2, [10, 0])).displacements[12], (10 * L) / EA);
  });
});

describe('bars', () => {
  const structure = structureOf(
    [
      [0, 0],
      [3, 4],
      [6, 0],
    ],
    [bar(0, 1), bar(2, 1), beam(0, 2, { area: 0 })],
    [pin(0), pin(2)],
  );

  test('hand their loads and weight to their ends', () => {
    const loading = loadingOf({
      onMembers: [line(0, [0, 0], [6, 0]), point(1, 0.2, [0, -10])],
      selfWeight: { distributed: 1, lumped: 1 },
    });
    const weight = STEEL.unitWeight * AREA * 5;
    expectClose(
      handedToEnds(structure, loading).filter((_, k) => k % 6 < 2),
      [5, -weight, 10, -2 - 2 * weight, 0, -8 - weight],
    );
    expectClose(solve(structure, loading).axial, solve(structure, forceOn(1, [10, -2 - 2 * weight])).axial);
  });

  test('a vanished member carries nothing, but its load is not lost', () => {
    const statics = under(structure, line(2, [0, -2]));
    expectClose([statics.reactions[1], statics.reactions[13]], [6, 6]);
    expect(statics.axial[2]).toBe(0);
  });

  test('the balance check notices a wrong force and a wrong moment', () => {
    const forces = (...values: number[]) =>
      Float64Array.from({ length: 18 }, (_, k) => (k % 6 === 1 ? values[(k - 1) / 6] : 0));
    expect(imbalanceOf(structure, [forces(1, -2, 1)], 0)).toBeLessThan(1e-15);
    expect(imbalanceOf(structure, [forces(1, -3, 1)], 0)).toBeGreaterThan(0.1);
    expect(imbalanceOf(structure, [forces(2, -2, 0)], 0)).toBeGreaterThan(0.1);
  });
});

test.each(FRAMES)(
  'a brief diagram has the peaks of a full one ($seed in $dimension dimensions)',
  ({ seed, dimension }) => {
    const { structure, loading } = randomFrame(seed, dimension);
    const statics = new Analysis(structure).solve(loading);
    const peaks = (diagram) =>
      ['axial', 'shearY', 'shearZ', 'torsion', 'momentY', 'momentZ'].flatMap((key) => [
        Math.min(...diagram[key]),
        Math.max(...diagram[key]),
      ]);
    for (const { index } of statics.analysis.model.live.filter(({ isBeam }) => isBeam)) {
      const [brief, full] = [statics.beam(index, true), statics.beam(index)];
      expect(brief.stations.length).toBeLessThan(full.stations.length);
      expectClose(peaks(brief), peaks(full));
    }
  },
);
