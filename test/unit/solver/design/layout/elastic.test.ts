import { describe, expect, it } from 'vitest';
import { withNeighbours } from '../../../../../solver/design/layout/adding/first-bars';
import { Barrier } from '../../../../../solver/design/layout/elastic/barrier';
import { reducedHessian } from '../../../../../solver/design/layout/elastic/hessian';
import { StabilityBlock } from '../../../../../solver/design/layout/interior-point/stability-block';
import { groundOf } from '../../../../../solver/design/layout/problem/ground';
import { Space } from '../../../../../solver/design/layout/problem/space';
import { Subproblem } from '../../../../../solver/design/layout/problem/subproblem';
import { findSymmetry } from '../../../../../solver/design/layout/problem/find-symmetry';
import { listedUnits } from '../../../../../solver/design/layout/problem/units';
import { multiplyVector } from '../../../../../solver/linalg/products';
import { randomVector, seededRandom } from '../../../../../solver/linalg/random';
import { dot, plusScaled } from '../../../../../solver/linalg/vector';
import { solve, span, STEEL, taskOf } from './support';

const ELASTIC = { theory: 'elastic', limits: { stress: true, stability: 50 } };
const PARTS = {
  materials: [{ ...STEEL, compression: 150e3, unitWeight: 1000 }],
  grids: [{ id: 'g', min: [0, 0], max: [8, 3], divisions: [4, 2] }],
  members: [
    { id: 'a', from: 'g:0,0', to: 'g:2,2', material: 'steel', group: 'rafter', minArea: 1e-4 },
    { id: 'b', from: 'g:2,2', to: 'g:4,0', material: 'steel', group: 'rafter' },
  ],
  supports: [
    { node: 'g:0,0', fix: ['x', 'y'] },
    { node: 'g:4,0', fix: ['y'], springs: { x: 5e3 } },
  ],
  loadCases: [
    { id: 'down', selfWeight: true, nodal: [{ node: 'g:2,0', force: [0, -100] }] },
    { id: 'wind', nodal: [{ node: 'g:1,2', force: [40, -30] }] },
  ],
};

describe('the elastic stable layout', () => {
  it('has the Hessian that differences of the barrier give', () => {
    const ground = groundOf(taskOf(span(PARTS, ELASTIC)));
    const symmetry = findSymmetry(ground);
    const units = withNeighbours(ground, symmetry, listedUnits(ground, symmetry), new Uint8Array(15).fill(1));
    const problem = new Subproblem(Space.around(ground, symmetry, units, true), units);
    const barrier = new Barrier(problem);
    const random = seededRandom(3);
    const areas = randomVector(units.length, random).map((value) => 3 + value);
    const at = barrier.feasibleAt(areas)!;
    const duals = barrier.central(at, 1);
    const { hessian } = reducedHessian(StabilityBlock.allOf(problem), at, duals, duals.X);
    for (let trial = 0; trial < 3; trial++) {
      const d = randomVector(units.length, random);
      const value = (step: number) => -barrier.feasibleAt(plusScaled(areas, step, d))!.logarithms;
      const curvature = (value(1e-3) - 2 * value(0) + value(-1e-3)) / 1e-6;
      expect(dot(d, multiplyVector(hessian, d)) / curvature).toBeCloseTo(1, 4);
    }
  });

  it('meets its limits elastically in several cases, above the plastic bound', async () => {
    const elastic = await solve(span(PARTS, ELASTIC), { method: 'layout-nsdp' });
    const plastic = await solve(span(PARTS, { ...ELASTIC, theory: 'plastic' }));
    expect([elastic.method, elastic.status, elastic.check.theory]).toEqual([
      'layout-nsdp',
      'local-optimum',
      'elastic',
    ]);
    expect(elastic.check.utilisation).toBeCloseTo(1, 3);
    expect(elastic.bound! / plastic.volume!).toBeCloseTo(1, 3);
    expect(elastic.volume!).toBeGreaterThan(plastic.volume!);
  });
});
