import { expect, it } from 'vitest';
import { copy, linearArray, mirror, polarArray } from '../../../../../src/model/edits';
import type { Project } from '../../../../../src/model/schema';
import { selectionOf } from '../../../../../src/model/selection';
import { validateProject } from '../../../../../src/model/validate';
import { bracket } from '../../../../support/bracket';

const all = ({ members }: Project) => selectionOf({ members: members.map(({ id }) => id) });

it('mirrors supports and loads, reverses moments, and doubles nothing on the mirror', () => {
  const half = bracket({
    supports: [{ node: 'top', fix: ['x', 'y'], springs: { rz: 9 } }],
    loadCases: [
      {
        id: 'load',
        nodal: [
          { node: 'tip', force: [0, -30] },
          { node: 'foot', force: [2, -1], moment: 5 },
        ],
        distributed: [{ member: 'strut', force: [1, -2], endForce: [0, -4], span: [0, 0.5] }],
        settlements: [{ node: 'top', displacement: { x: 0.01 } }],
      },
    ],
  });
  const whole = mirror(half, all(half), { point: [4, 0], normal: [1, 0] }, true, true);
  const at = (...place: number[]) => whole.nodes.find((node) => `${node.at}` === `${place}`)!.id;
  const [before] = half.loadCases;
  expect(whole.supports).toEqual([...half.supports, { ...half.supports[0], node: at(8, 3) }]);
  expect(whole.loadCases).toEqual([
    {
      id: 'load',
      nodal: [...before.nodal!, { node: at(8, 0), force: [-2, -1], moment: -5 }],
      distributed: [
        ...before.distributed!,
        { member: 'M2', force: [-1, -2], endForce: [0, -4], span: [0, 0.5] },
      ],
      settlements: [...before.settlements!, { node: at(8, 3), displacement: { x: -0.01 } }],
    },
  ]);
  expect(validateProject(whole)).toEqual([]);
  expect(copy(half, all(half), [0, 9])).toMatchObject({ supports: half.supports, loadCases: half.loadCases });
});

it('turns a roller onto another axis, or into an inclined roller', () => {
  const start = bracket({ supports: [{ node: 'tip', fix: ['y'] }] });
  const { supports } = polarArray(start, all(start), { centre: [0, 0], angle: Math.PI / 4 }, 2, true);
  expect(supports.map(({ fix }) => fix)).toEqual([['y'], [], ['x']]);
  expect(supports[1].normal).toEqual([expect.closeTo(Math.SQRT1_2, 9), expect.closeTo(-Math.SQRT1_2, 9)]);
});

it('refuses a spring that would act between the axes', () => {
  const start = bracket({ supports: [{ node: 'tip', fix: [], springs: { y: 5 } }] });
  expect(() => polarArray(start, all(start), { centre: [0, 0], angle: 1 }, 1, true)).toThrow(
    /"tip" cannot be turned/,
  );
});

it('loads each shared node of an array once, and measures from the right end of a member that was there', () => {
  const start = bracket({
    members: [
      { id: 'strut', from: 'foot', to: 'tip', material: 'steel' },
      { id: 'back', from: 'far', to: 'tip', material: 'steel' },
    ],
    nodes: [...bracket().nodes, { id: 'far', at: [8, 0] }],
    loadCases: [
      {
        id: 'load',
        nodal: ['foot', 'tip'].map((node) => ({ node, force: [0, -1] })),
        point: [{ member: 'strut', at: 0.25, force: [0, -1] }],
      },
    ],
  });
  const [{ nodal, point }] = linearArray(
    start,
    selectionOf({ members: ['strut'] }),
    [4, 0],
    2,
    true,
  ).loadCases;
  expect(nodal!.map(({ node }) => node)).toEqual(['foot', 'tip', 'far', 'N1']);
  expect(point!.map(({ member, at }) => `${member} ${at}`)).toEqual(['strut 0.25', 'back 0.75', 'M1 0.25']);
});
