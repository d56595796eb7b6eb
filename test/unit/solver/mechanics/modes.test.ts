import { describe, expect, test } from 'vitest';
import { Analysis } from '../../../../solver/mechanics/statics/analysis';
import { bucklingModes, isStableTo } from '../../../../solver/mechanics/modes/buckling';
import type { Loading, Structure, Support } from '../../../../solver/mechanics/structure';
import { vibrationModes } from '../../../../solver/mechanics/modes/vibration';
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
  GRAVITY,
  held,
  line,
  loadingOf,
  pin,
  point,
  randomFrame,
  STEEL,
  structureOf,
  turn,
  turned,
} from './support';

const L = 5;
const EULER = (Math.PI ** 2 * EI) / L ** 2;
const MASS = (STEEL.unitWeight * AREA) / GRAVITY;
const column = (supports: Support[], changes = {}) =>
  structureOf(
    [
      [0, 0],
      [0, L],
    ],
    [beam(0, 1, changes)],
    supports,
  );
const values = (modes: { value: number }[]) => modes.map(({ value }) => value);

function factors(structure: Structure, loading: Loading, count = 1) {
  const analysis = new Analysis(structure);
  return values(bucklingModes(analysis, analysis.solve(loading), count));
}

const frequencies = (structure: Structure, count: number, kind: 'consistent' | 'lumped' = 'consistent') =>
  values(vibrationModes(new Analysis(structure), kind, count));

/** Of a beam whose mode has the wave number β·L. */
const bendingFrequency = (waves: number) => (waves ** 2 * Math.sqrt(EI / (MASS * L ** 4))) / (2 * Math.PI);

describe('buckling', () => {
  test('a pinned column gives Euler’s series, far beyond what eight pieces hold', () => {
    const found = factors(column([pin(0), held(1, 0)]), forceOn(1, [0, -1]), 12);
    expectClose(
      found.map((factor, k) => factor / (k + 1) ** 2),
      Array(12).fill(EULER),
      2e-3,
    );
  });

  test('releases pin a column between clamps, and its shape is a sine', () => {
    const analysis = new Analysis(column([clamp(0), held(1, 0, 5)], { releases: { from: [5], to: [5] } }));
    const [mode] = bucklingModes(analysis, [-1], 1);
    expectClose(mode.value, EULER, 1e-4);
    const points = mode.shape().beams.get(0)!;
    expectClose(
      points.map(([x]) => Math.abs(x)),
      points.map((_, k) => Math.sin((Math.PI * k) / (points.length - 1))),
      1e-3,
    );
  });

  test('in a large model, the one beam that buckles is still cut finely', () => {
    const count = 1100;
    const points = Array.from({ length: count + 1 }, (_, k) => [0, k * L]);
    const members = points.slice(1).map((_, k) => beam(k, k + 1));
    const supports = points.map((_, k) => clamp(k));
    const forces = members.map((_, k) => (k === 7 ? -1 : -0.01));
    const [mode] = bucklingModes(new Analysis(structureOf(points, members, supports)), forces, 1);
    expectClose(mode.value, 4 * EULER, 1e-3);
  });

  test('the force may vary along a column', () => {
    const flagpole = column([clamp(0)]);
    expectClose(
      factors(flagpole, loadingOf({ onMembers: [line(0, [0, -1])] })),
      (7.8373 * EI) / L ** 3,
      1e-4,
    );
    expectClose(factors(flagpole, loadingOf({ onMembers: [point(0, 0.4, [0, -1])] })), EULER / 0.64, 1e-3);
    expectClose(factors(flagpole, loadingOf({ onMembers: [point(0, 0.03, [0, -1])] })), EULER / 0.0036, 1e-2);
  });

  test('a round column in space has every factor twice, though it can spin', () => {
    const structure = structureOf(
      [
        [0, 0, 0],
        [0, 0, L],
      ],
      [beam(0, 1)],
      [pin(0), held(1, 0, 1)],
    );
    expectClose(
      factors(structure, forceOn(1, [0, 0, -1e5]), 4),
      [1, 1, 4, 4].map((n) => (n * EULER) / 1e5),
      1e-3,
    );
  });

  test('tension, pure bending and free expansion give no factor', () => {
    const leaning = turned(column([clamp(0)]), 0.7);
    expect(factors(leaning, forceOn(1, [...turn([0, 1], 0.7)]))).toEqual([]);
    expect(factors(leaning, forceOn(1, [...turn([1, 0], 0.7)]))).toEqual([]);
    expect(
      factors(leaning, loadingOf({ onMembers: [{ kind: 'temperature', member: 0, change: 40 }] })),
    ).toEqual([]);
  });

  describe.each([0, 0.7, Math.PI / 2])('with a free node between bars at the angle %d', (angle) => {
    // Nodes 0, 1, 2 are in line. Apart from them, the post 3–4 is braced by the tie 4–5, and buckles at EA/2.
    const structure = turned(
      structureOf(
        [
          [0, 0],
          [1, 0],
          [2, 0],
          [5, 0],
          [5, 1],
          [7, 1],
        ],
        [bar(0, 1), bar(1, 2), bar(3, 4), bar(4, 5)],
        [0, 2, 3, 5].map(pin),
      ),
      angle,
    );
    const modes = (first: number, second: number) =>
      bucklingModes(new Analysis(structure), [first, second, -1, 0], 1);

    test('compression there gives 0, and shows that node', () => {
      for (const [mode] of [modes(-1, -1), modes(1, -1.5), modes(-1e-3, -1e-3)]) {
        expect(mode.value).toBe(0);
        expectClose(Math.hypot(...mode.shape().nodes.subarray(6, 8)), 1);
      }
    });

    test('forces that cancel there give 0 if its neighbour can sway too', () => {
      const swaying = structureOf(
        [
          [0, 0],
          [1, 0],
          [2, 0],
          [2, 1],
          [3, 1],
        ],
        [bar(0, 1), bar(1, 2), bar(2, 3), bar(2, 4)],
        [0, 3, 4].map(pin),
      );
      for (const force of [1, 37, 900]) {
        const [{ value }] = bucklingModes(new Analysis(turned(swaying, angle)), [force, -force, 0, 0], 1);
        expect(value * force).toBeLessThan(1e-7 * EA);
      }
    });

    test('tension, no force, or forces that cancel leave the rest to decide', () => {
      for (const found of [modes(1, 1), modes(0, 0), modes(1, -1), modes(2, -1)])
        expectClose(values(found), EA / 2, 1e-6);
    });
  });
});

describe('vibration', () => {
  test('a cantilever has the classical frequencies, with consistent or lumped mass', () => {
    const expected = [1.8751041, 4.6940911, 7.8547574].map(bendingFrequency);
    expectClose(frequencies(column([clamp(0)]), 3), expected, 1e-3);
    expectClose(frequencies(column([clamp(0)]), 1, 'lumped'), expected[0], 1e-2);
  });

  test('a stocky rod vibrates along its axis and twists', () => {
    const section = { shape: 'fixed', Iz: 10, Iy: 10, J: 20 } as const;
    const rod = structureOf(
      [
        [0, 0, 0],
        [3, 0, 4],
      ],
      [beam(0, 1, { section })],
      [clamp(0)],
    );
    const quarterWave = (modulus: number) => Math.sqrt((modulus * AREA) / MASS) / (4 * L);
    expectClose(frequencies(rod, 2), [quarterWave(STEEL.G), quarterWave(STEEL.E)], 1e-4);
  });

  test('a pinned beam in space has repeated frequencies, and its spin is not one', () => {
    const structure = structureOf(
      [
        [0, 0, 0],
        [3, 0, 4],
      ],
      [beam(0, 1)],
      [pin(0), pin(1)],
    );
    expectClose(
      frequencies(structure, 4),
      [1, 1, 2, 2].map((n) => bendingFrequency(n * Math.PI)),
      1e-3,
    );
  });

  test('an unsupported beam has three frequencies of 0', () => {
    const found = frequencies(turned(column([]), 0.3), 4);
    expect(found.slice(0, 3)).toEqual([0, 0, 0]);
    expectClose(found[3], bendingFrequency(4.7300408), 1e-3);
  });

  test('a free motion counts only if it carries mass', () => {
    const material = { ...STEEL, unitWeight: 0 };
    const chain = (masses: number[]) =>
      structureOf(
        [
          [0, 0],
          [1, 0],
          [2, 0],
          [7, 7],
        ],
        [bar(0, 1, { material }), bar(1, 2, { material })],
        [pin(0), held(2, 1)],
        masses,
      );
    expectClose(frequencies(chain([0, 0, 3, 0]), 2), Math.sqrt(EA / 6) / (2 * Math.PI));
    expect(frequencies(chain([0, 1, 3, 0]), 1)).toEqual([0]);
    expect(frequencies(chain([0, 0, 3, 1]), 1)).toEqual([0]);
    expect(frequencies(chain([0, 0, 0, 0]), 1)).toEqual([]);
  });
});

test.each(FRAMES)(
  'a Sturm count brackets the buckling factor of a frame ($seed in $dimension dimensions)',
  ({ seed, dimension }) => {
    const { structure, loading } = randomFrame(seed, dimension);
    const analysis = new Analysis(structure);
    const statics = analysis.solve(loading);
    const [{ value }] = bucklingModes(analysis, statics, 1);
    expect(isStableTo(analysis, statics, 0.98 * value)).toBe(true);
    expect(isStableTo(analysis, statics, 1.0001 * value)).toBe(false);
  },
);
