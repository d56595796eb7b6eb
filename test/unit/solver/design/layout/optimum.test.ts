import { describe, expect, it } from 'vitest';
import { groundOf } from '../../../../../solver/design/layout/problem/ground';
import { findSymmetry } from '../../../../../solver/design/layout/problem/find-symmetry';
import { randomLayout } from './random-layout';
import { areasOf, projectWith, solve, span, STEEL, taskOf } from './support';
import { plasticOptimum } from './whole-programme';

const seeds = (count: number) => Array.from({ length: count }, (_, seed) => seed + 1);
const imagesOf = (project: object) => findSymmetry(groundOf(taskOf(project))).images.length;

describe('the plastic optimum', () => {
  it.each(seeds(24))('lies between the bound and the design, as HiGHS finds it: seed %i', async (seed) => {
    const project = randomLayout(seed);
    const [result, optimum] = [await solve(project), await plasticOptimum(taskOf(project))];
    expect(result.status).toBe(optimum === undefined ? 'infeasible' : 'optimal');
    if (optimum === undefined) return;
    expect(result.bound! / optimum).toBeLessThanOrEqual(1 + 1e-9);
    expect(result.objective! / optimum).toBeGreaterThanOrEqual(1 - 1e-8);
  });

  it('is found with large groups and no candidates', async () => {
    const members = seeds(8).flatMap((bay) =>
      [
        [`g:${bay - 1},0`, `g:${bay},0`, 'bottom'],
        [`g:${bay - 1},1`, `g:${bay},1`, 'top'],
        [`g:${bay - 1},0`, `g:${bay},1`, 'web'],
        [`g:${bay - 1},1`, `g:${bay},0`, 'web'],
        [`g:${bay},0`, `g:${bay},1`, undefined],
      ].map(([from, to, group]) => ({ id: `${from} ${to}`, from, to, group, material: 'steel' })),
    );
    const loadCases = [2, 5].map((bay) => ({
      id: `at ${bay}`,
      selfWeight: true,
      nodal: [{ node: `g:${bay},0`, force: [10, -100] }],
    }));
    for (const limits of [{ stress: true }, { stress: true, stability: 1e-3 }]) {
      const project = span({ members, loadCases, candidates: undefined }, { limits });
      const result = await solve(project);
      expect(result.status).toBe('optimal');
      expect(result.objective! / (await plasticOptimum(taskOf(project)))!).toBeCloseTo(1, 3);
    }
  });

  it('gives a hanger the area for its load and half of its own weight', async () => {
    const result = await solve(
      projectWith({
        nodes: [
          { id: 'top', at: [0, 2000] },
          { id: 'end', at: [0, 0] },
        ],
        members: [{ id: 'hanger', from: 'top', to: 'end', material: 'steel' }],
        supports: [{ node: 'top', fix: ['x', 'y'] }],
        loadCases: [{ id: 'load', selfWeight: true, nodal: [{ node: 'end', force: [0, -100] }] }],
      }),
    );
    expect(result.members.hanger.area / (100 / (250e3 - 77 * 1000))).toBeCloseTo(1, 6);
  });

  it('has no idle bars, and picks one of several equal layouts', async () => {
    const result = await solve(
      span({
        candidates: { material: 'steel', connect: 'all', overlaps: true },
        supports: [{ node: 'g:4,3', fix: ['x', 'y'] }],
      }),
    );
    expect(result.volume! / ((100 * 3) / 250e3)).toBeCloseTo(1, 6);
    for (const area of areasOf(result)) expect(area / (100 / 250e3)).toBeCloseTo(1, 6);
  });

  it('keeps the bars of a load a million times smaller than the other', async () => {
    const nodal = [
      { node: 'g:4,0', force: [0, -100] },
      { node: 'g:0,3', force: [-1e-4, 0] },
    ];
    const result = await solve(span({ loadCases: [{ id: 'load', nodal }] }));
    expect(result.status).toBe('optimal');
    expect(Object.keys(result.nodes)).toContain('g:0,3');
    expect(areasOf(result).length).toBeLessThan(40);
  });

  it('is the elastic optimum too for one case, even with unequal strengths', async () => {
    const materials = [{ ...STEEL, compression: 80e3 }];
    const elastic = await solve(span({ materials }, { theory: 'elastic' }));
    expect([elastic.method, elastic.status, elastic.check.theory]).toEqual([
      'layout-lp',
      'optimal',
      'elastic',
    ]);
    expect(elastic.volume! / (await solve(span({ materials }))).volume!).toBeCloseTo(1, 4);
  });
});

describe('the stable optimum', () => {
  it('braces a post by just what a spring at its top lacks', async () => {
    // Sideways stiffness must reach τ·P/h = 30·350/2, of which the spring gives 2000.
    const result = await solve(
      projectWith(
        {
          nodes: [
            { id: 'foot', at: [0, 0] },
            { id: 'top', at: [0, 2] },
            { id: 'wall', at: [3, 2] },
          ],
          members: [
            { id: 'post', from: 'foot', to: 'top', material: 'steel' },
            { id: 'brace', from: 'wall', to: 'top', material: 'steel' },
          ],
          supports: [
            { node: 'foot', fix: ['x', 'y'] },
            { node: 'wall', fix: ['x', 'y'] },
            { node: 'top', springs: { x: 2000 } },
          ],
          loadCases: [{ id: 'load', nodal: [{ node: 'top', force: [0, -350] }] }],
        },
        { limits: { stress: true, stability: 30 } },
      ),
    );
    expect(result.status).toBe('optimal');
    expect(result.members.brace.area / (((5250 - 2000) * 3) / 210e6)).toBeCloseTo(1, 3);
  });

  it('does not depend on the units, the order of the nodes or a rotation', async () => {
    const turned = (angle: number, metre: number, kilonewton: number, order: number) => {
      const turn = ([x, y]: number[], by: number) => [
        by * (x * Math.cos(angle) - y * Math.sin(angle)),
        by * (x * Math.sin(angle) + y * Math.cos(angle)),
      ];
      const stress = kilonewton / metre ** 2;
      const nodes = seeds(15).map((n) => ({
        id: `n${n}`,
        at: turn([Math.floor((n - 1) / 3), (n - 1) % 3], metre),
      }));
      return projectWith(
        {
          units: metre === 1 ? { length: 'm', force: 'kN' } : { length: 'mm', force: 'N' },
          materials: [
            { id: 'steel', E: 210e6 * stress, tension: 250e3 * stress, compression: 150e3 * stress },
          ],
          nodes: nodes.sort((a, b) => order * a.id.localeCompare(b.id)),
          candidates: { material: 'steel', connect: 'all' },
          supports: ['n1', 'n3'].map((node) => ({ node, fix: ['x', 'y'] })),
          loadCases: [{ id: 'load', nodal: [{ node: 'n14', force: turn([-60, -100], kilonewton) }] }],
        },
        { limits: { stress: true, stability: 20 }, options: { gap: 1e-6 } },
      );
    };
    const [plain, other] = [await solve(turned(0, 1, 1, 1)), await solve(turned(0.7, 1e3, 1e3, -1))];
    expect([plain.status, other.status]).toEqual(['optimal', 'optimal']);
    expect(other.volume! / 1e9 / plain.volume!).toBeCloseTo(1, 5);
  });
});

describe('mirror symmetry', () => {
  const reversed = {
    grids: [{ id: 'g', min: [0, 0], max: [6, 4], divisions: [6, 4] }],
    supports: ['g:0,1', 'g:0,3'].map((node) => ({ node, fix: ['x', 'y'] })),
    loadCases: [{ id: 'load', nodal: [{ node: 'g:6,2', force: [0, -100] }] }],
  };
  const stable = { limits: { stress: true, stability: 5 } };

  it('is found only where it is exact', () => {
    const load = (force: number[]) => ({ loadCases: [{ id: 'load', nodal: [{ node: 'g:4,0', force }] }] });
    const hole = (from: number) => ({
      candidates: { material: 'steel', connect: 'all', voids: [{ min: [from, 1.2], max: [4.5, 1.8] }] },
    });
    expect([span(), span(hole(3.5)), span(reversed)].map(imagesOf)).toEqual([2, 2, 2]);
    const unequal = { ...reversed, materials: [{ ...STEEL, compression: 1e5 }] };
    const member = { members: [{ id: 'm', from: 'g:0,0', to: 'g:1,1', material: 'steel' }] };
    const broken = [
      span(load([1e-6, -100])),
      span(hole(3.4)),
      span(reversed, stable),
      span(unequal),
      span(member),
    ];
    expect(broken.map(imagesOf)).toEqual([1, 1, 1, 1, 1]);
  });

  const tower = projectWith(
    {
      dimension: 3,
      grids: [{ id: 'g', min: [0, 0, 0], max: [2, 2, 4], divisions: [2, 2, 2] }],
      candidates: { material: 'steel', connect: 'all' },
      supports: ['g:0,0,0', 'g:2,2,0', 'g:2,0,0', 'g:0,2,0'].map((node) => ({ node, fix: ['x', 'y', 'z'] })),
      loadCases: [
        { id: 'load', nodal: ['g:0,0,2', 'g:2,2,2'].map((node) => ({ node, force: [0, 0, -200] })) },
      ],
    },
    stable,
  );
  const mirrored = seeds(40)
    .map((seed) => randomLayout(seed, 10))
    .filter((project) => project.dimension === 2 && imagesOf(project) > 1);

  it.each(
    [span(reversed), span({}, stable), tower, ...mirrored.slice(0, 4)].map((project, index) => ({
      project,
      index,
    })),
  )('leaves the optimum as it is: problem $index', async ({ project }) => {
    expect(imagesOf(project)).toBeGreaterThan(1);
    const withOption = (symmetry: boolean) =>
      solve({ ...project, studies: [{ ...project.studies[0], options: { gap: 1e-5, symmetry } }] });
    const [half, whole] = [await withOption(true), await withOption(false)];
    expect([half.status, whole.status]).toEqual(['optimal', 'optimal']);
    expect(half.bound! / whole.objective!).toBeLessThanOrEqual(1 + 1e-8);
    expect(whole.bound! / half.objective!).toBeLessThanOrEqual(1 + 1e-8);
  });
});
