import { describe, expect, it } from 'vitest';
import { plasticLayout } from '../../../../../solver/design/layout/layout';
import type { Step } from '../../../../../solver/design/outcome';
import { parseProject } from '../../../../../src/model/read-project';
import { planStudy } from '../../../../../src/study/plan-study';
import { areasOf, projectWith, solve, span, STEEL, taskOf } from './support';

const STABLE = { limits: { stress: true, stability: 5 } };
const loadAt = (node: string, load: object, more: object = {}) => ({
  loadCases: [{ id: 'load', nodal: [{ node, ...load }], ...more }],
});
const post = (study: object, member: object = {}) =>
  projectWith(
    {
      nodes: [
        { id: 'foot', at: [0, 0] },
        { id: 'top', at: [0, 2] },
      ],
      members: [{ id: 'post', from: 'foot', to: 'top', material: 'steel', ...member }],
      supports: [{ node: 'foot', fix: ['x', 'y'] }],
      ...loadAt('top', { force: [0, -100] }),
    },
    study,
  );

describe('a study with no design', () => {
  const wall = { material: 'steel', connect: 'all', voids: [{ min: [5.2, -1], max: [5.8, 4] }] };
  const heavy = {
    materials: [{ ...STEEL, unitWeight: 5e5 }],
    ...loadAt('g:4,0', { force: [0, -1] }, { selfWeight: true }),
  };

  it.each([
    ['no supports', span({ supports: [] }), /no supports/],
    ['a void that cuts the span', span({ candidates: wall }), /load at \(4, 0\) no path/],
    ['bars too short to reach', span({ candidates: { ...wall, voids: [], maxLength: 0.5 } }), /no path/],
    ['a moment on a pin', span(loadAt('g:4,0', { force: [0, 0], moment: 5 })), /moment at \(4, 0\)/],
    ['too much self-weight', span(heavy), /own weight/],
    [
      'too small a largest area',
      span({}, { limits: { stress: true, area: { max: 1e-6 } } }),
      /largest areas/,
    ],
    ['a member just too small', post({}, { maxArea: 0.999 * (100 / 250e3) }), /largest areas/],
    ['a post that nothing can brace', post(STABLE), /stability factor/],
  ])('says why: %s', async (_, project, reason) => {
    const { status, message, iterations } = await solve(project);
    expect([status, message]).toEqual(['infeasible', expect.stringMatching(reason)]);
    expect(iterations).toBeLessThan(150);
  });

  it('is solved when the largest area is only just enough', async () => {
    expect((await solve(post({}, { maxArea: 100 / 250e3 }))).status).toBe('optimal');
  });
});

describe('an area that is given', () => {
  it.each([{}, STABLE])('stays as it is among the candidates: %j', async (study) => {
    const members = [
      { id: 'm', from: 'g:0,0', to: 'g:3,3', material: 'steel', minArea: 1e-4, maxArea: 1e-4 },
    ];
    const result = await solve(span({ members }, study));
    expect(result.status).toBe('optimal');
    expect(result.members.m.area / 1e-4).toBeCloseTo(1, 12);
  });
});

describe('no load', () => {
  it('needs no bars, even where a support takes it all', async () => {
    for (const loads of [loadAt('g:4,0', { force: [0, 0] }), loadAt('g:0,0', { force: [5, 5] })]) {
      const result = await solve(span(loads, STABLE));
      expect([result.status, result.volume, areasOf(result)]).toEqual(['optimal', 0, []]);
    }
  });

  it('leaves a member at its least area', async () => {
    const result = await solve({ ...post({}, { minArea: 1e-3 }), ...loadAt('top', { force: [0, 0] }) });
    expect([result.status, result.members.post.area]).toEqual(['optimal', 1e-3]);
  });
});

describe('while it runs', () => {
  it.each([{}, { theory: 'elastic' }, STABLE, { ...STABLE, theory: 'elastic' }])(
    'Stop leaves a safe design: %j',
    async (study) => {
      const { objective: optimum } = await solve(span({}, study));
      for (const calls of [0, 8, 25]) {
        let left = calls;
        const result = await solve(span({}, study), { shouldStop: () => left-- <= 0 });
        expect(result.check.ok, result.message).toBe(true);
        expect(result.status).toMatch(calls === 0 ? 'feasible' : /feasible|optim/);
        expect(result.bound ?? 0).toBeLessThanOrEqual(optimum!);
      }
    },
  );

  it('reports designs with forces, and a bound that only rises', async () => {
    const steps: Step[] = [];
    const { bound } = await plasticLayout(taskOf(span({}, STABLE)), {
      report: (step) => steps.push(step),
      shouldStop: () => false,
    });
    const bounds = steps.map((step) => step.bound ?? 0);
    expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
    expect(bounds.at(-1)).toBe(bound);
    const { structure, forces } = steps[8].design!();
    expect(forces![0]).toHaveLength(structure.members.length);
    expect(Math.min(...Array.from(forces![0]))).toBeLessThan(-10);
  });
});

describe('the plan', () => {
  const planOf = (project: object) => planStudy(parseProject(JSON.stringify(project)), 'study');
  const refusalOf = (project: object, id: string) =>
    planOf(project)
      .methods.find((row) => row.id === id)!
      .refusals.join();

  it('picks the method by theory and limits, and counts the candidates', () => {
    const studies = [{}, { theory: 'elastic' }, STABLE, { ...STABLE, theory: 'elastic' }];
    const methods = studies.map((study) => planOf(span({}, study)).method);
    expect(methods).toEqual(['layout-lp', 'layout-lp', 'layout-sdp', 'layout-nsdp']);
    expect(planOf(span()).estimate).toMatchObject({
      size: expect.stringMatching(/^36 nodes, \d+ candidate bars$/),
      large: false,
    });
  });

  it('refuses by name what would make the answer wrong', () => {
    const loadCases = ['a', 'b'].map((id) => ({ id, nodal: [{ node: 'g:4,0', force: [0, -1] }] }));
    expect(refusalOf(span({ loadCases }, { theory: 'elastic' }), 'layout-lp')).toMatch(
      /more than one load case/,
    );
    expect(refusalOf(post({ theory: 'elastic' }, { minArea: 1 }), 'layout-lp')).toMatch(/minimum area/);
    expect(refusalOf(span({}, { limits: { stress: true, area: { min: 1e-4 } } }), 'layout-lp')).toMatch(
      /candidate bars a minimum/,
    );
    expect(refusalOf(span({}, { limits: { stress: true, memberBuckling: true } }), 'layout-lp')).toMatch(
      /member buckling/,
    );
  });
});
