import { afterEach, describe, expect, it, vi } from 'vitest';
import { withNeighbours } from '../../../../../solver/design/layout/adding/first-bars';
import { WorkingSet } from '../../../../../solver/design/layout/adding/working-set';
import { InteriorPoint } from '../../../../../solver/design/layout/interior-point/interior-point';
import { Leverage } from '../../../../../solver/design/layout/interior-point/leverage';
import { coldStart } from '../../../../../solver/design/layout/interior-point/start';
import { groundOf } from '../../../../../solver/design/layout/problem/ground';
import { Space } from '../../../../../solver/design/layout/problem/space';
import { Subproblem } from '../../../../../solver/design/layout/problem/subproblem';
import { Symmetry } from '../../../../../solver/design/layout/problem/symmetry';
import { layoutSize } from '../../../../../solver/design/layout/size';
import { bytesInUse } from '../../../../../solver/kernels/memory';
import { sum } from '../../../../../solver/linalg/vector';
import { solve, span, taskOf } from './support';

const cantilever = (columns: number, rows: number, study: object = {}) =>
  span(
    {
      grids: [{ id: 'g', min: [0, 0], max: [3, 2], divisions: [columns, rows] }],
      supports: [rows / 4, (3 * rows) / 4].map((row) => ({ node: `g:0,${row}`, fix: ['x', 'y'] })),
      loadCases: [{ id: 'load', nodal: [{ node: `g:${columns},${rows / 2}`, force: [0, -100] }] }],
    },
    study,
  );

afterEach(() => vi.restoreAllMocks());

describe('a large working set', () => {
  it('has leverages that add up to its equations, in any number of cases', () => {
    const loadCases = ['g:18,6', 'g:9,12'].map((node) => ({
      id: node,
      nodal: [{ node, force: [20, -100] }],
    }));
    const ground = groundOf(taskOf({ ...cantilever(18, 12), loadCases }));
    const symmetry = new Symmetry(ground.nodes.length, []);
    const units = withNeighbours(ground, symmetry, [], new Uint8Array(ground.nodes.length).fill(1));
    const space = Space.around(ground, symmetry, units);
    const leverage = new Leverage(units.length);
    const method = new InteriorPoint(new Subproblem(space, units), { leverage });
    let point = coldStart(method);
    for (let step = 0; step < 6; step++) point = method.step(point!, 0);
    expect(sum(units.map((_, v) => leverage.of(v))) / space.load.length).toBeCloseTo(1, 1);
  });

  it('drops idle bars, and ends at the optimum of the mirrored half', async () => {
    const withSymmetry = (symmetry: boolean) =>
      solve(cantilever(30, 20, { options: { gap: 1e-6, symmetry } }));
    const half = await withSymmetry(true);
    const renewed = vi.spyOn(WorkingSet.prototype, 'renewed');
    const before = bytesInUse();
    const whole = await withSymmetry(false);
    const sizes = renewed.mock.results.map(({ value }) => value.method.problem.areaCount);
    expect(sizes.at(-1)).toBeLessThan(0.8 * Math.max(...sizes));
    expect([half.status, whole.status]).toEqual(['optimal', 'optimal']);
    expect(half.bound! / whole.objective!).toBeLessThanOrEqual(1 + 1e-8);
    expect(whole.bound! / half.objective!).toBeLessThanOrEqual(1 + 1e-8);
    expect(bytesInUse()).toBe(before);
  });
});

describe('the size of a large stable layout', () => {
  it('allows for a mirror, unless that is turned off', () => {
    const grids = [{ id: 'g', min: [0, 0], max: [8, 3], divisions: [60, 20] }];
    const bytes = (loaded: number, options = {}) => {
      const supports = ['g:0,0', 'g:60,0'].map((node) => ({ node, fix: ['x', 'y'] }));
      const loadCases = [{ id: 'load', nodal: [{ node: `g:${loaded},0`, force: [0, -100] }] }];
      const study = { limits: { stress: true, stability: 1 }, options };
      return layoutSize(taskOf(span({ grids, supports, loadCases }, study))).bytes;
    };
    expect(bytes(30)).toBeLessThan(bytes(29) / 2);
    expect(bytes(30, { symmetry: false })).toBe(bytes(29));
  });
});
