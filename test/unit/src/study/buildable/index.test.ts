import { describe, expect, test } from 'vitest';
import { changeUnits } from '../../../../../src/model/edits/change-units';
import { toProject } from '../../../../../src/model/read-project';
import type { Project } from '../../../../../src/model/schema';
import { wordingFor } from '../../../../../src/model/units';
import { buildableTable } from '../../../../../src/model/wording/buildable';
import { makeBuildable, type BuildableRun } from '../../../../../src/study/buildable';
import { analysed, expectSteelwork } from '../../../../support/buildable';

const SHAPE: BuildableRun = { steps: ['simplify', 'move'] };
const pins = (...nodes: string[]) => nodes.map((node) => ({ node, fix: ['x', 'y'] }));
const lightest = (more = {}) => [
  { id: 's', goal: 'min-volume', theory: 'plastic', limits: { stress: true }, ...more },
];

function model(parts: object): Project {
  return toProject({
    format: 'kingpost',
    version: 1,
    units: { length: 'm', force: 'kN' },
    dimension: 2,
    materials: [{ id: 'steel', E: 210e6, tension: 250e3, compression: 250e3 }],
    grids: [{ id: 'g', min: [0, -1], max: [3, 1], divisions: [6, 4] }],
    candidates: { material: 'steel', connect: 'all' },
    supports: pins('g:0,1', 'g:0,3'),
    loadCases: [{ id: 'tip', nodal: [{ node: 'g:6,2', force: [0, -100] }] }],
    studies: lightest(),
    ...parts,
  });
}

const make = (project: Project, run: BuildableRun = {}) =>
  makeBuildable(project, 's', { threads: 1, ...run });
const placeOf = ({ nodes }: Project, id: string) => nodes.find((node) => node.id === id)!.at;

describe('reshaping', () => {
  test('moved joints beat the bound of a coarse grid, but not the exact optimum, and the table says why', async () => {
    const { project, result } = await make(model({}), SHAPE);
    const record = result.buildable!;
    expect(result.volume).toBeLessThan(record.bound!);
    expect(result.volume).toBeGreaterThan((12.96489 * 100) / 250e3);
    expect(['g:0,1', 'g:0,3', 'g:6,2'].map((id) => placeOf(project, id))).toEqual([
      [0, -0.5],
      [0, 0.5],
      [3, 0],
    ]);
    const heights = project.nodes.map(({ at }) => at[1]).sort((a, b) => a - b);
    heights.forEach((y, k) => expect(y).toBeCloseTo(-heights.at(-1 - k)!, 9));

    const { rows, remarks } = buildableTable(record, wordingFor({ file: project.units, system: 'SI' }));
    expect(rows[2].join(' ')).toMatch(/^Move the joints .* kg −\d+\.\d% Passes/);
    expect(remarks.join(' ')).toMatch(/may beat its bound.*had no unit weight/);
    const converted = changeUnits(project, { length: 'mm', force: 'N' }).results[0].result.buildable!;
    expect(converted.bound! / converted.steps[2].objective!).toBeCloseTo(record.bound! / result.volume!, 9);
    expect(converted.steps[2].volume / result.volume!).toBeCloseTo(1e9, 0);
  });

  test('joints stay in the domain, members out of the void and short, and supports on their line', async () => {
    const { project, ...rest } = await make(
      model({
        grids: [{ id: 'g', min: [0, 0], max: [5, 5], divisions: [5, 5] }],
        candidates: {
          material: 'steel',
          connect: 'all',
          maxLength: 2.5,
          voids: [{ min: [2, 2], max: [6, 6] }],
        },
        supports: pins('g:0,5', 'g:1,5', 'g:2,5'),
        loadCases: [{ id: 'tip', nodal: [{ node: 'g:5,1', force: [0, -100] }] }],
      }),
      SHAPE,
    );
    for (const { from, to } of project.members) {
      const [a, b] = [placeOf(project, from), placeOf(project, to)];
      expect(Math.hypot(a[0] - b[0], a[1] - b[1])).toBeLessThanOrEqual(2.5 + 1e-8);
      for (let t = 0; t <= 50; t++) {
        const point = a.map((value, k) => value + (t / 50) * (b[k] - value));
        expect([
          Math.min(...point) > -1e-9,
          Math.min(...point) < 2 + 1e-6,
          Math.max(...point) < 5 + 1e-9,
        ]).not.toContain(false);
      }
    }
    for (const { node } of project.supports) expect(placeOf(project, node)[1]).toBe(5);
    expect((await analysed({ project, ...rest })).status).toBe('analysed');
  });

  test('a drawn truss keeps its members, and its free joint moves to the best place within the hull', async () => {
    const bar = (from: string, to: string) => ({
      id: from + to,
      from,
      to,
      material: 'steel',
      bucklingFactor: 0.9,
    });
    const at = { A: [0, 0], B: [2, 0], C: [4, 0], D: [1.5, 0.6], E: [0, 1.5], F: [4, 1.5] };
    const members = ['AB', 'BC', 'AD', 'DC', 'BD'].map(([from, to]) => bar(from, to));
    const { project, result } = await make(
      model({
        grids: [],
        candidates: undefined,
        nodes: Object.entries(at).map(([id, place]) => ({ id, at: place })),
        members,
        supports: [...pins('A'), { node: 'C', fix: ['y'] }],
        loadCases: [{ id: 'mid', nodal: [{ node: 'B', force: [0, -100] }] }],
      }),
      { steps: ['move'] },
    );
    expect(project.members).toMatchObject(members);
    // V = (P/σ)·(2h + 8/h) falls until h = 2, so the hull's top governs.
    expect(placeOf(project, 'D')[1]).toBeCloseTo(1.5, 6);
    expect(result.volume! / ((100 / 250e3) * (3 + 8 / 1.5))).toBeCloseTo(1, 3);
  });

  test('a design that no bars can hold is refused', async () => {
    const hanger = model({
      supports: pins('g:0,2'),
      loadCases: [{ id: 'pull', nodal: [{ node: 'g:6,2', force: [100, 0] }] }],
    });
    await expect(make(hanger, SHAPE)).rejects.toThrow(/mechanism. Add supports/);
  });
});

describe('all four steps', () => {
  test('a mast in inches and kips gets braces, American sections, its own weight, and keeps its limits', async () => {
    const limits = { stress: true, displacement: [{ node: 'g:1,1,2', direction: 'x', max: 0.05 }] };
    const outcome = await make(
      model({
        units: { length: 'in', force: 'kip' },
        dimension: 3,
        materials: [{ id: 'steel', E: 29000, tension: 30, compression: 24 }],
        grids: [{ id: 'g', min: [0, 0, 0], max: [60, 60, 180], divisions: [1, 1, 2] }],
        supports: ['0,0', '0,1', '1,0', '1,1'].map((corner) => ({
          node: `g:${corner},0`,
          fix: ['x', 'y', 'z'],
        })),
        loadCases: [{ id: 'wind', nodal: [{ node: 'g:1,1,2', force: [10, 0, -20] }] }],
        studies: lightest({ theory: 'elastic', limits }),
      }),
      { maxSections: 2 },
    );
    await expectSteelwork(outcome, /^HSS/);
    const { buildable, cases, codeCheck } = outcome.result;
    expect(codeCheck!.standard).toBe('AISC360');
    expect(buildable!.steps[4].sections).toBeLessThanOrEqual(2);
    expect(buildable!.notes.join(' ')).toMatch(/allowable stress, 24 ksi, stands for it/);
    const lift = (id: string) => Object.values(cases[id].reactions).reduce((sum, force) => sum + force[2], 0);
    expect(lift('wind + self-weight') - lift('wind')).toBeCloseTo(1.2 * outcome.result.weight!, 8);
    for (const { result } of [...outcome.earlier, outcome])
      expect(Math.abs(result.cases.wind.displacements['g:1,1,2'][0])).toBeLessThan(0.050001);
  });

  test('a portal frame stays a frame, and its sections pass with their bending', async () => {
    const beam = (id: string, from: string, to: string) => ({
      id,
      from,
      to,
      material: 'steel',
      type: 'beam',
      section: 'tube',
      area: 0.005,
    });
    const corners = { A: [0, 0], B: [0, 4], C: [8, 4], D: [8, 0] };
    const outcome = await make(
      model({
        grids: [],
        candidates: undefined,
        sections: [{ id: 'tube', shape: 'tube', ratio: 25 }],
        nodes: Object.entries(corners).map(([id, at]) => ({ id, at })),
        members: [beam('left', 'A', 'B'), beam('rafter', 'B', 'C'), beam('right', 'D', 'C')],
        supports: pins('A', 'D'),
        loadCases: [
          {
            id: 'roof',
            nodal: [{ node: 'B', force: [12, 0] }],
            distributed: [{ member: 'rafter', force: [0, -15] }],
          },
        ],
        studies: lightest({ theory: 'elastic' }),
      }),
    );
    await expectSteelwork(outcome, /^CHS/);
    expect(outcome.project.members.map(({ id, type }) => `${id} ${type}`)).toEqual([
      'left beam',
      'rafter beam',
      'right beam',
    ]);
    const { A, D } = outcome.result.cases.roof.reactions;
    expect([A[0] + D[0], A[1] + D[1]]).toEqual([expect.closeTo(-12, 6), expect.closeTo(120, 6)]);
  });

  test('loads too large for the catalogue leave the moved design, with the reason', async () => {
    const { failure, result } = await make(
      model({ loadCases: [{ id: 'tip', nodal: [{ node: 'g:6,2', force: [0, -1e5] }] }] }),
      { catalogue: 'SHS', memberCost: 0.05 },
    );
    expect(failure).toMatch(/^No SHS sections were found/);
    expect(result.buildable!.steps.at(-1)!.step).toBe('move');
  });

  test('Stop leaves a checked design that is no mechanism', async () => {
    let phase = '';
    const outcome = await make(model({}), {
      onProgress: (progress) => (phase = progress.phase),
      shouldStop: () => phase.startsWith('Sizing'),
    });
    expect(outcome.failure).toMatch(/^Stopped .*Move the joints/);
    expect(outcome.result.check.ok).toBe(true);
    expect((await analysed(outcome)).status).toBe('analysed');
  });

  test('what is not steel gets no sections, and bad options are named', async () => {
    const timber = model({ materials: [{ id: 'steel', E: 11e6, tension: 14e3, compression: 21e3 }] });
    await expect(make(timber, { steps: ['sections'] })).rejects.toThrow(
      /\.E: 11 GPa is not the modulus of steel/,
    );
    await expect(make(timber, { memberCost: 2 })).rejects.toThrow(/^memberCost: /);
    await expect(make(timber, { catalogue: 'IPE' })).rejects.toThrow(/none named "IPE"/);
    const { result } = await make(timber, { memberCost: 0.05 });
    expect(result.buildable!.steps).toHaveLength(3);
    expect(result.buildable!.notes.join(' ')).toContain('need steel');
  });
});
