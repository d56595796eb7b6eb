import { describe, expect, test } from 'vitest';
import { SizingProblem } from '../../../../solver/design/sizing-problem/sizing-problem';
import { changeUnits } from '../../../../src/model/edits';
import { toProject } from '../../../../src/model/read-project';
import { result as resultSchema } from '../../../../src/model/schema/result';
import { TEMPLATES } from '../../../../src/model/templates';
import { workedChecks } from '../../../../src/model/wording/code-check';
import { compileStudy } from '../../../../src/study/compile';
import { runStudy } from '../../../../src/study/run-study';

// The beam-columns were worked by a separate script, with section properties by numerical integration.

const EN = { units: { length: 'mm', force: 'N' }, steel: { E: 210e3, yield: 355 }, standard: 'EN1993-1-1' };
const US = { units: { length: 'in', force: 'kip' }, steel: { E: 29e3, yield: 50 }, standard: 'AISC360' };
const PINNED = [
  { node: 'A', fix: ['x', 'y', 'z', 'rx'] },
  { node: 'B', fix: ['y', 'z'] },
];
const CANTILEVER = [{ node: 'A', fix: ['x', 'y', 'z', 'rx', 'ry', 'rz'] }];

/** One member along x. Its local y is global z. */
function single({ units, steel, standard }, section, length, loads, more = {}) {
  const { type = 'beam', supports = PINNED, factors, member, study } = more as never as Record<string, never>;
  return toProject({
    format: 'kingpost',
    version: 1,
    units,
    dimension: 3,
    materials: [{ id: 'steel', ...steel }],
    sections: [
      { id: 's', ...(typeof section === 'string' ? { shape: 'catalogue', name: section } : section) },
    ],
    nodes: [
      { id: 'A', at: [0, 0, 0] },
      { id: 'B', at: [length, 0, 0] },
    ],
    members: [{ id: '1', from: 'A', to: 'B', material: 'steel', section: 's', type, ...(member as object) }],
    supports,
    loadCases: [{ id: 'uls', ...loads }],
    studies: [
      {
        id: 's',
        goal: 'analyse',
        limits: { code: { standard, ...(factors as object) } },
        ...(study as object),
      },
    ],
  });
}

const at = (node, force, moment = [0, 0, 0]) => ({ node, force, moment });
const pushed = (force) => ({ nodal: [{ node: 'B', force: [-force, 0, 0] }] });
const across = (load) => ({ distributed: [{ member: '1', force: [0, 0, -load] }] });
const solve = (project) => runStudy(project, 's', { threads: 1 });

/** The value of a line in the check whose clause holds this text. */
function line({ codeCheck }, clause, symbol) {
  const check = codeCheck.members['1'].checks.find(({ form }) =>
    codeCheck.forms[form].clause.includes(clause),
  );
  return check.values[codeCheck.forms[check.form].lines.findIndex((each) => each.symbol === symbol)];
}
const near = (value, expected, tolerance = 2e-5) =>
  expect(Math.abs(value / expected - 1)).toBeLessThan(tolerance);

const BEAM_COLUMNS = {
  biaxial: single(
    EN,
    'SHS 150x8',
    4000,
    { nodal: [at('B', [-500e3, 0, 0], [0, 30e6, 10e6]), at('A', [0, 0, 0], [0, 0, -10e6])] },
    { factors: { gammaM1: 1.1 } },
  ),
  class4: single(EN, 'SHS 250x5', 5000, { ...pushed(600e3), ...across(4) }),
  stub: single(
    EN,
    'CHS 168.3x8',
    200,
    { nodal: [at('B', [0, 120e3, 160e3], [20e6, 0, 0])] },
    { supports: CANTILEVER },
  ),
  compact: single(US, 'HSS6x6x1/4', 144, { ...pushed(100), ...across(0.05) }),
  pulled: single(US, 'HSS6x6x1/4', 144, { ...pushed(-20), ...across(0.05) }),
  slender: single(US, 'HSS12x12x3/16', 144, {
    nodal: [at('B', [-100, 0, 0], [0, 300, 0]), at('A', [0, 0, 0], [0, -300, 0])],
  }),
  twisted: single(
    US,
    'HSS16.000x0.250',
    100,
    { nodal: [at('B', [0, 6, 8], [1000, 0, 0])] },
    { supports: CANTILEVER },
  ),
};

describe('EN 1993-1-1', () => {
  test.each([
    ['CHS 114.3x5', 4000, 332.81e3, 0.4415, 269.09e3],
    ['SHS 100x5', 2000, 1447.89e3, 0.85796, 570.53e3],
  ])('%s as a strut of %i mm', async (name, length, euler, chi, resistance) => {
    const result = await solve(single(EN, name, length, pushed(200e3), { type: 'bar' }));
    near(line(result, '6.3.1', 'N_cr'), euler);
    near(line(result, '6.3.1', 'χ'), chi);
    near(result.check.utilisation, 200e3 / resistance);
    expect(line(result, '5.5', 'Class')).toBe(1);
  });

  test.each([
    ['a0', 'CHS 114.3x5', 460, 0.7253],
    ['a', 'CHS 114.3x5', 355, 0.6656],
    ['c', 'HSS4x4x1/4', 355, 0.5399],
    ['c', { shape: 'circle' }, 355, 0.5399],
  ])('curve %s at a slenderness of 1, for %j', async (_, section, strength, chi) => {
    const code = { ...EN, steel: { E: 210e3, yield: strength } };
    const strut = (bucklingFactor) =>
      solve(single(code, section, 1000, pushed(1e3), { type: 'bar', member: { area: 500, bucklingFactor } }));
    near(line(await strut(1 / line(await strut(1), '6.3.1', 'λ̄')), '6.3.1', 'χ'), chi, 1e-4);
  });

  test('a class 1 beam-column bent about both axes', async () => {
    const result = await solve(BEAM_COLUMNS.biaxial);
    near(line(result, '6.3.3', 'η_y'), 0.838136);
    near(line(result, '6.3.3', 'η_z'), 0.894047);
    near(line(result, '6.2.1', 'η'), 0.790407);
  });

  test('a class 4 square tube keeps its effective section', async () => {
    const result = await solve(BEAM_COLUMNS.class4);
    near(line(result, '5.5', 'A_eff'), 3794.84);
    near(result.check.utilisation, 0.623654);
  });

  test('high shear and torsion take from the bending resistance', async () => {
    const result = await solve(BEAM_COLUMNS.stub);
    near(line(result, '6.2.6', 'η'), 0.696947);
    near(line(result, '6.2.1', 'η'), 0.702816);
  });

  test('a class 4 round tube fails under the least compression, and may be pulled', async () => {
    const bar = (force) => solve(single(EN, 'CHS 323.9x5', 1000, pushed(force), { type: 'bar' }));
    expect((await bar(1e3)).check).toMatchObject({
      ok: false,
      utilisation: expect.closeTo((64.78 * 355) / 235 / 90, 6),
    });
    expect((await bar(-1e3)).check.ok).toBe(true);
  });

  test('the largest moment of a varying load is found', async () => {
    // A triangular load over the whole span peaks at w·L²/(9√3), which no even station meets.
    const distributed = [{ member: '1', force: [0, 0, 0], endForce: [0, 0, -6] }];
    near(
      line(await solve(single(EN, 'SHS 100x5', 3000, { distributed })), '6.2.1', 'M_z'),
      (6 * 3000 ** 2) / 9 / Math.sqrt(3),
    );
  });
});

describe('AISC 360', () => {
  // Worked from the tabulated A = 5.24 in² and r = 2.34 in, which have three digits.
  test.each([
    [144, 178.77],
    [300, 72.02],
  ])('HSS6x6x1/4 as a strut of %i in', async (length, strength) => {
    near(
      line(await solve(single(US, 'HSS6x6x1/4', length, pushed(50), { type: 'bar' })), 'E3', 'P_c'),
      strength,
      4e-3,
    );
  });

  test.each([
    ['compact', 0.865737],
    ['pulled', 0.299207],
    ['slender', 0.73813],
    ['twisted', 0.648618],
  ])('a %s beam-column', async (name, utilisation) => {
    near((await solve(BEAM_COLUMNS[name])).check.utilisation, utilisation);
  });
});

/** The numbers that a formula shows, as JavaScript. */
function evaluate(formula, values) {
  const text = formula
    .replace(/\{([^}]+)\}/g, (_, symbol) => `(${values.get(symbol)})`)
    .replace(/√(\d+)/g, '√($1)')
    .replace(
      /[·−²^√π]|min|max| MPa/g,
      (sign) =>
        ({ '·': '*', '−': '-', '²': '**2', '^': '**', '√': 'Math.sqrt', π: 'Math.PI', ' MPa': '' })[sign] ??
        `Math.${sign}`,
    );
  return new Function(`return ${text}`)();
}

describe.each(Object.entries(BEAM_COLUMNS))('the working of the %s beam-column', (_, project) => {
  test('has formulas that give its numbers', async () => {
    const { codeCheck, check } = resultSchema.parse(JSON.parse(JSON.stringify(await solve(project))));
    const { checks, utilisation } = codeCheck!.members['1'];
    expect(utilisation).toBe(check.utilisation);
    for (const each of checks) {
      const values = new Map();
      for (const { form, values: numbers } of [checks[0], each]) {
        codeCheck!.forms[form].lines.forEach(({ symbol, formula }, index) => {
          if (formula) expect(evaluate(formula, values) / numbers[index] || 1, formula).toBeCloseTo(1, 4);
          if (formula) expect(evaluate(formula, values)).not.toBeNaN();
          values.set(symbol, numbers[index]);
        });
      }
    }
  });

  test('reads the same in other units, solved there or converted', async () => {
    const read = ({ codeCheck }, file) =>
      workedChecks(codeCheck, '1', { file, system: 'SI' }).map(({ title, utilisation }) => [
        title,
        utilisation?.toFixed(9),
      ]);
    const result = await solve(project);
    const units = { length: 'ft', force: 'MN' } as const;
    const saved = { id: 'r', study: 's', asked: project.studies[0], label: '', fingerprint: '', result };
    const converted = changeUnits({ ...project, results: [saved] }, units);
    expect(read(await solve(converted), units)).toEqual(read(result, project.units));
    const working = (code, file) => workedChecks(code, '1', { file, system: 'SI' });
    expect(working(converted.results[0].result.codeCheck, units)).toEqual(
      working(result.codeCheck, project.units),
    );
  });
});

test('a check is written out with its numbers', async () => {
  const project = single(EN, 'CHS 114.3x5', 4000, pushed(200e3), { type: 'bar' });
  const { codeCheck } = await solve(project);
  const check = workedChecks(codeCheck!, '1', { file: project.units, system: 'SI' }).find(
    ({ governs }) => governs,
  );
  expect(check).toMatchObject({ title: 'Flexural buckling', clause: '6.3.1', case: 'uls' });
  expect(check!.lines[2]).toEqual({
    symbol: 'N_cr',
    formula: 'π²·E·I/L_cr²',
    numbers: 'π² × 210\u202f000 MPa × 256.9 cm⁴/(4000 mm)²',
    value: '332.8 kN',
  });
  expect(codeCheck!.notChecked[0]).toMatch(/^Connections/);
});

test.each([
  ['no outline', single(EN, { shape: 'law', inertia: [0, 1, 0] }, 1000, pushed(1), { member: { area: 1 } })],
  [
    'lateral-torsional',
    single(EN, { shape: 'rectangle', ratio: 4 }, 1000, pushed(1), { member: { area: 1 } }),
  ],
  ['steel alone', single({ ...EN, steel: { E: 70e3, yield: 240 } }, 'SHS 100x5', 1000, pushed(1))],
  ['its own resistance factors', single(US, 'SHS 100x5', 100, pushed(1), { factors: { gammaM1: 1.1 } })],
  [
    'too thin-walled',
    single(EN, { shape: 'tube', ratio: 80 }, 1000, pushed(1), { study: { goal: 'min-volume' } }),
  ],
  [
    'uncertainty',
    single(EN, 'SHS 100x5', 1000, pushed(1), {
      study: { uncertainty: { areas: { set: 'box', size: 0.1 } } },
    }),
  ],
])('what is not covered is refused: %s', (cause, project) => expect(solve(project)).rejects.toThrow(cause));

test('a sway column is warned of until it has its buckling length', async () => {
  const warnings = async (bucklingFactor) =>
    (
      await solve(
        single(EN, 'SHS 100x5', 3000, pushed(50e3), { supports: CANTILEVER, member: { bucklingFactor } }),
      )
    ).check.warnings.join();
  expect(await warnings(1)).toContain('sooner than the members’ buckling lengths assume');
  expect(await warnings(2)).toBe('');
});

describe('continuous sizing', () => {
  test('finds the tube that just carries its load', async () => {
    // The resistance of CHS 114.3x5 on curve c.
    const phi = 0.5 * (1 + 0.49 * 1.15327 + 1.35327 ** 2);
    const load = (1716.88 * 355) / (phi + Math.sqrt(phi ** 2 - 1.35327 ** 2));
    const study = { goal: 'min-volume', method: 'sqp' };
    const result = await solve(
      single(EN, { shape: 'tube', ratio: 114.3 / 5 }, 4000, pushed(load), { type: 'bar', study }),
    );
    expect(result.members['1'].governing).toBe('code');
    near(result.members['1'].area, 1716.88);
  });

  test.each(['EN1993-1-1', 'AISC360'] as const)(
    'has the true derivatives of %s in a frame whose ridge moves',
    (standard) => {
      const portal = TEMPLATES.find(({ id }) => id === 'portal')!.build({ bases: 'fixed' });
      const ridge = portal.nodes.reduce((a, b) => (b.at[1] > a.at[1] ? b : a)).id;
      const move = [{ node: ridge, directions: ['x', 'y'], range: 0.5 }];
      const studies = [{ id: 's', goal: 'min-volume', cases: ['ULS'], limits: { code: { standard } }, move }];
      const problem = new SizingProblem(compileStudy(toProject({ ...portal, studies }), 's').task);
      const { start, rows } = problem;
      const gradients = problem.evaluate(start)!.gradients([...rows.keys()]);
      expect(gradients.filter((gradient) => gradient.some(Boolean)).length).toBeGreaterThan(10);
      start.forEach((value, k) => {
        const [above, below] = [1e-5, -1e-5].map(
          (step) => problem.evaluate(start.with(k, value + step))!.constraints,
        );
        rows.forEach((_, row) => expect(gradients[row][k]).toBeCloseTo((above[row] - below[row]) / 2e-5, 5));
      });
    },
  );
});
