import { describe, expect, test } from 'vitest';
import {
  idleColour,
  signedScale,
  ticksOf,
  utilisationScale,
} from '../../../../renderer/viewport/results/colour-scale';
import { splitAtZeros } from '../../../../renderer/viewport/results/diagrams';
import { envelopeOf } from '../../../../renderer/viewport/results/envelope';
import { barCard, jointCard } from '../../../../renderer/viewport/results/hover-card';
import { resolveView, viewsOf } from '../../../../renderer/viewport/results/views';
import { analysed, frame, palette, strokesOf, textsOf } from './support';

const redness = (colour: number) => Math.sign((colour >> 16) - (colour & 255));

describe('colour scales', () => {
  test('tension is red and compression blue however slight, and round-off is neither', () => {
    const { colourOf } = signedScale([-40, 100], palette);
    expect([100, 0.01, -0.01, -40].map(colourOf).map(redness)).toEqual([1, 1, -1, -1]);
    expect(colourOf(1e-12)).toBe(idleColour(palette));
  });

  test('only what fails the check is shown as over its limit', () => {
    const { colourOf } = utilisationScale(palette);
    expect(colourOf(1)).not.toBe(palette.tension);
    expect(colourOf(1.0001)).toBe(palette.tension);
  });

  test('ticks are the two ends and round values clear of them', () => {
    expect(ticksOf(-43, 104)).toEqual([-43, 0, 50, 104]);
    expect(ticksOf(0, 0)).toEqual([0]);
  });
});

test('an envelope keeps the jumps of curves with different stations', () => {
  const step = { stations: [0, 0.25, 0.25, 1], values: [3, 3, -1, -1] };
  const ramp = { stations: [0, 1], values: [0, 4] };
  expect(envelopeOf([step, ramp])).toEqual([
    { stations: [0, 0.25, 0.25, 1], values: [3, 3, 1, 4] },
    { stations: [0, 0.25, 0.25, 1], values: [0, 1, -1, -1] },
  ]);
});

test('a diagram changes colour where it crosses zero', () => {
  expect(splitAtZeros({ stations: [0, 1], values: [1, -3] })[1]).toEqual({ station: 0.25, value: 0 });
});

describe('a two-bar bracket under loads that reverse', async () => {
  const { result, skeleton, style, paint } = await analysed(
    frame({ A: [4, 0], B: [0, 3], C: [0, 0] }, ['BA', 'CA'], {
      supports: ['B', 'C'].map((node) => ({ node, fix: ['x', 'y'] })),
      loadCases: [
        { id: 'down', nodal: [{ node: 'A', force: [0, -30] }] },
        { id: 'up', nodal: [{ node: 'A', force: [0, 60] }] },
      ],
    }),
  );

  test('a case shows its own forces, and the envelope the larger with its sign', () => {
    const { structure } = paint({ case: 'down' });
    expect(textsOf(structure)).toEqual(['50', '-40']);
    expect(strokesOf(structure).map(({ colour }) => redness(colour))).toEqual([1, -1]);
    expect(textsOf(paint({}).structure)).toEqual(['-100', '80']);
  });

  test('hover and reactions give the range over the cases', () => {
    const reading = { result, view: resolveView(result, {})! };
    expect(barCard(skeleton.bars[0], reading, style).rows).toContainEqual(['Axial force', '-100 to 50 kN']);
    expect(jointCard(skeleton.jointById.get('B')!, reading, style, 5).rows).toContainEqual([
      'Reaction Ry',
      '-60 to 30 kN',
    ]);
    expect(paint({ kind: 'reactions', case: 'down' }).legend.notes).toEqual(
      expect.arrayContaining(['ΣRx 0 kN', 'ΣRy 30 kN']),
    );
  });

  test('a truss offers no diagrams, and a view that it lacks falls back to its forces', () => {
    expect(viewsOf(result)).toEqual(['axial', 'stress', 'utilisation', 'area', 'deformed', 'reactions']);
    expect(resolveView(result, { kind: 'momentZ', case: 'gone' })).toEqual({
      kind: 'axial',
      case: undefined,
      mode: 0,
    });
  });
});

describe.each(['AB', 'BA'])('a simply supported beam drawn %s', (member) => {
  const span = (force: number[]) =>
    analysed(
      frame(
        { A: [0, 0, 0], B: [4, 0, 0] },
        [member],
        {
          supports: [
            { node: 'A', fix: ['x', 'y', 'z', 'rx'] },
            { node: 'B', fix: ['y', 'z'] },
          ],
          loadCases: [{ id: 'line', distributed: [{ member, force }] }],
        },
        'beam',
      ),
    );

  test.each([
    ['momentZ', [0, 0, -10], 'z'],
    ['momentY', [0, -10, 0], 'y'],
  ] as const)('has %s = wL²/8 on the side in tension', async (kind, force, axis) => {
    const { labels } = (await span([...force])).paint({ kind }).washes!;
    expect(labels.map((label) => Math.abs(Number(label.text())))).toEqual([20]);
    expect(labels[0].at.x).toBeCloseTo(2);
    expect(labels[0].at[axis]).toBeLessThan(0);
  });

  test('draws nothing for what it does not carry', async () => {
    const { washes, legend } = (await span([0, 0, -10])).paint({ kind: 'torsion' });
    expect(washes!.corners.length).toBe(0);
    expect(legend.notes).toEqual(['Zero throughout']);
  });

  test('sags by 5wL⁴/384EI between nodes that do not move, at the scale stated', async () => {
    const { structure, legend } = (await span([0, 0, -10])).paint({ kind: 'deformed' });
    const sag = (5 * 10 * 4 ** 4) / (384 * 200e6 * (0.01 ** 2 / (4 * Math.PI)));
    const factor = Number(/×(\d+)/.exec(legend.notes![0])![1]);
    expect(legend.scale!.max).toBeCloseTo(sag, 9);
    expect(Math.min(...strokesOf(structure).map(({ toOffset }) => toOffset.z))).toBeCloseTo(-sag * factor, 6);
  });
});

test('an unstable structure opens on its mechanism', async () => {
  const supports = ['A', 'D'].map((node) => ({ node, fix: ['x', 'y'] }));
  const loadCases = [{ id: 'push', nodal: [{ node: 'B', force: [1, 0] }] }];
  const { paint } = await analysed(
    frame({ A: [0, 0], B: [0, 1], C: [1, 1], D: [1, 0] }, ['AB', 'BC', 'CD'], { supports, loadCases }),
  );
  expect(paint({})).toMatchObject({ animated: true, legend: { title: 'Mechanism' } });
});
