import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describeProblem, InputError } from '../../../../src/model/input-error';
import { allNodes } from '../../../../src/model/nodes';
import { parseProject, readProject, toProject } from '../../../../src/model/read-project';
import { validateProject } from '../../../../src/model/validate';
import { serialiseProject } from '../../../../src/model/write-project';
import { twoBarFile } from '../study/two-bars';

function changed(change) {
  const file = structuredClone(twoBarFile());
  change(file);
  return file;
}

describe('a bad file is refused with the place and the cause', () => {
  test.each([
    [(f) => (f.members[1].aera = 1), 'members[1] ("2"): unknown field "aera"; did you mean "area"?'],
    [(f) => (f.materials[0].E = 0), 'materials[0] ("steel").E: must be greater than 0, not 0'],
    [(f) => (f.materials[0].E = '2e8'), 'materials[0] ("steel").E: must be a finite number, not "2e8"'],
    [(f) => delete f.members[0].to, 'members[0] ("1").to: is missing'],
    [(f) => (f.members[0].to = 'Z'), 'members[0] ("1").to: there is no node "Z"'],
    [(f) => (f.members[0].to = '*'), 'members[0] ("1").to: there is no node "*"'],
    [(f) => (f.nodes[2].id = 'A'), 'nodes[2] ("A"): this id is used twice'],
    [(f) => f.nodes[0].at.push(0), 'nodes[0] ("A").at: needs 2 numbers in a 2D project, and has 3'],
    [(f) => f.supports[0].fix.push('z'), 'supports[0].fix: a 2D project has x, y and rz, but no "z"'],
    [(f) => (f.units.length = 'yd'), 'units.length: must be one of "m", "cm", "mm", "in", "ft", not "yd"'],
    [(f) => (f.sections = [{ id: 'i', shape: 'I' }]), 'sections[0] ("i").shape: must be one of "circle", '],
    [
      (f) => (f.studies[0].cases = ['up']),
      'studies[0] ("s").cases: there is no load case or combination "up"',
    ],
    [(f) => (f.combinations = [{ id: 'down', factors: {} }]), 'a load case has this id too'],
    [(f) => (f.studies[0].limits = { stres: true }), 'unknown field "stres"; did you mean "stress"?'],
    [
      (f) => (f.studies[0].uncertainty = { loads: { set: 'box', patterns: [[{ node: 'A' }]] } }),
      'uncertainty.loads.patterns[0][0].force: is missing',
    ],
    [
      (f) => (f.grids = [{ id: 'g', min: [0, 0], max: [1, 1], divisions: [1e5, 1e5] }]),
      'use fewer divisions',
    ],
    [(f) => (f.version = 2), 'saved by a newer Kingpost, in format version 2'],
    [(f) => delete f.format, 'this is not a Kingpost project'],
  ])('%#: %s', (change, message) => {
    expect(() => toProject(changed(change))).toThrow(message);
  });

  test.each([
    ['', 'the file is empty'],
    ['{\n  "a": 1\n  "b": 2 }', 'line 3, column 3: not valid JSON: comma expected'],
    ['{ "E": NaN }', 'line 1, column 8: not valid JSON: invalid symbol at NaN'],
    ['{ "limits": 1, "limits": 2 }', 'line 1, column 16: the field "limits" is given twice'],
    ['['.repeat(100_000), 'nested more than 64 levels deep'],
    ['['.repeat(5000) + ']'.repeat(5000), 'nested more than 64 levels deep'],
  ])('text %#', (text, message) => {
    expect(() => parseProject(text)).toThrow(message);
  });

  test('a legacy code page is not guessed at', () => {
    const bytes = Buffer.from(JSON.stringify(twoBarFile({ name: 'Brücke' }), null, 1), 'latin1');
    expect(() => readProject(bytes)).toThrow(/line \d+: the text is not UTF-8/);
  });

  test('damaged bytes give a project or a message', () => {
    const clean = Buffer.from(JSON.stringify(twoBarFile()));
    const damage = fc.array(fc.tuple(fc.nat(clean.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 });
    const property = fc.property(damage, (changes) => {
      const bytes = Uint8Array.from(clean);
      for (const [at, byte] of changes) bytes[at] = byte;
      try {
        validateProject(readProject(bytes));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});

describe('a fault that an edit can make opens, and is reported', () => {
  const grids = [{ id: 'g', min: [0, 0], max: [2, 2], divisions: [2, 2] }];
  const candidates = { material: 'steel', connect: 'all', voids: [{ min: [0, 0], max: [2, 2] }] };
  test.each([
    [(f) => (f.nodes[1].at = [1, 1]), 'members[0] ("1"): has no length: nodes "B" and "A" coincide'],
    [(f) => (f.nodes[1].at[0] = -1e308), 'nodes[1] ("B").at[0]: is too large to compute with'],
    [(f) => (f.materials[0].E = 1e-308), 'materials[0] ("steel").E: is too small to compute with'],
    [(f) => (f.members[0].up = [-2, 0]), 'members[0] ("1").up: lies along the member'],
    [
      (f) => (f.sections = [{ id: 's', shape: 'catalogue', name: 'IPE 200' }]),
      '"IPE 200" is no section name',
    ],
    [
      (f) =>
        Object.assign(f, {
          sections: [{ id: 'pipe', shape: 'catalogue', name: 'CHS 21.3x2.3' }],
          candidates: { ...candidates, section: 'pipe' },
        }),
      'candidates.section: "pipe" has one size',
    ],
    [
      (f) => (f.loadCases[0].settlements = [{ node: 'A', displacement: { y: 1 } }]),
      'node "A" is not fixed in y',
    ],
    [
      (f) => Object.assign(f, { grids, candidates, supports: [{ node: 'g:1,1', fix: ['x'] }] }),
      'supports[0].node: grid node "g:1,1" lies inside a void',
    ],
  ])('%#: %s', (change, message) => {
    expect(
      validateProject(toProject(changed(change)))
        .map(describeProblem)
        .join(),
    ).toContain(message);
  });

  test('a void takes only the nodes strictly inside it', () => {
    const ids = allNodes(toProject(twoBarFile({ grids, candidates }))).map(({ id }) => id);
    expect(ids).toHaveLength(3 + 8);
    expect(ids).not.toContain('g:1,1');
  });
});

test('a saved project reads back the same, however an editor has encoded it', () => {
  const project = toProject(twoBarFile({ name: '橋 "A": 1' }));
  const text = serialiseProject(project);
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
  const variants = [text, `\ufeff${text}`, text.replaceAll('\n', '\r\n')].map((each) => Buffer.from(each));
  for (const bytes of [...variants, utf16, utf16.subarray(2), Buffer.from(utf16).swap16()]) {
    expect(readProject(bytes)).toEqual(project);
  }
});
