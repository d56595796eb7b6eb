import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { InputError } from '../../../../src/model/input-error';
import { parseProject, readProject, toProject } from '../../../../src/model/read-project';
import { validateProject } from '../../../../src/model/validate';
import { serialiseProject } from '../../../../src/model/write-project';
import { planStudy } from '../../../../src/study/plan-study';
import { runStudy } from '../../../../src/study/run-study';
import { bracket } from '../../../support/bracket';

const INHERITED = ['constructor', 'toString', 'valueOf', 'hasOwnProperty', 'length', 'then', 'toJSON'];
const SEED_FILE = 'test/saved/every-field.kingpost';

/** What opens must also plan, and read back the same once saved. */
function expectProjectOrMessage(bytes: Uint8Array) {
  let project;
  try {
    project = readProject(bytes);
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    expect((error as InputError).message).toMatch(/^[^]{5,20000}$/);
    return false;
  }
  const saved = serialiseProject(project);
  expect(serialiseProject(parseProject(saved))).toBe(saved);
  validateProject(project);
  for (const { id } of project.studies.slice(0, 2))
    expect(planStudy(project, id).estimate?.bytes).not.toBeNaN();
  return true;
}

function placesIn(value: unknown): [parent: object, key: string][] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, part]) => [[value, key], ...placesIn(part)]);
}

test('any bytes give a message', () => {
  const tokens = fc.array(fc.constantFrom(...'{}[]:,"\\ \n\0', '"a"', '1e999', '-0', 'null', '\ufeff'));
  const bytes = fc.oneof(
    fc.uint8Array(),
    tokens.map((parts) => Buffer.from(parts.join(''))),
  );
  fc.assert(
    fc.property(bytes, (each) => !expectProjectOrMessage(each)),
    { seed: 1, numRuns: 1000 },
  );
});

test('any value in any field gives a project or a message', () => {
  const text = JSON.stringify({ ...JSON.parse(readFileSync(SEED_FILE, 'utf8')), results: undefined });
  const odd = fc.constantFrom(0, -1, 1e308, -1e308, 5e-324, 2 ** 53, '', '*', '__proto__', ...INHERITED);
  const change = fc.tuple(fc.noBias(fc.nat()), fc.oneof(odd, odd, fc.jsonValue({ maxDepth: 2 })), fc.nat(5));
  let opened = 0;
  const property = fc.property(change, ([place, value, kind]) => {
    const file = JSON.parse(text);
    const places = placesIn(file);
    const [parent, key] = places[place % places.length];
    if (kind === 0) Reflect.deleteProperty(parent, key);
    else
      Reflect.set(
        parent,
        key,
        kind === 1 ? structuredClone(Reflect.get(...places[(7 * place) % places.length])) : value,
      );
    if (expectProjectOrMessage(Buffer.from(JSON.stringify(file)))) opened++;
  });
  const numRuns = 300;
  fc.assert(property, { seed: 1, numRuns });
  expect(opened).toBeGreaterThan(numRuns / 20);
});

test.each([...INHERITED, '橋 ١', '"a": 1', '0'])('%s is an id like any other', async (id) => {
  const model = bracket({
    loadCases: [...bracket().loadCases, { id: 'other' }],
    combinations: [{ id: 'ULS', factors: { other: 1 } }],
    studies: [{ id: 'analysis', goal: 'analyse', cases: ['load', 'ULS'] }],
  });
  const renamed = serialiseProject(model).replace(/"(tip|tie|steel|load|analysis)"/g, JSON.stringify(id));
  const { cases, check } = await runStudy(parseProject(renamed), id, { threads: 1 });
  expect(cases[id].axial[id]).toBeCloseTo(50, 8);
  expect(cases[id].displacements[id]).toEqual([expect.closeTo(-0.0004, 9), expect.closeTo(-0.00261667, 7)]);
  expect(cases.ULS.axial[id]).toBeCloseTo(0, 8);
  expect(check.ok).toBe(true);
});

test.each(['__proto__', '\\u005f_proto__'])('%s is refused as an id and as a key, never dropped', (word) => {
  const text = serialiseProject(bracket({ combinations: [{ id: 'ULS', factors: { load: 1 } }] }));
  expect(() => parseProject(text.replaceAll('"tip"', `"${word}"`))).toThrow('reserved word');
  expect(() => parseProject(text.replace('{"load"', `{"${word}"`))).toThrow(/line \d+.*reserved word/);
});

test('a slip in every one of a great many entries is named', () => {
  const nodal = Array.from({ length: 150_000 }, (_, index) => ({
    node: 'tip',
    force: [0, index < 6000 ? 1 : '1'],
  }));
  expect(() => toProject({ ...bracket(), loadCases: [{ id: 'load', nodal }] })).toThrow(
    'loadCases[0] ("load").nodal[6000].force[1]: must be a finite number, not "1"',
  );
});
