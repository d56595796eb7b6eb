import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { InputError } from '../../src/model/input-error';
import { toProject } from '../../src/model/read-project';
import { result } from '../../src/model/schema/result';
import { runStudy } from '../../src/study/run-study';

const { studies, results, ...model } = JSON.parse(readFileSync('test/saved/every-field.kingpost', 'utf8'));
const text = JSON.stringify({ ...model, studies: studies.slice(0, 1) });
const numbers = [...text.matchAll(/(?<=[:,[])-?\d[\d.e+-]*(?=[,\]}])/g)];

test.each([1e308, -1e30, 1e-30, 5e-324])(
  '%d in place of any number gives a message or a finite result',
  async (value) => {
    expect(numbers.length).toBeGreaterThan(90);
    for (const { 0: old, index } of numbers) {
      const changed = JSON.parse(text.slice(0, index) + value + text.slice(index + old.length));
      const analyse = async () => runStudy(toProject(changed), 'analysis', { threads: 1 });
      const outcome = await analyse().catch((error) => error);
      if (outcome instanceof InputError) continue;
      expect(
        result.safeParse(outcome).error?.issues,
        `after ${text.slice(index - 40, index)}`,
      ).toBeUndefined();
    }
  },
);
