import { readdirSync, readFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { readProject } from '../../../../src/model/read-project';
import { planStudy } from '../../../../src/study/plan-study';
import { runStudy } from '../../../../src/study/run-study';
import { bracket } from '../../../support/bracket';

afterEach(() => void vi.unstubAllEnvs());

function domain(divisions: number, limits: object, maxLength?: number) {
  return bracket({
    grids: [{ id: 'g', min: [1, 1], max: [3, 3], divisions: [divisions, divisions] }],
    candidates: { material: 'steel', connect: 'all', overlaps: true, maxLength },
    studies: [{ id: 's', goal: 'min-volume', theory: 'plastic', limits: { stress: true, ...limits } }],
  });
}

test.each(readdirSync('examples/methods'))('%s is refused where its estimate does not fit', async (name) => {
  const project = readProject(readFileSync(`examples/methods/${name}`));
  const { id } = project.studies[0];
  const { method, estimate } = planStudy(project, id);
  vi.stubEnv('KINGPOST_MEMORY', String((0.9 * estimate!.bytes) / 1e9));
  const onProgress = vi.fn();
  await expect(runStudy(project, id, { onProgress })).rejects.toThrow(`${method} needs about`);
  expect(onProgress).not.toHaveBeenCalled();
  expect(planStudy(project, id).problems).toEqual([expect.stringMatching(/of memory .* use fewer/)]);
});

test('a stable layout on too fine a grid says what to reduce', () => {
  expect(planStudy(domain(100, { stability: 1 }), 's').problems).toEqual([
    expect.stringMatching(/GB of memory for 10,204 nodes.*a coarser grid\) or no stability limit$/),
  ]);
});

test('the load cases of an analysis count', () => {
  const [tie] = bracket().members;
  const members = Array.from({ length: 3000 }, (_, index) => ({ ...tie, id: `m${index}`, type: 'beam' }));
  const loadCases = Array.from({ length: 1000 }, (_, index) => ({ id: `c${index}` }));
  expect(planStudy(bracket({ members }), 'analysis').problems).toEqual([]);
  expect(planStudy(bracket({ members, loadCases }), 'analysis').problems).toEqual([
    expect.stringContaining('fewer than its 1,000 cases'),
  ]);
});

test('candidates are counted within their reach', () => {
  expect(planStudy(domain(260, {}), 's').problems).toEqual([
    'candidates: about 2,300,000,000 candidate bars are more than the limit of 2,000,000,000; use a coarser grid, or set maxLength',
  ]);
  expect(planStudy(domain(260, {}, 0.02), 's').problems.join()).not.toContain('more than the limit');
});
