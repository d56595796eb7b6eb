import { describe, expect, test } from 'vitest';
import { Stock } from '../../../../solver/design/catalogue/stock';
import { sectionProperties, hollowArea } from '../../../../solver/mechanics/sections';
import { catalogueSections } from '../../../../src/model/catalogue';
import { changeUnits } from '../../../../src/model/edits';
import { projectFromResult } from '../../../../src/model/results/project-from-result';
import { parseProject, toProject } from '../../../../src/model/read-project';
import { sectionSchedule } from '../../../../src/model/results/section-schedule';
import { TEMPLATES } from '../../../../src/model/templates';
import { serialiseProject } from '../../../../src/model/write-project';
import { checkDesign } from '../../../../src/study/check';
import { compileStudy } from '../../../../src/study/compile';
import { compileNamed } from '../../../../src/study/compile/properties';
import { runStudy } from '../../../../src/study/run-study';
import { twoBars } from './two-bars';

const code = { standard: 'EN1993-1-1' };
const solve = (project, run = {}) => runStudy(project, 's', { threads: 1, ...run });
const sectionsOf = ({ members }) => Object.values<{ section: string }>(members).map(({ section }) => section);

function template(id, values, study, change = (member) => member) {
  const project = TEMPLATES.find((each) => each.id === id)!.build(values);
  const studies = [
    { id: 's', goal: 'min-weight', cases: ['ULS'], catalogue: 'CHS', limits: { code }, ...study },
  ];
  return toProject({ ...project, members: project.members.map(change), studies });
}
const ungrouped = (member) => ({ ...member, group: undefined });

describe('the built-in series', () => {
  const inches = { ...twoBars(), units: { length: 'in', force: 'kip' } } as const;

  test.each([
    ['CHS', 137],
    ['SHS', 106],
    ['HSS-round', 128],
    ['HSS-square', 107],
  ])('%s has %i sections, each with an area', (id, count) => {
    const names = catalogueSections(inches, id)!;
    expect(new Set(names.map(({ name }) => name)).size).toBe(count);
    expect(names.filter((name) => !(hollowArea(compileNamed(inches, name)) > 0))).toEqual([]);
  });

  test.each([
    ['HSS2x2x1/8', 0.486],
    ['HSS5-1/2X5-1/2X3/16', 17.0],
    ['HSS6x6x1/4', 28.6],
    ['HSS12x12x1/2', 457],
    ['HSS22x22x7/8', 4970],
    ['HSS1.900x0.188', 0.355],
    ['HSS6.625x0.432', 38.2],
    ['HSS20.000x0.500', 1360],
  ])('%s has the second moment of the AISC tables', (name, inertia) => {
    expect(sectionProperties(compileNamed(inches, { name }), 0).Iz / inertia).toBeCloseTo(1, 2);
  });
});

const YARD = {
  id: 'yard',
  sections: [
    [40, 3],
    [60, 3],
    [80, 3],
    [70, 6],
    [110, 4],
    [150, 6],
  ].map(([size, wall]) => ({
    name: `${size}/${wall}`,
    outline: 'square',
    size: size / 1e3,
    wall: wall / 1e3,
  })),
};

describe('on a braced tower with three groups, the search finds the best of all 216 designs', () => {
  test.each([
    ['strength', {}, undefined, 'bar'],
    ['a cap', {}, 2, 'bar'],
    ['sway', { displacement: [{ node: '*', direction: 'x', max: 0.0012 }] }, undefined, 'bar'],
    ['stability and frequency', { stability: 150, frequency: 40 }, undefined, 'bar'],
    ['compliance under a cap', { compliance: 0.08 }, 2, 'bar'],
    [
      'stress and Euler loads in rigid joints',
      { code: undefined, stress: true, memberBuckling: true },
      undefined,
      'beam',
    ],
  ])('%s', async (_, limits, maxSections, type) => {
    const study = { catalogue: 'yard', maxSections, limits: { code, ...limits } };
    const tower = template('tower', { storeys: 1, height: 4, base: 3, wind: 60 }, study, (member) => ({
      ...member,
      type,
    }));
    const project = { ...tower, catalogues: [YARD] } as typeof tower;
    const compiled = compileStudy(project, 's');
    const stock = new Stock(compiled.task);
    const all = Array.from({ length: 216 }, (_, k) =>
      Int32Array.of(k % 6, Math.floor(k / 6) % 6, Math.floor(k / 36)),
    );
    const best = all
      .sort((a, b) => stock.costOf(a) - stock.costOf(b))
      .find((choice) => checkDesign(compiled, { structure: stock.structureOf(choice) }).check.ok)!;
    const result = await solve(project);
    expect(result.status).toBe('local-optimum');
    expect(result.weight).toBeCloseTo(stock.costOf(best), 9);
  });
});

test('sections are the same in any units, and keep within the cap', async () => {
  const limits = { code: { standard: 'AISC360' }, displacement: [{ node: '*', direction: 'y', max: 0.03 }] };
  const project = template(
    'truss',
    { panels: 4 },
    { catalogue: 'HSS-square', maxSections: 3, limits },
    ungrouped,
  );
  const result = await solve(project);
  expect(result.check.ok).toBe(true);
  expect(new Set(sectionsOf(result)).size).toBe(3);
  expect(sectionsOf(await solve(changeUnits(project, { length: 'in', force: 'lbf' })))).toEqual(
    sectionsOf(result),
  );
  expect(sectionSchedule(project, result).reduce((sum, { weight }) => sum + weight!, 0)).toBeCloseTo(
    result.weight!,
    9,
  );
});

test('a saved design keeps the sections of the user’s catalogue, and analyses alike', async () => {
  const project = { ...template('truss', { panels: 4, deck: 5 }, { catalogue: 'yard' }), catalogues: [YARD] };
  const result = await solve(project);
  const design = parseProject(serialiseProject(projectFromResult(project as never, result)));
  const again = await solve({
    ...design,
    studies: [{ id: 's', goal: 'analyse', cases: ['ULS'], limits: { code } }],
  });
  expect(sectionsOf(again)).toEqual(sectionsOf(result));
  expect(again.codeCheck!.members).toEqual(result.codeCheck!.members);
});

test('optimal is claimed where statics fixes the forces, and only there', async () => {
  const study = { goal: 'min-volume', catalogue: 'SHS', limits: { stress: true } };
  expect(await solve(twoBars(study))).toMatchObject({ status: 'optimal' });
  expect(await solve(template('tower', { storeys: 1 }, { cases: ['Wind'] }))).toMatchObject({
    status: 'local-optimum',
    bound: undefined,
  });
});

test('bounds on area hold, or name the member that no section fits', async () => {
  const bounded = (area) => solve(template('truss', { panels: 2, deck: 1 }, { limits: { code, area } }));
  const { members } = await bounded({ min: 3e-3, max: 4e-3 });
  expect(Object.values(members).filter(({ area }) => area < 3e-3 || area > 4e-3)).toEqual([]);
  await expect(bounded({ max: 1e-5 })).rejects.toThrow(/M1.*no section within its bounds/);
});

test('where no section is large enough, the member and the excess are named', async () => {
  const loadCases = [{ id: 'down', nodal: [{ node: 'A', force: [0, -5000] }] }];
  const result = await solve(
    twoBars({ goal: 'min-volume', catalogue: 'CHS', limits: { stress: true } }, { loadCases }),
  );
  // 5000·√2 kN on the 58,811 mm² of CHS 508x40 is 120 MPa.
  expect(result).toMatchObject({ status: 'infeasible', conflict: ['stress'] });
  expect(result.message).toMatch(/No section .* large enough.*CHS 508x40.*by 20% in member "2" under "down"/);
});

test('a volume limit that the search had yet to meet at Stop is no verdict', async () => {
  const study = (volume) =>
    twoBars({ goal: 'min-volume', catalogue: 'CHS', limits: { stress: true, volume } });
  expect((await solve(study(0.002))).status).toBe('optimal');
  expect((await solve(study(0.002), { shouldStop: () => true })).status).toBe('failed');
  expect(await solve(study(1e-5))).toMatchObject({ status: 'infeasible', conflict: ['volume'] });
});

test('a mechanism is named as one', async () => {
  const study = { goal: 'min-volume', catalogue: 'CHS', limits: { stress: true } };
  const result = await solve(twoBars(study, { supports: [{ node: 'B', fix: ['x', 'y'] }] }));
  expect(result).toMatchObject({
    status: 'infeasible',
    message: expect.stringContaining('is a mechanism under "down"'),
  });
});

test('the check finds a design that breaks the cap', () => {
  const compiled = compileStudy(twoBars({ goal: 'min-volume', catalogue: 'CHS', maxSections: 1 }), 's');
  const structure = new Stock(compiled.task).structureOf(Int32Array.of(50, 60));
  expect(checkDesign(compiled, { structure }).check.violations).toEqual([
    'The design has 2 different sections, and may have 1.',
  ]);
  expect(checkDesign(compiled, { structure: compiled.task.structure }).check.violations[0]).toContain(
    'no section of the catalogue',
  );
});

test.each([
  [{ catalogue: 'IPE' }, 'there is no catalogue "IPE"; choose from CHS'],
  [{ maxSections: 2 }, 'needs a catalogue'],
  [{ catalogue: 'CHS', move: [{ node: 'A', directions: ['y'], range: 0.1 }] }, 'cannot take'],
])('%j is refused', (study, cause) =>
  expect(solve(twoBars({ goal: 'min-volume', limits: { stress: true }, ...study }))).rejects.toThrow(cause),
);
