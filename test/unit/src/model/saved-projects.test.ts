// The files in test/saved stand for what users have on disk. Never edit one: for a new field, add another.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { fingerprint } from '../../../../src/model/results/fingerprint';
import { readProject } from '../../../../src/model/read-project';
import { project as projectSchema } from '../../../../src/model/schema/project';
import { validateProject } from '../../../../src/model/validate';
import { serialiseProject } from '../../../../src/model/write-project';
import { runStudy } from '../../../../src/study/run-study';

const NAMES = readdirSync('test/saved');
const bytesOf = (name: string) => readFileSync(`test/saved/${name}`);
const dataOf = (name: string) => JSON.parse(String(bytesOf(name)));

/** The fields that none of the values has. A kind of object that stands in several places counts once. */
function unusedFields(root: z.ZodType, files: unknown[]): string[] {
  const kinds = new Map<z.ZodObject, { path: string; used: Set<string> }>();
  function walk(schema, values, path: string) {
    if (schema instanceof z.ZodObject) {
      if (!kinds.has(schema)) kinds.set(schema, { path, used: new Set() });
      for (const [key, field] of Object.entries(schema.shape)) {
        const parts = values
          .map((value) => value[key])
          .filter((part) => part !== undefined && part.length !== 0);
        if (parts.length > 0) kinds.get(schema)!.used.add(key);
        walk(field, parts, `${path}.${key}`);
      }
    } else if (schema instanceof z.ZodUnion) {
      for (const option of schema.options)
        walk(
          option,
          values.filter((value) => z.validate(option, value)),
          path,
        );
    } else if (schema instanceof z.ZodRecord)
      walk(schema.valueType, values.flatMap(Object.values), `${path}.*`);
    else if (schema instanceof z.ZodArray) walk(schema.element, values.flat(), `${path}[]`);
    else if ('unwrap' in schema) walk(schema.unwrap(), values, path);
  }
  walk(root, files, 'project');
  return [...kinds].flatMap(([schema, { path, used }]) =>
    Object.keys(schema.shape)
      .filter((key) => !used.has(key))
      .map((key) => `${path}.${key}`),
  );
}

test.each(NAMES)('%s opens whole, and loses nothing when saved again', (name) => {
  const project = readProject(bytesOf(name));
  expect(project).toMatchObject(dataOf(name));
  expect(validateProject(project)).toEqual([]);
  expect(JSON.parse(serialiseProject(project))).toEqual(dataOf(name));
});

test('the saved projects use every field', () => {
  expect(unusedFields(projectSchema, NAMES.map(dataOf))).toEqual([]);
});

test('a field that they leave out is noticed', () => {
  const file = dataOf('every-field.kingpost');
  delete file.sections.find(({ shape }) => shape === 'fixed').J;
  for (const { result } of file.results) delete result.modes?.buckling;
  expect(unusedFields(projectSchema, [file])).toEqual(
    expect.arrayContaining(['project.sections[].J', 'project.results[].result.modes.buckling']),
  );
});

test('a saved analysis is still current, and its model still means the same', async () => {
  const project = readProject(bytesOf('every-field.kingpost'));
  const [{ study, result: saved, fingerprint: savedFingerprint }] = project.results;
  expect(fingerprint(project, study)).toBe(savedFingerprint);
  const figures = ({ cases: { ULS }, frequencies, weight }) => [
    ...Object.values(ULS.axial),
    ...ULS.displacements.top,
    ...frequencies,
    weight,
  ];
  const now = figures(await runStudy(project, study, { threads: 1 }));
  figures(saved).forEach((was, index) =>
    expect(Math.abs(now[index] - was)).toBeLessThanOrEqual(1e-6 * Math.abs(was)),
  );
});
