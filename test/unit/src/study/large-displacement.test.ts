import { describe, expect, it } from 'vitest';
import { toProject } from '../../../../src/model/read-project';
import { checkDesign } from '../../../../src/study/check';
import { compileStudy } from '../../../../src/study/compile';
import { runStudy } from '../../../../src/study/run-study';
import { MINIMIZER_IDS } from '../../../../solver/optimize/unconstrained/catalogue';
import { spaceRoof } from '../../../bench/models';
import { cableNet } from '../../../support/cable-net';

const EA = 4e5;
const pin = (node) => ({ node, fix: ['x', 'y'] });

function model(nodes, bars, supports, load, study = {}, rest = {}) {
  return toProject({
    format: 'kingpost',
    version: 1,
    units: { length: 'm', force: 'kN' },
    dimension: 2,
    materials: [
      { id: 'steel', E: 200e6, tension: 400e3, compression: 400e3, unitWeight: 77, expansion: 1e-5 },
    ],
    nodes: Object.entries(nodes).map(([id, at]) => ({ id, at })),
    members: bars.map((id) => ({ id, from: id[0], to: id[1], material: 'steel', area: 0.002 })),
    supports,
    loadCases: [{ id: 'p', ...load }],
    studies: [{ id: 's', goal: 'analyse', theory: 'large-displacement', ...study }],
    ...rest,
  });
}
const down = (node, force) => ({ nodal: [{ node, force: [0, -force] }] });
const solve = (project, run) => runStudy(project, 's', { threads: 1, ...run });
const arch = (load, study, rest) =>
  model({ L: [-2, 0], C: [0, 0.2], R: [2, 0] }, ['LC', 'RC'], [pin('L'), pin('R')], load, study, rest);
const archLoad = (w) => 2 * EA * (0.2 - w) * (1 / Math.hypot(2, 0.2 - w) - 1 / Math.hypot(2, 0.2));
const LIMIT = 152.435;

describe('a shallow arch', () => {
  it.each([1.01, 1.7, 40, 3000])(
    'snaps through under %f times its limit load, and says so',
    async (times) => {
      const { status, message, cases } = await solve(arch(down('C', times * LIMIT)));
      expect(status).toBe('analysed');
      expect(message).toMatch(/snaps through at/);
      expect(cases.p.path.critical * times).toBeCloseTo(1, 3);
      expect(archLoad(-cases.p.displacements.C[1]) / (times * LIMIT)).toBeCloseTo(1, 6);
    },
  );

  it.each(MINIMIZER_IDS)('never passes over the snap with %s', async (minimizer) => {
    const { status, message, cases } = await solve(arch(down('C', 1.25 * LIMIT), { options: { minimizer } }));
    // The residual has a minimum at the limit point, which least squares cannot leave.
    if (status === 'failed' && minimizer === 'least-squares') expect(message).toMatch(/beyond 0\.(8|79)/);
    else expect(cases.p.path.critical).toBeCloseTo(0.8, 3);
  });

  it('holds a stability limit against the snap load, not the linear buckling load', async () => {
    const { check, cases } = await solve(arch(down('C', LIMIT / 1.2), { limits: { stability: 1.5 } }));
    expect(cases.p.path.critical).toBeCloseTo(1.2, 3);
    expect(cases.p.path.factors.at(-1)).toBe(1);
    expect(check.ok).toBe(false);
    expect(check.utilisation).toBeCloseTo(1.25, 3);
  });

  it('solves a combination under its summed load', async () => {
    const combinations = [{ id: 'twice', factors: { p: 2 } }];
    const limits = { displacement: [{ node: 'C', direction: 'y', max: 0.04 }] };
    const { cases, check } = await solve(arch(down('C', archLoad(0.05) / 2), { limits }, { combinations }));
    expect(cases.twice.displacements.C[1]).toBeCloseTo(-0.05, 7);
    expect(check.utilisation).toBeCloseTo(1.25, 5);
  });

  it('rises freely when heated, and sinks when a support gives way', async () => {
    const heated = await solve(
      arch({ temperature: ['LC', 'RC'].map((member) => ({ member, change: 100 })) }),
    );
    expect(heated.cases.p.displacements.C[1]).toBeCloseTo(Math.sqrt(4.04 * 1.001 ** 2 - 4) - 0.2, 8);
    const spread = await solve(arch({ settlements: [{ node: 'R', displacement: { x: 0.01 } }] }));
    expect(spread.cases.p.displacements.C[1]).toBeCloseTo(Math.sqrt(4.04 - 2.005 ** 2) - 0.2, 8);
    expect([heated.check.ok, spread.check.ok]).toEqual([true, true]);
  });

  it('hands its weight and line loads to its nodes', async () => {
    const length = Math.hypot(2, 0.2);
    const { cases } = await solve(
      arch({ selfWeight: true, distributed: [{ member: 'LC', force: [0, -100] }] }),
    );
    expect(archLoad(-cases.p.displacements.C[1])).toBeCloseTo((50 + 0.154) * length, 4);
    expect(cases.p.reactions.L[1] + cases.p.reactions.R[1]).toBeCloseTo((100 + 0.308) * length, 4);
  });

  it('fails the check with displacements that are no equilibrium', () => {
    const compiled = compileStudy(arch(down('C', 100)), 's');
    const motion = new Float64Array(18).with(7, -0.0254);
    const paths = [{ ending: 'reached', factors: [1], motions: [motion], stableTo: 1 }];
    const { check } = checkDesign(compiled, { structure: compiled.task.structure, paths });
    expect(check.violations[0]).toMatch(/fail to balance/);
  });

  it('gives no figures when it is stopped', async () => {
    const { status, message, cases } = await solve(arch(down('C', 100)), { shouldStop: () => true });
    expect([status, cases]).toEqual(['failed', {}]);
    expect(message).toMatch(/stopped/);
  });
});

it('finds a small snap on a structure that moves far more', async () => {
  const sprung = (node) => ({ node, fix: ['x'], springs: { y: 2 } });
  const { cases } = await solve(arch(down('C', 1.3 * LIMIT), {}, { supports: [sprung('L'), sprung('R')] }));
  expect(cases.p.displacements.L[1]).toBeCloseTo((-1.3 * LIMIT) / 4, 5);
  expect(cases.p.reactions.L[1]).toBeCloseTo(0.65 * LIMIT, 4);
  expect(cases.p.path.critical).toBeLessThan(0.7693);
});

it('buckles a post on a spring at kL, though symmetry would keep it upright', async () => {
  const supports = [pin('A'), { node: 'B', fix: [], springs: { x: 50 } }];
  const { message, cases } = await solve(model({ A: [0, 0], B: [0, 2] }, ['AB'], supports, down('B', 125)));
  expect(cases.p.path.critical).toBeCloseTo(0.8 / (1 + 100 / EA), 4);
  expect(message).toMatch(/snaps through/);
  expect(cases.p.displacements.B[1]).toBeLessThan(-4);
});

it('tells a bifurcation that bears more load from a snap', async () => {
  const spatial = { A: [0, 0, 0], B: [0, 0, 2], L: [0, -1, 2], R: [0, 1, 2] };
  const spring = { node: 'B', fix: [], springs: { x: 50 } };
  const held = ['A', 'L', 'R'].map((node) => ({ node, fix: ['x', 'y', 'z'] }));
  const load = { nodal: [{ node: 'B', force: [0, 0, -125] }] };
  const { message, cases } = await solve(
    model(spatial, ['AB', 'LB', 'RB'], [...held, spring], load, {}, { dimension: 3 }),
  );
  expect(message).toMatch(/bifurcation/);
  expect(cases.p.path.critical).toBeCloseTo(0.8, 2);
  expect(Math.abs(cases.p.displacements.B[0])).toBeGreaterThan(1e-3);
});

it('slides along an inclined roller, which pushes only along its normal', async () => {
  const supports = [pin('A'), { node: 'B', fix: [], normal: [1, 1] }];
  const { cases, check } = await solve(model({ A: [0, 0], B: [2, 0] }, ['AB'], supports, down('B', 20_000)));
  const [[u, v], [rx, ry]] = [cases.p.displacements.B, cases.p.reactions.B];
  expect([u + v, rx - ry].map((value) => Math.abs(value) < 1e-3)).toEqual([true, true]);
  expect(cases.p.axial.AB).toBeCloseTo((EA * (Math.hypot(2 + u, v) - 2)) / 2, 4);
  expect((cases.p.axial.AB * (2 + u - v)) / Math.hypot(2 + u, v)).toBeCloseTo(20_000, 2);
  expect(check.ok).toBe(true);
});

it('calls a structure unstable if the load carries it off, or leaves a part loose', async () => {
  const sliding = await solve(
    model({ A: [0, 0], B: [2, 0] }, ['AB'], [{ node: 'A', fix: ['x'] }], down('B', 1)),
  );
  const loose = await solve(
    model({ A: [0, 0], B: [0, -2], C: [1, -2] }, ['AB', 'BC'], [pin('A')], down('B', 1)),
  );
  expect([sliding.status, loose.status]).toEqual(['unstable', 'unstable']);
  expect(loose.message).toMatch(/node "C"/);
});

it.each([
  'newton',
  'newton-gill-murray',
  'newton-gershgorin',
  'newton-indefinite',
  'matthies-strang',
  'trust-region',
  'toint',
])('sags a flat net as the cube root of its load with %s', async (minimizer) => {
  const { cases, check } = await solve(toProject(cableNet(6, { minimizer })));
  const { factors, displacements } = cases.snow.path;
  expect(check.warnings.join()).toMatch(/As drawn, the structure is a mechanism/);
  expect(displacements.at(-1) / displacements[1]).toBeCloseTo(Math.cbrt(1 / factors[1]), 1);
});

it('does not chase the round-off in the energy of thousands of bars', async () => {
  const roof = (bays) =>
    toProject(spaceRoof(bays, { id: 's', goal: 'analyse', theory: 'large-displacement' }));
  const [small, large] = [await solve(roof(8)), await solve(roof(25))];
  expect(large.check.ok).toBe(true);
  expect(large.iterations).toBeLessThan(3 * small.iterations);
});

it('refuses by name what it cannot take', async () => {
  const beams = [{ id: 'LC', from: 'L', to: 'C', material: 'steel', area: 0.002, type: 'beam' }];
  await expect(solve(arch(down('C', 1), {}, { members: beams }))).rejects.toThrow(/cannot take beams/);
  await expect(solve(arch(down('C', 1), { options: { minimizer: 'annealing' } }))).rejects.toThrow(
    /must be one of/,
  );
  await expect(solve(toProject(cableNet(6, { minimizer: 'powell' })))).rejects.toThrow(
    /powell on 75 unknowns/,
  );
  await expect(solve(toProject(cableNet(20, { minimizer: 'bfgs' })))).rejects.toThrow(/its matrix is dense/);
});
