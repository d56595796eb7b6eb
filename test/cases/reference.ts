import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readProject } from '../../src/model/read-project';
import { result as resultSchema } from '../../src/model/schema/result';
import { runStudy } from '../../src/study/run-study';

/** One run answers every expectation that shares its study and method. */
export function runsOf(family) {
  const folder = join(import.meta.dirname, family);
  const runs = new Map();
  for (const file of readdirSync(folder).filter((name) => name.endsWith('.kingpost'))) {
    const name = file.replace('.kingpost', '');
    for (const expected of JSON.parse(readFileSync(join(folder, `${name}.expect.json`), 'utf8'))) {
      const { study, method = 'auto' } = expected;
      const title = `${name} ${study} ${method}`;
      const key = `${title} ${Boolean(expected.slow)}`;
      const run = { title, file: join(folder, file), name, study, method, slow: Boolean(expected.slow) };
      runs.set(key, { ...run, expectations: [...(runs.get(key)?.expectations ?? []), expected] });
    }
  }
  return [...runs.values()];
}

function assertHolds(result, { path, value, compare = 'equal', tolerance = 0 }) {
  const actual = expect(
    path.reduce((part, key) => part?.[key], result),
    `${path.join('.')} (${result.message})`,
  );
  if (typeof value !== 'number') return actual.toBe(value);
  const slack = tolerance * (Math.abs(value) || 1);
  if (compare !== 'at-least') actual.toBeLessThanOrEqual(value + slack);
  if (compare !== 'at-most') actual.toBeGreaterThanOrEqual(value - slack);
}

export function testFamily(family, isWanted) {
  const runs = runsOf(family).filter(isWanted);
  if (runs.length === 0) return;
  describe(family, () => {
    for (const { title, file, study, method, expectations } of runs) {
      test(title, async () => {
        const result = await runStudy(
          readProject(readFileSync(file)),
          study,
          method === 'auto' ? {} : { method },
        );
        resultSchema.parse(result);
        // A linearised design is expected to miss its true worst case, and its figures are still compared.
        if (result.failure !== 'estimate') expect(result.status, result.message).not.toBe('failed');
        for (const expected of expectations) assertHolds(result, expected);
      });
    }
  });
}
