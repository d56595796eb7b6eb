// test/slow/export.slow.ts has Poppler read the PDF, which is set from the same document.
import { expect, test } from 'vitest';
import { exportAs } from '../../../../src/formats/exporters';
import type { Project } from '../../../../src/model/schema';
import { runStudy } from '../../../../src/study/run-study';
import { bracket } from '../../../support/bracket';
import {
  AWKWARD_NAMES,
  awkwardBracket,
  exportedAs,
  portal,
  stand,
  textsOf,
} from '../../../support/export-models';

const STAMP = 'NOT FOR CONSTRUCTION';

async function report(project: Project, studyId: string | undefined = project.studies[0].id) {
  const { content, notes } = await exportedAs('html', project, studyId);
  expect(content).not.toMatch(/NaN|undefined|Infinity/);
  return { html: String(content), text: textsOf(String(content)).join('|'), notes };
}
const asking = (study: object, changes = {}) => bracket({ studies: [{ id: 'study', ...study }], ...changes });

test('gives the figures of a hand calculation', async () => {
  const { text, notes } = await report(asking({ goal: 'analyse', limits: { stress: true } }));
  expect(text).toContain('load|top|-40.00|30.00|load|foot|40.00|0.00');
  expect(text).toContain('load|Loads|0.00|-30.00|-120.0|load|Reactions|0.00|30.00|120.0|< 1e-9|OK');
  expect(text).toContain('load|tip|-0.400|-2.617');
  expect(text).toContain('tie|50.00|50.00|20.0%');
  expect(text).toContain('Member tie|load|20.0%|OK');
  expect(text).toContain('Self-weight is NOT included');
  expect(text).not.toContain(STAMP);
  expect(notes).toEqual([]);
});

test('balances every kind of load, on frames in the plane and in space', async () => {
  for (const project of [portal(), stand('beam')]) {
    const { text } = await report(project);
    expect(text.match(/< 1e-9\|OK/g)).toHaveLength(project.studies[0].cases?.length ?? 2);
    expect(text).toContain('Bending moment');
  }
});

test('states the bound, or that there is none', async () => {
  const study = { goal: 'min-volume', limits: { stress: true } };
  // (50·5 + 40·4) kN·m over 250 MPa.
  expect((await report(asking({ ...study, theory: 'plastic' }))).text).toContain(
    'Proved lower bound|0.00164 m³',
  );
  const local = await report(
    asking({ ...study, method: 'fdipa', limits: { stress: true, memberBuckling: true } }),
  );
  expect(local.text).toContain('No bound was proved');
});

test('claims a bound only for the groups that the model has', async () => {
  const study = { goal: 'min-volume', method: 'branch-and-bound', limits: { stress: true } };
  const members = bracket().members.map((member) => ({ ...member, group: 'both' }));
  expect((await report(asking(study, { members }))).text).toContain(
    '2 members as the model groups and bounds them',
  );
});

test('works the code checks, and lists the worst cases', async () => {
  const materials = [{ ...bracket().materials[0], E: 210e6, yield: 355e3 }];
  const { text } = await report(
    asking(
      { goal: 'min-weight', catalogue: 'CHS', limits: { code: { standard: 'EN1993-1-1' } } },
      { materials },
    ),
  );
  expect(text).toMatch(
    /Member checks to EN 1993-1-1.*What is not checked.*Flexural buckling, 6\.3\.1.*π² × 210\u202f000 MPa/s,
  );
  const uncertainty = { loads: { set: 'box', size: 6, patterns: [[{ node: 'tip', force: [0, 1] }]] } };
  const robust = await report(asking({ goal: 'analyse', limits: { stress: true }, uncertainty }));
  expect(robust.text).toContain('Member tie|Allowable stress|load|24.0%|tip: Fy -6 kN');
});

test.each([
  ['Analysed: fails its check', asking({ goal: 'analyse', limits: { volume: 0.001 } })],
  ['Unstable', asking({ goal: 'analyse' }, { supports: [{ node: 'top', fix: ['x', 'y'] }] })],
  [
    'No feasible design',
    asking({ goal: 'min-volume', theory: 'plastic', limits: { stress: true, area: { max: 1e-5 } } }),
  ],
])('a result that is "%s" is stamped', async (verdict, project) => {
  const { text, notes } = await report(project);
  expect(text).toContain(`${verdict} · ${STAMP}`);
  expect(notes[0]).toContain('not a design to build');
});

test('a result of other loads is stamped, and a model as drawn claims nothing', async () => {
  const result = await runStudy(bracket(), 'analysis', {});
  const project = bracket({ loadCases: [{ id: 'load', nodal: [{ node: 'tip', force: [0, -31] }] }] });
  expect((await exportAs('html', { project, design: { studyId: 'analysis', result } })).content).toContain(
    `Out of date or in error · ${STAMP}`,
  );
  const drawn = String((await exportedAs('html', project)).content);
  expect(drawn).toContain('Not analysed');
  expect(drawn).not.toContain('Reactions');
});

test('a long table keeps the rows that matter, and says that it is cut', async () => {
  const [tie, strut] = bracket().members;
  const ties = Array.from({ length: 300 }, (_, k) => ({ ...tie, id: `t${k}` }));
  const { text, notes } = await report(bracket({ members: [...ties, strut] }));
  expect(text).toContain('Shortened: of 301 rows, this table has the 250 most used.');
  expect(text).toContain('Utilisation|strut|-40.00');
  expect(notes.join()).toContain('cut to 250 rows');
});

test('names stay text, in a file that needs no other', async () => {
  const { html } = await report(awkwardBracket());
  expect(textsOf(html)).toEqual(expect.arrayContaining([...AWKWARD_NAMES, '</title><i>&']));
  expect(html).not.toMatch(/<(b|i|script|link|img)\b|src=|href="[^#]/);
});
