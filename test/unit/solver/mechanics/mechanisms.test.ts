import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../../solver/linalg/random';
import { Analysis } from '../../../../solver/mechanics/statics/analysis';
import type { Member } from '../../../../solver/mechanics/structure';
import {
  AREA,
  bar,
  beam,
  clamp,
  EA,
  EI,
  expectClose,
  forceOn,
  held,
  line,
  loadingOf,
  pin,
  structureOf,
  turn,
  turned,
} from './support';

const ANGLES = [0, Math.PI / 2, Math.PI, 1e-9, 1e-5, 0.7];

/** A cantilever truss of square panels, with areas spread over `decades`, and perhaps one diagonal left out. */
function lattice(panels: number, decades: number, seed: number, unbraced = -1) {
  const random = seededRandom(seed);
  const points = Array.from({ length: 2 * panels + 2 }, (_, k) => [
    (k >> 1) + 0.3 * random(),
    (k % 2) + 0.3 * random(),
  ]);
  const members: Member[] = [];
  for (let k = 0; k < 2 * panels; k += 2) {
    const pairs = [[k, k + 2], [k + 1, k + 3], [k + 2, k + 3], ...(k === 2 * unbraced ? [] : [[k, k + 3]])];
    for (const [from, to] of pairs)
      members.push(bar(from, to, { area: AREA * 10 ** (-decades * Math.round(random())) }));
  }
  return structureOf(points, members, [pin(0), pin(1)]);
}

function cantilever(pieces: number, hingeAt = -1) {
  const points = Array.from({ length: pieces + 1 }, (_, k) =>
    [...turn([(10 * k) / pieces, 0], 0.4)].slice(0, 2),
  );
  const members = points
    .slice(1)
    .map((_, k) => beam(k, k + 1, k === hingeAt ? { releases: { from: [5], to: [] } } : {}));
  return structureOf(points, members, [clamp(0)]);
}

describe('a node between bars in line', () => {
  test.each(ANGLES)('is free at the angle %d, and carries a load along the line alone', (angle) => {
    const analysis = new Analysis(
      turned(
        structureOf(
          [
            [0, 0],
            [1, 0],
            [3, 0],
          ],
          [bar(0, 1), bar(1, 2)],
          [pin(0), pin(2)],
        ),
        angle,
      ),
    );
    expectClose(analysis.mechanism!.nodes.subarray(6, 9).map(Math.abs), turn([0, 1], angle).map(Math.abs));
    const along = analysis.solve(forceOn(1, [...turn([3, 0], angle)]));
    expect(along.driven).toBeUndefined();
    expectClose(along.axial, [2, -1]);
    expectClose(along.displacements.subarray(6, 9), turn([2 / EA, 0], angle));
    const { driven } = analysis.solve(forceOn(1, [...turn([3, -1e-4], angle)]));
    expectClose(driven!.nodes.subarray(6, 9), turn([0, -1], angle));
  });
});

describe.each([0, 9])('with areas %d decades apart', (decades) => {
  test.each([1, 2, 3, 4, 5, 6])('truss %d is sound, and is not without one diagonal', (seed) => {
    const sound = new Analysis(lattice(20, decades, seed));
    expect(sound.mechanism).toBeUndefined();
    const even = new Analysis(lattice(20, 0, seed)).solve(forceOn(40, [0, -1]));
    expectClose(sound.solve(forceOn(40, [0, -1])).axial, even.axial, 1e-3);

    const loose = new Analysis(lattice(20, decades, seed, 3 * seed));
    expect(loose.freeMotions.held).toHaveLength(1);
    expect(loose.solve(forceOn(40, [0, -1])).driven).toBeDefined();
    expect(loose.solve(forceOn(6 * seed, [0, -1])).driven).toBeUndefined();
  });
});

test.each([300, 3000])('a cantilever of %d beams is sound and exact, and is not with a hinge', (pieces) => {
  const analysis = new Analysis(cantilever(pieces));
  expect(analysis.mechanism).toBeUndefined();
  const load = forceOn(pieces, [...turn([0, 1], 0.4)]);
  expectClose(analysis.solve(load).compliance, 1000 / (3 * EI), 1e-7);
  expect(new Analysis(cantilever(pieces, pieces / 3)).solve(load).driven).toBeDefined();
});

test('a member that can only spin is no mechanism, until a torque drives it', () => {
  const analysis = new Analysis(
    structureOf(
      [
        [0, 0, 0],
        [2, 3, 6],
      ],
      [beam(0, 1)],
      [pin(0), pin(1)],
    ),
  );
  expect(analysis.mechanism).toBeUndefined();
  expect(analysis.solve(forceOn(1, [0, 0, 0], [3, -2, 0])).driven).toBeUndefined();
  expect(analysis.solve(loadingOf({ onMembers: [line(0, [1, 2, 3])] })).driven).toBeUndefined();
  expect(analysis.solve(forceOn(1, [0, 0, 0], [2, 3, 6])).driven).toBeDefined();
});

test('a beam that slides between its own releases is a mechanism', () => {
  const analysis = new Analysis(
    structureOf(
      [
        [0, 0],
        [4, 0],
      ],
      [beam(0, 1, { releases: { from: [0], to: [0] } })],
      [clamp(0), clamp(1)],
    ),
  );
  expectClose(analysis.mechanism!.beams.get(0)![1], [1, 0, 0]);
  expect(analysis.solve(loadingOf({ onMembers: [line(0, [0, -1])] })).driven).toBeUndefined();
  expect(analysis.solve(loadingOf({ onMembers: [line(0, [1, 0])] })).driven).toBeDefined();
});

test('an unreached node takes no part, unless it is loaded where nothing holds it', () => {
  const analysis = new Analysis(
    structureOf(
      [
        [0, 0],
        [1, 0],
        [5, 5],
      ],
      [bar(0, 1), bar(1, 2, { area: 0 })],
      [pin(0), held(1, 1), held(2, 0)],
    ),
  );
  expect(analysis.mechanism).toBeUndefined();
  expect(analysis.solve(forceOn(2, [4, 0])).reactions[12]).toBe(-4);
  expect(analysis.solve(forceOn(2, [4, -1])).driven!.nodes[13]).toBe(-1);
  expect(analysis.solve(forceOn(1, [4, 0], [0, 0, 1])).driven).toBeDefined();
});

test('a structure with no members or no free freedom can be analysed', () => {
  for (const members of [[], [bar(0, 1)]]) {
    const statics = new Analysis(
      structureOf(
        [
          [0, 0],
          [1, 0],
        ],
        members,
        [pin(0), pin(1)],
      ),
    ).solve(forceOn(1, [2, 0]));
    expect([statics.reactions[6], statics.imbalance, statics.compliance]).toEqual([-2, 0, 0]);
  }
});
