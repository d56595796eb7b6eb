import { Box3 } from 'three';
import { expect, test } from 'vitest';
import { declutter, MOST_LABELS } from '../../../../renderer/viewport/scene/declutter';
import { factoredCase } from '../../../../src/model/loads/factored-case';
import { drawLoads } from '../../../../renderer/viewport/scene/loads';
import { localAxes } from '../../../../renderer/viewport/scene/local-axes';
import { matchThickness, modelSkeleton } from '../../../../renderer/viewport/scene/skeleton';
import { drawModel } from '../../../../renderer/viewport/scene/structure';
import { groundSides, supportSymbols } from '../../../../renderer/viewport/scene/supports';
import { localAxes as solverAxes } from '../../../../solver/mechanics/geometry';
import { copy, divide, move, remove } from '../../../../src/model/edits';
import { selectionOf } from '../../../../src/model/selection';
import type { Support } from '../../../../src/model/schema';
import { compileStudy } from '../../../../src/study/compile';
import { frame, palette, point, strokesOf, textsOf, units, viewOf } from './support';

test('thickness goes as the root of the area', () => {
  const project = frame({ A: [0, 0], B: [4, 0], C: [4, 3] }, ['AB', 'BC']);
  project.members[1].area = 0.01 / 9;
  const [thick, thin] = modelSkeleton(project).bars;
  expect(thick.radius / thin.radius).toBeCloseTo(3);
});

test('a skeleton built from the one before is the same as one built afresh', () => {
  const start = frame({ A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3] }, ['AB', 'BC', 'CD', 'DA', 'AC']);
  const pick = (nodes: string[], members: string[] = []) => selectionOf({ nodes, members });
  const edited = [
    move(start, pick(['C']), [1, 1]),
    remove(start, pick(['B'])),
    divide(start, pick([], ['BC', 'DA']), 3),
    copy(start, pick([], ['AB', 'CD']), [0, 9]),
    { ...start, members: start.members.toReversed() },
  ];
  for (const before of [start, ...edited]) {
    for (const after of [start, ...edited]) {
      expect(modelSkeleton(after, modelSkeleton(before))).toEqual(modelSkeleton(after));
    }
  }
});

test('a millimetre survives single precision 5,000 km from the origin', () => {
  const skeleton = modelSkeleton(frame({ A: [5e6, 5e6], B: [5e6 + 0.001, 5e6] }, ['AB']));
  const [{ from, to }] = strokesOf(drawModel(skeleton, palette));
  expect(to.x - from.x).toBeCloseTo(0.001, 8);
});

test('the local axes drawn are those of the solver', () => {
  const nodes = { A: [0, 0, 0], B: [0, 0, 3], C: [2, 1, 4], D: [-1, 3, 0] };
  const project = frame(
    nodes,
    ['AB', 'BC', 'CD', 'DA'],
    { supports: [{ node: 'A', fix: ['x'] }], loadCases: [{ id: 'none' }] },
    'beam',
  );
  project.members[2].up = [1, 1, 0];
  const { structure } = compileStudy(project, 'check').task;
  modelSkeleton(project).bars.forEach((bar, index) => {
    const expected = solverAxes(structure, structure.members[index]).flat();
    expect(localAxes(bar, 3).flatMap((axis) => axis.toArray())).toEqual(
      expected.map((value) => expect.closeTo(value, 12)),
    );
  });
});

test.each<[Partial<Support>, 2 | 3, string[]]>([
  [{ fix: ['x', 'y'] }, 2, ['pin']],
  [{ fix: ['x', 'y', 'rz'] }, 2, ['fixed']],
  [{ fix: ['y'] }, 2, ['roller']],
  [{ fix: ['x', 'rz'] }, 2, ['slider']],
  [{ normal: [1, 1] }, 2, ['roller']],
  [{ fix: ['x'], springs: { y: 5, rz: 2 } }, 2, ['roller', 'spring', 'coil']],
  [{ fix: ['x', 'y'] }, 3, ['spike', 'roller']],
  [{ fix: ['x', 'y', 'z', 'rx'] }, 3, ['pin', 'lock']],
])('%j in %dD is drawn as %j', (holds, dimension, kinds) => {
  const symbols = supportSymbols({ node: 'A', fix: [], ...holds }, dimension, point(0, -1));
  expect(symbols.map(({ kind }) => kind)).toEqual(kinds);
});

test('supports on a wall face the wall, and those of a span face the floor', () => {
  const bounds = new Box3(point(0, 0), point(4, 2));
  const sides = (...points: ReturnType<typeof point>[]) =>
    groundSides(points, bounds, 2).map(({ x, y }) => [x + 0, y + 0]);
  expect(sides(point(0, 0), point(0, 2))).toEqual([
    [-1, 0],
    [-1, 0],
  ]);
  expect(sides(point(0, 0), point(4, 0))).toEqual([
    [0, -1],
    [0, -1],
  ]);
});

test('every kind of load is labelled, loads on a node add up, and a combination carries its factor', () => {
  const loadCases = [
    {
      id: 'all',
      nodal: [
        { node: 'B', force: [0, 0, -3] },
        { node: 'B', force: [4, 0, 0], moment: [0, 7, 0] },
      ],
      point: [{ member: 'AB', at: 0.5, force: [0, 0, -2] }],
      distributed: [{ member: 'BC', force: [0, 0, -1], endForce: [0, 0, -6] }],
      area: [{ corners: ['A', 'B', 'C'], force: [0, 0, -1.5] }],
      settlements: [{ node: 'A', displacement: { z: -0.01 } }],
      temperature: [{ member: 'AB', change: 20 }],
    },
  ];
  const rest = {
    loadCases,
    combinations: [{ id: 'twice', factors: { all: 2 } }],
    supports: [{ node: 'A', fix: ['z'] }],
  };
  const project = frame({ A: [0, 0, 0], B: [4, 0, 0], C: [4, 3, 0] }, ['AB', 'BC'], rest, 'beam');
  const figures = (id: string) => {
    const { forces } = drawLoads([factoredCase(project, id)!], modelSkeleton(project), {
      dimension: 3,
      palette,
      units,
    });
    return textsOf(forces).map((text) => Number(/[\d.]+/.exec(text)));
  };
  expect(figures('all')).toEqual([5, 7, 2, 1, 6, 1.5, 10, 20]);
  expect(figures('twice')).toEqual(figures('all').map((figure) => 2 * figure));
});

test('a combination sums its uniform line loads', () => {
  const loadCases = ['dead', 'snow'].map((id) => ({ id, distributed: [{ member: 'AB', force: [0, -2] }] }));
  const combinations = [{ id: 'both', factors: { dead: 1.25, snow: 1.5 } }];
  expect(factoredCase({ loadCases, combinations }, 'both')?.distributed).toEqual([
    { member: 'AB', force: [0, -5.5] },
  ]);
});

test('an envelope shows the largest load in each direction, and never adds the cases', () => {
  const at = (...forces: number[][]) => ({ nodal: forces.map((force) => ({ node: 'B', force })) });
  const cases = [at([0, -3], [0, -4]), at([0, -5]), at([2, 0])].map((loads, k) => ({ id: `${k}`, ...loads }));
  const skeleton = modelSkeleton(frame({ A: [0, 0], B: [4, 0] }, ['AB']));
  const { forces } = drawLoads(cases, skeleton, { dimension: 2, palette, units });
  expect(textsOf(forces).map(parseFloat)).toEqual([7, 2]);
});

test('labels are capped and never overlap, and the first has first claim', () => {
  const { lens } = viewOf(frame({ A: [0, 0], B: [4, 3] }, []));
  const labels = Array.from({ length: 10_000 }, (_, k) => ({
    at: point((k % 100) * 0.04, Math.floor(k / 100) * 0.03),
    tone: 'value' as const,
    text: () => String(k),
  }));
  const placed = declutter([labels], lens, { width: 0, height: 0 });
  expect(placed).toHaveLength(MOST_LABELS);
  expect(placed[0].text).toBe('0');
  const clashes = placed.filter((a) =>
    placed.some(
      (b) => a !== b && Math.abs(a.y - b.y) < 15 && Math.abs(a.x - b.x) < 3 * (a.text + b.text).length,
    ),
  );
  expect(clashes).toEqual([]);
});

test('designs that stand side by side draw one area at one thickness', () => {
  const light = frame({ A: [0, 0], B: [1, 0] }, ['AB']);
  const heavy = { ...light, members: light.members.map((member) => ({ ...member, area: 4 * member.area! })) };
  const [thin, thick] = [light, heavy].map((project) => {
    const skeleton = modelSkeleton(project);
    matchThickness(skeleton, [modelSkeleton(light), modelSkeleton(heavy)]);
    return skeleton.bars[0].radius;
  });
  expect(thick / thin).toBeCloseTo(2, 12);
});
